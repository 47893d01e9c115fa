import { splineBasedDecay } from "../../../animation/decay/spline-decay.js";
import { Spring, spring } from "../../../animation/specs/spring.js";
import { group } from "../../../runtime/composition/composable.js";
import { remember } from "../../../runtime/composition/remember.js";
import { badArgument } from "../../../runtime/support/checks.js";
import type { TargetedFlingBehavior } from "../../scroll/fling-behavior.js";
import {
  MIN_FLING_VELOCITY,
  type SnapLayoutInfoProvider as Provider,
  snapFlingBehavior,
} from "../../scroll/snap/snap-fling-behavior.js";
import { SnapPosition } from "../../scroll/snap/snap-position.js";
import type { LazyGridState } from "../grid/lazy-grid-state.js";
import type { LazyListState } from "../list/lazy-list-state.js";
import { IndexedLazyState } from "./indexed-state.js";

/** Where items come to rest; the centre by default. */
export interface SnapOptions {
  snapPosition?: SnapPosition;
}

/** Tells a snapping fling where it may stop. */
export interface SnapLayoutInfoProvider extends Provider {}

/** The snap positions of a list's or grid's items, for `snapFlingBehavior`. */
export function SnapLayoutInfoProvider(
  state: LazyListState | LazyGridState,
  { snapPosition = SnapPosition.Center }: SnapOptions = {},
): Required<SnapLayoutInfoProvider> {
  if (!(state instanceof IndexedLazyState))
    badArgument("SnapLayoutInfoProvider", "state", state, "a LazyListState or LazyGridState");
  return {
    calculateApproachOffset(_velocity, decayOffset) {
      const { shown } = state;
      const meanSize = shown.reduce((sum, { size }) => sum + size, 0) / (shown.length || 1);
      return Math.sign(decayOffset) * Math.max(0, Math.abs(decayOffset) - meanSize);
    },

    calculateSnapOffset(velocity) {
      const {
        viewportStartOffset,
        viewportEndOffset,
        beforeContentPadding,
        afterContentPadding,
        totalItemsCount,
      } = state.layoutInfo;
      const layoutSize = viewportEndOffset - viewportStartOffset;
      let behind = -Infinity;
      let ahead = Infinity;
      for (const { index, offset, size } of state.shown) {
        const distance =
          offset -
          snapPosition.position(
            layoutSize,
            size,
            beforeContentPadding,
            afterContentPadding,
            index,
            totalItemsCount,
          );
        if (distance <= 0) behind = Math.max(behind, distance);
        if (distance >= 0) ahead = Math.min(ahead, distance);
      }
      const goesAhead = Math.abs(velocity) >= MIN_FLING_VELOCITY ? velocity > 0 : ahead <= -behind;
      const chosen = goesAhead ? ahead : behind;
      return Number.isFinite(chosen) ? chosen : 0;
    },
  };
}

/** Remembers a fling that ends with an item of the list or grid, or a provider's position, at rest. */
export function rememberSnapFlingBehavior(
  source: LazyListState | LazyGridState | SnapLayoutInfoProvider,
  options: SnapOptions = {},
): TargetedFlingBehavior {
  return group("rememberSnapFlingBehavior", rememberSnapFlingBehavior, undefined, () =>
    remember(source, options.snapPosition, () => {
      const provider =
        "calculateSnapOffset" in source ? source : SnapLayoutInfoProvider(source, options);
      return snapFlingBehavior(
        provider,
        splineBasedDecay(),
        spring({ stiffness: Spring.StiffnessMediumLow }),
      );
    }),
  );
}
