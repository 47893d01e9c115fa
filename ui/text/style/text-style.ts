import { Color } from "../../../graphics/color/color.js";
import { BrushBase } from "../../../graphics/paint/brush.js";
import type { DrawStyle } from "../../../graphics/paint/draw-style.js";
import type { Brush } from "../../../graphics/paint/gradients.js";
import { badArgument, checkFinite, checkRange } from "../../../runtime/support/checks.js";
import { constructorOf } from "../../../runtime/support/constructor.js";
import { areFieldsEqual } from "../../../runtime/support/equality.js";
import type {
  BaselineShift,
  FontFamily,
  FontStyle,
  FontWeight,
  Shadow,
  TextAlign,
  TextDecoration,
  TextDirection,
  TextUnit,
} from "./text-values.js";

/** How a range of text looks. Whatever is left out comes from the text around it. */
export interface SpanStyleOptions {
  color?: Color;
  /** Paints the glyphs in place of a colour. It spans the whole text. */
  brush?: Brush | null;
  alpha?: number;
  /** 14 where nothing sets it. */
  fontSize?: TextUnit;
  fontWeight?: FontWeight | null;
  fontStyle?: FontStyle | null;
  /** A string is one font's name. */
  fontFamily?: FontFamily | string | null;
  letterSpacing?: TextUnit;
  baselineShift?: BaselineShift | null;
  background?: Color;
  textDecoration?: TextDecoration | null;
  shadow?: Shadow | null;
  drawStyle?: DrawStyle | null;
}

/** How a whole text looks. */
export interface TextStyleOptions extends SpanStyleOptions {
  textAlign?: TextAlign | null;
  /** The layout direction by default. */
  textDirection?: TextDirection | null;
  /** The height of every line. By default, lines are as tall as their fonts. */
  lineHeight?: TextUnit;
}

const FIELDS = [
  "color",
  "brush",
  "alpha",
  "fontSize",
  "fontWeight",
  "fontStyle",
  "fontFamily",
  "letterSpacing",
  "baselineShift",
  "background",
  "textDecoration",
  "shadow",
  "drawStyle",
  "textAlign",
  "textDirection",
  "lineHeight",
] as const;
const MAX_FONT_SIZE = 10_000;
const REMEMBERED_MERGES = 8;

/** An immutable text style. */
export interface TextStyle extends Readonly<TextStyleOptions> {
  readonly color: Color;
  /** This style with what the other sets. */
  merge(other?: TextStyleOptions | null): TextStyle;
  plus(other: TextStyleOptions): TextStyle;
  copy(changes?: TextStyleOptions): TextStyle;
  toSpanStyle(): SpanStyle;
  equals(other: unknown): boolean;
}

/** The style of a range in an `AnnotatedString`. */
export type SpanStyle = Omit<TextStyle, "textAlign" | "textDirection" | "lineHeight">;

/** The fields that the options really set. */
function givenFields(options: TextStyleOptions): TextStyleOptions {
  const given: Record<string, unknown> = {};
  for (const name of FIELDS) {
    const value = options[name];
    if (value != null && !(value as Color).isUnspecified) given[name] = value;
  }
  return given;
}

function check(style: TextStyleOptions): void {
  const amount = (unit: TextUnit = 0) => (typeof unit === "object" ? unit.em : unit);
  checkRange("TextStyle", "fontSize", amount(style.fontSize), 0, MAX_FONT_SIZE);
  checkRange("TextStyle", "lineHeight", amount(style.lineHeight), 0, MAX_FONT_SIZE);
  checkRange("TextStyle", "fontWeight", style.fontWeight ?? 400, 1, 1000);
  checkFinite("TextStyle", "letterSpacing", amount(style.letterSpacing));
  if (style.brush && !(style.brush instanceof BrushBase))
    badArgument("TextStyle", "brush", style.brush, "a Brush, or give a Color as the color");
  for (const name of ["color", "background"] as const) {
    if (style[name] && !style[name].toCss) badArgument("TextStyle", name, style[name], "a Color");
  }
}

class StyleValue implements TextStyle {
  color = Color.Unspecified;
  /** Labels ask for the same few merges again and again, and equal results share their fonts. */
  readonly #merges: { given: TextStyleOptions; result: TextStyle }[] = [];

  constructor(fields: TextStyleOptions) {
    check(fields);
    Object.assign(this, fields);
  }

  merge(other?: TextStyleOptions | null): TextStyle {
    if (!other) return this;
    const given = givenFields(other);
    for (const known of this.#merges) {
      if (areFieldsEqual(known.given, given)) return known.result;
    }
    const fields = { ...givenFields(this), ...given };
    if (given.color && !given.brush) fields.brush = undefined;
    const result = new StyleValue(fields);
    if (this.#merges.unshift({ given, result }) > REMEMBERED_MERGES) this.#merges.pop();
    return result;
  }

  plus(other: TextStyleOptions): TextStyle {
    return this.merge(other);
  }

  copy(changes: TextStyleOptions = {}): TextStyle {
    return createStyle({ ...this, ...(changes.color && { brush: null }), ...changes });
  }

  toSpanStyle(): SpanStyle {
    return this.copy({ textAlign: null, textDirection: null, lineHeight: undefined });
  }

  equals(other: unknown): boolean {
    return other === this || (other instanceof StyleValue && areFieldsEqual(this, other));
  }
}

function createStyle(options: TextStyleOptions = {}): TextStyle {
  return new StyleValue(givenFields(options));
}

/** Creates a `TextStyle`. Font family and colour default to the host's CSS. */
export const TextStyle = /* @__PURE__ */ constructorOf(StyleValue, createStyle, {
  Default: /* @__PURE__ */ createStyle(),
});

/** Creates a `SpanStyle`. */
export function SpanStyle(options?: SpanStyleOptions): SpanStyle {
  return createStyle(options);
}
