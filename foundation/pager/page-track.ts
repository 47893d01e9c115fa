import { roundToPx } from "../../graphics/unit/pixel-grid.js";
import { clamp } from "../../runtime/support/math.js";
import type { LazyViewport } from "../lazy/core/lazy-viewport.js";
import type { SnapPosition } from "../scroll/snap/snap-position.js";

/**
 * The arithmetic of one pager layout. Pages are all one size, so any position is found without
 * measuring. A scroll position is the distance from the first page's start to the leading padding.
 */
export class PageTrack {
  /** The distance from one page's start to the next's. */
  readonly stride: number;
  readonly maxScroll: number;
  /** Where the pass left the pager. */
  scroll = 0;

  constructor(
    readonly viewport: LazyViewport,
    readonly count: number,
    readonly pageSize: number,
    readonly spacing: number,
    readonly snapPosition: SnapPosition,
  ) {
    this.stride = pageSize + spacing;
    this.maxScroll = Math.max(0, roundToPx(count * this.stride - spacing - viewport.available));
  }

  /** The page at the inner edge of the leading padding. */
  get firstPage(): number {
    return this.pageAt(this.scroll);
  }

  clampPage(page: number): number {
    return clamp(page, 0, this.count - 1);
  }

  /** The page whose slot holds the position. */
  pageAt(position: number): number {
    return this.clampPage(Math.floor((position + 1e-3) / this.stride));
  }

  /** The scroll position that puts the page at its snap position, whether or not it is reachable. */
  snapScroll(page: number): number {
    const { available, before, after } = this.viewport;
    const offset = this.snapPosition.position(
      available + before + after,
      this.pageSize,
      before,
      after,
      page,
      this.count,
    );
    return page * this.stride - offset;
  }

  clampScroll(scroll: number): number {
    return clamp(roundToPx(scroll), 0, this.maxScroll);
  }

  /** The first and last pages that reach into the viewport. */
  visibleRange(): [first: number, last: number] {
    const { start, end } = this.viewport;
    // With negative spacing a page outlasts its slot.
    const first = this.pageAt(this.scroll + start + Math.min(0, this.spacing));
    return [first, Math.max(first, this.pageAt(this.scroll + end - 2e-3))];
  }

  /** The visible page nearest to its snap position; the earlier of two that are equally near. */
  nearestPage(): number {
    const [first, last] = this.visibleRange();
    const distance = (page: number) => Math.abs(this.snapScroll(page) - this.scroll);
    let nearest = first;
    for (let page = first + 1; page <= last; page++) {
      if (distance(page) < distance(nearest) - 1e-3) nearest = page;
    }
    return nearest;
  }

  /** The distances to the places of rest behind (≤ 0) and ahead (≥ 0). The ends count as such. */
  snapBounds(): [behind: number, ahead: number] {
    const distance = (page: number) => {
      const rest =
        page < 0
          ? 0
          : page >= this.count
            ? this.maxScroll
            : this.clampScroll(this.snapScroll(page));
      return roundToPx(rest - this.scroll);
    };
    const page = this.nearestPage();
    const own = distance(page);
    if (own === 0 || this.scroll === 0 || this.scroll === this.maxScroll) return [0, 0];
    return own < 0 ? [own, distance(page + 1)] : [distance(page - 1), own];
  }
}
