import { EMPTY_VIEWPORT, type LazyViewportInfo } from "../lazy/core/lazy-viewport.js";
import { SnapPosition } from "../scroll/snap/snap-position.js";

/** A visible page. */
export interface PageInfo {
  readonly index: number;
  readonly key: unknown;
  /** From the inner edge of the leading padding. */
  readonly offset: number;
}

/** What a pager's last layout showed. */
export interface PagerLayoutInfo extends LazyViewportInfo {
  readonly visiblePagesInfo: readonly PageInfo[];
  readonly pageSize: number;
  readonly pageSpacing: number;
  readonly beyondViewportPageCount: number;
  readonly snapPosition: SnapPosition;
}

/** The `layoutInfo` before the first layout. */
export const EMPTY_PAGER_INFO: PagerLayoutInfo = {
  visiblePagesInfo: [],
  pageSize: 0,
  pageSpacing: 0,
  beyondViewportPageCount: 0,
  snapPosition: SnapPosition.Start,
  ...EMPTY_VIEWPORT,
};
