import type { Color } from "../../../graphics/color/color.js";
import { type ColorScheme, darkColorScheme, lightColorScheme } from "./color-scheme.js";
import { type Copyable, colorsOf, copyable } from "./palette.js";

/** Material 2's baseline colours, light and dark. */
const BASELINE = {
  primary: [0x6200ee, 0xbb86fc],
  primaryVariant: [0x3700b3, 0x3700b3],
  secondary: [0x03dac6, 0x03dac6],
  secondaryVariant: [0x018786, 0x03dac6],
  background: [0xffffff, 0x121212],
  surface: [0xffffff, 0x121212],
  error: [0xb00020, 0xcf6679],
  onPrimary: [0xffffff, 0x000000],
  onSecondary: [0x000000, 0x000000],
  onBackground: [0x000000, 0xffffff],
  onSurface: [0x000000, 0xffffff],
  onError: [0xffffff, 0x000000],
} as const;

/** A colour for each of Material 2's roles. */
export type OlderColorRoles = Record<keyof typeof BASELINE, Color>;

type Roles = OlderColorRoles & { isLight: boolean };

/** The colours of a theme, under Material 2's names. */
export type Colors = Copyable<Roles>;

/** Material 2's light colours, with any roles replaced. */
export function lightColors(roles: Partial<OlderColorRoles> = {}): Colors {
  return copyable<Roles>("lightColors", { ...colorsOf(BASELINE, false), isLight: true }, roles);
}

/** Material 2's dark colours, with any roles replaced. */
export function darkColors(roles: Partial<OlderColorRoles> = {}): Colors {
  return copyable<Roles>("darkColors", { ...colorsOf(BASELINE, true), isLight: false }, roles);
}

/** The roles that both generations have. */
function sharedRoles(source: Colors | ColorScheme) {
  const { primary, secondary, background, surface, error } = source;
  const { onPrimary, onSecondary, onBackground, onSurface, onError } = source;
  return {
    ...{ primary, secondary, background, surface, error },
    ...{ onPrimary, onSecondary, onBackground, onSurface, onError },
  };
}

/** The scheme that components use in a theme that was given only the older colours. */
export function schemeFromColors(colors: Colors): ColorScheme {
  return (colors.isLight ? lightColorScheme : darkColorScheme)(sharedRoles(colors));
}

/** The older colours of a theme that was given only a scheme. */
export function colorsFromScheme(scheme: ColorScheme): Colors {
  return (scheme.background.luminance() > 0.5 ? lightColors : darkColors)({
    ...sharedRoles(scheme),
    primaryVariant: scheme.primary,
    secondaryVariant: scheme.secondary,
  });
}
