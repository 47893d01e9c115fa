import type { Size } from "../geometry/rect.js";
import type { GraphicsLayer } from "../layer/graphics-layer.js";
import type { DisplayList, RenderNode } from "../render/render-node.js";
import type { DrawOp } from "../render/renderer.js";
import { type LayoutDirection, UNIT_DENSITY } from "../unit/density.js";
import { canvasOf, RecordingTransform, type TransformTarget } from "./draw-context.js";
import type { DrawCanvas, DrawContext, DrawTransform } from "./draw-scope.js";
import { ClipOp, type GroupOp } from "./group-op.js";

interface SavedState {
  readonly open: DrawOp[];
  readonly isMoved: boolean;
  readonly size: Size;
}

/** A display list as it is being recorded, with the state that draw calls see. */
export class ListBuilder implements DisplayList, DrawContext, TransformTarget {
  readonly ops: DrawOp[] = [];
  readonly nodes: RenderNode[] = [];
  movesNodes = false;
  /** The ops of the innermost group. */
  #open = this.ops;
  #isMoved = false;
  #saved: SavedState[] | undefined;

  constructor(
    public size: Size,
    public layoutDirection: LayoutDirection,
    /** The node that will show the list. */
    readonly owner: RenderNode | null,
    readonly graphicsLayer: GraphicsLayer | null = null,
  ) {}

  get density() {
    return UNIT_DENSITY;
  }

  get transform(): DrawTransform {
    return new RecordingTransform(this);
  }

  get canvas(): DrawCanvas {
    return canvasOf(this, this.transform);
  }

  add(op: DrawOp): void {
    this.#open.push(op);
  }

  addNode(node: RenderNode): void {
    this.nodes.push(node);
    this.#open.push(node);
    if (this.#isMoved) this.movesNodes = true;
  }

  openGroup(group: GroupOp): void {
    this.#open.push(group);
    this.#open = group.ops;
    if (!(group instanceof ClipOp)) this.#isMoved = true;
  }

  save(): void {
    this.#saved ??= [];
    this.#saved.push({ open: this.#open, isMoved: this.#isMoved, size: this.size });
  }

  restore(): void {
    const state = this.#saved?.pop();
    if (!state) throw new Error("DrawCanvas.restore: nothing was saved. Call save() first.");
    this.#open = state.open;
    this.#isMoved = state.isMoved;
    this.size = state.size;
  }

  /** Runs the block, and then undoes its transforms and clips, even if it throws. */
  isolate(block: () => void): void {
    const outer = this.#saved;
    const open = this.#open;
    const isMoved = this.#isMoved;
    const { size } = this;
    this.#saved = undefined;
    try {
      block();
    } finally {
      this.#saved = outer;
      this.#open = open;
      this.#isMoved = isMoved;
      this.size = size;
    }
  }
}
