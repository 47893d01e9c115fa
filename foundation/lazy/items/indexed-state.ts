import { AnimationState } from "../../../animation/engine/animation-state.js";
import { roundToPx } from "../../../graphics/unit/pixel-grid.js";
import type { SuspendOptions } from "../../../runtime/coroutines/cancellation.js";
import { type MutableState, mutableStateOf } from "../../../runtime/state/state.js";
import { isNumber, readShortForm, type ShortForm } from "../../../runtime/support/arguments.js";
import { checkFinite, checkInteger } from "../../../runtime/support/checks.js";
import { clamp } from "../../../runtime/support/math.js";
import type { ScrollScope } from "../../scroll/scrollable-state.js";
import { LazyState } from "../core/lazy-state.js";

/** The options of `scrollToItem` and `animateScrollToItem`. */
export interface ScrollToItemOptions extends SuspendOptions {
  /** How far past the item's start to go. It may be negative. */
  scrollOffset?: number;
}

/** An item that is in view, as far as scrolling to one needs to know. */
export interface ShownItem {
  readonly index: number;
  readonly offset: number;
  readonly size: number;
}

// An animated scroll to an unseen item goes in legs, each aimed at where the item seems to be.
const SHORTEST_LEG = 50;
const LONGEST_LEG = 2500;
const NEW_LEG_AFTER = 1500;
/** From the second leg on, items further off than this many lines are jumped to. */
const JUMP_WITHIN = 100;

/** The state of a list or grid, whose position is an item and an offset into it. */
export abstract class IndexedLazyState<Info extends object> extends LazyState<Info> {
  /** @internal How far the anchor item is scrolled past the leading padding. */
  anchorOffset: number;
  /** @internal The items in view, without a stuck header. */
  shown: readonly ShownItem[] = [];
  /** @internal */
  itemCount = 0;
  readonly #index: MutableState<number>;
  readonly #offset: MutableState<number>;

  /** @internal */
  constructor(call: string, index: number, scrollOffset: number, emptyInfo: Info) {
    super(checkInteger(call, "the first visible item's index", index, 0), emptyInfo);
    this.anchorOffset = checkFinite(call, "the scroll offset", scrollOffset);
    this.#index = mutableStateOf(index);
    this.#offset = mutableStateOf(scrollOffset);
  }

  /** The item at the inner edge of the leading padding. */
  get firstVisibleItemIndex(): number {
    return this.#index.value;
  }

  /** How far that item is scrolled past the edge. */
  get firstVisibleItemScrollOffset(): number {
    return this.#offset.value;
  }

  /** Jumps so that the item is first. An index past the end means the last item. */
  scrollToItem(
    index: number,
    ...args: ShortForm<ScrollToItemOptions, "scrollOffset">
  ): Promise<void> {
    const options = readTarget("scrollToItem", index, args);
    return this.scrollAfterLayout(options, () => this.jumpToItem(index, options.scrollOffset));
  }

  /** Springs to where `scrollToItem` would jump. The cost does not grow with the distance. */
  animateScrollToItem(
    index: number,
    ...args: ShortForm<ScrollToItemOptions, "scrollOffset">
  ): Promise<void> {
    const options = readTarget("animateScrollToItem", index, args);
    return this.scrollAfterLayout(options, (scope) =>
      this.#animateTo(scope, index, options.scrollOffset),
    );
  }

  /** Stops scrolling, and makes the next layout start at this item whatever keys have moved. */
  requestScrollToItem(
    index: number,
    ...args: ShortForm<{ scrollOffset?: number }, "scrollOffset">
  ): void {
    const { scrollOffset } = readTarget("requestScrollToItem", index, args);
    this.stopScroll();
    this.#request(index, scrollOffset);
  }

  /** @internal Records a pass's position. The initial one is kept until there are items. */
  setPosition(index: number, offset: number, shown: readonly ShownItem[], itemCount: number): void {
    const isAwaitingItems = itemCount === 0 && this.itemCount === 0;
    this.shown = shown;
    this.itemCount = itemCount;
    if (isAwaitingItems) return;
    this.#index.value = this.anchorIndex = index;
    this.#offset.value = this.anchorOffset = roundToPx(offset);
  }

  /** @internal */
  jumpToItem(index: number, scrollOffset: number): void {
    this.#request(index, scrollOffset);
    this.remeasure();
  }

  /** @internal Called before the position is set by request. */
  protected onRequest(_index: number, _scrollOffset: number): void {}

  #request(index: number, scrollOffset: number): void {
    this.onRequest(index, scrollOffset);
    this.requestIndex(index);
    this.#index.value = index;
    this.#offset.value = this.anchorOffset = scrollOffset;
  }

  /** The distance to the item's start: exact if it is in view, and otherwise by the average. */
  #distanceTo(index: number): number {
    const { shown } = this;
    const [first] = shown;
    const last = shown[shown.length - 1];
    const average = (last.offset + last.size - first.offset) / shown.length;
    return this.#find(index)?.offset ?? first.offset + average * (index - first.index);
  }

  #find(index: number): ShownItem | undefined {
    return this.shown.find((item) => item.index === index);
  }

  async #animateTo(scope: ScrollScope, wanted: number, scrollOffset: number): Promise<void> {
    const index = () => Math.min(wanted, this.itemCount - 1);
    const direction = index() > this.anchorIndex ? 1 : -1;
    const hasPassed = () =>
      direction * (this.anchorIndex - index() || this.anchorOffset - scrollOffset) > 0;
    let animation = AnimationState(0);
    let isBlocked = false;

    /** Springs over a distance without overshooting it, until `shouldStop` or an end. */
    const travel = (distance: number, shouldStop: (travelled: number) => boolean) => {
      animation = animation.copy({ value: 0 });
      let travelled = 0;
      return animation.animateTo(
        distance,
        { sequentialAnimation: animation.velocity !== 0 },
        (frame) => {
          const value = clamp(frame.value, Math.min(0, distance), Math.max(0, distance));
          const delta = value - travelled;
          isBlocked = Math.abs(delta - scope.scrollBy(delta)) > 0.5;
          travelled = value;
          if (isBlocked || value !== frame.value || shouldStop(travelled)) frame.cancelAnimation();
        },
      );
    };

    const isSearching = () =>
      this.shown.length > 0 && !isBlocked && !this.#find(index()) && !hasPassed();
    for (let leg = 1; isSearching(); leg++) {
      const distance = clamp(
        Math.abs(this.#distanceTo(index()) + scrollOffset),
        SHORTEST_LEG,
        LONGEST_LEG,
      );
      await travel(direction * distance, (travelled) => {
        const edge = direction > 0 ? this.shown.at(-1)?.index : this.anchorIndex;
        const isFar = leg > 1 && edge !== undefined && direction * (index() - edge) > JUMP_WITHIN;
        if (isFar) this.jumpToItem(index() - direction * JUMP_WITHIN, 0);
        return !isSearching() || Math.abs(travelled) > NEW_LEG_AFTER;
      });
    }
    if (this.#find(index())) await travel(this.#distanceTo(index()) + scrollOffset, () => false);
    this.jumpToItem(wanted, scrollOffset);
  }
}

function readTarget(call: string, index: number, args: readonly unknown[]) {
  const options = readShortForm<ScrollToItemOptions>(args, "scrollOffset", isNumber);
  checkInteger(call, "index", index, 0);
  return { ...options, scrollOffset: checkFinite(call, "scrollOffset", options.scrollOffset ?? 0) };
}
