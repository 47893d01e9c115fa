import { withEquality } from "../style/text-values.js";

/** Which on-screen keyboard a field asks for. */
export const KeyboardType = {
  Text: "Text",
  Ascii: "Ascii",
  Number: "Number",
  Decimal: "Decimal",
  Phone: "Phone",
  Uri: "Uri",
  Email: "Email",
  Password: "Password",
  NumberPassword: "NumberPassword",
} as const;
/** One of the `KeyboardType` values. */
export type KeyboardType = (typeof KeyboardType)[keyof typeof KeyboardType];

/** What the Enter key does. `Default` is `Done` in a single line, and otherwise a new line. */
export const ImeAction = {
  Default: "Default",
  None: "None",
  Go: "Go",
  Search: "Search",
  Send: "Send",
  Previous: "Previous",
  Next: "Next",
  Done: "Done",
} as const;
/** One of the `ImeAction` values. */
export type ImeAction = (typeof ImeAction)[keyof typeof ImeAction];

/** What an on-screen keyboard writes in capitals. */
export const KeyboardCapitalization = {
  None: "None",
  Characters: "Characters",
  Words: "Words",
  Sentences: "Sentences",
} as const;
/** One of the `KeyboardCapitalization` values. */
export type KeyboardCapitalization =
  (typeof KeyboardCapitalization)[keyof typeof KeyboardCapitalization];

/** What a field asks of the keyboard. */
export interface KeyboardOptions {
  readonly capitalization?: KeyboardCapitalization;
  readonly autoCorrectEnabled?: boolean;
  readonly keyboardType?: KeyboardType;
  readonly imeAction?: ImeAction;
}

function createOptions(
  options: KeyboardOptions = {},
): KeyboardOptions & { copy: typeof createOptions } {
  const copy = (changes?: KeyboardOptions) => createOptions({ ...options, ...changes });
  return Object.defineProperty(withEquality({ ...options }), "copy", { value: copy }) as ReturnType<
    typeof createOptions
  >;
}

/** Creates `KeyboardOptions`. */
export const KeyboardOptions = /* @__PURE__ */ Object.assign(createOptions, {
  Default: /* @__PURE__ */ createOptions(),
});
