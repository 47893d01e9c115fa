import { FocusTargetModifierNode } from "../../ui/focus/focus-target.js";
import { Modifier, ModifierNodeElement, registerModifier } from "../../ui/modifier/modifier.js";

/** The options of `Modifier.focusable`. */
export interface FocusableOptions {
  enabled?: boolean;
}

declare module "../../ui/modifier/modifier.js" {
  interface Modifier {
    /** Puts the layout in the Tab order. */
    focusable(options?: FocusableOptions): Modifier;
  }
}

/** The node of `Modifier.focusable`, for controls to `delegate` to. */
export class FocusableNode extends Modifier.Node {
  readonly target = this.delegate(FocusTargetModifierNode());
}

const focusable = ModifierNodeElement({ create: () => new FocusableNode() });

registerModifier("focusable", ({ enabled = true } = {}) => (enabled ? focusable() : Modifier));
