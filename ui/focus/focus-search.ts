import type { AnyNode } from "../modifier/node-kinds.js";
import type { LayoutNode } from "../node/layout-node.js";
import { FocusDirection } from "./focus-state.js";
import { FocusTargetNode } from "./focus-target.js";

/** How much more the distance along the direction counts than the distance across it. */
const MAJOR_AXIS_WEIGHT = 13;
const HORIZONTAL = ["width", "height"] as const;
const VERTICAL = ["height", "width"] as const;

/** A target that lies in the direction of a move. */
interface Candidate {
  readonly target: FocusTargetNode;
  /** From the focused target's edge to this one's near and far edges. */
  readonly gap: number;
  readonly farGap: number;
  /** Whether the focused target would touch it if it slid that way. */
  readonly isInLine: boolean;
  readonly distance: number;
}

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
  let best: Candidate | undefined;
  for (const target of targets) {
    const bounds = origin.localBoundingBoxOf(target.requireLayoutCoordinates(), {
      clipBounds: false,
    });
    const { x, y } = bounds.center.minus(origin.size.center);
    const [along, across] = isHorizontal ? [sign * x, y] : [sign * y, x];
    const [length, breadth] = isHorizontal ? HORIZONTAL : VERTICAL;
    const gap = along - (bounds[length] + origin.size[length]) / 2;
    if (along <= 0 || gap <= -1) continue;
    const candidate = {
      target,
      gap,
      farGap: gap + bounds[length],
      isInLine: Math.abs(across) < (bounds[breadth] + origin.size[breadth]) / 2,
      distance: MAJOR_AXIS_WEIGHT * gap ** 2 + across ** 2,
    };
    if (!best || isBetter(candidate, best, isHorizontal)) best = candidate;
  }
  return best?.target;
}

/** A target in line wins sideways always, and up or down unless the other ends before it begins. */
function isBetter(a: Candidate, b: Candidate, isHorizontal: boolean): boolean {
  if (a.isInLine !== b.isInLine) {
    const [inLine, other] = a.isInLine ? [a, b] : [b, a];
    if (isHorizontal || inLine.gap < other.farGap) return a.isInLine;
  }
  return a.distance < b.distance;
}
