import { effect } from "@preact/signals-core";
import type { Color } from "../../graphics/color/color.js";
import { composingEnvironment } from "../../runtime/composition/composable.js";
import { SideEffect } from "../../runtime/composition/effects.js";
import { rememberAs } from "../../runtime/composition/remember.js";
import type { Environment } from "../../runtime/frame/environment.js";
import { type MutableState, mutableStateOf, type State } from "../../runtime/state/state.js";
import { badArgument } from "../../runtime/support/checks.js";
import { TargetAnimation } from "../engine/animation.js";
import type { InfiniteRepeatableSpec } from "../specs/repeatable.js";
import type { AnimationVector } from "../vectors/animation-vector.js";
import {
  areSameValues,
  COLOR_CONVERTER,
  FLOAT_CONVERTER,
  type TwoWayConverter,
} from "../vectors/converters.js";

/** The option that names an animation or a transition in errors. */
export interface LabelOptions {
  label?: string;
}

interface Loop<T> {
  readonly state: MutableState<T>;
  animation: TargetAnimation<T, AnimationVector>;
  /** The shared play time at which it began; null until its next frame. */
  startNanos: number | null;
}

class Loops {
  readonly #environment = composingEnvironment() as Environment;
  readonly #loops = new Set<Loop<unknown>>();
  #startTimeNanos: number | null = null;
  #stopWatchingScale: (() => void) | undefined;

  constructor(readonly label: string) {}

  /** A number that repeats between two values. New values restart it; a new spec alone does not. */
  animateFloat(
    initialValue: number,
    targetValue: number,
    animationSpec: InfiniteRepeatableSpec<number>,
    options?: LabelOptions,
  ): State<number> {
    return this.animateValue(initialValue, targetValue, FLOAT_CONVERTER, animationSpec, {
      label: options?.label ?? "FloatAnimation",
    });
  }

  /** A colour that repeats between two values. */
  animateColor(
    initialValue: Color,
    targetValue: Color,
    animationSpec: InfiniteRepeatableSpec<Color>,
    options?: LabelOptions,
  ): State<Color> {
    return this.animateValue(initialValue, targetValue, COLOR_CONVERTER, animationSpec, {
      label: options?.label ?? "ColorAnimation",
    });
  }

  /** A value of any type with a converter that repeats between two values. */
  animateValue<T>(
    initialValue: NoInfer<T>,
    targetValue: NoInfer<T>,
    typeConverter: TwoWayConverter<T>,
    animationSpec: InfiniteRepeatableSpec<NoInfer<T>>,
    options?: LabelOptions,
  ): State<T> {
    const call = `${this.label}'s ${options?.label ?? "ValueAnimation"}`;
    const build = () => {
      const animation = new TargetAnimation(
        call,
        animationSpec,
        typeConverter,
        initialValue,
        targetValue,
      );
      return animation.isInfinite
        ? animation
        : badArgument(call, "animationSpec", animationSpec, "infiniteRepeatable(…)");
    };
    // The kind of value is part of the identity, so that a colour never inherits a number's state.
    const kind = (initialValue as object | null)?.constructor ?? Loops;
    const loop = rememberAs(call, kind, undefined, [this], () => {
      const created = {
        state: mutableStateOf<T>(initialValue),
        animation: build(),
        startNanos: 0 as number | null,
        onRemembered: () => this.#setMember(created, true),
        onForgotten: () => this.#setMember(created, false),
      };
      return created;
    });
    if (
      !areSameValues(typeConverter, loop.animation.initialValue, initialValue) ||
      !areSameValues(typeConverter, loop.animation.targetValue, targetValue)
    ) {
      const animation = build();
      SideEffect(() => {
        loop.animation = animation;
        loop.startNanos = null;
        this.#requestFrames();
      });
    }
    return loop.state;
  }

  /** @internal */
  onRemembered(): void {
    this.#stopWatchingScale = effect(() => {
      void this.#environment.durationScale.value;
      if (this.#startTimeNanos !== null) for (const loop of this.#loops) loop.startNanos = 0;
      this.#startTimeNanos = null;
      this.#requestFrames();
    });
  }

  /** @internal */
  onForgotten(): void {
    this.#stopWatchingScale?.();
    this.#loops.clear();
    this.#requestFrames();
  }

  #setMember<T>(loop: Loop<T>, isMember: boolean): void {
    if (isMember) this.#loops.add(loop);
    else this.#loops.delete(loop);
    this.#requestFrames();
  }

  #requestFrames(): void {
    const { clock } = this.#environment;
    if (this.#loops.size > 0) clock.addListener(this.#onFrame, true);
    else clock.removeListener(this.#onFrame);
  }

  readonly #onFrame = (frameTimeNanos: number): void => {
    const { clock, durationScale, reportError } = this.#environment;
    const scale = durationScale.value;
    this.#startTimeNanos ??= frameTimeNanos;
    const playTime = scale === 0 ? 0 : (frameTimeNanos - this.#startTimeNanos) / scale;
    if (scale === 0) clock.removeListener(this.#onFrame);
    for (const loop of this.#loops) {
      loop.startNanos ??= playTime;
      try {
        loop.state.value = loop.animation.getValueFromNanos(
          scale === 0 ? Infinity : playTime - loop.startNanos,
        );
      } catch (error) {
        this.#setMember(loop, false);
        reportError(error);
      }
    }
  };
}

/** Runs repeating animations on one clock for as long as they are in the composition. */
export interface InfiniteTransition extends Loops {}

/** Creates an `InfiniteTransition`. At a duration scale of 0 its animations rest on their targets. */
export function rememberInfiniteTransition(options?: LabelOptions): InfiniteTransition {
  const create = () => new Loops(options?.label ?? "InfiniteTransition");
  return rememberAs(
    "rememberInfiniteTransition",
    rememberInfiniteTransition,
    undefined,
    [],
    create,
  );
}
