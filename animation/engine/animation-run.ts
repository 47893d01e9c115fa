import type { Continuation } from "../../runtime/coroutines/task.js";
import type { Environment } from "../../runtime/frame/environment.js";
import type { MutableState } from "../../runtime/state/state.js";
import { AnimationConstants } from "../specs/tween.js";
import { type AnimationVector, copyVector } from "../vectors/animation-vector.js";
import type { TwoWayConverter } from "../vectors/converters.js";
import type { Animation } from "./animation.js";

/** What a run writes to on each frame. */
interface RunTarget<T, V, Copy> {
  readonly state: MutableState<T>;
  readonly velocityVector: V;
  lastFrameTimeNanos: number;
  finishedTimeNanos: number;
  isRunning: boolean;
  copy(): Copy;
}

/** Plays one animation on the frame clock. It is the `AnimationScope` that the caller's block sees. */
export class AnimationRun<T, V extends AnimationVector, Copy> {
  startTimeNanos: number = AnimationConstants.UnspecifiedTime;
  isRunning = true;
  readonly #target: RunTarget<T, V, Copy>;
  readonly #animation: Animation<T, V>;
  readonly #environment: Environment;
  readonly #ending: Continuation<void>;
  readonly #block: ((run: AnimationRun<T, V, Copy>) => void) | undefined;
  #isInFrame = false;

  constructor(
    target: RunTarget<T, V, Copy>,
    animation: Animation<T, V>,
    environment: Environment,
    ending: Continuation<void>,
    block?: (run: AnimationRun<T, V, Copy>) => void,
  ) {
    this.#target = target;
    this.#animation = animation;
    this.#environment = environment;
    this.#ending = ending;
    this.#block = block;
  }

  get value(): T {
    return this.#target.state.peek();
  }

  get velocityVector(): V {
    return this.#target.velocityVector;
  }

  get velocity(): T {
    return this.typeConverter.convertFromVector(this.velocityVector);
  }

  get targetValue(): T {
    return this.#animation.targetValue;
  }

  get typeConverter(): TwoWayConverter<T, V> {
    return this.#animation.typeConverter;
  }

  get lastFrameTimeNanos(): number {
    return this.#target.lastFrameTimeNanos;
  }

  get finishedTimeNanos(): number {
    return this.#target.finishedTimeNanos;
  }

  toAnimationState(): Copy {
    return this.#target.copy();
  }

  /** Starts at the next frame or, given a time, plays that time's frame at once. */
  start(startTimeNanos: number): void {
    this.#environment.clock.addListener(this.#onFrame, this.#animation.isInfinite);
    if (startTimeNanos !== AnimationConstants.UnspecifiedTime) this.#onFrame(startTimeNanos);
  }

  // A field, so that blocks can destructure it.
  readonly cancelAnimation = (): void => {
    if (!this.isRunning) return;
    this.isRunning = false;
    this.#target.isRunning = false;
    this.#environment.clock.removeListener(this.#onFrame);
    if (!this.#isInFrame) this.#ending.resume();
  };

  readonly #onFrame = (frameTimeNanos: number): void => {
    this.#isInFrame = true;
    try {
      this.#advance(frameTimeNanos);
      this.#block?.(this);
      if (!this.isRunning) this.#ending.resume();
    } catch (error) {
      this.cancelAnimation();
      this.#ending.fail(error);
    } finally {
      this.#isInFrame = false;
    }
  };

  #advance(frameTimeNanos: number): void {
    const animation = this.#animation;
    const target = this.#target;
    if (this.startTimeNanos === AnimationConstants.UnspecifiedTime)
      this.startTimeNanos = frameTimeNanos;
    const scale = this.#environment.durationScale.value;
    const playTime =
      scale === 0 ? animation.durationNanos : (frameTimeNanos - this.startTimeNanos) / scale;
    const value = animation.getValueFromNanos(playTime);
    const isFinished = animation.isFinishedFromNanos(playTime);
    copyVector(animation.getVelocityVectorFromNanos(playTime), target.velocityVector);
    target.lastFrameTimeNanos = frameTimeNanos;
    target.finishedTimeNanos = isFinished ? frameTimeNanos : AnimationConstants.UnspecifiedTime;
    target.isRunning = true;
    if (isFinished) this.cancelAnimation();
    target.state.value = value;
  }
}
