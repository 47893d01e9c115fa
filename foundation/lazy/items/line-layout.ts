// Fills a viewport with lines of items. A list is the case of one item to a line.

import { LayoutDirection } from "../../../graphics/unit/density.js";
import { roundToPx } from "../../../graphics/unit/pixel-grid.js";
import type { Constraints } from "../../../ui/layout/constraints.js";
import { Arrangement } from "../../layout/arrangement.js";
import type { LazyArrangement, LazyItem, LazyPass } from "../core/lazy-pass.js";
import type { IndexedLazyState } from "./indexed-state.js";
import { type Intervals, lastStartingBy } from "./intervals.js";

/** How items form lines. */
export interface LineSource {
  /** Measures the line that holds the item, and sets its items' cross offsets. */
  lineAt(index: number): LazyItem[];
  constraintsAt(index: number): Constraints;
}

/** After walking this many lines, the rest of a long scroll is covered by their average size. */
const MAX_LINES_WALKED = 500;
const STICKY_Z_INDEX = 1e6;

class Line {
  readonly first: number;
  readonly last: number;
  readonly size: number;
  /** Its size with the gap after it. The last line has none. */
  readonly slot: number;

  constructor(
    readonly items: LazyItem[],
    spacing: number,
    count: number,
  ) {
    this.first = items[0].index;
    this.last = items[items.length - 1].index;
    this.size = items.reduce((largest, { size }) => Math.max(largest, size), 0);
    this.slot = Math.max(0, this.size + (this.last === count - 1 ? 0 : spacing));
  }

  moveTo(offset: number): void {
    for (const item of this.items) item.offset = offset;
  }
}

/** A line and its offset, which walks up and down the list. */
class Walker {
  line: Line;

  constructor(
    readonly measureLine: (index: number) => Line,
    readonly count: number,
    index: number,
    public top: number,
  ) {
    this.line = measureLine(index);
  }

  /** Moves to the line whose slot holds the offset, or as near as the ends allow. */
  seek(offset: number): void {
    const { count } = this;
    let from = { index: this.line.first, top: this.top, walked: 0 };
    for (;;) {
      const isBefore = this.top > offset + 1e-6 && this.line.first > 0;
      const isAfter = this.top + this.line.slot <= offset + 1e-6 && this.line.last < count - 1;
      if (isBefore) {
        this.line = this.measureLine(this.line.first - 1);
        this.top -= this.line.slot;
      } else if (isAfter) {
        this.top += this.line.slot;
        this.line = this.measureLine(this.line.last + 1);
      } else {
        return;
      }
      if (++from.walked < MAX_LINES_WALKED || this.top === from.top) continue;
      const perItem = (this.top - from.top) / (this.line.first - from.index);
      const index = this.line.first + Math.trunc((offset - this.top) / perItem);
      const landing = this.measureLine(Math.min(Math.max(index, 0), count - 1));
      this.top = roundToPx(this.top + (landing.first - this.line.first) * perItem);
      this.line = landing;
      from = { index: landing.first, top: this.top, walked: 0 };
    }
  }

  /** The lines from this one on that start before `end`, with their offsets set. */
  fill(end: number): { lines: Line[]; bottom: number } {
    const lines: Line[] = [];
    let bottom = this.top;
    for (let line: Line | null = this.line; line; ) {
      line.moveTo(roundToPx(bottom));
      lines.push(line);
      bottom += line.slot;
      const hasMore: boolean = line.last < this.count - 1 && (bottom < end - 1e-6 || bottom <= 0);
      line = hasMore ? this.measureLine(line.last + 1) : null;
    }
    return { lines, bottom };
  }
}

/** The last header at or before the first line, held at the edge until the next one pushes it. */
function stickHeader(
  pass: LazyPass,
  source: LineSource,
  items: LazyItem[],
  firstIndex: number,
): LazyItem[] {
  const { headers } = pass.source as Intervals;
  const place = lastStartingBy(headers, (header) => header, firstIndex);
  if (place < 0) return items;
  const inView = items.find(({ index }) => index === headers[place]);
  const [header] = inView ? [inView] : source.lineAt(headers[place]);
  const next = items.find(({ index }) => index === headers[place + 1]);
  const held = Math.max(pass.viewport.start, inView?.offset ?? -Infinity);
  header.offset = Math.min(held, (next?.offset ?? Infinity) - header.size);
  header.zIndex = STICKY_Z_INDEX;
  return inView ? items : [header, ...items];
}

/** Spreads lines that do not fill the viewport by the arrangement. */
function arrangeSpare(pass: LazyPass, lines: Line[], arrangement: Arrangement): void {
  const { viewport } = pass;
  const room = viewport.mainSize - viewport.before - viewport.after;
  const { reverseLayout } = viewport;
  const ordered = reverseLayout ? [...lines].reverse() : lines;
  const positions: number[] = [];
  const direction = viewport.isVertical ? LayoutDirection.Ltr : viewport.layoutDirection;
  arrangement.arrange(
    room,
    ordered.map(({ size }) => size),
    direction,
    positions,
  );
  ordered.forEach((line, index) => {
    line.moveTo(viewport.isMirrored ? room - positions[index] - line.size : positions[index]);
  });
}

/** Applies the pass's scroll to the state's position, and lays out what then shows. */
export function layOutLines<Info extends object>(
  pass: LazyPass,
  state: IndexedLazyState<Info>,
  source: LineSource,
  givenArrangement: Arrangement | undefined,
  describe: (items: LazyItem[], spacing: number) => Info,
): LazyArrangement<Info> {
  const { viewport, count, delta } = pass;
  const arrangement =
    givenArrangement ?? (viewport.reverseLayout ? Arrangement.End : Arrangement.Start);
  const spacing = roundToPx(arrangement.spacing ?? 0);
  const common = { spacing, constraintsAt: (index: number) => source.constraintsAt(index) };
  if (count === 0) {
    viewport.fit(0, 0);
    state.setPosition(0, 0, [], 0);
    return {
      ...common,
      items: [],
      info: describe([], spacing),
      consumed: 0,
      canScrollForward: false,
      canScrollBackward: false,
    };
  }

  const measureLine = (index: number) => new Line(source.lineAt(index), spacing, count);
  const isPastEnd = state.anchorIndex >= count;
  const startOffset = isPastEnd ? 0 : roundToPx(state.anchorOffset);
  const walker = new Walker(
    measureLine,
    count,
    Math.min(state.anchorIndex, count - 1),
    -startOffset - delta,
  );
  let consumed = delta;
  const pinToStart = () => {
    walker.seek(viewport.start);
    if (walker.line.first > 0 || walker.top <= 0) return;
    consumed += walker.top;
    walker.top = 0;
  };
  pinToStart();
  let { lines, bottom } = walker.fill(viewport.end);
  if (bottom < viewport.available - 1e-6) {
    // The list ends inside the viewport, so it is pulled back as far as its start allows.
    walker.top += viewport.available - bottom;
    consumed -= viewport.available - bottom;
    pinToStart();
    ({ lines, bottom } = walker.fill(viewport.end));
  }

  let items = lines.flatMap((line) => line.items);
  const anchor = lines.findLast((line) => line.items[0].offset <= 0) ?? lines[0];
  const anchorOffset = -anchor.items[0].offset;
  const canScrollBackward = anchor.first > 0 || anchorOffset > 0;
  const canScrollForward =
    lines[lines.length - 1].last < count - 1 || bottom > viewport.available + 1e-6;
  const fits = !canScrollBackward && !canScrollForward;
  viewport.fit(
    fits ? bottom : viewport.available,
    items.reduce((widest, item) => Math.max(widest, item.crossSize + (item.crossOffset ?? 0)), 0),
  );
  if (fits && bottom < viewport.mainSize - viewport.before - viewport.after)
    arrangeSpare(pass, lines, arrangement);
  state.setPosition(
    anchor.first,
    anchorOffset,
    items.map(({ index, offset, size }) => ({ index, offset, size })),
    count,
  );
  items = stickHeader(pass, source, items, anchor.first);

  // A correction that the scroll did not ask for, as after a removal, is not scrolling.
  consumed = Math.min(Math.max(roundToPx(consumed), Math.min(0, delta)), Math.max(0, delta));
  return {
    ...common,
    items,
    info: describe(items, spacing),
    consumed,
    canScrollForward,
    canScrollBackward,
  };
}
