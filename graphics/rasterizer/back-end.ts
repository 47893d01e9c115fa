import { badArgument } from "../../runtime/support/checks.js";
import { dropRasters } from "../render/raster-cache.js";
import { cpuRasterizer } from "./cpu-rasterizer.js";
import type { Rasterizer } from "./rasterizer.js";
import { createWebGlRasterizer, type WebGlRasterizer } from "./webgl-rasterizer.js";

/** What draws mesh gradients and warps pictures under perspective. */
export type RasterizerBackEnd = "cpu" | "webgl2";

let forced: RasterizerBackEnd | null = null;
/** One context serves the whole page, since browsers allow only a few. Undefined until needed. */
let webGl: WebGlRasterizer | null | undefined;

/** WebGL2 where there is a real GPU and its context is alive, and otherwise the CPU. */
export function currentRasterizer(): Rasterizer {
  if (forced === "cpu") return cpuRasterizer;
  if (webGl === undefined) webGl = createWebGlRasterizer(forced === "webgl2");
  return webGl && !webGl.isLost() ? webGl : cpuRasterizer;
}

/**
 * For tests: prefers one back end for the whole page, even WebGL2 without a GPU; null goes back to
 * choosing. Returns the back end now in use.
 */
export function forceRasterizer(backEnd: RasterizerBackEnd | null): RasterizerBackEnd {
  if (![null, "cpu", "webgl2"].includes(backEnd))
    badArgument("forceRasterizer", "backEnd", backEnd, '"cpu", "webgl2" or null');
  if (backEnd !== forced) {
    webGl?.dispose();
    webGl = undefined;
    dropRasters();
  }
  forced = backEnd;
  return currentRasterizer() === cpuRasterizer ? "cpu" : "webgl2";
}
