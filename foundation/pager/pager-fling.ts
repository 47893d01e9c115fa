import type { DecayAnimationSpec } from "../../animation/decay/decay-spec.js";
import { calculateTargetValue } from "../../animation/decay/decay-spec.js";
import { splineBasedDecay } from "../../animation/decay/spline-decay.js";
import type { AnimationSpec } from "../../animation/specs/animation-spec.js";
import { LinearEasing } from "../../animation/specs/easing.js";
import { Spring, spring } from "../../animation/specs/spring.js";
import { tween } from "../../animation/specs/tween.js";
import { badArgument, checkNonNegative, checkRange } from "../../runtime/support/checks.js";
import { areEqual, areFieldsEqual } from "../../runtime/support/equality.js";
import { clamp } from "../../runtime/support/math.js";
import type { FlingBehavior, TargetedFlingBehavior } from "../scroll/fling-behavior.js";
import type { ScrollScope } from "../scroll/scrollable-state.js";
import {
  type ApproachAnimation,
  MIN_FLING_VELOCITY,
  SnapFling,
} from "../scroll/snap/snap-fling-behavior.js";
import { positionalThreshold, settlingSpring } from "./pager-constants.js";
import type { PagerState } from "./pager-state.js";

/** Decides how many pages one fling may cross. */
export interface PagerSnapDistance {
  /** The page to go to. `suggestedTargetPage` is where the fling would get by itself. */
  calculateTargetPage(
    startPage: number,
    suggestedTargetPage: number,
    velocity: number,
    pageSize: number,
    pageSpacing: number,
  ): number;
}

class AtMost implements PagerSnapDistance {
  constructor(readonly pages: number) {}

  calculateTargetPage(startPage: number, suggestedTargetPage: number): number {
    return clamp(suggestedTargetPage, startPage - this.pages, startPage + this.pages);
  }

  equals(other: unknown): boolean {
    return other instanceof AtMost && other.pages === this.pages;
  }
}

/** The usual `PagerSnapDistance`. */
export const PagerSnapDistance = {
  /** No further than this many pages from where the finger let go. */
  atMost: (pages: number): PagerSnapDistance =>
    new AtMost(checkNonNegative("PagerSnapDistance.atMost", "pages", pages)),
} as const;

/** The options of `PagerDefaults.flingBehavior`. Any of the last three selects Compose's older rules. */
export interface PagerFlingOptions {
  /** One page by default. */
  pagerSnapDistance?: PagerSnapDistance;
  decayAnimationSpec?: DecayAnimationSpec<number>;
  snapAnimationSpec?: AnimationSpec<number>;
  /** The share of a page, from 0 to 1, that a slow drag must cover to turn it; 0.5 by default. */
  snapPositionalThreshold?: number;
  /** Covers the approach when a fling is too slow to decay there. */
  lowVelocityAnimationSpec?: AnimationSpec<number>;
  highVelocityAnimationSpec?: DecayAnimationSpec<number>;
  /** At this speed or less, only the position decides; 400 by default. */
  snapVelocityThreshold?: number;
}

const CALL = "PagerDefaults.flingBehavior";

/** A pager's fling: an approach to within a page of the target, and then a snap. */
export class PagerFling implements TargetedFlingBehavior {
  readonly #state: PagerState;
  readonly #options: PagerFlingOptions;
  readonly #isOlder: boolean;

  constructor(state: PagerState, options: PagerFlingOptions) {
    if (typeof state?.scrollToPage !== "function")
      badArgument(CALL, "state", state, "a PagerState");
    checkRange(CALL, "snapPositionalThreshold", options.snapPositionalThreshold ?? 0, 0, 1);
    checkNonNegative(CALL, "snapVelocityThreshold", options.snapVelocityThreshold ?? 0);
    this.#state = state;
    this.#options = options;
    this.#isOlder =
      (options.lowVelocityAnimationSpec ??
        options.highVelocityAnimationSpec ??
        options.snapVelocityThreshold) !== undefined;
  }

  performFling(
    initialVelocity: number,
    scope: ScrollScope,
    onRemainingDistanceUpdated?: (remaining: number) => void,
  ): Promise<number> {
    const options = this.#options;
    const state = this.#state;
    const travel = state.dragTravel;
    state.dragTravel = 0;
    const decay =
      options.highVelocityAnimationSpec ?? options.decayAnimationSpec ?? splineBasedDecay();
    const isSlow =
      this.#isOlder &&
      Math.abs(initialVelocity) <= (options.snapVelocityThreshold ?? MIN_FLING_VELOCITY);
    const provider = {
      calculateApproachOffset: (velocity: number, decayOffset: number) =>
        isSlow ? 0 : this.#approachOffset(velocity, decayOffset),
      calculateSnapOffset: (velocity: number) => {
        const isFast = this.#isOlder ? !isSlow : Math.abs(velocity) >= MIN_FLING_VELOCITY;
        return this.#snapOffset(
          isFast ? Math.sign(this.#isOlder ? initialVelocity : velocity) : 0,
          travel,
        );
      },
    };
    const snapSpec =
      options.snapAnimationSpec ??
      (this.#isOlder ? spring({ stiffness: Spring.StiffnessMediumLow }) : settlingSpring());
    const fling = new SnapFling(
      provider,
      decay,
      snapSpec,
      this.#isOlder ? this.#olderApproach(decay) : undefined,
    );
    return fling.performFling(initialVelocity, scope, onRemainingDistanceUpdated);
  }

  equals(other: unknown): boolean {
    return (
      other instanceof PagerFling &&
      other.#state === this.#state &&
      areFieldsEqual(other.#options, this.#options)
    );
  }

  #approachOffset(velocity: number, decayOffset: number): number {
    const { track } = this.#state;
    if (!track) return 0;
    const { stride, count } = track;
    const origin = track.firstPage + (velocity < 0 ? 1 : 0);
    const suggested = clamp(origin + Math.trunc(decayOffset / stride), 0, count);
    const limit = this.#options.pagerSnapDistance ?? new AtMost(1);
    const target = clamp(
      limit.calculateTargetPage(origin, suggested, velocity, track.pageSize, track.spacing),
      0,
      count,
    );
    return Math.max(0, Math.abs(target - origin) - 1) * stride;
  }

  /** `direction` is that of a fast fling, or 0 for a slow one. */
  #snapOffset(direction: number, travel: number): number {
    const { track, currentPageOffsetFraction } = this.#state;
    if (!track) return 0;
    const [behind, ahead] = track.snapBounds();
    const towards = (sign: number) => (sign > 0 ? ahead : behind);
    if (direction !== 0) return towards(direction);
    const { pageSize } = track;
    if ((Math.abs(travel) / pageSize) % 1 > (this.#options.snapPositionalThreshold ?? 0.5))
      return towards(travel);
    const moved = this.#isOlder ? currentPageOffsetFraction * pageSize : travel;
    if (travel !== 0 && Math.abs(moved) >= positionalThreshold(pageSize)) return towards(-travel);
    return ahead <= -behind ? ahead : behind;
  }

  /** Decays only if that would also cover a further page, and otherwise aims a page further. */
  #olderApproach(decay: DecayAnimationSpec<number>): ApproachAnimation {
    return (motion, offset, onFrame) => {
      const beyond = offset + Math.sign(offset) * (this.#state.track?.stride ?? 0);
      if (Math.abs(calculateTargetValue(decay, 0, motion.velocity)) >= Math.abs(beyond))
        return motion.animateDecay(decay, onFrame);
      return motion.animateTo(
        beyond,
        this.#options.lowVelocityAnimationSpec ?? tween(500, { easing: LinearEasing }),
        onFrame,
      );
    };
  }
}

/** Wraps a pager's fling, so that `targetPage` follows it and it still ends on a page if the layout changes on the way. */
export class TrackedFling implements FlingBehavior {
  constructor(
    readonly state: PagerState,
    readonly fling: FlingBehavior,
  ) {}

  async performFling(initialVelocity: number, scope: ScrollScope): Promise<number> {
    const { state } = this;
    const start = state.track;
    let snaps = false;
    const scrollBy = (pixels: number) => {
      const scale = start && state.track ? state.track.stride / start.stride : 1;
      return scope.scrollBy(pixels * scale) / scale;
    };
    const onRemaining = (remaining: number) => {
      snaps = true;
      if (start)
        state.destination.value =
          state.currentPage +
          Math.round(state.currentPageOffsetFraction + remaining / start.stride);
    };
    const left = await (this.fling as TargetedFlingBehavior).performFling(
      initialVelocity,
      { signal: scope.signal, scrollBy },
      onRemaining,
    );
    if (!snaps) return left;
    // Losing pages moves the pager under the animation, which then ends somewhere else.
    if (state.track && state.track.count !== start?.count) return this.performFling(0, scope);
    state.absorbRounding();
    return left;
  }

  equals(other: unknown): boolean {
    return (
      other instanceof TrackedFling &&
      other.state === this.state &&
      areEqual(other.fling, this.fling)
    );
  }
}
