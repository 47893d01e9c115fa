import { Bounds } from "../render/bounds.js";
import { Projection } from "../render/projection.js";
import { scratchRaster } from "../render/raster.js";
import type { Raster } from "../render/raster-cache.js";
import { currentRasterizer } from "./back-end.js";

/** How many pixels a strip's edge may lie from where it belongs. */
const STRIP_ERROR = 0.35;
const NEGLIGIBLE = 1e-9;

/**
 * Under a rotation about one axis alone, columns stay columns. Narrow ones are then just scaled,
 * which the canvas does far faster than a loop over pixels can. For rows, `m` is transposed.
 */
function drawStrips(
  context: CanvasRenderingContext2D,
  raster: Raster,
  m: Projection,
  start: number,
  end: number,
  isRows: boolean,
): void {
  const [across, along] = isRows ? [raster.height, raster.width] : [raster.width, raster.height];
  const sourceAt = (device: number) => (device * m.r - m.e) / (m.a - device * m.p);
  const deviceAt = (source: number, offset: number) =>
    (m.b * source + m.d * offset + m.f) / (m.p * source + m.r);
  const { canvas } = raster.context;
  const first = Math.min(m.e / m.r, (m.a * across + m.e) / (m.p * across + m.r));
  const last = Math.max(m.e / m.r, (m.a * across + m.e) / (m.p * across + m.r));
  const limit = Math.min(end, last);
  for (let from = Math.max(start, first); from < limit; ) {
    const u0 = sourceAt(from);
    const next = sourceAt(from + 0.01);
    const slope =
      Math.max(
        Math.abs(deviceAt(next, 0) - deviceAt(u0, 0)),
        Math.abs(deviceAt(next, along) - deviceAt(u0, along)),
      ) / 0.01;
    const to = Math.min(
      Math.floor(from) + Math.max(Math.min(Math.floor((2 * STRIP_ERROR) / slope), 16), 1),
      limit,
    );
    const u1 = sourceAt(to);
    const top = deviceAt((u0 + u1) / 2, 0);
    const length = deviceAt((u0 + u1) / 2, along) - top;
    const source = Math.min(u0, u1);
    const span = Math.abs(u1 - u0);
    // Mirroring needs a transform: negative sizes do not flip an image.
    const flipAcross = u1 < u0 ? -1 : 1;
    const flipAlong = length < 0 ? -1 : 1;
    const position = flipAcross < 0 ? -to : from;
    if (isRows) {
      context.setTransform(flipAlong, 0, 0, flipAcross, 0, 0);
      context.drawImage(
        canvas,
        0,
        source,
        along,
        span,
        top * flipAlong,
        position,
        Math.abs(length),
        to - from,
      );
    } else {
      context.setTransform(flipAcross, 0, 0, flipAlong, 0, 0);
      context.drawImage(
        canvas,
        source,
        0,
        span,
        along,
        position,
        top * flipAlong,
        to - from,
        Math.abs(length),
      );
    }
    from = to;
  }
}

/** Draws the raster's pixels through a perspective transform that ends in device pixels. */
export function warpRaster(context: CanvasRenderingContext2D, raster: Raster, m: Projection): void {
  const area = new Bounds().set(0, 0, raster.width, raster.height);
  m.mapBounds(area);
  area.intersect(0, 0, context.canvas.width, context.canvas.height).roundOut();
  if (area.isEmpty) return;
  const { left, top, right, bottom } = area;
  const rasterizer = currentRasterizer();
  const isInFront = Math.min(m.r, m.r + m.p * raster.width + m.q * raster.height) > 0;
  if (rasterizer.isSlow && isInFront && Math.abs(m.q) + Math.abs(m.c) < NEGLIGIBLE) {
    drawStrips(context, raster, m, left, right, false);
  } else if (rasterizer.isSlow && isInFront && Math.abs(m.p) + Math.abs(m.b) < NEGLIGIBLE) {
    const transposed = { a: m.d, b: m.c, c: m.b, d: m.a, e: m.f, f: m.e, p: m.q, q: m.p, r: m.r };
    drawStrips(context, raster, Object.assign(new Projection(), transposed), top, bottom, true);
  } else {
    const target = scratchRaster(warpRaster, right - left, bottom - top);
    rasterizer.warp(
      target,
      raster,
      m.inverse().after(Object.assign(new Projection(), { e: left, f: top })),
    );
    context.drawImage(target.context.canvas, left, top);
  }
}
