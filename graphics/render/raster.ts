import { areListsEqual } from "../../runtime/support/equality.js";
import { Bounds, type Edges, FAR } from "./bounds.js";
import { createContext } from "./canvas-factory.js";
import { findRaster, keepRaster, type Raster, type RasterArea } from "./raster-cache.js";
import { Renderer } from "./renderer.js";

/** Past this many pixels, only the part that shows is rasterized. */
const WHOLE_PIXELS = 2 ** 22;
/** Past this many, or this side, the resolution drops. iOS fails silently on more. */
const MAX_PIXELS = 4000 * 4000;
const MAX_SIDE = 8192;
/** Partial rasters end on this grid, so that one serves while the content scrolls a little. */
const TILE = 256;
/** Inside a raster the light moves in steps this long, so that small moves keep the raster. */
const LIGHT_STEP = 32;

/** The whole device pixels that cover an area, or what shows of a huge one plus a margin. */
export function planRaster(renderer: Renderer, edges: Edges, margin = 0): RasterArea | null {
  // Rounding keeps the noise of a rotation from making each frame's scale a new one.
  let scale = Math.fround(renderer.scale);
  const area = new Bounds().copyFrom(edges).intersect(-FAR, -FAR, FAR, FAR);
  const excess = (pixels: number) => {
    const width = (area.right - area.left) * scale;
    const height = (area.bottom - area.top) * scale;
    return Math.max(Math.sqrt((width * height) / pixels), Math.max(width, height) / MAX_SIDE);
  };
  if (excess(WHOLE_PIXELS) > 1) {
    const { left, top, right, bottom } = renderer.visible;
    const tile = TILE / scale;
    const down = (edge: number) => Math.floor((edge - margin) / tile) * tile;
    area.intersect(down(left), down(top), -down(-right), -down(-bottom));
    scale /= Math.max(excess(MAX_PIXELS), 1);
  }
  const floor = (edge: number) => Math.floor(edge * scale + 0.01);
  const left = floor(area.left);
  const top = floor(area.top);
  const width = -floor(-area.right) - left;
  const height = -floor(-area.bottom) - top;
  if (!(width > 0 && height > 0)) return null;
  return {
    left: left / scale,
    top: top / scale,
    right: (left + width) / scale,
    bottom: (top + height) / scale,
    width,
    height,
  };
}

/** A transparent raster, on the old one's canvas if there is one. */
export function createRaster(area: RasterArea, old?: Raster): Raster {
  const { left, top, right, bottom, width, height } = area;
  const context = old?.context ?? createContext(width, height);
  if (!context)
    throw new Error(
      "There is no canvas to draw on. Outside a browser, install @napi-rs/canvas and import compose-elements/testing.",
    );
  context.setTransform(1, 0, 0, 1, 0, 0);
  context.globalAlpha = 1;
  const { canvas } = context;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  else if (old) context.clearRect(0, 0, width, height);
  return { left, top, right, bottom, width, height, context };
}

/** A renderer that paints local coordinates onto the raster. */
export function rendererFor(raster: Raster): Renderer {
  const renderer = new Renderer(raster.context);
  renderer.a = raster.width / (raster.right - raster.left);
  renderer.d = raster.height / (raster.bottom - raster.top);
  renderer.translate(-raster.left, -raster.top);
  renderer.visible.copyFrom(raster).outset(1 / renderer.a, 1 / renderer.d);
  return renderer;
}

/**
 * The picture that `paint` makes of an area, kept under `key` for as long as the area and the
 * inputs stay equal. `paint` may return another raster to keep in its place.
 */
export function cachedRaster(
  parent: Renderer,
  key: unknown,
  area: RasterArea,
  version: readonly unknown[],
  paint: (renderer: Renderer, raster: Raster) => Raster | undefined,
): Raster {
  const inputs = [
    area.left,
    area.top,
    area.right,
    area.bottom,
    area.width,
    area.height,
    ...version,
  ];
  const local = parent.localLight();
  const x = Math.round(local.x / LIGHT_STEP) * LIGHT_STEP;
  const y = Math.round(local.y / LIGHT_STEP) * LIGHT_STEP;
  const light = () => `${x} ${y} ${local.z}`;
  let entry = findRaster(key);
  if (!entry || !areListsEqual(entry.inputs, inputs) || (entry.light && entry.light !== light())) {
    const blank = createRaster(area, entry?.raster);
    const renderer = rendererFor(blank);
    renderer.light = { x: x * renderer.a + renderer.e, y: y * renderer.d + renderer.f, z: local.z };
    const raster = paint(renderer, blank) ?? blank;
    entry = { raster, inputs, light: renderer.isLit ? light() : undefined };
  }
  keepRaster(key, entry);
  if (entry.light) parent.isLit = true;
  return entry.raster;
}

/** A transparent raster of device pixels for passing use. Its canvas is reused under `key`. */
export function scratchRaster(key: unknown, width: number, height: number): Raster {
  const raster = createRaster(
    { left: 0, top: 0, right: width, bottom: height, width, height },
    findRaster(key)?.raster,
  );
  keepRaster(key, { raster, inputs: [] });
  return raster;
}

/** Draws a raster where it belongs, under the renderer's transform and alpha. */
export function drawRaster(renderer: Renderer, raster: Raster): void {
  renderer.context.globalAlpha = renderer.alpha;
  if (renderer.warp) {
    renderer.warp.drawRaster(renderer, raster);
    return;
  }
  const { left, top, right, bottom } = raster;
  const context = renderer.prepare();
  if (raster.isBlocky) context.imageSmoothingEnabled = false;
  context.drawImage(raster.context.canvas, left, top, right - left, bottom - top);
  if (raster.isBlocky) context.imageSmoothingEnabled = true;
}
