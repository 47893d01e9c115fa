import type { Offset } from "../../../graphics/geometry/offset.js";
import type { Size } from "../../../graphics/geometry/rect.js";
import type { ScrollableState, ScrollScope } from "../scrollable-state.js";

interface LazyItem {
  readonly index: number;
  readonly offset: number | Offset;
  readonly size: number | Size;
}

interface LazyInfo {
  readonly visibleItemsInfo: readonly LazyItem[];
  readonly totalItemsCount: number;
  readonly viewportStartOffset: number;
  readonly viewportEndOffset: number;
}

/** A state that tells where it is: by figures, as `ScrollState` does, or by its items, as lazy lists and grids do. */
export type ScrollbarState = ScrollableState &
  (
    | { readonly value: number; readonly maxValue: number }
    | { readonly layoutInfo: LazyInfo; readonly firstVisibleItemIndex: number }
  );

/** Where a state is, in pixels. For lazy layouts it is an estimate from the visible items. */
export interface ScrollExtent {
  readonly value: number;
  readonly maxValue: number;
  /** The length that each item adds to a lazy layout. */
  readonly perItem?: number;
}

/** Reads the state's extent, subscribing the running phase. */
export function extentOf(state: ScrollbarState, isVertical: boolean): ScrollExtent {
  if (!("layoutInfo" in state)) return state;
  const { visibleItemsInfo, totalItemsCount, viewportStartOffset, viewportEndOffset } =
    state.layoutInfo;
  // A stuck header is out of sequence.
  const items = visibleItemsInfo.filter(({ index }) => index >= state.firstVisibleItemIndex);
  if (items.length === 0) return { value: 0, maxValue: 0 };
  const startOf = ({ offset }: LazyItem) =>
    typeof offset === "number" ? offset : offset[isVertical ? "y" : "x"];
  const sizeOf = ({ size }: LazyItem) =>
    typeof size === "number" ? size : size[isVertical ? "height" : "width"];
  const start = Math.min(...items.map(startOf));
  const end = Math.max(...items.map((item) => startOf(item) + sizeOf(item)));
  const perItem = (end - start) / items.length;
  const maxValue = Math.max(
    0,
    perItem * totalItemsCount - (viewportEndOffset - viewportStartOffset),
  );
  return {
    value: state.canScrollForward ? items[0].index * perItem - start : maxValue,
    maxValue,
    perItem,
  };
}

/** Scrolls to a position of the extent. Far into a lazy layout it jumps, so as not to measure every item on the way. */
export function scrollToExtent(
  state: ScrollbarState,
  scope: ScrollScope,
  extent: ScrollExtent,
  target: number,
  viewport: number,
): void {
  const { value, maxValue, perItem } = extent;
  if (perItem && state.jumpToItem && Math.abs(target - value) > viewport) {
    const index = Math.floor(target / perItem);
    state.jumpToItem(index, target - index * perItem);
  } else {
    scope.scrollBy(target - value);
  }
  // An estimate may fall short of the ends.
  if (perItem && (target <= 0 || target >= maxValue))
    scope.scrollBy(target <= 0 ? -Infinity : Infinity);
}
