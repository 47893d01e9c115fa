import { badArgument } from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import { Color } from "../color/color.js";
import { Size } from "../geometry/rect.js";
import type { Interpolatable } from "../interpolation/interpolatable.js";
import { lerp } from "../interpolation/lerp.js";
import type { Edges } from "../render/bounds.js";

/** What a gradient or an image shows beyond its own extent. */
export const TileMode = {
  Clamp: "Clamp",
  Repeated: "Repeated",
  Mirror: "Mirror",
  Decal: "Decal",
} as const;
/** One of the `TileMode` values. */
export type TileMode = (typeof TileMode)[keyof typeof TileMode];

/** A canvas fill style. */
export type FillStyle = string | CanvasGradient | CanvasPattern;

/** A gradient or an image, fixed in the coordinates of the drawing. */
export interface Shader {
  /** @internal A fill style that is right throughout `area`. */
  toFillStyle(context: CanvasRenderingContext2D, area: Edges): FillStyle;
}

/** The base of `SolidColor` and `ShaderBrush`. */
export abstract class BrushBase {
  /** The size that the brush would like to fill, in whole or in part unspecified. */
  get intrinsicSize(): Size {
    return Size.Unspecified;
  }

  /** @internal */
  abstract resolve(size: Size): Color | Shader;
}

/** The base of every brush that paints with a shader. */
export abstract class ShaderBrushBase extends BrushBase {
  #last: { size: Size; shader: Shader } | undefined;

  /** Called again only when the size changes. */
  abstract createShader(size: Size): Shader;

  /** @internal */
  resolve(size: Size): Shader {
    if (!this.#last?.size.equals(size)) this.#last = { size, shader: this.createShader(size) };
    return this.#last.shader;
  }
}

class SolidBrush extends BrushBase implements Interpolatable {
  constructor(readonly value: Color) {
    super();
    if (!(value instanceof Color)) badArgument("SolidColor", "value", value, "a Color");
  }

  /** @internal */
  resolve(): Color {
    return this.value;
  }

  /** Mixes with another solid colour, or with null as transparent. */
  lerp(other: unknown, t: number): SolidColor | null {
    const target = other ?? new SolidBrush(Color.Transparent);
    return target instanceof SolidBrush ? new SolidBrush(lerp(this.value, target.value, t)) : null;
  }

  equals(other: unknown): boolean {
    return other instanceof SolidBrush && this.value.equals(other.value);
  }
}

/** A brush of one colour. */
export interface SolidColor extends SolidBrush {}

/** Creates a `SolidColor`. */
export const SolidColor = constructorOf(
  SolidBrush,
  (value: Color): SolidColor => new SolidBrush(value),
);

/** Returns the value if it is a colour or a brush. */
export function checkPaint<Paint extends Color | BrushBase>(call: string, paint: Paint): Paint {
  if ((paint as unknown) instanceof Color || paint instanceof BrushBase) return paint;
  return badArgument(call, "color", paint, 'a Color, such as Color("#0af"), or a Brush');
}

/** What a colour or a brush paints with in a scope of this size. */
export function resolvePaint(call: string, paint: Color | BrushBase, size: Size): Color | Shader {
  return paint instanceof BrushBase ? paint.resolve(size) : checkPaint(call, paint);
}

/** The canvas fill style of a resolved paint, right throughout `area`. */
export function fillStyleOf(
  paint: Color | Shader,
  context: CanvasRenderingContext2D,
  area: Edges,
): FillStyle {
  return "toCss" in paint ? paint.toCss() : paint.toFillStyle(context, area);
}
