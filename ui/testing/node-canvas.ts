import { setCanvasFactory } from "../../graphics/render/canvas-factory.js";

let installed: Promise<void> | undefined;

async function install(): Promise<void> {
  if (typeof CanvasRenderingContext2D !== "undefined") return;
  // A variable keeps bundlers from insisting on the optional package.
  const name = "@napi-rs/canvas";
  const canvas = await import(/* @vite-ignore */ name).catch(() => null);
  if (canvas) setCanvasFactory((width, height) => canvas.createCanvas(width, height));
}

/** Outside a browser, draws and measures text with `@napi-rs/canvas` if that is installed. */
export function installNodeCanvas(): Promise<void> {
  installed ??= install();
  return installed;
}
