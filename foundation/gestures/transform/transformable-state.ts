import { AnimationState, readSpecOptions } from "../../../animation/engine/animation-state.js";
import type { AnimationSpec } from "../../../animation/specs/animation-spec.js";
import { Spring, spring } from "../../../animation/specs/spring.js";
import { VectorConverter } from "../../../animation/vectors/converters.js";
import { Offset } from "../../../graphics/geometry/offset.js";
import type { SuspendOptions } from "../../../runtime/coroutines/cancellation.js";
import type { MutatePriority } from "../../../runtime/coroutines/mutator-mutex.js";
import type { ShortForm } from "../../../runtime/support/arguments.js";
import { checkFunction, checkRange } from "../../../runtime/support/checks.js";
import { Exclusive, type ExclusiveArgs, rememberCallbackState } from "../core/exclusive-state.js";

/** The right to transform, for the length of one `transform` block. */
export interface TransformScope extends SuspendOptions {
  /** The zoom is a factor, and the rotation is in degrees, clockwise. */
  transformBy(change?: { zoomChange?: number; panChange?: Offset; rotationChange?: number }): void;
}

/** Something that is panned, zoomed and rotated. */
export interface TransformableState {
  readonly isTransformInProgress: boolean;
  /** Runs the block as the only transform. It interrupts one of the same or a lower priority, and is refused by a higher. */
  transform(
    transformPriority: MutatePriority,
    block: (scope: TransformScope) => unknown,
  ): Promise<unknown>;
}

type OnTransformation = (zoomChange: number, panChange: Offset, rotationChange: number) => void;
type AnimateArgs<T> = ShortForm<
  SuspendOptions & { animationSpec?: AnimationSpec<T> },
  "animationSpec"
>;

/** The built-in `TransformableState`. Its animations use a soft spring by default. */
export class DefaultTransformableState implements TransformableState {
  readonly #exclusive = new Exclusive();
  readonly #transformBy: TransformScope["transformBy"];

  /** @internal */
  constructor(onTransformation: OnTransformation) {
    this.#transformBy = ({ zoomChange = 1, panChange = Offset.Zero, rotationChange = 0 } = {}) => {
      if (!Number.isNaN(zoomChange + panChange.x + panChange.y + rotationChange))
        onTransformation(zoomChange, panChange, rotationChange);
    };
  }

  get isTransformInProgress(): boolean {
    return this.#exclusive.isBusy.value;
  }

  transform(...args: ExclusiveArgs<"transformPriority", TransformScope>): Promise<void> {
    return this.#exclusive.runWith("transform", "transformPriority", args, {
      transformBy: this.#transformBy,
    });
  }

  zoomBy(zoomFactor: number, options: SuspendOptions = {}): Promise<void> {
    return this.transform(options, (scope) => scope.transformBy({ zoomChange: zoomFactor }));
  }

  panBy(offset: Offset, options: SuspendOptions = {}): Promise<void> {
    return this.transform(options, (scope) => scope.transformBy({ panChange: offset }));
  }

  rotateBy(degrees: number, options: SuspendOptions = {}): Promise<void> {
    return this.transform(options, (scope) => scope.transformBy({ rotationChange: degrees }));
  }

  animateZoomBy(zoomFactor: number, ...args: AnimateArgs<number>): Promise<void> {
    checkRange("animateZoomBy", "zoomFactor", zoomFactor, Number.MIN_VALUE, Number.MAX_VALUE);
    return this.#animate(AnimationState(1), zoomFactor, args, (from, to) => ({
      zoomChange: from === 0 ? 1 : to / from,
    }));
  }

  animatePanBy(offset: Offset, ...args: AnimateArgs<Offset>): Promise<void> {
    return this.#animate(
      AnimationState(VectorConverter.Offset, Offset.Zero),
      offset,
      args,
      (from, to) => ({ panChange: to.minus(from) }),
    );
  }

  animateRotateBy(degrees: number, ...args: AnimateArgs<number>): Promise<void> {
    return this.#animate(AnimationState(0), degrees, args, (from, to) => ({
      rotationChange: to - from,
    }));
  }

  /** Stops any transform of this priority or lower, and waits until it has ended. */
  stopTransformation({
    terminationPriority,
    signal,
  }: SuspendOptions & { terminationPriority?: MutatePriority } = {}): Promise<void> {
    return this.transform({ transformPriority: terminationPriority, signal }, () => {});
  }

  /** @internal */
  onForgotten(): void {
    this.#exclusive.cancel();
  }

  #animate<T>(
    motion: AnimationState<T>,
    target: T,
    args: readonly unknown[],
    step: (from: T, to: T) => Parameters<TransformScope["transformBy"]>[0],
  ): Promise<void> {
    const { signal, animationSpec = spring<T>({ stiffness: Spring.StiffnessLow }) } =
      readSpecOptions<T, SuspendOptions>("TransformableState", args);
    return this.transform({ signal }, (scope) => {
      let previous = motion.value;
      return motion.animateTo(target, animationSpec, ({ value }) => {
        scope.transformBy(step(previous, value));
        previous = value;
      });
    });
  }
}

/** Creates a state that hands each change to the lambda. */
export function TransformableState(onTransformation: OnTransformation): DefaultTransformableState {
  return new DefaultTransformableState(
    checkFunction("TransformableState", "onTransformation", onTransformation),
  );
}

/** Remembers a `TransformableState` that calls the newest lambda. */
export function rememberTransformableState(
  onTransformation: OnTransformation,
): DefaultTransformableState {
  return rememberCallbackState("rememberTransformableState", TransformableState, onTransformation);
}
