import {
  animateColorAsState,
  animateFloatAsState,
} from "../../../animation/animatable/animate-as-state.js";
import { tween } from "../../../animation/specs/tween.js";
import { Color } from "../../../graphics/color/color.js";
import { Offset } from "../../../graphics/geometry/offset.js";
import { CircleShape } from "../../../graphics/shape/corner-shape.js";
import { composable } from "../../../runtime/composition/composable.js";
import { badArgument, checkFunction } from "../../../runtime/support/checks.js";
import { Alignment } from "../../../ui/layout/alignment.js";
import { Modifier, type ModifierArgs, readOptions } from "../../../ui/modifier/modifier.js";
import { Role } from "../../../ui/semantics/semantics-properties.js";
import "../../draw/index.js";
import "../../gestures/index.js";
import { collectIsPressedAsState } from "../../interaction/index.js";
import { Box, Spacer } from "../../layout/index.js";
import {
  type MaterialControlOptions,
  minimumInteractiveSize,
  rememberSource,
} from "../interaction/control.js";
import { ripple } from "../interaction/ripple.js";
import { disabledColor, MaterialTheme } from "../theme/material-theme.js";
import { type Copyable, copyable } from "../theme/palette.js";

type Part = "ThumbColor" | "TrackColor" | "BorderColor";
type Position = "checked" | "unchecked" | "disabledChecked" | "disabledUnchecked";

/** The colour of each part of a switch in each state. */
export type SwitchColorRoles = Record<`${Position}${Part}`, Color>;

/** The options of `Switch`. */
export interface SwitchOptions extends MaterialControlOptions {
  colors?: Copyable<SwitchColorRoles>;
}

/** The default look of a `Switch`. */
export const SwitchDefaults = {
  /** The theme's colours, with any replaced. It is read in composition. */
  colors(colors?: Partial<SwitchColorRoles>): Copyable<SwitchColorRoles> {
    const scheme = MaterialTheme.colorScheme;
    const defaults = {
      checkedThumbColor: scheme.onPrimary,
      checkedTrackColor: scheme.primary,
      checkedBorderColor: Color.Transparent,
      uncheckedThumbColor: scheme.outline,
      uncheckedTrackColor: scheme.surfaceContainerHighest,
      uncheckedBorderColor: scheme.outline,
      disabledCheckedThumbColor: scheme.surface,
      disabledCheckedTrackColor: disabledColor(0.12),
      disabledCheckedBorderColor: Color.Transparent,
      disabledUncheckedThumbColor: disabledColor(),
      disabledUncheckedTrackColor: scheme.surfaceContainerHighest.copy({ alpha: 0.12 }),
      disabledUncheckedBorderColor: disabledColor(0.12),
    };
    return copyable("SwitchDefaults.colors", defaults, colors);
  },
};

const WIDTH = 52;
const HEIGHT = 32;
const MOTION_MILLIS = 100;

function positionOf(checked: boolean, enabled: boolean): Position {
  if (enabled) return checked ? "checked" : "unchecked";
  return checked ? "disabledChecked" : "disabledUnchecked";
}

type OnChange = ((checked: boolean) => unknown) | null;

const SwitchScope = composable(
  { name: "Switch" },
  (checked: boolean, onChange: OnChange, options: SwitchOptions) => {
    const { modifier = Modifier, enabled = true, colors = SwitchDefaults.colors() } = options;
    const interactionSource = rememberSource(options);
    const colorOf = (part: Part) =>
      animateColorAsState(colors[`${positionOf(checked, enabled)}${part}`], tween(MOTION_MILLIS));
    const thumbColor = colorOf("ThumbColor");
    const restingRadius = checked ? 12 : 8;
    const isPressed = collectIsPressedAsState(interactionSource).value;
    const radius = animateFloatAsState(isPressed ? 14 : restingRadius, tween(MOTION_MILLIS));
    const shift = animateFloatAsState(checked ? WIDTH - HEIGHT : 0, tween(MOTION_MILLIS));

    const control = { enabled, interactionSource, role: Role.Switch, indication: null };
    const track = (
      onChange
        ? modifier.andThen(minimumInteractiveSize).toggleable(checked, control, onChange)
        : modifier
    )
      .wrapContentSize(Alignment.Center)
      .requiredSize(WIDTH, HEIGHT)
      .background(colorOf("TrackColor").value, CircleShape)
      .border(2, colorOf("BorderColor").value, CircleShape);
    Box(track, () =>
      Spacer(
        Modifier.offset(() => Offset(shift.value, 0))
          .size(HEIGHT)
          .indication(interactionSource, ripple({ bounded: false, radius: 20 }))
          .drawBehind((d) => d.drawCircle(thumbColor.value, { radius: radius.value })),
      ),
    );
  },
);

/**
 * A switch that shows `checked` and asks for the other value. With a null handler it is only a
 * picture, for a row that is `toggleable` itself.
 */
export function Switch(
  checked: boolean,
  onCheckedChange: OnChange,
  ...args: ModifierArgs<SwitchOptions>
): void {
  if (typeof checked !== "boolean") badArgument("Switch", "checked", checked, "true or false");
  if (onCheckedChange !== null) checkFunction("Switch", "onCheckedChange", onCheckedChange);
  SwitchScope(checked, onCheckedChange, readOptions(args));
}
