import type { Projection } from "../render/projection.js";
import type { Raster } from "../render/raster-cache.js";

/** How many numbers a vertex has: x and y in pixels, linear red, green and blue, and alpha. */
export const VERTEX_SIZE = 6;

/** Coloured triangles, drawn in order. Colours may lie outside the gamut until they are shaded. */
export interface Triangles {
  readonly vertices: Float32Array;
  readonly indices: Uint32Array;
}

/** Draws what Canvas 2D cannot. Each method fills a whole, transparent raster. */
export interface Rasterizer {
  /** Whether its pixels cost so much that smooth pictures should be shaded at lower resolution. */
  readonly isSlow: boolean;
  /**
   * With `isReduced`, colours also spread a little past the outline, and the result is false,
   * with nothing drawn, if triangles overlap: a fold needs the full resolution.
   */
  fillTriangles(target: Raster, triangles: Triangles, isReduced: boolean): boolean;
  /** Gives each pixel the colour of `source` at the point that `toSource` maps it to. */
  warp(target: Raster, source: Raster, toSource: Projection): void;
}
