/** Makes an offscreen canvas, or returns null where there is none, as in jsdom. */
export type CanvasFactory = (width: number, height: number) => HTMLCanvasElement | null;

function createPlatformCanvas(width: number, height: number): HTMLCanvasElement | null {
  if (typeof CanvasRenderingContext2D === "undefined") return null;
  const canvas = document.createElement("canvas");
  canvas.width = width;
  canvas.height = height;
  return canvas;
}

let factory: CanvasFactory = createPlatformCanvas;

/** Supplies canvases outside a browser; the test rule does. */
export function setCanvasFactory(createCanvas: CanvasFactory): void {
  factory = createCanvas;
}

/** The 2D context of a new offscreen canvas, or null where there are no canvases. */
export function createContext(width: number, height: number): CanvasRenderingContext2D | null {
  return factory(width, height)?.getContext("2d") ?? null;
}
