import { compositionLocalOf } from "../../runtime/composition/composition-local.js";

/** Where focus is, as seen from one point of a modifier chain. */
export interface FocusState {
  /** Whether the next focus target inwards is the focused one. */
  readonly isFocused: boolean;
  /** Whether focus is on that target or anywhere inside it. */
  readonly hasFocus: boolean;
}

/** The three values of `FocusState`. */
export const ACTIVE: FocusState = { isFocused: true, hasFocus: true };
export const ACTIVE_PARENT: FocusState = { isFocused: false, hasFocus: true };
export const INACTIVE: FocusState = { isFocused: false, hasFocus: false };

/** Where `moveFocus` goes: along the Tab order, or to the nearest target on one side. */
export const FocusDirection = {
  Next: "Next",
  Previous: "Previous",
  Left: "Left",
  Right: "Right",
  Up: "Up",
  Down: "Down",
} as const;
/** One of the `FocusDirection` values. */
export type FocusDirection = (typeof FocusDirection)[keyof typeof FocusDirection];

/** Moves focus within one host. */
export interface FocusManager {
  clearFocus(): void;
  /** Says whether there was a target to move to. */
  moveFocus(direction: FocusDirection): boolean;
}

/** What was used last. Focus should be shown in `Keyboard` mode alone. */
export const InputMode = { Touch: "Touch", Keyboard: "Keyboard" } as const;
/** One of the `InputMode` values. */
export type InputMode = (typeof InputMode)[keyof typeof InputMode];

/** Tells whether focus is visible. */
export interface InputModeManager {
  /** It is state: reading it subscribes the running phase. */
  readonly inputMode: InputMode;
}

function outsideHost(): never {
  throw new Error("Focus is known only inside a host. Read this local from a host's content.");
}

/** The host's `FocusManager`. */
export const LocalFocusManager = compositionLocalOf<FocusManager>(outsideHost);
/** The host's `InputModeManager`. */
export const LocalInputModeManager = compositionLocalOf<InputModeManager>(outsideHost);
