import { badArgument } from "../../runtime/support/checks.js";
import { areFieldsEqual } from "../../runtime/support/equality.js";
import { type AnimationVector, zerosLike } from "../vectors/animation-vector.js";
import type { TwoWayConverter } from "../vectors/converters.js";

/** Nanoseconds in a millisecond. */
export const NANOS_PER_MILLI = 1e6;

/** A play time cut down to whole milliseconds, as springs, keyframes and decays take it. */
export function wholeMillis(nanos: number): number {
  return Math.trunc(nanos / NANOS_PER_MILLI);
}

/** How a value of type `T` travels to a target. */
export interface AnimationSpec<T> {
  /** The spec's maths on vectors. Only a `FloatAnimationSpec` may leave it out. */
  vectorize?<V extends AnimationVector>(
    converter: TwoWayConverter<T, V>,
  ): VectorizedAnimationSpec<V>;
}

/** A spec that comes to an end. */
export interface FiniteAnimationSpec<T> extends AnimationSpec<T> {}

/** A spec whose duration is known without its values, so that it can be repeated. */
export interface DurationBasedAnimationSpec<T> extends FiniteAnimationSpec<T> {
  vectorize<V extends AnimationVector>(
    converter: TwoWayConverter<T, V>,
  ): VectorizedDurationBasedAnimationSpec<V>;
}

/** Stateless motion of a number or a vector. Velocities are per second. */
interface Motion<Value> {
  getValueFromNanos(
    playTimeNanos: number,
    initialValue: Value,
    targetValue: Value,
    initialVelocity: Value,
  ): Value;
  getVelocityFromNanos(
    playTimeNanos: number,
    initialValue: Value,
    targetValue: Value,
    initialVelocity: Value,
  ): Value;
  getDurationNanos(initialValue: Value, targetValue: Value, initialVelocity: Value): number;
  /** The velocity once finished. Without it, that is the velocity at the duration. */
  getEndVelocity?(initialValue: Value, targetValue: Value, initialVelocity: Value): Value;
}

/** A spec on vectors. It may return the same vector from every call. */
export interface VectorizedAnimationSpec<V extends AnimationVector> extends Motion<V> {
  readonly isInfinite?: boolean;
}

/** A spec on vectors that comes to an end. */
export interface VectorizedFiniteAnimationSpec<V extends AnimationVector>
  extends VectorizedAnimationSpec<V> {}

/** A spec on vectors that lasts `delayMillis + durationMillis`. */
export interface VectorizedDurationBasedAnimationSpec<V extends AnimationVector>
  extends VectorizedFiniteAnimationSpec<V> {
  readonly durationMillis: number;
  readonly delayMillis: number;
}

/** A spec on one number: the easiest kind to write. It applies to each dimension of any type. */
export interface FloatAnimationSpec extends AnimationSpec<number>, Motion<number> {}

/** The velocity with which a motion ends. */
export function endVelocityOf<Value>(
  motion: Motion<Value>,
  from: Value,
  to: Value,
  velocity: Value,
): Value {
  return (
    motion.getEndVelocity?.(from, to, velocity) ??
    motion.getVelocityFromNanos(motion.getDurationNanos(from, to, velocity), from, to, velocity)
  );
}

/** Moves each dimension of a vector by a spec on numbers. */
export class PerDimensionSpec<V extends AnimationVector> implements VectorizedAnimationSpec<V> {
  readonly isInfinite = false;
  readonly #specAt: (index: number) => Motion<number>;
  #value: V | undefined;
  #velocity: V | undefined;

  constructor(specAt: (index: number) => Motion<number>) {
    this.#specAt = specAt;
  }

  getValueFromNanos(nanos: number, from: V, to: V, velocity: V): V {
    this.#value ??= zerosLike(from);
    for (let i = 0; i < from.size; i++) {
      this.#value.set(
        i,
        this.#specAt(i).getValueFromNanos(nanos, from.get(i), to.get(i), velocity.get(i)),
      );
    }
    return this.#value;
  }

  getVelocityFromNanos(nanos: number, from: V, to: V, velocity: V): V {
    this.#velocity ??= zerosLike(from);
    for (let i = 0; i < from.size; i++) {
      this.#velocity.set(
        i,
        this.#specAt(i).getVelocityFromNanos(nanos, from.get(i), to.get(i), velocity.get(i)),
      );
    }
    return this.#velocity;
  }

  getEndVelocity(from: V, to: V, velocity: V): V {
    const end = zerosLike(from);
    for (let i = 0; i < from.size; i++) {
      end.set(i, endVelocityOf(this.#specAt(i), from.get(i), to.get(i), velocity.get(i)));
    }
    return end;
  }

  getDurationNanos(from: V, to: V, velocity: V): number {
    let longest = 0;
    for (let i = 0; i < from.size; i++) {
      longest = Math.max(
        longest,
        this.#specAt(i).getDurationNanos(from.get(i), to.get(i), velocity.get(i)),
      );
    }
    return longest;
  }
}

/** Applies a spec on numbers to every dimension of a vector. */
export function VectorizedFloatAnimationSpec<V extends AnimationVector>(
  anim: FloatAnimationSpec,
): VectorizedFiniteAnimationSpec<V> {
  return new PerDimensionSpec(() => anim);
}

/** Whether the value is a spec rather than an options object. */
export function isAnimationSpec(value: unknown): boolean {
  return (
    typeof value === "object" &&
    value !== null &&
    ("vectorize" in value || "getDurationNanos" in value)
  );
}

/** The maths on vectors of a spec that a caller passed. */
export function vectorize<T, V extends AnimationVector>(
  call: string,
  spec: AnimationSpec<T>,
  converter: TwoWayConverter<T, V>,
): VectorizedAnimationSpec<V> {
  const vectorized =
    isAnimationSpec(spec) &&
    (spec.vectorize?.(converter) ?? VectorizedFloatAnimationSpec<V>(spec as FloatAnimationSpec));
  if (vectorized && !("absVelocityThreshold" in vectorized)) return vectorized;
  return badArgument(call, "animationSpec", spec, "a spec such as spring() or tween()");
}

/** The base of the built-in specs, which are equal when their parameters are. */
export class SpecValue {
  equals(other: unknown): boolean {
    return (
      other instanceof SpecValue &&
      other.constructor === this.constructor &&
      areFieldsEqual(this, other)
    );
  }
}
