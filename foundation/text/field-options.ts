import { checkInteger } from "../../runtime/support/checks.js";
import type { TextFieldBuffer } from "./text-field-state.js";

/** Filters or changes what the user types, before it reaches a `TextFieldState`. */
export interface InputTransformation {
  transformInput(buffer: TextFieldBuffer): void;
  /** This one, and then the next. */
  andThen(next: InputTransformation): InputTransformation;
  /** This one, and then a refusal of any edit that makes the text longer than this. */
  maxLength(maxLength: number): InputTransformation;
}

function createTransformation(
  transformInput: (buffer: TextFieldBuffer) => void,
): InputTransformation {
  const andThen = (next: InputTransformation) =>
    createTransformation((buffer) => {
      transformInput(buffer);
      next.transformInput(buffer);
    });
  return { transformInput, andThen, maxLength: (limit) => andThen(maxLength(limit)) };
}

function maxLength(limit: number): InputTransformation {
  checkInteger("maxLength", "maxLength", limit, 0);
  return createTransformation((buffer) => buffer.length > limit && buffer.revertAllChanges());
}

/** Creates an `InputTransformation` from its function. */
export const InputTransformation = /* @__PURE__ */ Object.assign(createTransformation, {
  maxLength,
});

/** How many lines a field with a `TextFieldState` shows. */
export interface TextFieldLineLimits {
  readonly singleLine?: boolean;
  readonly minLines?: number;
  readonly maxLines?: number;
}

/** One line that scrolls sideways, or a range of lines. */
export const TextFieldLineLimits = {
  SingleLine: { singleLine: true } as TextFieldLineLimits,
  Default: {} as TextFieldLineLimits,
  MultiLine: ({ minHeightInLines = 1, maxHeightInLines = Infinity } = {}): TextFieldLineLimits => ({
    minLines: minHeightInLines,
    maxLines: maxHeightInLines,
  }),
};

/** How a field shows its text. A real input shows it either as it is or masked. */
export interface VisualTransformation {
  readonly masksText: boolean;
}

/** The transformation that changes nothing. */
export const VisualTransformation = { None: { masksText: false } as VisualTransformation };

const MASK: VisualTransformation = { masksText: true };

/** Makes the field a password input, on a single line. */
export function PasswordVisualTransformation(): VisualTransformation {
  return MASK;
}

/** The receiver of a keyboard action. */
export interface KeyboardActionScope {
  /** Does what the action does when it has no handler: `Next` and `Previous` move focus. */
  defaultKeyboardAction(): void;
}

type KeyboardHandler = ((scope: KeyboardActionScope) => void) | null;

/** What each `ImeAction` does. */
export type KeyboardActions = {
  readonly [Name in
    | "onDone"
    | "onGo"
    | "onNext"
    | "onPrevious"
    | "onSearch"
    | "onSend"]?: KeyboardHandler;
};

/** Creates `KeyboardActions`, from a handler for each action or from one for all. */
export function KeyboardActions(actions: KeyboardActions | KeyboardHandler = {}): KeyboardActions {
  if (typeof actions !== "function") return { ...actions };
  return {
    onDone: actions,
    onGo: actions,
    onNext: actions,
    onPrevious: actions,
    onSearch: actions,
    onSend: actions,
  };
}
KeyboardActions.Default = {} as KeyboardActions;
