import type { Color } from "../../../graphics/color/color.js";
import { type Content, composable } from "../../../runtime/composition/composable.js";
import {
  CompositionLocalProvider,
  compositionLocalOf,
} from "../../../runtime/composition/composition-local.js";
import { optionsAt, type WithOptions } from "../../../runtime/support/arguments.js";
import { badArgument } from "../../../runtime/support/checks.js";
import { readContent } from "../../../ui/modifier/modifier.js";
import { LocalIndication } from "../../interaction/indication.js";
import { ripple } from "../interaction/ripple.js";
import { LocalContentColor, ProvideTextStyle } from "../text.js";
import { type ColorScheme, contentColorIn, lightColorScheme } from "./color-scheme.js";
import { type Colors, colorsFromScheme, schemeFromColors } from "./colors.js";
import { Shapes } from "./shapes.js";
import { Typography } from "./typography.js";

const CALL = "MaterialTheme";

const LocalColorScheme = compositionLocalOf(() => lightColorScheme());
const LocalColors = compositionLocalOf<Colors | null>(() => null);
const LocalTypography = compositionLocalOf(() => Typography());
const LocalShapes = compositionLocalOf(() => Shapes());

/** The parts of a theme. Whatever is left out comes from the theme around it. */
export interface MaterialThemeOptions {
  colorScheme?: ColorScheme;
  /** Material 2's colours. Either set of colours follows the other if only one is given. */
  colors?: Colors;
  typography?: Typography;
  shapes?: Shapes;
}

const Theme = composable({ name: CALL }, (options: MaterialThemeOptions, content: Content) => {
  const { colors, typography = LocalTypography.current, shapes = LocalShapes.current } = options;
  const scheme = options.colorScheme ?? (colors && schemeFromColors(colors));
  if (scheme && !scheme.surfaceTint) {
    badArgument(CALL, "colorScheme", scheme, "lightColorScheme({ … }) or darkColorScheme({ … })");
  }
  if (!typography?.bodyLarge) badArgument(CALL, "typography", typography, "Typography({ … })");
  if (!shapes?.medium) badArgument(CALL, "shapes", shapes, "Shapes({ … })");
  CompositionLocalProvider(
    LocalColorScheme.provides(scheme ?? LocalColorScheme.current),
    LocalColors.provides(colors ?? (scheme ? null : LocalColors.current)),
    LocalTypography.provides(typography),
    LocalShapes.provides(shapes),
    LocalIndication.provides(ripple()),
    () => ProvideTextStyle(typography.bodyLarge, content),
  );
});

/** Gives its content a theme, and tells a composable which theme it is in. */
export interface MaterialTheme extends Readonly<Required<MaterialThemeOptions>> {
  (...args: WithOptions<MaterialThemeOptions, Content>): void;
}

/** Provides colours, type and shapes, and makes the ripple the indication of clickables. */
export const MaterialTheme = /* @__PURE__ */ Object.defineProperties(
  (...args: unknown[]) => Theme(optionsAt(args), readContent<Content>(CALL, args)),
  {
    colorScheme: { get: () => LocalColorScheme.current },
    colors: { get: () => LocalColors.current ?? colorsFromScheme(LocalColorScheme.current) },
    typography: { get: () => LocalTypography.current },
    shapes: { get: () => LocalShapes.current },
  },
) as unknown as MaterialTheme;

/** The theme's colour for content on this background, or else `LocalContentColor`. */
export function contentColorFor(backgroundColor: Color): Color {
  return contentColorIn(MaterialTheme.colorScheme, backgroundColor).takeOrElse(
    () => LocalContentColor.current,
  );
}

/** The colour of disabled content, or at a lower alpha of a disabled container. */
export function disabledColor(alpha = 0.38): Color {
  return MaterialTheme.colorScheme.onSurface.copy({ alpha });
}
