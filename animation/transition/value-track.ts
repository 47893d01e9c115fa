import { type MutableState, mutableStateOf, type State } from "../../runtime/state/state.js";
import { badArgument } from "../../runtime/support/checks.js";
import { TargetAnimation } from "../engine/animation.js";
import { type FiniteAnimationSpec, vectorize } from "../specs/animation-spec.js";
import { SpringSpec, spring } from "../specs/spring.js";
import { type AnimationVector, copyVector, zerosLike } from "../vectors/animation-vector.js";
import { areSameValues, checkedVector, type TwoWayConverter } from "../vectors/converters.js";
import type { Timeline, Track } from "./timeline.js";
import type { Segment } from "./transition-state.js";

/** One animated value of a transition. */
export class ValueTrack<S, T> implements Track {
  readonly state: MutableState<T>;
  readonly #call: string;
  readonly #timeline: Timeline<S>;
  readonly #converter: TwoWayConverter<T>;
  readonly #velocity: AnimationVector;
  #target: T;
  #segment: Segment<S>;
  /** Null once finished. */
  #animation: TargetAnimation<T, AnimationVector> | null = null;
  #startNanos = 0;

  constructor(call: string, timeline: Timeline<S>, converter: TwoWayConverter<T>, initialValue: T) {
    this.#velocity = zerosLike(
      checkedVector(call, "the value for a state", converter, initialValue),
    );
    this.state = mutableStateOf(initialValue);
    this.#call = call;
    this.#timeline = timeline;
    this.#converter = converter;
    this.#target = initialValue;
    this.#segment = timeline.segment.peek();
  }

  get endNanos(): number {
    return this.#animation ? this.#startNanos + this.#animation.durationNanos : 0;
  }

  /** Checks a target, and returns the step that heads for it; null if nothing has changed. */
  prepare(target: T, spec: FiniteAnimationSpec<T>): (() => void) | null {
    const call = this.#call;
    const converter = this.#converter;
    const timeline = this.#timeline;
    const segment = timeline.segment.peek();
    if (vectorize(call, spec, converter).isInfinite) {
      badArgument(
        call,
        "transitionSpec",
        spec,
        "a spec that ends, or use rememberInfiniteTransition",
      );
    }
    if (segment === this.#segment && areSameValues(converter, target, this.#target)) return null;
    // Only a spring can take over a value that is still moving without a jolt.
    const needsSpring = this.#animation !== null && !(spec instanceof SpringSpec);
    const actualSpec = needsSpring ? spring<T>({ visibilityThreshold: converter.threshold }) : spec;
    const animation = new TargetAnimation(
      call,
      actualSpec,
      converter,
      this.state.peek(),
      target,
      this.#velocity,
    );
    const startNanos = timeline.playTimeNanos;
    return () => {
      this.#segment = segment;
      this.#target = target;
      this.#animation = animation;
      this.#startNanos = startNanos;
      timeline.wake();
    };
  }

  advance(playTimeNanos: number): boolean {
    const animation = this.#animation;
    if (!animation) return true;
    // A duration scale that grows midway turns the shared clock back.
    const time = Math.max(0, playTimeNanos - this.#startNanos);
    if (animation.isFinishedFromNanos(time)) this.#animation = null;
    this.state.value = animation.getValueFromNanos(time);
    copyVector(animation.getVelocityVectorFromNanos(time), this.#velocity);
    return this.#animation === null;
  }

  skipToEnd(): void {
    this.#animation = null;
    this.state.value = this.#target;
    copyVector(zerosLike(this.#velocity), this.#velocity);
  }

  onRemembered(): void {
    this.#timeline.tracks.add(this);
  }

  onForgotten(): void {
    this.#timeline.tracks.delete(this);
  }
}

/** A track whose values are known only while measuring, such as a size. */
export class DeferredTrack<S, T> {
  readonly #call: string;
  readonly #converter: TwoWayConverter<T>;
  #track: ValueTrack<S, T> | null = null;

  constructor(call: string, converter: TwoWayConverter<T>) {
    this.#call = call;
    this.#converter = converter;
  }

  /** Heads for the target state's value, joining the timeline if this is the first call since `release`. */
  animate(
    timeline: Timeline<S>,
    spec: FiniteAnimationSpec<T>,
    valueOfState: (state: S) => T,
  ): State<T> {
    this.#track ??= new ValueTrack(
      this.#call,
      timeline,
      this.#converter,
      valueOfState(timeline.states.current.peek()),
    );
    this.#track.onRemembered();
    this.#track.prepare(valueOfState(timeline.segment.value.targetState), spec)?.();
    return this.#track.state;
  }

  release(): void {
    this.#track?.onForgotten();
    this.#track = null;
  }
}
