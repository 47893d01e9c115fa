import { Color } from "../../../graphics/color/color.js";
import { Offset } from "../../../graphics/geometry/offset.js";
import { checkFinite, checkNonNegative, checkRange } from "../../../runtime/support/checks.js";
import { areFieldsEqual } from "../../../runtime/support/equality.js";

/** Gives an object literal equality by its fields. */
export function withEquality<Fields extends object>(fields: Fields): Readonly<Fields> {
  return Object.defineProperty(fields, "equals", {
    value: (other: unknown) =>
      typeof other === "object" && other !== null && areFieldsEqual(fields, other),
  });
}

/** A length in CSS pixels, or `em(…)`. */
export type TextUnit = number | { readonly em: number };

/** A multiple of the font size. For a font size, it multiplies the size around it. */
export function em(value: number): TextUnit {
  return withEquality({ em: checkFinite("em", "value", value) });
}

/** How heavy glyphs are, from 1 to 1000. */
export type FontWeight = number;

/** Checks a weight, and names the usual ones. */
export const FontWeight = /* @__PURE__ */ Object.assign(
  (weight: number): FontWeight => checkRange("FontWeight", "weight", weight, 1, 1000),
  {
    Thin: 100,
    ExtraLight: 200,
    Light: 300,
    Normal: 400,
    Medium: 500,
    SemiBold: 600,
    Bold: 700,
    ExtraBold: 800,
    Black: 900,
    W100: 100,
    W200: 200,
    W300: 300,
    W400: 400,
    W500: 500,
    W600: 600,
    W700: 700,
    W800: 800,
    W900: 900,
  } as const,
);

/** Upright or italic. */
export const FontStyle = { Normal: "Normal", Italic: "Italic" } as const;
/** One of the `FontStyle` values. */
export type FontStyle = (typeof FontStyle)[keyof typeof FontStyle];

/** Font names, in order of preference. */
export interface FontFamily {
  readonly names: readonly string[];
}

function createFontFamily(...names: string[]): FontFamily {
  const equals = (other: unknown) =>
    JSON.stringify((other as FontFamily)?.names) === JSON.stringify(names);
  return { names, equals } as FontFamily;
}

/** Names fonts that the page or the system has. `Default` is the host's CSS font. */
export const FontFamily = /* @__PURE__ */ (() =>
  Object.assign(createFontFamily, {
    Default: createFontFamily(),
    SansSerif: createFontFamily("sans-serif"),
    Serif: createFontFamily("serif"),
    Monospace: createFontFamily("monospace"),
    Cursive: createFontFamily("cursive"),
  }))();

/** Where lines lie in a wider box. */
export const TextAlign = {
  Left: "Left",
  Right: "Right",
  Center: "Center",
  Justify: "Justify",
  Start: "Start",
  End: "End",
} as const;
/** One of the `TextAlign` values. */
export type TextAlign = (typeof TextAlign)[keyof typeof TextAlign];

/** The base direction of paragraphs. The `Content` ones take it from the first letter. */
export const TextDirection = {
  Ltr: "Ltr",
  Rtl: "Rtl",
  Content: "Content",
  ContentOrLtr: "ContentOrLtr",
  ContentOrRtl: "ContentOrRtl",
} as const;
/** One of the `TextDirection` values. */
export type TextDirection = (typeof TextDirection)[keyof typeof TextDirection];

/** What becomes of text that does not fit. */
export const TextOverflow = { Clip: "Clip", Ellipsis: "Ellipsis", Visible: "Visible" } as const;
/** One of the `TextOverflow` values. */
export type TextOverflow = (typeof TextOverflow)[keyof typeof TextOverflow];

/** A set of lines drawn with the text. */
export type TextDecoration = number;
/** The decorations, and `combine` for several at once. */
export const TextDecoration = {
  None: 0,
  Underline: 1,
  LineThrough: 2,
  combine: (decorations: readonly TextDecoration[]): TextDecoration =>
    decorations.reduce((all, one) => all | one, 0),
} as const;

/** How far a span is raised, as a multiple of its ascent. */
export type BaselineShift = number;
/** Checks a shift, and names the usual ones. */
export const BaselineShift = /* @__PURE__ */ Object.assign(
  (multiplier: number): BaselineShift => checkFinite("BaselineShift", "multiplier", multiplier),
  { Superscript: 0.5, Subscript: -0.5, None: 0 } as const,
);

/** A shadow behind glyphs. */
export interface Shadow {
  readonly color: Color;
  readonly offset: Offset;
  readonly blurRadius: number;
}

/** Creates a `Shadow`: black, sharp and not offset by default. */
export function Shadow({
  color = Color.Black,
  offset = Offset.Zero,
  blurRadius = 0,
}: Partial<Shadow> = {}): Shadow {
  return withEquality({
    color,
    offset,
    blurRadius: checkNonNegative("Shadow", "blurRadius", blurRadius),
  });
}
