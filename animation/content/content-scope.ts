import type { Offset } from "../../graphics/geometry/offset.js";
import { Size } from "../../graphics/geometry/rect.js";
import { LayoutDirection } from "../../graphics/unit/density.js";
import { trailingLambda } from "../../runtime/support/arguments.js";
import { badArgument } from "../../runtime/support/checks.js";
import type { Alignment } from "../../ui/layout/alignment.js";
import { readSpecOptions, type SpecArguments } from "../engine/animation-state.js";
import { Segment } from "../transition/transition-state.js";
import {
  type EnterTransition,
  type ExitTransition,
  slideInHorizontally,
  slideInVertically,
  slideOutHorizontally,
  slideOutVertically,
} from "./enter-exit.js";

const SlideDirection = {
  Left: "Left",
  Right: "Right",
  Up: "Up",
  Down: "Down",
  Start: "Start",
  End: "End",
} as const;
type SlideDirection = (typeof SlideDirection)[keyof typeof SlideDirection];

/** Holds `SlideDirection`: the ways that content can slide through its container. */
export const AnimatedContentTransitionScope = { SlideDirection } as const;

type Adjust = (offsetForFullSlide: number) => number;

/** The container of an `AnimatedContent`, as last measured. */
export interface Container {
  size: Size;
  targetSize(): Size;
}

/** The class behind `AnimatedContentTransitionScope`. */
export class SwapScope<S> extends Segment<S> {
  readonly #container: Container;
  readonly #direction: LayoutDirection;

  /** @internal */
  constructor(
    segment: Segment<S>,
    readonly contentAlignment: Alignment,
    container: Container,
    direction: LayoutDirection,
  ) {
    super(segment.initialState, segment.targetState);
    this.#container = container;
    this.#direction = direction;
  }

  /** Slides in from just outside the container. The lambda may shorten that offset. */
  slideIntoContainer(
    towards: SlideDirection,
    ...args: SpecArguments<Offset, { initialOffset?: Adjust }, Adjust>
  ): EnterTransition {
    const { animationSpec, initialOffset = trailingLambda<Adjust>(args) } = readSpecOptions<
      Offset,
      { initialOffset: Adjust }
    >("slideIntoContainer", args);
    const { isHorizontal, isForward } = this.#resolve("slideIntoContainer", towards);
    const offset = this.#outside(
      () => this.#container.size,
      isHorizontal,
      !isForward,
      initialOffset,
    );
    return isHorizontal
      ? slideInHorizontally({ animationSpec }, offset)
      : slideInVertically({ animationSpec }, offset);
  }

  /** Slides out to just outside the container. The lambda may shorten that offset. */
  slideOutOfContainer(
    towards: SlideDirection,
    ...args: SpecArguments<Offset, { targetOffset?: Adjust }, Adjust>
  ): ExitTransition {
    const { animationSpec, targetOffset = trailingLambda<Adjust>(args) } = readSpecOptions<
      Offset,
      { targetOffset: Adjust }
    >("slideOutOfContainer", args);
    const { isHorizontal, isForward } = this.#resolve("slideOutOfContainer", towards);
    const offset = this.#outside(
      () => this.#container.targetSize(),
      isHorizontal,
      isForward,
      targetOffset,
    );
    return isHorizontal
      ? slideOutHorizontally({ animationSpec }, offset)
      : slideOutVertically({ animationSpec }, offset);
  }

  #resolve(call: string, towards: SlideDirection) {
    if (!Object.hasOwn(SlideDirection, towards))
      badArgument(call, "towards", towards, "an AnimatedContentTransitionScope.SlideDirection");
    const rightwards = this.#direction === LayoutDirection.Ltr ? "End" : "Start";
    return {
      isHorizontal: towards !== "Up" && towards !== "Down",
      isForward: towards === "Right" || towards === "Down" || towards === rightwards,
    };
  }

  /** The offset that puts content of some length just before the container, or just past it. */
  #outside(
    sizeOfContainer: () => Size,
    isHorizontal: boolean,
    isPast: boolean,
    adjust: Adjust = (offset) => offset,
  ) {
    return (length: number) => {
      const space = sizeOfContainer();
      const { x, y } = this.contentAlignment.align(Size(length, length), space, this.#direction);
      const [start, extent] = isHorizontal ? [x, space.width] : [y, space.height];
      return adjust(isPast ? extent - start : -start - length);
    };
  }
}

/** The receiver of `AnimatedContent`'s `transitionSpec`: the segment, and slides that know the container. */
export interface AnimatedContentTransitionScope<S> extends SwapScope<S> {}
