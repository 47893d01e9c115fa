import { group } from "../../runtime/composition/composable.js";
import { rememberSaveable } from "../../runtime/composition/saveable.js";
import { mutableStateOf } from "../../runtime/state/state.js";
import { checkInteger } from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import { TextFieldValue, TextRange } from "../../ui/text/input/text-field-value.js";

/** A field's text and selection while they are being changed. */
export interface TextFieldBuffer extends EditBuffer {}

/** The only kind of `TextFieldBuffer`. */
export class EditBuffer {
  selection: TextRange;
  #text: string;
  readonly #original: TextFieldValue;

  constructor(original: TextFieldValue, current = original) {
    this.#original = original;
    this.#text = current.text;
    this.selection = current.selection;
  }

  get length(): number {
    return this.#text.length;
  }

  get originalText(): string {
    return this.#original.text;
  }

  get originalSelection(): TextRange {
    return this.#original.selection;
  }

  /** Replaces a range. The selection moves with the text around it. */
  replace(start: number, end: number, text: string): void {
    checkInteger(
      "replace",
      "end",
      end,
      checkInteger("replace", "start", start, 0, this.length),
      this.length,
    );
    const follow = (offset: number) =>
      offset < start ? offset : Math.max(offset, end) - end + start + text.length;
    this.#text = this.#text.slice(0, start) + text + this.#text.slice(end);
    this.selection = TextRange(follow(this.selection.start), follow(this.selection.end));
  }

  append(text: string): void {
    this.insert(this.length, text);
  }

  insert(index: number, text: string): void {
    this.replace(index, index, text);
  }

  delete(start: number, end: number): void {
    this.replace(start, end, "");
  }

  placeCursorAtEnd(): void {
    this.selection = TextRange(this.length);
  }

  placeCursorBeforeCharAt(index: number): void {
    this.selection = TextRange(
      checkInteger("placeCursorBeforeCharAt", "index", index, 0, this.length),
    );
  }

  selectAll(): void {
    this.selection = TextRange(0, this.length);
  }

  revertAllChanges(): void {
    this.#text = this.originalText;
    this.selection = this.originalSelection;
  }

  asCharSequence(): string {
    return this.#text;
  }

  toString(): string {
    return this.#text;
  }
}

/** The options of `TextFieldState`. */
export interface TextFieldStateOptions {
  initialText?: string;
  /** A caret at the end by default. */
  initialSelection?: TextRange;
}

type StateArgs =
  [options?: TextFieldStateOptions] | [initialText: string, options?: TextFieldStateOptions];

class FieldState {
  readonly #value;

  constructor({
    initialText = "",
    initialSelection = TextRange(initialText.length),
  }: TextFieldStateOptions) {
    this.#value = mutableStateOf(TextFieldValue(initialText, { selection: initialSelection }));
  }

  get text(): string {
    return this.#value.value.text;
  }

  get selection(): TextRange {
    return this.#value.value.selection;
  }

  /** Changes the text and selection in one step. If the block throws, nothing changes. */
  edit(block: (buffer: TextFieldBuffer) => void): void {
    const buffer = new EditBuffer(this.#value.peek());
    block(buffer);
    this.#value.value = TextFieldValue(buffer.toString(), { selection: buffer.selection });
  }

  setTextAndPlaceCursorAtEnd(text: string): void {
    this.#value.value = TextFieldValue(text, { selection: TextRange(text.length) });
  }

  setTextAndSelectAll(text: string): void {
    this.#value.value = TextFieldValue(text, { selection: TextRange(0, text.length) });
  }

  clearText(): void {
    this.setTextAndPlaceCursorAtEnd("");
  }
}

/** The text and selection of a field. Both are state. */
export interface TextFieldState extends FieldState {}

/** Creates a `TextFieldState`. The initial text may also stand bare before the options. */
export const TextFieldState = /* @__PURE__ */ constructorOf(
  FieldState,
  (...args: StateArgs): TextFieldState =>
    new FieldState(
      typeof args[0] === "string" ? { ...args[1], initialText: args[0] } : (args[0] ?? {}),
    ),
);

/** A remembered `TextFieldState`. It outlives its item's absence from a lazy list. */
export function rememberTextFieldState(...args: StateArgs): TextFieldState {
  return group("rememberTextFieldState", rememberTextFieldState, undefined, () =>
    rememberSaveable(() => TextFieldState(...args)),
  );
}
