import { Alignment } from "../../../ui/layout/alignment.js";
import { Orientation } from "../../../ui/layout/orientation.js";
import { type ContentArgs, readOptions } from "../../../ui/modifier/modifier.js";
import type { Arrangement } from "../../layout/arrangement.js";
import type { CrossAlignment } from "../core/item-node.js";
import type { LazyPass } from "../core/lazy-pass.js";
import type { LazyScrollerOptions } from "../core/lazy-scroller.js";
import type { LazyListScope } from "../items/intervals.js";
import { describeItems, emitItemScroller, identify } from "../items/item-scroller.js";
import { layOutLines } from "../items/line-layout.js";
import { LazyListState } from "./lazy-list-state.js";

/** The options of `LazyColumn`. */
export interface LazyColumnOptions extends LazyScrollerOptions {
  state?: LazyListState;
  /** Its spacing goes between all items; the rest applies when they do not fill the list. */
  verticalArrangement?: Arrangement.Vertical;
  horizontalAlignment?: Alignment.Horizontal;
}

/** The options of `LazyRow`. */
export interface LazyRowOptions extends LazyScrollerOptions {
  state?: LazyListState;
  /** Its spacing goes between all items; the rest applies when they do not fill the list. */
  horizontalArrangement?: Arrangement.Horizontal;
  verticalAlignment?: Alignment.Vertical;
}

function configureList(arrangement: Arrangement | undefined, alignment: CrossAlignment) {
  return (state: LazyListState) => ({
    alignment,
    arrange(pass: LazyPass) {
      const constraints = pass.viewport.constraintsFor(0, pass.viewport.crossAvailable);
      const lines = {
        lineAt: (index: number) => [pass.measure(index, constraints)],
        constraintsAt: () => constraints,
      };
      return layOutLines(pass, state, lines, arrangement, (items, spacing) =>
        describeItems(
          pass,
          spacing,
          items.map((item) => ({ ...identify(item, pass), offset: item.offset, size: item.size })),
        ),
      );
    },
  });
}

/** A vertical list that composes only the items in view. */
export function LazyColumn(
  ...args: ContentArgs<LazyColumnOptions, (list: LazyListScope) => void>
): void {
  const options = readOptions<LazyColumnOptions>(args);
  const configure = configureList(
    options.verticalArrangement,
    options.horizontalAlignment ?? Alignment.Start,
  );
  emitItemScroller(
    LazyColumn,
    "LazyColumn",
    Orientation.Vertical,
    args,
    options,
    LazyListState,
    configure,
  );
}

/** A horizontal list that composes only the items in view. */
export function LazyRow(...args: ContentArgs<LazyRowOptions, (list: LazyListScope) => void>): void {
  const options = readOptions<LazyRowOptions>(args);
  const configure = configureList(
    options.horizontalArrangement,
    options.verticalAlignment ?? Alignment.Top,
  );
  emitItemScroller(
    LazyRow,
    "LazyRow",
    Orientation.Horizontal,
    args,
    options,
    LazyListState,
    configure,
  );
}
