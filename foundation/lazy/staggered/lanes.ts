import type { LazyItem } from "../core/lazy-pass.js";

/** How many items' lanes are remembered. Older ones are guessed again when scrolled back to. */
const REMEMBERED_ITEMS = 4096;

/** How an item was placed, so that scrolling back can undo it exactly. */
interface Placement {
  readonly lane: number;
  /** For a full-line item: how far short of its start each lane had ended. */
  readonly gaps: readonly number[] | null;
  /** Whether it was placed backwards, without knowing what came before. */
  readonly isGuess: boolean;
}

/** What lanes need to know of the items. */
export interface LaneItems {
  isFullLine(index: number): boolean;
  measure(index: number, lane: number): LazyItem;
  readonly spacing: number;
}

/** A cut through a staggered grid: the next item to place, and where each lane has got to. */
export interface Frontier {
  index: number;
  ends: number[];
}

/** Moves a frontier forwards and backwards over the items, remembering each one's lane. */
export class Lanes {
  #placements = new Map<number, Placement>();

  forget(): void {
    this.#placements.clear();
  }

  /** Follows an insertion or removal before the items in view. */
  shift(by: number): void {
    this.#placements = new Map(
      [...this.#placements].map(([index, placement]) => [index + by, placement]),
    );
  }

  laneOf(index: number): number | undefined {
    return this.#placements.get(index)?.lane;
  }

  /** Places the next item, in the lane that ends first, and returns it with its offset set. */
  advance(frontier: Frontier, items: LaneItems): LazyItem {
    const { index, ends } = frontier;
    const known = this.#placements.get(index);
    const isFullLine = items.isFullLine(index);
    // Choosing anew for a guessed item would make it jump as soon as it had been seen.
    const isGuess = !isFullLine && known?.isGuess === true;
    const lane = isFullLine ? 0 : isGuess ? known.lane : ends.indexOf(Math.min(...ends));
    const item = items.measure(index, lane);
    item.offset = isFullLine ? Math.max(...ends) : ends[lane];
    this.#remember(index, {
      lane,
      isGuess,
      gaps: isFullLine ? ends.map((end) => item.offset - end) : null,
    });
    const end = item.offset + item.size + items.spacing;
    if (isFullLine) ends.fill(end);
    else ends[lane] = end;
    frontier.index++;
    return item;
  }

  /** Takes back the item before the frontier. */
  retreat(frontier: Frontier, items: LaneItems): void {
    const index = --frontier.index;
    const { ends } = frontier;
    const known = this.#placements.get(index);
    if (items.isFullLine(index)) {
      const start = Math.min(...ends) - items.spacing - items.measure(index, 0).size;
      frontier.ends = ends.map((_, lane) => start - (known?.gaps?.[lane] ?? 0));
      return;
    }
    const lane = known?.lane ?? ends.lastIndexOf(Math.max(...ends));
    ends[lane] -= items.measure(index, lane).size + items.spacing;
    if (!known) this.#remember(index, { lane, gaps: null, isGuess: true });
  }

  #remember(index: number, placement: Placement): void {
    const placements = this.#placements;
    placements.set(index, placement);
    if (placements.size <= REMEMBERED_ITEMS) return;
    for (const other of placements.keys()) {
      if (Math.abs(other - index) > REMEMBERED_ITEMS / 4) placements.delete(other);
    }
  }
}
