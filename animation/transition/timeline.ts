import { batch } from "@preact/signals-core";
import { SideEffect } from "../../runtime/composition/effects.js";
import { writeWhileComposing } from "../../runtime/composition/remember.js";
import type { Environment } from "../../runtime/frame/environment.js";
import { type MutableState, mutableStateOf } from "../../runtime/state/state.js";
import { areEqual } from "../../runtime/support/equality.js";
import { type MutableTransitionState, Segment } from "./transition-state.js";

/** An animation or a child timeline. */
export interface Track {
  /** The play time at which it ends. */
  readonly endNanos: number;
  /** Moves to a play time, and says whether it has finished. */
  advance(playTimeNanos: number): boolean;
  /** Jumps to the end without consulting any spec. */
  skipToEnd(): void;
}

/** The states and the clock of a transition. A child plays on its root's clock. */
export class Timeline<S> implements Track {
  readonly segment: MutableState<Segment<S>>;
  readonly tracks = new Set<Track>();
  readonly #environment: Environment;
  readonly #parent: Timeline<unknown> | null;
  #startTimeNanos: number | null = null;
  #playTimeNanos = 0;
  #isAwake = false;

  constructor(
    readonly states: MutableTransitionState<S>,
    environment: Environment,
    parent: Timeline<unknown> | null,
  ) {
    const initial = states.current.peek();
    this.segment = mutableStateOf(new Segment(initial, initial));
    this.#environment = environment;
    this.#parent = parent;
  }

  get playTimeNanos(): number {
    return this.#parent?.playTimeNanos ?? this.#playTimeNanos;
  }

  get endNanos(): number {
    return Math.max(0, ...[...this.tracks].map((track) => track.endNanos));
  }

  /** Starts a new segment if the target differs. It runs in composition. */
  updateTarget(target: S): void {
    const previous = this.segment.peek().targetState;
    if (areEqual(previous, target)) return;
    writeWhileComposing(this.segment, new Segment(previous, target));
    writeWhileComposing(this.states.current, previous);
    SideEffect(() => this.wake());
  }

  /** Asks for frames until every track has finished. */
  wake(): void {
    this.#isAwake = true;
    if (this.#parent) this.#parent.wake();
    else this.#environment.clock.addListener(this.#onFrame);
  }

  advance(playTimeNanos: number): boolean {
    if (!this.#isAwake) return true;
    let isFinished = true;
    for (const track of this.tracks) {
      if (!track.advance(playTimeNanos)) isFinished = false;
    }
    if (isFinished) this.#end();
    else this.states.running.value = true;
    return isFinished;
  }

  skipToEnd(): void {
    for (const track of this.tracks) track.skipToEnd();
    this.#end();
  }

  attach(): void {
    this.#parent?.tracks.add(this);
  }

  detach(): void {
    this.#parent?.tracks.delete(this);
    this.#end();
  }

  #end(): void {
    this.#isAwake = false;
    this.#startTimeNanos = null;
    this.#playTimeNanos = 0;
    this.#environment.clock.removeListener(this.#onFrame);
    this.states.current.value = this.segment.peek().targetState;
    this.states.running.value = false;
  }

  readonly #onFrame = (frameTimeNanos: number): void => {
    const scale = this.#environment.durationScale.value;
    this.#startTimeNanos ??= frameTimeNanos;
    this.#playTimeNanos = scale === 0 ? 0 : (frameTimeNanos - this.#startTimeNanos) / scale;
    try {
      batch(() => this.advance(scale === 0 ? Infinity : this.#playTimeNanos));
    } catch (error) {
      // A faulty spec would fail on every frame, so the transition skips to its end.
      this.#environment.reportError(error);
      this.skipToEnd();
    }
  };
}
