import type { Color } from "../../../graphics/color/color.js";
import { LayoutDirection } from "../../../graphics/unit/density.js";
import { composable } from "../../../runtime/composition/composable.js";
import { remember, rememberUpdatedState } from "../../../runtime/composition/remember.js";
import {
  badArgument,
  checkFunction,
  checkInteger,
  checkNumber,
} from "../../../runtime/support/checks.js";
import { clamp } from "../../../runtime/support/math.js";
import { LocalLayoutDirection } from "../../../ui/layout/locals.js";
import { Modifier, type ModifierArgs, readOptions } from "../../../ui/modifier/modifier.js";
import { ProgressBarRangeInfo } from "../../../ui/semantics/semantics-properties.js";
import { Canvas } from "../../draw/index.js";
import "../../focus/index.js";
import "../../gestures/index.js";
import { collectIsDraggedAsState } from "../../interaction/index.js";
import "../../layout/index.js";
import { type MaterialControlOptions, rememberSource } from "../interaction/control.js";
import { disabledColor, MaterialTheme } from "../theme/material-theme.js";
import { type Copyable, copyable } from "../theme/palette.js";
import { fractionOf, SliderInput } from "./slider-input.js";
import { drawSlider } from "./slider-track.js";

const CALL = "Slider";

/** The colours of a slider's parts, enabled and disabled. */
export type SliderColorRoles = Record<
  | "thumbColor"
  | "activeTrackColor"
  | "inactiveTrackColor"
  | "disabledThumbColor"
  | "disabledActiveTrackColor"
  | "disabledInactiveTrackColor",
  Color
>;

/** The options of `Slider`. */
export interface SliderOptions extends MaterialControlOptions {
  /** `[0, 1]` by default. */
  valueRange?: readonly [start: number, endInclusive: number];
  /** The number of stops between the ends. With 0, any value can be chosen. */
  steps?: number;
  /** Called when a drag, tap or key press is over. */
  onValueChangeFinished?: (() => unknown) | null;
  colors?: Copyable<SliderColorRoles>;
}

/** The default look of a `Slider`. */
export const SliderDefaults = {
  /** The theme's colours, with any replaced. It is read in composition. */
  colors(colors?: Partial<SliderColorRoles>): Copyable<SliderColorRoles> {
    const { primary, secondaryContainer } = MaterialTheme.colorScheme;
    const defaults = {
      thumbColor: primary,
      activeTrackColor: primary,
      inactiveTrackColor: secondaryContainer,
      disabledThumbColor: disabledColor(),
      disabledActiveTrackColor: disabledColor(),
      disabledInactiveTrackColor: disabledColor(0.12),
    };
    return copyable("SliderDefaults.colors", defaults, colors);
  },
};

const SliderScope = composable(
  { name: CALL },
  (value: number, onValueChange: (value: number) => unknown, options: SliderOptions) => {
    const { modifier = Modifier, enabled = true, colors = SliderDefaults.colors() } = options;
    const { valueRange: range = [0, 1], steps = 0, onValueChangeFinished } = options;
    if (!(range.every?.(Number.isFinite) && range[0] <= range[1])) {
      badArgument(CALL, "valueRange", String(range), "[start, end], finite and in that order");
    }
    checkInteger(CALL, "steps", steps, 0);
    const interactionSource = rememberSource(options);
    const isRtl = LocalLayoutDirection.current === LayoutDirection.Rtl;
    const model = {
      value,
      range,
      steps,
      isRtl,
      onValueChange,
      onValueChangeFinished,
      interactionSource,
    };
    const latest = rememberUpdatedState(model);
    const input = remember(() => new SliderInput(latest));
    const isHeld = collectIsDraggedAsState(interactionSource);

    const described = modifier.semantics((semantics) => {
      const current = clamp(value, range[0], range[1]);
      semantics.progressBarRangeInfo = ProgressBarRangeInfo(current, range, { steps });
      semantics.setProgress((target) => enabled && input.setOnce(target));
      if (!enabled) semantics.disabled();
    });
    const chain = enabled
      ? described
          .andThen(input.modifier)
          .focusable({ interactionSource })
          .hoverable(interactionSource)
      : described;
    Canvas(chain.fillMaxWidth().height(48), (scope) =>
      drawSlider(scope, {
        fraction: fractionOf(model, value),
        steps,
        isHeld: isHeld.value,
        thumb: enabled ? colors.thumbColor : colors.disabledThumbColor,
        active: enabled ? colors.activeTrackColor : colors.disabledActiveTrackColor,
        inactive: enabled ? colors.inactiveTrackColor : colors.disabledInactiveTrackColor,
      }),
    );
  },
);

/**
 * A slider that shows `value` and asks for others, by drag, tap or keys. It fills the width that
 * it is offered. Name it with a `contentDescription` in its modifier's semantics.
 */
export function Slider(
  value: number,
  onValueChange: (value: number) => unknown,
  ...args: ModifierArgs<SliderOptions>
): void {
  checkNumber(CALL, "value", value);
  SliderScope(value, checkFunction(CALL, "onValueChange", onValueChange), readOptions(args));
}
