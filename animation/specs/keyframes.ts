import { checkFinite, checkFunction } from "../../runtime/support/checks.js";
import { clamp, mix } from "../../runtime/support/math.js";
import { type AnimationVector, zerosLike } from "../vectors/animation-vector.js";
import { checkedVector, type TwoWayConverter } from "../vectors/converters.js";
import {
  type DurationBasedAnimationSpec,
  NANOS_PER_MILLI,
  type VectorizedDurationBasedAnimationSpec,
  wholeMillis,
} from "./animation-spec.js";
import { type Easing, type EasingLike, LinearEasing, toEasing } from "./easing.js";
import { checkMillis } from "./tween.js";

/** One key of `keyframes`. */
export interface KeyframeEntity {
  /** Sets the easing of the interval that starts at this key. It is linear by default. */
  using(easing: EasingLike): KeyframeEntity;
}

/** The receiver of `keyframes`. */
export interface KeyframesSpecConfig<T> {
  /** 300 by default. */
  durationMillis: number;
  delayMillis: number;
  /** Pins the value at a time. Times outside the duration have no effect. */
  at(value: T, timeStamp: number): KeyframeEntity;
  /** Pins the value at a fraction of `durationMillis`, so set that first. */
  atFraction(value: T, fraction: number): KeyframeEntity;
}

/** The spec that `keyframes` makes. */
export interface KeyframesSpec<T> extends DurationBasedAnimationSpec<T> {}

interface Key<Value> {
  readonly time: number;
  /** Absent at an end that takes the animation's own initial or target value. */
  readonly value?: Value;
  easing: Easing;
}

class VectorizedKeyframes<V extends AnimationVector>
  implements VectorizedDurationBasedAnimationSpec<V>
{
  readonly isInfinite = false;
  readonly #keys: readonly Key<V>[];
  #value: V | undefined;
  #velocity: V | undefined;

  constructor(
    keys: readonly Key<V>[],
    readonly durationMillis: number,
    readonly delayMillis: number,
  ) {
    this.#keys = keys;
  }

  getValueFromNanos(nanos: number, from: V, to: V): V {
    const millis = this.#localMillis(nanos);
    this.#value ??= zerosLike(from);
    for (let i = 0; i < from.size; i++) this.#value.set(i, this.#sample(millis, i, from, to));
    return this.#value;
  }

  getVelocityFromNanos(nanos: number, from: V, to: V, velocity: V): V {
    const millis = this.#localMillis(nanos);
    if (millis === 0) return velocity;
    this.#velocity ??= zerosLike(from);
    for (let i = 0; i < from.size; i++) {
      const change =
        this.#sample(millis, i, from, to) - this.#sample(Math.max(0, millis - 1), i, from, to);
      this.#velocity.set(i, change * 1000);
    }
    return this.#velocity;
  }

  getDurationNanos(): number {
    return (this.delayMillis + this.durationMillis) * NANOS_PER_MILLI;
  }

  #localMillis(nanos: number): number {
    return clamp(wholeMillis(nanos) - this.delayMillis, 0, this.durationMillis);
  }

  #sample(millis: number, dimension: number, from: V, to: V): number {
    const keys = this.#keys;
    let index = 0;
    while (index + 1 < keys.length && keys[index + 1].time <= millis) index++;
    const start = keys[index];
    const end = keys[index + 1];
    if (!end) return (start.value ?? to).get(dimension);
    const startValue = (start.value ?? from).get(dimension);
    if (millis === start.time) return startValue;
    const fraction = start.easing.transform((millis - start.time) / (end.time - start.time));
    return mix(startValue, (end.value ?? to).get(dimension), fraction);
  }
}

/** Passes through given values at given times. */
export function keyframes<T = number>(
  init: (config: KeyframesSpecConfig<T>) => void,
): KeyframesSpec<T> {
  const call = "keyframes";
  const keys = new Map<number, Key<T>>();
  const config: KeyframesSpecConfig<T> = {
    durationMillis: 300,
    delayMillis: 0,
    at(value, timeStamp) {
      const key = { time: checkFinite(call, "timeStamp", timeStamp), value, easing: LinearEasing };
      keys.set(timeStamp, key);
      return {
        using(easing) {
          key.easing = toEasing(call, easing);
          return this;
        },
      };
    },
    atFraction: (value, fraction) => config.at(value, Math.round(fraction * config.durationMillis)),
  };
  checkFunction(call, "init", init)(config);
  const duration = checkMillis(call, "durationMillis", config.durationMillis);
  const delay = checkMillis(call, "delayMillis", config.delayMillis);
  for (const time of [0, duration]) {
    if (!keys.has(time)) keys.set(time, { time, easing: LinearEasing });
  }
  const inOrder = [...keys.values()]
    .filter(({ time }) => time >= 0 && time <= duration)
    .sort((a, b) => a.time - b.time);

  return {
    vectorize<V extends AnimationVector>(converter: TwoWayConverter<T, V>) {
      const vectorKeys = inOrder.map((key) => ({
        ...key,
        value:
          key.value === undefined
            ? undefined
            : checkedVector(call, "a key's value", converter, key.value),
      }));
      return new VectorizedKeyframes(vectorKeys, duration, delay);
    },
  };
}
