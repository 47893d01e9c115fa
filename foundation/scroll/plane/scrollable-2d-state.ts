import { AnimationState, readSpecOptions } from "../../../animation/engine/animation-state.js";
import type { AnimationSpec } from "../../../animation/specs/animation-spec.js";
import { VectorConverter } from "../../../animation/vectors/converters.js";
import { Offset } from "../../../graphics/geometry/offset.js";
import type { SuspendOptions } from "../../../runtime/coroutines/cancellation.js";
import { MutatePriority } from "../../../runtime/coroutines/mutator-mutex.js";
import type { ShortForm } from "../../../runtime/support/arguments.js";
import { badArgument, checkFunction } from "../../../runtime/support/checks.js";
import {
  Exclusive,
  type ExclusiveArgs,
  readPriority,
  rememberCallbackState,
} from "../../gestures/core/exclusive-state.js";
import { type StopScrollOptions, scrollWith } from "../scrollable-state.js";

/** The right to scroll on both axes, for the length of one `scroll` block. */
export interface Scroll2DScope {
  /** Aborts when the block is interrupted. The built-in state gives one. */
  readonly signal?: AbortSignal;
  /** Scrolls by this much, and returns how much was consumed. */
  scrollBy(delta: Offset): Offset;
}

/** Something that scrolls on both axes at once. Implement it, or delegate to `Scrollable2DState(…)`. */
export interface Scrollable2DState {
  /** Whether a `scroll` block is running: a gesture, a fling or a program's. */
  readonly isScrollInProgress: boolean;
  /** Runs the block as the only scroll. It interrupts one of the same or a lower priority, and is refused by a higher. */
  scroll(
    scrollPriority: MutatePriority,
    block: (scope: Scroll2DScope) => unknown,
  ): Promise<unknown>;
  /** Scrolls at once, past priorities and nested scrolling, and returns how much was consumed. */
  dispatchRawDelta(delta: Offset): Offset;
  /** Whether there is room in this direction. It decides whether overscroll shows. */
  canScroll(offset: Offset): boolean;
}

/** The options of `animateScrollBy` on both axes; a spring by default. */
export type AnimateScroll2DArgs = ShortForm<
  SuspendOptions & { animationSpec?: AnimationSpec<Offset> },
  "animationSpec"
>;

/** `animateScrollBy` for any `Scrollable2DState`. */
export function animateScroll2D(
  state: Scrollable2DState,
  value: Offset,
  args: readonly unknown[],
): Promise<Offset> {
  const { signal, animationSpec } = readSpecOptions<Offset, SuspendOptions>(
    "animateScrollBy",
    args,
  );
  return scrollWith(state, { signal }, MutatePriority.Default, async (scope) => {
    let consumed = Offset.Zero;
    await AnimationState(VectorConverter.Offset, Offset.Zero).animateTo(
      Number.isNaN(value.x) || Number.isNaN(value.y) ? Offset.Zero : value,
      { animationSpec, signal: scope.signal },
      (frame) => {
        consumed = consumed.plus(scope.scrollBy(frame.value.minus(consumed)));
      },
    );
    return consumed;
  });
}

/** The built-in `Scrollable2DState`. */
export class DefaultScrollable2DState implements Scrollable2DState {
  readonly #exclusive = new Exclusive();
  readonly #consume: (delta: Offset) => Offset;

  /** @internal */
  constructor(consume: (delta: Offset) => Offset) {
    this.#consume = consume;
  }

  get isScrollInProgress(): boolean {
    return this.#exclusive.isBusy.value;
  }

  scroll(...args: ExclusiveArgs<"scrollPriority", Scroll2DScope>): Promise<void> {
    return this.#exclusive.runWith("scroll", "scrollPriority", args, {
      scrollBy: (delta: Offset) => this.dispatchRawDelta(delta),
    });
  }

  dispatchRawDelta(delta: Offset): Offset {
    if (!(delta instanceof Offset))
      badArgument("Scrollable2DState", "the delta", delta, "an Offset");
    if (!delta.isValid()) return Offset.Zero;
    const consumed = this.#consume(delta);
    return consumed?.isValid?.()
      ? consumed
      : badArgument(
          "Scrollable2DState",
          "what consumeScrollDelta returned",
          consumed,
          "back the consumed Offset",
        );
  }

  /** Always true: the lambda is not asked ahead. */
  canScroll(_offset: Offset): boolean {
    return true;
  }

  /** Jumps by this much, interrupting other scrolling, and gives how much was consumed. */
  scrollBy(value: Offset, options?: SuspendOptions): Promise<Offset> {
    return this.#exclusive.run(options, MutatePriority.Default, () => this.dispatchRawDelta(value));
  }

  /** Animates by this much, interrupting other scrolling, and gives how much was consumed. */
  animateScrollBy(value: Offset, ...args: AnimateScroll2DArgs): Promise<Offset> {
    return animateScroll2D(this, value, args);
  }

  /** Stops any scroll of this priority or lower, and waits until it has ended. */
  stopScroll(...args: ShortForm<StopScrollOptions, "scrollPriority">): Promise<void> {
    return this.#exclusive.run(...readPriority(args, "scrollPriority"), () => {});
  }

  /** @internal */
  onForgotten(): void {
    this.#exclusive.cancel();
  }
}

/** Creates a state that hands each delta to the lambda, which returns how much it consumed. */
export function Scrollable2DState(
  consumeScrollDelta: (delta: Offset) => Offset,
): DefaultScrollable2DState {
  return new DefaultScrollable2DState(
    checkFunction("Scrollable2DState", "consumeScrollDelta", consumeScrollDelta),
  );
}

/** Remembers a `Scrollable2DState` that calls the newest lambda. */
export function rememberScrollable2DState(
  consumeScrollDelta: (delta: Offset) => Offset,
): DefaultScrollable2DState {
  return rememberCallbackState("rememberScrollable2DState", Scrollable2DState, consumeScrollDelta);
}
