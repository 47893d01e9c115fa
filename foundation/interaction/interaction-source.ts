import type { Offset } from "../../graphics/geometry/offset.js";
import type { Flow } from "../../runtime/coroutines/snapshot-flow.js";
import { Task } from "../../runtime/coroutines/task.js";
import { checkFunction } from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";

/** Something that happened to a component. Any object can be one; tell them apart with `instanceof`. */
export type Interaction = object;

/** A stream of interactions, for a component's looks to follow. */
export interface InteractionSource {
  /** The interactions from the start of collection on. */
  readonly interactions: Flow<Interaction>;
}

/** An `InteractionSource` that can be written to. */
export interface MutableInteractionSource extends InteractionSource {
  emit(interaction: Interaction): Promise<void>;
  /** Emits without waiting. Nothing is ever dropped, so it returns true. */
  tryEmit(interaction: Interaction): boolean;
}

/** Creates a `MutableInteractionSource`. */
export function MutableInteractionSource(): MutableInteractionSource {
  const listeners = new Set<(interaction: Interaction) => void>();
  const tryEmit = (interaction: Interaction) => {
    for (const listener of listeners) listener(interaction);
    return true;
  };
  const collect = (...args: unknown[]) => {
    const collector = checkFunction("collect", "collector", args.at(-1) as (interaction: Interaction) => unknown);
    const options = args.length > 1 ? (args[0] as object) : undefined;
    return Task.forCall(options).run(async (task) => {
      const queue: Interaction[] = [];
      let wake: (() => void) | undefined;
      const listener = (interaction: Interaction) => {
        queue.push(interaction);
        wake?.();
      };
      listeners.add(listener);
      try {
        for (;;) {
          const next = queue.shift();
          await (next
            ? Task.forCall(task).run(() => collector(next))
            : Task.forCall(task).suspend<void>(({ resume }) => {
                wake = resume;
                return undefined;
              }));
        }
      } finally {
        listeners.delete(listener);
      }
    });
  };
  return { interactions: { collect } as Flow<Interaction>, tryEmit, emit: (interaction) => Task.forCall().run(() => void tryEmit(interaction)) };
}

/** Makes the constructor of an interaction that has one field, or none. */
/* @__NO_SIDE_EFFECTS__ */
function kind<Value extends object, Args extends unknown[] = []>(field?: keyof Value) {
  class Kind {}
  const create = (...args: Args) => Object.assign(new Kind(), field && { [field]: args[0] }) as Value;
  return constructorOf(Kind, create) as typeof create & { [Symbol.hasInstance](value: unknown): value is Value };
}

/** The types under `PressInteraction`. */
export declare namespace PressInteraction {
  interface Press { readonly pressPosition: Offset }
  interface Release { readonly press: Press }
  interface Cancel { readonly press: Press }
}

/** A press, and its two possible ends. */
export const PressInteraction = {
  Press: kind<PressInteraction.Press, [pressPosition: Offset]>("pressPosition"),
  Release: kind<PressInteraction.Release, [press: PressInteraction.Press]>("press"),
  Cancel: kind<PressInteraction.Cancel, [press: PressInteraction.Press]>("press"),
};

/** The types under `DragInteraction`. */
export declare namespace DragInteraction {
  interface Start { readonly start?: never }
  interface Stop { readonly start: Start }
  interface Cancel { readonly start: Start }
}

/** A drag, and its two possible ends. */
export const DragInteraction = {
  Start: kind<DragInteraction.Start>(),
  Stop: kind<DragInteraction.Stop, [start: DragInteraction.Start]>("start"),
  Cancel: kind<DragInteraction.Cancel, [start: DragInteraction.Start]>("start"),
};

/** The types under `HoverInteraction`. */
export declare namespace HoverInteraction {
  interface Enter { readonly enter?: never }
  interface Exit { readonly enter: Enter }
}

/** A mouse or pen coming over a component, and leaving it. */
export const HoverInteraction = {
  Enter: kind<HoverInteraction.Enter>(),
  Exit: kind<HoverInteraction.Exit, [enter: HoverInteraction.Enter]>("enter"),
};

/** The types under `FocusInteraction`. */
export declare namespace FocusInteraction {
  interface Focus { readonly focus?: never }
  interface Unfocus { readonly focus: Focus }
}

/** Gaining and losing focus. */
export const FocusInteraction = {
  Focus: kind<FocusInteraction.Focus>(),
  Unfocus: kind<FocusInteraction.Unfocus, [focus: FocusInteraction.Focus]>("focus"),
};
