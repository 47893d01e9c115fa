import type { Offset } from "../../../graphics/geometry/offset.js";
import type { Size } from "../../../graphics/geometry/rect.js";
import { constructorOf } from "../../../runtime/support/constructor.js";
import { IndexedLazyState } from "../items/indexed-state.js";
import {
  EMPTY_ITEMS,
  type InitialPosition,
  type LazyItemIdentity,
  type LazyItemsInfo,
  type Position,
  rememberLazyState,
} from "../items/item-scroller.js";
import { type Frontier, Lanes } from "./lanes.js";

/** Whether an item of a staggered grid takes one lane or all of them. */
export const StaggeredGridItemSpan = { SingleLane: "SingleLane", FullLine: "FullLine" } as const;
/** One of the `StaggeredGridItemSpan` values. */
export type StaggeredGridItemSpan =
  (typeof StaggeredGridItemSpan)[keyof typeof StaggeredGridItemSpan];

/** A visible item of a staggered grid. */
export interface LazyStaggeredGridItemInfo extends LazyItemIdentity {
  /** From the inner edges of the content padding. */
  readonly offset: Offset;
  readonly size: Size;
  /** 0 for a full-line item. */
  readonly lane: number;
}

/** What a staggered grid's last layout showed. */
export interface LazyStaggeredGridLayoutInfo extends LazyItemsInfo<LazyStaggeredGridItemInfo> {}

class StaggeredState extends IndexedLazyState<LazyStaggeredGridLayoutInfo> {
  /** @internal */
  readonly lanes = new Lanes();
  /** @internal Where the last pass started to place items; null after a jump. */
  frontier: Frontier | null = null;

  /** @internal An item in view keeps its lane. Any other starts a level line. */
  protected override onRequest(index: number, scrollOffset: number): void {
    const inView = this.shown.find((item) => item.index === index);
    const { frontier } = this;
    this.frontier =
      (inView &&
        frontier && {
          ...frontier,
          ends: frontier.ends.map((end) => end - inView.offset - scrollOffset),
        }) ||
      null;
    this.shown = [];
  }
}

/** Controls and observes the scrolling of a staggered grid. */
export interface LazyStaggeredGridState extends StaggeredState {}

/** Creates a `LazyStaggeredGridState`. */
export const LazyStaggeredGridState = constructorOf(
  StaggeredState,
  (
    initial: { initialFirstVisibleItemIndex?: number; initialFirstVisibleItemOffset?: number } = {},
  ): LazyStaggeredGridState =>
    new StaggeredState(
      "LazyStaggeredGridState",
      initial.initialFirstVisibleItemIndex ?? 0,
      initial.initialFirstVisibleItemOffset ?? 0,
      EMPTY_ITEMS,
    ),
);

/** Remembers a `LazyStaggeredGridState`. The options count only the first time. */
export function rememberLazyStaggeredGridState(
  initial: InitialPosition = {},
): LazyStaggeredGridState {
  return rememberLazyState("rememberLazyStaggeredGridState", fromPosition, initial);
}

function fromPosition({
  firstVisibleItemIndex,
  firstVisibleItemScrollOffset,
}: Position): LazyStaggeredGridState {
  return LazyStaggeredGridState({
    initialFirstVisibleItemIndex: firstVisibleItemIndex,
    initialFirstVisibleItemOffset: firstVisibleItemScrollOffset,
  });
}
