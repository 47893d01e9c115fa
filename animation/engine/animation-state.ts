import type { SuspendOptions } from "../../runtime/coroutines/cancellation.js";
import { Task } from "../../runtime/coroutines/task.js";
import { type MutableState, mutableStateOf, type State } from "../../runtime/state/state.js";
import { optionsAt, readShortForm, trailingLambda } from "../../runtime/support/arguments.js";
import { badArgument } from "../../runtime/support/checks.js";
import type { DecayAnimationSpec } from "../decay/decay-spec.js";
import { type AnimationSpec, isAnimationSpec } from "../specs/animation-spec.js";
import { spring } from "../specs/spring.js";
import { AnimationConstants } from "../specs/tween.js";
import type { AnimationVector, AnimationVector1D } from "../vectors/animation-vector.js";
import {
  checkedVector,
  FLOAT_CONVERTER,
  isConverter,
  type TwoWayConverter,
} from "../vectors/converters.js";
import {
  type Animation,
  SlowingAnimation,
  TargetAnimation,
  velocityVectorOf,
} from "./animation.js";
import { AnimationRun } from "./animation-run.js";

/** The times and the running flag that an `AnimationState` can start with. */
export interface AnimationStateOptions {
  lastFrameTimeNanos?: number;
  finishedTimeNanos?: number;
  isRunning?: boolean;
}

/** What the block of an animation sees on each frame. */
export interface AnimationScope<T, V extends AnimationVector = AnimationVector> {
  readonly value: T;
  readonly velocity: T;
  readonly velocityVector: V;
  readonly targetValue: T;
  readonly typeConverter: TwoWayConverter<T, V>;
  readonly startTimeNanos: number;
  readonly lastFrameTimeNanos: number;
  readonly finishedTimeNanos: number;
  /** False on the last frame. */
  readonly isRunning: boolean;
  /** Stops in place. The suspending call returns normally. */
  cancelAnimation(): void;
  /** A copy of this frame's state. */
  toAnimationState(): AnimationState<T, V>;
}

/** The options of `AnimationState.animateDecay`. */
export interface SequentialOptions extends SuspendOptions {
  /** Starts at the state's last frame time instead of at the next frame, so that no frame stands still. */
  sequentialAnimation?: boolean;
}

/** Arguments that start with optional options, whose `animationSpec` may stand bare, and may end in a block. */
export type SpecArguments<T, Options, Block> =
  | [block?: Block]
  | [
      options: (Options & { animationSpec?: AnimationSpec<T> }) | AnimationSpec<T> | undefined,
      block?: Block,
    ]
  | [animationSpec: AnimationSpec<T> | undefined, options: Options, block?: Block];

/** Reads the options of `SpecArguments`. */
export function readSpecOptions<T, Options>(
  call: string,
  args: readonly unknown[],
): Partial<Options & { animationSpec: AnimationSpec<T> }> {
  for (const value of args) {
    if (value !== undefined && typeof value !== "object" && typeof value !== "function")
      badArgument(call, "an argument", value, "a spec such as tween(300), or named options");
  }
  return readShortForm<Options & { animationSpec: AnimationSpec<T> }>(
    args,
    "animationSpec",
    isAnimationSpec,
  );
}

type FrameBlock<T, V extends AnimationVector> = (scope: AnimationScope<T, V>) => void;

/** The class behind `AnimationState`. */
export class MotionState<T, V extends AnimationVector> implements State<T> {
  /** The time of the last frame that changed it, or `AnimationConstants.UnspecifiedTime`. */
  lastFrameTimeNanos: number;
  /** The time at which its last animation finished, or `AnimationConstants.UnspecifiedTime`. */
  finishedTimeNanos: number;
  isRunning: boolean;
  /** The velocity per second. It is updated in place. */
  readonly velocityVector: V;
  /** @internal */
  readonly state: MutableState<T>;

  constructor(
    call: string,
    readonly typeConverter: TwoWayConverter<T, V>,
    value: T,
    velocity?: T | V | null,
    options: AnimationStateOptions = {},
  ) {
    this.velocityVector = velocityVectorOf(
      call,
      typeConverter,
      velocity,
      checkedVector(call, "initialValue", typeConverter, value),
    );
    this.state = mutableStateOf(value);
    this.lastFrameTimeNanos = options.lastFrameTimeNanos ?? AnimationConstants.UnspecifiedTime;
    this.finishedTimeNanos = options.finishedTimeNanos ?? AnimationConstants.UnspecifiedTime;
    this.isRunning = options.isRunning ?? false;
  }

  get value(): T {
    return this.state.value;
  }

  get velocity(): T {
    return this.typeConverter.convertFromVector(this.velocityVector);
  }

  /** Whether its last animation ran to its end. */
  get isFinished(): boolean {
    return this.finishedTimeNanos !== AnimationConstants.UnspecifiedTime;
  }

  copy(
    changes: AnimationStateOptions & { value?: T; velocity?: T; velocityVector?: V } = {},
  ): AnimationState<T, V> {
    const { value = this.state.peek(), velocity = changes.velocityVector ?? this.velocityVector } =
      changes;
    return new MotionState("copy", this.typeConverter, value, velocity, {
      lastFrameTimeNanos: changes.lastFrameTimeNanos ?? this.lastFrameTimeNanos,
      finishedTimeNanos: changes.finishedTimeNanos ?? this.finishedTimeNanos,
      isRunning: changes.isRunning ?? this.isRunning,
    });
  }

  /** Animates from the current value and velocity, by `spring()` unless given a spec. The block runs after every frame. */
  animateTo(
    targetValue: T,
    ...args: SpecArguments<T, SequentialOptions, FrameBlock<T, V>>
  ): Promise<void> {
    const options = readSpecOptions<T, SequentialOptions>("animateTo", args);
    const animation = new TargetAnimation(
      "animateTo",
      options.animationSpec ?? spring<T>(),
      this.typeConverter,
      this.state.peek(),
      targetValue,
      this.velocityVector,
    );
    return this.play(animation, options, trailingLambda(args));
  }

  /** Slows down from the current velocity. The block runs after every frame. */
  animateDecay(
    animationSpec: DecayAnimationSpec<T>,
    ...args: [block?: FrameBlock<T, V>] | [options: SequentialOptions, block?: FrameBlock<T, V>]
  ): Promise<void> {
    const animation = new SlowingAnimation(
      "animateDecay",
      animationSpec,
      this.typeConverter,
      this.state.peek(),
      this.velocityVector,
    );
    return this.play(animation, optionsAt(args), trailingLambda(args));
  }

  /** @internal */
  play(
    animation: Animation<T, V>,
    options: SequentialOptions,
    block?: FrameBlock<T, V>,
  ): Promise<void> {
    const startTime = options.sequentialAnimation
      ? this.lastFrameTimeNanos
      : AnimationConstants.UnspecifiedTime;
    return Task.forCall(options).suspend<void>((ending, environment) => {
      const run = new AnimationRun(this, animation, environment, ending, block);
      run.start(startTime);
      return () => run.cancelAnimation();
    });
  }
}

/** A value with its velocity, which animations carry on from. Unlike `Animatable`, it lets several run at once. */
export interface AnimationState<T, V extends AnimationVector = AnimationVector>
  extends MotionState<T, V> {}

const STATE_OPTIONS = [
  "initialVelocityVector",
  "lastFrameTimeNanos",
  "finishedTimeNanos",
  "isRunning",
];

/** Creates an `AnimationState` of a number, or of any type that has a converter. */
export function AnimationState(
  initialValue: number,
  options?: AnimationStateOptions & { initialVelocity?: number },
): AnimationState<number, AnimationVector1D>;
export function AnimationState<T, V extends AnimationVector>(
  typeConverter: TwoWayConverter<T, V>,
  initialValue: NoInfer<T>,
  options?: AnimationStateOptions & { initialVelocityVector?: V },
): AnimationState<T, V>;
export function AnimationState<T, V extends AnimationVector>(
  typeConverter: TwoWayConverter<T, V>,
  initialValue: NoInfer<T>,
  initialVelocity: NoInfer<T>,
  options?: AnimationStateOptions,
): AnimationState<T, V>;
export function AnimationState(...args: unknown[]): unknown {
  type Options = AnimationStateOptions & {
    initialVelocity: number;
    initialVelocityVector: AnimationVector;
  };
  const call = "AnimationState";
  const [first, second, third] = args;
  if (!isConverter(first)) {
    const options = readShortForm<Options>(
      args.slice(1),
      "initialVelocity",
      (it) => typeof it === "number",
    );
    return new MotionState(
      call,
      FLOAT_CONVERTER,
      first as number,
      options.initialVelocity,
      options,
    );
  }
  const options = optionsAt<Options>(args, 2);
  if (STATE_OPTIONS.some((name) => name in options))
    return new MotionState(call, first, second, options.initialVelocityVector, options);
  return new MotionState(call, first, second, third, optionsAt(args, 3));
}
