import { clamp } from "../../runtime/support/math.js";
import { fromLinear } from "../color/oklab.js";
import type { Edges } from "../render/bounds.js";
import type { Projection } from "../render/projection.js";
import type { Raster } from "../render/raster-cache.js";

/** How many numbers a vertex has: x and y in pixels, linear red, green and blue, and alpha. */
export const VERTEX_SIZE = 6;

/** Linear light is encoded through a table with this many steps above black. */
export const LIGHT_STEPS = 4095;
let encoded: Uint8Array | undefined;

/** The sRGB byte of each step of linear light. */
export function srgbBytes(): Uint8Array {
  encoded ??= Uint8Array.from({ length: LIGHT_STEPS + 1 }, (_, step) =>
    Math.round(fromLinear(step / LIGHT_STEPS) * 255),
  );
  return encoded;
}

/** The nearest step within the gamut. */
export function stepOfLight(light: number): number {
  return (clamp(light, 0, 1) * LIGHT_STEPS + 0.5) | 0;
}

/** Coloured triangles, drawn in order. Colours may lie outside the gamut until they are shaded. */
export interface Triangles {
  readonly vertices: Float32Array;
  readonly indices: Uint32Array;
}

/** Draws what Canvas 2D cannot. */
export interface Rasterizer {
  /** Whether its pixels cost so much that smooth pictures should be shaded at lower resolution. */
  readonly isSlow: boolean;
  /**
   * Fills a transparent raster. With `isReduced`, colours also spread a little past the outline,
   * and the result is false, with nothing drawn, if triangles overlap: a fold needs full resolution.
   */
  fillTriangles(target: Raster, triangles: Triangles, isReduced: boolean): boolean;
  /** Draws the source's pixels under perspective, within whole pixels of an untransformed context. */
  warp(context: CanvasRenderingContext2D, source: Raster, toDevice: Projection, area: Edges): void;
}
