import { TextStyle } from "../../../ui/text/style/text-style.js";
import { FontWeight } from "../../../ui/text/style/text-values.js";
import { type Copyable, copyable } from "./palette.js";

type Metrics = readonly [size: number, lineHeight: number, spacing: number, isMedium?: boolean];

/** Material 3's type scale. */
const SCALE = {
  displayLarge: [57, 64, -0.2],
  displayMedium: [45, 52, 0],
  displaySmall: [36, 44, 0],
  headlineLarge: [32, 40, 0],
  headlineMedium: [28, 36, 0],
  headlineSmall: [24, 32, 0],
  titleLarge: [22, 28, 0],
  titleMedium: [16, 24, 0.2, true],
  titleSmall: [14, 20, 0.1, true],
  bodyLarge: [16, 24, 0.5],
  bodyMedium: [14, 20, 0.2],
  bodySmall: [12, 16, 0.4],
  labelLarge: [14, 20, 0.1, true],
  labelMedium: [12, 16, 0.5, true],
  labelSmall: [11, 16, 0.5, true],
} as const satisfies Record<string, Metrics>;

/** A style for each step of the type scale. */
export type TypeScale = Record<keyof typeof SCALE, TextStyle>;

/** The text styles of a theme. */
export type Typography = Copyable<TypeScale>;

function styleOf([fontSize, lineHeight, letterSpacing, isMedium]: Metrics): TextStyle {
  const fontWeight = isMedium ? FontWeight.Medium : FontWeight.Normal;
  return TextStyle({ fontSize, lineHeight, letterSpacing, fontWeight });
}

/** The baseline type scale, in the host's font, with any styles replaced. */
export function Typography(styles?: Partial<TypeScale>): Typography {
  const baseline = Object.entries(SCALE).map(([name, metrics]) => [name, styleOf(metrics)]);
  return copyable<TypeScale>("Typography", Object.fromEntries(baseline), styles);
}
