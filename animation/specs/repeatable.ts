import { badArgument, checkFinite, checkInteger } from "../../runtime/support/checks.js";
import type { AnimationVector } from "../vectors/animation-vector.js";
import type { TwoWayConverter } from "../vectors/converters.js";
import {
  type AnimationSpec,
  type DurationBasedAnimationSpec,
  type FiniteAnimationSpec,
  NANOS_PER_MILLI,
  SpecValue,
  type VectorizedAnimationSpec,
} from "./animation-spec.js";
import { SpringSpec } from "./spring.js";

/** Whether each repetition starts over, or every other one runs backwards. */
export const RepeatMode = { Restart: "Restart", Reverse: "Reverse" } as const;
/** One of the `RepeatMode` values. */
export type RepeatMode = (typeof RepeatMode)[keyof typeof RepeatMode];

/** Whether a `StartOffset` waits, or skips ahead. */
export const StartOffsetType = { Delay: "Delay", FastForward: "FastForward" } as const;
/** One of the `StartOffsetType` values. */
export type StartOffsetType = (typeof StartOffsetType)[keyof typeof StartOffsetType];

class StartOffsetValue extends SpecValue {
  constructor(
    readonly offsetMillis: number,
    readonly offsetType: StartOffsetType,
  ) {
    super();
  }
}

/** A shift in time that applies once, before the first repetition. */
export interface StartOffset extends StartOffsetValue {}

/** Creates a `StartOffset`, a delay by default. */
export function StartOffset(
  offsetMillis: number,
  offsetType: StartOffsetType = "Delay",
): StartOffset {
  if (!Object.hasOwn(StartOffsetType, offsetType))
    badArgument("StartOffset", "offsetType", offsetType, "a StartOffsetType");
  return new StartOffsetValue(checkFinite("StartOffset", "offsetMillis", offsetMillis), offsetType);
}

/** The options of `repeatable` and `infiniteRepeatable`. */
export interface RepeatOptions {
  repeatMode?: RepeatMode;
  initialStartOffset?: StartOffset;
}

const ENDLESS_NANOS = 2 ** 63;

class Repetition<T> extends SpecValue implements AnimationSpec<T> {
  readonly repeatMode: RepeatMode;
  readonly initialStartOffset: StartOffset;

  constructor(
    call: string,
    readonly iterations: number,
    readonly animation: DurationBasedAnimationSpec<T>,
    options: RepeatOptions = {},
  ) {
    super();
    if (typeof options !== "object") badArgument(call, "options", options, "{ repeatMode }");
    const { repeatMode = RepeatMode.Restart, initialStartOffset = StartOffset(0) } = options;
    const inner: unknown = animation;
    if (!animation?.vectorize || inner instanceof SpringSpec || inner instanceof Repetition) {
      badArgument(call, "animation", animation, "a tween, keyframes or snap");
    }
    if (!Object.hasOwn(RepeatMode, repeatMode))
      badArgument(call, "repeatMode", repeatMode, "a RepeatMode");
    if (!(initialStartOffset instanceof StartOffsetValue))
      badArgument(call, "initialStartOffset", initialStartOffset, "StartOffset(millis)");
    this.repeatMode = repeatMode;
    this.initialStartOffset = initialStartOffset;
  }

  vectorize<V extends AnimationVector>(
    converter: TwoWayConverter<T, V>,
  ): VectorizedAnimationSpec<V> {
    const inner = this.animation.vectorize(converter);
    const { iterations, repeatMode, initialStartOffset } = this;
    const isInfinite = iterations === Infinity;
    const period = (inner.delayMillis + inner.durationMillis) * NANOS_PER_MILLI;
    const direction = initialStartOffset.offsetType === StartOffsetType.Delay ? -1 : 1;
    const offset = direction * initialStartOffset.offsetMillis * NANOS_PER_MILLI;
    const innerTime = (nanos: number) => {
      const time = nanos + offset;
      if (time <= 0 || period === 0) return 0;
      const index = Math.min(Math.floor(time / period), iterations - 1);
      const isBackwards = repeatMode === RepeatMode.Reverse && index % 2 === 1;
      return isBackwards ? (index + 1) * period - time : time - index * period;
    };
    // A later repetition starts with the velocity that the first one ended with.
    const startVelocity = (nanos: number, from: V, to: V, velocity: V) =>
      nanos + offset > period
        ? inner.getVelocityFromNanos(
            isInfinite ? period - offset : innerTime(period - offset),
            from,
            to,
            velocity,
          )
        : velocity;
    return {
      isInfinite,
      getValueFromNanos: (nanos, from, to, velocity) =>
        inner.getValueFromNanos(innerTime(nanos), from, to, velocity),
      getVelocityFromNanos: (nanos, from, to, velocity) =>
        inner.getVelocityFromNanos(
          innerTime(nanos),
          from,
          to,
          startVelocity(nanos, from, to, velocity),
        ),
      getDurationNanos: () => (isInfinite ? ENDLESS_NANOS : iterations * period - offset),
    };
  }

  override toString(): string {
    return this.iterations === Infinity
      ? "infiniteRepeatable(…)"
      : `repeatable(${this.iterations}, …)`;
  }
}

/** The spec that `repeatable` makes. */
export interface RepeatableSpec<T>
  extends Repetition<T>,
    Omit<FiniteAnimationSpec<T>, "vectorize"> {}

/** The spec that `infiniteRepeatable` makes. */
export interface InfiniteRepeatableSpec<T> extends Repetition<T> {}

/** Plays a tween, keyframes or snap a number of times. It ends on the target whatever the mode. */
export function repeatable<T>(
  iterations: number,
  animation: DurationBasedAnimationSpec<T>,
  options?: RepeatOptions,
): RepeatableSpec<T> {
  return new Repetition(
    "repeatable",
    checkInteger("repeatable", "iterations", iterations, 1),
    animation,
    options,
  );
}

/** Plays a tween, keyframes or snap until it is cancelled. */
export function infiniteRepeatable<T>(
  animation: DurationBasedAnimationSpec<T>,
  options?: RepeatOptions,
): InfiniteRepeatableSpec<T> {
  return new Repetition("infiniteRepeatable", Infinity, animation, options);
}
