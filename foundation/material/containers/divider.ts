import type { Color } from "../../../graphics/color/color.js";
import {
  Modifier,
  type ModifierArgs,
  type ModifierOptions,
  readOptions,
} from "../../../ui/modifier/modifier.js";
import "../../draw/index.js";
import { Spacer } from "../../layout/index.js";
import { MaterialTheme } from "../theme/material-theme.js";

/** The options of a divider. */
export interface DividerOptions extends ModifierOptions {
  /** 1 by default. */
  thickness?: number;
  /** The theme's `outlineVariant` by default. */
  color?: Color;
}

function emitDivider(args: unknown[], size: (thickness: number) => Modifier): void {
  const {
    modifier = Modifier,
    thickness = 1,
    color = MaterialTheme.colorScheme.outlineVariant,
  } = readOptions<DividerOptions>(args);
  Spacer(modifier.andThen(size(thickness)).background(color));
}

/** A thin line across the width that it is offered. */
export function HorizontalDivider(...args: ModifierArgs<DividerOptions>): void {
  emitDivider(args, (thickness) => Modifier.fillMaxWidth().height(thickness));
}

/** A thin line down the height that it is offered. */
export function VerticalDivider(...args: ModifierArgs<DividerOptions>): void {
  emitDivider(args, (thickness) => Modifier.fillMaxHeight().width(thickness));
}
