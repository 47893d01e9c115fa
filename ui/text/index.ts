export { BasicText, type BasicTextOptions } from "./basic-text.js";
export { CoreTextField, type CoreTextFieldOptions } from "./input/core-text-field.js";
export {
  ImeAction,
  KeyboardCapitalization,
  KeyboardOptions,
  KeyboardType,
} from "./input/keyboard-options.js";
export { TextFieldValue, type TextFieldValueOptions, TextRange } from "./input/text-field-value.js";
export type { TextLayoutResult } from "./layout/text-layout.js";
export type { DrawTextOptions } from "./layout/text-op.js";
export {
  AnnotatedString,
  type AnnotatedStringBuilder,
  type AnnotationRange,
  buildAnnotatedString,
} from "./rich/annotated-string.js";
export { LinkAnnotation, TextLinkStyles } from "./rich/links.js";
export {
  SpanStyle,
  type SpanStyleOptions,
  TextStyle,
  type TextStyleOptions,
} from "./style/text-style.js";
export {
  BaselineShift,
  em,
  FontFamily,
  FontStyle,
  FontWeight,
  Shadow,
  TextAlign,
  TextDecoration,
  TextDirection,
  TextOverflow,
  type TextUnit,
} from "./style/text-values.js";
export {
  type MeasureAndDrawOptions,
  type MeasureTextOptions,
  rememberTextMeasurer,
  TextMeasurer,
} from "./text-measurer.js";
