import { animateDpAsState } from "../../../animation/animatable/animate-as-state.js";
import { tween } from "../../../animation/specs/tween.js";
import type { Color } from "../../../graphics/color/color.js";
import type { InteractionSource } from "../../interaction/interaction-source.js";
import {
  collectIsFocusedAsState,
  collectIsHoveredAsState,
  collectIsPressedAsState,
} from "../../interaction/interaction-states.js";
import type { Copyable } from "../theme/palette.js";

/** The colours of a card or button and of its content, enabled and disabled. */
export type ContainerColorRoles = Record<
  "containerColor" | "contentColor" | "disabledContainerColor" | "disabledContentColor",
  Color
>;

/** A set of `ContainerColorRoles`. */
export type ContainerColors = Copyable<ContainerColorRoles>;

/** The height of a card's or button's shadow in each state. */
export interface ContainerElevation {
  readonly defaultElevation: number;
  readonly pressedElevation: number;
  readonly focusedElevation: number;
  readonly hoveredElevation: number;
  readonly disabledElevation: number;
}

/** Fills in the heights that are left out: each is the default one, and hovering adds 1. */
export function elevationOf(heights: Partial<ContainerElevation> = {}): ContainerElevation {
  const { defaultElevation = 0 } = heights;
  return {
    defaultElevation,
    pressedElevation: heights.pressedElevation ?? defaultElevation,
    focusedElevation: heights.focusedElevation ?? defaultElevation,
    hoveredElevation: heights.hoveredElevation ?? defaultElevation + 1,
    disabledElevation: heights.disabledElevation ?? 0,
  };
}

/** The colours that apply, under the names that a surface takes. */
export function surfaceColors(colors: ContainerColors, enabled: boolean) {
  return enabled
    ? { color: colors.containerColor, contentColor: colors.contentColor }
    : { color: colors.disabledContainerColor, contentColor: colors.disabledContentColor };
}

/** The height that applies, moving smoothly from one state's to the next. */
export function animatedElevation(
  heights: ContainerElevation,
  enabled: boolean,
  source: InteractionSource,
): number {
  const isPressed = collectIsPressedAsState(source).value;
  const isHovered = collectIsHoveredAsState(source).value;
  const isFocused = collectIsFocusedAsState(source).value;
  let target = heights.defaultElevation;
  if (!enabled) target = heights.disabledElevation;
  else if (isPressed) target = heights.pressedElevation;
  else if (isHovered) target = heights.hoveredElevation;
  else if (isFocused) target = heights.focusedElevation;
  return animateDpAsState(target, tween(120)).value;
}
