import { Color } from "../../../graphics/color/color.js";
import { CircleShape } from "../../../graphics/shape/corner-shape.js";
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
import { Box } from "../../layout/index.js";
import {
  type ContainerColorRoles,
  type ContainerColors,
  surfaceColors,
} from "../containers/container-colors.js";
import { emitSurface } from "../containers/surface.js";
import { currentContentColor } from "../icons/icon.js";
import type { MaterialControlOptions } from "../interaction/control.js";
import { copyable } from "../theme/palette.js";

const CALL = "IconButton";

/** The options of `IconButton`. */
export interface IconButtonOptions extends MaterialControlOptions {
  colors?: ContainerColors;
}

/** The default look of an `IconButton`. */
export const IconButtonDefaults = {
  /** No container and the present content colour, with any replaced. It is read in composition. */
  iconButtonColors(colors: Partial<ContainerColorRoles> = {}): ContainerColors {
    const contentColor = colors.contentColor ?? currentContentColor();
    const defaults = {
      containerColor: Color.Transparent,
      contentColor,
      disabledContainerColor: Color.Transparent,
      disabledContentColor: contentColor.copy({ alpha: 0.38 }),
    };
    return copyable("IconButtonDefaults.iconButtonColors", defaults, colors);
  },
};

const IconButtonScope = composable(
  { name: CALL },
  (onClick: () => unknown, options: IconButtonOptions, content: Content) => {
    const { modifier, interactionSource, enabled = true } = options;
    const colors = surfaceColors(options.colors ?? IconButtonDefaults.iconButtonColors(), enabled);
    const control = { onClick, enabled, interactionSource, role: Role.Button };
    emitSurface({ modifier, shape: CircleShape, ...control, ...colors }, () =>
      Box({ modifier: Modifier.size(40), contentAlignment: Alignment.Center }, content),
    );
  },
);

/** A round button around an `Icon`, whose description names it. */
export function IconButton(
  onClick: () => unknown,
  ...args: ContentArgs<IconButtonOptions, Content>
): void {
  IconButtonScope(
    checkFunction(CALL, "onClick", onClick),
    readOptions(args),
    readContent(CALL, args),
  );
}
