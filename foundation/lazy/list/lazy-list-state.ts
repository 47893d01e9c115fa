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

/** A visible item of a list. */
export interface LazyListItemInfo extends LazyItemIdentity {
  /** From the inner edge of the leading padding. It is not mirrored in reversed layouts. */
  readonly offset: number;
  /** Along the axis, without spacing. */
  readonly size: number;
}

/** What a list's last layout showed. */
export interface LazyListLayoutInfo extends LazyItemsInfo<LazyListItemInfo> {}

class ListState extends IndexedLazyState<LazyListLayoutInfo> {}

/** Controls and observes the scrolling of a `LazyColumn` or `LazyRow`. */
export interface LazyListState extends ListState {}

/** Creates a `LazyListState`. */
export const LazyListState = constructorOf(
  ListState,
  ({ firstVisibleItemIndex = 0, firstVisibleItemScrollOffset = 0 }: Position = {}): LazyListState =>
    new ListState(
      "LazyListState",
      firstVisibleItemIndex,
      firstVisibleItemScrollOffset,
      EMPTY_ITEMS,
    ),
);

/** Remembers a `LazyListState`. The options count only the first time. */
export function rememberLazyListState(initial: InitialPosition = {}): LazyListState {
  return rememberLazyState("rememberLazyListState", LazyListState, initial);
}
