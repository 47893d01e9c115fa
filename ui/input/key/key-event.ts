/** The keys, each with the value that the browser gives it. Letters are in upper case. */
export const Key = {
  Enter: "Enter",
  NumPadEnter: "Enter",
  Spacebar: " ",
  Tab: "Tab",
  Escape: "Escape",
  Backspace: "Backspace",
  Delete: "Delete",
  Insert: "Insert",
  DirectionLeft: "ArrowLeft",
  DirectionRight: "ArrowRight",
  DirectionUp: "ArrowUp",
  DirectionDown: "ArrowDown",
  PageUp: "PageUp",
  PageDown: "PageDown",
  MoveHome: "Home",
  MoveEnd: "End",
  ShiftLeft: "Shift",
  CtrlLeft: "Control",
  AltLeft: "Alt",
  MetaLeft: "Meta",
  Plus: "+",
  Minus: "-",
  Equals: "=",
  Comma: ",",
  Period: ".",
  Slash: "/",
  Zero: "0",
  One: "1",
  Two: "2",
  Three: "3",
  Four: "4",
  Five: "5",
  Six: "6",
  Seven: "7",
  Eight: "8",
  Nine: "9",
  A: "A",
  B: "B",
  C: "C",
  D: "D",
  E: "E",
  F: "F",
  G: "G",
  H: "H",
  I: "I",
  J: "J",
  K: "K",
  L: "L",
  M: "M",
  N: "N",
  O: "O",
  P: "P",
  Q: "Q",
  R: "R",
  S: "S",
  T: "T",
  U: "U",
  V: "V",
  W: "W",
  X: "X",
  Y: "Y",
  Z: "Z",
} as const;
/** One of the `Key` values, or any other value of the browser's `KeyboardEvent.key`, such as "F2". */
export type Key = string;

/** Whether a key went down, or repeats, or came up. */
export const KeyEventType = { KeyDown: "KeyDown", KeyUp: "KeyUp" } as const;
/** One of the `KeyEventType` values. */
export type KeyEventType = (typeof KeyEventType)[keyof typeof KeyEventType];

/** A key's change, sent along the path to the focused layout. */
export interface KeyEvent {
  readonly key: Key;
  readonly type: KeyEventType;
  /** The character that the key types, or 0. */
  readonly utf16CodePoint: number;
  readonly isRepeat: boolean;
  readonly isAltPressed: boolean;
  readonly isCtrlPressed: boolean;
  readonly isMetaPressed: boolean;
  readonly isShiftPressed: boolean;
  /** Null in tests. */
  readonly nativeKeyEvent: KeyboardEvent | null;
}

/** The `KeyEvent` for a browser's event, or for the same fields from a test. */
export function keyEventOf(
  source: KeyboardEventInit & { type: string },
  nativeKeyEvent: KeyboardEvent | null,
): KeyEvent {
  // Autofill sends key events that have no key.
  const { key = "" } = source;
  const isCharacter = [...key].length === 1;
  return {
    key: isCharacter ? key.toUpperCase() : key,
    type: source.type === "keyup" ? KeyEventType.KeyUp : KeyEventType.KeyDown,
    utf16CodePoint: isCharacter ? (key.codePointAt(0) as number) : 0,
    isRepeat: !!source.repeat,
    isAltPressed: !!source.altKey,
    isCtrlPressed: !!source.ctrlKey,
    isMetaPressed: !!source.metaKey,
    isShiftPressed: !!source.shiftKey,
    nativeKeyEvent,
  };
}
