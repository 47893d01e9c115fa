import { Offset } from "../../graphics/geometry/offset.js";
import { CancellationError } from "../../runtime/coroutines/cancellation.js";
import { clamp } from "../../runtime/support/math.js";
import {
  type NestedScrollConnection,
  NestedScrollSource,
} from "../../ui/input/nested-scroll/nested-scroll.js";
import { Velocity } from "../../ui/input/velocity/velocity.js";
import { Orientation } from "../../ui/layout/orientation.js";
import { checkOrientation } from "../gestures/core/drag-recognizer.js";
import type { TargetedFlingBehavior } from "../scroll/fling-behavior.js";
import { PagerFling, type PagerFlingOptions } from "./pager-fling.js";
import type { PagerState } from "./pager-state.js";

/** Keeps a scroller inside a page from turning the page by its momentum. */
class PageConnection implements NestedScrollConnection {
  readonly #state: PagerState | null;
  readonly #isVertical: boolean;

  constructor(state: PagerState | null, orientation: Orientation) {
    this.#state = state;
    this.#isVertical = orientation === Orientation.Vertical;
  }

  /** Between two pages, the pager moves before its content does. */
  onPreScroll(available: Offset, source: NestedScrollSource): Offset {
    const state = this.#state;
    if (!state?.track || source !== NestedScrollSource.UserInput) return Offset.Zero;
    const [behind, ahead] = state.track.snapBounds();
    const forward = state.track.viewport.isMirrored ? 1 : -1;
    return this.#onAxis(
      forward * state.dispatchRawDelta(clamp(forward * this.#along(available), behind, ahead)),
    );
  }

  onPostScroll(_consumed: Offset, available: Offset, source: NestedScrollSource): Offset {
    const left = this.#along(available);
    if (source !== NestedScrollSource.SideEffect || left === 0) return Offset.Zero;
    if (this.#state) throw new CancellationError("The fling reached the edge of its page.");
    return this.#onAxis(left);
  }

  onPostFling(_consumed: Velocity, { x, y }: Velocity): Velocity {
    return this.#isVertical ? Velocity(0, y) : Velocity(x, 0);
  }

  equals(other: unknown): boolean {
    return (
      other instanceof PageConnection &&
      other.#state === this.#state &&
      other.#isVertical === this.#isVertical
    );
  }

  #along({ x, y }: Offset): number {
    return this.#isVertical ? y : x;
  }

  #onAxis(length: number): Offset {
    return this.#isVertical ? Offset(0, length) : Offset(length, 0);
  }
}

/** The defaults of pagers. */
export const PagerDefaults = {
  BeyondViewportPageCount: 0,

  /** The fling that ends on a page: by default at most one from where the finger let go. */
  flingBehavior(state: PagerState, options: PagerFlingOptions = {}): TargetedFlingBehavior {
    return new PagerFling(state, options);
  },

  /** How scrollers inside pages share with the pager. Without a state, it only swallows their flings. */
  pageNestedScrollConnection(
    ...args: [state: PagerState, orientation: Orientation] | [orientation: Orientation]
  ): NestedScrollConnection {
    const orientation = args.at(-1) as Orientation;
    return new PageConnection(
      args.length === 1 ? null : args[0],
      checkOrientation("PagerDefaults.pageNestedScrollConnection", orientation),
    );
  },
} as const;
