import { BlendMode } from "../paint/blend-mode.js";
import { Bounds, type Edges } from "./bounds.js";
import { scratchRaster } from "./raster.js";
import type { Renderer } from "./renderer.js";
import { deviceProjection } from "./warp.js";

/**
 * A canvas lacks these modes, or lets them clear everything outside the shape. So the blend is
 * made on a scratch canvas, by drawing the destination onto the source with the mirrored
 * operator, and then takes the place of the covered pixels.
 */
const MIRRORED: Partial<Record<BlendMode, GlobalCompositeOperation | null>> = {
  copy: null,
  "source-in": "destination-in",
  "source-out": "destination-out",
  "destination-in": "source-in",
  "destination-atop": "source-atop",
  modulate: "copy",
};

function withOperator(context: CanvasRenderingContext2D, operator: string, draw: () => void): void {
  context.globalCompositeOperation = operator as GlobalCompositeOperation;
  draw();
  context.globalCompositeOperation = BlendMode.SrcOver;
}

/** Blends what `paint` draws within `edges`. `cover` draws the same area in an opaque colour. */
export function paintBlended(
  renderer: Renderer,
  mode: BlendMode,
  edges: Edges,
  paint: () => void,
  cover: () => void,
): void {
  const target = renderer.context;
  const mirrored = MIRRORED[mode];
  const erase = () => {
    const { alpha } = renderer;
    renderer.alpha = 1;
    withOperator(target, BlendMode.DstOut, cover);
    renderer.alpha = alpha;
  };
  if (mode === BlendMode.Dst) return;
  if (mirrored === undefined) {
    if (mode === BlendMode.Clear) erase();
    else withOperator(target, mode, paint);
    return;
  }

  const { visible } = renderer;
  const area = new Bounds()
    .copyFrom(edges)
    .intersect(visible.left, visible.top, visible.right, visible.bottom);
  deviceProjection(renderer).mapBounds(area);
  const { left, top, right, bottom } = area
    .outset(1, 1)
    .intersect(0, 0, target.canvas.width, target.canvas.height)
    .roundOut();
  if (area.isEmpty) return;
  const box = [left, top, right - left, bottom - top] as const;
  const { context: scratch } = scratchRaster(MIRRORED, target.canvas.width, target.canvas.height);
  renderer.context = scratch;
  renderer.contextChanged();
  paint();
  renderer.prepareDevice().globalAlpha = 1;
  renderer.context = target;

  const source = mode === BlendMode.Modulate ? scratch.getImageData(...box).data : null;
  if (mirrored)
    withOperator(scratch, mirrored, () => scratch.drawImage(target.canvas, ...box, ...box));
  if (source) {
    const product = scratch.getImageData(...box);
    for (let at = 0; at < source.length; at++) product.data[at] *= source[at] / 255;
    scratch.putImageData(product, left, top);
  }
  erase();
  renderer.prepareDevice().globalAlpha = 1;
  withOperator(target, BlendMode.Plus, () => target.drawImage(scratch.canvas, ...box, ...box));
}
