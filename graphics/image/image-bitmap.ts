import { badArgument, checkInteger } from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import { Color } from "../color/color.js";
import type { DrawImageOptions } from "../draw/draw-scope.js";
import { alphaOf } from "../draw/recorder.js";
import { ShapeOp } from "../draw/shape-op.js";
import { Offset } from "../geometry/offset.js";
import { Rect, Size } from "../geometry/rect.js";
import type { DrawStyle } from "../paint/draw-style.js";
import { type Figure, type PathSink, traceRect } from "../path/figure.js";
import { createContext } from "../render/canvas-factory.js";
import type { DrawOp } from "../render/renderer.js";
import { Outline } from "../shape/shape.js";
import { pixelRatio } from "../unit/pixel-grid.js";

/** How an image is sampled when it is scaled. `None` takes the nearest pixel. */
export const FilterQuality = { None: "none", Low: "low", Medium: "medium", High: "high" } as const;
/** One of the `FilterQuality` values. */
export type FilterQuality = (typeof FilterQuality)[keyof typeof FilterQuality];

const MAX_SIDE = 16384;
const MAX_PIXELS = 4096 * 4096;

/** The pixels of an image, as colours. */
export interface PixelMap {
  readonly width: number;
  readonly height: number;
  get(x: number, y: number): Color;
}

/** The part of the box that a stroke along its edge covers, or null if all of it shows. */
function frameOf(box: Rect, style?: DrawStyle): Figure | null {
  if (!style || !("width" in style)) return null;
  const hole = box.deflate(style.width / 2 || 1 / pixelRatio());
  const trace = (sink: PathSink) => {
    traceRect(sink, box);
    traceRect(sink, hole);
  };
  return hole.isEmpty ? null : { bounds: box, fillRule: "evenodd", trace };
}

class Bitmap {
  readonly #context: CanvasRenderingContext2D;

  /** @internal */
  constructor(context: CanvasRenderingContext2D) {
    this.#context = context;
  }

  get width(): number {
    return this.#context.canvas.width;
  }

  get height(): number {
    return this.#context.canvas.height;
  }

  /** @internal */
  get source(): HTMLCanvasElement {
    return this.#context.canvas;
  }

  /** A copy of the pixels. */
  toImageData(): ImageData {
    return this.#context.getImageData(0, 0, this.width, this.height);
  }

  toPixelMap(): PixelMap {
    const { width, height, data } = this.toImageData();
    const get = (x: number, y: number) => {
      const at =
        4 *
        (checkInteger("PixelMap.get", "y", y, 0, height - 1) * width +
          checkInteger("PixelMap.get", "x", x, 0, width - 1));
      return Color.rgb(data[at], data[at + 1], data[at + 2], data[at + 3]);
    };
    return { width, height, get };
  }

  /** Encodes the image as a file, by default a PNG. */
  toBlob({ type = "image/png", quality }: { type?: string; quality?: number } = {}): Promise<Blob> {
    return new Promise((resolve, reject) => {
      this.source.toBlob(
        (blob) =>
          blob
            ? resolve(blob)
            : reject(new Error(`ImageBitmap.toBlob: encoding as ${type} failed.`)),
        type,
        quality,
      );
    });
  }

  /** @internal */
  createOp(options: DrawImageOptions): DrawOp {
    const {
      srcOffset = Offset.Zero,
      srcSize = Size(this.width, this.height),
      dstSize = srcSize,
      filterQuality = FilterQuality.Low,
    } = options;
    const box = Rect(options.dstOffset ?? options.topLeft ?? Offset.Zero, dstSize);
    const { left, top, right, bottom } = box;
    const alpha = alphaOf(options);
    const frame = frameOf(box, options.style);
    return {
      left,
      top,
      right,
      bottom,
      isSingleDraw: true,
      coverage: () => new ShapeOp(frame ?? Outline.Rectangle(box), Color.Black, 1, null),
      paint: (renderer) => {
        if (srcSize.isEmpty() || dstSize.isEmpty()) return;
        if (frame) {
          renderer.save();
          renderer.pushClip(frame);
        }
        const context = renderer.prepare();
        context.globalAlpha = renderer.alpha * alpha;
        if (filterQuality === FilterQuality.None) context.imageSmoothingEnabled = false;
        else context.imageSmoothingQuality = filterQuality;
        context.drawImage(
          this.source,
          srcOffset.x,
          srcOffset.y,
          srcSize.width,
          srcSize.height,
          left,
          top,
          dstSize.width,
          dstSize.height,
        );
        context.imageSmoothingEnabled = true;
        context.imageSmoothingQuality = FilterQuality.Low;
        if (frame) {
          renderer.popClip();
          renderer.restore();
        }
      },
    };
  }
}

/** An image whose pixels never change. One of its pixels is drawn as one CSS pixel. */
export interface ImageBitmap extends Bitmap {}

/** A transparent canvas for an image of this size, which must be within the limits. */
export function imageContext(
  call: string,
  width: number,
  height: number,
): CanvasRenderingContext2D {
  checkInteger(call, "the width", width, 1, MAX_SIDE);
  checkInteger(call, "the height", height, 1, Math.min(MAX_SIDE, Math.floor(MAX_PIXELS / width)));
  const context = createContext(width, height);
  if (context) return context;
  throw new Error(
    `${call}: there is no canvas. Outside a browser, install @napi-rs/canvas and import compose-elements/testing.`,
  );
}

/** The image that a canvas holds. The canvas must not change afterwards. */
export function imageOf(context: CanvasRenderingContext2D): ImageBitmap {
  return new Bitmap(context);
}

function createImage(source: CanvasImageSource | ImageData): ImageBitmap;
function createImage(width: number, height: number): ImageBitmap;
function createImage(
  source: CanvasImageSource | ImageData | number,
  givenHeight?: number,
): ImageBitmap {
  if (typeof source === "number")
    return imageOf(imageContext("ImageBitmap", source, givenHeight as number));
  const sizes = (source ?? {}) as unknown as Record<string, number | undefined>;
  const width = sizes.naturalWidth ?? sizes.videoWidth ?? sizes.displayWidth ?? sizes.width;
  const height = sizes.naturalHeight ?? sizes.videoHeight ?? sizes.displayHeight ?? sizes.height;
  if (!width || !height)
    badArgument(
      "ImageBitmap",
      "source",
      source,
      "a loaded image, a canvas, a video frame or ImageData; loadImageBitmap takes a URL",
    );
  const context = imageContext("ImageBitmap", width, height);
  if ("data" in source && typeof source.data !== "function") context.putImageData(source, 0, 0);
  else context.drawImage(source as CanvasImageSource, 0, 0, width, height);
  return imageOf(context);
}

/** Copies what a loaded image, a canvas, a video or `ImageData` shows now, or makes a clear image. */
export const ImageBitmap = constructorOf(Bitmap, createImage);

/** Loads and decodes an image. One from another origin must allow that through CORS. */
export async function loadImageBitmap(source: string | URL | Blob): Promise<ImageBitmap> {
  const element = document.createElement("img");
  element.crossOrigin = "anonymous";
  element.src = source instanceof Blob ? URL.createObjectURL(source) : String(source);
  try {
    await element.decode();
  } catch {
    badArgument("loadImageBitmap", "source", source, "an image that this page may load");
  } finally {
    if (source instanceof Blob) URL.revokeObjectURL(element.src);
  }
  return createImage(element);
}
