import { badArgument, checkFinite, checkNonNegative } from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import type { AnimationVector } from "../vectors/animation-vector.js";
import type { TwoWayConverter } from "../vectors/converters.js";
import {
  type FiniteAnimationSpec,
  type FloatAnimationSpec,
  NANOS_PER_MILLI,
  PerDimensionSpec,
  SpecValue,
  type VectorizedFiniteAnimationSpec,
  wholeMillis,
} from "./animation-spec.js";
import { springDurationMillis } from "./spring-duration.js";

/** The usual stiffnesses and damping ratios. */
export const Spring = {
  StiffnessHigh: 10000,
  StiffnessMedium: 1500,
  StiffnessMediumLow: 400,
  StiffnessLow: 200,
  StiffnessVeryLow: 50,
  DampingRatioHighBouncy: 0.2,
  DampingRatioMediumBouncy: 0.5,
  DampingRatioLowBouncy: 0.75,
  DampingRatioNoBouncy: 1,
  DefaultDisplacementThreshold: 0.01,
} as const;

/** The options of `spring`. */
export interface SpringOptions<T> {
  /** Below 1 the spring bounces. 1 by default. */
  dampingRatio?: number;
  /** 1500 by default. */
  stiffness?: number;
  /** The distance from the target that counts as rest. A number holds for every dimension; 0.01 by default. */
  visibilityThreshold?: T | number | null;
}

class FloatSpring implements FloatAnimationSpec {
  readonly #dampingRatio: number;
  readonly #stiffness: number;
  readonly #threshold: number;

  constructor({ dampingRatio, stiffness }: SpringValue<unknown>, threshold: number) {
    if (!(threshold > 0))
      badArgument("spring", "visibilityThreshold", threshold, "a value above 0");
    this.#dampingRatio = dampingRatio;
    this.#stiffness = stiffness;
    this.#threshold = threshold;
  }

  getValueFromNanos(nanos: number, from: number, to: number, velocity: number): number {
    return to + this.#displacement(nanos, from - to, velocity);
  }

  getVelocityFromNanos(nanos: number, from: number, to: number, velocity: number): number {
    // The velocity obeys the same equation, starting from the initial velocity and acceleration.
    const damping = 2 * this.#dampingRatio * Math.sqrt(this.#stiffness);
    return this.#displacement(nanos, velocity, this.#stiffness * (to - from) - damping * velocity);
  }

  getEndVelocity(): number {
    return 0;
  }

  getDurationNanos(from: number, to: number, velocity: number): number {
    const unit = this.#threshold;
    return (
      NANOS_PER_MILLI *
      springDurationMillis(this.#dampingRatio, this.#stiffness, (from - to) / unit, velocity / unit)
    );
  }

  #displacement(nanos: number, x0: number, v0: number): number {
    const t = wholeMillis(nanos) / 1000;
    const ratio = this.#dampingRatio;
    const r = -ratio * Math.sqrt(this.#stiffness);
    const w = Math.sqrt(this.#stiffness * Math.abs(1 - ratio * ratio));
    if (ratio === 1) return (x0 + (v0 - r * x0) * t) * Math.exp(r * t);
    if (ratio < 1)
      return Math.exp(r * t) * (x0 * Math.cos(w * t) + ((v0 - r * x0) / w) * Math.sin(w * t));
    const fast = ((r + w) * x0 - v0) / (2 * w);
    return (x0 - fast) * Math.exp((r + w) * t) + fast * Math.exp((r - w) * t);
  }
}

class SpringValue<T> extends SpecValue implements FiniteAnimationSpec<T> {
  readonly dampingRatio: number;
  readonly stiffness: number;
  readonly visibilityThreshold: T | number | null;

  constructor(options: SpringOptions<T> = {}) {
    super();
    if (typeof options !== "object")
      badArgument("spring", "options", options, "{ dampingRatio, stiffness }");
    const { dampingRatio = 1, stiffness = Spring.StiffnessMedium } = options;
    this.dampingRatio = checkNonNegative(
      "spring",
      "dampingRatio",
      checkFinite("spring", "dampingRatio", dampingRatio),
    );
    this.stiffness = checkFinite("spring", "stiffness", stiffness);
    if (stiffness <= 0) badArgument("spring", "stiffness", stiffness, "a number above 0");
    this.visibilityThreshold = options.visibilityThreshold ?? null;
  }

  vectorize<V extends AnimationVector>(
    converter: TwoWayConverter<T, V>,
  ): VectorizedFiniteAnimationSpec<V> {
    const threshold = this.visibilityThreshold ?? Spring.DefaultDisplacementThreshold;
    const vector = typeof threshold === "number" ? null : converter.convertToVector(threshold);
    const springs: FloatSpring[] = [];
    return new PerDimensionSpec((index) => {
      springs[index] ??= new FloatSpring(this, vector?.get(index) ?? (threshold as number));
      return springs[index];
    });
  }
}

/** The spec that `spring` makes. */
export interface SpringSpec<T> extends SpringValue<T> {}

/** A physical spring: the spec that keeps its velocity when interrupted. */
export function spring<T>(options?: SpringOptions<T>): SpringSpec<T> {
  return new SpringValue(options);
}

/** The constructor form of `spring`. */
export const SpringSpec = constructorOf(SpringValue, <T>(options?: SpringOptions<T>) =>
  spring(options),
);

/** A spring on one number. */
export function FloatSpringSpec(options?: SpringOptions<number>): FloatAnimationSpec {
  const spec = spring(options);
  return new FloatSpring(spec, spec.visibilityThreshold ?? Spring.DefaultDisplacementThreshold);
}
