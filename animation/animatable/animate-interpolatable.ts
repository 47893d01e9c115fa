import { Interpolatable } from "../../graphics/interpolation/interpolatable.js";
import { mixWith } from "../../graphics/interpolation/lerp.js";
import { group } from "../../runtime/composition/composable.js";
import { rememberCoroutineScope, SideEffect } from "../../runtime/composition/effects.js";
import { remember } from "../../runtime/composition/remember.js";
import type { CoroutineScope } from "../../runtime/coroutines/coroutine-scope.js";
import { derivedStateOf } from "../../runtime/state/derived-state.js";
import { type MutableState, mutableStateOf, type State } from "../../runtime/state/state.js";
import { trailingLambda } from "../../runtime/support/arguments.js";
import { badArgument } from "../../runtime/support/checks.js";
import { areEqual } from "../../runtime/support/equality.js";
import { readSpecOptions, type SpecArguments } from "../engine/animation-state.js";
import { type AnimationSpec, vectorize } from "../specs/animation-spec.js";
import { spring } from "../specs/spring.js";
import { FLOAT_CONVERTER } from "../vectors/converters.js";
import { Animatable } from "./animatable.js";
import { type AnimateAsStateOptions, labelled } from "./animate-as-state.js";

/** Bounds a frame's work when the target changes all the time: older blends stop where they are. */
const MAX_BLENDS = 8;
/** Small, because a fraction can stand for hundreds of pixels. */
const FRACTION_THRESHOLD = 0.001;

interface Blend<T> {
  readonly target: T;
  readonly fraction: Animatable<number>;
}

function apply<T>(value: T, { target, fraction }: Blend<T>): T {
  return fraction.value === 0 ? value : Interpolatable.lerp(value, target, fraction.value);
}

/**
 * Such values have no velocity to hand over. Instead, an interrupted blend plays on while the next
 * fades in over it, which keeps both the value and its rate of change continuous.
 */
class BlendStack<T> {
  target: T;
  onFinished: ((value: T) => void) | null | undefined;
  readonly state: State<T>;
  readonly #stack: MutableState<{ base: T; blends: readonly Blend<T>[] }>;

  constructor(initialValue: T) {
    this.target = initialValue;
    this.#stack = mutableStateOf({ base: initialValue, blends: [] as readonly Blend<T>[] });
    this.state = derivedStateOf(() => {
      const { base, blends } = this.#stack.value;
      return blends.reduce<T>(apply, base);
    });
  }

  animateTo(target: T, spec: AnimationSpec<number>, scope: CoroutineScope): void {
    const blend = { target, fraction: Animatable(0) };
    const [oldest] = this.#stack.peek().blends;
    if (this.#stack.peek().blends.length === MAX_BLENDS)
      this.#flatten(oldest, apply(this.#stack.peek().base, oldest));
    const { base, blends } = this.#stack.peek();
    this.#stack.value = { base, blends: [...blends, blend] };
    this.target = target;
    scope.launch(async () => {
      await blend.fraction.animateTo(1, spec);
      if (this.#flatten(blend, target) === 0) this.onFinished?.(target);
    });
  }

  /** Replaces a blend and all below it with a value. Returns how many are left, or −1 if it was gone. */
  #flatten(blend: Blend<T>, base: T): number {
    const all = this.#stack.peek().blends;
    const end = all.indexOf(blend) + 1;
    if (end === 0) return -1;
    for (const covered of all.slice(0, end)) covered.fraction.stop();
    this.#stack.value = { base, blends: all.slice(end) };
    return all.length - end;
  }
}

/**
 * A brush, a shape or any other `Interpolatable` that animates to each new target, smoothly when
 * interrupted. The spec moves a fraction from 0 to 1. Values that cannot mix switch halfway.
 */
export function animateInterpolatableAsState<T extends object | null>(
  targetValue: T,
  ...args: SpecArguments<number, AnimateAsStateOptions<T>, (value: T) => void>
): State<T> {
  const name = "animateInterpolatableAsState";
  const options = readSpecOptions<number, AnimateAsStateOptions<T>>(name, args);
  const call = labelled(name, options.label);
  if (typeof targetValue !== "object" || (targetValue !== null && mixWith in targetValue)) {
    const expected = "an Interpolatable; numbers, colours and geometry have their own functions";
    badArgument(call, "targetValue", targetValue, expected);
  }
  return group(name, BlendStack, undefined, () => {
    const stack = remember(() => new BlendStack(targetValue));
    const scope = rememberCoroutineScope();
    const spec = options.animationSpec ?? spring({ visibilityThreshold: FRACTION_THRESHOLD });
    vectorize(call, spec, FLOAT_CONVERTER);
    SideEffect(() => {
      stack.onFinished = trailingLambda<(value: T) => void>(args) ?? options.finishedListener;
      if (!areEqual(stack.target, targetValue)) stack.animateTo(targetValue, spec, scope);
    });
    return stack.state;
  });
}
