export { Card, CardDefaults, type CardOptions } from "./containers/card.js";
export type { ContainerColors, ContainerElevation } from "./containers/container-colors.js";
export { type DividerOptions, HorizontalDivider, VerticalDivider } from "./containers/divider.js";
export { Surface, type SurfaceOptions } from "./containers/surface.js";
export {
  Button,
  ButtonDefaults,
  type ButtonOptions,
  OutlinedButton,
  TextButton,
} from "./controls/button.js";
export { IconButton, IconButtonDefaults, type IconButtonOptions } from "./controls/icon-button.js";
export {
  CircularProgressIndicator,
  type ProgressIndicatorOptions,
} from "./controls/progress-indicator.js";
export { Slider, SliderDefaults, type SliderOptions } from "./controls/slider.js";
export { Switch, SwitchDefaults, type SwitchOptions } from "./controls/switch.js";
export { Tab, type TabOptions, TabRow, type TabRowOptions } from "./controls/tabs.js";
export { TextField, TextFieldDefaults, type TextFieldOptions } from "./controls/text-field.js";
export { Icon, type IconOptions } from "./icons/icon.js";
export { Icons } from "./icons/icons.js";
export { type RippleOptions, ripple } from "./interaction/ripple.js";
export {
  LocalContentColor,
  LocalTextStyle,
  ProvideTextStyle,
  Text,
  type TextOptions,
} from "./text.js";
export { type ColorScheme, darkColorScheme, lightColorScheme } from "./theme/color-scheme.js";
export { type Colors, darkColors, lightColors } from "./theme/colors.js";
export {
  contentColorFor,
  MaterialTheme,
  type MaterialThemeOptions,
} from "./theme/material-theme.js";
export { Shapes } from "./theme/shapes.js";
export { Typography } from "./theme/typography.js";
