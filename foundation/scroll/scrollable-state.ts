import { type AnimationSpec, isAnimationSpec } from "../../animation/specs/animation-spec.js";
import type { SuspendOptions } from "../../runtime/coroutines/cancellation.js";
import { MutatePriority } from "../../runtime/coroutines/mutator-mutex.js";
import { Task } from "../../runtime/coroutines/task.js";
import { mutableStateOf } from "../../runtime/state/state.js";
import { readShortForm, type ShortForm } from "../../runtime/support/arguments.js";
import {
  checkFinite,
  checkFunction,
  checkLambda,
  checkNumber,
} from "../../runtime/support/checks.js";
import {
  Exclusive,
  type ExclusiveArgs,
  readPriority,
  rememberCallbackState,
} from "../gestures/core/exclusive-state.js";
import { animateScroll } from "./scroll-animation.js";

/** The right to scroll, for the length of one `scroll` block. */
export interface ScrollScope {
  /** Aborts when the block is interrupted. Every built-in state gives one. */
  readonly signal?: AbortSignal;
  /** Scrolls forward by this much, and returns how much was consumed. */
  scrollBy(pixels: number): number;
}

/** Something that scrolls along one axis. Implement it, or delegate to `ScrollableState(…)`. */
export interface ScrollableState {
  /** Whether a `scroll` block is running: a gesture, a fling or a program's. */
  readonly isScrollInProgress: boolean;
  /** Whether a positive delta could be consumed. Left out, it counts as true. */
  readonly canScrollForward?: boolean;
  /** Whether a negative delta could be consumed. Left out, it counts as true. */
  readonly canScrollBackward?: boolean;
  /** Whether the last `scrollBy` moved forward. Left out, it counts as false. */
  readonly lastScrolledForward?: boolean;
  /** Whether the last `scrollBy` moved backward. Left out, it counts as false. */
  readonly lastScrolledBackward?: boolean;
  /** Runs the block as the only scroll. It interrupts one of the same or a lower priority, and is refused by a higher. */
  scroll(scrollPriority: MutatePriority, block: (scope: ScrollScope) => unknown): Promise<unknown>;
  /** Scrolls at once, past priorities and nested scrolling, and returns how much was consumed. */
  dispatchRawDelta(delta: number): number;
  /** @internal Makes each wheel swipe and key press turn one page. */
  scrollByPage?(direction: 1 | -1): unknown;
  /** @internal How much of the viewport's top a stuck header hides from the focused item. */
  readonly coveredTop?: number;
  /** @internal Makes an item the first, from inside a `scroll` block. */
  jumpToItem?(index: number, scrollOffset: number): void;
  /** @internal Told, before a fling, how far forward the pointer went from its press. */
  onDragTravel?(pixels: number): void;
}

/** The options of `animateScrollBy`. */
export interface AnimateScrollOptions extends SuspendOptions {
  /** A spring by default. */
  animationSpec?: AnimationSpec<number>;
}

/** The options of `stopScroll`. */
export interface StopScrollOptions extends SuspendOptions {
  /** Scrolls of this priority or lower are stopped. */
  scrollPriority?: MutatePriority;
}

/** Reads `(animationSpec?, options?)`. */
export function readAnimateOptions(args: readonly unknown[]): AnimateScrollOptions {
  return readShortForm<AnimateScrollOptions>(args, "animationSpec", isAnimationSpec);
}

/** A state on one axis or two. */
export interface Scrolls<Scope> {
  scroll(priority: MutatePriority, block: (scope: Scope) => unknown): Promise<unknown>;
}

/** Runs a block in any state's `scroll`, under the caller's signal, and gives its result. */
export function scrollWith<Scope, Result>(
  state: Scrolls<Scope>,
  options: SuspendOptions | undefined,
  priority: MutatePriority,
  block: (scope: Scope) => Result | Promise<Result>,
): Promise<Result> {
  return Task.forCall(options).run(async () => {
    let result: Result | Promise<Result> | undefined;
    await state.scroll(priority, (scope) => {
      result = block(scope);
      return result;
    });
    return result as Result;
  });
}

/** `animateScrollBy` for any `ScrollableState`. */
export function animateScroll1D(
  state: ScrollableState,
  value: number,
  args: readonly unknown[],
): Promise<number> {
  const options = readAnimateOptions(args);
  const distance = Number.isNaN(value) ? 0 : checkFinite("animateScrollBy", "value", value);
  return scrollWith(state, options, MutatePriority.Default, (scope) =>
    animateScroll(scope, distance, options.animationSpec),
  );
}

/** What every built-in `ScrollableState` has. */
export abstract class ScrollableStateBase implements ScrollableState {
  readonly #exclusive = new Exclusive();
  readonly #lastDirection = mutableStateOf(0);

  get isScrollInProgress(): boolean {
    return this.#exclusive.isBusy.value;
  }

  get canScrollForward(): boolean {
    return true;
  }

  get canScrollBackward(): boolean {
    return true;
  }

  get lastScrolledForward(): boolean {
    return this.#lastDirection.value > 0;
  }

  get lastScrolledBackward(): boolean {
    return this.#lastDirection.value < 0;
  }

  /** Runs the block as the only scroll. It interrupts one of the same or a lower priority, and is refused by a higher. */
  scroll(...args: ExclusiveArgs<"scrollPriority", ScrollScope>): Promise<void> {
    const block = checkLambda<(scope: ScrollScope) => void>("scroll", "block", args);
    return this.runScroll(...readPriority(args, "scrollPriority"), block);
  }

  /** Scrolls at once, past priorities and nested scrolling, and returns how much was consumed. */
  dispatchRawDelta(delta: number): number {
    return this.#consume("dispatchRawDelta", delta);
  }

  /** Jumps by this many pixels, interrupting other scrolling, and gives how much was consumed. */
  scrollBy(value: number, options?: SuspendOptions): Promise<number> {
    return this.runScroll(options, MutatePriority.Default, (scope) => scope.scrollBy(value));
  }

  /** Animates by this many pixels, interrupting other scrolling, and gives how much was consumed. */
  animateScrollBy(
    value: number,
    ...args: ShortForm<AnimateScrollOptions, "animationSpec">
  ): Promise<number> {
    return animateScroll1D(this, value, args);
  }

  /** Stops any scroll of this priority or lower, and waits until it has ended. */
  stopScroll(...args: ShortForm<StopScrollOptions, "scrollPriority">): Promise<void> {
    return this.runScroll(...readPriority(args, "scrollPriority"), () => {});
  }

  /** @internal */
  onForgotten(): void {
    this.#exclusive.cancel();
  }

  /** @internal Applies a delta, which is never NaN, and returns how much of it was used. */
  protected abstract consumeDelta(delta: number): number;

  /** @internal Called as each block starts. `wasIdle` tells whether it had nothing to interrupt. */
  protected onScrollStart(_wasIdle: boolean): void {}

  /** @internal */
  protected noteDirection(consumed: number): void {
    this.#lastDirection.value = Math.sign(consumed);
  }

  /** @internal */
  protected runScroll<Result>(
    options: SuspendOptions | undefined,
    priority: MutatePriority,
    block: (scope: ScrollScope) => Result | Promise<Result>,
  ): Promise<Result> {
    const wasIdle = !this.#exclusive.isBusy.peek();
    const scrollBy = (pixels: number) => {
      const consumed = this.#consume("scrollBy", pixels);
      if (!Number.isNaN(pixels)) this.noteDirection(consumed);
      return consumed;
    };
    return this.#exclusive.run(options, priority, ({ signal }) => {
      this.onScrollStart(wasIdle);
      return block({ signal, scrollBy });
    });
  }

  #consume(call: string, delta: number): number {
    return Number.isNaN(delta) ? 0 : this.consumeDelta(checkNumber(call, "the delta", delta));
  }
}

class CallbackState extends ScrollableStateBase {
  readonly #consume: (delta: number) => number;

  constructor(consume: (delta: number) => number) {
    super();
    this.#consume = consume;
  }

  protected consumeDelta(delta: number): number {
    return checkNumber(
      "ScrollableState",
      "the amount that consumeScrollDelta returned",
      this.#consume(delta),
    );
  }
}

/** Creates a state that hands each delta to the lambda, which returns how much it consumed. */
export function ScrollableState(
  consumeScrollDelta: (delta: number) => number,
): ScrollableStateBase {
  return new CallbackState(
    checkFunction("ScrollableState", "consumeScrollDelta", consumeScrollDelta),
  );
}

/** Remembers a `ScrollableState` that calls the newest lambda. */
export function rememberScrollableState(
  consumeScrollDelta: (delta: number) => number,
): ScrollableStateBase {
  return rememberCallbackState("rememberScrollableState", ScrollableState, consumeScrollDelta);
}
