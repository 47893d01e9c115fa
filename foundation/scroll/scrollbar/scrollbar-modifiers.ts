import { Color } from "../../../graphics/color/color.js";
import type { ContentDrawScope } from "../../../graphics/draw/draw-scope.js";
import { CornerRadius } from "../../../graphics/geometry/corner-radius.js";
import { Offset } from "../../../graphics/geometry/offset.js";
import { Size } from "../../../graphics/geometry/rect.js";
import { LayoutDirection } from "../../../graphics/unit/density.js";
import { MutatePriority } from "../../../runtime/coroutines/mutator-mutex.js";
import { mutableStateOf } from "../../../runtime/state/state.js";
import { badArgument, checkNonNegative } from "../../../runtime/support/checks.js";
import { clamp } from "../../../runtime/support/math.js";
import {
  type PointerEvent,
  PointerEventPass,
  PointerEventType,
  type PointerInputChange,
  PointerType,
} from "../../../ui/input/pointer/pointer-event.js";
import { Orientation } from "../../../ui/layout/orientation.js";
import { Modifier, ModifierNodeElement, registerModifier } from "../../../ui/modifier/modifier.js";
import {
  checkOrientation,
  DragRecognizer,
  type DragTarget,
} from "../../gestures/core/drag-recognizer.js";
import { HeldScope } from "../../gestures/core/held-scope.js";
import { ScrollableDefaults } from "../fling-behavior.js";
import type { ScrollScope } from "../scrollable-state.js";
import { extentOf, type ScrollbarState, scrollToExtent } from "./scroll-extent.js";

/** The options of `Modifier.scrollbar`. */
export interface ScrollbarOptions {
  /** Grey by default. The thumb shows at 60% of it until it is hovered or dragged. */
  color?: Color;
  /** 6 by default. */
  thickness?: number;
  /** The shortest that the thumb gets; 32 by default. */
  minThumbLength?: number;
  /** Set it as on the scroller. */
  reverseScrolling?: boolean;
}

declare module "../../../ui/modifier/modifier.js" {
  interface Modifier {
    /** Draws a draggable scrollbar over the end or bottom edge while the content overflows. Put it before the scrolling modifier. */
    scrollbar(
      state: ScrollbarState,
      orientation: Orientation,
      options?: ScrollbarOptions,
    ): Modifier;
  }
}

/** The gap on each side of the thumb, which counts as part of it for pointers. */
const MARGIN = 3;

class ScrollbarNode extends Modifier.Node implements DragTarget {
  readonly #drag = new DragRecognizer(this, this);
  readonly #isHovered = mutableStateOf(false);
  readonly #isDragged = mutableStateOf(false);
  #held: HeldScope<ScrollScope> | undefined;
  /** Where the start of the thumb would be if the track had no ends. */
  #wanted = 0;

  constructor(
    readonly state: ScrollbarState,
    readonly orientation: Orientation,
    readonly options: Required<ScrollbarOptions>,
  ) {
    super();
  }

  get pointerIcon(): { cursor: string } | undefined {
    return this.#isHovered.peek() ? { cursor: "default" } : undefined;
  }

  get overridesPointerIcons(): boolean {
    return this.#isHovered.peek();
  }

  draw(scope: ContentDrawScope): void {
    scope.drawContent();
    const thumb = this.#thumb();
    if (!thumb) return;
    const { color, thickness } = this.options;
    const cross = this.#laneStart() + MARGIN;
    scope.drawRoundRect(color, {
      topLeft: this.#isVertical ? Offset(cross, thumb.start) : Offset(thumb.start, cross),
      size: this.#isVertical ? Size(thickness, thumb.length) : Size(thumb.length, thickness),
      cornerRadius: CornerRadius(thickness / 2),
      alpha: this.#isHovered.value || this.#isDragged.value ? 1 : 0.6,
    });
  }

  onPointerEvent(event: PointerEvent, pass: PointerEventPass): void {
    if (pass !== PointerEventPass.Initial) return;
    const [change] = event.changes;
    this.#isHovered.value =
      change.type !== PointerType.Touch &&
      event.type !== PointerEventType.Exit &&
      this.canDrag(change);
    // The bar lies over the content, so it does all its work before the content has a turn.
    this.#drag.onPointerEvent(event, PointerEventPass.Initial);
    this.#drag.onPointerEvent(event, PointerEventPass.Main);
  }

  onCancelPointerInput(): void {
    this.#isHovered.value = false;
    this.#drag.cancel();
  }

  /** A finger must hit the thumb. Elsewhere on the track it scrolls the content. */
  canDrag({ position, type }: PointerInputChange): boolean {
    const thumb = this.#thumb();
    const cross = (this.#isVertical ? position.x : position.y) - this.#laneStart();
    if (!thumb || cross < 0 || cross > this.options.thickness + 2 * MARGIN) return false;
    return type !== PointerType.Touch || this.#isOnThumb(position);
  }

  startsDragImmediately(): boolean {
    return true;
  }

  onDragStart(position: Offset): void {
    const { start = 0, length = 0 } = this.#thumb() ?? {};
    this.#isDragged.value = true;
    this.#wanted = start;
    if (this.#isOnThumb(position)) return;
    // A press on the track brings the thumb under the pointer, once the scroller has seen the press.
    this.#wanted = this.#along(position) - length / 2;
    this.coroutineScope.launch(async (scope) => {
      await scope.withFrameNanos();
      this.onDrag(Offset.Zero);
      if (!this.#isDragged.peek()) this.onDragEnd();
    });
  }

  onDrag(delta: Offset): boolean {
    this.#wanted += this.#along(delta);
    if (!this.#held?.job.isActive)
      this.#held = new HeldScope(this.coroutineScope, (block) =>
        this.state.scroll(MutatePriority.UserInput, block),
      );
    this.#held.use((scope) => {
      const thumb = this.#thumb();
      if (!thumb) return;
      const fraction = this.#flipped(clamp((this.#wanted - MARGIN) / thumb.travel, 0, 1));
      scrollToExtent(
        this.state,
        scope,
        thumb.extent,
        fraction * thumb.extent.maxValue,
        thumb.viewport,
      );
    });
    return true;
  }

  onDragEnd(): void {
    this.#isDragged.value = false;
    this.#held?.release();
    this.#held = undefined;
  }

  get #isVertical(): boolean {
    return this.orientation === Orientation.Vertical;
  }

  #along({ x, y }: Offset): number {
    return this.#isVertical ? y : x;
  }

  #isOnThumb(position: Offset): boolean {
    const { start = 0, length = 0 } = this.#thumb() ?? {};
    return this.#along(position) >= start && this.#along(position) <= start + length;
  }

  /** Turns a fraction of the scroll range into one of the track, or back. */
  #flipped(fraction: number): number {
    return ScrollableDefaults.reverseDirection(
      this.layoutDirection,
      this.orientation,
      this.options.reverseScrolling,
    )
      ? fraction
      : 1 - fraction;
  }

  #laneStart(): number {
    const { width, height } = this.requireLayoutCoordinates().size;
    if (this.#isVertical && this.layoutDirection === LayoutDirection.Rtl) return 0;
    return (this.#isVertical ? width : height) - this.options.thickness - 2 * MARGIN;
  }

  /** Null when there is nothing to scroll, or no room for the thumb to move. */
  #thumb() {
    const { width, height } = this.requireLayoutCoordinates().size;
    const viewport = this.#isVertical ? height : width;
    const extent = extentOf(this.state, this.#isVertical);
    const track = viewport - 2 * MARGIN;
    const length = Math.max(
      (track * viewport) / (viewport + extent.maxValue),
      this.options.minThumbLength,
    );
    const travel = track - length;
    if (!(extent.maxValue > 0 && travel > 0)) return null;
    const start = MARGIN + travel * this.#flipped(clamp(extent.value / extent.maxValue, 0, 1));
    return { extent, viewport, start, length, travel };
  }
}

const element = ModifierNodeElement({
  create: (...args: ConstructorParameters<typeof ScrollbarNode>) => new ScrollbarNode(...args),
});

registerModifier("scrollbar", (state, orientation, options = {}) => {
  const call = "Modifier.scrollbar";
  if (!("maxValue" in Object(state) || "firstVisibleItemIndex" in Object(state)))
    badArgument(call, "state", state, "a ScrollState, or the state of a lazy list or grid");
  return element(state, checkOrientation(call, orientation), {
    color: options.color ?? Color(0xff808080),
    thickness: checkNonNegative(call, "thickness", options.thickness ?? 6),
    minThumbLength: checkNonNegative(call, "minThumbLength", options.minThumbLength ?? 32),
    reverseScrolling: options.reverseScrolling ?? false,
  });
});
