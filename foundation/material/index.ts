export {
  LocalContentColor,
  LocalTextStyle,
  ProvideTextStyle,
  Text,
  type TextOptions,
} from "./text.js";
