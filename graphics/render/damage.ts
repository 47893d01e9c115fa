import { Bounds, type Edges } from "./bounds.js";
import { changedNodes, flushes, type RenderNode, staleParents } from "./render-node.js";

const area = /* @__PURE__ */ new Bounds();

/** Carries `area`, which is in the node's content coordinates, up to every root that shows it. */
function damageInside(node: RenderNode): void {
  node.effects?.contentChanged();
  // A changed node reports all of itself.
  if (node.changed) return;
  if (node.movesNodes) {
    area.copyFrom(node);
  } else {
    node.effects?.mapContent(area);
    area.translate(node.x, node.y);
  }
  damageAround(node);
}

/** The same for an `area` in the coordinates of the node's parents. */
function damageAround(node: RenderNode): void {
  if (area.isEmpty) return;
  node.sink?.damage(area);
  const { left, top, right, bottom } = area;
  if (node.parent) damageInside(node.parent);
  if (!node.otherParents) return;
  for (const parent of node.otherParents) {
    area.set(left, top, right, bottom);
    damageInside(parent);
  }
}

function damageBounds(node: RenderNode): void {
  area.copyFrom(node);
  damageAround(node);
}

/**
 * Brings all bounds up to date and reports what changed to the roots. The cost follows the number
 * of changed nodes and their depth. It must run before anything is painted.
 */
export function flushChanges(): void {
  // Refreshing can mark more nodes as changed, and their old bounds count too.
  let reported = 0;
  let refreshed = 0;
  let parents = 0;
  while (refreshed < changedNodes.length || parents < staleParents.length) {
    while (reported < changedNodes.length) damageBounds(changedNodes[reported++]);
    if (refreshed < reported) {
      while (refreshed < reported) changedNodes[refreshed++].refreshBounds();
    } else {
      staleParents[parents++].refreshBounds();
    }
  }
  for (const node of changedNodes) damageBounds(node);
  for (const node of changedNodes) node.changed = false;
  changedNodes.length = 0;
  staleParents.length = 0;
  flushes.count++;
}

/** Each rectangle costs a walk of the tree, so beyond this many they are merged. */
const MAX_RECTANGLES = 6;

function areaOf({ left, top, right, bottom }: Edges): number {
  return (right - left) * (bottom - top);
}

/** A few disjoint rectangles that cover everything added to them. */
export class DamageRegion {
  count = 0;
  readonly rectangles = Array.from({ length: MAX_RECTANGLES }, () => new Bounds());
  readonly #added = new Bounds();
  readonly #union = new Bounds();

  add(edges: Edges): void {
    const added = this.#added.copyFrom(edges);
    if (added.isEmpty) return;
    for (let index = this.#mergeCandidate(); index >= 0; index = this.#mergeCandidate()) {
      added.include(this.rectangles[index]);
      this.rectangles[index].copyFrom(this.rectangles[--this.count]);
    }
    this.rectangles[this.count++].copyFrom(added);
  }

  /** A rectangle that overlaps the added one or, if there is no room, the cheapest to merge. */
  #mergeCandidate(): number {
    const added = this.#added;
    for (let index = 0; index < this.count; index++) {
      if (added.overlaps(this.rectangles[index])) return index;
    }
    if (this.count < MAX_RECTANGLES) return -1;
    let cheapest = 0;
    let leastWaste = Infinity;
    for (let index = 0; index < this.count; index++) {
      const rectangle = this.rectangles[index];
      const waste = areaOf(this.#union.copyFrom(added).include(rectangle)) - areaOf(rectangle);
      if (waste < leastWaste) {
        leastWaste = waste;
        cheapest = index;
      }
    }
    return cheapest;
  }
}
