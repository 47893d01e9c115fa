import type { Shape } from "../../../graphics/shape/shape.js";
import { type Content, composable } from "../../../runtime/composition/composable.js";
import {
  type ContentArgs,
  type ModifierOptions,
  readContent,
} from "../../../ui/modifier/modifier.js";
import { Role } from "../../../ui/semantics/semantics-properties.js";
import type { BorderStroke } from "../../draw/border.js";
import { Column } from "../../layout/row-column.js";
import { type MaterialControlOptions, rememberSource } from "../interaction/control.js";
import { contentColorFor, MaterialTheme } from "../theme/material-theme.js";
import { copyable } from "../theme/palette.js";
import {
  animatedElevation,
  type ContainerColorRoles,
  type ContainerColors,
  type ContainerElevation,
  elevationOf,
  surfaceColors,
} from "./container-colors.js";
import { emitSurface, readClickable, type SurfaceConfig } from "./surface.js";

/** The options of `Card`. */
export interface CardOptions extends ModifierOptions {
  shape?: Shape;
  colors?: ContainerColors;
  elevation?: ContainerElevation;
  border?: BorderStroke | null;
}

/** The default look of a `Card`. Its members are read in composition. */
export const CardDefaults = {
  get shape(): Shape {
    return MaterialTheme.shapes.medium;
  },
  /** The theme's card colours, with any replaced. The content colour follows the container's. */
  cardColors(colors: Partial<ContainerColorRoles> = {}): ContainerColors {
    const { surfaceContainerHighest, surfaceVariant } = MaterialTheme.colorScheme;
    const contentColor =
      colors.contentColor ?? contentColorFor(colors.containerColor ?? surfaceContainerHighest);
    const defaults = {
      containerColor: surfaceContainerHighest,
      contentColor,
      disabledContainerColor: surfaceVariant
        .copy({ alpha: 0.38 })
        .compositeOver(surfaceContainerHighest),
      disabledContentColor: contentColor.copy({ alpha: 0.38 }),
    };
    return copyable("CardDefaults.cardColors", defaults, colors);
  },
  /** No shadow at rest, unless `defaultElevation` says otherwise. */
  cardElevation: (heights?: Partial<ContainerElevation>): ContainerElevation =>
    elevationOf(heights),
};

const CardScope = composable(
  { name: "Card" },
  (options: CardOptions & SurfaceConfig, content: Content) => {
    const {
      shape = CardDefaults.shape,
      colors = CardDefaults.cardColors(),
      enabled = true,
    } = options;
    const { modifier, border, onClick, elevation = CardDefaults.cardElevation() } = options;
    const config: SurfaceConfig = { modifier, shape, border, ...surfaceColors(colors, enabled) };
    if (onClick) {
      const interactionSource = rememberSource(options);
      Object.assign(config, { onClick, enabled, interactionSource, role: Role.Button });
      config.shadowElevation = animatedElevation(elevation, enabled, interactionSource);
    } else {
      config.shadowElevation = elevation.defaultElevation;
    }
    emitSurface(config, () => Column(content));
  },
);

/** A filled card whose content is a column. With `onClick` it is a control. */
export function Card(...args: ContentArgs<CardOptions, Content>): void;
export function Card(
  onClick: () => unknown,
  ...args: ContentArgs<CardOptions & MaterialControlOptions, Content>
): void;
export function Card(...args: unknown[]): void {
  CardScope(readClickable<CardOptions>(args), readContent<Content>("Card", args));
}
