import { badArgument, checkFinite } from "../../runtime/support/checks.js";
import { NANOS_PER_MILLI, wholeMillis } from "../specs/animation-spec.js";
import { type DecaySpec, FloatDecay, type FloatDecayAnimationSpec } from "./decay-spec.js";

/** The options of `exponentialDecay`. */
export interface ExponentialDecayOptions {
  /** More friction stops sooner. 1 by default. */
  frictionMultiplier?: number;
  /** The speed at which it ends. 0.1 by default. */
  absVelocityThreshold?: number;
}

class ExponentialDecay extends FloatDecay implements FloatDecayAnimationSpec {
  readonly absVelocityThreshold: number;
  readonly #rate: number;

  constructor(options: ExponentialDecayOptions = {}) {
    super();
    const call = "exponentialDecay";
    if (typeof options !== "object")
      badArgument(call, "options", options, "{ frictionMultiplier }");
    const { frictionMultiplier = 1, absVelocityThreshold = 0.1 } = options;
    this.#rate =
      4.2 * Math.max(0.0001, checkFinite(call, "frictionMultiplier", frictionMultiplier));
    this.absVelocityThreshold = Math.max(
      1e-7,
      Math.abs(checkFinite(call, "absVelocityThreshold", absVelocityThreshold)),
    );
  }

  getValueFromNanos(nanos: number, from: number, velocity: number): number {
    return from + (velocity - this.getVelocityFromNanos(nanos, from, velocity)) / this.#rate;
  }

  getVelocityFromNanos(nanos: number, _from: number, velocity: number): number {
    return velocity * Math.exp((-this.#rate * wholeMillis(nanos)) / 1000);
  }

  getDurationNanos(_from: number, velocity: number): number {
    const seconds = Math.log(Math.abs(velocity) / this.absVelocityThreshold) / this.#rate;
    return Math.max(0, Math.trunc(seconds * 1000)) * NANOS_PER_MILLI;
  }

  getTargetValue(from: number, velocity: number): number {
    const excess = Math.max(0, Math.abs(velocity) - this.absVelocityThreshold);
    return from + (Math.sign(velocity) * excess) / this.#rate;
  }
}

/** `exponentialDecay` on one number. */
export function FloatExponentialDecaySpec(
  options?: ExponentialDecayOptions,
): FloatDecayAnimationSpec & FloatDecay {
  return new ExponentialDecay(options);
}

/** Slows down under a friction that is proportional to the speed. */
export function exponentialDecay<T>(options?: ExponentialDecayOptions): DecaySpec<T> {
  return new ExponentialDecay(options).generateDecayAnimationSpec();
}
