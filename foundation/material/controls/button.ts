import { Color } from "../../../graphics/color/color.js";
import { CircleShape } from "../../../graphics/shape/corner-shape.js";
import type { Shape } from "../../../graphics/shape/shape.js";
import { type Content, composable } from "../../../runtime/composition/composable.js";
import { checkFunction } from "../../../runtime/support/checks.js";
import { Alignment } from "../../../ui/layout/alignment.js";
import {
  type ContentArgs,
  Modifier,
  readContent,
  readOptions,
} from "../../../ui/modifier/modifier.js";
import { Role } from "../../../ui/semantics/semantics-properties.js";
import { BorderStroke } from "../../draw/border.js";
import { Arrangement, PaddingValues, Row } from "../../layout/index.js";
import {
  animatedElevation,
  type ContainerColorRoles,
  type ContainerColors,
  type ContainerElevation,
  elevationOf,
  surfaceColors,
} from "../containers/container-colors.js";
import { emitSurface } from "../containers/surface.js";
import { type MaterialControlOptions, rememberSource } from "../interaction/control.js";
import { ProvideTextStyle } from "../text.js";
import { disabledColor, MaterialTheme } from "../theme/material-theme.js";
import { copyable } from "../theme/palette.js";

/** The options of `Button`, `OutlinedButton` and `TextButton`. */
export interface ButtonOptions extends MaterialControlOptions {
  shape?: Shape;
  colors?: ContainerColors;
  /** Null for no shadow. */
  elevation?: ContainerElevation | null;
  border?: BorderStroke | null;
  contentPadding?: PaddingValues;
}

function flatColors(call: string, colors?: Partial<ContainerColorRoles>): ContainerColors {
  const defaults = {
    containerColor: Color.Transparent,
    contentColor: MaterialTheme.colorScheme.primary,
    disabledContainerColor: Color.Transparent,
    disabledContentColor: disabledColor(),
  };
  return copyable(call, defaults, colors);
}

/** The default look of buttons. Its colours are read in composition, and any can be replaced. */
export const ButtonDefaults = {
  MinWidth: 58,
  MinHeight: 40,
  IconSize: 18,
  IconSpacing: 8,
  shape: CircleShape as Shape,
  ContentPadding: /* @__PURE__ */ PaddingValues({ horizontal: 24, vertical: 8 }),
  TextButtonContentPadding: /* @__PURE__ */ PaddingValues({ horizontal: 12, vertical: 8 }),
  buttonColors(colors?: Partial<ContainerColorRoles>): ContainerColors {
    const defaults = {
      containerColor: MaterialTheme.colorScheme.primary,
      contentColor: MaterialTheme.colorScheme.onPrimary,
      disabledContainerColor: disabledColor(0.12),
      disabledContentColor: disabledColor(),
    };
    return copyable("ButtonDefaults.buttonColors", defaults, colors);
  },
  outlinedButtonColors: (colors?: Partial<ContainerColorRoles>): ContainerColors =>
    flatColors("ButtonDefaults.outlinedButtonColors", colors),
  textButtonColors: (colors?: Partial<ContainerColorRoles>): ContainerColors =>
    flatColors("ButtonDefaults.textButtonColors", colors),
  buttonElevation: (heights?: Partial<ContainerElevation>): ContainerElevation =>
    elevationOf(heights),
};

type ButtonLook = Required<
  Pick<ButtonOptions, "colors" | "elevation" | "border" | "contentPadding">
>;
type ButtonComposable = (
  onClick: () => unknown,
  ...args: ContentArgs<ButtonOptions, Content>
) => void;

/* @__NO_SIDE_EFFECTS__ */
function defineButton(
  name: string,
  defaultLook: (enabled: boolean) => ButtonLook,
): ButtonComposable {
  const body = (onClick: () => unknown, options: ButtonOptions, content: Content) => {
    const { modifier, enabled = true, shape = ButtonDefaults.shape } = options;
    const look = defaultLook(enabled);
    const { colors = look.colors, elevation = look.elevation, border = look.border } = options;
    const interactionSource = rememberSource(options);
    const shadowElevation = elevation
      ? animatedElevation(elevation, enabled, interactionSource)
      : 0;
    const row = {
      modifier: Modifier.defaultMinSize({
        minWidth: ButtonDefaults.MinWidth,
        minHeight: ButtonDefaults.MinHeight,
      }).padding(options.contentPadding ?? look.contentPadding),
      horizontalArrangement: Arrangement.Center,
      verticalAlignment: Alignment.CenterVertically,
    };
    const control = { onClick, enabled, interactionSource, role: Role.Button };
    emitSurface(
      { modifier, shape, border, shadowElevation, ...control, ...surfaceColors(colors, enabled) },
      () => ProvideTextStyle(MaterialTheme.typography.labelLarge, () => Row(row, content)),
    );
  };
  const emit = composable({ name }, body);
  return (onClick, ...args) =>
    emit(checkFunction(name, "onClick", onClick), readOptions(args), readContent(name, args));
}

/** A filled button, for the main action. Its content is a row. */
export const Button = defineButton("Button", () => ({
  colors: ButtonDefaults.buttonColors(),
  elevation: ButtonDefaults.buttonElevation(),
  border: null,
  contentPadding: ButtonDefaults.ContentPadding,
}));

/** A button with an outline and no fill, for a second action. */
export const OutlinedButton = defineButton("OutlinedButton", (enabled) => ({
  colors: ButtonDefaults.outlinedButtonColors(),
  elevation: null,
  border: BorderStroke(1, enabled ? MaterialTheme.colorScheme.outline : disabledColor(0.12)),
  contentPadding: ButtonDefaults.ContentPadding,
}));

/** A button that is only its label, for the least important actions. */
export const TextButton = defineButton("TextButton", () => ({
  colors: ButtonDefaults.textButtonColors(),
  elevation: null,
  border: null,
  contentPadding: ButtonDefaults.TextButtonContentPadding,
}));
