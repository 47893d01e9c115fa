import type { Constraints } from "../../../ui/layout/constraints.js";
import type { Placeable } from "../../../ui/layout/measure.js";
import type { ItemNode } from "./item-node.js";
import { keyAt, type LazyLayoutItemProvider } from "./item-provider.js";
import type { LazyItems } from "./lazy-layout.js";
import type { LazyOutcome } from "./lazy-state.js";
import type { LazyViewport } from "./lazy-viewport.js";

/** One measured item, and where the pass puts it. */
export class LazyItem {
  /** The room that it takes along the scrolling axis; a page's is not what it measured. */
  size: number;
  readonly crossSize: number;
  /** Along the axis, from the inner edge of the leading padding. */
  offset = 0;
  /** The start of its cell across the axis. With null, the layout's alignment places it. */
  crossOffset: number | null = null;
  zIndex = 0;
  /** Whether it is out of view, and only composed because something still needs it. */
  isExtra = false;
  /** Its place in the layout. */
  x = 0;
  y = 0;

  constructor(
    readonly index: number,
    readonly key: unknown,
    readonly placeable: Placeable,
    isVertical: boolean,
  ) {
    this.size = isVertical ? placeable.height : placeable.width;
    this.crossSize = isVertical ? placeable.width : placeable.height;
  }

  get node(): ItemNode {
    return this.placeable.parentData as ItemNode;
  }
}

/** A provider whose every item is exactly one `ItemNode` layout. */
export interface WrappedProvider extends LazyLayoutItemProvider {
  readonly source: LazyLayoutItemProvider;
}

/** What a kind of lazy layout is given to work out what shows. */
export class LazyPass {
  readonly count: number;
  readonly #items: LazyItems;
  readonly #measured = new Map<number, LazyItem>();

  constructor(
    items: LazyItems,
    readonly provider: WrappedProvider,
    readonly viewport: LazyViewport,
    /** The scrolling to apply, in whole device pixels; positive is forward. */
    readonly delta: number,
    /** How far the anchor's index moved because items before it came or went. */
    readonly indexShift: number,
  ) {
    this.#items = items;
    this.count = provider.itemCount;
  }

  /** The provider that the layout's kind made, without the wrapping of its items. */
  get source(): LazyLayoutItemProvider {
    return this.provider.source;
  }

  /** Composes and measures an item, once in each pass. */
  measure(index: number, constraints: Constraints): LazyItem {
    let item = this.#measured.get(index);
    if (!item) {
      const [placeable] = this.#items.measure(index, constraints);
      item = new LazyItem(index, keyAt(this.provider, index), placeable, this.viewport.isVertical);
      this.#measured.set(index, item);
    }
    return item;
  }
}

/** What a kind of lazy layout decided. It has also called `viewport.fit`. */
export interface LazyArrangement<Info> extends LazyOutcome<Info> {
  /** The items to place, by rising index, with their offsets set. */
  readonly items: LazyItem[];
  /** The gap between items along the axis. */
  readonly spacing: number;
  /** The constraints of any item, for those that are measured out of view. */
  constraintsAt(index: number): Constraints;
}
