import { group } from "../../runtime/composition/composable.js";
import { badArgument, checkFinite, checkInteger } from "../../runtime/support/checks.js";
import { TrackedFling } from "./pager-fling.js";
import "../../ui/input/nested-scroll/nested-scroll-modifiers.js";
import type { NestedScrollConnection } from "../../ui/input/nested-scroll/nested-scroll.js";
import { Alignment } from "../../ui/layout/alignment.js";
import { Orientation } from "../../ui/layout/orientation.js";
import {
  type ContentArgs,
  Modifier,
  readContent,
  readOptions,
} from "../../ui/modifier/modifier.js";
import { Role } from "../../ui/semantics/semantics-properties.js";
import type { CrossAlignment } from "../lazy/core/item-node.js";
import { emitLazyScroller, type LazyScrollerOptions } from "../lazy/core/lazy-scroller.js";
import { SnapPosition } from "../scroll/snap/snap-position.js";
import { PageSize } from "./page-size.js";
import { PagerDefaults } from "./pager-defaults.js";
import { layOutPages } from "./pager-layout.js";
import { PagerState } from "./pager-state.js";

/** The options that both pagers take. */
export interface PagerOptions extends LazyScrollerOptions {
  /** `PageSize.Fill` by default. */
  pageSize?: PageSize;
  /** How many pages on each side of those in view are composed as well. */
  beyondViewportPageCount?: number;
  pageSpacing?: number;
  /** A stable identity for each page: state and the position follow it. */
  key?: ((page: number) => unknown) | null;
  /** How scrollers inside the pages share their scrolling with the pager. */
  pageNestedScrollConnection?: NestedScrollConnection;
  /** Where in the viewport a page comes to rest; the start by default. */
  snapPosition?: SnapPosition;
}

/** The options of `HorizontalPager`. */
export interface HorizontalPagerOptions extends PagerOptions {
  /** Centred by default. */
  verticalAlignment?: Alignment.Vertical;
}

/** The options of `VerticalPager`. */
export interface VerticalPagerOptions extends PagerOptions {
  /** Centred by default. */
  horizontalAlignment?: Alignment.Horizontal;
}

type PageContent = (page: number) => void;

function emitPager(
  name: string,
  orientation: Orientation,
  state: PagerState,
  args: readonly unknown[],
  alignment: CrossAlignment,
): void {
  const options = readOptions<PagerOptions>(args);
  const content = readContent<PageContent>(name, args);
  if (!(state instanceof PagerState))
    badArgument(name, "state", state, "the result of rememberPagerState");
  const geometry = {
    name,
    pageSize: options.pageSize ?? PageSize.Fill,
    pageSpacing: checkFinite(name, "pageSpacing", options.pageSpacing ?? 0),
    beyondViewportPageCount: checkInteger(
      name,
      "beyondViewportPageCount",
      options.beyondViewportPageCount ?? 0,
      0,
    ),
    snapPosition: options.snapPosition ?? SnapPosition.Start,
  };
  group(
    name,
    orientation === Orientation.Vertical ? VerticalPager : HorizontalPager,
    content,
    () => {
      const flingBehavior = options.flingBehavior ?? PagerDefaults.flingBehavior(state);
      const connection =
        options.pageNestedScrollConnection ??
        PagerDefaults.pageNestedScrollConnection(state, orientation);
      emitLazyScroller({
        scrollToIndex: (page) => state.scrollToPage(page),
        name,
        state,
        orientation,
        alignment,
        options: {
          dragWithMouse: true,
          ...options,
          flingBehavior: new TrackedFling(state, flingBehavior),
        },
        items: () => ({
          itemCount: state.pageCount,
          Item: (page) => content(page),
          getKey: options.key ?? undefined,
        }),
        arrange: (pass) => layOutPages(pass, state, geometry),
        role: Role.Carousel,
        innerModifier: Modifier.nestedScroll(connection),
        prefetchesAtRest: true,
      });
    },
  );
}

/** Pages side by side, which come to rest one at a time. Only those in view are composed. */
export function HorizontalPager(
  state: PagerState,
  ...args: ContentArgs<HorizontalPagerOptions, PageContent>
): void {
  const { verticalAlignment = Alignment.CenterVertically } =
    readOptions<HorizontalPagerOptions>(args);
  emitPager("HorizontalPager", Orientation.Horizontal, state, args, verticalAlignment);
}

/** Pages one above another, which come to rest one at a time. Only those in view are composed. */
export function VerticalPager(
  state: PagerState,
  ...args: ContentArgs<VerticalPagerOptions, PageContent>
): void {
  const { horizontalAlignment = Alignment.CenterHorizontally } =
    readOptions<VerticalPagerOptions>(args);
  emitPager("VerticalPager", Orientation.Vertical, state, args, horizontalAlignment);
}
