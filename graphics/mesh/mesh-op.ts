import { areListsEqual } from "../../runtime/support/equality.js";
import type { Figure, PathSink } from "../path/figure.js";
import { currentRasterizer } from "../rasterizer/back-end.js";
import { Bounds } from "../render/bounds.js";
import { createRaster, drawRaster, planRaster, scratchRaster } from "../render/raster.js";
import { findRaster, keepRaster, type Raster, type RasterArea } from "../render/raster-cache.js";
import type { DrawOp, Renderer } from "../render/renderer.js";
import { detailOf } from "./detail.js";
import type { Mesh } from "./mesh.js";
import { tessellate } from "./tessellate.js";

/** Shading fewer pixels than this saves nothing worth having. */
const MIN_SAMPLES = 16_000;
/** The key of the canvas on which every mesh is shaded at lower resolution. */
const SAMPLES = "mesh samples";

/** The indices in the net of the points on its border, clockwise from the top left. */
function borderOf({ rows, columns }: Mesh): number[] {
  const stride = 3 * columns + 1;
  const border = [0];
  for (const [count, step] of [
    [columns, 1],
    [rows, stride],
    [columns, -1],
    [rows, -stride],
  ]) {
    for (let point = 0; point < 3 * count; point++)
      border.push(border[border.length - 1] + 2 * step);
  }
  return border;
}

/**
 * A picture of the samples that can be kept. Smooth scaling costs more than all the shading, so it
 * goes only as far as blocks of pixels, if the colours allow those.
 */
function enlarge(samples: Raster, area: RasterArea, block: number, old?: Raster): Raster {
  const isBlocky = block > 1;
  const { width, height } = isBlocky
    ? { width: Math.ceil(area.width / block), height: Math.ceil(area.height / block) }
    : samples;
  const raster = createRaster({ ...area, width, height }, old);
  raster.context.drawImage(samples.context.canvas, 0, 0, width, height);
  return { ...raster, isBlocky };
}

/** Draws a mesh gradient. */
export class MeshOp extends Bounds implements DrawOp, Figure {
  readonly #mesh: Mesh;
  readonly #key: object;
  readonly #border: number[];

  /** Ops with one `key` take turns in one canvas, so an animation makes no new ones. */
  constructor(mesh: Mesh, key: object) {
    super();
    this.#mesh = mesh;
    this.#key = key;
    this.#border = borderOf(mesh);
    const { net } = mesh;
    this.set(Infinity, Infinity, -Infinity, -Infinity);
    for (let at = 0; at < net.length; at += 2) {
      const x = net[at];
      const y = net[at + 1];
      if (Number.isFinite(x + y))
        this.set(
          Math.min(this.left, x),
          Math.min(this.top, y),
          Math.max(this.right, x),
          Math.max(this.bottom, y),
        );
    }
  }

  get bounds(): Bounds {
    return this;
  }

  get isProjectable(): boolean {
    return true;
  }

  get isSingleDraw(): boolean {
    return true;
  }

  /** Traces the outline. */
  trace(sink: PathSink): void {
    const { net } = this.#mesh;
    sink.moveTo(net[0], net[1]);
    for (let index = 1; index < this.#border.length; index += 3) {
      const [a, b, c] = this.#border.slice(index, index + 3);
      sink.bezierCurveTo(net[a], net[a + 1], net[b], net[b + 1], net[c], net[c + 1]);
    }
  }

  paint(renderer: Renderer): void {
    const area = planRaster(renderer, this);
    if (!area) return;
    const inputs = [
      this.#mesh,
      area.left,
      area.top,
      area.right,
      area.bottom,
      area.width,
      area.height,
    ];
    let entry = findRaster(this.#key);
    if (!entry || !areListsEqual(entry.inputs, inputs))
      entry = { raster: this.#shade(area, entry?.raster), inputs };
    keepRaster(this.#key, entry);

    // A picture that is scaled up gets its sharp outline from a clip.
    const isClipped =
      entry.raster.width * entry.raster.height < area.width * area.height && !this.#fillsBounds();
    renderer.save();
    if (isClipped) renderer.pushClip(this);
    drawRaster(renderer, entry.raster);
    if (isClipped) renderer.popClip();
    renderer.restore();
  }

  /** Whether each piece of the border runs along an edge of the bounds. */
  #fillsBounds(): boolean {
    const { net } = this.#mesh;
    const edges = [this.left, this.top, this.right, this.bottom];
    return this.#border.every((at, index, border) => {
      const previous = border[Math.max(index - 1, 0)];
      return edges.some(
        (edge, side) =>
          Math.abs(net[at + (side & 1)] - edge) + Math.abs(net[previous + (side & 1)] - edge) <
          0.05,
      );
    });
  }

  #shade(area: RasterArea, old?: Raster): Raster {
    const mesh = this.#mesh;
    const rasterizer = currentRasterizer();
    const scale = area.width / (area.right - area.left);
    const { down, across, step: allowed, block } = detailOf(mesh, scale);
    const step = Math.min(allowed, Math.sqrt((area.width * area.height) / MIN_SAMPLES));
    if (rasterizer.isSlow && step >= 1.5 && mesh.net.every(Number.isFinite)) {
      // Sizes on a coarse grid let a mesh whose bounds drift keep its canvas.
      const reduce = (side: number) => Math.min(16 * Math.ceil(side / step / 16), side);
      const { width, height, context } = scratchRaster(
        SAMPLES,
        reduce(area.width),
        reduce(area.height),
      );
      const samples = { ...area, width, height, context };
      if (rasterizer.fillTriangles(samples, tessellate(mesh, down, across, samples), true)) {
        return enlarge(samples, area, Math.min(block, Math.floor(step)), old);
      }
    }
    const raster = createRaster(area, old);
    rasterizer.fillTriangles(raster, tessellate(mesh, down, across, raster), false);
    return raster;
  }
}
