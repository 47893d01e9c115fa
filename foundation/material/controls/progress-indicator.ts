import { CubicBezierEasing, LinearEasing } from "../../../animation/specs/easing.js";
import { infiniteRepeatable } from "../../../animation/specs/repeatable.js";
import { tween } from "../../../animation/specs/tween.js";
import { rememberInfiniteTransition } from "../../../animation/transition/infinite-transition.js";
import { Color } from "../../../graphics/color/color.js";
import type { DrawScope } from "../../../graphics/draw/draw-scope.js";
import { Offset } from "../../../graphics/geometry/offset.js";
import { Size } from "../../../graphics/geometry/rect.js";
import { Stroke, StrokeCap } from "../../../graphics/paint/draw-style.js";
import { composable } from "../../../runtime/composition/composable.js";
import { checkNonNegative } from "../../../runtime/support/checks.js";
import { clamp } from "../../../runtime/support/math.js";
import {
  Modifier,
  type ModifierArgs,
  type ModifierOptions,
  readOptions,
} from "../../../ui/modifier/modifier.js";
import { ProgressBarRangeInfo } from "../../../ui/semantics/semantics-properties.js";
import { Canvas } from "../../draw/index.js";
import "../../layout/index.js";
import { MaterialTheme } from "../theme/material-theme.js";

const CALL = "CircularProgressIndicator";

/** The options of `CircularProgressIndicator`. */
export interface ProgressIndicatorOptions extends ModifierOptions {
  /** The theme's `primary` by default. */
  color?: Color;
  /** 4 by default. */
  strokeWidth?: number;
  /** Of the rest of the ring. By default only a ring with a known progress shows it. */
  trackColor?: Color;
  /** `Round` by default. */
  strokeCap?: StrokeCap;
}

type Arc = readonly [startAngle: number, sweepAngle: number];

/** In one cycle the head runs ahead and the tail catches up, while the whole arc turns. */
const CYCLE_MILLIS = 1332;
/** After this many cycles the arc is back where it began. */
const CYCLES = 5;
const JUMP_DEGREES = 290;
const TURN_DEGREES = 286;
const CHASE = /* @__PURE__ */ CubicBezierEasing(0.4, 0, 0.2, 1);

function spinningArc(cycles: number): Arc {
  const cycle = Math.floor(cycles);
  const within = cycles - cycle;
  const head = JUMP_DEGREES * CHASE.transform(Math.min(2 * within, 1));
  const tail = JUMP_DEGREES * CHASE.transform(Math.max(2 * within - 1, 0));
  const start = -90 + cycle * JUMP_DEGREES + cycles * TURN_DEGREES + tail;
  return [start, Math.max(head - tail, 0.1)];
}

function Ring(options: ProgressIndicatorOptions, info: () => ProgressBarRangeInfo, arc: () => Arc) {
  const { modifier = Modifier, color = MaterialTheme.colorScheme.primary } = options;
  const { trackColor = Color.Transparent, strokeCap: cap = StrokeCap.Round } = options;
  const width = checkNonNegative(CALL, "strokeWidth", options.strokeWidth ?? 4);
  const described = modifier.semantics({ mergeDescendants: true }, (semantics) => {
    semantics.progressBarRangeInfo = info();
  });
  Canvas(described.size(40), (scope: DrawScope) => {
    const diameter = scope.size.minDimension - width;
    const box = {
      topLeft: scope.center.minus(Offset(diameter / 2, diameter / 2)),
      size: Size(diameter, diameter),
      style: Stroke({ width, cap }),
    };
    const [start, sweep] = arc();
    scope.drawOval(trackColor, box);
    if (sweep > 0) scope.drawArc(color, start, sweep, false, box);
  });
}

const Determinate = composable(
  { name: CALL },
  (progress: () => number, options: ProgressIndicatorOptions) => {
    const fraction = () => clamp(progress() || 0, 0, 1);
    const trackColor = options.trackColor ?? MaterialTheme.colorScheme.secondaryContainer;
    Ring(
      { ...options, trackColor },
      () => ProgressBarRangeInfo(fraction(), [0, 1]),
      () => [-90, 360 * fraction()],
    );
  },
);

const Indeterminate = composable({ name: CALL }, (options: ProgressIndicatorOptions) => {
  // With reduced motion it rests on its last value, so it ends where the arc is longest.
  const spec = infiniteRepeatable(tween<number>(CYCLES * CYCLE_MILLIS, { easing: LinearEasing }));
  const cycles = rememberInfiniteTransition().animateFloat(0.5, CYCLES + 0.5, spec);
  Ring(
    options,
    () => ProgressBarRangeInfo.Indeterminate,
    () => spinningArc(cycles.value),
  );
});

/** A ring that fills as `progress` goes from 0 to 1, or that spins if there is none. */
export function CircularProgressIndicator(...args: ModifierArgs<ProgressIndicatorOptions>): void;
export function CircularProgressIndicator(
  progress: () => number,
  ...args: ModifierArgs<ProgressIndicatorOptions>
): void;
export function CircularProgressIndicator(...args: unknown[]): void {
  if (typeof args[0] === "function") Determinate(args.shift() as () => number, readOptions(args));
  else Indeterminate(readOptions(args));
}
