import { Offset } from "../../graphics/geometry/offset.js";
import type { Rect, Size } from "../../graphics/geometry/rect.js";
import { MutatePriority } from "../../runtime/coroutines/mutator-mutex.js";
import { Key } from "../../ui/input/key/key-event.js";
import { Orientation } from "../../ui/layout/orientation.js";
import {
  ScrollAxisRange,
  type SemanticsPropertyReceiver,
} from "../../ui/semantics/semantics-properties.js";
import type { BringIntoViewParent } from "./bring-into-view/bring-into-view.js";
import {
  type BringIntoViewSpec,
  LocalBringIntoViewSpec,
  scrollIntoView,
} from "./bring-into-view/bring-into-view-spec.js";
import { type ScrollableState, scrollWith } from "./scrollable-state.js";
import { type PointerScrollScope, ScrollingNode, type ScrollingOptions } from "./scrolling-node.js";

/** The options that the one-axis modifiers share. */
export interface AxisScrollingOptions extends ScrollingOptions {
  /** How far to scroll to show a focused child; that of `LocalBringIntoViewSpec` by default. */
  bringIntoViewSpec?: BringIntoViewSpec | null;
}

/** All that a one-axis scroller is given. */
export interface ScrollableConfig extends AxisScrollingOptions {
  state: ScrollableState;
  orientation: Orientation;
  reverseDirection?: boolean;
  reverseScrolling?: boolean;
}

/** The node of `Modifier.scrollable`. */
export class ScrollableNode extends ScrollingNode<ScrollableConfig> implements BringIntoViewParent {
  get orientation(): Orientation {
    return this.config.orientation;
  }

  override get turnsPages(): boolean {
    return this.config.state.scrollByPage !== undefined;
  }

  /** Whether a pointer moving up or left scrolls forward. */
  protected get isReversed(): boolean {
    return this.config.reverseDirection ?? false;
  }

  protected get hasRange(): boolean {
    const { canScrollForward = true, canScrollBackward = true } = this.config.state;
    return canScrollForward || canScrollBackward;
  }

  protected get isVertical(): boolean {
    return this.orientation === Orientation.Vertical;
  }

  canScroll(delta: Offset): boolean {
    const { state } = this.config;
    return (this.#toState(delta) > 0 ? state.canScrollForward : state.canScrollBackward) ?? true;
  }

  override step(delta: Offset, isLine?: boolean): boolean {
    if (!this.turnsPages) return super.step(delta, isLine);
    const direction = this.#toState(delta) > 0 ? 1 : -1;
    this.coroutineScope.launch(() => this.config.state.scrollByPage?.(direction));
    return true;
  }

  applySemantics(receiver: SemanticsPropertyReceiver): void {
    const { isVertical } = this;
    const state: ScrollableState & { value?: unknown; maxValue?: unknown } = this.config.state;
    // A state that has no figures still tells which ends it is at.
    const room = (canScroll = true) => (canScroll ? 10_000 : 0);
    const value = () =>
      typeof state.value === "number" ? state.value : room(state.canScrollBackward);
    const maxValue = () =>
      typeof state.maxValue === "number" ? state.maxValue : value() + room(state.canScrollForward);
    const range = ScrollAxisRange(value, maxValue, {
      reverseScrolling: this.config.reverseScrolling ?? !this.isReversed,
    });
    receiver[isVertical ? "verticalScrollAxisRange" : "horizontalScrollAxisRange"] = range;
    if (!this.isEnabled) return;
    const scrollByOffset = async ({ x, y }: Offset) => {
      const consumed = await scrollWith(
        state,
        this.coroutineScope,
        MutatePriority.Default,
        (scope) => scope.scrollBy(isVertical ? y : x),
      );
      return this.constrain(Offset(consumed, consumed));
    };
    receiver.scrollByOffset(scrollByOffset);
    receiver.scrollBy((x, y) => this.coroutineScope.launch(() => scrollByOffset(Offset(x, y))));
    if (!this.turnsPages) return;
    receiver[isVertical ? "pageUp" : "pageLeft"](() =>
      this.onKeyDown(isVertical ? Key.DirectionUp : Key.DirectionLeft),
    );
    receiver[isVertical ? "pageDown" : "pageRight"](() =>
      this.onKeyDown(isVertical ? Key.DirectionDown : Key.DirectionRight),
    );
  }

  distanceToShow({ left, top, width, height }: Rect): Offset {
    const spec = this.config.bringIntoViewSpec ?? this.currentValueOf(LocalBringIntoViewSpec);
    const { size } = this.requireLayoutCoordinates();
    const covered = this.config.state.coveredTop ?? 0;
    return this.isVertical
      ? Offset(0, spec.calculateScrollDistance(top - covered, height, size.height - covered))
      : Offset(spec.calculateScrollDistance(left, width, size.width), 0);
  }

  bringChildIntoView(bounds: () => Rect | null): Promise<void> {
    return scrollIntoView(this.config.state, () => {
      const rect = bounds();
      return rect ? -this.#toState(this.distanceToShow(rect)) : 0;
    });
  }

  protected flingDirection(): Offset {
    return this.#toPointer(1);
  }

  protected override beforeFling(): void {
    this.config.state.onDragTravel?.(this.#toState(this.dragTravel));
  }

  protected pageDelta({ width, height }: Size): Offset {
    // Page Down goes down the screen even where the content is laid out from the bottom.
    return this.isVertical ? Offset(0, -height) : this.#toPointer(width);
  }

  protected scroll(
    priority: MutatePriority,
    block: (scope: PointerScrollScope) => unknown,
  ): Promise<unknown> {
    return this.config.state.scroll(priority, (scope) =>
      block({
        signal: scope.signal,
        scrollBy: (delta) => this.#toPointer(scope.scrollBy(this.#toState(delta))),
      }),
    );
  }

  protected dispatchRawDelta(delta: Offset): Offset {
    return this.#toPointer(this.config.state.dispatchRawDelta(this.#toState(delta)));
  }

  #toState({ x, y }: Offset): number {
    const delta = this.isVertical ? y : x;
    return this.isReversed ? 0 - delta : delta;
  }

  #toPointer(delta: number): Offset {
    const signed = (this.isReversed ? -delta : delta) || 0;
    return this.isVertical ? Offset(0, signed) : Offset(signed, 0);
  }
}
