import { createContext } from "../../../graphics/render/canvas-factory.js";

/** Stands in where there is no canvas: every character is half an em wide. */
function createFixedContext(): CanvasRenderingContext2D {
  const context = {
    font: "10px sans-serif",
    letterSpacing: "0px",
    measureText(text: string) {
      const size = Number(/([\d.]+)px/.exec(context.font)?.[1]);
      const advance = size / 2 + Number.parseFloat(context.letterSpacing);
      return {
        width: [...text].length * advance,
        fontBoundingBoxAscent: size,
        fontBoundingBoxDescent: size / 4,
      };
    },
  };
  return context as unknown as CanvasRenderingContext2D;
}

/** A new context to measure text with, in any environment. */
export function createMeasuringContext(): CanvasRenderingContext2D {
  return createContext(1, 1) ?? createFixedContext();
}

/** Runs a pretext call. Outside a browser, it lends pretext the canvas that it looks for. */
export function withMeasuringCanvas<Result>(call: () => Result): Result {
  if (typeof OffscreenCanvas !== "undefined" || typeof CanvasRenderingContext2D !== "undefined")
    return call();
  const OffscreenStandIn = class {
    getContext = createMeasuringContext;
  };
  Object.assign(globalThis, { OffscreenCanvas: OffscreenStandIn });
  try {
    return call();
  } finally {
    Reflect.deleteProperty(globalThis, "OffscreenCanvas");
  }
}
