import { animateFloatAsState } from "../../../animation/animatable/animate-as-state.js";
import { tween } from "../../../animation/specs/tween.js";
import type { Color } from "../../../graphics/color/color.js";
import { Offset } from "../../../graphics/geometry/offset.js";
import { Size } from "../../../graphics/geometry/rect.js";
import { ZeroCornerSize } from "../../../graphics/shape/corner-size.js";
import type { Shape } from "../../../graphics/shape/shape.js";
import { type Content, composable } from "../../../runtime/composition/composable.js";
import { CompositionLocalProvider } from "../../../runtime/composition/composition-local.js";
import { badArgument } from "../../../runtime/support/checks.js";
import { Alignment } from "../../../ui/layout/alignment.js";
import { Layout } from "../../../ui/layout/layout.js";
import { Modifier, type ModifierArgs, readOptions } from "../../../ui/modifier/modifier.js";
import type { TextFieldValue } from "../../../ui/text/input/text-field-value.js";
import type { TextStyle } from "../../../ui/text/style/text-style.js";
import "../../draw/index.js";
import { collectIsFocusedAsState, collectIsHoveredAsState } from "../../interaction/index.js";
import { Box, Spacer } from "../../layout/index.js";
import {
  BasicTextField,
  type BasicTextFieldOptions,
  type StateTextFieldOptions,
} from "../../text/basic-text-field.js";
import { TextFieldState } from "../../text/text-field-state.js";
import { type MaterialControlOptions, rememberSource } from "../interaction/control.js";
import { LocalContentColor, LocalTextStyle, ProvideTextStyle } from "../text.js";
import { disabledColor, MaterialTheme } from "../theme/material-theme.js";
import { type Copyable, copyable } from "../theme/palette.js";
import { textFieldPolicy } from "./text-field-layout.js";

const PARTS = [
  "TextColor",
  "ContainerColor",
  "IndicatorColor",
  "LabelColor",
  "PlaceholderColor",
  "LeadingIconColor",
  "TrailingIconColor",
  "SupportingTextColor",
] as const;
type Part = (typeof PARTS)[number];
type FieldState = "focused" | "unfocused" | "disabled" | "error";

/** The colour of each part of a text field in each state. */
export type TextFieldColorRoles = Record<
  `${FieldState}${Part}` | "cursorColor" | "errorCursorColor",
  Color
>;

/** What a `TextField` takes besides the options of `BasicTextField`. */
export interface TextFieldOptions extends MaterialControlOptions {
  /** Names the field. It lies inside an empty field, and above the text otherwise. */
  label?: Content | null;
  /** Shows while the field is empty and the label is out of the way. */
  placeholder?: Content | null;
  leadingIcon?: Content | null;
  trailingIcon?: Content | null;
  /** A hint or an error message under the field. */
  supportingText?: Content | null;
  isError?: boolean;
  shape?: Shape;
  colors?: Copyable<TextFieldColorRoles>;
}

/** The default look of a `TextField`. Its members are read in composition. */
export const TextFieldDefaults = {
  get shape(): Shape {
    return MaterialTheme.shapes.extraSmall.copy({
      bottomStart: ZeroCornerSize,
      bottomEnd: ZeroCornerSize,
    });
  },
  /** The theme's colours, with any replaced. */
  colors(colors?: Partial<TextFieldColorRoles>): Copyable<TextFieldColorRoles> {
    const { primary, error, onSurface, onSurfaceVariant, surfaceContainerHighest } =
      MaterialTheme.colorScheme;
    const defaults = { cursorColor: primary, errorCursorColor: error } as TextFieldColorRoles;
    for (const part of PARTS) {
      let plain = part === "TextColor" ? onSurface : onSurfaceVariant;
      if (part === "ContainerColor") plain = surfaceContainerHighest;
      const showsFocus = part === "IndicatorColor" || part === "LabelColor";
      const showsError =
        showsFocus || part === "TrailingIconColor" || part === "SupportingTextColor";
      defaults[`unfocused${part}`] = plain;
      defaults[`focused${part}`] = showsFocus ? primary : plain;
      defaults[`error${part}`] = showsError ? error : plain;
      defaults[`disabled${part}`] = disabledColor(part === "ContainerColor" ? 0.04 : 0.38);
    }
    return copyable("TextFieldDefaults.colors", defaults, colors);
  },
};

type ValueOptions = TextFieldOptions & Omit<BasicTextFieldOptions, "decorationBox" | "cursorBrush">;
type StateOptions = TextFieldOptions & Omit<StateTextFieldOptions, "decorator" | "cursorBrush">;
type Source = string | TextFieldValue | TextFieldState;

/** One part of the decoration. It is always one box, so that the layout knows it by its place. */
function Slot(
  content: Content | null | undefined,
  modifier: Modifier,
  color: Color,
  style: TextStyle,
) {
  Box({ modifier: content ? modifier : Modifier, contentAlignment: Alignment.Center }, () => {
    if (!content) return;
    if (typeof content !== "function") {
      badArgument("TextField", "a label, icon or other part", content, '() => Text("…")');
    }
    CompositionLocalProvider(LocalContentColor.provides(color), () =>
      ProvideTextStyle(style, content),
    );
  });
}

const FieldScope = composable(
  { name: "TextField" },
  (source: Source, onValueChange: unknown, options: ValueOptions & StateOptions) => {
    const { label, placeholder, leadingIcon, trailingIcon, supportingText, isError, ...rest } =
      options;
    const { shape = TextFieldDefaults.shape, colors = TextFieldDefaults.colors(), ...basic } = rest;
    const { bodyLarge, bodySmall } = MaterialTheme.typography;
    const interactionSource = rememberSource(options);
    const isFocused = collectIsFocusedAsState(interactionSource).value;
    const isHovered = collectIsHoveredAsState(interactionSource);
    const isEnabled = options.enabled ?? true;
    const isEmpty = (typeof source === "string" ? source : source?.text) === "";
    const raised = animateFloatAsState(isFocused || !isEmpty ? 1 : 0, tween(150));

    let state: FieldState = isFocused ? "focused" : "unfocused";
    if (isError) state = "error";
    if (!isEnabled) state = "disabled";
    const colorOf = (part: Part) => colors[`${state}${part}`];
    const container = Modifier.clip(shape).drawBehind((d) => {
      const thickness = isFocused ? 2 : 1;
      d.drawRect(colorOf("ContainerColor"));
      if (isHovered.value && !isFocused) d.drawRect(colorOf("TextColor"), { alpha: 0.08 });
      d.drawRect(colorOf("IndicatorColor"), {
        topLeft: Offset(0, d.size.height - thickness),
        size: Size(d.size.width, thickness),
      });
    });
    const showsPlaceholder = isEmpty && (isFocused || !label);
    const icon = Modifier.defaultMinSize({ minWidth: 48, minHeight: 48 });
    const decoration = (innerTextField: Content) => {
      const parts = () => {
        Spacer(container);
        Slot(label, Modifier, colorOf("LabelColor"), bodyLarge);
        Slot(
          showsPlaceholder ? placeholder : null,
          Modifier,
          colorOf("PlaceholderColor"),
          bodyLarge,
        );
        Slot(leadingIcon, icon, colorOf("LeadingIconColor"), bodyLarge);
        Box({ propagateMinConstraints: true }, innerTextField);
        Slot(trailingIcon, icon, colorOf("TrailingIconColor"), bodyLarge);
        const below = Modifier.padding({ start: 16, end: 16, top: 4 });
        Slot(supportingText, below, colorOf("SupportingTextColor"), bodySmall);
      };
      Layout(parts, textFieldPolicy(raised));
    };

    const textStyle = options.textStyle ?? LocalTextStyle.current;
    const field = {
      ...basic,
      interactionSource,
      modifier: (options.modifier ?? Modifier)
        .hoverable(interactionSource, { enabled: isEnabled })
        .semantics((semantics) => isError && semantics.error("Invalid input"))
        .defaultMinSize({ minWidth: 280 }),
      textStyle: textStyle.merge({ color: textStyle.color.takeOrElse(() => colorOf("TextColor")) }),
      cursorBrush: isError ? colors.errorCursorColor : colors.cursorColor,
    };
    if (source instanceof TextFieldState)
      BasicTextField(source as TextFieldState, field, decoration);
    else
      BasicTextField(source as string, onValueChange as (text: string) => void, field, decoration);
  },
);

/** Material's filled text field: a `BasicTextField` with a label, icons and supporting text. */
export function TextField(
  value: string,
  onValueChange: (value: string) => void,
  ...args: ModifierArgs<ValueOptions>
): void;
export function TextField(
  value: TextFieldValue,
  onValueChange: (value: TextFieldValue) => void,
  ...args: ModifierArgs<ValueOptions>
): void;
export function TextField(state: TextFieldState, ...args: ModifierArgs<StateOptions>): void;
export function TextField(source: Source, ...args: unknown[]): void {
  const onValueChange = source instanceof TextFieldState ? null : args.shift();
  FieldScope(source, onValueChange, readOptions(args));
}
