import { untracked } from "@preact/signals-core";
import { AnimationState } from "../../animation/engine/animation-state.js";
import type { AnimationSpec } from "../../animation/specs/animation-spec.js";
import { group } from "../../runtime/composition/composable.js";
import { rememberSaveable } from "../../runtime/composition/saveable.js";
import type { SuspendOptions } from "../../runtime/coroutines/cancellation.js";
import { derivedStateOf } from "../../runtime/state/derived-state.js";
import { type MutableState, mutableStateOf } from "../../runtime/state/state.js";
import { optionsAt, trailingLambda, type WithOptions } from "../../runtime/support/arguments.js";
import {
  checkFunction,
  checkInteger,
  checkLambda,
  checkRange,
} from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import { clamp } from "../../runtime/support/math.js";
import { LazyState } from "../lazy/core/lazy-state.js";
import type { ScrollScope } from "../scroll/scrollable-state.js";
import type { PageTrack } from "./page-track.js";
import { positionalThreshold, settlingSpring } from "./pager-constants.js";
import { EMPTY_PAGER_INFO, type PagerLayoutInfo } from "./pager-layout-info.js";

/** The options of `scrollToPage`. */
export interface ScrollToPageOptions extends SuspendOptions {
  /** How far past the page to go, from −0.5 to 0.5 of a page. */
  pageOffsetFraction?: number;
}

/** The options of `animateScrollToPage`. */
export interface AnimateScrollToPageOptions extends ScrollToPageOptions {
  animationSpec?: AnimationSpec<number>;
}

/** An animation to a page this far from the first visible one, or further, starts with a jump. */
const JUMP_FROM_PAGES = 3;

function checkTarget(call: string, page: number, fraction = 0): number {
  checkInteger(call, "page", page, Number.MIN_SAFE_INTEGER);
  return checkRange(call, "the page offset fraction", fraction, -0.5, 0.5);
}

class Pager extends LazyState<PagerLayoutInfo> {
  #countPages: () => number;
  /** Changes when a new lambda gives another count than the last. */
  readonly #countRevision = mutableStateOf(0);
  /** @internal The geometry of the last pass that had pages with a size. */
  track: PageTrack | null = null;
  /** @internal */
  anchorFraction: number;
  /** @internal The finger's travel in the drag that is about to fling. */
  dragTravel = 0;
  /** @internal Where a running animation or fling is heading. */
  readonly destination = mutableStateOf<number | null>(null);
  readonly #page: MutableState<number>;
  readonly #fraction: MutableState<number>;
  readonly #pageAtScrollStart = mutableStateOf(0);
  readonly #settledPage = derivedStateOf(() =>
    this.isScrollInProgress ? this.#pageAtScrollStart.value : this.currentPage,
  );
  readonly #targetPage = derivedStateOf(() => clamp(this.#findTargetPage(), 0, this.pageCount - 1));

  /** @internal */
  constructor(call: string, page: number, fraction: number, pageCount: () => number) {
    super(checkInteger(call, "the initial page", page, 0), EMPTY_PAGER_INFO);
    this.anchorFraction = checkTarget(call, page, fraction);
    this.#page = mutableStateOf(page);
    this.#fraction = mutableStateOf(fraction);
    this.#countPages = checkFunction(call, "pageCount", pageCount);
  }

  get pageCount(): number {
    void this.#countRevision.value;
    return this.#countPages();
  }

  /** The visible page nearest to its snap position. It changes in the middle of a drag. */
  get currentPage(): number {
    return this.#page.value;
  }

  /** How far the pager is past `currentPage`, from −0.5 to 0.5 of a page and its spacing. */
  get currentPageOffsetFraction(): number {
    return this.#fraction.value;
  }

  /** The same as `currentPage` at rest. While scrolling, the page that the scroll started from. */
  get settledPage(): number {
    return this.#settledPage.value;
  }

  /** The page that the pager is heading for. */
  get targetPage(): number {
    return this.#targetPage.value;
  }

  /** How many pages this one is from the snap position; negative if it has been passed. */
  getOffsetDistanceInPages(page: number): number {
    checkInteger(
      "getOffsetDistanceInPages",
      "page",
      page,
      0,
      Math.max(this.pageCount, this.track?.count ?? 0),
    );
    return page - this.currentPage - this.currentPageOffsetFraction;
  }

  /** Jumps to the page, which is forced into range, once there has been a layout. */
  scrollToPage(page: number, options: ScrollToPageOptions = {}): Promise<void> {
    const fraction = checkTarget("scrollToPage", page, options.pageOffsetFraction);
    return this.scrollAfterLayout(options, () => this.#jumpTo(page, fraction));
  }

  /** Animates to the page, with a spring by default. Far pages are first jumped close to. */
  animateScrollToPage(page: number, options: AnimateScrollToPageOptions = {}): Promise<void> {
    const fraction = checkTarget("animateScrollToPage", page, options.pageOffsetFraction);
    return this.scrollAfterLayout(options, (scope) =>
      this.#animateTo(scope, page, fraction, options.animationSpec),
    );
  }

  /** Stops scrolling, and makes the next layout show this page whatever keys have moved. */
  requestScrollToPage(
    page: number,
    options: Pick<ScrollToPageOptions, "pageOffsetFraction"> = {},
  ): void {
    const fraction = checkTarget("requestScrollToPage", page, options.pageOffsetFraction);
    this.stopScroll();
    this.#request(Math.max(0, page), fraction);
  }

  /** Jumps to the page from inside a `scroll` block, for a page animation of your own. */
  updateCurrentPage(
    page: number,
    options: Pick<ScrollToPageOptions, "pageOffsetFraction"> = {},
  ): void {
    this.#jumpTo(page, checkTarget("updateCurrentPage", page, options.pageOffsetFraction));
  }

  /** Sets `targetPage` from inside a `scroll` block, until that block ends. */
  updateTargetPage(targetPage: number): void {
    checkTarget("updateTargetPage", targetPage);
    this.destination.value = targetPage;
  }

  /** @internal One wheel swipe or key press. Presses in quick succession add up. */
  scrollByPage(direction: 1 | -1): Promise<void> {
    const heading = this.isScrollInProgress ? this.destination.peek() : null;
    return this.animateScrollToPage((heading ?? this.#page.peek()) + direction, {
      animationSpec: settlingSpring(),
    });
  }

  /** @internal */
  onDragTravel(pixels: number): void {
    this.dragTravel = pixels;
  }

  /**
   * @internal Takes the lambda of the latest composition. Each is a new function, and if that alone
   * counted as a change, a caller that reads `pageCount` would never settle.
   */
  adoptPageCount(pageCount: () => number): void {
    const old = this.#countPages;
    this.#countPages = pageCount;
    if (old !== pageCount && untracked(() => old() !== pageCount()))
      this.#countRevision.value = this.#countRevision.peek() + 1;
  }

  /** @internal Ends a snap exactly on its page. Fractions left by a drag or a resize can put it a pixel off. */
  absorbRounding(): void {
    const [behind, ahead] = this.track?.snapBounds() ?? [0, 0];
    const error = ahead <= -behind ? ahead : behind;
    if (Math.abs(error) > 2) return;
    this.pendingScroll = error;
    if (error !== 0) this.remeasure();
  }

  /** @internal Records a pass's position. */
  setPosition(page: number, fraction: number): void {
    this.#page.value = this.anchorIndex = page;
    this.#fraction.value = this.anchorFraction = fraction;
  }

  /** @internal With no pages the position reads as 0, but the initial page is kept for the first real layout. */
  setEmpty(): void {
    if (this.track) this.setPosition(0, 0);
    this.#page.value = this.#fraction.value = 0;
    this.track = null;
  }

  /** @internal */
  protected override onScrollStart(wasIdle: boolean): void {
    if (wasIdle) this.#pageAtScrollStart.value = this.#page.peek();
    this.destination.value = null;
  }

  /** @internal Unlike other states, a pager notes its direction on raw deltas too, and only if it moved. */
  protected override consumeDelta(delta: number): number {
    const consumed = super.consumeDelta(delta);
    this.noteDirection(consumed);
    return consumed;
  }

  /** @internal */
  protected override noteDirection(consumed: number): void {
    if (consumed !== 0) super.noteDirection(consumed);
  }

  #findTargetPage(): number {
    const { currentPage, track } = this;
    if (!this.isScrollInProgress || !track) return currentPage;
    const destination = this.destination.value;
    if (destination !== null) return destination;
    const isPastThreshold =
      Math.abs(this.currentPageOffsetFraction) >=
      positionalThreshold(track.pageSize) / track.pageSize;
    return isPastThreshold ? track.firstPage + (this.lastScrolledForward ? 1 : 0) : currentPage;
  }

  #request(page: number, fraction: number): void {
    this.requestIndex(page);
    this.setPosition(page, fraction);
  }

  #jumpTo(page: number, fraction: number): void {
    const count = this.pageCount;
    this.#request(count > 0 ? clamp(page, 0, count - 1) : Math.max(0, page), fraction);
    this.remeasure();
  }

  async #animateTo(
    scope: ScrollScope,
    wanted: number,
    fraction: number,
    animationSpec?: AnimationSpec<number>,
  ): Promise<void> {
    // The page count may have changed since the last frame.
    this.remeasure();
    if (!this.track) return this.#jumpTo(wanted, fraction);
    const page = this.track.clampPage(wanted);
    const { firstPage } = this.track;
    const [first, last] = this.track.visibleRange();
    this.destination.value = page;
    if ((page < first || page > last) && Math.abs(page - firstPage) >= JUMP_FROM_PAGES) {
      const visible = last - first + 1;
      this.#jumpTo(
        page > firstPage
          ? Math.max(page - visible, firstPage)
          : Math.min(page + visible, firstPage),
        0,
      );
    }

    const distanceLeft = ({ track } = this) =>
      track
        ? track.clampScroll(track.snapScroll(page) + fraction * track.stride) - track.scroll
        : 0;
    const { stride } = this.track;
    const distance = distanceLeft();
    if (distance === 0) return;
    // Each frame aims at a share of a page rather than at pixels, so a resize on the way changes nothing.
    await AnimationState(distance).animateTo(0, { animationSpec }, ({ value }) => {
      const scale = (this.track?.stride ?? 0) / stride;
      scope.scrollBy(distanceLeft() - this.pendingScroll - value * scale);
    });
  }
}

/** Controls and observes the scrolling of a `HorizontalPager` or `VerticalPager`. */
export interface PagerState extends Pager {}

type StateArgs<Options> = WithOptions<Options, () => number>;

/** Creates a `PagerState`. The lambda gives the page count, and may read state. */
export const PagerState = constructorOf(
  Pager,
  (
    ...args: StateArgs<{ currentPage?: number; currentPageOffsetFraction?: number }>
  ): PagerState => {
    const { currentPage = 0, currentPageOffsetFraction = 0 } =
      optionsAt<Record<string, number>>(args);
    return new Pager(
      "PagerState",
      currentPage,
      currentPageOffsetFraction,
      trailingLambda(args) as () => number,
    );
  },
);

/** Remembers a `PagerState`. The lambda gives the page count, and may read state. */
export function rememberPagerState(
  ...args: StateArgs<{ initialPage?: number; initialPageOffsetFraction?: number }>
): PagerState {
  const call = "rememberPagerState";
  const pageCount = checkLambda<() => number>(call, "pageCount", args);
  const { initialPage = 0, initialPageOffsetFraction = 0 } =
    optionsAt<Record<string, number>>(args);
  return group(call, rememberPagerState, pageCount, () => {
    const state = rememberSaveable(
      () => new Pager(call, initialPage, initialPageOffsetFraction, pageCount),
    );

    state.adoptPageCount(pageCount);
    return state;
  });
}
