export type { ItemAnimationSpecs } from "./core/item-modifiers.js";

import "./core/item-modifiers.js";

export type { LazyLayoutItemProvider } from "./core/item-provider.js";
export {
  LazyLayout,
  type LazyLayoutMeasureScope,
  type LazyLayoutOptions,
  LazyLayoutPrefetchState,
  type PrefetchHandle,
} from "./core/lazy-layout.js";
export { GridCells, StaggeredGridCells } from "./grid/grid-cells.js";
export {
  type LazyGridOptions,
  type LazyGridScope,
  LazyHorizontalGrid,
  LazyVerticalGrid,
} from "./grid/lazy-grid.js";
export {
  type LazyGridItemInfo,
  type LazyGridLayoutInfo,
  LazyGridState,
  rememberLazyGridState,
} from "./grid/lazy-grid-state.js";
export { GridItemSpan, type LazyGridItemSpanScope } from "./grid/span-lines.js";
export type { LazyListScope } from "./items/intervals.js";
export { rememberSnapFlingBehavior, SnapLayoutInfoProvider } from "./items/item-snapping.js";
export {
  LazyColumn,
  type LazyColumnOptions,
  LazyRow,
  type LazyRowOptions,
} from "./list/lazy-list.js";
export {
  type LazyListItemInfo,
  type LazyListLayoutInfo,
  LazyListState,
  rememberLazyListState,
} from "./list/lazy-list-state.js";
export {
  LazyHorizontalStaggeredGrid,
  type LazyHorizontalStaggeredGridOptions,
  type LazyStaggeredGridScope,
  LazyVerticalStaggeredGrid,
  type LazyVerticalStaggeredGridOptions,
} from "./staggered/staggered-grid.js";
export {
  type LazyStaggeredGridItemInfo,
  type LazyStaggeredGridLayoutInfo,
  LazyStaggeredGridState,
  rememberLazyStaggeredGridState,
  StaggeredGridItemSpan,
} from "./staggered/staggered-state.js";
