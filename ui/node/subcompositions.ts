import { untracked } from "@preact/signals-core";
import type { LayoutDirection } from "../../graphics/unit/density.js";
import type { Content } from "../../runtime/composition/composable.js";
import { Composition } from "../../runtime/composition/composition.js";
import type { ComposeNode, RememberObserver } from "../../runtime/composition/group.js";
import type { CompositionContext } from "../../runtime/composition/local-map.js";
import { optionsAt } from "../../runtime/support/arguments.js";
import { describe } from "../../runtime/support/checks.js";
import type { Constraints } from "../layout/constraints.js";
import type { Measurable, MeasurePolicy, MeasureResult, MeasureScope } from "../layout/measure.js";
import { readContent } from "../modifier/modifier.js";
import type { LayoutNode } from "./layout-node.js";

/** Bounds the pool when every item has a content type of its own. */
const MAX_POOLED_TYPES = 32;

interface Scope extends MeasureScope {
  subcompose(slotId: unknown, ...args: unknown[]): readonly Measurable[];
}

/** One subcomposition. It stands in for a node, and hands its children to the real one. */
class Slot implements ComposeNode {
  readonly depth: number;
  readonly composition: Composition;
  nodes: LayoutNode[] = [];
  contentType: unknown;
  canReuse: (() => boolean) | undefined;
  /** The measure pass that last asked for it. */
  usedInPass = -1;
  /** How many precompose handles keep it alive. */
  holds = 0;
  /** False while it waits for reuse; its nodes are detached then. */
  #isActive = true;
  #isComposing = false;
  /** Whether its nodes show the content that it is for, rather than nothing or an earlier one. */
  #hasContent = false;
  readonly #parent: LayoutNode;

  constructor(parent: LayoutNode, context: CompositionContext) {
    this.#parent = parent;
    this.depth = parent.depth;
    this.composition = new Composition(parent.name, this, context.composition.recomposer, context);
    this.composition.isDeferred = () => parent.awaitsMeasure;
  }

  setChildren(children: ComposeNode[]): void {
    const old = this.nodes;
    this.nodes = children as LayoutNode[];
    if (!this.#isActive) return;
    this.#parent.replaceChildren(old, this.nodes);
    if (!this.#isComposing) this.#parent.invalidateMeasure();
  }

  compose(content: Content): void {
    if (!this.#isActive) {
      this.#isActive = true;
      this.#parent.replaceChildren([], this.nodes);
    }
    this.#isComposing = true;
    try {
      if (this.#hasContent) this.composition.setContent(content);
      else this.composition.startContent(content);
      this.#hasContent = true;
    } finally {
      this.#isComposing = false;
    }
  }

  deactivate(): void {
    this.composition.deactivate();
    for (const node of this.nodes) node.reset();
    this.#parent.replaceChildren(this.nodes, []);
    this.#isActive = this.#hasContent = false;
  }

  dispose(): void {
    this.#isComposing = true;
    this.composition.dispose();
  }
}

/** The slots of one `SubcomposeLayout`: those in use, by id, and a pool kept for reuse. */
export class Subcompositions implements Scope, RememberObserver {
  readonly density = 1;
  readonly fontScale = 1;
  readonly #maxRetained: number;
  readonly #slots = new Map<unknown, Slot>();
  readonly #pool = new Map<unknown, Slot[]>();
  #node: LayoutNode | null = null;
  #context: CompositionContext | null = null;
  #pass = 0;

  constructor(maxRetained: number) {
    this.#maxRetained = maxRetained;
  }

  get layoutDirection(): LayoutDirection {
    return (this.#node as LayoutNode).layoutDirection;
  }

  bind(node: LayoutNode, context: CompositionContext): void {
    if (node === this.#node) return;
    this.onForgotten();
    this.#node = node;
    this.#context = context;
    node.invalidateMeasure();
  }

  policyFor(
    name: string,
    measure: (constraints: Constraints, scope: Scope) => MeasureResult,
  ): MeasurePolicy {
    const refuse = (): never => {
      throw new Error(
        `${name} was asked for an intrinsic size, but it composes its content only while ` +
          "measuring. Give it a fixed size on that axis, or do not use IntrinsicSize around it.",
      );
    };
    return {
      measure: (_, constraints) => {
        this.#pass++;
        const result = measure(constraints, this);
        if (!result?.placeChildren) return result;
        return {
          ...result,
          // Placement may subcompose too, so only after it is it known what is unused.
          placeChildren: (scope) => {
            result.placeChildren(scope);
            untracked(() => this.#releaseUnused());
          },
        };
      },
      minIntrinsicWidth: refuse,
      maxIntrinsicWidth: refuse,
      minIntrinsicHeight: refuse,
      maxIntrinsicHeight: refuse,
    };
  }

  subcompose(slotId: unknown, ...args: unknown[]): readonly Measurable[] {
    if (this.#slots.get(slotId)?.usedInPass === this.#pass && this.#node?.isMeasuring) {
      throw new Error(
        `${this.#node.name}: the key ${describe(slotId)} was used twice. ` +
          "Give each item or slot a key of its own.",
      );
    }
    const slot = this.#compose("subcompose", slotId, args);
    slot.usedInPass = this.#pass;
    return slot.nodes;
  }

  precompose(slotId: unknown, ...args: unknown[]) {
    if (!this.#node?.owner) return { premeasure() {}, dispose() {} };
    const existing = this.#slots.get(slotId);
    const slot =
      existing?.usedInPass === this.#pass ? existing : this.#compose("precompose", slotId, args);
    let isHeld = true;
    const isSpare = () => slot.usedInPass !== this.#pass && this.#slots.get(slotId) === slot;
    slot.holds++;
    return {
      premeasure(constraints: Constraints): void {
        if (!isHeld || !isSpare()) return;
        for (const node of slot.nodes) node.measureIfNeeded(constraints);
      },
      dispose: (): void => {
        if (!isHeld) return;
        isHeld = false;
        // While measuring, the slot may yet be asked for; placement releases it if it is not.
        if (--slot.holds === 0 && isSpare() && !this.#node?.isMeasuring)
          this.#release(slotId, slot);
      },
    };
  }

  forceRemeasure(): void {
    this.#node?.remeasureNow();
  }

  onForgotten(): void {
    for (const slot of [...this.#slots.values(), ...[...this.#pool.values()].flat()])
      slot.dispose();
    this.#slots.clear();
    this.#pool.clear();
    this.#node = this.#context = null;
  }

  #compose(call: string, slotId: unknown, args: unknown[]): Slot {
    const content = readContent<Content>(call, args);
    const { contentType, canReuse } = optionsAt<Pick<Slot, "contentType" | "canReuse">>(args);
    let slot = this.#slots.get(slotId);
    if (!slot) {
      slot =
        this.#pool.get(contentType)?.pop() ??
        new Slot(this.#node as LayoutNode, this.#context as CompositionContext);
      this.#slots.set(slotId, slot);
    }
    slot.contentType = contentType;
    slot.canReuse = canReuse;
    slot.compose(content);
    return slot;
  }

  #releaseUnused(): void {
    for (const [slotId, slot] of this.#slots) {
      if (slot.usedInPass !== this.#pass && slot.holds === 0) this.#release(slotId, slot);
    }
  }

  #release(slotId: unknown, slot: Slot): void {
    this.#slots.delete(slotId);
    const pool = this.#pool.get(slot.contentType) ?? [];
    const isFull =
      pool.length >= this.#maxRetained ||
      (!this.#pool.has(slot.contentType) && this.#pool.size >= MAX_POOLED_TYPES);
    if (isFull || slot.canReuse?.() === false) {
      slot.dispose();
      return;
    }
    slot.deactivate();
    pool.push(slot);
    this.#pool.set(slot.contentType, pool);
  }
}
