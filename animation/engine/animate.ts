import type { SuspendOptions } from "../../runtime/coroutines/cancellation.js";
import { optionsAt, type WithOptions } from "../../runtime/support/arguments.js";
import { checkLambda } from "../../runtime/support/checks.js";
import type { DecayAnimationSpec, FloatDecayAnimationSpec } from "../decay/decay-spec.js";
import type { AnimationSpec } from "../specs/animation-spec.js";
import { spring } from "../specs/spring.js";
import type { AnimationVector } from "../vectors/animation-vector.js";
import { FLOAT_CONVERTER, isConverter, type TwoWayConverter } from "../vectors/converters.js";
import { type Animation, floatDecay, TargetAnimation } from "./animation.js";
import { MotionState, readSpecOptions } from "./animation-state.js";

/** The options of `animate`. */
export interface AnimateOptions<T> extends SuspendOptions {
  initialVelocity?: T;
  /** `spring()` by default. */
  animationSpec?: AnimationSpec<T>;
}

type ValueBlock<T> = (value: T, velocity: T) => void;

function play<T, V extends AnimationVector>(
  call: string,
  animation: Animation<T, V> & { initialValue: T },
  options: SuspendOptions,
  args: unknown[],
): Promise<void> {
  const block = checkLambda<ValueBlock<T>>(call, "block", args);
  const state = new MotionState(call, animation.typeConverter, animation.initialValue);
  return state.play(animation, options, (frame) => block(frame.value, frame.velocity));
}

/** Animates between two values, starting at the next frame, and hands each frame's value to the block. */
export function animate(
  initialValue: number,
  targetValue: number,
  ...rest: WithOptions<AnimateOptions<number>, ValueBlock<number>>
): Promise<void>;
export function animate<T>(
  typeConverter: TwoWayConverter<T>,
  initialValue: T,
  targetValue: T,
  ...rest: WithOptions<AnimateOptions<T>, ValueBlock<T>>
): Promise<void>;
export function animate(...args: unknown[]): Promise<void> {
  const [converter, from, to, ...rest] = isConverter(args[0]) ? args : [FLOAT_CONVERTER, ...args];
  const options = readSpecOptions<unknown, AnimateOptions<unknown>>("animate", rest);
  const animation = new TargetAnimation(
    "animate",
    options.animationSpec ?? spring(),
    converter as TwoWayConverter<unknown>,
    from,
    to,
    options.initialVelocity,
  );
  return play("animate", animation, options, rest);
}

/** Slows a number down from a velocity, starting at the next frame, and hands each frame's value to the block. */
export function animateDecay(
  initialValue: number,
  initialVelocity: number,
  animationSpec: FloatDecayAnimationSpec | DecayAnimationSpec<number>,
  ...rest: WithOptions<SuspendOptions, ValueBlock<number>>
): Promise<void> {
  return play(
    "animateDecay",
    floatDecay("animateDecay", animationSpec, initialValue, initialVelocity),
    optionsAt(rest),
    rest,
  );
}
