import type { HostStyle } from "../../host/host-style.js";
import { type Font, fontFor } from "../font/font.js";
import { fontsVersion } from "../font/fonts-version.js";
import type { TextStyle } from "./text-style.js";
import { FontStyle, type TextUnit } from "./text-values.js";

const DEFAULT_FONT_SIZE = 14;
const GENERIC_FAMILY = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui|ui-[a-z-]+)$/;

/** A style with its font found and its lengths in pixels. */
export interface ResolvedStyle {
  readonly style: TextStyle;
  readonly host: HostStyle;
  readonly font: Font;
  /** 0 when lines are as tall as their fonts. */
  readonly lineHeight: number;
  /** How far the baseline is raised. */
  readonly shift: number;
}

/** The length in pixels. */
export function toPixels(unit: TextUnit, fontSize = DEFAULT_FONT_SIZE): number {
  return typeof unit === "number" ? unit : unit.em * fontSize;
}

/** A font's name as a CSS string, so that nothing in it is read as CSS. */
function quote(name: string): string {
  return GENERIC_FAMILY.test(name) ? name : `"${name.replace(/["\\\p{Cc}]/gu, "")}"`;
}

const resolved = /* @__PURE__ */ new WeakMap<TextStyle, ResolvedStyle>();

/** Resolves a style against the host's, and keeps the result for as long as it holds. */
export function resolveStyle(style: TextStyle, host: HostStyle): ResolvedStyle {
  const known = resolved.get(style);
  if (known?.host === host && known.font.version === fontsVersion.peek()) return known;

  const { fontFamily } = style;
  const names = typeof fontFamily === "string" ? [fontFamily] : (fontFamily?.names ?? []);
  const family = [...names.map(quote), host.fontFamily].join(", ");
  const size = toPixels(style.fontSize ?? DEFAULT_FONT_SIZE);
  const face = `${style.fontStyle === FontStyle.Italic ? "italic " : ""}${style.fontWeight ?? 400}`;
  const font = fontFor(face, size, family, toPixels(style.letterSpacing ?? 0, size));
  const result = {
    style,
    host,
    font,
    lineHeight: toPixels(style.lineHeight ?? 0, size),
    shift: (style.baselineShift ?? 0) * font.ascent,
  };
  resolved.set(style, result);
  return result;
}
