import type { SuspendOptions } from "../../runtime/coroutines/cancellation.js";
import { type Flow, flowOf } from "../../runtime/coroutines/flow.js";
import { Task } from "../../runtime/coroutines/task.js";
import type { State } from "../../runtime/state/state.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import {
  collectIsDraggedAsState,
  collectIsFocusedAsState,
  collectIsHoveredAsState,
  collectIsPressedAsState,
} from "./interaction-states.js";
import type { Interaction } from "./interactions.js";

/** A stream of interactions, for a component's looks to follow. */
export interface InteractionSource {
  /** Every interaction from the start of collection on. */
  readonly interactions: Flow<Interaction>;
  /** Whether the component is pressed. Like the three after it, it is called in composition. */
  collectIsPressedAsState(): State<boolean>;
  collectIsDraggedAsState(): State<boolean>;
  collectIsHoveredAsState(): State<boolean>;
  collectIsFocusedAsState(): State<boolean>;
}

class Source implements InteractionSource {
  readonly interactions = flowOf((options) => this.#iterate(options));
  readonly #listeners = new Set<(interaction: Interaction) => void>();

  emit(interaction: Interaction, options?: SuspendOptions): Promise<void> {
    return Task.forCall(options).run(() => void this.tryEmit(interaction));
  }

  /** Emits without waiting. Nothing is ever dropped, so it returns true. */
  tryEmit(interaction: Interaction): boolean {
    for (const listener of this.#listeners) listener(interaction);
    return true;
  }

  collectIsPressedAsState(): State<boolean> {
    return collectIsPressedAsState(this);
  }

  collectIsDraggedAsState(): State<boolean> {
    return collectIsDraggedAsState(this);
  }

  collectIsHoveredAsState(): State<boolean> {
    return collectIsHoveredAsState(this);
  }

  collectIsFocusedAsState(): State<boolean> {
    return collectIsFocusedAsState(this);
  }

  #iterate({ signal = Task.inheritedSignal }: SuspendOptions): AsyncIterator<Interaction> {
    const queue: Interaction[] = [];
    let deliver: (() => void) | undefined;
    const listener = (interaction: Interaction) => {
      queue.push(interaction);
      deliver?.();
    };
    const stop = () => this.#listeners.delete(listener);
    if (!signal?.aborted) this.#listeners.add(listener);
    signal?.addEventListener("abort", stop);
    return {
      next: () =>
        Task.forCall({ signal }).suspend(({ resume }) => {
          deliver = () => {
            deliver = undefined;
            resume({ value: queue.shift() as Interaction });
          };
          if (queue.length > 0) deliver();
          return undefined;
        }),
      async return() {
        stop();
        return { done: true, value: undefined };
      },
    };
  }
}

/** An `InteractionSource` that can be written to. */
export interface MutableInteractionSource extends Source {}

/** Creates a `MutableInteractionSource`. */
export const MutableInteractionSource = constructorOf(
  Source,
  (): MutableInteractionSource => new Source(),
);

/** An interaction that has started, and whose end must go to the same source. */
export class OpenInteraction<Start extends Interaction> {
  #start: Start | null = null;
  #source: MutableInteractionSource | null | undefined;

  get isOpen(): boolean {
    return this.#start !== null;
  }

  start(source: MutableInteractionSource | null | undefined, start: Start): void {
    this.#start = start;
    this.#source = source;
    source?.tryEmit(start);
  }

  /** Does nothing if none is open. */
  end(createEnd: (start: Start) => Interaction): void {
    const start = this.#start;
    this.#start = null;
    if (start) this.#source?.tryEmit(createEnd(start));
  }
}
