import { Color } from "../../graphics/color/color.js";
import { composingEnvironment } from "../../runtime/composition/composable.js";
import { CancellationError, type SuspendOptions } from "../../runtime/coroutines/cancellation.js";
import { Task } from "../../runtime/coroutines/task.js";
import { type MutableState, mutableStateOf, type State } from "../../runtime/state/state.js";
import { optionsAt, trailingLambda } from "../../runtime/support/arguments.js";
import { badArgument } from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import { clamp } from "../../runtime/support/math.js";
import type { DecayAnimationSpec } from "../decay/decay-spec.js";
import { type Animation, SlowingAnimation, TargetAnimation } from "../engine/animation.js";
import { AnimationRun } from "../engine/animation-run.js";
import {
  type AnimationState,
  MotionState,
  readSpecOptions,
  type SpecArguments,
} from "../engine/animation-state.js";
import type { AnimationSpec } from "../specs/animation-spec.js";
import { spring } from "../specs/spring.js";
import { AnimationConstants } from "../specs/tween.js";
import {
  type AnimationVector,
  type AnimationVector1D,
  type AnimationVector4D,
  copyVector,
  zerosLike,
} from "../vectors/animation-vector.js";
import {
  COLOR_CONVERTER,
  checkedVector,
  FLOAT_CONVERTER,
  isConverter,
  type TwoWayConverter,
} from "../vectors/converters.js";

/** Why an animation ended. One that is interrupted rejects with `CancellationError` instead. */
export const AnimationEndReason = { BoundReached: "BoundReached", Finished: "Finished" } as const;
/** One of the `AnimationEndReason` values. */
export type AnimationEndReason = (typeof AnimationEndReason)[keyof typeof AnimationEndReason];

/** How an animation of an `Animatable` ended. */
export interface AnimationResult<T, V extends AnimationVector = AnimationVector> {
  /** The last frame, with its velocity. */
  readonly endState: AnimationState<T, V>;
  readonly endReason: AnimationEndReason;
}

/** The options of `Animatable`. */
export interface AnimatableOptions<T> {
  /** The threshold of the spring that `animateTo` uses when it is given no spec. */
  visibilityThreshold?: T | null;
  /** A name for debugging. */
  label?: string;
}

/** The options of `Animatable.animateTo`, besides `animationSpec`. */
export interface AnimateToOptions<T> extends SuspendOptions {
  /** The current velocity by default. */
  initialVelocity?: T;
}

type FrameBlock<T, V extends AnimationVector> = (animatable: Animatable<T, V>) => void;

class AnimatedValue<T, V extends AnimationVector> implements State<T> {
  readonly label: string;
  readonly #motion: MotionState<T, V>;
  readonly #target: MutableState<T>;
  readonly #isRunning = mutableStateOf(false);
  readonly #defaultSpec: AnimationSpec<T>;
  readonly #environment = composingEnvironment();
  #task: Task | null = null;
  #run: { cancelAnimation(): void } | null = null;
  #bounds: { lower: T | null; upper: T | null; min?: V; max?: V } = { lower: null, upper: null };

  constructor(
    initialValue: T,
    readonly typeConverter: TwoWayConverter<T, V>,
    { visibilityThreshold, label = "Animatable" }: AnimatableOptions<T>,
  ) {
    this.label = label;
    this.#motion = new MotionState("Animatable", typeConverter, initialValue);
    this.#target = mutableStateOf(initialValue);
    this.#defaultSpec = spring<T>({ visibilityThreshold });
  }

  get value(): T {
    return this.#motion.value;
  }

  /** The velocity per second; 0 at rest. Reading it subscribes to nothing. */
  get velocity(): T {
    return this.#motion.velocity;
  }

  get velocityVector(): V {
    return this.#motion.velocityVector;
  }

  get isRunning(): boolean {
    return this.#isRunning.value;
  }

  /** The target of the running or the last animation. */
  get targetValue(): T {
    return this.#target.value;
  }

  get lowerBound(): T | null {
    return this.#bounds.lower;
  }

  get upperBound(): T | null {
    return this.#bounds.upper;
  }

  /** The value as read-only state. */
  asState(): State<T> {
    return this.#motion.state;
  }

  /** Sets the bounds at which animations end. A bound that is left out stays, and null removes it. */
  updateBounds(bounds: { lowerBound?: T | null; upperBound?: T | null } = {}): void {
    const call = "updateBounds";
    if (typeof bounds !== "object")
      badArgument(call, "options", bounds, "{ lowerBound, upperBound }");
    const { lowerBound: lower = this.lowerBound, upperBound: upper = this.upperBound } = bounds;
    const min = lower === null ? undefined : this.typeConverter.convertToVector(lower);
    const max = upper === null ? undefined : this.typeConverter.convertToVector(upper);
    for (let i = 0; i < this.velocityVector.size; i++) {
      if (!((min?.get(i) ?? -Infinity) <= (max?.get(i) ?? Infinity))) {
        badArgument(call, "lowerBound", lower, `one that is not above the upperBound, ${upper}`);
      }
    }
    this.#bounds = { lower, upper, min, max };
    const { state } = this.#motion;
    if (!this.#task) state.value = this.#clamped(state.peek());
  }

  /** Animates to the target from the current value and velocity, interrupting any running animation. */
  animateTo(
    targetValue: T,
    ...args: SpecArguments<T, AnimateToOptions<T>, FrameBlock<T, V>>
  ): Promise<AnimationResult<T, V>> {
    const options = readSpecOptions<T, AnimateToOptions<T>>("animateTo", args);
    const spec = options.animationSpec ?? this.#defaultSpec;
    const velocity = options.initialVelocity ?? this.velocityVector;
    const animation = new TargetAnimation(
      "animateTo",
      spec,
      this.typeConverter,
      this.#motion.state.peek(),
      targetValue,
      velocity,
    );
    return this.#play(animation, options, trailingLambda(args));
  }

  /** Slows down from a velocity, interrupting any running animation. */
  animateDecay(
    initialVelocity: T,
    animationSpec: DecayAnimationSpec<T>,
    ...args: [block?: FrameBlock<T, V>] | [options: SuspendOptions, block?: FrameBlock<T, V>]
  ): Promise<AnimationResult<T, V>> {
    const animation = new SlowingAnimation(
      "animateDecay",
      animationSpec,
      this.typeConverter,
      this.#motion.state.peek(),
      initialVelocity,
    );
    return this.#play(animation, optionsAt(args), trailingLambda(args));
  }

  /** Jumps to the value, within the bounds, at once, interrupting any running animation. */
  snapTo(targetValue: T, options?: SuspendOptions): Promise<void> {
    checkedVector("snapTo", "targetValue", this.typeConverter, targetValue);
    return Task.forCall(options).suspend<void>(({ resume }) => {
      this.#interrupt();
      this.#rest();
      const value = this.#clamped(targetValue);
      this.#target.value = value;
      this.#motion.state.value = value;
      return void resume();
    });
  }

  /** Interrupts any running animation, and leaves the value where it is. */
  stop(options?: SuspendOptions): Promise<void> {
    return Task.forCall(options).suspend<void>(({ resume }) => {
      this.onForgotten();
      return void resume();
    });
  }

  /** @internal */
  onForgotten(): void {
    this.#interrupt();
    this.#rest();
  }

  #play(
    animation: Animation<T, V>,
    options: SuspendOptions,
    block?: FrameBlock<T, V>,
  ): Promise<AnimationResult<T, V>> {
    const motion = this.#motion;
    const task = Task.forCall(options, this.#environment);
    return task.suspend<AnimationResult<T, V>>(({ resume, fail }, environment) => {
      let endReason: AnimationEndReason = AnimationEndReason.Finished;
      const ending = { fail, resume: () => resume({ endState: motion.copy(), endReason }) };
      const run = new AnimationRun(motion, animation, environment, ending, () => {
        const value = this.#clamped(run.value);
        if (value !== run.value) {
          motion.state.value = value;
          endReason = AnimationEndReason.BoundReached;
          run.cancelAnimation();
        }
        block?.(this);
      });
      this.#interrupt();
      this.#task = task;
      this.#run = run;
      copyVector(animation.getVelocityVectorFromNanos(0), motion.velocityVector);
      this.#target.value = animation.targetValue;
      this.#isRunning.value = true;
      // An interruption takes over the old animation's last frame time, so that no frame stands still.
      run.start(motion.lastFrameTimeNanos);
      return () => {
        run.cancelAnimation();
        if (this.#task === task) this.#rest();
      };
    });
  }

  /** Cancels the running animation, and keeps its velocity and frame time for a successor. */
  #interrupt(): void {
    const task = this.#task;
    this.#task = null;
    task?.cancel(new CancellationError("Another animation took over."));
    this.#run?.cancelAnimation();
  }

  #rest(): void {
    this.#task = null;
    this.#run = null;
    copyVector(zerosLike(this.velocityVector), this.velocityVector);
    this.#motion.lastFrameTimeNanos = AnimationConstants.UnspecifiedTime;
    this.#isRunning.value = false;
  }

  /** The very same value if it is within the bounds. */
  #clamped(value: T): T {
    const { min, max } = this.#bounds;
    if (!min && !max) return value;
    const vector = this.typeConverter.convertToVector(value);
    const inside = zerosLike(vector);
    for (let i = 0; i < vector.size; i++) {
      inside.set(i, clamp(vector.get(i), min?.get(i) ?? -Infinity, max?.get(i) ?? Infinity));
    }
    return inside.equals(vector) ? value : this.typeConverter.convertFromVector(inside);
  }
}

/** A value that animates on request, one animation at a time, and stays continuous when interrupted. */
export interface Animatable<T, V extends AnimationVector = AnimationVector>
  extends AnimatedValue<T, V> {}

function createAnimatable(
  initialValue: number,
  options?: AnimatableOptions<number>,
): Animatable<number, AnimationVector1D>;
function createAnimatable(
  initialValue: Color,
  options?: AnimatableOptions<Color>,
): Animatable<Color, AnimationVector4D>;
function createAnimatable<T, V extends AnimationVector>(
  initialValue: NoInfer<T>,
  typeConverter: TwoWayConverter<T, V>,
  options?: AnimatableOptions<NoInfer<T>>,
): Animatable<T, V>;
function createAnimatable(initialValue: unknown, ...rest: unknown[]): unknown {
  const [second] = rest;
  if (isConverter(second)) return new AnimatedValue(initialValue, second, optionsAt(rest, 1));
  if (typeof second === "number")
    badArgument("Animatable", "options", second, "{ visibilityThreshold }");
  const isColor = initialValue instanceof Color;
  if (!isColor && typeof initialValue !== "number") {
    badArgument(
      "Animatable",
      "initialValue",
      initialValue,
      "a number, a Color, or a converter after it",
    );
  }
  return new AnimatedValue<unknown, AnimationVector>(
    initialValue,
    isColor ? COLOR_CONVERTER : FLOAT_CONVERTER,
    optionsAt(rest),
  );
}

/** Creates an `Animatable` of a number, a colour, or any type that has a converter. */
export const Animatable = constructorOf(AnimatedValue, createAnimatable);
