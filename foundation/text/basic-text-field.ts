import "../focus/focusable-modifiers.js";
import type { Color } from "../../graphics/color/color.js";
import { type Content, composable } from "../../runtime/composition/composable.js";
import { trailingLambda } from "../../runtime/support/arguments.js";
import { badArgument, checkFunction, checkInteger } from "../../runtime/support/checks.js";
import { FocusDirection, LocalFocusManager } from "../../ui/focus/focus-state.js";
import {
  type ContentArgs,
  Modifier,
  type ModifierArgs,
  type ModifierOptions,
  readOptions,
} from "../../ui/modifier/modifier.js";
import { CoreTextField } from "../../ui/text/input/core-text-field.js";
import { ImeAction, KeyboardOptions, KeyboardType } from "../../ui/text/input/keyboard-options.js";
import { TextFieldValue } from "../../ui/text/input/text-field-value.js";
import type { TextLayoutResult } from "../../ui/text/layout/text-layout.js";
import { TextStyle } from "../../ui/text/style/text-style.js";
import type { FocusableOptions } from "../focus/focusable-modifiers.js";
import {
  type InputTransformation,
  type KeyboardActions,
  PasswordVisualTransformation,
  type TextFieldLineLimits,
  VisualTransformation,
} from "./field-options.js";
import { EditBuffer, TextFieldState } from "./text-field-state.js";

const CALL = "BasicTextField";

type Decoration = (innerTextField: Content) => void;

/** The options that every `BasicTextField` takes. */
export interface TextFieldCommonOptions extends ModifierOptions, FocusableOptions {
  readOnly?: boolean;
  textStyle?: TextStyle;
  keyboardOptions?: KeyboardOptions;
  onTextLayout?: ((result: TextLayoutResult) => void) | null;
  /** A `SolidColor`, or a colour. The caret has the text's colour by default. */
  cursorBrush?: Color | { readonly value: Color };
}

/** The options of a `BasicTextField` that takes a value. */
export interface BasicTextFieldOptions extends TextFieldCommonOptions {
  keyboardActions?: KeyboardActions;
  singleLine?: boolean;
  minLines?: number;
  maxLines?: number;
  visualTransformation?: VisualTransformation;
  /** Lays out a label, icons and so on, and calls `innerTextField` once. Its first text names the field. */
  decorationBox?: Decoration;
}

/** The options of a `BasicTextField` that takes a `TextFieldState`. */
export interface StateTextFieldOptions extends TextFieldCommonOptions {
  inputTransformation?: InputTransformation | null;
  onKeyboardAction?: ((performDefaultAction: () => void) => void) | null;
  lineLimits?: TextFieldLineLimits;
  /** As `decorationBox`. */
  decorator?: Decoration | null;
}

type AllOptions = BasicTextFieldOptions & StateTextFieldOptions;

function undecorated(innerTextField: Content): void {
  innerTextField();
}

function emitField(
  value: TextFieldValue,
  controlsSelection: boolean,
  onValueChange: (value: TextFieldValue) => void,
  options: AllOptions,
): void {
  const {
    modifier = Modifier,
    enabled = true,
    keyboardOptions = KeyboardOptions.Default,
    visualTransformation = VisualTransformation.None,
    cursorBrush,
  } = options;
  const { singleLine = false, minLines = 1, maxLines = Infinity } = options.lineLimits ?? options;
  if (maxLines !== Infinity) checkInteger(CALL, "maxLines", maxLines, 1);
  checkInteger(CALL, "minLines", minLines, 1, maxLines);
  if (typeof visualTransformation.masksText !== "boolean") {
    badArgument(
      CALL,
      "visualTransformation",
      visualTransformation,
      "VisualTransformation.None or PasswordVisualTransformation(), and format the value itself",
    );
  }
  const focusManager = LocalFocusManager.current;
  const onImeAction = (action: ImeAction) => {
    const defaultKeyboardAction = () => {
      if (action === ImeAction.Next || action === ImeAction.Previous)
        focusManager.moveFocus(FocusDirection[action]);
    };
    const handler = options.keyboardActions?.[`on${action}` as keyof KeyboardActions];
    if (handler) handler({ defaultKeyboardAction });
    else if (options.onKeyboardAction) options.onKeyboardAction(defaultKeyboardAction);
    else defaultKeyboardAction();
  };
  const isPassword = visualTransformation.masksText;
  CoreTextField({
    value,
    controlsSelection,
    onValueChange,
    enabled,
    isPassword,
    keyboardOptions,
    minLines,
    maxLines,
    onImeAction,
    modifier: modifier.focusable({ enabled, interactionSource: options.interactionSource }),
    readOnly: options.readOnly ?? false,
    singleLine: singleLine || isPassword,
    textStyle: TextStyle.Default.merge(options.textStyle),
    cursorColor: cursorBrush && ("toCss" in cursorBrush ? cursorBrush : cursorBrush.value),
    onTextLayout: options.onTextLayout,
    decorationBox: options.decorationBox ?? options.decorator ?? undecorated,
  });
}

const ValueField = composable(
  { name: CALL },
  (value: string | TextFieldValue, onValueChange: (value: never) => void, options: AllOptions) => {
    if (typeof value !== "string") {
      emitField(value, true, onValueChange as (value: TextFieldValue) => void, options);
      return;
    }
    // Two edits may come before the next composition, and the second may undo the first.
    let reported = value;
    const onEdit = ({ text }: TextFieldValue) => {
      if (text === reported && text === value) return;
      reported = text;
      onValueChange(text as never);
    };
    emitField(TextFieldValue(value), false, onEdit, options);
  },
);

const StateField = composable({ name: CALL }, (state: TextFieldState, options: AllOptions) => {
  const current = () => TextFieldValue(state.text, { selection: state.selection });
  const onEdit = (edited: TextFieldValue) => {
    const proposal = new EditBuffer(current(), edited);
    if (edited.text !== state.text) options.inputTransformation?.transformInput(proposal);
    state.edit((buffer) => {
      buffer.replace(0, buffer.length, proposal.toString());
      buffer.selection = proposal.selection;
    });
  };
  emitField(current(), true, onEdit, options);
});

function readFieldOptions(args: unknown[]): AllOptions {
  const decorationBox = trailingLambda<Decoration>(args);
  return decorationBox
    ? { ...readOptions<AllOptions>(args), decorationBox }
    : readOptions<AllOptions>(args);
}

type FieldArgs<Options> = ModifierArgs<Options> | ContentArgs<Options, Decoration>;

/** Editable text on a real input, with no decoration. It shows the value, or the state, and nothing else. */
export function BasicTextField(
  value: string,
  onValueChange: (value: string) => void,
  ...args: FieldArgs<BasicTextFieldOptions>
): void;
export function BasicTextField(
  value: TextFieldValue,
  onValueChange: (value: TextFieldValue) => void,
  ...args: FieldArgs<BasicTextFieldOptions>
): void;
export function BasicTextField(
  state: TextFieldState,
  ...args: FieldArgs<StateTextFieldOptions>
): void;
export function BasicTextField(
  source: string | TextFieldValue | TextFieldState,
  ...args: unknown[]
): void {
  if (source instanceof TextFieldState) {
    StateField(source as TextFieldState, readFieldOptions(args));
    return;
  }
  if (typeof source !== "string" && typeof source?.text !== "string")
    badArgument(CALL, "value", source, "a string, a TextFieldValue or a TextFieldState");
  const onValueChange = checkFunction(
    CALL,
    "onValueChange",
    args.shift() as (value: never) => void,
  );
  ValueField(source as string | TextFieldValue, onValueChange, readFieldOptions(args));
}

/** A single-line `BasicTextField` that masks its text. */
export function BasicSecureTextField(
  state: TextFieldState,
  ...args: FieldArgs<Omit<StateTextFieldOptions, "lineLimits">>
): void {
  const keyboardOptions = { keyboardType: KeyboardType.Password, autoCorrectEnabled: false };
  StateField(state, {
    keyboardOptions,
    ...readFieldOptions(args),
    visualTransformation: PasswordVisualTransformation(),
  });
}
