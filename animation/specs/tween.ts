import { isNumber, readShortForm, type ShortForm } from "../../runtime/support/arguments.js";
import {
  badArgument,
  checkFinite,
  checkNames,
  checkNonNegative,
} from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import { clamp, mix } from "../../runtime/support/math.js";
import type { AnimationVector } from "../vectors/animation-vector.js";
import {
  type DurationBasedAnimationSpec,
  type FloatAnimationSpec,
  NANOS_PER_MILLI,
  PerDimensionSpec,
  SpecValue,
  type VectorizedDurationBasedAnimationSpec,
} from "./animation-spec.js";
import { type Easing, type EasingLike, FastOutSlowInEasing, toEasing } from "./easing.js";

/** The defaults that duration-based specs share. */
export const AnimationConstants = {
  DefaultDurationMillis: 300,
  UnspecifiedTime: -(2 ** 63),
} as const;

/** Returns a duration or delay if it is finite and 0 or more. */
export function checkMillis(call: string, name: string, millis: number): number {
  return checkNonNegative(call, name, checkFinite(call, name, millis));
}

/** The options of `tween`. */
export interface TweenOptions {
  /** 300 by default. */
  durationMillis?: number;
  delayMillis?: number;
  /** `FastOutSlowInEasing` by default. */
  easing?: EasingLike;
}

class TweenValue<T> extends SpecValue implements DurationBasedAnimationSpec<T>, FloatAnimationSpec {
  readonly durationMillis: number;
  /** The delay in milliseconds. */
  readonly delay: number;
  readonly easing: Easing;

  constructor({
    durationMillis = 300,
    delayMillis = 0,
    easing = FastOutSlowInEasing,
  }: TweenOptions) {
    super();
    this.durationMillis = checkMillis("tween", "durationMillis", durationMillis);
    this.delay = checkMillis("tween", "delayMillis", delayMillis);
    this.easing = toEasing("tween", easing);
  }

  vectorize<V extends AnimationVector>(
    _converter?: unknown,
  ): VectorizedDurationBasedAnimationSpec<V> {
    return Object.assign(new PerDimensionSpec<V>(() => this), {
      durationMillis: this.durationMillis,
      delayMillis: this.delay,
    });
  }

  getValueFromNanos(nanos: number, from: number, to: number): number {
    return mix(from, to, this.#progress(this.#elapsedMillis(nanos)));
  }

  getVelocityFromNanos(nanos: number, from: number, to: number, velocity: number): number {
    const millis = this.#elapsedMillis(nanos);
    if (millis === 0) return velocity;
    return 1000 * (to - from) * (this.#progress(millis) - this.#progress(Math.max(0, millis - 1)));
  }

  getDurationNanos(): number {
    return (this.delay + this.durationMillis) * NANOS_PER_MILLI;
  }

  #elapsedMillis(nanos: number): number {
    return clamp(nanos / NANOS_PER_MILLI - this.delay, 0, this.durationMillis);
  }

  #progress(millis: number): number {
    return this.easing.transform(this.durationMillis === 0 ? 1 : millis / this.durationMillis);
  }
}

/** The spec that `tween` makes. */
export interface TweenSpec<T> extends TweenValue<T> {}

/** Goes to the target in a fixed time, along an easing curve. */
export function tween<T>(...args: ShortForm<TweenOptions, "durationMillis">): TweenSpec<T> {
  for (const [index, value] of args.entries()) {
    const isOptions = typeof value === "object" && value !== null && !("transform" in value);
    if (value !== undefined && !isOptions && !(index === 0 && isNumber(value)))
      badArgument("tween", "an argument", value, "the duration, then { delayMillis, easing }");
  }
  const options = readShortForm<TweenOptions>(args, "durationMillis", isNumber);
  return new TweenValue(checkNames("tween", options, ["durationMillis", "delayMillis", "easing"]));
}

/** The options of the constructor forms of `tween`, which name the delay differently. */
interface TweenSpecOptions extends Omit<TweenOptions, "delayMillis"> {
  delay?: number;
}

/** The constructor form of `tween`. */
export const TweenSpec = constructorOf(
  TweenValue,
  <T>({ delay, ...options }: TweenSpecOptions = {}) => tween<T>({ ...options, delayMillis: delay }),
);

/** A tween on one number. */
export function FloatTweenSpec(
  options: { duration?: number; delay?: number; easing?: EasingLike } = {},
): FloatAnimationSpec {
  return tween(options.duration, { delayMillis: options.delay, easing: options.easing });
}
