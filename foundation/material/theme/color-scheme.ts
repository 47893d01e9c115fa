import { Color } from "../../../graphics/color/color.js";
import { type Copyable, colorsOf, copyable } from "./palette.js";

/** Material 3's baseline colours, light and dark. */
const BASELINE = {
  primary: [0x6750a4, 0xd0bcff],
  onPrimary: [0xffffff, 0x381e72],
  primaryContainer: [0xeaddff, 0x4f378b],
  onPrimaryContainer: [0x21005d, 0xeaddff],
  inversePrimary: [0xd0bcff, 0x6750a4],
  secondary: [0x625b71, 0xccc2dc],
  onSecondary: [0xffffff, 0x332d41],
  secondaryContainer: [0xe8def8, 0x4a4458],
  onSecondaryContainer: [0x1d192b, 0xe8def8],
  tertiary: [0x7d5260, 0xefb8c8],
  onTertiary: [0xffffff, 0x492532],
  tertiaryContainer: [0xffd8e4, 0x633b48],
  onTertiaryContainer: [0x31111d, 0xffd8e4],
  background: [0xfef7ff, 0x141218],
  onBackground: [0x1d1b20, 0xe6e0e9],
  surface: [0xfef7ff, 0x141218],
  onSurface: [0x1d1b20, 0xe6e0e9],
  surfaceVariant: [0xe7e0ec, 0x49454f],
  onSurfaceVariant: [0x49454f, 0xcac4d0],
  surfaceTint: [0x6750a4, 0xd0bcff],
  inverseSurface: [0x322f35, 0xe6e0e9],
  inverseOnSurface: [0xf5eff7, 0x322f35],
  error: [0xb3261e, 0xf2b8b5],
  onError: [0xffffff, 0x601410],
  errorContainer: [0xf9dedc, 0x8c1d18],
  onErrorContainer: [0x410e0b, 0xf9dedc],
  outline: [0x79747e, 0x938f99],
  outlineVariant: [0xcac4d0, 0x49454f],
  scrim: [0x000000, 0x000000],
  surfaceBright: [0xfef7ff, 0x3b383e],
  surfaceDim: [0xded8e1, 0x141218],
  surfaceContainerLowest: [0xffffff, 0x0f0d13],
  surfaceContainerLow: [0xf7f2fa, 0x1d1b20],
  surfaceContainer: [0xf3edf7, 0x211f26],
  surfaceContainerHigh: [0xece6f0, 0x2b2930],
  surfaceContainerHighest: [0xe6e0e9, 0x36343b],
} as const;

/** A colour for each of Material 3's roles. */
export type ColorRoles = Record<keyof typeof BASELINE, Color>;

/** The colours of a theme. */
export type ColorScheme = Copyable<ColorRoles>;

/** The baseline light scheme, with any roles replaced. */
export function lightColorScheme(roles: Partial<ColorRoles> = {}): ColorScheme {
  const changes = { surfaceTint: roles.primary, ...roles };
  return copyable("lightColorScheme", colorsOf(BASELINE, false), changes);
}

/** The baseline dark scheme, with any roles replaced. */
export function darkColorScheme(roles: Partial<ColorRoles> = {}): ColorScheme {
  const changes = { surfaceTint: roles.primary, ...roles };
  return copyable("darkColorScheme", colorsOf(BASELINE, true), changes);
}

/** Backgrounds and what is legible on each, in the order in which they are tried. */
const CONTENT_ROLES: readonly (readonly [keyof ColorRoles, keyof ColorRoles])[] = [
  ["primary", "onPrimary"],
  ["secondary", "onSecondary"],
  ["tertiary", "onTertiary"],
  ["background", "onBackground"],
  ["error", "onError"],
  ["primaryContainer", "onPrimaryContainer"],
  ["secondaryContainer", "onSecondaryContainer"],
  ["tertiaryContainer", "onTertiaryContainer"],
  ["errorContainer", "onErrorContainer"],
  ["inverseSurface", "inverseOnSurface"],
  ["surface", "onSurface"],
  ["surfaceVariant", "onSurfaceVariant"],
  ["surfaceBright", "onSurface"],
  ["surfaceDim", "onSurface"],
  ["surfaceContainerLowest", "onSurface"],
  ["surfaceContainerLow", "onSurface"],
  ["surfaceContainer", "onSurface"],
  ["surfaceContainerHigh", "onSurface"],
  ["surfaceContainerHighest", "onSurface"],
];

/** The scheme's colour for content on this background; unspecified if it has no such background. */
export function contentColorIn(scheme: ColorScheme, background: Color): Color {
  const roles = CONTENT_ROLES.find(([role]) => scheme[role].equals(background));
  return roles ? scheme[roles[1]] : Color.Unspecified;
}

/** The surface colour, tinted more the higher it lies. */
export function surfaceColorAtElevation(scheme: ColorScheme, elevation: number): Color {
  if (elevation === 0) return scheme.surface;
  const alpha = (4.5 * Math.log(elevation + 1) + 2) / 100;
  return scheme.surfaceTint.copy({ alpha }).compositeOver(scheme.surface);
}
