import { BlendMode } from "../paint/blend-mode.js";
import type { ColorFilter } from "../paint/color-filter.js";
import { paintBlended } from "../render/blend.js";
import { Bounds } from "../render/bounds.js";
import { cachedRaster, drawRaster, planRaster } from "../render/raster.js";
import type { DrawOp, Renderer } from "../render/renderer.js";

function wrap(op: DrawOp, paint: (renderer: Renderer) => void): DrawOp {
  const { left, top, right, bottom } = op;
  return {
    left,
    top,
    right,
    bottom,
    isProjectable: true,
    coverage: () => op.coverage?.() ?? op,
    paint,
  };
}

/** The op with its colours filtered. It must not draw render nodes, since its picture is kept. */
export function filtered(op: DrawOp, filter: ColorFilter): DrawOp {
  return wrap(op, (renderer) => {
    const border = 1 / renderer.scale;
    const area = planRaster(renderer, new Bounds().copyFrom(op).outset(border, border));
    if (!area) return;
    const raster = cachedRaster(renderer, op, area, [filter], (offscreen) => {
      op.paint(offscreen);
      const context = offscreen.prepareDevice();
      filter.filterPixels(context);
      if (!filter.fillsTransparency) return;
      context.globalCompositeOperation = BlendMode.DstIn;
      (op.coverage?.() ?? op).paint(offscreen);
      context.globalCompositeOperation = BlendMode.SrcOver;
    });
    drawRaster(renderer, raster);
  });
}

/** The op drawn with a blend mode. */
export function blended(op: DrawOp, mode: BlendMode): DrawOp {
  const coverage = op.coverage?.() ?? op;
  const paint = (renderer: Renderer) =>
    paintBlended(
      renderer,
      mode,
      op,
      () => renderer.paintOp(op),
      () => renderer.paintOp(coverage),
    );
  return { ...wrap(op, paint), readsBackdrop: true };
}
