import { badArgument, checkOptions } from "../../runtime/support/checks.js";
import { areListsEqual } from "../../runtime/support/equality.js";
import { Color } from "../color/color.js";
import { BlendMode } from "./blend-mode.js";
import type { ColorMatrix } from "./color-matrix.js";

/** Changes each colour of a drawing before it is blended. */
export interface ColorFilter {
  /** @internal Whether it can turn a transparent pixel into a visible one. */
  readonly fillsTransparency: boolean;
  /** @internal The filtered colour, or null if only `filterPixels` can work it out. */
  filterColor(color: Color): Color | null;
  /** @internal Filters a whole canvas, whose context has no transform. */
  filterPixels(context: CanvasRenderingContext2D): void;
  equals(other: unknown): boolean;
}

class MatrixFilter implements ColorFilter {
  constructor(readonly values: readonly number[]) {}

  get fillsTransparency(): boolean {
    return this.values[19] > 0;
  }

  filterColor(color: Color): Color {
    const bytes = Uint8ClampedArray.from(color, (channel) => channel * 255);
    this.#apply(bytes);
    return Color.rgb(bytes[0], bytes[1], bytes[2], bytes[3]);
  }

  filterPixels(context: CanvasRenderingContext2D): void {
    const image = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
    this.#apply(image.data);
    context.putImageData(image, 0, 0);
  }

  equals(other: unknown): boolean {
    return other instanceof MatrixFilter && areListsEqual(this.values, other.values);
  }

  #apply(bytes: Uint8ClampedArray): void {
    const m = this.values;
    for (let at = 0; at < bytes.length; at += 4) {
      const red = bytes[at];
      const green = bytes[at + 1];
      const blue = bytes[at + 2];
      const alpha = bytes[at + 3];
      for (let channel = 0, row = 0; channel < 4; channel++, row += 5) {
        bytes[at + channel] =
          m[row] * red + m[row + 1] * green + m[row + 2] * blue + m[row + 3] * alpha + m[row + 4];
      }
    }
  }
}

/** The modes that leave a transparent destination transparent. */
const KEEPS_TRANSPARENCY: readonly BlendMode[] = [
  "source-in",
  "source-atop",
  "destination-in",
  "destination-out",
];

class TintFilter implements ColorFilter {
  constructor(
    readonly color: Color,
    readonly blendMode: BlendMode,
  ) {}

  get fillsTransparency(): boolean {
    return !KEEPS_TRANSPARENCY.includes(this.blendMode);
  }

  filterColor({ alpha }: Color): Color | null {
    return this.blendMode === BlendMode.SrcIn
      ? this.color.copy({ alpha: this.color.alpha * alpha })
      : null;
  }

  filterPixels(context: CanvasRenderingContext2D): void {
    context.globalAlpha = 1;
    context.globalCompositeOperation = this.blendMode as GlobalCompositeOperation;
    context.fillStyle = this.color.toCss();
    context.fillRect(0, 0, context.canvas.width, context.canvas.height);
    context.globalCompositeOperation = BlendMode.SrcOver;
  }

  equals(other: unknown): boolean {
    return (
      other instanceof TintFilter &&
      this.color.equals(other.color) &&
      this.blendMode === other.blendMode
    );
  }
}

/** A filter that multiplies each channel by one number and adds another, in 0..1. */
function scaleAndAdd(scale: number[], add = [0, 0, 0, 0]): ColorFilter {
  return new MatrixFilter(
    scale.flatMap((factor, row) => [
      ...scale.map((_, column) => (column === row ? factor : 0)),
      add[row] * 255,
    ]),
  );
}

/** The colour filters. */
export const ColorFilter = {
  /** Blends a colour, as the source, with the drawing. By default it replaces the colours. */
  tint(color: Color, options: { blendMode?: BlendMode } = {}): ColorFilter {
    const { blendMode = BlendMode.SrcIn } = checkOptions("ColorFilter.tint", options);
    if (!(color instanceof Color)) badArgument("ColorFilter.tint", "color", color, "a Color");
    // A canvas has no operator for these three.
    if (blendMode === BlendMode.Modulate) return scaleAndAdd([...color]);
    if (blendMode === BlendMode.Dst) return scaleAndAdd([1, 1, 1, 1]);
    if (blendMode === BlendMode.Clear) return scaleAndAdd([0, 0, 0, 0]);
    return new TintFilter(color, blendMode);
  },

  /** Transforms colours by what the matrix holds now. */
  colorMatrix(colorMatrix: ColorMatrix): ColorFilter {
    if (colorMatrix?.values?.length !== 20)
      badArgument("ColorFilter.colorMatrix", "colorMatrix", colorMatrix, "a ColorMatrix");
    return new MatrixFilter([...colorMatrix.values]);
  },

  /** Multiplies red, green and blue by one colour and adds another. Alpha stays. */
  lighting(multiply: Color, add: Color): ColorFilter {
    return scaleAndAdd(
      [multiply.red, multiply.green, multiply.blue, 1],
      [add.red, add.green, add.blue, 0],
    );
  },
};
