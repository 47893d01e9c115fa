import { badArgument } from "../../../runtime/support/checks.js";
import { Modifier, ModifierNodeElement, registerModifier } from "../../modifier/modifier.js";
import type { PointerInputModifierNode } from "../../modifier/node-kinds.js";

/** The look of the mouse pointer. */
export interface PointerIcon {
  /** A keyword of CSS's `cursor`. */
  readonly cursor: string;
}

/** The icon for a keyword of CSS's `cursor`, such as "grab". */
export function PointerIcon(cursor: string): PointerIcon {
  if (!/^[a-z-]+$/.test(cursor ?? ""))
    badArgument("PointerIcon", "cursor", cursor, 'a cursor keyword, such as "grab"');
  return { cursor };
}
PointerIcon.Default = PointerIcon("default");
PointerIcon.Crosshair = PointerIcon("crosshair");
PointerIcon.Text = PointerIcon("text");
PointerIcon.Hand = PointerIcon("pointer");

declare module "../../modifier/modifier.js" {
  interface Modifier {
    /** Shows this icon while a mouse is over the layout. Icons further in win, unless this overrides them. */
    pointerHoverIcon(icon: PointerIcon, options?: { overrideDescendants?: boolean }): Modifier;
  }
}

/** The dispatcher reads the icon from the nodes that a pointer hits, so this one only has to be hit. */
class IconNode extends Modifier.Node implements PointerInputModifierNode {
  constructor(
    public pointerIcon: PointerIcon,
    public overridesPointerIcons: boolean,
  ) {
    super();
  }

  onPointerEvent(): void {}

  onCancelPointerInput(): void {}
}

const hoverIcon = ModifierNodeElement({
  create: (icon: PointerIcon, overrides: boolean) => new IconNode(icon, overrides),
  update(node, icon, overrides) {
    node.pointerIcon = icon;
    node.overridesPointerIcons = overrides;
  },
});

registerModifier("pointerHoverIcon", (icon, options) =>
  hoverIcon(PointerIcon(icon?.cursor), options?.overrideDescendants ?? false),
);
