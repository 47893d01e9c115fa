import { untracked } from "@preact/signals-core";
import type { Color } from "../../graphics/color/color.js";
import type { Offset } from "../../graphics/geometry/offset.js";
import type { Rect, Size } from "../../graphics/geometry/rect.js";
import { composingEnvironment, group, key } from "../../runtime/composition/composable.js";
import { SideEffect } from "../../runtime/composition/effects.js";
import { remember } from "../../runtime/composition/remember.js";
import type { Environment } from "../../runtime/frame/environment.js";
import type { State } from "../../runtime/state/state.js";
import { optionsAt, type WithOptions } from "../../runtime/support/arguments.js";
import { badArgument, checkFunction } from "../../runtime/support/checks.js";
import { type ContentArgs, readContent } from "../../ui/modifier/modifier.js";
import { labelled } from "../animatable/animate-as-state.js";
import {
  type AnimatedContentBody,
  type AnimatedContentOptions,
  emitAnimatedContent,
} from "../content/content-swap.js";
import { type CrossfadeOptions, emitCrossfade } from "../content/crossfade.js";
import {
  type AnimatedVisibilityBody,
  type AnimatedVisibilityOptions,
  emitAnimatedVisibility,
} from "../content/visibility.js";
import type { FiniteAnimationSpec } from "../specs/animation-spec.js";
import { spring } from "../specs/spring.js";
import { type TwoWayConverter, VectorConverter } from "../vectors/converters.js";
import type { LabelOptions } from "./infinite-transition.js";
import { Timeline } from "./timeline.js";
import { MutableTransitionState, type Segment } from "./transition-state.js";
import { ValueTrack } from "./value-track.js";

/** The options of a transition's `animate*` methods. */
export interface TransitionAnimationOptions<S, T> extends LabelOptions {
  /** Chooses the spec for a segment. `spring()` by default. */
  transitionSpec?: (segment: Segment<S>) => FiniteAnimationSpec<T>;
}

type AnimateArguments<S, T> = WithOptions<TransitionAnimationOptions<S, T>, (state: S) => T>;

/** Remembers a value whose first calculation is composable, which `remember` does not allow. */
function rememberComposed<Seed, Value>(
  owner: unknown,
  seed: () => Seed,
  create: (seed: Seed) => Value,
): Value {
  const memo = remember(owner, () => ({ isSeeded: false }));
  const first = memo.isSeeded ? undefined : key(memo, () => untracked(seed));
  const value = remember(owner, () => create(first as Seed));
  if (!memo.isSeeded) {
    SideEffect(() => {
      memo.isSeeded = true;
    });
  }
  return value;
}

class StateTransition<S> {
  /** @internal */
  readonly timeline: Timeline<S>;

  /** @internal */
  constructor(
    states: MutableTransitionState<S>,
    readonly label: string | null,
    readonly parentTransition: Transition<unknown> | null,
  ) {
    this.timeline = new Timeline(
      states,
      composingEnvironment() as Environment,
      parentTransition?.timeline ?? null,
    );
  }

  /** The state it is leaving: the previous target. It becomes `targetState` when all animations have ended. */
  get currentState(): S {
    return this.timeline.states.currentState;
  }

  get targetState(): S {
    return this.segment.targetState;
  }

  get segment(): Segment<S> {
    return this.timeline.segment.value;
  }

  /** True from the first frame of a run until its last. */
  get isRunning(): boolean {
    return this.timeline.states.running.value;
  }

  /** The play time at which the present run ends; 0 at rest. Reading it subscribes to nothing. */
  get totalDurationNanos(): number {
    return this.timeline.endNanos;
  }

  /** A value of any type with a converter, which animates to what the lambda gives for the target state. */
  animateValue<T>(
    typeConverter: TwoWayConverter<T>,
    ...args: AnimateArguments<S, NoInfer<T>>
  ): State<T> {
    return this.#animate("animateValue", typeConverter, args, StateTransition, 0.01);
  }

  animateFloat(...args: AnimateArguments<S, number>): State<number> {
    return this.#animate("animateFloat", VectorConverter.Float, args);
  }

  animateColor(...args: AnimateArguments<S, Color>): State<Color> {
    return this.#animate("animateColor", VectorConverter.Color, args);
  }

  animateDp(...args: AnimateArguments<S, number>): State<number> {
    return this.#animate("animateDp", VectorConverter.Dp, args);
  }

  animateInt(...args: AnimateArguments<S, number>): State<number> {
    return this.#animate("animateInt", VectorConverter.Int, args);
  }

  animateOffset(...args: AnimateArguments<S, Offset>): State<Offset> {
    return this.#animate("animateOffset", VectorConverter.Offset, args);
  }

  animateIntOffset(...args: AnimateArguments<S, Offset>): State<Offset> {
    return this.#animate("animateIntOffset", VectorConverter.IntOffset, args);
  }

  animateSize(...args: AnimateArguments<S, Size>): State<Size> {
    return this.#animate("animateSize", VectorConverter.Size, args);
  }

  animateIntSize(...args: AnimateArguments<S, Size>): State<Size> {
    return this.#animate("animateIntSize", VectorConverter.IntSize, args);
  }

  animateRect(...args: AnimateArguments<S, Rect>): State<Rect> {
    return this.#animate("animateRect", VectorConverter.Rect, args);
  }

  /** A transition between the states that the lambda maps this one's to. This one waits for it. */
  createChildTransition<T>(
    ...args: WithOptions<LabelOptions, (parentState: S) => T>
  ): Transition<T> {
    const call = "createChildTransition";
    const map = readContent<(state: S) => T>(call, args);
    const { label = "ChildTransition" } = optionsAt<LabelOptions>(args);
    return group(call, Timeline, map, () => {
      const create = (initial: T) =>
        new StateTransition(MutableTransitionState(initial), label, this as Transition<unknown>);
      const child = rememberComposed(this, () => map(this.currentState), create);
      return drive(
        child,
        key(() => map(this.targetState)),
      );
    });
  }

  /** `AnimatedVisibility` as a part of this transition, shown in the states for which `visible` is true. */
  AnimatedVisibility(
    visible: (state: S) => boolean,
    ...args: ContentArgs<AnimatedVisibilityOptions, AnimatedVisibilityBody>
  ): void {
    emitAnimatedVisibility(this, checkFunction("AnimatedVisibility", "visible", visible), args);
  }

  /** `AnimatedContent` of this transition's states. */
  AnimatedContent(...args: ContentArgs<AnimatedContentOptions<S>, AnimatedContentBody<S>>): void {
    emitAnimatedContent(this, args);
  }

  /** `Crossfade` of this transition's states. */
  Crossfade(...args: ContentArgs<CrossfadeOptions<S>, (targetState: S) => void>): void {
    emitCrossfade(this, args);
  }

  #animate<T>(
    name: string,
    converter: TwoWayConverter<T>,
    args: readonly unknown[],
    type: object = converter,
    visibilityThreshold = converter?.threshold,
  ): State<T> {
    const valueOfState = readContent<(state: S) => T>(name, args);
    const { label, transitionSpec = () => spring<T>({ visibilityThreshold }) } =
      optionsAt<TransitionAnimationOptions<S, T>>(args);
    const call = labelled(`Transition.${name}`, label);
    checkFunction(call, "transitionSpec", transitionSpec);
    return group(call, type, valueOfState, () => {
      const create = (initial: T) => new ValueTrack(call, this.timeline, converter, initial);
      const track = rememberComposed(this, () => valueOfState(this.currentState), create);
      const start = key(() =>
        track.prepare(valueOfState(this.targetState), transitionSpec(this.segment)),
      );
      if (start) SideEffect(start);
      return track.state;
    });
  }
}

/** Animates any number of values together as a state changes. Its methods are composable. */
export interface Transition<S> extends StateTransition<S> {}

/** The types under `Transition`. */
export declare namespace Transition {
  /** One leg of a transition: from its previous target to its present one. */
  type Segment<S> = import("./transition-state.js").Segment<S>;
}

/** Ties a transition's life to the caller's, and points it at a target. */
function drive<S>(transition: Transition<S>, target: S): Transition<S> {
  const { timeline } = transition;
  remember(timeline, () => ({
    onRemembered: () => timeline.attach(),
    onForgotten: () => timeline.detach(),
  }));
  timeline.updateTarget(target);
  return transition;
}

/** A transition that follows the `targetState` of a `MutableTransitionState`. */
export function rememberTransition<S>(
  transitionState: MutableTransitionState<S>,
  options?: LabelOptions,
): Transition<S> {
  const call = "rememberTransition";
  if (!(transitionState instanceof MutableTransitionState))
    badArgument(call, "transitionState", transitionState, "MutableTransitionState(initialState)");
  return group(call, rememberTransition, undefined, () => {
    const transition = remember(
      transitionState,
      () => new StateTransition(transitionState, options?.label ?? null, null),
    );
    return drive(transition, transitionState.targetState);
  });
}

/** A transition that rests in the first state it is given, and animates to each later one. */
export function updateTransition<S>(
  targetState: S | MutableTransitionState<S>,
  options?: LabelOptions,
): Transition<S> {
  if (targetState instanceof MutableTransitionState)
    return rememberTransition(targetState as MutableTransitionState<S>, options);
  return group("updateTransition", updateTransition, undefined, () => {
    const transition = remember(
      () =>
        new StateTransition(MutableTransitionState(targetState as S), options?.label ?? null, null),
    );
    return drive(transition, targetState as S);
  });
}
