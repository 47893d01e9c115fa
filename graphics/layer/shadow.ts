import { clamp, mix } from "../../runtime/support/math.js";
import type { Color } from "../color/color.js";
import { TileMode } from "../paint/brush.js";
import type { Figure } from "../path/figure.js";
import { BLUR_REACH, blurRaster } from "../render/blur.js";
import { Bounds, type Edges } from "../render/bounds.js";
import { createRaster, drawRaster, rendererFor } from "../render/raster.js";
import { findRaster, keepRaster, type Raster } from "../render/raster-cache.js";
import type { Renderer } from "../render/renderer.js";
import type { Outline } from "../shape/shape.js";
import type { LayerProperties } from "./layer-properties.js";

// Android's model: a faint ambient shadow all round, and a spot shadow cast by a round light
// above the top centre of the host.
const AMBIENT_ALPHA = 0.039;
const SPOT_ALPHA = 0.19;
const LIGHT_RADIUS = 800;
/** The light is never lower than this, which bounds how far a shadow reaches. */
const LOWEST_LIGHT = 333;
/** A caster counts as no further from the light than this, for the same reason. */
const MAX_DISTANCE = 1000;
const MAX_SILHOUETTE_PIXELS = 2 ** 20;

function spreadOf(elevation: number, lightHeight: number): number {
  return elevation < lightHeight ? Math.min(elevation / (lightHeight - elevation), 0.95) : 0.95;
}

/** All that the outline's shadows can touch, wherever the light is. */
export function shadowBounds({ bounds }: Outline, elevation: number): Bounds {
  const spread = spreadOf(elevation, LOWEST_LIGHT);
  const reach =
    (MAX_DISTANCE + (0.5 * BLUR_REACH + 0.1) * LIGHT_RADIUS + bounds.maxDimension / 2) * spread + 3;
  return new Bounds().copyFrom(bounds).outset(reach, reach);
}

const outlineIds = new WeakMap<Outline, string>();
let nextId = 0;

/** Equal for outlines that cast the same shadow, so that a list of cards shares one picture. */
function idOf(outline: Outline): string {
  let id = outlineIds.get(outline);
  if (!id) {
    const radii = "roundRect" in outline ? outline.roundRect.radii.flatMap((it) => [...it]) : [];
    id = "path" in outline ? `path ${nextId++}` : [...outline.bounds, ...radii].join();
    outlineIds.set(outline, id);
  }
  return id;
}

/** The pixels of the raster that lie well inside the outline once it is stretched to `area`. */
function coreOf(outline: Outline, area: Edges, raster: Raster, reach: number): Edges | undefined {
  if ("path" in outline) return undefined;
  const { bounds } = outline;
  const inner = "roundRect" in outline ? outline.roundRect.safeInnerRect : bounds;
  const x = (edge: number, inwards: number) =>
    (mix(area.left, area.right, (edge - bounds.left) / bounds.width) + inwards - raster.left) *
    (raster.width / (raster.right - raster.left));
  const y = (edge: number, inwards: number) =>
    (mix(area.top, area.bottom, (edge - bounds.top) / bounds.height) + inwards - raster.top) *
    (raster.height / (raster.bottom - raster.top));
  const core = new Bounds().set(
    x(inner.left, reach),
    y(inner.top, reach),
    x(inner.right, -reach),
    y(inner.bottom, -reach),
  );
  return core.isEmpty ? undefined : core;
}

/** The outline, grown on each side and blurred. */
function silhouette(
  outline: Outline,
  color: Color,
  growX: number,
  growY: number,
  sigma: number,
  resolution: number,
): Raster | null {
  const key = `${idOf(outline)} ${color.toCss()} ${growX} ${growY} ${sigma} ${resolution}`;
  let entry = findRaster(key);
  if (!entry) {
    const { bounds } = outline;
    const area = new Bounds().copyFrom(bounds).outset(growX, growY);
    const width = area.right - area.left;
    const height = area.bottom - area.top;
    if (area.isEmpty || !Number.isFinite(width + height)) return null;
    const scale = Math.min(
      resolution,
      Math.sqrt(MAX_SILHOUETTE_PIXELS / (width * height)),
      4096 / Math.max(width, height),
    );
    const sharp = createRaster({
      ...area,
      width: Math.ceil(width * scale),
      height: Math.ceil(height * scale),
    });
    const { left, top, right, bottom } = bounds;
    const context = rendererFor({ ...sharp, left, top, right, bottom }).trace(outline);
    context.fillStyle = color.toCss();
    context.fill((outline as Figure).fillRule ?? "nonzero");
    const blurred = blurRaster(sharp, sigma, sigma, TileMode.Decal);
    const core = coreOf(outline, area, blurred, BLUR_REACH * sigma + 1 / scale);
    entry = { raster: { ...blurred, core: core && { ...core, color: color.toCss() } }, inputs: [] };
  }
  keepRaster(key, entry);
  return entry.raster;
}

function drawSilhouette(
  renderer: Renderer,
  raster: Raster | null,
  dx: number,
  dy: number,
  alpha: number,
): void {
  if (!raster) return;
  renderer.save();
  renderer.translate(dx + raster.left, dy + raster.top);
  renderer.alpha *= alpha;
  let right = raster.right - raster.left;
  let bottom = raster.bottom - raster.top;
  const { a, b, c, d } = renderer;
  if (
    !renderer.warp &&
    b === 0 &&
    c === 0 &&
    Math.abs(right * a - raster.width) < 3 &&
    Math.abs(bottom * d - raster.height) < 3
  ) {
    // On whole pixels it is a plain copy, and no eye sees a blur move by less than one.
    renderer.e = Math.round(renderer.e + (right * a - raster.width) / 2);
    renderer.f = Math.round(renderer.f + (bottom * d - raster.height) / 2);
    right = raster.width / a;
    bottom = raster.height / d;
  }
  drawRaster(renderer, { ...raster, left: 0, top: 0, right, bottom });
  renderer.restore();
}

/** Paints both shadows of a layer's outline. */
export function paintShadows(renderer: Renderer, outline: Outline, layer: LayerProperties): void {
  if (outline.bounds.isEmpty) return;
  // Steps too fine to see let an animation reuse its pictures.
  const elevation = Math.ceil(layer.shadowElevation * 4) / 4;
  const resolution = Math.ceil(renderer.scale * 4 - 0.01) / 4 || 0.25;
  const alpha = Math.min(layer.alpha, 1);
  const extent = Math.min(elevation / 2, 150);
  const ambient = silhouette(
    outline,
    layer.ambientShadowColor,
    0.33 * extent,
    0.33 * extent,
    0.27 * extent,
    resolution,
  );
  drawSilhouette(renderer, ambient, 0, 0, AMBIENT_ALPHA * alpha);

  const light = renderer.localLight();
  renderer.isLit = true;
  const { width, height, center } = outline.bounds;
  const spread = spreadOf(elevation, light.z);
  const penumbra = LIGHT_RADIUS * spread;
  const grow = (side: number) => Math.max((side / 2) * spread - 0.19 * penumbra, -side / 4);
  const shift = (distance: number) => clamp(distance, -MAX_DISTANCE, MAX_DISTANCE) * spread;
  const spot = silhouette(
    outline,
    layer.spotShadowColor,
    grow(width),
    grow(height),
    0.5 * penumbra,
    resolution,
  );
  drawSilhouette(
    renderer,
    spot,
    shift(center.x - light.x),
    shift(center.y - light.y),
    SPOT_ALPHA * alpha,
  );
}
