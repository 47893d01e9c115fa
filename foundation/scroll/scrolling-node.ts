import { Offset } from "../../graphics/geometry/offset.js";
import type { Size } from "../../graphics/geometry/rect.js";
import { CancellationError, type SuspendOptions } from "../../runtime/coroutines/cancellation.js";
import type { Job } from "../../runtime/coroutines/coroutine-scope.js";
import { MutatePriority } from "../../runtime/coroutines/mutator-mutex.js";
import { Task } from "../../runtime/coroutines/task.js";
import { mutableStateOf } from "../../runtime/state/state.js";
import type { FocusProperties } from "../../ui/focus/focus-target.js";
import { Key, type KeyEvent } from "../../ui/input/key/key-event.js";
import {
  type NestedScrollConnection,
  NestedScrollDispatcher,
  NestedScrollSource,
  nestedScrollModifierNode,
} from "../../ui/input/nested-scroll/nested-scroll.js";
import {
  type PointerEvent,
  PointerEventPass,
  PointerEventType,
  type PointerInputChange,
  PointerType,
} from "../../ui/input/pointer/pointer-event.js";
import { LocalViewConfiguration } from "../../ui/input/pointer/view-configuration.js";
import { Velocity } from "../../ui/input/velocity/velocity.js";
import { Orientation } from "../../ui/layout/orientation.js";
import { Modifier } from "../../ui/modifier/modifier.js";
import { FocusableNode } from "../focus/focusable-modifiers.js";
import { DragRecognizer, type DragTarget, onAxis } from "../gestures/core/drag-recognizer.js";
import { HeldScope } from "../gestures/core/held-scope.js";
import type { MutableInteractionSource } from "../interaction/interaction-source.js";
import { DEFAULT_FLING, type FlingBehavior, type TargetedFlingBehavior } from "./fling-behavior.js";
import {
  arrowDelta,
  isForNativeControl,
  isPlainKeyDown,
  LINE_PIXELS,
} from "./input/scroll-keys.js";
import { WheelScrolling } from "./input/wheel-scrolling.js";
import type { OverscrollEffect } from "./overscroll/overscroll-effect.js";
import { MIN_FLING_VELOCITY } from "./snap/snap-fling-behavior.js";

/** The options that every scrolling modifier takes. */
export interface ScrollingOptions {
  /** With false, only the state can scroll it. */
  enabled?: boolean;
  /** What happens on release; the spline fling by default. */
  flingBehavior?: FlingBehavior | null;
  /** Null turns overscroll off. */
  overscrollEffect?: OverscrollEffect | null;
  /** Is told of drags. */
  interactionSource?: MutableInteractionSource | null;
  /** Whether a mouse drags it, rather than selecting text. */
  dragWithMouse?: boolean;
}

interface ScrollingConfig extends ScrollingOptions {
  state: { isScrollInProgress: boolean };
}

/** A scroll scope in the pointer's directions. */
export interface PointerScrollScope extends SuspendOptions {
  scrollBy(delta: Offset): Offset;
}

/** One drag, run of wheel events or key press. */
export interface ScrollGesture {
  readonly isActive: boolean;
  /** Says whether anything but overscroll took the delta. */
  move(delta: Offset): boolean;
  /** Flings, unless the velocity is null. */
  end(velocity: Velocity | null): void;
}

/** A click may wobble this far and still be a click. */
const MOUSE_DRAG_PIXELS = 4;

function along(direction: Offset, { x, y }: Offset | Velocity): number {
  return x * direction.x + y * direction.y;
}

/**
 * The core of every scroller: drag, wheel, keys, fling, nested scrolling and overscroll. It works
 * in the pointer's directions, and subclasses translate to and from their kind of state.
 */
export abstract class ScrollingNode<Config extends ScrollingConfig = ScrollingConfig>
  extends Modifier.Node
  implements DragTarget, NestedScrollConnection
{
  readonly mouseThreshold = MOUSE_DRAG_PIXELS;
  readonly #config;
  readonly #size = mutableStateOf<Size | null>(null);
  readonly #dispatcher = NestedScrollDispatcher();
  readonly #drag = new DragRecognizer(this, this);
  readonly #wheel: WheelScrolling = new WheelScrolling(this);
  #dragGesture: ScrollGesture | undefined;
  /** Active for as long as the fling of a scroller inside keeps moving this one. */
  #carried: Job | undefined;
  /** What is left of the snap that a key or the wheel began. */
  #snapLeft = Offset.Zero;

  constructor(config: Config) {
    super();
    this.#config = mutableStateOf(config);
    this.delegate(nestedScrollModifierNode(this, this.#dispatcher));
    this.delegate(new FocusableNode());
  }

  abstract readonly orientation: Orientation | null;
  /** Whether the state has room for a pointer's delta. */
  abstract canScroll(delta: Offset): boolean;
  /** Whether the state has room in any direction. */
  protected abstract get hasRange(): boolean;
  /** The unit vector along which a fling's positive distances go. */
  protected abstract flingDirection(velocity: Velocity): Offset;
  protected abstract scroll(
    priority: MutatePriority,
    block: (scope: PointerScrollScope) => unknown,
  ): Promise<unknown>;
  protected abstract dispatchRawDelta(delta: Offset): Offset;
  /** The pointer's delta that goes one viewport forward. */
  protected abstract pageDelta(viewport: Size): Offset;

  /** It is state, so that whatever reads it follows an update. */
  get config(): Config {
    return this.#config.value;
  }

  get isEnabled(): boolean {
    return this.config.enabled ?? true;
  }

  get interactionSource(): MutableInteractionSource | null | undefined {
    return this.config.interactionSource;
  }

  /** Whether the wheel and keys move it by whole pages, through `step`. */
  get turnsPages(): boolean {
    return false;
  }

  get maximumVelocity(): Velocity {
    const { maximumFlingVelocity } = this.currentValueOf(LocalViewConfiguration);
    return Velocity(maximumFlingVelocity, maximumFlingVelocity);
  }

  override get shouldAutoInvalidate(): boolean {
    return false;
  }

  protected get overscrollEffect(): OverscrollEffect | null | undefined {
    return this.config.overscrollEffect;
  }

  protected get dragTravel(): Offset {
    return this.#drag.travel;
  }

  update(config: Config): void {
    if (config.state !== this.#config.peek().state || config.enabled === false)
      this.onCancelPointerInput();
    this.#config.value = config;
  }

  constrain(vector: Offset | Velocity): Offset {
    return onAxis(this.orientation, vector);
  }

  onRemeasured(size: Size): void {
    this.#size.value = size;
  }

  /** A scroller whose content fits is no stop for Tab. Before its first layout, that is not known. */
  applyFocusProperties(properties: FocusProperties): void {
    properties.canFocus &&= this.isEnabled && (this.hasRange || !this.#size.value);
  }

  onPointerEvent(event: PointerEvent, pass: PointerEventPass): void {
    if (!this.isEnabled) return;
    if (event.type !== PointerEventType.Scroll) {
      this.#drag.onPointerEvent(event, pass);
      return;
    }
    if (pass === PointerEventPass.Initial && !this.#dragGesture) this.#drag.travel = Offset.Zero;
    if (!this.#dragGesture) this.#wheel.onWheel(event, pass);
  }

  onCancelPointerInput(): void {
    this.#drag.cancel();
    this.#wheel.cancel();
  }

  canDrag(down: PointerInputChange, event: PointerEvent): boolean {
    return (
      down.type !== PointerType.Mouse ||
      (this.config.dragWithMouse !== false && !isForNativeControl(event.nativeEvent))
    );
  }

  startsDragImmediately(): boolean {
    return (
      this.config.state.isScrollInProgress ||
      Boolean(this.overscrollEffect?.isInProgress || this.#carried?.isActive)
    );
  }

  onDragStart(): void {
    this.#wheel.cancel();
    this.#dragGesture = this.beginGesture(true);
  }

  onDrag(delta: Offset): boolean {
    // The move that just reaches the slop has no delta of its own to judge by.
    if (delta.equals(Offset.Zero)) return this.canScroll(this.constrain(this.dragTravel));
    return this.#dragGesture?.move(delta) ?? false;
  }

  onDragEnd(velocity: Velocity | null): void {
    // A cancelled drag flings too, so that a pager settles.
    this.#dragGesture?.end(velocity ?? Velocity.Zero);
    this.#dragGesture = undefined;
  }

  onKeyEvent(event: KeyEvent): boolean {
    return this.isEnabled && isPlainKeyDown(event) && this.onKeyDown(event.key);
  }

  onPostScroll(_consumed: Offset, available: Offset, source: NestedScrollSource): Offset {
    const delta = this.constrain(available);
    if (!this.isEnabled || this.config.state.isScrollInProgress || delta.equals(Offset.Zero))
      return Offset.Zero;
    const consumed = this.dispatchRawDelta(delta);
    if (source === NestedScrollSource.SideEffect && !consumed.equals(Offset.Zero)) {
      this.#carried?.cancel();
      this.#carried = this.coroutineScope.launch((scope) => scope.withFrameNanos());
    }
    return consumed;
  }

  async onPostFling(_consumed: Velocity, available: Velocity): Promise<Velocity> {
    if (!this.isEnabled) return Velocity.Zero;
    try {
      return await this.#flingSelf(available);
    } catch (error) {
      if (error instanceof CancellationError) return Velocity.Zero;
      throw error;
    }
  }

  /**
   * Scrolls for a key: at once, or to the next resting place if the fling behaviour has its own.
   * Says whether anything moved.
   */
  step(delta: Offset, isLine = false): boolean {
    // Presses in quick succession add up, because each first finishes the snap of the one before.
    const isOnward = this.config.state.isScrollInProgress && along(delta, this.#snapLeft) > 0;
    const unfinished = isOnward ? this.#snapLeft : Offset.Zero;
    const gesture = this.beginGesture(false);
    const nudge = isLine && this.#flingBehavior !== DEFAULT_FLING ? delta.div(LINE_PIXELS) : null;
    const didMove = gesture.move(unfinished.plus(nudge ?? delta));
    gesture.end(nudge ? Velocity(nudge.x, nudge.y).times(MIN_FLING_VELOCITY) : Velocity.Zero);
    return didMove;
  }

  /** Takes a delta through nested scrolling and `scrollSelf`, and returns all that was consumed. */
  dispatch(
    delta: Offset,
    source: NestedScrollSource,
    scrollSelf: (delta: Offset) => Offset,
  ): Offset {
    const before = this.#dispatcher.dispatchPreScroll(delta, source);
    const available = delta.minus(before);
    const own = scrollSelf(this.constrain(available));
    const after = this.#dispatcher.dispatchPostScroll(own, available.minus(own), source);
    return before.plus(own).plus(after);
  }

  /** Holds the state for user input. Only a drag shows overscroll, or ends in the default fling. */
  beginGesture(isDrag: boolean): ScrollGesture {
    const held = new HeldScope<PointerScrollScope>(this.coroutineScope, (block) =>
      this.scroll(MutatePriority.UserInput, block),
    );
    let hasMovedOthers = false;
    this.#snapLeft = Offset.Zero;
    return {
      get isActive() {
        return held.job.isActive;
      },
      move: (delta) =>
        held.use((scope) => {
          let consumed = Offset.Zero;
          let own = Offset.Zero;
          this.#throughOverscroll(isDrag, delta, NestedScrollSource.UserInput, (available) => {
            consumed = this.dispatch(available, NestedScrollSource.UserInput, (rest) => {
              own = scope.scrollBy(rest);
              return own;
            });
            return consumed;
          });
          hasMovedOthers ||= !consumed.equals(own);
          return !consumed.equals(Offset.Zero);
        }) ?? this.canScroll(delta),
      end: (velocity) => {
        held.release();
        const hasOwnFling = isDrag || this.#flingBehavior !== DEFAULT_FLING;
        if (!velocity || !this.isAttached || !(hasOwnFling || hasMovedOthers)) return;
        this.coroutineScope.launch(async () => {
          await held.job.join();
          if (!this.isAttached) return;
          // Whatever has taken the state from this gesture must not be interrupted by its fling.
          if (this.config.state.isScrollInProgress && !isDrag) return;
          await this.#fling(isDrag, hasOwnFling ? velocity : Velocity.Zero);
        });
      },
    };
  }

  protected onKeyDown(key: Key): boolean {
    const isSpace = key === Key.Spacebar && this.orientation === Orientation.Vertical;
    const pages = Number(key === Key.PageDown || isSpace) - Number(key === Key.PageUp);
    const delta = this.constrain(
      arrowDelta(key) ?? this.pageDelta(this.requireLayoutCoordinates().size).times(pages),
    );
    if (delta.equals(Offset.Zero)) return false;
    if (!this.canScroll(delta))
      return !this.dispatch(delta, NestedScrollSource.UserInput, () => Offset.Zero).equals(
        Offset.Zero,
      );
    return this.step(delta, pages === 0);
  }

  protected showsOverscroll(_delta: Offset): boolean {
    return this.hasRange;
  }

  /** Called before the node's own fling. */
  protected beforeFling(): void {}

  get #flingBehavior(): FlingBehavior {
    return this.config.flingBehavior ?? DEFAULT_FLING;
  }

  #throughOverscroll(
    isWanted: boolean,
    delta: Offset,
    source: NestedScrollSource,
    perform: (delta: Offset) => Offset,
  ): Offset {
    const effect = isWanted && this.showsOverscroll(delta) ? this.overscrollEffect : null;
    return effect ? effect.applyToScroll(delta, source, perform) : perform(delta);
  }

  #fling(isDrag: boolean, initial: Velocity): Promise<unknown> {
    const { coroutineScope } = this;
    const perform = (velocity: Velocity) =>
      Task.forCall(coroutineScope).run(async () => {
        const before = await this.#dispatcher.dispatchPreFling(velocity);
        const available = velocity.minus(before);
        const own = await this.#flingSelf(available, !isDrag);
        const after = await this.#dispatcher.dispatchPostFling(own, available.minus(own));
        return before.plus(own).plus(after);
      });
    const effect = this.overscrollEffect;
    return isDrag &&
      effect &&
      (effect.isInProgress || this.showsOverscroll(Offset(initial.x, initial.y)))
      ? effect.applyToFling(initial, perform)
      : perform(initial);
  }

  /** Runs the fling behaviour, and gives the velocity that it consumed. */
  #flingSelf(velocity: Velocity, isStep = false): Promise<Velocity> {
    const direction = this.flingDirection(velocity);
    const speed = along(direction, velocity) || 0;
    const source = NestedScrollSource.SideEffect;
    return Task.forCall(this.coroutineScope).run(async () => {
      let left = speed;
      this.beforeFling();
      await this.scroll(MutatePriority.Default, async (scope) => {
        const perform = (delta: Offset) => this.dispatch(delta, source, scope.scrollBy);
        const scrollBy = (pixels: number) =>
          Number.isNaN(pixels)
            ? 0
            : along(
                direction,
                this.#throughOverscroll(true, direction.times(pixels), source, perform),
              );
        const onRemaining = (distance: number) => {
          if (isStep) this.#snapLeft = direction.times(distance);
        };
        const behavior = this.#flingBehavior as TargetedFlingBehavior;
        const flingScope = { signal: scope.signal, scrollBy };
        left = (await behavior.performFling(speed, flingScope, onRemaining)) || 0;
      });
      return Velocity(direction.x, direction.y).times(speed - left);
    });
  }
}
