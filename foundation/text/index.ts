export { BasicText, type BasicTextOptions } from "../../ui/text/basic-text.js";
export { KeyboardOptions } from "../../ui/text/input/keyboard-options.js";
export {
  BasicSecureTextField,
  BasicTextField,
  type BasicTextFieldOptions,
  type StateTextFieldOptions,
  type TextFieldCommonOptions,
} from "./basic-text-field.js";
export {
  InputTransformation,
  type KeyboardActionScope,
  KeyboardActions,
  PasswordVisualTransformation,
  TextFieldLineLimits,
  VisualTransformation,
} from "./field-options.js";
export {
  rememberTextFieldState,
  type TextFieldBuffer,
  TextFieldState,
  type TextFieldStateOptions,
} from "./text-field-state.js";
