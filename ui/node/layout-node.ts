import { untracked } from "@preact/signals-core";
import type { LayoutDirection } from "../../graphics/unit/density.js";
import { explainOverflow } from "../../runtime/composition/composer.js";
import { localKey } from "../../runtime/composition/composition-local.js";
import type { ComposeNode } from "../../runtime/composition/group.js";
import type { LocalMap } from "../../runtime/composition/local-map.js";
import { ReadObserver } from "../../runtime/state/read-observer.js";
import { badArgument } from "../../runtime/support/checks.js";
import { areEqual, areListsEqual } from "../../runtime/support/equality.js";
import type { AlignmentLine } from "../layout/alignment-line.js";
import { Constraints } from "../layout/constraints.js";
import { LocalLayoutDirection } from "../layout/locals.js";
import type {
  LayerBlock,
  Measurable,
  MeasureFunction,
  MeasurePolicy,
  MeasureScope,
  Placeable,
} from "../layout/measure.js";
import { ModifierNode } from "../modifier/modifier-node.js";
import type { Owner } from "../owner/owner.js";
import type { IntrinsicQuery } from "./intrinsics.js";
import { NodeChain } from "./node-chain.js";
import { PlaceableBase, type PlacingParent } from "./placeable-base.js";

const NONE: readonly never[] = [];
/** Numbers every measure and placement pass of every node. */
let passes = 0;

function invalidateMeasure(node: LayoutNode): void {
  node.invalidateMeasure();
}

function measureChain(node: LayoutNode): void {
  node.chain.outermost.measure(node.constraints as Constraints);
}

function byZIndex(a: LayoutNode, b: LayoutNode): number {
  return a.zIndex - b.zIndex;
}

/** A node of the retained tree. To its parent it is the `Measurable`, and then the `Placeable`. */
export class LayoutNode
  extends PlaceableBase
  implements ComposeNode, Measurable, Placeable, MeasureScope
{
  parent: LayoutNode | null = null;
  /** Null while the node is not in a host's tree. */
  owner: Owner | null = null;
  children: readonly LayoutNode[] = NONE;
  /** The children that the last placement placed, in the order it placed them. */
  placedChildren: readonly LayoutNode[] = NONE;
  /** The same in drawing order. */
  drawnChildren: readonly LayoutNode[] = NONE;
  readonly chain: NodeChain = new NodeChain(this);
  policy!: MeasurePolicy;
  /** Those of the last measure; null before the first. */
  constraints: Constraints | null = null;
  measureDirty = true;
  /** Whether the owner's measure queue holds it. */
  measureQueued = false;
  measureFailed = false;
  isMeasuring = false;
  /** Whether an ancestor has used its intrinsic size or alignment lines, and so depends on them. */
  isQueried = false;
  /** Whether it or anything below it has ever had semantics. Other subtrees are never searched. */
  holdsSemantics = false;
  /** Whether a search for semantics has come here, so that its changes can matter to one. */
  isVisited = false;
  #givenPolicy: MeasurePolicy | MeasureFunction | null = null;
  #observer: ReadObserver<LayoutNode> | null = null;
  /** The current pass over the children, and the parent's passes that last reached this node. */
  #pass = 0;
  #measuredInPass = -1;
  #placedInPass = -1;
  /** The children placed so far; null outside this node's placement. */
  #placing: LayoutNode[] | null = null;
  #orderChanged = false;

  constructor(
    readonly name: string,
    readonly depth: number,
    readonly locals: LocalMap,
  ) {
    super();
  }

  get density(): number {
    return 1;
  }

  get fontScale(): number {
    return 1;
  }

  get layoutDirection(): LayoutDirection {
    return this.locals.read(localKey(LocalLayoutDirection));
  }

  get width(): number {
    return this.chain.outermost.width;
  }

  get height(): number {
    return this.chain.outermost.height;
  }

  get measuredWidth(): number {
    return this.chain.outermost.measuredWidth;
  }

  get measuredHeight(): number {
    return this.chain.outermost.measuredHeight;
  }

  get zIndex(): number {
    let sum = this.policy.passesZIndex ? (this.drawnChildren.at(-1)?.zIndex ?? 0) : 0;
    for (let box = this.chain.innermost; ; box = box.outer) {
      sum += box.zIndex;
      if (!box.outer) return sum;
    }
  }

  get parentData(): unknown {
    return this.chain.parentDataFrom(this.chain.nodes[0]);
  }

  get layoutId(): unknown {
    return (
      (this.chain.nodes.find((node) => "layoutId" in node) as { layoutId?: unknown })?.layoutId ??
      null
    );
  }

  get awaitsMeasure(): boolean {
    return this.measureDirty && this.measureQueued;
  }

  protected get placer(): PlacingParent | null {
    return this.parent?.chain.innermost ?? null;
  }

  requireOwner(): Owner {
    if (this.owner) return this.owner;
    throw new Error(
      `${this.name} is not in a host any more. Check isAttached before using its coordinates.`,
    );
  }

  setMeasurePolicy(policy: MeasurePolicy | MeasureFunction): void {
    if (areEqual(policy, this.#givenPolicy)) return;
    this.#givenPolicy = policy;
    this.policy = typeof policy === "function" ? { measure: policy } : policy;
    this.invalidateMeasure();
  }

  setChildren(children: ComposeNode[]): void {
    if (areListsEqual(children, this.children, Object.is)) return;
    const old = this.children;
    this.children = children as LayoutNode[];
    this.#exchange(old, this.children);
    this.invalidateMeasure();
  }

  /** Swaps some children for others without measuring again; for subcomposition. */
  replaceChildren(old: readonly LayoutNode[], next: readonly LayoutNode[]): void {
    const others =
      old.length === 0 ? this.children : this.children.filter((child) => !old.includes(child));
    this.children = others.concat(next);
    this.#exchange(old, next);
  }

  #exchange(old: readonly LayoutNode[], next: readonly LayoutNode[]): void {
    const kept = old.length === 0 ? null : new Set(next);
    for (const child of old) {
      if (kept?.has(child)) continue;
      child.detach();
      child.parent = null;
    }
    for (const child of next) {
      if (child.parent) continue;
      child.parent = this;
      if (this.owner) child.attach(this.owner);
    }
  }

  attach(owner: Owner): void {
    this.owner = owner;
    this.chain.attach();
    for (const child of this.children) child.attach(owner);
  }

  detach(): void {
    const { owner } = this;
    if (!owner) return;
    for (const child of this.children) child.detach();
    this.chain.detach();
    this.#observer?.dispose();
    this.measureDirty = true;
    this.constraints = null;
    this.chain.outermost.isPlaced = false;
    this.owner = null;
    owner.nodeDetached(this);
  }

  /** Tells the modifiers here and below that the nodes are about to show other content. */
  reset(): void {
    for (const node of this.chain.nodes) this.notify(node, "onReset");
    for (const child of this.children) child.reset();
  }

  measure(constraints: Constraints): Placeable {
    const { parent } = this;
    if (parent) {
      if (!(constraints instanceof Constraints))
        badArgument(`${parent.name}: measure`, "constraints", constraints, "Constraints({ … })");
      if (this.#measuredInPass === parent.#pass) {
        throw new Error(
          `${parent.name} measured ${this.name} twice in one pass. ` +
            "Keep the first Placeable, or ask for an intrinsic size before measuring.",
        );
      }
      this.#measuredInPass = parent.#pass;
    }
    this.measureIfNeeded(constraints);
    return this;
  }

  /** Measures unless the last result still holds. A failure is reported, and keeps the last size. */
  measureIfNeeded(constraints: Constraints): void {
    const { owner } = this;
    if (!owner || (!this.measureDirty && constraints.equals(this.constraints))) return;
    this.constraints = constraints;
    this.measureDirty = this.measureFailed = false;
    this.isMeasuring = true;
    this.#pass = ++passes;
    owner.counts.measured++;
    try {
      this.#observer ??= new ReadObserver<LayoutNode>(this, invalidateMeasure);
      this.#observer.observe(measureChain);
    } catch (error) {
      const box = this.chain.outermost;
      box.width = constraints.constrainWidth(box.width);
      box.height = constraints.constrainHeight(box.height);
      this.measureFailed = true;
      this.report(error);
    }
    this.isMeasuring = false;
  }

  /** Measures with the last constraints, apart from the parent. Says whether the size changed. */
  remeasure(): boolean {
    if (!this.constraints || !this.measureDirty) return false;
    const { width, height, measuredWidth, measuredHeight } = this;
    this.measureIfNeeded(this.constraints);
    this.owner?.requestPlacement(this.chain.outermost);
    const isSameSize = width === this.width && height === this.height;
    return (
      !isSameSize || measuredWidth !== this.measuredWidth || measuredHeight !== this.measuredHeight
    );
  }

  remeasureNow(): void {
    if (this.isMeasuring || this.#placing) {
      this.invalidateMeasure();
      return;
    }
    this.owner?.enter();
    this.measureDirty = true;
    this.invalidateQueries();
    if (this.remeasure()) this.parent?.invalidateMeasure();
    // Placing at once also frees the subcompositions that this measure stopped using.
    if (this.chain.outermost.isPlaced) this.chain.outermost.placeContent();
  }

  invalidateMeasure(): void {
    this.measureDirty = true;
    // A node that has never been measured is its parent's business.
    if (this.constraints) this.owner?.requestMeasure(this);
    this.invalidateQueries();
  }

  /** Measures the parent again if it relied on this node's intrinsic size or alignment lines. */
  invalidateQueries(): void {
    if (!this.isQueried) return;
    this.isQueried = false;
    this.parent?.invalidateMeasure();
  }

  invalidateParentData(): void {
    this.parent?.invalidateMeasure();
  }

  /** One of its modifier nodes that has semantics was attached. */
  gainSemantics(): void {
    let node: LayoutNode = this;
    for (; !node.holdsSemantics && node.parent; node = node.parent) node.holdsSemantics = true;
    if (node !== this && node.isVisited) this.owner?.structureChanged(node);
  }

  invalidateSemantics(): void {
    this.owner?.semanticsChanged(this);
  }

  placeAt(x: number, y: number, zIndex: number, layer: LayerBlock | null): void {
    const parent = this.parent as LayoutNode;
    if (this.#placedInPass !== parent.#pass) parent.#placing?.push(this);
    this.#placedInPass = parent.#pass;
    this.chain.outermost.placeAt(x, y, zIndex, layer);
  }

  beginPlacingChildren(): void {
    this.#pass = ++passes;
    this.#placing = this.children.length === 0 ? (NONE as never[]) : [];
  }

  endPlacingChildren(failed: boolean): void {
    const placed = this.#placing as LayoutNode[];
    this.#placing = null;
    if (failed) return;
    if (!areListsEqual(placed, this.placedChildren, Object.is)) {
      for (const child of this.placedChildren) {
        if (child.#placedInPass !== this.#pass) child.chain.outermost.isPlaced = false;
      }
      this.placedChildren = placed;
      this.#orderChanged = true;
      this.owner?.structureChanged(this);
    }
    if (!this.#orderChanged) return;
    this.#orderChanged = false;
    if (this.policy.passesZIndex) this.parent?.childOrderChanged();
    const shown = this.placedChildren;
    this.drawnChildren = shown.some((child) => child.zIndex !== 0)
      ? [...shown].sort(byZIndex)
      : shown;
    this.chain.innermost.setContent(
      this.drawnChildren.map((child) => child.chain.outermost.render),
    );
  }

  /** A child's z-index changed. */
  childOrderChanged(): void {
    this.#orderChanged = true;
    if (!this.#placing) this.chain.innermost.invalidatePlacement();
  }

  /** A child has a different outermost box. */
  childBoxChanged(): void {
    this.#orderChanged = true;
    this.invalidateMeasure();
  }

  get(line: AlignmentLine): number {
    return this.chain.outermost.get(line);
  }

  intrinsic(query: IntrinsicQuery, crossSize: number): number {
    this.isQueried = true;
    return this.chain.outermost.intrinsic(query, crossSize);
  }

  /** Calls a modifier node's life-cycle hook, if it has one of its own. */
  notify(node: ModifierNode, hook: "onAttach" | "onDetach" | "onReset"): void {
    if (node[hook] !== ModifierNode.prototype[hook]) this.guard(() => node[hook]());
  }

  /** Runs a user's callback: its reads subscribe nothing, and its failure is reported. */
  guard<Result>(callback: () => Result): Result | undefined {
    try {
      return untracked(callback);
    } catch (error) {
      this.report(error);
      return undefined;
    }
  }

  report(error: unknown): void {
    this.owner?.environment.reportError(explainOverflow(error, this.name), this.name);
  }
}
