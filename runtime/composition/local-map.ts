import { type MutableState, mutableStateOf, type State } from "../state/state.js";
import type { Composition } from "./composition.js";

/** What a local needs in order to be looked up. */
export interface LocalKey<T> {
  /** The value where no provider is above. */
  readonly defaultValue: T;
}

/** The composition locals in force at one place: a provider's own, then its ancestors'. */
export class LocalMap {
  states = new Map<LocalKey<unknown>, State<unknown>>();
  /** Changes when any provider of the host adds or drops a local, which is rare. */
  readonly shape: MutableState<number>;

  constructor(readonly parent: LocalMap | null) {
    this.shape = parent?.shape ?? mutableStateOf(0);
  }

  /** The state of the nearest provider, if there is one. */
  find<T>(local: LocalKey<T>): State<T> | undefined {
    let state: State<unknown> | undefined;
    for (let map: LocalMap | null = this; map && !state; map = map.parent) {
      state = map.states.get(local);
    }
    return state as State<T> | undefined;
  }

  /** Reads the local, subscribing whichever phase is running. */
  read<T>(local: LocalKey<T>): T {
    void this.shape.value;
    const state = this.find(local);
    return state ? state.value : local.defaultValue;
  }
}

/** A place in a composition under which further compositions can be made. */
export interface CompositionContext {
  readonly composition: Composition;
  readonly locals: LocalMap;
}
