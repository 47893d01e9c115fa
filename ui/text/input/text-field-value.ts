import { checkInteger } from "../../../runtime/support/checks.js";
import { clamp } from "../../../runtime/support/math.js";
import { withEquality } from "../style/text-values.js";

/** A range of text. `start` is where a selection began, so it may lie after `end`. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
  readonly min: number;
  readonly max: number;
  readonly length: number;
  readonly collapsed: boolean;
  readonly reversed: boolean;
}

function createRange(start: number, end = start): TextRange {
  const min = Math.min(
    checkInteger("TextRange", "start", start, 0),
    checkInteger("TextRange", "end", end, 0),
  );
  const max = Math.max(start, end);
  return withEquality({
    start,
    end,
    min,
    max,
    length: max - min,
    collapsed: start === end,
    reversed: start > end,
  });
}

/** Creates a `TextRange`; with one argument, a caret. */
export const TextRange = /* @__PURE__ */ Object.assign(createRange, {
  Zero: /* @__PURE__ */ createRange(0),
});

/** A field's text with its selection. */
export interface TextFieldValue {
  readonly text: string;
  readonly selection: TextRange;
  copy(changes?: TextFieldValueOptions): TextFieldValue;
}

/** The options of `TextFieldValue`. */
export interface TextFieldValueOptions {
  text?: string;
  /** It is cut to fit the text. */
  selection?: TextRange;
}

/** Creates a `TextFieldValue`. The text may also stand bare before the options. */
export function TextFieldValue(
  ...args: [options?: TextFieldValueOptions] | [text: string, options?: TextFieldValueOptions]
): TextFieldValue {
  const options = typeof args[0] === "string" ? { ...args[1], text: args[0] } : (args[0] ?? {});
  const { text = "", selection: { start, end } = TextRange.Zero } = options;
  const fields = {
    text,
    selection: TextRange(clamp(start, 0, text.length), clamp(end, 0, text.length)),
  };
  const copy = (changes?: TextFieldValueOptions) => TextFieldValue({ ...fields, ...changes });
  return Object.defineProperty(withEquality(fields), "copy", { value: copy }) as TextFieldValue;
}
