import type { Color } from "../../../graphics/color/color.js";
import { areEqual } from "../../../runtime/support/equality.js";
import { type Attributes, writeAttributes } from "../../semantics/mirror/aria.js";
import { ImeAction, type KeyboardOptions, type KeyboardType } from "./keyboard-options.js";
import { TextFieldValue, TextRange } from "./text-field-value.js";

/** What a native input shows, and whom it tells. */
export interface InputSettings {
  readonly value: TextFieldValue;
  /** False if the caller holds the text alone, and leaves the selection to the input. */
  readonly controlsSelection: boolean;
  readonly enabled: boolean;
  readonly readOnly: boolean;
  readonly singleLine: boolean;
  readonly isPassword: boolean;
  readonly keyboardOptions: KeyboardOptions;
  readonly cursorColor: Color | undefined;
  onValueChange(value: TextFieldValue): void;
}

type Control = HTMLInputElement | HTMLTextAreaElement;

const INPUT_MODES: Partial<Record<KeyboardType, string>> = {
  Number: "numeric",
  NumberPassword: "numeric",
  Decimal: "decimal",
  Phone: "tel",
  Uri: "url",
  Email: "email",
};

/** A real `<input>` or `<textarea>`. It is written to only where it differs, which keeps its undo and IME. */
export class NativeInput {
  readonly element: Control;
  #isComposing = false;
  #attributes: Attributes = {};
  /** What the caller last heard of, or gave. */
  #known = TextFieldValue();
  #givenText = "";

  constructor(
    readonly singleLine: boolean,
    onEdit: (value: TextFieldValue | null) => void,
  ) {
    const element: Control = document.createElement(singleLine ? "input" : "textarea");
    this.element = element;
    element.className = "ce-input";
    const report = () => {
      const value = this.#read();
      if (areEqual(value, this.#known)) return;
      this.#known = value;
      onEdit(value);
    };
    for (const type of ["input", "change", "select", "selectionchange", "keyup", "pointerup"])
      element.addEventListener(type, report);
    element.addEventListener("compositionstart", () => {
      this.#isComposing = true;
    });
    element.addEventListener("compositionend", () => {
      this.#isComposing = false;
      onEdit(null);
    });
    // A mouse drag in a field selects its text, whatever scroller is around it.
    element.addEventListener(
      "pointerdown",
      (event) => (event as PointerEvent).pointerType === "mouse" && event.stopPropagation(),
    );
  }

  update(settings: InputSettings): void {
    const { element } = this;
    const {
      keyboardType,
      imeAction = ImeAction.Default,
      capitalization,
      autoCorrectEnabled,
    } = settings.keyboardOptions;
    const attributes = {
      type: this.singleLine ? (settings.isPassword ? "password" : "text") : undefined,
      disabled: settings.enabled ? undefined : "",
      readonly: settings.readOnly ? "" : undefined,
      inputmode: keyboardType && INPUT_MODES[keyboardType],
      enterkeyhint:
        imeAction === ImeAction.Default || imeAction === ImeAction.None
          ? undefined
          : imeAction.toLowerCase(),
      autocapitalize: capitalization?.toLowerCase() ?? "none",
      autocorrect: autoCorrectEnabled === false ? "off" : undefined,
      spellcheck: autoCorrectEnabled,
    };
    writeAttributes(element, this.#attributes, attributes);
    this.#attributes = attributes;
    element.style.caretColor = settings.cursorColor?.toCss() ?? "";
    this.#show(settings);
  }

  #read(): TextFieldValue {
    const { value, selectionStart, selectionEnd, selectionDirection } = this.element;
    const ends = [selectionStart ?? 0, selectionEnd ?? 0];
    const [start, end] = selectionDirection === "backward" ? ends.reverse() : ends;
    return TextFieldValue(value, { selection: TextRange(start, end) });
  }

  #show({ value, controlsSelection }: InputSettings): void {
    const { element } = this;
    const wasCleared = value.text === "" && this.#givenText !== "";
    this.#givenText = value.text;
    // Writing ends a composition, so only clearing the field may interrupt one.
    if (this.#isComposing && !wasCleared) return;
    let selection = controlsSelection && !areEqual(value, this.#known) ? value.selection : null;
    if (element.value !== value.text) {
      // A filter that changed or refused an edit leaves the caret as far from the end as it was.
      selection ??= TextRange(
        Math.max(0, value.text.length - element.value.length + (element.selectionEnd ?? 0)),
      );
      element.value = value.text;
    }
    if (!selection) return;
    element.setSelectionRange(
      selection.min,
      selection.max,
      selection.reversed ? "backward" : "forward",
    );
    this.#known = this.#read();
  }
}
