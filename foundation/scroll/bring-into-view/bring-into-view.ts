import { Offset } from "../../../graphics/geometry/offset.js";
import { Rect } from "../../../graphics/geometry/rect.js";
import type { SuspendOptions } from "../../../runtime/coroutines/cancellation.js";
import { Task } from "../../../runtime/coroutines/task.js";
import type { Modifier } from "../../../ui/modifier/modifier.js";

/** A node that can scroll a rectangle, given in its own coordinates, into its view. */
export interface BringIntoViewParent extends Modifier.Node {
  /** How far its viewport would have to move over the content. */
  distanceToShow(rect: Rect): Offset;
  /** The bounds are asked for on every frame, and are null once the child has gone. */
  bringChildIntoView(bounds: () => Rect | null): Promise<void>;
}

function isParent(node: Modifier.Node): node is BringIntoViewParent {
  return "bringChildIntoView" in node;
}

/** Scrolls every scroller around the node, together, until the node or a rectangle of it is in view. */
export function bringIntoView(
  node: Modifier.Node,
  options: SuspendOptions & { rect?: Rect | null } = {},
): Promise<void> {
  return Task.forCall(options).run(async (task) => {
    // The request may come before the layout that it is about.
    await task.withFrameNanos();
    const requests: Promise<void>[] = [];
    let child = node;
    let inChild = (): Rect | null => options.rect ?? node.requireLayoutCoordinates().size.toRect();
    for (
      let found = node.isAttached ? node.findNearestAncestor(isParent) : null;
      found;
      found = found.findNearestAncestor(isParent)
    ) {
      const [parent, from, inFrom] = [found, child, inChild];
      const inParent = () => {
        const rect = node.isAttached && inFrom();
        if (!rect) return null;
        const toParent = (point: Offset) =>
          parent.requireLayoutCoordinates().localPositionOf(from.requireLayoutCoordinates(), point);
        const [start, end] = [toParent(rect.topLeft), toParent(Offset(rect.right, rect.bottom))];
        return Rect(start.x, start.y, end.x, end.y);
      };
      // A scroller is not around its own focus target, although it comes first in the chain.
      if (parent.delegates.includes(node)) continue;
      requests.push(parent.bringChildIntoView(inParent));
      child = parent;
      // Outer scrollers aim at where this one is going to put the child.
      inChild = () => {
        const rect = inParent();
        if (!rect) return null;
        const { x, y } = parent.distanceToShow(rect);
        return Rect(rect.left - x, rect.top - y, rect.right - x, rect.bottom - y);
      };
    }
    await Promise.all(requests);
  });
}
