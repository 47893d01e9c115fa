import { Bounds, type Edges } from "../render/bounds.js";
import type { Projection } from "../render/projection.js";
import type { Raster } from "../render/raster-cache.js";

// Over a small enough tile, perspective is as good as an affine transform, and a canvas draws
// those many times faster than a loop over pixels could.

/** How far a tile's corner may lie from where it belongs, in the coarser of the two pixel grids. */
const TOLERANCE = 0.35;
/** Near the horizon no tile is exact enough, so splitting stops at this side. */
const MIN_SIDE = 6;
/** A tile that reaches into a raster's core is split down to this side, to draw less of the picture. */
const MIN_CORE_SIDE = 48;

const image = /* @__PURE__ */ new Bounds();

class Tiler {
  readonly #toSource: Projection;

  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly source: Raster,
    readonly toDevice: Projection,
  ) {
    this.#toSource = toDevice.inverse();
  }

  /** Draws what lands on a rectangle of whole device pixels. */
  draw(left: number, top: number, width: number, height: number): void {
    const { context, source } = this;
    const { p, q, r } = this.#toSource;
    const x = left + width / 2;
    const y = top + height / 2;
    const w = p * x + q * y + r;
    const wRange = (Math.abs(p) * width + Math.abs(q) * height) / 2;
    if (w + wRange <= 0) return;
    this.#toSource.mapBounds(image.set(left, top, left + width, top + height));
    const { left: u0, top: v0, right: u1, bottom: v1 } = image;
    if (!(u1 > -1 && v1 > -1 && u0 < source.width + 1 && v0 < source.height + 1)) return;
    const { core } = source;
    if (core && u0 >= core.left && v0 >= core.top && u1 <= core.right && v1 <= core.bottom) {
      context.fillStyle = core.color;
      context.fillRect(left, top, width, height);
      return;
    }

    const reach =
      Math.sqrt(Math.min(width ** 2 + height ** 2, (u1 - u0) ** 2 + (v1 - v0) ** 2)) / 2;
    const side = Math.max(width, height);
    const isCoarse = wRange * reach > TOLERANCE * w && side > MIN_SIDE;
    if (isCoarse || (core && side > MIN_CORE_SIDE && image.overlaps(core))) {
      const across = width === side ? width >> 1 : 0;
      const down = width === side ? 0 : height >> 1;
      this.draw(left, top, across || width, down || height);
      this.draw(left + across, top + down, width - across, height - down);
    } else if (w > 0) {
      context.save();
      context.beginPath();
      context.rect(left, top, width, height);
      context.clip();
      this.#drawTangent(x, y, w);
      context.restore();
    }
  }

  /** Draws the source under the affine transform that agrees with the true one at a device point. */
  #drawTangent(x: number, y: number, w: number): void {
    const back = this.#toSource;
    const m = this.toDevice;
    const u = (back.a * x + back.c * y + back.e) / w;
    const v = (back.b * x + back.d * y + back.f) / w;
    const a = (m.a - x * m.p) * w;
    const b = (m.b - y * m.p) * w;
    const c = (m.c - x * m.q) * w;
    const d = (m.d - y * m.q) * w;
    this.context.setTransform(a, b, c, d, x - a * u - c * v, y - b * u - d * v);
    this.context.drawImage(this.source.context.canvas, 0, 0);
  }
}

/** Draws a raster through a perspective transform, as small tiles that are each affine. */
export function warpInTiles(
  context: CanvasRenderingContext2D,
  source: Raster,
  toDevice: Projection,
  { left, top, right, bottom }: Edges,
): void {
  new Tiler(context, source, toDevice).draw(left, top, right - left, bottom - top);
}
