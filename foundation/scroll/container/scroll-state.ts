import { roundToPx } from "../../../graphics/unit/pixel-grid.js";
import { group } from "../../../runtime/composition/composable.js";
import { rememberSaveable, Saver } from "../../../runtime/composition/saveable.js";
import type { SuspendOptions } from "../../../runtime/coroutines/cancellation.js";
import { MutatePriority } from "../../../runtime/coroutines/mutator-mutex.js";
import { derivedStateOf } from "../../../runtime/state/derived-state.js";
import { type MutableState, mutableStateOf } from "../../../runtime/state/state.js";
import { isNumber, readShortForm, type ShortForm } from "../../../runtime/support/arguments.js";
import { checkFinite, checkNumber } from "../../../runtime/support/checks.js";
import { constructorOf } from "../../../runtime/support/constructor.js";
import { clamp } from "../../../runtime/support/math.js";
import {
  type InteractionSource,
  MutableInteractionSource,
} from "../../interaction/interaction-source.js";
import { animateScroll } from "../scroll-animation.js";
import {
  type AnimateScrollOptions,
  readAnimateOptions,
  ScrollableStateBase,
} from "../scrollable-state.js";

/** The `maxValue` before the first layout. */
const UNMEASURED = 2 ** 31 - 1;

class PixelScrollState extends ScrollableStateBase {
  /** @internal */
  readonly interactions = MutableInteractionSource();
  readonly #value: MutableState<number>;
  readonly #maxValue = mutableStateOf(UNMEASURED);
  readonly #viewportSize = mutableStateOf(0);
  readonly #canScrollForward = derivedStateOf(() => this.value < this.maxValue);
  readonly #canScrollBackward = derivedStateOf(() => this.value > 0);
  /** Scrolling that has been consumed but is less than a pixel. */
  #fraction = 0;

  /** @internal */
  constructor(call: string, initial: number) {
    super();
    this.#value = mutableStateOf(Math.max(0, checkFinite(call, "initial", initial)));
  }

  /** The distance from the start, in whole device pixels. */
  get value(): number {
    return this.#value.value;
  }

  /** The largest `value`. It is 2³¹−1 until the first layout. */
  get maxValue(): number {
    return this.#maxValue.value;
  }

  /** The container's length on its axis, or 0 until the first layout. */
  get viewportSize(): number {
    return this.#viewportSize.value;
  }

  /** Tells of drags on the container. */
  get interactionSource(): InteractionSource {
    return this.interactions;
  }

  override get canScrollForward(): boolean {
    return this.#canScrollForward.value;
  }

  override get canScrollBackward(): boolean {
    return this.#canScrollBackward.value;
  }

  /** Jumps to a position, which is forced into range, and gives the distance covered. */
  scrollTo(value: number, options?: SuspendOptions): Promise<number> {
    checkNumber("scrollTo", "value", value);
    return this.runScroll(options, MutatePriority.Default, (scope) =>
      scope.scrollBy(this.#distanceTo(value)),
    );
  }

  /** Animates to a position, which is forced into range. */
  animateScrollTo(
    value: number,
    ...args: ShortForm<AnimateScrollOptions, "animationSpec">
  ): Promise<void> {
    checkNumber("animateScrollTo", "value", value);
    const options = readAnimateOptions(args);
    return this.runScroll(options, MutatePriority.Default, async (scope) => {
      await animateScroll(scope, this.#distanceTo(value), options.animationSpec);
    });
  }

  /** @internal */
  setExtent(viewportSize: number, maxValue: number): void {
    this.#viewportSize.value = viewportSize;
    this.#maxValue.value = maxValue;
    this.#value.value = Math.min(this.#value.peek(), maxValue);
  }

  /** @internal */
  protected consumeDelta(delta: number): number {
    const from = this.#value.peek() + this.#fraction;
    const to = clamp(from + delta, 0, this.#maxValue.peek());
    const value = Math.min(roundToPx(to), this.#maxValue.peek());
    this.#fraction = to - value;
    this.#value.value = value;
    return to === from + delta ? delta : to - from;
  }

  #distanceTo(value: number): number {
    this.#fraction = 0;
    return clamp(value, 0, this.#maxValue.peek()) - this.#value.peek();
  }
}

/** Controls and observes `Modifier.verticalScroll` or `horizontalScroll`. */
export interface ScrollState extends PixelScrollState {}

/** Creates a `ScrollState` at a position. */
export const ScrollState = constructorOf(
  PixelScrollState,
  (initial: number): ScrollState => new PixelScrollState("ScrollState", initial),
  {
    Saver: /* @__PURE__ */ Saver(
      (state: ScrollState) => state.value,
      (value: number): ScrollState => new PixelScrollState("ScrollState", value),
    ),
  },
);

/** Remembers a `ScrollState`, which survives scrolling out of a lazy layout. */
export function rememberScrollState(options?: { initial?: number }): ScrollState {
  const call = "rememberScrollState";
  const { initial = 0 } = readShortForm<{ initial: number }>([options], "initial", isNumber);
  return group(call, rememberScrollState, undefined, () =>
    rememberSaveable(() => new PixelScrollState(call, initial)),
  );
}
