import { type AnimationVector, zerosLike } from "../vectors/animation-vector.js";
import { FLOAT_CONVERTER, type TwoWayConverter } from "../vectors/converters.js";

/** Stateless slowing down of a number or a vector. Velocities are per second. */
interface Slowing<Value> {
  /** The speed below which the motion counts as over. */
  readonly absVelocityThreshold: number;
  getValueFromNanos(playTimeNanos: number, initialValue: Value, initialVelocity: Value): Value;
  getVelocityFromNanos(playTimeNanos: number, initialValue: Value, initialVelocity: Value): Value;
  getDurationNanos(initialValue: Value, initialVelocity: Value): number;
  getTargetValue(initialValue: Value, initialVelocity: Value): Value;
}

/** A decay on one number: the easiest kind to write. `generateDecayAnimationSpec` makes it fit any type. */
export interface FloatDecayAnimationSpec extends Slowing<number> {}

/** A decay on vectors. It may return the same vector from every call. */
export interface VectorizedDecayAnimationSpec<V extends AnimationVector> extends Slowing<V> {}

/** How a value of type `T` slows down from a velocity. It has no target but where it comes to rest. */
export interface DecayAnimationSpec<T> {
  vectorize<V extends AnimationVector>(
    typeConverter: TwoWayConverter<T, V>,
  ): VectorizedDecayAnimationSpec<V>;
}

type TargetArgs<T> =
  | [initialValue: number, initialVelocity: number]
  | [typeConverter: TwoWayConverter<T>, initialValue: T, initialVelocity: T];

/** A built-in decay, which has `calculateTargetValue` as a method. */
export interface DecaySpec<T> extends DecayAnimationSpec<T> {
  /** Where a value would come to rest. */
  calculateTargetValue(initialValue: number, initialVelocity: number): number;
  calculateTargetValue<Value>(
    typeConverter: TwoWayConverter<Value>,
    initialValue: Value,
    initialVelocity: Value,
  ): Value;
}

/** Where a value that decays by this spec would come to rest. */
export function calculateTargetValue(
  spec: DecayAnimationSpec<number>,
  initialValue: number,
  initialVelocity: number,
): number;
export function calculateTargetValue<T>(
  spec: DecayAnimationSpec<T>,
  typeConverter: TwoWayConverter<T>,
  initialValue: T,
  initialVelocity: T,
): T;
export function calculateTargetValue(
  spec: DecayAnimationSpec<unknown>,
  ...args: TargetArgs<unknown>
): unknown {
  const [converter, value, velocity]: [TwoWayConverter<unknown>, unknown, unknown] =
    args.length === 2 ? [FLOAT_CONVERTER, ...args] : args;
  const target = spec
    .vectorize(converter)
    .getTargetValue(converter.convertToVector(value), converter.convertToVector(velocity));
  return converter.convertFromVector(target);
}

/** Applies a decay on numbers to every dimension of a vector. */
export function vectorizeDecay<V extends AnimationVector>(
  spec: FloatDecayAnimationSpec,
): VectorizedDecayAnimationSpec<V> {
  const perDimension = (method: "getValueFromNanos" | "getVelocityFromNanos") => {
    let out: V | undefined;
    return (nanos: number, from: V, velocity: V) => {
      out ??= zerosLike(from);
      for (let i = 0; i < from.size; i++)
        out.set(i, spec[method](nanos, from.get(i), velocity.get(i)));
      return out;
    };
  };
  return {
    absVelocityThreshold: spec.absVelocityThreshold,
    getValueFromNanos: perDimension("getValueFromNanos"),
    getVelocityFromNanos: perDimension("getVelocityFromNanos"),
    getDurationNanos(from, velocity) {
      let longest = 0;
      for (let i = 0; i < from.size; i++)
        longest = Math.max(longest, spec.getDurationNanos(from.get(i), velocity.get(i)));
      return longest;
    },
    getTargetValue(from, velocity) {
      const target = zerosLike(from);
      for (let i = 0; i < from.size; i++)
        target.set(i, spec.getTargetValue(from.get(i), velocity.get(i)));
      return target;
    },
  };
}

/** Makes a decay for any type out of a decay on numbers. */
export function generateDecayAnimationSpec<T>(floatSpec: FloatDecayAnimationSpec): DecaySpec<T> {
  const spec = {
    vectorize: () => vectorizeDecay(floatSpec),
    calculateTargetValue: (...args: unknown[]): unknown =>
      calculateTargetValue(spec, ...(args as [number, number])),
  } as DecaySpec<unknown>;
  return spec;
}

/** A built-in decay on numbers. */
export abstract class FloatDecay {
  /** Makes a decay for any type out of this one. */
  generateDecayAnimationSpec<T>(this: FloatDecayAnimationSpec): DecaySpec<T> {
    return generateDecayAnimationSpec(this);
  }
}
