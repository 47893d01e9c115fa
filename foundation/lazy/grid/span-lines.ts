import { badArgument, checkInteger } from "../../../runtime/support/checks.js";
import { type Interval, type Intervals, lastStartingBy } from "../items/intervals.js";

/** How many cells of its line an item covers. */
export interface GridItemSpan {
  readonly currentLineSpan: number;
}

/** Creates a `GridItemSpan`. One wider than the grid covers the whole line. */
export function GridItemSpan(currentLineSpan: number): GridItemSpan {
  return { currentLineSpan: checkInteger("GridItemSpan", "currentLineSpan", currentLineSpan, 1) };
}

/** The receiver of a `span` option. */
export interface LazyGridItemSpanScope {
  /** The cells left in the line; a larger span starts the next one. */
  readonly maxCurrentLineSpan: number;
  readonly maxLineSpan: number;
}

/** One line of a grid. */
export interface SpanLine {
  /** Its number among the lines. */
  readonly number: number;
  readonly firstIndex: number;
  readonly spans: readonly number[];
}

type LineStart = Omit<SpanLine, "spans">;

/** The start of about every this many-th line is kept, so that a scroll back rereads few spans. */
const LINES_PER_CHECKPOINT = 64;

/**
 * Breaks a grid's items into lines. Runs without a `span` option are passed by arithmetic; those
 * with one must be read once, from their start to the furthest item shown.
 */
export class SpanLines {
  readonly #checkpoints: LineStart[] = [{ number: 0, firstIndex: 0 }];
  #last: LineStart = this.#checkpoints[0];

  constructor(
    readonly intervals: Intervals,
    readonly cells: number,
  ) {}

  lineAt(index: number): SpanLine {
    const checkpoints = this.#checkpoints;
    let start = checkpoints[lastStartingBy(checkpoints, (it) => it.firstIndex, index)];
    if (this.#last.firstIndex <= index && this.#last.firstIndex > start.firstIndex)
      start = this.#last;
    let { number, firstIndex } = start;
    for (;;) {
      const run = this.intervals.runAt(firstIndex);
      if (!run.span && !run.isSticky) {
        const wholeLines = Math.floor(
          (Math.min(index, run.start + run.count - 1) - firstIndex) / this.cells,
        );
        number += wholeLines;
        firstIndex += wholeLines * this.cells;
      }
      const spans = this.#spansFrom(firstIndex);
      if (number >= checkpoints[checkpoints.length - 1].number + LINES_PER_CHECKPOINT)
        checkpoints.push({ number, firstIndex });
      if (index < firstIndex + spans.length) {
        this.#last = { number, firstIndex };
        return { number, firstIndex, spans };
      }
      number++;
      firstIndex += spans.length;
    }
  }

  #spansFrom(firstIndex: number): number[] {
    const spans: number[] = [];
    let left = this.cells;
    for (let index = firstIndex; left > 0 && index < this.intervals.itemCount; index++) {
      const span = this.#spanOf(this.intervals.runAt(index), index, left);
      if (span > left) break;
      spans.push(span);
      left -= span;
    }
    return spans;
  }

  #spanOf(run: Interval, index: number, left: number): number {
    if (run.isSticky) return this.cells;
    if (!run.span) return 1;
    const span = run.span(index - run.start, {
      maxCurrentLineSpan: left,
      maxLineSpan: this.cells,
    }) as GridItemSpan;
    if (!(span?.currentLineSpan >= 1))
      badArgument("A grid item", "the result of span", span, "back GridItemSpan(count)");
    return Math.min(span.currentLineSpan, this.cells);
  }
}
