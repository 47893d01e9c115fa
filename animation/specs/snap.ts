import { badArgument } from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import type { AnimationVector } from "../vectors/animation-vector.js";
import {
  type DurationBasedAnimationSpec,
  NANOS_PER_MILLI,
  SpecValue,
  type VectorizedDurationBasedAnimationSpec,
} from "./animation-spec.js";
import { checkMillis } from "./tween.js";

class SnapValue<T> extends SpecValue implements DurationBasedAnimationSpec<T> {
  constructor(
    /** The delay in milliseconds. */
    readonly delay: number,
  ) {
    super();
  }

  vectorize<V extends AnimationVector>(
    _converter?: unknown,
  ): VectorizedDurationBasedAnimationSpec<V> {
    const delayNanos = this.delay * NANOS_PER_MILLI;
    return {
      isInfinite: false,
      durationMillis: 0,
      delayMillis: this.delay,
      getValueFromNanos: (nanos, from, to) => (nanos < delayNanos ? from : to),
      getVelocityFromNanos: (_nanos, _from, _to, velocity) => velocity,
      getDurationNanos: () => delayNanos,
    };
  }
}

/** The spec that `snap` makes. */
export interface SnapSpec<T> extends SnapValue<T> {}

/** Jumps to the target, after a delay if one is given. */
export function snap<T>(options: { delayMillis?: number } = {}): SnapSpec<T> {
  if (typeof options !== "object") badArgument("snap", "options", options, "{ delayMillis }");
  return new SnapValue(checkMillis("snap", "delayMillis", options.delayMillis ?? 0));
}

/** The constructor form of `snap`. */
export const SnapSpec = constructorOf(SnapValue, <T>(options?: { delay?: number }) =>
  snap<T>({ delayMillis: options?.delay }),
);
