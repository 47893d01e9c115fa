import { badArgument } from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import { clamp } from "../../runtime/support/math.js";
import {
  type DecayAnimationSpec,
  type FloatDecayAnimationSpec,
  type VectorizedDecayAnimationSpec,
  vectorizeDecay,
} from "../decay/decay-spec.js";
import {
  type AnimationSpec,
  endVelocityOf,
  NANOS_PER_MILLI,
  type VectorizedAnimationSpec,
  vectorize,
} from "../specs/animation-spec.js";
import {
  AnimationVector,
  type AnimationVector1D,
  copyVector,
  isFiniteVector,
  zerosLike,
} from "../vectors/animation-vector.js";
import {
  checkedVector,
  FLOAT_CONVERTER,
  isConverter,
  type TwoWayConverter,
} from "../vectors/converters.js";

/** A motion as a pure function of its play time. It has no clock and no state. */
export interface Animation<T, V extends AnimationVector = AnimationVector> {
  readonly durationNanos: number;
  readonly typeConverter: TwoWayConverter<T, V>;
  /** The value once it has finished. */
  readonly targetValue: T;
  readonly isInfinite: boolean;
  getValueFromNanos(playTimeNanos: number): T;
  /** The vector may be reused by the next call. */
  getVelocityVectorFromNanos(playTimeNanos: number): V;
  isFinishedFromNanos(playTimeNanos: number): boolean;
}

/** The velocity of an animation, per second, as a value of its type. */
export function getVelocityFromNanos<T, V extends AnimationVector>(
  animation: Animation<T, V>,
  playTimeNanos: number,
): T {
  return animation.typeConverter.convertFromVector(
    animation.getVelocityVectorFromNanos(playTimeNanos),
  );
}

abstract class BaseAnimation<T, V extends AnimationVector> implements Animation<T, V> {
  abstract readonly durationNanos: number;
  abstract readonly targetValue: T;
  abstract readonly isInfinite: boolean;

  constructor(
    readonly typeConverter: TwoWayConverter<T, V>,
    readonly initialValue: T,
  ) {}

  get durationMillis(): number {
    return Math.trunc(this.durationNanos / NANOS_PER_MILLI);
  }

  abstract getValueFromNanos(playTimeNanos: number): T;
  abstract getVelocityVectorFromNanos(playTimeNanos: number): V;

  /** The velocity, per second, as a value of the animated type. */
  getVelocityFromNanos(playTimeNanos: number): T {
    return getVelocityFromNanos(this, playTimeNanos);
  }

  isFinishedFromNanos(playTimeNanos: number): boolean {
    return playTimeNanos >= this.durationNanos;
  }
}

/** A private copy of a velocity that is given as a value, as a vector, or not at all. */
export function velocityVectorOf<T, V extends AnimationVector>(
  call: string,
  converter: TwoWayConverter<T, V>,
  velocity: T | V | null | undefined,
  like: V,
): V {
  if (velocity == null) return zerosLike(like);
  if (!(velocity instanceof AnimationVector))
    return checkedVector(call, "initialVelocity", converter, velocity as T);
  const vector = velocity as V;
  if (vector.size === like.size && isFiniteVector(vector)) return copyVector(vector);
  return badArgument(call, "initialVelocityVector", vector, `a finite vector of size ${like.size}`);
}

/** The class behind `TargetBasedAnimation`. `call` names the caller in errors. */
export class TargetAnimation<T, V extends AnimationVector> extends BaseAnimation<T, V> {
  readonly durationNanos: number;
  readonly isInfinite: boolean;
  readonly #spec: VectorizedAnimationSpec<V>;
  readonly #from: V;
  readonly #to: V;
  readonly #velocity: V;

  constructor(
    call: string,
    spec: AnimationSpec<T>,
    converter: TwoWayConverter<T, V>,
    initialValue: T,
    readonly targetValue: T,
    initialVelocity?: T | V | null,
  ) {
    super(converter, initialValue);
    this.#from = checkedVector(call, "initialValue", converter, initialValue);
    this.#to = checkedVector(call, "targetValue", converter, targetValue);
    this.#velocity = velocityVectorOf(call, converter, initialVelocity, this.#from);
    this.#spec = vectorize(call, spec, converter);
    this.isInfinite = this.#spec.isInfinite ?? false;
    this.durationNanos = this.#spec.getDurationNanos(this.#from, this.#to, this.#velocity);
    if (Number.isNaN(this.durationNanos))
      badArgument(call, "the spec's duration", NaN, "a spec whose duration is a number");
  }

  getValueFromNanos(playTimeNanos: number): T {
    if (this.isFinishedFromNanos(playTimeNanos)) return this.targetValue;
    const vector = this.#spec.getValueFromNanos(
      playTimeNanos,
      this.#from,
      this.#to,
      this.#velocity,
    );
    if (!isFiniteVector(vector))
      badArgument(
        "An animation",
        `the value at ${playTimeNanos} ns`,
        vector,
        "a spec and easing that give finite numbers",
      );
    return this.typeConverter.convertFromVector(vector);
  }

  getVelocityVectorFromNanos(playTimeNanos: number): V {
    if (this.isFinishedFromNanos(playTimeNanos))
      return endVelocityOf(this.#spec, this.#from, this.#to, this.#velocity);
    return this.#spec.getVelocityFromNanos(playTimeNanos, this.#from, this.#to, this.#velocity);
  }
}

/** An `Animation` between two fixed values. */
export interface TargetBasedAnimation<T, V extends AnimationVector = AnimationVector>
  extends TargetAnimation<T, V> {}

/** Creates a `TargetBasedAnimation`. The velocity is a value, `{ initialVelocityVector }`, or left out for 0. */
export const TargetBasedAnimation = constructorOf(
  TargetAnimation,
  <T, V extends AnimationVector>(
    animationSpec: AnimationSpec<NoInfer<T>>,
    typeConverter: TwoWayConverter<T, V>,
    initialValue: NoInfer<T>,
    targetValue: NoInfer<T>,
    initialVelocity?: NoInfer<T | V | { initialVelocityVector?: V | null }>,
  ): TargetBasedAnimation<T, V> => {
    const velocity = unwrap(initialVelocity, "initialVelocityVector") as T | V;
    return new TargetAnimation(
      "TargetBasedAnimation",
      animationSpec,
      typeConverter,
      initialValue,
      targetValue,
      velocity,
    );
  },
);

/** The option of that name if the value is an options object, and otherwise the value itself. */
function unwrap(value: unknown, name: string): unknown {
  if (typeof value !== "object" || value === null) return value;
  const isEmpty = value.constructor === Object && Object.keys(value).length === 0;
  return isEmpty || name in value ? (value as Record<string, unknown>)[name] : value;
}

type AnyDecaySpec<T, V extends AnimationVector> =
  DecayAnimationSpec<T> | VectorizedDecayAnimationSpec<V>;

/** The class behind `DecayAnimation`. `call` names the caller in errors. */
export class SlowingAnimation<T, V extends AnimationVector> extends BaseAnimation<T, V> {
  readonly durationNanos: number;
  readonly targetValue: T;
  readonly isInfinite: boolean = false;
  readonly initialVelocityVector: V;
  readonly #spec: VectorizedDecayAnimationSpec<V>;
  readonly #from: V;
  readonly #endVelocity: V;

  constructor(
    call: string,
    given: AnyDecaySpec<T, V>,
    converter: TwoWayConverter<T, V>,
    initialValue: T,
    initialVelocity: T | V,
  ) {
    super(converter, initialValue);
    const from = checkedVector(call, "initialValue", converter, initialValue);
    const velocity = velocityVectorOf(call, converter, initialVelocity, from);
    const spec = ((given as DecayAnimationSpec<T> | null)?.vectorize?.(converter) ??
      given) as VectorizedDecayAnimationSpec<V>;
    if (!spec?.getTargetValue)
      badArgument(call, "animationSpec", given, "a decay such as exponentialDecay()");
    this.#spec = spec;
    this.#from = from;
    this.initialVelocityVector = velocity;
    this.durationNanos = spec.getDurationNanos(from, velocity);
    this.targetValue = converter.convertFromVector(spec.getTargetValue(from, velocity));
    const end = copyVector(spec.getVelocityFromNanos(this.durationNanos, from, velocity));
    const limit = spec.absVelocityThreshold;
    for (let i = 0; i < end.size; i++) end.set(i, clamp(end.get(i), -limit, limit) + 0);
    this.#endVelocity = end;
  }

  getValueFromNanos(playTimeNanos: number): T {
    if (this.isFinishedFromNanos(playTimeNanos)) return this.targetValue;
    return this.typeConverter.convertFromVector(
      this.#spec.getValueFromNanos(playTimeNanos, this.#from, this.initialVelocityVector),
    );
  }

  getVelocityVectorFromNanos(playTimeNanos: number): V {
    if (this.isFinishedFromNanos(playTimeNanos)) return this.#endVelocity;
    return this.#spec.getVelocityFromNanos(playTimeNanos, this.#from, this.initialVelocityVector);
  }
}

/** An `Animation` that slows down from a velocity. Its target is where it comes to rest. */
export interface DecayAnimation<T, V extends AnimationVector = AnimationVector>
  extends SlowingAnimation<T, V> {}

/** A decay of one number, by either kind of spec. */
export function floatDecay(
  call: string,
  spec: FloatDecayAnimationSpec | DecayAnimationSpec<number>,
  initialValue: number,
  initialVelocity: number,
): DecayAnimation<number, AnimationVector1D> {
  const isOnNumbers = (spec as FloatDecayAnimationSpec | null)?.getTargetValue;
  const onVectors = isOnNumbers
    ? vectorizeDecay<AnimationVector1D>(spec as FloatDecayAnimationSpec)
    : (spec as DecayAnimationSpec<number>);
  return new SlowingAnimation(call, onVectors, FLOAT_CONVERTER, initialValue, initialVelocity);
}

function createDecay(
  animationSpec: FloatDecayAnimationSpec,
  initialValue: number,
  initialVelocity?: number | { initialVelocity?: number },
): DecayAnimation<number, AnimationVector1D>;
function createDecay<T, V extends AnimationVector>(
  animationSpec: NoInfer<AnyDecaySpec<T, V>>,
  typeConverter: TwoWayConverter<T, V>,
  initialValue: NoInfer<T>,
  initialVelocity: NoInfer<T | V>,
): DecayAnimation<T, V>;
function createDecay(spec: unknown, second: unknown, third?: unknown, velocity?: unknown): unknown {
  const call = "DecayAnimation";
  if (isConverter(second))
    return new SlowingAnimation(call, spec as DecayAnimationSpec<unknown>, second, third, velocity);
  return floatDecay(
    call,
    spec as FloatDecayAnimationSpec,
    second as number,
    unwrap(third, "initialVelocity") as number,
  );
}

/** Creates a `DecayAnimation` of a number, or of any type with a velocity as a value or a vector. */
export const DecayAnimation = constructorOf(SlowingAnimation, createDecay);
