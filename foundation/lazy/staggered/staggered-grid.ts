import { roundToPx } from "../../../graphics/unit/pixel-grid.js";
import type { WithOptions } from "../../../runtime/support/arguments.js";
import { checkNonNegative } from "../../../runtime/support/checks.js";
import { Orientation } from "../../../ui/layout/orientation.js";
import { type ContentArgs, readOptions } from "../../../ui/modifier/modifier.js";
import type { Arrangement } from "../../layout/arrangement.js";
import type { LazyScrollerOptions } from "../core/lazy-scroller.js";
import { CellTrack, type StaggeredGridCells } from "../grid/grid-cells.js";
import type { ItemOptions, ItemsOptions } from "../items/intervals.js";
import { emitItemScroller } from "../items/item-scroller.js";
import { layOutStaggered } from "./staggered-layout.js";
import { LazyStaggeredGridState, type StaggeredGridItemSpan } from "./staggered-state.js";

type Run<Args extends unknown[]> = WithOptions<
  ItemsOptions<Args> & { span?: (...args: Args) => StaggeredGridItemSpan },
  (...args: Args) => void
>;

/** Describes a staggered grid's items, as `LazyListScope` does, with a `span` option. */
export interface LazyStaggeredGridScope {
  item(...args: WithOptions<ItemOptions & { span?: StaggeredGridItemSpan }, () => void>): void;
  items(count: number, ...args: Run<[index: number]>): void;
  items<T>(items: ArrayLike<T>, ...args: Run<[item: T]>): void;
  itemsIndexed<T>(items: ArrayLike<T>, ...args: Run<[index: number, item: T]>): void;
}

/** The options of `LazyVerticalStaggeredGrid`. */
export interface LazyVerticalStaggeredGridOptions extends LazyScrollerOptions {
  state?: LazyStaggeredGridState;
  verticalItemSpacing?: number;
  horizontalArrangement?: Arrangement.Horizontal;
}

/** The options of `LazyHorizontalStaggeredGrid`. */
export interface LazyHorizontalStaggeredGridOptions extends LazyScrollerOptions {
  state?: LazyStaggeredGridState;
  horizontalItemSpacing?: number;
  verticalArrangement?: Arrangement.Vertical;
}

type GridContent = (grid: LazyStaggeredGridScope) => void;

function emitStaggered(
  type: object,
  name: string,
  orientation: Orientation,
  cells: StaggeredGridCells,
  args: readonly unknown[],
): void {
  const options = readOptions<
    LazyVerticalStaggeredGridOptions & LazyHorizontalStaggeredGridOptions
  >(args);
  const isVertical = orientation === Orientation.Vertical;
  const arrangement = isVertical ? options.horizontalArrangement : options.verticalArrangement;
  const spacing = checkNonNegative(
    name,
    "the item spacing",
    (isVertical ? options.verticalItemSpacing : options.horizontalItemSpacing) ?? 0,
  );
  emitItemScroller(
    type,
    name,
    orientation,
    args,
    options,
    LazyStaggeredGridState,
    (state: LazyStaggeredGridState) => ({
      overlapsContent: true,
      arrange: (pass) =>
        layOutStaggered(
          pass,
          state,
          new CellTrack(name, pass.viewport, cells, arrangement),
          roundToPx(spacing),
        ),
    }),
  );
}

/** Columns of items of differing heights. Each item goes to the column that ends first. */
export function LazyVerticalStaggeredGrid(
  columns: StaggeredGridCells,
  ...args: ContentArgs<LazyVerticalStaggeredGridOptions, GridContent>
): void {
  emitStaggered(
    LazyVerticalStaggeredGrid,
    "LazyVerticalStaggeredGrid",
    Orientation.Vertical,
    columns,
    args,
  );
}

/** Rows of items of differing widths. Each item goes to the row that ends first. */
export function LazyHorizontalStaggeredGrid(
  rows: StaggeredGridCells,
  ...args: ContentArgs<LazyHorizontalStaggeredGridOptions, GridContent>
): void {
  emitStaggered(
    LazyHorizontalStaggeredGrid,
    "LazyHorizontalStaggeredGrid",
    Orientation.Horizontal,
    rows,
    args,
  );
}
