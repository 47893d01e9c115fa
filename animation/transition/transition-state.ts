import { type MutableState, mutableStateOf } from "../../runtime/state/state.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import { areEqual } from "../../runtime/support/equality.js";

/** One leg of a transition: from its previous target to its present one. */
export class Segment<S> {
  constructor(
    readonly initialState: S,
    readonly targetState: S,
  ) {}

  /** Whether this is the leg from the first state to the second. */
  isTransitioningTo(initialState: S, targetState: S): boolean {
    return areEqual(this.initialState, initialState) && areEqual(this.targetState, targetState);
  }
}

class TransitionStates<S> {
  /** @internal */
  readonly current: MutableState<S>;
  /** @internal */
  readonly running = mutableStateOf(false);
  readonly #target: MutableState<S>;

  constructor(initialState: S) {
    this.current = mutableStateOf(initialState);
    this.#target = mutableStateOf(initialState);
  }

  /** Becomes the target when the transition ends or is given another. */
  get currentState(): S {
    return this.current.value;
  }

  /** Setting it starts the transition. */
  get targetState(): S {
    return this.#target.value;
  }

  set targetState(state: S) {
    this.#target.value = state;
  }

  /** Whether both states are equal and nothing animates. */
  get isIdle(): boolean {
    return areEqual(this.currentState, this.targetState) && !this.running.value;
  }
}

/** The states of a transition, held outside it, so that it can animate as soon as it enters. */
export interface MutableTransitionState<S> extends TransitionStates<S> {}

/** Creates a `MutableTransitionState` that rests in the given state. */
export const MutableTransitionState = constructorOf(
  TransitionStates,
  <S>(initialState: S): MutableTransitionState<S> => new TransitionStates(initialState),
);
