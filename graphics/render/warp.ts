import { type Figure, flatten } from "../path/figure.js";
import { currentRasterizer } from "../rasterizer/back-end.js";
import { Bounds, FAR } from "./bounds.js";
import { Projection } from "./projection.js";
import { cachedRaster, drawRaster, planRaster } from "./raster.js";
import type { Raster } from "./raster-cache.js";
import type { DrawOp, Renderer } from "./renderer.js";

/** Points nearer to the camera's plane than this are cut off, since they project to infinity. */
const NEAR = 0.01;

/** The whole transform from the renderer's local coordinates to device pixels. */
export function deviceProjection(renderer: Renderer): Projection {
  const { a, b, c, d, e, f } = renderer;
  const affine = Object.assign(new Projection(), { a, b, c, d, e, f });
  return renderer.warp?.projection.after(affine) ?? affine;
}

/**
 * Perspective, which a canvas lacks. Solid fills and clips are projected as paths, which is exact
 * and cheap. Everything else is rasterized flat, once, and that picture is warped.
 */
export class Warp {
  constructor(
    readonly projection: Projection,
    /** The resolution of flat pictures, in pixels per unit of the plane. */
    readonly scale: number,
    readonly outerLight: Renderer["light"],
  ) {}

  trace(renderer: Renderer, figure: Pick<Figure, "trace">): CanvasRenderingContext2D {
    const { a, b, c, d, e, f, p, q, r } = deviceProjection(renderer);
    const context = renderer.prepareDevice();
    context.beginPath();
    for (const points of flatten(figure, 0.05 / renderer.scale)) {
      let join: "moveTo" | "lineTo" = "moveTo";
      const add = (x: number, y: number, w: number) => {
        context[join]((a * x + c * y + e) / w, (b * x + d * y + f) / w);
        join = "lineTo";
      };
      for (let to = 0, from = points.length - 2; to < points.length; from = to, to += 2) {
        const x = points[to];
        const y = points[to + 1];
        const w = p * x + q * y + r;
        const fromW = p * points[from] + q * points[from + 1] + r;
        if (w < NEAR !== fromW < NEAR) {
          const back = (w - NEAR) / (w - fromW);
          add(x + (points[from] - x) * back, y + (points[from + 1] - y) * back, NEAR);
        }
        if (w >= NEAR) add(x, y, w);
      }
    }
    return context;
  }

  paintFlat(renderer: Renderer, op: DrawOp): void {
    // A transparent border lets the picture's edges fade as antialiased ones do.
    const border = 1 / renderer.scale;
    const area = planRaster(renderer, new Bounds().copyFrom(op).outset(border, border));
    if (area)
      drawRaster(
        renderer,
        cachedRaster(renderer, op, area, [], (flat) => void op.paint(flat)),
      );
  }

  drawRaster(renderer: Renderer, raster: Raster): void {
    const toLocal = new Projection();
    toLocal.a = (raster.right - raster.left) / raster.width;
    toLocal.d = (raster.bottom - raster.top) / raster.height;
    toLocal.e = raster.left;
    toLocal.f = raster.top;
    const toDevice = deviceProjection(renderer).after(toLocal);
    const context = renderer.prepareDevice();
    // Only the canvas cuts the area, so that tiles lie alike whatever part is being repainted.
    const area = new Bounds().set(0, 0, raster.width, raster.height);
    toDevice.mapBounds(area);
    area.intersect(0, 0, context.canvas.width, context.canvas.height).roundOut();
    if (!area.isEmpty) currentRasterizer().warp(context, raster, toDevice, area);
  }
}

/** The area that perspective would warp for these ops one by one; NaN if any of them blends. */
export function warpedArea(ops: readonly DrawOp[]): number {
  let area = 0;
  for (const op of ops) {
    if (op.readsBackdrop) return NaN;
    if (op.ops) area += warpedArea(op.ops);
    else if (!op.isProjectable) area += (op.right - op.left) * (op.bottom - op.top);
  }
  return area;
}

/** Applies any transform until the next `restore`. Returns false if nothing can show through it. */
export function applyTransform(renderer: Renderer, m: Projection): boolean {
  if (m.isAffine) return renderer.concat(m);
  const projection = deviceProjection(renderer).after(m);
  if (!Number.isFinite(projection.inverse().r)) return false;
  // Whole steps keep the flat pictures valid while the scale changes.
  const scale = renderer.scale * Math.min(Math.max(Math.round(m.stretch), 1), 4);
  const outerLight = renderer.light;
  renderer.light = renderer.localLight();
  renderer.warp = new Warp(projection, scale, outerLight);
  renderer.a = renderer.d = 1;
  renderer.b = renderer.c = renderer.e = renderer.f = 0;
  renderer.contextChanged();
  m.inverse().mapBounds(renderer.visible);
  renderer.visible.outset(1, 1).intersect(-FAR, -FAR, FAR, FAR);
  return true;
}
