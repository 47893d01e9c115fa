import { roundToPx } from "../../graphics/unit/pixel-grid.js";
import { badArgument, checkFinite } from "../../runtime/support/checks.js";
import { clamp } from "../../runtime/support/math.js";
import type { LazyArrangement, LazyItem, LazyPass } from "../lazy/core/lazy-pass.js";
import type { SnapPosition } from "../scroll/snap/snap-position.js";
import type { PageSize } from "./page-size.js";
import { PageTrack } from "./page-track.js";
import type { PagerLayoutInfo } from "./pager-layout-info.js";
import type { PagerState } from "./pager-state.js";

/** The settings that decide a pager's layout. */
export interface PagerGeometry {
  readonly name: string;
  readonly pageSize: PageSize;
  readonly pageSpacing: number;
  readonly beyondViewportPageCount: number;
  readonly snapPosition: SnapPosition;
}

/** Applies the pass's scroll to the state's position, and lays out the pages that then show. */
export function layOutPages(
  pass: LazyPass,
  state: PagerState,
  geometry: PagerGeometry,
): LazyArrangement<PagerLayoutInfo> {
  const { viewport, count, delta } = pass;
  const { name, beyondViewportPageCount, snapPosition } = geometry;
  const spacing = roundToPx(geometry.pageSpacing);
  const wanted = geometry.pageSize.calculateMainAxisPageSize(
    Math.max(0, viewport.available),
    spacing,
  );
  const pageSize = Math.max(0, roundToPx(checkFinite(name, "the page size", wanted)));
  if (pageSize > 0 && pageSize + spacing <= 0)
    badArgument(name, "pageSpacing", spacing, `more than −${pageSize}, the page size`);

  const constraints = viewport.constraintsFor(0, viewport.crossAvailable, pageSize);
  const track = new PageTrack(viewport, count, pageSize, spacing, snapPosition);
  const items: LazyItem[] = [];
  let visible: LazyItem[] = [];
  let consumed = 0;

  if (count === 0) {
    state.setEmpty();
  } else if (pageSize === 0) {
    // With no room, as in a hidden host, the position waits and the current page keeps its state.
    items.push(pass.measure(track.clampPage(state.anchorIndex), constraints));
    state.setPosition(items[0].index, state.anchorFraction);
    state.track = null;
  } else {
    const fraction = state.anchorIndex < count ? state.anchorFraction : 0;
    const start = track.clampScroll(
      track.snapScroll(track.clampPage(state.anchorIndex)) + fraction * track.stride,
    );
    track.scroll = track.clampScroll(start + delta);
    consumed = roundToPx(track.scroll - start);

    const [first, last] = track.visibleRange();
    const end = track.clampPage(last + beyondViewportPageCount);
    for (let page = track.clampPage(first - beyondViewportPageCount); page <= end; page++) {
      const item = pass.measure(page, constraints);
      item.offset = roundToPx(page * track.stride - track.scroll);
      item.size = pageSize;
      items.push(item);
    }
    visible = items.filter(({ index }) => index >= first && index <= last);

    const page = track.nearestPage();
    state.track = track;
    state.setPosition(
      page,
      clamp(roundToPx(track.scroll - track.snapScroll(page)) / track.stride, -0.5, 0.5),
    );
  }

  const contentSize = Math.min(viewport.available, Math.max(0, count * track.stride - spacing));
  viewport.fit(
    contentSize,
    items.reduce((largest, item) => Math.max(largest, item.crossSize), 0),
  );
  const visiblePagesInfo = visible.map(({ index, key, offset }) => ({ index, key, offset }));
  return {
    items,
    info: {
      visiblePagesInfo,
      pageSize,
      pageSpacing: spacing,
      beyondViewportPageCount,
      snapPosition,
      ...viewport.info,
    },
    consumed,
    canScrollForward: visible.length > 0 && track.scroll < track.maxScroll,
    canScrollBackward: track.scroll > 0,
    spacing,
    constraintsAt: () => constraints,
  };
}
