import { rememberSplineBasedDecay } from "../../animation/decay/spline-decay.js";
import { AnimationState } from "../../animation/engine/animation-state.js";
import { LayoutDirection } from "../../graphics/unit/density.js";
import { CancellationError } from "../../runtime/coroutines/cancellation.js";
import { Orientation } from "../../ui/layout/orientation.js";
import { runFling, ScrollFollower } from "./scroll-animation.js";
import type { ScrollScope } from "./scrollable-state.js";

/** What a scroller does once a drag has let go of it. */
export interface FlingBehavior {
  /** Scrolls through the scope, and gives the velocity that is left. Positive is forward. */
  performFling(initialVelocity: number, scope: ScrollScope): number | Promise<number>;
}

/** A `FlingBehavior` that knows where it is going. */
export interface TargetedFlingBehavior extends FlingBehavior {
  /** The callback comes after the scope, so that this is still a `FlingBehavior`. It hears the distance left on each frame. */
  performFling(
    initialVelocity: number,
    scope: ScrollScope,
    onRemainingDistanceUpdated?: (remaining: number) => void,
  ): Promise<number>;
}

/** Slows down along the spline, until it rests or hits an edge. */
export const DEFAULT_FLING: FlingBehavior = {
  performFling: (initialVelocity, scope) =>
    runFling(scope, async () => {
      if (Math.abs(initialVelocity) <= 1) return initialVelocity;
      const motion = AnimationState(0, { initialVelocity });
      try {
        await motion.animateDecay(
          rememberSplineBasedDecay(),
          new ScrollFollower(scope, initialVelocity * Infinity).onFrame,
        );
      } catch (error) {
        // A nested-scroll connection ends a fling by throwing this, and what is left is still handed on.
        if (!(error instanceof CancellationError)) throw error;
      }
      return motion.velocity;
    }),
};

/** The defaults of scrollers. */
export const ScrollableDefaults = {
  /** The fling that slows down along Android's spline. */
  flingBehavior: (): FlingBehavior => DEFAULT_FLING,
  /** The `reverseDirection` that makes `scrollable` move content with the pointer. */
  reverseDirection: (
    layoutDirection: LayoutDirection,
    orientation: Orientation,
    reverseScrolling: boolean,
  ): boolean =>
    reverseScrolling ===
    (layoutDirection === LayoutDirection.Rtl && orientation === Orientation.Horizontal),
};
