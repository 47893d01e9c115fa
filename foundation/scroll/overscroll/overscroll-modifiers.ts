import { Modifier, ModifierNodeElement, registerModifier } from "../../../ui/modifier/modifier.js";
import type { OverscrollEffect } from "./overscroll-effect.js";

declare module "../../../ui/modifier/modifier.js" {
  interface Modifier {
    /** Draws the effect here. Give the same effect to `scrollable`, which feeds it. */
    overscroll(overscrollEffect: OverscrollEffect | null): Modifier;
  }
}

const overscroll = ModifierNodeElement({
  create(node: Modifier.Node) {
    const holder = new Modifier.Node();
    holder.delegate(node);
    return holder;
  },
});

registerModifier("overscroll", (effect) => (effect?.node ? overscroll(effect.node) : Modifier));
