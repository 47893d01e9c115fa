// The methods of the built-in states, as functions for states that users implement.

import type { Offset } from "../../graphics/geometry/offset.js";
import type { SuspendOptions } from "../../runtime/coroutines/cancellation.js";
import { MutatePriority } from "../../runtime/coroutines/mutator-mutex.js";
import type { ShortForm } from "../../runtime/support/arguments.js";
import { readPriority } from "../gestures/core/exclusive-state.js";
import {
  type AnimateScroll2DArgs,
  animateScroll2D,
  type Scrollable2DState,
} from "./plane/scrollable-2d-state.js";
import {
  type AnimateScrollOptions,
  animateScroll1D,
  type ScrollableState,
  type Scrolls,
  type StopScrollOptions,
  scrollWith,
} from "./scrollable-state.js";

/** Jumps by this much, interrupting other scrolling, and gives how much was consumed. */
export function scrollBy(
  state: ScrollableState,
  value: number,
  options?: SuspendOptions,
): Promise<number>;
export function scrollBy(
  state: Scrollable2DState,
  value: Offset,
  options?: SuspendOptions,
): Promise<Offset>;
export function scrollBy<Delta>(
  state: Scrolls<{ scrollBy(delta: Delta): Delta }>,
  value: Delta,
  options?: SuspendOptions,
): Promise<Delta> {
  return scrollWith(state, options, MutatePriority.Default, (scope) => scope.scrollBy(value));
}

/** Animates by this much, interrupting other scrolling, and gives how much was consumed. */
export function animateScrollBy(
  state: ScrollableState,
  value: number,
  ...args: ShortForm<AnimateScrollOptions, "animationSpec">
): Promise<number>;
export function animateScrollBy(
  state: Scrollable2DState,
  value: Offset,
  ...args: AnimateScroll2DArgs
): Promise<Offset>;
export function animateScrollBy(
  state: ScrollableState | Scrollable2DState,
  value: number | Offset,
  ...args: unknown[]
): Promise<number | Offset> {
  return typeof value === "object"
    ? animateScroll2D(state as Scrollable2DState, value, args)
    : animateScroll1D(state as ScrollableState, value, args);
}

/** Stops any scroll of this priority or lower, and waits until it has ended. */
export function stopScroll(
  state: ScrollableState | Scrollable2DState,
  ...args: ShortForm<StopScrollOptions, "scrollPriority">
): Promise<void> {
  return scrollWith<unknown, void>(state, ...readPriority(args, "scrollPriority"), () => {});
}
