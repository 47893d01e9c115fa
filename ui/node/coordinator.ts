import { Size } from "../../graphics/geometry/rect.js";
import { RenderNode } from "../../graphics/render/render-node.js";
import type { LayoutDirection } from "../../graphics/unit/density.js";
import { roundToPx, truncateToPx } from "../../graphics/unit/pixel-grid.js";
import { ReadObserver } from "../../runtime/state/read-observer.js";
import { badArgument } from "../../runtime/support/checks.js";
import { AlignmentLine } from "../layout/alignment-line.js";
import type { Constraints } from "../layout/constraints.js";
import type { LayerBlock, Measurable, MeasureResult, Placeable } from "../layout/measure.js";
import type { AnyNode, LayoutModifierNode } from "../modifier/node-kinds.js";
import { Coordinates } from "./coordinates.js";
import { Drawing } from "./drawing.js";
import {
  asksForWidth,
  type IntrinsicQuery,
  trialConstraints,
  trialMeasurable,
} from "./intrinsics.js";
import type { LayoutNode } from "./layout-node.js";
import { OwnedLayer } from "./owned-layer.js";
import { PlaceableBase, type PlacingParent, placement } from "./placeable-base.js";

const NONE: readonly never[] = [];

function invalidatePlacement(coordinator: Coordinator): void {
  coordinator.invalidatePlacement();
}

function runPlacementBlock(coordinator: Coordinator): void {
  coordinator.result?.placeChildren(coordinator);
}

/**
 * One box of a layout node. Each layout modifier has one, wrapped around the next, and the
 * innermost runs the node's own measure policy. Other modifiers use the box that follows them.
 */
export class Coordinator extends PlaceableBase implements Measurable, Placeable {
  outer: Coordinator | null = null;
  inner: Coordinator | null = null;
  /** Holds the box's position and measured size, and shows its drawing. */
  readonly render = new RenderNode();
  /** The modifier nodes that use this box, outermost first. */
  nodes: readonly AnyNode[] = NONE;
  result: MeasureResult | null = null;
  width = 0;
  height = 0;
  zIndex = 0;
  /** Whether the box around it placed it in its last placement. */
  isPlaced = false;
  placementDirty = true;
  layer: OwnedLayer | null = null;
  #drawing: Drawing | null = null;
  #content: readonly RenderNode[] = NONE;
  #isLayoutAware = false;
  #observer: ReadObserver<Coordinator> | null = null;
  #coordinates: Coordinates | null = null;

  constructor(
    readonly layoutNode: LayoutNode,
    /** Null for the innermost box. */
    readonly modifier: (AnyNode & LayoutModifierNode) | null,
  ) {
    super();
  }

  get depth(): number {
    return this.layoutNode.depth;
  }

  get name(): string {
    return this.layoutNode.name;
  }

  /** The next box outwards, in this layout node or its parent. */
  get parent(): Coordinator | null {
    return this.outer ?? this.layoutNode.parent?.chain.innermost ?? null;
  }

  get measuredWidth(): number {
    return this.render.width;
  }

  get measuredHeight(): number {
    return this.render.height;
  }

  get size(): Size {
    return Size(this.render.width, this.render.height);
  }

  get layoutDirection(): LayoutDirection {
    return this.layoutNode.layoutDirection;
  }

  get parentData(): unknown {
    return this.layoutNode.chain.parentDataFrom(this.nodes[0]);
  }

  get layoutId(): unknown {
    return this.layoutNode.layoutId;
  }

  get coordinates(): Coordinates {
    this.#coordinates ??= new Coordinates(this);
    return this.#coordinates;
  }

  protected get placer(): PlacingParent | null {
    return this.outer;
  }

  setNodes(nodes: readonly AnyNode[]): void {
    this.nodes = nodes;
    this.#isLayoutAware = nodes.some((node) => node.onRemeasured || node.onPlaced);
    if (nodes.some((node) => node.draw)) {
      this.#drawing ??= new Drawing(this);
      this.#drawing.setContent(this.#content);
      this.#drawing.invalidate();
    } else if (this.#drawing) {
      this.#drawing.stop();
      this.#drawing = null;
      this.render.setChildren(this.#content);
    }
  }

  measure(constraints: Constraints): Placeable {
    const { layoutNode, modifier, render } = this;
    const result = modifier
      ? modifier.measure(this.inner as Coordinator, constraints, layoutNode)
      : layoutNode.policy.measure(layoutNode.children, constraints, layoutNode);
    if (typeof result?.placeChildren !== "function") {
      badArgument(
        layoutNode.name,
        "the result of measuring",
        result,
        "back layout(width, height, () => …)",
      );
    }
    this.result = result;
    this.placementDirty = true;
    this.width = constraints.constrainWidth(result.width);
    this.height = constraints.constrainHeight(result.height);
    if (result.width !== render.width || result.height !== render.height) {
      render.width = result.width;
      render.height = result.height;
      this.#drawing?.invalidate();
      this.layer?.invalidate();
      layoutNode.owner?.geometryChanged(layoutNode);
    }
    if (this.#isLayoutAware) {
      for (const node of this.nodes) layoutNode.guard(() => node.onRemeasured?.(this.size));
    }
    return this;
  }

  placeAt(x: number, y: number, zIndex: number, layerBlock: LayerBlock | null): void {
    const { render, layoutNode } = this;
    // Content that broke its constraints is centred on the size that the parent sees.
    const left = roundToPx(x) + truncateToPx((this.width - render.width) / 2);
    const top = roundToPx(y) + truncateToPx((this.height - render.height) / 2);
    if (left !== render.x || top !== render.y) {
      render.setPosition(left, top);
      layoutNode.owner?.geometryChanged(layoutNode);
    }
    this.isPlaced = true;
    if (zIndex !== this.zIndex) {
      this.zIndex = zIndex;
      layoutNode.parent?.childOrderChanged();
    }
    if (layerBlock) {
      this.layer ??= new OwnedLayer(this);
      this.layer.setBlock(layerBlock);
    } else if (this.layer) {
      this.layer.remove();
      this.layer = null;
    }
    if (this.#isLayoutAware) {
      for (const node of this.nodes) layoutNode.guard(() => node.onPlaced?.(this.coordinates));
    }
    this.#drawing?.schedule();
    this.placeContent();
  }

  /** Runs the placement block, if it is out of date. Moving a box does not make it so. */
  placeContent(): void {
    const { layoutNode, inner } = this;
    const { owner } = layoutNode;
    if (!this.placementDirty || !owner) return;
    this.placementDirty = false;
    // Placing by a result that the failed measure has half replaced would spoil the picture.
    if (layoutNode.measureFailed) return;
    const outerPlacer = placement.parent;
    const wasInnerPlaced = inner?.isPlaced ?? false;
    placement.parent = this;
    if (inner) inner.isPlaced = false;
    else layoutNode.beginPlacingChildren();
    let failed = false;
    try {
      owner.counts.placed++;
      this.#observer ??= new ReadObserver<Coordinator>(this, invalidatePlacement);
      this.#observer.observe(runPlacementBlock);
    } catch (error) {
      failed = true;
      layoutNode.report(error);
    }
    placement.parent = outerPlacer;
    if (!inner) {
      layoutNode.endPlacingChildren(failed);
      return;
    }
    if (failed) inner.isPlaced = wasInnerPlaced;
    if (inner.isPlaced !== wasInnerPlaced) owner.structureChanged(layoutNode);
    const shown = inner.isPlaced ? inner.render : undefined;
    if (this.#content[0] !== shown) this.setContent(shown ? [shown] : NONE);
  }

  /** Sets what `drawContent` shows: the next box inwards, or the placed children. */
  setContent(content: readonly RenderNode[]): void {
    this.#content = content;
    if (this.#drawing) this.#drawing.setContent(content);
    else this.render.setChildren(content);
  }

  invalidatePlacement(): void {
    if (this.placementDirty) return;
    this.placementDirty = true;
    this.layoutNode.owner?.requestPlacement(this);
    this.layoutNode.invalidateQueries();
  }

  invalidateDraw(): void {
    this.#drawing?.invalidate();
  }

  /** Stops observing state. Everything runs again if the box is used again. */
  stop(): void {
    this.#observer?.dispose();
    this.placementDirty = true;
    this.#drawing?.stop();
    this.layer?.stop();
  }

  get(line: AlignmentLine): number {
    const position = this.lineAt(line);
    if (position === AlignmentLine.Unspecified) return position;
    const spare = line.isHorizontal
      ? this.height - this.measuredHeight
      : this.width - this.measuredWidth;
    return position + truncateToPx(spare / 2);
  }

  /** The line's position in this box: its own, or else its placed content's. */
  lineAt(line: AlignmentLine): number {
    this.layoutNode.isQueried = true;
    const own = this.result?.alignmentLines?.get(line);
    if (own !== undefined) return own;
    this.placeContent();
    const placed = this.inner
      ? [this.inner]
      : this.layoutNode.placedChildren.map((child) => child.chain.outermost);
    let merged: number = AlignmentLine.Unspecified;
    for (const box of placed) {
      const inside = box.isPlaced ? box.lineAt(line) : AlignmentLine.Unspecified;
      if (inside === AlignmentLine.Unspecified) continue;
      const position = inside + (line.isHorizontal ? box.render.y : box.render.x);
      merged = merged === AlignmentLine.Unspecified ? position : line.merger(merged, position);
    }
    return merged;
  }

  intrinsic(query: IntrinsicQuery, crossSize: number): number {
    const { layoutNode, modifier, inner } = this;
    const { policy, children } = layoutNode;
    const given = modifier
      ? modifier[query]?.(inner as Coordinator, crossSize, layoutNode)
      : policy[query]?.(children, crossSize, layoutNode);
    if (given !== undefined) return given;
    const constraints = trialConstraints(query, crossSize);
    const trial = modifier
      ? modifier.measure(trialMeasurable(inner as Coordinator, query), constraints, layoutNode)
      : policy.measure(
          children.map((child) => trialMeasurable(child, query)),
          constraints,
          layoutNode,
        );
    return asksForWidth(query) ? trial.width : trial.height;
  }
}
