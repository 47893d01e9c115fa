import { Modifier, ModifierNodeElement, registerModifier } from "../modifier/modifier.js";
import type { SemanticsModifierNode } from "../modifier/node-kinds.js";
import type { SemanticsPropertyReceiver } from "./semantics-properties.js";

declare module "../modifier/modifier.js" {
  interface Modifier {
    /** Names the layout for tests. The DOM mirror gives it as `data-testid`. */
    testTag(tag: string): Modifier;
  }
}

class TestTagNode extends Modifier.Node implements SemanticsModifierNode {
  constructor(readonly tag: string) {
    super();
  }

  applySemantics(receiver: SemanticsPropertyReceiver): void {
    receiver.testTag = this.tag;
  }
}

registerModifier("testTag", ModifierNodeElement({ create: (tag: string) => new TestTagNode(tag) }));
