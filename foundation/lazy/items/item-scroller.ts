import { Offset } from "../../../graphics/geometry/offset.js";
import { Size } from "../../../graphics/geometry/rect.js";
import { group } from "../../../runtime/composition/composable.js";
import { rememberSaveable } from "../../../runtime/composition/saveable.js";
import { badArgument } from "../../../runtime/support/checks.js";
import { isPlainObject } from "../../../runtime/support/equality.js";
import type { Orientation } from "../../../ui/layout/orientation.js";
import { readContent } from "../../../ui/modifier/modifier.js";
import { ItemAnimator } from "../core/item-animator.js";
import type { LazyItem, LazyPass } from "../core/lazy-pass.js";
import {
  emitLazyScroller,
  type LazyScrollerConfig,
  type LazyScrollerOptions,
} from "../core/lazy-scroller.js";
import { EMPTY_VIEWPORT, type LazyViewportInfo } from "../core/lazy-viewport.js";
import type { IndexedLazyState } from "./indexed-state.js";
import { Intervals } from "./intervals.js";

/** What the `layoutInfo` of every list and grid has. */
export interface LazyItemsInfo<Item> extends LazyViewportInfo {
  /** The items whose slot, which includes the gap after them, reaches into the viewport. */
  readonly visibleItemsInfo: readonly Item[];
  readonly totalItemsCount: number;
  readonly mainAxisItemSpacing: number;
}

/** What is known of every visible item. */
export interface LazyItemIdentity {
  readonly index: number;
  readonly key: unknown;
  readonly contentType: unknown;
}

/** The part of an item's info that all layouts share. */
export function identify({ index, key }: LazyItem, { provider }: LazyPass): LazyItemIdentity {
  return { index, key, contentType: provider.getContentType?.(index) ?? null };
}

/** The same with the two-dimensional offset and size of a grid's item. */
export function describeCell(item: LazyItem, pass: LazyPass) {
  const across = item.crossOffset ?? 0;
  const offset = pass.viewport.isVertical
    ? Offset(across, item.offset)
    : Offset(item.offset, across);
  return {
    ...identify(item, pass),
    offset,
    size: Size(item.placeable.width, item.placeable.height),
  };
}

/** The `layoutInfo` of a pass. */
export function describeItems<Item>(
  pass: LazyPass,
  spacing: number,
  visibleItemsInfo: Item[],
): LazyItemsInfo<Item> {
  return {
    visibleItemsInfo,
    totalItemsCount: pass.count,
    mainAxisItemSpacing: spacing,
    ...pass.viewport.info,
  };
}

/** The `layoutInfo` before the first layout. */
export const EMPTY_ITEMS: LazyItemsInfo<never> = {
  visibleItemsInfo: [],
  totalItemsCount: 0,
  mainAxisItemSpacing: 0,
  ...EMPTY_VIEWPORT,
};

/** Where a list or grid starts. */
export interface Position {
  firstVisibleItemIndex?: number;
  firstVisibleItemScrollOffset?: number;
}

/** Where a remembered list or grid starts. */
export interface InitialPosition {
  initialFirstVisibleItemIndex?: number;
  initialFirstVisibleItemScrollOffset?: number;
}

/** Remembers a scroll state, which keeps its position while its content is away. */
export function rememberLazyState<State>(
  call: string,
  create: (position: Position) => State,
  initial: InitialPosition,
): State {
  if (!isPlainObject(initial))
    badArgument(call, "options", initial, "{ initialFirstVisibleItemIndex }");
  const position = {
    firstVisibleItemIndex: initial.initialFirstVisibleItemIndex as number | undefined,
    firstVisibleItemScrollOffset: initial.initialFirstVisibleItemScrollOffset as number | undefined,
  };
  return group(call, create, undefined, () => rememberSaveable(() => create(position)));
}

/** Emits a list or grid whose items the trailing lambda of `args` declares. */
export function emitItemScroller<Info extends object, State extends IndexedLazyState<Info>>(
  type: object,
  name: string,
  orientation: Orientation,
  args: readonly unknown[],
  options: LazyScrollerOptions & { state?: State },
  createState: () => State,
  configure: (
    state: State,
  ) => Pick<LazyScrollerConfig<Info>, "arrange" | "alignment" | "overlapsContent">,
): void {
  const content = readContent<(scope: never) => void>(name, args);
  group(name, type, content, () => {
    const state = options.state ?? rememberSaveable(() => createState());
    emitLazyScroller({
      scrollToIndex: (index) => state.scrollToItem(index),
      name,
      state,
      orientation,
      options,
      items: () => new Intervals(content),
      createAnimations: (items) => new ItemAnimator(items),

      ...configure(state),
    });
  });
}
