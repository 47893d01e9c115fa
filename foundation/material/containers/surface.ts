import type { Color } from "../../../graphics/color/color.js";
import { RectangleShape, type Shape } from "../../../graphics/shape/shape.js";
import { type Content, composable } from "../../../runtime/composition/composable.js";
import {
  CompositionLocalProvider,
  compositionLocalOf,
} from "../../../runtime/composition/composition-local.js";
import {
  type ContentArgs,
  Modifier,
  type ModifierOptions,
  readContent,
  readOptions,
} from "../../../ui/modifier/modifier.js";
import type { Role } from "../../../ui/semantics/semantics-properties.js";
import type { BorderStroke } from "../../draw/border.js";
import "../../draw/index.js";
import "../../gestures/index.js";
import { Box } from "../../layout/index.js";
import { type MaterialControlOptions, minimumInteractiveSize } from "../interaction/control.js";
import { ripple } from "../interaction/ripple.js";
import { LocalContentColor } from "../text.js";
import { surfaceColorAtElevation } from "../theme/color-scheme.js";
import { contentColorFor, MaterialTheme } from "../theme/material-theme.js";

/** The options of `Surface`. */
export interface SurfaceOptions extends ModifierOptions {
  shape?: Shape;
  /** The theme's `surface` by default. */
  color?: Color;
  /** `LocalContentColor` inside; by default what the theme pairs with `color`. */
  contentColor?: Color;
  /** Tints the theme's surface colour. It adds to that of the surfaces around it. */
  tonalElevation?: number;
  shadowElevation?: number;
  border?: BorderStroke | null;
}

/** What the components that are built on a surface pass to it. */
export interface SurfaceConfig extends SurfaceOptions, MaterialControlOptions {
  onClick?: () => unknown;
  role?: Role;
}

const LocalTonalElevation = compositionLocalOf(() => 0);

/** Takes part in hit testing, so that what lies under the surface is not hit. */
function blockPointers(): void {}

/** Emits a surface. It runs in its caller's scope. */
export function emitSurface(config: SurfaceConfig, content: Content): void {
  const scheme = MaterialTheme.colorScheme;
  const { modifier = Modifier, shape = RectangleShape, color = scheme.surface } = config;
  const { onClick, border, enabled, interactionSource, role, shadowElevation = 0 } = config;
  const elevation = LocalTonalElevation.current + (config.tonalElevation ?? 0);
  const fill = color.equals(scheme.surface) ? surfaceColorAtElevation(scheme, elevation) : color;

  let chain = onClick ? modifier.andThen(minimumInteractiveSize) : modifier;
  chain = chain.shadow(shadowElevation, { shape, clip: false });
  if (border) chain = chain.border(border, shape);
  chain = chain.background(fill, shape).clip(shape);
  chain = onClick
    ? chain.clickable({ enabled, interactionSource, role, indication: ripple() }, onClick)
    : chain.pointerInput(blockPointers);

  CompositionLocalProvider(
    LocalContentColor.provides(config.contentColor ?? contentColorFor(color)),
    LocalTonalElevation.provides(elevation),
    () => Box({ modifier: chain, propagateMinConstraints: true }, content),
  );
}

/** Reads `(onClick?, modifier?, options?, content)`. */
export function readClickable<Options extends ModifierOptions>(
  args: unknown[],
): Partial<Options> & Pick<SurfaceConfig, "onClick"> {
  if (args.length < 2 || typeof args[0] !== "function") return readOptions<Options>(args);
  return { ...readOptions<Options>(args.slice(1)), onClick: args[0] as () => unknown };
}

const SurfaceScope = composable({ name: "Surface" }, emitSurface);

/** A coloured, shaped sheet that clips its content and sets its colour. With `onClick` it is a control. */
export function Surface(...args: ContentArgs<SurfaceOptions, Content>): void;
export function Surface(
  onClick: () => unknown,
  ...args: ContentArgs<SurfaceOptions & MaterialControlOptions, Content>
): void;
export function Surface(...args: unknown[]): void {
  SurfaceScope(readClickable<SurfaceConfig>(args), readContent<Content>("Surface", args));
}
