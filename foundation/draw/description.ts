import { badArgument } from "../../runtime/support/checks.js";
import { Modifier, ModifierNodeElement } from "../../ui/modifier/modifier.js";
import type { SemanticsModifierNode } from "../../ui/modifier/node-kinds.js";
import { Role, type SemanticsPropertyReceiver } from "../../ui/semantics/semantics-properties.js";

class DescriptionNode extends Modifier.Node implements SemanticsModifierNode {
  constructor(public description: string) {
    super();
  }

  applySemantics(receiver: SemanticsPropertyReceiver): void {
    receiver.contentDescription = this.description;
    receiver.role = Role.Image;
  }
}

/** Presents a layout to assistive technology as an image with this description. */
export const describeImage = ModifierNodeElement({
  create: (description: string) => new DescriptionNode(description),
  update(node, description) {
    node.description = description;
  },
});

/** Refuses a description that is neither text nor null. */
export function checkDescription(call: string, description: unknown): void {
  if (description !== null && typeof description !== "string") {
    badArgument(call, "contentDescription", description, "text, or null for decoration");
  }
}
