import type { Environment } from "../frame/environment.js";
import type { Composition } from "./composition.js";

/** Keeps track of which of a host's compositions have scopes to run again. */
export class Recomposer {
  /** How many scopes have run; for tests and the inspector. */
  composedCount = 0;
  readonly #dirty = new Set<Composition>();
  readonly #onDirty: () => void;

  constructor(
    readonly environment: Environment,
    onDirty: () => void,
  ) {
    this.#onDirty = onDirty;
  }

  schedule(composition: Composition): void {
    this.#dirty.add(composition);
    this.#onDirty();
  }

  /** The name of a scope that waits to run, if any does. */
  firstDirty(): string | undefined {
    for (const composition of this.#dirty) {
      const name = composition.firstDirty();
      if (name !== undefined) return name;
      this.#dirty.delete(composition);
    }
    return undefined;
  }

  /** Recomposes from the outside in, since an outer composition may remove an inner one. */
  recompose(): void {
    if (this.#dirty.size === 0) return;
    for (const composition of [...this.#dirty].sort((a, b) => a.level - b.level)) {
      if (composition.isDeferred()) continue;
      this.#dirty.delete(composition);
      composition.recompose();
    }
  }

  /** Drops all waiting work. */
  clear(): void {
    for (const composition of this.#dirty) composition.clearQueue();
    this.#dirty.clear();
  }
}
