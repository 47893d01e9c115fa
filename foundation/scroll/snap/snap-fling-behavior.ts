import {
  calculateTargetValue,
  type DecayAnimationSpec,
} from "../../../animation/decay/decay-spec.js";
import { AnimationState } from "../../../animation/engine/animation-state.js";
import { type AnimationSpec, isAnimationSpec } from "../../../animation/specs/animation-spec.js";
import { FLOAT_CONVERTER } from "../../../animation/vectors/converters.js";
import {
  badArgument,
  checkFinite,
  checkFunction,
  checkNumber,
} from "../../../runtime/support/checks.js";
import { areEqual } from "../../../runtime/support/equality.js";
import { clamp } from "../../../runtime/support/math.js";
import type { TargetedFlingBehavior } from "../fling-behavior.js";
import { runFling, ScrollFollower, type ScrollFrame } from "../scroll-animation.js";
import type { ScrollScope } from "../scrollable-state.js";

/** At this speed or more, a snap goes the way of the fling rather than to the nearer position. */
export const MIN_FLING_VELOCITY = 400;

/** Tells a snapping fling where it may stop. Both distances are from the present position. */
export interface SnapLayoutInfoProvider {
  /** How far to go before snapping. Left out, it is `decayOffset`, where the fling would end by itself. */
  calculateApproachOffset?(velocity: number, decayOffset: number): number;
  /** How far the position to snap to is. It is asked after the approach, with the velocity then left. */
  calculateSnapOffset(velocity: number): number;
}

/** Animates `motion`, which is at 0 with the fling's velocity, towards `offset`. `onFrame` cuts it off there. */
export type ApproachAnimation = (
  motion: AnimationState<number>,
  offset: number,
  onFrame: (frame: ScrollFrame) => void,
) => Promise<void>;

/** The class behind `snapFlingBehavior`. An `approach` replaces its choice between decay and the snap spec. */
export class SnapFling implements TargetedFlingBehavior {
  constructor(
    readonly provider: SnapLayoutInfoProvider,
    readonly decaySpec: DecayAnimationSpec<number>,
    readonly snapSpec: AnimationSpec<number>,
    readonly approach?: ApproachAnimation,
  ) {}

  performFling(
    initialVelocity: number,
    scope: ScrollScope,
    onRemaining?: (remaining: number) => void,
  ): Promise<number> {
    const { provider, decaySpec, snapSpec } = this;
    return runFling(scope, async () => {
      const decayOffset = calculateTargetValue(decaySpec, 0, initialVelocity);
      const wanted =
        provider.calculateApproachOffset?.(initialVelocity, decayOffset) ?? decayOffset;
      const offset =
        Math.abs(checkNumber("calculateApproachOffset", "the result", wanted)) *
          Math.sign(initialVelocity) || 0;
      let motion = AnimationState(0, { initialVelocity });
      onRemaining?.(offset);
      if (offset !== 0) {
        const { onFrame } = new ScrollFollower(scope, offset, onRemaining);
        if (this.approach) await this.approach(motion, offset, onFrame);
        else if (Math.abs(decayOffset) >= Math.abs(offset))
          await motion.animateDecay(decaySpec, onFrame);
        else await motion.animateTo(offset, snapSpec, onFrame);
      }

      const { velocity } = motion;
      const distance = checkFinite(
        "calculateSnapOffset",
        "the result",
        provider.calculateSnapOffset(velocity),
      );
      const snap = new ScrollFollower(scope, distance, onRemaining);
      motion = motion.copy({ value: 0 });
      if (distance !== 0)
        await motion.animateTo(distance, snapSpec, { sequentialAnimation: true }, snap.onFrame);
      onRemaining?.(0);
      return snap.isAtEdge
        ? clamp(motion.velocity, Math.min(0, velocity), Math.max(0, velocity))
        : 0;
    });
  }

  equals(other: unknown): boolean {
    return (
      other instanceof SnapFling &&
      (["provider", "decaySpec", "snapSpec", "approach"] as const).every((name) =>
        areEqual(this[name], other[name]),
      )
    );
  }
}

/**
 * A fling that ends on a snap position. It first covers the provider's approach, by decay if it is
 * fast enough and otherwise by the snap spec, and then snaps. It never overshoots.
 */
export function snapFlingBehavior(
  snapLayoutInfoProvider: SnapLayoutInfoProvider,
  decayAnimationSpec: DecayAnimationSpec<number>,
  snapAnimationSpec: AnimationSpec<number>,
): TargetedFlingBehavior {
  const call = "snapFlingBehavior";
  checkFunction(
    call,
    "the provider's calculateSnapOffset",
    snapLayoutInfoProvider?.calculateSnapOffset,
  );
  if (!decayAnimationSpec?.vectorize?.(FLOAT_CONVERTER).getTargetValue)
    badArgument(
      call,
      "decayAnimationSpec",
      decayAnimationSpec,
      "a decay, such as splineBasedDecay()",
    );
  if (!isAnimationSpec(snapAnimationSpec))
    badArgument(call, "snapAnimationSpec", snapAnimationSpec, "a spec, such as spring()");
  return new SnapFling(snapLayoutInfoProvider, decayAnimationSpec, snapAnimationSpec);
}
