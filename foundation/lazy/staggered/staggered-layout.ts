import { roundToPx } from "../../../graphics/unit/pixel-grid.js";
import { clamp } from "../../../runtime/support/math.js";
import type { LazyArrangement, LazyItem, LazyPass } from "../core/lazy-pass.js";
import type { CellTrack } from "../grid/grid-cells.js";
import type { Intervals } from "../items/intervals.js";
import { describeCell, describeItems } from "../items/item-scroller.js";
import type { Frontier, LaneItems } from "./lanes.js";
import {
  type LazyStaggeredGridLayoutInfo,
  type LazyStaggeredGridState,
  StaggeredGridItemSpan,
} from "./staggered-state.js";

/** After walking this many items, the rest of a long scroll is covered by their average size. */
const MAX_ITEMS_WALKED = 1000;
const EPSILON = 1e-6;

/** One measure pass of a staggered grid. */
class StaggeredPass implements LaneItems {
  consumed: number;
  /** Everything before it is out of view above. */
  frontier: Frontier;

  constructor(
    readonly pass: LazyPass,
    readonly state: LazyStaggeredGridState,
    readonly track: CellTrack,
    readonly spacing: number,
  ) {
    const { count, indexShift, delta } = pass;
    const kept = state.frontier;
    if (indexShift !== 0) state.lanes.shift(indexShift);
    const index = (kept?.index ?? 0) + indexShift;
    if (kept && kept.ends.length === track.count && index >= 0 && state.anchorIndex < count) {
      this.frontier = { index, ends: [...kept.ends] };
    } else {
      const isPastEnd = state.anchorIndex >= count;
      this.frontier = this.#startAt(
        Math.min(state.anchorIndex, count - 1),
        isPastEnd ? 0 : -roundToPx(state.anchorOffset),
      );
    }
    this.consumed = 0;
    this.scroll(delta);
  }

  isFullLine(index: number): boolean {
    const run = (this.pass.source as Intervals).runAt(index);
    return run.span?.(index - run.start) === StaggeredGridItemSpan.FullLine;
  }

  constraintsAt(index: number, lane = this.state.lanes.laneOf(index) ?? 0) {
    return this.isFullLine(index)
      ? this.track.constraintsOf(0, this.track.count)
      : this.track.constraintsOf(lane, 1);
  }

  measure(index: number, lane: number): LazyItem {
    const item = this.pass.measure(index, this.constraintsAt(index, lane));
    item.crossOffset = this.track.offsetOf(lane);
    return item;
  }

  scroll(delta: number): void {
    this.consumed += delta;
    this.frontier.ends = this.frontier.ends.map((end) => end - delta);
  }

  /** Moves the frontier back until every lane starts above the viewport, or to the first item. */
  rewind(): void {
    const { start } = this.pass.viewport;
    const skipper = this.#skipper();
    while (this.frontier.index > 0 && Math.max(...this.frontier.ends) > start + EPSILON) {
      this.state.lanes.retreat(this.frontier, this);
      skipper();
    }
    const { index, ends } = this.frontier;
    if (index > 0) return;
    // Guessed lanes seldom meet at the top, and the first item must be in the first: lay it out anew.
    const isRagged =
      Math.max(...ends) - Math.min(...ends) > EPSILON || this.state.lanes.laneOf(0) !== 0;
    if (isRagged) this.frontier = this.#startAt(0, Math.min(...ends));
    this.scroll(Math.max(0, this.frontier.ends[0]));
  }

  /** Places items until every lane is past the viewport. Returns those in view, and the far edge. */
  fill(): { items: LazyItem[]; bottom: number; isComplete: boolean } {
    const { count, viewport } = this.pass;
    const skipper = this.#skipper();
    const items: LazyItem[] = [];
    let ahead: Frontier = { index: this.frontier.index, ends: [...this.frontier.ends] };
    while (
      ahead.index < count &&
      (items.length === 0 || Math.min(...ahead.ends) < viewport.end - EPSILON)
    ) {
      const item = this.state.lanes.advance(ahead, this);
      const isAbove = item.offset + item.size + this.spacing <= viewport.start + EPSILON;
      if (!isAbove && (item.offset < viewport.end || items.length === 0)) items.push(item);
      if (items.length > 0 || ahead.index === count) continue;
      this.frontier = ahead;
      skipper();
      ahead = { index: this.frontier.index, ends: [...this.frontier.ends] };
    }
    return {
      items,
      bottom: Math.max(...ahead.ends) - this.spacing,
      isComplete: ahead.index === count,
    };
  }

  #startAt(index: number, offset: number): Frontier {
    this.state.lanes.forget();
    return { index, ends: new Array(this.track.count).fill(offset) };
  }

  /** Returns a function to call at each step of a walk, which cuts a very long one short. */
  #skipper(): () => void {
    const level = () => Math.max(...this.frontier.ends);
    let from = { index: this.frontier.index, level: level() };
    return () => {
      const { index } = this.frontier;
      if (Math.abs(index - from.index) < MAX_ITEMS_WALKED || level() === from.level) return;
      const perItem = (level() - from.level) / (index - from.index);
      const target = clamp(index + Math.trunc(-level() / perItem), 0, this.pass.count - 1);
      if (Math.abs(target - index) > MAX_ITEMS_WALKED)
        this.frontier = this.#startAt(target, roundToPx(level() + (target - index) * perItem));
      from = { index: this.frontier.index, level: level() };
    };
  }
}

/** Applies the pass's scroll to the state's position, and lays out what then shows. */
export function layOutStaggered(
  pass: LazyPass,
  state: LazyStaggeredGridState,
  track: CellTrack,
  spacing: number,
): LazyArrangement<LazyStaggeredGridLayoutInfo> {
  const { viewport, count, delta } = pass;
  const describe = (items: LazyItem[]) =>
    describeItems(
      pass,
      spacing,
      items.map((item) => ({
        ...describeCell(item, pass),
        lane: state.lanes.laneOf(item.index) ?? 0,
      })),
    );
  if (count === 0) {
    viewport.fit(0, viewport.crossAvailable);
    state.frontier = null;
    state.setPosition(0, 0, [], 0);
    const constraintsAt = () => track.constraintsOf(0, 1);
    return {
      items: [],
      info: describe([]),
      consumed: 0,
      canScrollForward: false,
      canScrollBackward: false,
      spacing,
      constraintsAt,
    };
  }

  const grid = new StaggeredPass(pass, state, track, spacing);
  grid.rewind();
  let filled = grid.fill();
  // Pulling back can lay the top out anew, which moves the end, so it may take a second go.
  for (
    let attempt = 0;
    attempt < 2 && filled.isComplete && filled.bottom < viewport.available - EPSILON;
    attempt++
  ) {
    grid.scroll(filled.bottom - viewport.available);
    grid.rewind();
    filled = grid.fill();
  }

  const { items, bottom, isComplete } = filled;
  for (const item of items) item.offset = roundToPx(item.offset);
  const anchor = items.find(({ offset, size }) => offset + size + spacing > 0) ?? items[0];
  const canScrollBackward = grid.frontier.index > 0 || grid.frontier.ends[0] < -EPSILON;
  const canScrollForward = !isComplete || bottom > viewport.available + EPSILON;
  viewport.fit(
    canScrollBackward || canScrollForward ? viewport.available : bottom,
    viewport.crossAvailable,
  );
  state.frontier = grid.frontier;
  state.setPosition(anchor?.index ?? 0, -(anchor?.offset ?? 0), items, count);
  return {
    items,
    info: describe(items),
    consumed: clamp(roundToPx(grid.consumed), Math.min(0, delta), Math.max(0, delta)),
    canScrollForward,
    canScrollBackward,
    spacing,
    constraintsAt: (index) => grid.constraintsAt(index),
  };
}
