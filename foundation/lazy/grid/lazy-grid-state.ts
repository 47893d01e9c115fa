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
import type { SpanLines } from "./span-lines.js";

/** A visible item of a grid. */
export interface LazyGridItemInfo extends LazyItemIdentity {
  /** From the inner edges of the content padding. It is not mirrored in reversed layouts. */
  readonly offset: Offset;
  readonly size: Size;
  readonly row: number;
  readonly column: number;
  readonly span: number;
}

/** What a grid's last layout showed. */
export interface LazyGridLayoutInfo extends LazyItemsInfo<LazyGridItemInfo> {
  /** The number of cells in a line. */
  readonly maxSpan: number;
}

class GridState extends IndexedLazyState<LazyGridLayoutInfo> {
  /** @internal The line breaks found so far, kept while the items and the cell count stay. */
  lines: SpanLines | null = null;
}

/** Controls and observes the scrolling of a `LazyVerticalGrid` or `LazyHorizontalGrid`. */
export interface LazyGridState extends GridState {}

/** Creates a `LazyGridState`. */
export const LazyGridState = constructorOf(
  GridState,
  ({ firstVisibleItemIndex = 0, firstVisibleItemScrollOffset = 0 }: Position = {}): LazyGridState =>
    new GridState("LazyGridState", firstVisibleItemIndex, firstVisibleItemScrollOffset, {
      ...EMPTY_ITEMS,
      maxSpan: 0,
    }),
);

/** Remembers a `LazyGridState`. The options count only the first time. */
export function rememberLazyGridState(initial: InitialPosition = {}): LazyGridState {
  return rememberLazyState("rememberLazyGridState", LazyGridState, initial);
}
