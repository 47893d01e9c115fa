import type { AnyNode } from "../modifier/node-kinds.js";
import type { LayoutNode } from "../node/layout-node.js";
import { FocusDirection } from "./focus-state.js";
import { FocusTargetNode } from "./focus-target.js";

/** How much more the distance along the direction counts than the distance across it. */
const MAJOR_AXIS_WEIGHT = 13;

/** The targets in and below a layout that can take focus. Before placement, every child counts. */
export function focusTargetsIn(layoutNode: LayoutNode, from = 0): FocusTargetNode[] {
  const { chain, children, placedChildren } = layoutNode;
  const own = chain.nodes
    .slice(from)
    .filter((node): node is FocusTargetNode => node instanceof FocusTargetNode && node.canFocus);
  const below = layoutNode.measureDirty ? children : placedChildren;
  return own.concat(below.flatMap((child) => (child.holdsSemantics ? focusTargetsIn(child) : [])));
}

/** The target that focus would move to. */
export function findFocusTarget(
  root: LayoutNode,
  current: AnyNode | null,
  direction: FocusDirection,
): FocusTargetNode | undefined {
  const targets = focusTargetsIn(root);
  if (!current) return targets.at(direction === FocusDirection.Previous ? -1 : 0);
  const index = targets.indexOf(current as FocusTargetNode);
  if (direction === FocusDirection.Next) return targets[index + 1];
  if (direction === FocusDirection.Previous) return targets[index - 1];

  const isHorizontal = direction === FocusDirection.Left || direction === FocusDirection.Right;
  const sign = direction === FocusDirection.Left || direction === FocusDirection.Up ? -1 : 1;
  const origin = current.requireLayoutCoordinates();
  let nearest: FocusTargetNode | undefined;
  let shortest = Infinity;
  for (const target of targets) {
    const bounds = origin.localBoundingBoxOf(target.requireLayoutCoordinates(), {
      clipBounds: false,
    });
    const { x, y } = bounds.center.minus(origin.size.center);
    const along = sign * (isHorizontal ? x : y);
    const reach = isHorizontal
      ? bounds.width + origin.size.width
      : bounds.height + origin.size.height;
    const gap = along - reach / 2;
    const distance = MAJOR_AXIS_WEIGHT * gap ** 2 + (isHorizontal ? y : x) ** 2;
    if (along > 0 && gap > -1 && distance < shortest) [nearest, shortest] = [target, distance];
  }
  return nearest;
}
