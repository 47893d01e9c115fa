import type { Edges } from "./bounds.js";

/** An area of local coordinates, and the pixels that stand for it. */
export interface RasterArea extends Edges {
  readonly width: number;
  readonly height: number;
}

/** An offscreen picture. It fills its canvas. */
export interface Raster extends RasterArea {
  readonly context: CanvasRenderingContext2D;
  /** Whether it is scaled up by repeating its pixels, which is ten times as fast without a GPU. */
  readonly isBlocky?: boolean;
  /** Pixels that are known to have one colour, and so can be filled instead of sampled. */
  readonly core?: Edges & { readonly color: string };
}

/** A raster in the cache, with what it was made from. */
export interface CacheEntry {
  readonly raster: Raster;
  readonly inputs: readonly unknown[];
  /** Where the light stood, if the picture has shadows. */
  readonly light?: string;
  usedAt?: number;
  usedBy?: number;
}

/** All hosts of a page share this many bytes of cached rasters. */
const BUDGET_BYTES = 96 * 2 ** 20;
/** A rough figure for a canvas's own cost, so that tiny rasters cannot pile up. */
const CANVAS_BYTES = 16 * 1024;
/** A raster that this many paints in a row did not use is dropped. */
const MAX_AGE = 600;

/** Least recently used first. */
const entries = new Map<unknown, CacheEntry>();
let bytes = 0;
let paints = 0;
/** The id of the surface that is being painted, or was last. */
let surface = 0;

function bytesOf({ raster }: CacheEntry): number {
  return raster.width * raster.height * 4 + CANVAS_BYTES;
}

/** Forgets the raster under this key. */
export function dropRaster(key: unknown): void {
  const entry = entries.get(key);
  if (!entry) return;
  entries.delete(key);
  bytes -= bytesOf(entry);
}

/** The entry under this key, unless its canvas has lost its pixels. */
export function findRaster(key: unknown): CacheEntry | undefined {
  const entry = entries.get(key);
  return entry?.raster.context.isContextLost?.() ? undefined : entry;
}

/** Stores the entry as the most recently used, and evicts others to stay within the budget. */
export function keepRaster(key: unknown, entry: CacheEntry): void {
  dropRaster(key);
  entry.usedAt = paints;
  entry.usedBy = surface;
  entries.set(key, entry);
  bytes += bytesOf(entry);
  while (bytes > BUDGET_BYTES) dropRaster(entries.keys().next().value);
}

/** Counts a paint of the surface with this id, and drops what has long gone unused. */
export function beginPaint(surfaceId: number): void {
  surface = surfaceId;
  paints++;
  for (const [key, { usedAt = 0 }] of entries) {
    if (paints - usedAt < MAX_AGE) break;
    dropRaster(key);
  }
}

/** Forgets the rasters that this surface was the last to use. */
export function dropRastersOf(surfaceId: number): void {
  for (const [key, { usedBy }] of entries) {
    if (usedBy === surfaceId) dropRaster(key);
  }
}

/** Empties the cache. */
export function dropRasters(): void {
  entries.clear();
  bytes = 0;
}

/** How much memory the page's cached rasters take, and how much they may. */
export function rasterCacheUsage(): { bytes: number; budgetBytes: number } {
  return { bytes, budgetBytes: BUDGET_BYTES };
}
