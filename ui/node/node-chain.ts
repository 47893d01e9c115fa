import { badArgument } from "../../runtime/support/checks.js";
import { areArgumentsEqual } from "../../runtime/support/equality.js";
import { EMPTY_MODIFIER, type ModifierLink } from "../modifier/modifier.js";
import { ModifierNode } from "../modifier/modifier-node.js";
import type { AnyNode, LayoutModifierNode } from "../modifier/node-kinds.js";
import { Coordinator } from "./coordinator.js";
import type { LayoutNode } from "./layout-node.js";

const NONE: readonly never[] = [];

function flatten(nodes: readonly AnyNode[], into: AnyNode[]): AnyNode[] {
  for (const node of nodes) {
    into.push(node);
    flatten(node.delegates, into);
  }
  return into;
}

function create({ kind, args }: ModifierLink): AnyNode {
  const node = kind.create(...args);
  if (node instanceof ModifierNode) return node;
  return badArgument(
    "ModifierNodeElement",
    "the result of create",
    node,
    "back a new Modifier.Node",
  );
}

/** A layout node's modifier nodes and boxes, kept in step with its modifier. */
export class NodeChain {
  /** Every node, delegates included, outermost first. */
  nodes: readonly AnyNode[] = NONE;
  readonly innermost: Coordinator;
  outermost: Coordinator;
  readonly #layoutNode: LayoutNode;
  #modifier = EMPTY_MODIFIER;
  /** One node for each element of the modifier. */
  #elementNodes: readonly AnyNode[] = NONE;

  constructor(layoutNode: LayoutNode) {
    this.#layoutNode = layoutNode;
    this.innermost = this.outermost = new Coordinator(layoutNode, null);
  }

  /** Keeps the node of each element that is still there, in order, and updates it if need be. */
  setModifier(modifier: ModifierLink): void {
    if (modifier.equals(this.#modifier)) return;
    const oldLinks = this.#modifier.toArray();
    const oldNodes = this.#elementNodes;
    const links = modifier.toArray();

    // Matching the common tail first keeps the right nodes when one of a kind is added in front.
    let tail = 0;
    if (links.length !== oldLinks.length) {
      const shorter = Math.min(links.length, oldLinks.length);
      let head = 0;
      while (head < shorter && isSameElement(links[head], oldLinks[head])) head++;
      while (head + tail < shorter && links.at(-1 - tail)?.kind === oldLinks.at(-1 - tail)?.kind)
        tail++;
    }
    let searchFrom = 0;
    const nodes = links.map((link, index) => {
      const fromEnd = links.length - index;
      let match = fromEnd <= tail ? oldLinks.length - fromEnd : searchFrom;
      if (fromEnd > tail) {
        while (match < oldLinks.length - tail && oldLinks[match].kind !== link.kind) match++;
        if (match >= oldLinks.length - tail) return create(link);
        searchFrom = match + 1;
      }
      return this.#update(oldNodes[match], oldLinks[match], link);
    });

    this.#modifier = modifier;
    this.#elementNodes = nodes;
    if (nodes.length !== oldNodes.length || nodes.some((node, index) => node !== oldNodes[index]))
      this.rebuild();
  }

  /** Assigns nodes to boxes after the set of nodes has changed. */
  rebuild(): void {
    const layoutNode = this.#layoutNode;
    const old = this.nodes;
    const nodes = flatten(this.#elementNodes, []);
    const removed = old.length === 0 ? old : old.filter((node) => !nodes.includes(node));
    this.#detachNodes(removed);
    for (const node of removed) {
      this.#invalidateRoles(node);
      if (node.measure) retire(node.coordinator as Coordinator);
      node.coordinator = null;
    }
    this.nodes = nodes;

    const added = nodes.filter((node) => !node.coordinator);
    const oldOutermost = this.outermost;
    let box = this.innermost;
    let end = nodes.length;
    for (let index = nodes.length - 1; index >= 0; index--) {
      const node = nodes[index];
      if (node.measure) {
        assign(box, nodes.slice(index + 1, end));
        const outer =
          node.coordinator ?? new Coordinator(layoutNode, node as AnyNode & LayoutModifierNode);
        outer.inner = box;
        box.outer = outer;
        box = outer;
        end = index + 1;
      }
      node.coordinator = box;
    }
    assign(box, nodes.slice(0, end));
    box.outer = null;
    this.outermost = box;

    if (!layoutNode.owner) return;
    if (box !== oldOutermost) layoutNode.parent?.childBoxChanged();
    for (const node of added) this.#invalidateRoles(node);
    this.#attachNodes(added);
  }

  attach(): void {
    this.#attachNodes(this.nodes);
  }

  detach(): void {
    this.#detachNodes(this.nodes);
    for (let box: Coordinator | null = this.outermost; box; box = box.inner) box.stop();
  }

  /** What the parent-data modifiers make, from the innermost out to `first`. */
  parentDataFrom(first: AnyNode | undefined): unknown {
    let data: unknown = null;
    const start = first ? this.nodes.indexOf(first) : this.nodes.length;
    for (let index = this.nodes.length - 1; index >= start; index--) {
      const node = this.nodes[index];
      if (node.modifyParentData) data = node.modifyParentData(data);
    }
    return data;
  }

  #update(node: AnyNode, old: ModifierLink, link: ModifierLink): AnyNode {
    if (areArgumentsEqual(old.args, link.args)) return node;
    if (!link.kind.update) return create(link);
    link.kind.update(node, ...link.args);
    if (node.shouldAutoInvalidate) {
      for (const part of flatten([node], [])) this.#invalidateRoles(part);
    }
    return node;
  }

  #invalidateRoles(node: AnyNode): void {
    if (node.measure || node.onRemeasured || node.onPlaced) node.invalidateMeasurement();
    if (node.draw) node.invalidateDraw();
    if (node.modifyParentData) node.invalidateParentData();
    if (node.applySemantics) node.invalidateSemantics();
    if (node.onGloballyPositioned && node.isAttached) this.#layoutNode.owner?.positions.watch(node);
  }

  #attachNodes(nodes: readonly AnyNode[]): void {
    const layoutNode = this.#layoutNode;
    for (const node of nodes) node.setAttached(true);
    for (const node of nodes) {
      if (node.onGloballyPositioned) layoutNode.owner?.positions.watch(node);
      if (node.applySemantics) layoutNode.gainSemantics();
      if (node.isAttached) layoutNode.notify(node, "onAttach");
    }
  }

  #detachNodes(nodes: readonly AnyNode[]): void {
    const { owner } = this.#layoutNode;
    for (let index = nodes.length - 1; index >= 0; index--) {
      const node = nodes[index];
      if (!node.isAttached) continue;
      if (node.onPointerEvent) owner?.pointers.remove(node);
      if (node.onGloballyPositioned) owner?.positions.unwatch(node);
      this.#layoutNode.notify(node, "onDetach");
      node.setAttached(false);
    }
  }
}

function isSameElement(a: ModifierLink, b: ModifierLink): boolean {
  return a.kind === b.kind && areArgumentsEqual(a.args, b.args);
}

function assign(box: Coordinator, nodes: AnyNode[]): void {
  if (nodes.length !== box.nodes.length || nodes.some((node, index) => node !== box.nodes[index])) {
    box.setNodes(nodes);
  }
}

function retire(box: Coordinator): void {
  box.stop();
  box.outer = null;
  box.isPlaced = false;
  box.render.setChildren(NONE);
}
