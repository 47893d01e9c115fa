import { effect } from "@preact/signals-core";

interface Subscription {
  dispose(): void;
}

// The block about to run and its outcome, handed through module state so that observing allocates
// no closure. `starting` is set only between `observe` and the effect's first, synchronous run.
let starting: ((target: never) => unknown) | null = null;
let outcome: unknown;
let threw = false;

/**
 * Runs a block and reports, once, when a signal that it read changes.
 *
 * A block that writes what it read is reported before `observe` returns, so owners clear their
 * dirty flag first. Inside another observer, reports wait until the outermost one ends.
 */
export class ReadObserver<Target> {
  #subscription: Subscription | null = null;
  readonly #callback: (this: Subscription) => void;

  constructor(target: Target, onChanged: (target: Target) => void) {
    const observer = this;
    this.#callback = function () {
      const block = starting;
      if (block === null) {
        observer.dispose();
        onChanged(target);
        return;
      }
      starting = null;
      observer.#subscription = this;
      // An effect that throws loses its subscriptions, and a failed block needs them to retry.
      try {
        outcome = block(target as never);
        threw = false;
      } catch (error) {
        outcome = error;
        threw = true;
      }
    };
  }

  /** Runs the block with the target, in place of the last one. Its error passes through. */
  observe(block: (target: Target) => void): void {
    this.dispose();
    starting = block;
    try {
      effect(this.#callback);
    } finally {
      starting = null;
    }
    const error = outcome;
    outcome = undefined;
    if (threw) {
      threw = false;
      throw error;
    }
  }

  /** Stops listening until the next `observe`. */
  dispose(): void {
    this.#subscription?.dispose();
    this.#subscription = null;
  }
}
