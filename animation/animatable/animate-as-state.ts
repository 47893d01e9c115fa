import type { Color } from "../../graphics/color/color.js";
import type { Offset } from "../../graphics/geometry/offset.js";
import type { Rect, Size } from "../../graphics/geometry/rect.js";
import { group } from "../../runtime/composition/composable.js";
import { rememberCoroutineScope, SideEffect } from "../../runtime/composition/effects.js";
import { remember } from "../../runtime/composition/remember.js";
import type { State } from "../../runtime/state/state.js";
import { trailingLambda } from "../../runtime/support/arguments.js";
import { readSpecOptions, type SpecArguments } from "../engine/animation-state.js";
import { type AnimationSpec, vectorize } from "../specs/animation-spec.js";
import { SpringSpec, spring } from "../specs/spring.js";
import {
  areSameValues,
  COLOR_CONVERTER,
  checkedVector,
  FLOAT_CONVERTER,
  type TwoWayConverter,
  VectorConverter,
} from "../vectors/converters.js";
import { Animatable } from "./animatable.js";

/** The options of the `animate*AsState` functions, besides `animationSpec`. */
export interface AnimateAsStateOptions<T> {
  /** Names the animation in errors. */
  label?: string;
  /** Called when an animation ends without being interrupted. */
  finishedListener?: ((value: T) => void) | null;
}

interface WithThreshold<T> extends AnimateAsStateOptions<T> {
  /** Replaces the threshold of a spring. */
  visibilityThreshold?: T | null;
}

/** What follows the target in an `animate*AsState` call. A trailing lambda is the `finishedListener`. */
export type AsStateArguments<T, Options = AnimateAsStateOptions<T>> = SpecArguments<
  T,
  Options,
  (value: T) => void
>;

/** The name of a call in errors, with its label if it has one. */
export function labelled(call: string, label: string | null | undefined): string {
  return label ? `${call} "${label}"` : call;
}

function follow<T>(
  name: string,
  converter: TwoWayConverter<T>,
  target: T,
  args: readonly unknown[],
  defaultThreshold = converter?.threshold,
): State<T> {
  const options = readSpecOptions<T, WithThreshold<T>>(name, args);
  const call = labelled(name, options.label);
  checkedVector(call, "targetValue", converter, target);
  // Converters of users' types are often made anew in each composition, so they are no identity.
  return group(
    name,
    converter.threshold || Object.is(converter, COLOR_CONVERTER) ? converter : follow,
    undefined,
    () => {
      const animatable = remember(() => Animatable(target, converter));
      const latest = remember(() => ({ target, listener: options.finishedListener }));
      const scope = rememberCoroutineScope();
      const isSame = areSameValues(converter, latest.target, target);
      const spec = isSame ? null : specOf(options, defaultThreshold);
      if (spec) vectorize(call, spec, converter);
      SideEffect(() => {
        latest.listener = trailingLambda<(value: T) => void>(args) ?? options.finishedListener;
        if (areSameValues(converter, latest.target, target)) return;
        latest.target = target;
        scope.launch(async () => {
          await animatable.animateTo(target, spec ?? specOf(options, defaultThreshold));
          latest.listener?.(target);
        });
      });
      return animatable.asState();
    },
  );
}

function specOf<T>(
  options: WithThreshold<T> & { animationSpec?: AnimationSpec<T> },
  defaultThreshold: number | undefined,
): AnimationSpec<T> {
  const {
    animationSpec = spring<T>({ visibilityThreshold: defaultThreshold }),
    visibilityThreshold,
  } = options;
  if (visibilityThreshold == null || !(animationSpec instanceof SpringSpec)) return animationSpec;
  return spring({ ...(animationSpec as SpringSpec<T>), visibilityThreshold });
}

/** State that starts at the first target, and animates to each new one. Any type with a converter will do. */
export function animateValueAsState<T>(
  targetValue: NoInfer<T>,
  typeConverter: TwoWayConverter<T>,
  ...args: AsStateArguments<NoInfer<T>, WithThreshold<NoInfer<T>>>
): State<T> {
  return follow("animateValueAsState", typeConverter, targetValue, args, 0.01);
}

/** A number that animates to each new target. */
export function animateFloatAsState(
  targetValue: number,
  ...args: AsStateArguments<number, WithThreshold<number>>
): State<number> {
  return follow("animateFloatAsState", FLOAT_CONVERTER, targetValue, args);
}

/** A colour that animates to each new target, through Oklab. */
export function animateColorAsState(
  targetValue: Color,
  ...args: AsStateArguments<Color>
): State<Color> {
  return follow("animateColorAsState", COLOR_CONVERTER, targetValue, args);
}

/** A length that animates to each new target. */
export function animateDpAsState(
  targetValue: number,
  ...args: AsStateArguments<number>
): State<number> {
  return follow("animateDpAsState", VectorConverter.Dp, targetValue, args);
}

/** A whole number that animates to each new target. */
export function animateIntAsState(
  targetValue: number,
  ...args: AsStateArguments<number>
): State<number> {
  return follow("animateIntAsState", VectorConverter.Int, targetValue, args);
}

/** An offset that animates to each new target. */
export function animateOffsetAsState(
  targetValue: Offset,
  ...args: AsStateArguments<Offset>
): State<Offset> {
  return follow("animateOffsetAsState", VectorConverter.Offset, targetValue, args);
}

/** An offset that animates to each new target in whole device pixels. */
export function animateIntOffsetAsState(
  targetValue: Offset,
  ...args: AsStateArguments<Offset>
): State<Offset> {
  return follow("animateIntOffsetAsState", VectorConverter.IntOffset, targetValue, args);
}

/** A size that animates to each new target. */
export function animateSizeAsState(
  targetValue: Size,
  ...args: AsStateArguments<Size>
): State<Size> {
  return follow("animateSizeAsState", VectorConverter.Size, targetValue, args);
}

/** A size that animates to each new target in whole device pixels. */
export function animateIntSizeAsState(
  targetValue: Size,
  ...args: AsStateArguments<Size>
): State<Size> {
  return follow("animateIntSizeAsState", VectorConverter.IntSize, targetValue, args);
}

/** A rectangle that animates to each new target. */
export function animateRectAsState(
  targetValue: Rect,
  ...args: AsStateArguments<Rect>
): State<Rect> {
  return follow("animateRectAsState", VectorConverter.Rect, targetValue, args);
}
