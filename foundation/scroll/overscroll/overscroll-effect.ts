import type { Offset } from "../../../graphics/geometry/offset.js";
import { group } from "../../../runtime/composition/composable.js";
import { compositionLocalOf } from "../../../runtime/composition/composition-local.js";
import { remember } from "../../../runtime/composition/remember.js";
import type { NestedScrollSource } from "../../../ui/input/nested-scroll/nested-scroll.js";
import type { Velocity } from "../../../ui/input/velocity/velocity.js";
import type { Modifier } from "../../../ui/modifier/modifier.js";
import { StretchOverscroll } from "./stretch-overscroll.js";

/** Shows that scrolling has reached an edge. Signs are the pointer's. */
export interface OverscrollEffect {
  /** Whether it is showing. A press then starts a drag at once. */
  readonly isInProgress: boolean;
  /** The node that draws it. It can be in one layout at a time. */
  readonly node?: Modifier.Node;
  /** Calls `performScroll` once, with what it does not take first, and returns all that was consumed. */
  applyToScroll(
    delta: Offset,
    source: NestedScrollSource,
    performScroll: (delta: Offset) => Offset,
  ): Offset;
  /** Calls `performFling` once, which gives the velocity that was consumed. */
  applyToFling(
    velocity: Velocity,
    performFling: (velocity: Velocity) => Promise<Velocity>,
  ): Promise<unknown>;
}

/** Makes the effect of each scroller that is not given one. */
export interface OverscrollFactory {
  createOverscrollEffect(): OverscrollEffect;
}

/** The factory of default effects, which stretch the content. Provide null for none. */
export const LocalOverscrollFactory = compositionLocalOf<OverscrollFactory | null>(() => ({
  createOverscrollEffect: () => new StretchOverscroll(),
}));

/** Remembers an effect from `LocalOverscrollFactory`, or null if there is no factory. */
export function rememberOverscrollEffect(): OverscrollEffect | null {
  return group("rememberOverscrollEffect", rememberOverscrollEffect, undefined, () => {
    const factory = LocalOverscrollFactory.current;
    return remember(factory, () => factory?.createOverscrollEffect() ?? null);
  });
}

/** The same effect with no node, for a scroller whose overscroll is drawn elsewhere by `Modifier.overscroll`. */
export function withoutVisualEffect(effect: OverscrollEffect): OverscrollEffect {
  return {
    get isInProgress() {
      return effect.isInProgress;
    },
    applyToScroll: (...args) => effect.applyToScroll(...args),
    applyToFling: (...args) => effect.applyToFling(...args),
  };
}

/** An effect that draws this one but takes no part in scrolling. */
export function withoutEventHandling(effect: OverscrollEffect): OverscrollEffect {
  return {
    node: effect.node,
    get isInProgress() {
      return effect.isInProgress;
    },
    applyToScroll: (delta, _source, performScroll) => performScroll(delta),
    applyToFling: (velocity, performFling) => performFling(velocity),
  };
}
