import type { AnyNode } from "../../modifier/node-kinds.js";
import { mapIntoBox } from "../../node/coordinates.js";
import type { Coordinator } from "../../node/coordinator.js";

const point = { x: 0, y: 0 };

function sharesWithSiblings(node: AnyNode): boolean {
  return node.sharePointerInputWithSiblings?.() ?? false;
}

/**
 * Appends the pointer nodes under a point of the box's parent, outermost first. Among siblings the
 * topmost that has any wins. A child outside its parent can be hit unless a clip hides it.
 */
export function hitTest(box: Coordinator, parentX: number, parentY: number, hits: AnyNode[]): void {
  if (!box.isPlaced) return;
  const { render } = box;
  point.x = parentX;
  point.y = parentY;
  mapIntoBox(render, point);
  const { x, y } = point;
  if (!Number.isFinite(x + y) || render.effects?.shows(x, y) === false) return;
  if (x >= 0 && y >= 0 && x < render.width && y < render.height) {
    for (const node of box.nodes) {
      if (node.onPointerEvent) hits.push(node);
    }
  }
  if (box.inner) {
    hitTest(box.inner, x, y, hits);
    return;
  }
  const children = box.layoutNode.drawnChildren;
  for (let index = children.length - 1; index >= 0; index--) {
    const { chain } = children[index];
    const before = hits.length;
    hitTest(chain.outermost, x, y, hits);
    if (hits.length > before && !chain.nodes.some(sharesWithSiblings)) return;
  }
}
