import type { RoundRect } from "../geometry/round-rect.js";
import { Bounds, type Edges } from "./bounds.js";
import type { Projection } from "./projection.js";
import type { DrawOp, Renderer } from "./renderer.js";

/** What a graphics layer adds to a render node. Coordinates are relative to the node's position. */
export interface NodeEffects {
  readonly transform: Projection;
  readonly alpha: number;
  readonly readsBackdrop: boolean;
  /** Turns an area of the content into the area where it shows: clipped, blurred, transformed. */
  mapContent(area: Bounds): void;
  /** Turns the content's bounds into all that the node can touch, its shadow included. */
  mapBounds(bounds: Bounds): void;
  /** Turns an area of the content into what the clip leaves of it, transformed. */
  mapLayoutBounds(area: Bounds): void;
  /** The clip, if it is a rounded rectangle. */
  readonly roundedClip: RoundRect | undefined;
  /** Whether the clip lets a point of the content through. */
  shows(x: number, y: number): boolean;
  /** The content's pixels are no longer what they were. */
  contentChanged(): void;
  paint(renderer: Renderer): void;
}

/** Receives what changes under a root node. */
export interface DamageSink {
  readonly id: number;
  /** Something changed, so a frame is needed. */
  wake(): void;
  damage(area: Edges): void;
}

/** What one recording produced. */
export interface DisplayList {
  readonly ops: readonly DrawOp[];
  /** The render nodes that the ops draw, at any depth of grouping. */
  readonly nodes: readonly RenderNode[];
  /** Whether any of those is drawn under a transform or effect of the list's own. */
  readonly movesNodes: boolean;
}

const NONE: readonly never[] = [];
/** Long lists keep the bounds of each run of this many ops, so that culling can skip whole runs. */
const RUN_LENGTH = 64;
const scratch = /* @__PURE__ */ new Bounds();

/** The nodes that changed since `flushChanges` last ran. */
export const changedNodes: RenderNode[] = [];
/** Counts flushes, so that each node passes on only one wake-up between two of them. */
export const flushes = { count: 0 };

/**
 * A display list with a position, drawn by reference from its parents' lists.
 * Changing one never re-records another: it only damages the area that it covered and now covers.
 */
export class RenderNode implements DrawOp {
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  ops: readonly DrawOp[] = NONE;
  nodes: readonly RenderNode[] = NONE;
  movesNodes = false;
  effects: NodeEffects | null = null;
  sink: DamageSink | null = null;
  /** Nearly every node has one parent; a layer that is drawn in several places has more. */
  parent: RenderNode | null = null;
  otherParents: RenderNode[] | null = null;

  // All that the node can touch, in its parent's coordinates, as of the last flush.
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  // The union of its ops, in its own coordinates.
  contentLeft = 0;
  contentTop = 0;
  contentRight = 0;
  contentBottom = 0;

  /** Whether it is in `changedNodes`. */
  changed = false;
  boundsStale = false;
  contentStale = false;
  #runs: Bounds[] | null = null;
  #wokenAt = -1;

  get isProjectable(): boolean {
    return true;
  }

  get readsBackdrop(): boolean {
    return this.effects?.readsBackdrop ?? false;
  }

  /** Whether painting the other node paints this one, at any depth. */
  isInside(other: RenderNode): boolean {
    if (this === other || this.parent?.isInside(other)) return true;
    return this.otherParents?.some((parent) => parent.isInside(other)) ?? false;
  }

  setPosition(x: number, y: number): void {
    if (x === this.x && y === this.y) return;
    this.x = x;
    this.y = y;
    this.markChanged();
  }

  /** Makes the node draw nothing but these nodes, in order. The array is kept. */
  setChildren(nodes: readonly RenderNode[]): void {
    this.#setContent(nodes, nodes, false);
  }

  setDisplayList(list: DisplayList): void {
    this.#setContent(list.ops, list.nodes, list.movesNodes);
  }

  /** Damages the node's old and new bounds at the next flush. */
  markChanged(): void {
    this.boundsStale = true;
    if (this.changed) return;
    this.changed = true;
    changedNodes.push(this);
    this.#wake();
  }

  refreshBounds(): void {
    if (!this.boundsStale) return;
    this.boundsStale = false;
    if (this.contentStale) this.#refreshContent();
    scratch.set(this.contentLeft, this.contentTop, this.contentRight, this.contentBottom);
    this.effects?.mapBounds(scratch);
    scratch.translate(this.x, this.y).roundOut();
    const { left, top, right, bottom } = scratch;
    if (left === this.left && top === this.top && right === this.right && bottom === this.bottom)
      return;
    this.left = left | 0;
    this.top = top | 0;
    this.right = right | 0;
    this.bottom = bottom | 0;
    if (this.parent) childBoundsChanged(this.parent);
    this.otherParents?.forEach(childBoundsChanged);
  }

  paint(renderer: Renderer): void {
    const isMoved = this.x !== 0 || this.y !== 0;
    if (!isMoved && !this.effects) {
      this.paintContent(renderer);
      return;
    }
    renderer.save();
    renderer.translate(this.x, this.y);
    if (this.effects) this.effects.paint(renderer);
    else this.paintContent(renderer);
    renderer.restore();
  }

  /** Paints the ops alone, without the position or the effects. */
  paintContent(renderer: Renderer): void {
    const { ops } = this;
    const runs = this.#runs;
    if (!runs) {
      renderer.paintOps(ops);
      return;
    }
    for (let run = 0; run < runs.length; run++) {
      if (!renderer.visible.overlaps(runs[run])) continue;
      const start = run * RUN_LENGTH;
      renderer.paintOps(ops, start, Math.min(start + RUN_LENGTH, ops.length));
    }
  }

  #setContent(ops: readonly DrawOp[], nodes: readonly RenderNode[], movesNodes: boolean): void {
    if (ops.length === 0 && this.ops.length === 0) return;
    for (const node of this.nodes) node.#removeParent(this);
    for (const node of nodes) node.#addParent(this);
    this.ops = ops;
    this.nodes = nodes;
    this.movesNodes = movesNodes;
    this.contentStale = true;
    this.effects?.contentChanged();
    this.markChanged();
  }

  #addParent(parent: RenderNode): void {
    if (!this.parent) this.parent = parent;
    else this.otherParents = [...(this.otherParents ?? NONE), parent];
  }

  #removeParent(parent: RenderNode): void {
    const others = this.otherParents;
    if (this.parent === parent) this.parent = others?.pop() ?? null;
    else others?.splice(others.indexOf(parent), 1);
  }

  #wake(): void {
    if (this.#wokenAt === flushes.count) return;
    this.#wokenAt = flushes.count;
    this.sink?.wake();
    if (this.parent) this.parent.#wake();
    for (const parent of this.otherParents ?? NONE) parent.#wake();
  }

  #refreshContent(): void {
    const { ops } = this;
    for (const op of ops) op.refreshBounds?.();
    this.contentStale = this.boundsStale = false;
    scratch.set(0, 0, 0, 0);
    if (ops.length <= RUN_LENGTH) {
      this.#runs = null;
      for (const op of ops) scratch.include(op);
    } else {
      const runs = this.#runs ?? [];
      runs.length = Math.ceil(ops.length / RUN_LENGTH);
      for (let run = 0; run < runs.length; run++) {
        runs[run] ??= new Bounds();
        const bounds = runs[run].set(0, 0, 0, 0);
        const end = Math.min((run + 1) * RUN_LENGTH, ops.length);
        for (let index = run * RUN_LENGTH; index < end; index++) bounds.include(ops[index]);
        scratch.include(bounds);
      }
      this.#runs = runs;
    }
    scratch.roundOut();
    this.contentLeft = scratch.left | 0;
    this.contentTop = scratch.top | 0;
    this.contentRight = scratch.right | 0;
    this.contentBottom = scratch.bottom | 0;
  }
}

/** The nodes whose bounds must be worked out again because a child's have changed. */
export const staleParents: RenderNode[] = [];

function childBoundsChanged(parent: RenderNode): void {
  if (parent.contentStale) return;
  parent.contentStale = parent.boundsStale = true;
  staleParents.push(parent);
  // Where a child shows inside such a list is not known, so all of the list counts as changed.
  if (parent.movesNodes) parent.markChanged();
}
