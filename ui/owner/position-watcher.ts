import type { Rect } from "../../graphics/geometry/rect.js";
import type { AnyNode } from "../modifier/node-kinds.js";
import type { Coordinator } from "../node/coordinator.js";

/** Whether the box and everything around it are placed, so that it can be on screen. */
export function isShown(box: Coordinator | null): boolean {
  for (let outer = box; outer; outer = outer.parent) {
    if (!outer.isPlaced) return false;
  }
  return box !== null;
}

/** Calls `onGloballyPositioned` on the nodes that have it, when their bounds in the host change. */
export class PositionWatcher {
  /** Whether anything has moved since the last dispatch. */
  dirty = false;
  readonly #lastBounds = new Map<AnyNode, Rect | null>();

  /** Watches the node, and calls it at the next dispatch even if it has not moved. */
  watch(node: AnyNode): void {
    this.#lastBounds.set(node, null);
    this.dirty = true;
  }

  unwatch(node: AnyNode): void {
    this.#lastBounds.delete(node);
  }

  dispatch(): void {
    if (!this.dirty) return;
    this.dirty = false;
    for (const [node, last] of this.#lastBounds) {
      const box = node.coordinator as Coordinator;
      if (!isShown(box)) continue;
      const { coordinates } = box;
      const bounds = coordinates
        .findRootCoordinates()
        .localBoundingBoxOf(coordinates, { clipBounds: false });
      if (bounds.equals(last)) continue;
      this.#lastBounds.set(node, bounds);
      box.layoutNode.guard(() => node.onGloballyPositioned?.(coordinates));
    }
  }
}
