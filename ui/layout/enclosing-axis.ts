import { nodeOwnerOf, requireCursor } from "../../runtime/composition/composer.js";
import type { LayoutNode } from "../node/layout-node.js";
import type { Orientation } from "./orientation.js";

/** The axis of the Row or Column whose content is being composed; null in any other layout. */
export function enclosingMainAxis(): Orientation | null {
  const parent = nodeOwnerOf(requireCursor("enclosingMainAxis").group).node as Partial<LayoutNode>;
  return parent.policy?.mainAxis ?? null;
}
