import type { WithOptions } from "../../../runtime/support/arguments.js";
import { Orientation } from "../../../ui/layout/orientation.js";
import { type ContentArgs, readOptions } from "../../../ui/modifier/modifier.js";
import type { Arrangement } from "../../layout/arrangement.js";
import type { LazyPass } from "../core/lazy-pass.js";
import type { LazyScrollerOptions } from "../core/lazy-scroller.js";
import type { Intervals, ItemOptions, ItemsOptions, LazyListScope } from "../items/intervals.js";
import { describeCell, describeItems, emitItemScroller } from "../items/item-scroller.js";
import { type LineSource, layOutLines } from "../items/line-layout.js";
import { CellTrack, type GridCells } from "./grid-cells.js";
import { LazyGridState } from "./lazy-grid-state.js";
import { type GridItemSpan, type LazyGridItemSpanScope, SpanLines } from "./span-lines.js";

type SpanOption<Args extends unknown[]> = {
  span?: (...args: [...Args, scope: LazyGridItemSpanScope]) => GridItemSpan;
};
type Run<Args extends unknown[]> = WithOptions<
  ItemsOptions<Args> & SpanOption<Args>,
  (...args: Args) => void
>;

/** Describes a grid's items, as `LazyListScope` does, with a `span` option. Headers span a line. */
export interface LazyGridScope extends Pick<LazyListScope, "stickyHeader"> {
  item(...args: WithOptions<ItemOptions & SpanOption<[]>, () => void>): void;
  items(count: number, ...args: Run<[index: number]>): void;
  items<T>(items: ArrayLike<T>, ...args: Run<[item: T]>): void;
  itemsIndexed<T>(items: ArrayLike<T>, ...args: Run<[index: number, item: T]>): void;
}

/** The options of `LazyVerticalGrid` and `LazyHorizontalGrid`. */
export interface LazyGridOptions extends LazyScrollerOptions {
  state?: LazyGridState;
  verticalArrangement?: Arrangement.Vertical;
  horizontalArrangement?: Arrangement.Horizontal;
}

function arrangeGrid(
  name: string,
  pass: LazyPass,
  state: LazyGridState,
  cells: GridCells,
  options: LazyGridOptions,
) {
  const { isVertical } = pass.viewport;
  const { verticalArrangement, horizontalArrangement } = options;
  const track = new CellTrack(
    name,
    pass.viewport,
    cells,
    isVertical ? horizontalArrangement : verticalArrangement,
  );
  const intervals = pass.source as Intervals;
  if (state.lines?.intervals !== intervals || state.lines.cells !== track.count)
    state.lines = new SpanLines(intervals, track.count);
  const { lines } = state;

  const cellOf = (index: number) => {
    const { number, firstIndex, spans } = lines.lineAt(index);
    const cell = spans.slice(0, index - firstIndex).reduce((sum, span) => sum + span, 0);
    return { line: number, cell, span: spans[index - firstIndex] };
  };
  const source: LineSource = {
    constraintsAt(index) {
      const { cell, span } = cellOf(index);
      return track.constraintsOf(cell, span);
    },
    lineAt(index) {
      const { firstIndex, spans } = lines.lineAt(index);
      let cell = 0;
      return spans.map((span, place) => {
        const item = pass.measure(firstIndex + place, track.constraintsOf(cell, span));
        item.crossOffset = track.offsetOf(cell);
        cell += span;
        return item;
      });
    },
  };

  return layOutLines(
    pass,
    state,
    source,
    isVertical ? verticalArrangement : horizontalArrangement,
    (items, spacing) => {
      const described = items.map((item) => {
        const { line, cell, span } = cellOf(item.index);
        return {
          ...describeCell(item, pass),
          row: isVertical ? line : cell,
          column: isVertical ? cell : line,
          span,
        };
      });
      pass.viewport.crossSize = pass.viewport.crossAvailable;
      return { ...describeItems(pass, spacing, described), maxSpan: track.count };
    },
  );
}

type GridArgs = ContentArgs<LazyGridOptions, (grid: LazyGridScope) => void>;

function emitGrid(
  type: object,
  name: string,
  orientation: Orientation,
  cells: GridCells,
  args: GridArgs,
): void {
  const options = readOptions<LazyGridOptions>(args);
  emitItemScroller(
    type,
    name,
    orientation,
    args,
    options,
    LazyGridState,
    (state: LazyGridState) => ({
      overlapsContent: true,
      arrange: (pass) => arrangeGrid(name, pass, state, cells, options),
    }),
  );
}

/** A grid that scrolls vertically, and composes only the rows in view. */
export function LazyVerticalGrid(columns: GridCells, ...args: GridArgs): void {
  emitGrid(LazyVerticalGrid, "LazyVerticalGrid", Orientation.Vertical, columns, args);
}

/** A grid that scrolls horizontally, and composes only the columns in view. */
export function LazyHorizontalGrid(rows: GridCells, ...args: GridArgs): void {
  emitGrid(LazyHorizontalGrid, "LazyHorizontalGrid", Orientation.Horizontal, rows, args);
}
