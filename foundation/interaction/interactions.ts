import type { Offset } from "../../graphics/geometry/offset.js";
import { constructorOf } from "../../runtime/support/constructor.js";

/** Something that happened to a component. Any object can be one; tell them apart with `instanceof`. */
export type Interaction = object;

/** Makes the constructor of an interaction that has one field, or none. */
/* @__NO_SIDE_EFFECTS__ */
function kind<Value extends object, Args extends unknown[] = []>(field?: keyof Value) {
  class Kind {}
  const create = (...args: Args) =>
    Object.assign(new Kind(), field && { [field]: args[0] }) as Value;
  return constructorOf(Kind, create) as typeof create & {
    [Symbol.hasInstance](value: unknown): value is Value;
  };
}

/** The types under `PressInteraction`. */
export declare namespace PressInteraction {
  interface Press {
    readonly pressPosition: Offset;
  }
  interface Release {
    readonly press: Press;
  }
  interface Cancel {
    readonly press: Press;
  }
}

/** A press, and its two possible ends. */
export const PressInteraction = {
  Press: kind<PressInteraction.Press, [pressPosition: Offset]>("pressPosition"),
  Release: kind<PressInteraction.Release, [press: PressInteraction.Press]>("press"),
  Cancel: kind<PressInteraction.Cancel, [press: PressInteraction.Press]>("press"),
};

/** The types under `DragInteraction`. */
export declare namespace DragInteraction {
  interface Start {
    readonly start?: never;
  }
  interface Stop {
    readonly start: Start;
  }
  interface Cancel {
    readonly start: Start;
  }
}

/** A drag, and its two possible ends. */
export const DragInteraction = {
  Start: kind<DragInteraction.Start>(),
  Stop: kind<DragInteraction.Stop, [start: DragInteraction.Start]>("start"),
  Cancel: kind<DragInteraction.Cancel, [start: DragInteraction.Start]>("start"),
};

/** The types under `HoverInteraction`. */
export declare namespace HoverInteraction {
  interface Enter {
    readonly enter?: never;
  }
  interface Exit {
    readonly enter: Enter;
  }
}

/** A mouse or pen coming over a component, and leaving it. */
export const HoverInteraction = {
  Enter: kind<HoverInteraction.Enter>(),
  Exit: kind<HoverInteraction.Exit, [enter: HoverInteraction.Enter]>("enter"),
};

/** The types under `FocusInteraction`. */
export declare namespace FocusInteraction {
  interface Focus {
    readonly focus?: never;
  }
  interface Unfocus {
    readonly focus: Focus;
  }
}

/** Gaining and losing focus. */
export const FocusInteraction = {
  Focus: kind<FocusInteraction.Focus>(),
  Unfocus: kind<FocusInteraction.Unfocus, [focus: FocusInteraction.Focus]>("focus"),
};
