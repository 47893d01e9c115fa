import type { LayoutNode } from "../../node/layout-node.js";
import type { TreeListener } from "../../owner/owner.js";
import { forEachSemanticsChild, hasSemantics, isFullyPlaced } from "../semantics-configuration.js";
import { hasBareText, MirrorEntry } from "./mirror-entry.js";
import { MAX_OFFSET } from "./scroll-port.js";

/** The mirror's elements. It collects changes during frames, and applies only those in `sync`. */
export class MirrorTree implements TreeListener {
  readonly root: MirrorEntry;
  /** Whether an input or HTML that is still in the DOM has left the layout. */
  hasLostLiveContent = false;
  readonly #entries = new Map<LayoutNode, MirrorEntry>();
  readonly #byElement = new WeakMap<EventTarget, MirrorEntry>();
  readonly #scrollers = new Set<MirrorEntry>();
  /** The scrollers whose room may be out of date. */
  readonly #unsettled = new Set<MirrorEntry>();
  readonly #changed = new Set<LayoutNode>();
  readonly #restructured = new Set<LayoutNode>();
  readonly #moved = new Set<LayoutNode>();
  readonly #inserted = new Set<Element>();
  readonly #toPlace = new Set<MirrorEntry>();
  readonly #toDescribe = new Set<MirrorEntry>();

  constructor(root: LayoutNode) {
    this.root = this.#create(root);
    root.isVisited = true;
  }

  get isDirty(): boolean {
    return this.#changed.size + this.#restructured.size + this.#moved.size > 0;
  }

  /** Whether a change that waits for a sync is in this layout or one around it. */
  affects(inner: LayoutNode | undefined): boolean {
    for (let node = inner ?? null; node; node = node.parent) {
      if (this.#moved.has(node) || this.#changed.has(node) || this.#restructured.has(node))
        return true;
    }
    return false;
  }

  geometryChanged(node: LayoutNode): void {
    if (node.isVisited) this.#moved.add(node);
  }

  structureChanged(node: LayoutNode): void {
    if (node.isVisited) this.#restructured.add(node);
  }

  semanticsChanged(node: LayoutNode): void {
    if (node.isVisited) this.#changed.add(node);
  }

  nodeDetached(node: LayoutNode): void {
    if (!node.isVisited) return;
    const entry = this.#entries.get(node);
    if (entry?.parent) this.#restructured.add(entry.parent.node);
    if (entry?.semantics.content?.isLive) this.hasLostLiveContent = true;
    // It may be attached again, for other content, before the next sync.
    this.#changed.add(node);
  }

  entryOf(node: LayoutNode | undefined): MirrorEntry | undefined {
    return node && this.#entries.get(node);
  }

  /** The entry whose element this is, or whose content it shows. */
  entryHolding(element: Element): MirrorEntry | undefined {
    return this.#byElement.get(element) ?? this.#byElement.get(element.parentElement as Element);
  }

  /** The entries on an event's path, from its target outwards. */
  entriesAt(event: Event): MirrorEntry[] {
    return event.composedPath().flatMap((target) => this.#byElement.get(target) ?? []);
  }

  /** Brings the elements up to date, and says how many it had to look at. */
  sync(): number {
    const toList = new Set<MirrorEntry | undefined>();
    for (const node of [...this.#changed, ...this.#restructured]) {
      if (!node.owner) continue;
      const entry = this.#entries.get(node);
      if (node.parent && !!entry !== (hasSemantics(node) && isFullyPlaced(node)))
        toList.add(this.#entryAround(node.parent));
      else if (this.#restructured.has(node)) toList.add(this.#entryAround(node));
      if (!entry || !this.#changed.delete(node)) continue;
      const { traversalIndex, isClearingSemantics } = entry.semantics;
      const { port } = entry;
      this.#refresh(entry);
      this.#moved.add(node);
      if (entry.semantics.traversalIndex !== traversalIndex) toList.add(entry.parent ?? undefined);
      if (entry.semantics.isClearingSemantics !== isClearingSemantics || entry.port !== port)
        toList.add(entry);
      if (entry.semantics.collectionInfo)
        for (const child of entry.children) this.#toDescribe.add(child);
    }
    for (const entry of toList) {
      if (entry && this.#entries.get(entry.node) === entry) this.#list(entry);
    }
    for (const node of this.#moved) this.#markMoved(node);
    for (const entry of this.#toDescribe) {
      entry.describe();
      // A field takes its name from the text inside it.
      for (let outer = entry.parent; outer; outer = outer.parent) {
        if (outer.semantics.control) this.#toDescribe.add(outer);
      }
    }
    this.#place();
    for (const entry of this.#toDescribe) entry.semantics.content?.afterSync?.();
    const count = this.#toPlace.size;
    for (const set of [
      this.#changed,
      this.#restructured,
      this.#moved,
      this.#inserted,
      this.#toPlace,
      this.#toDescribe,
    ])
      set.clear();
    this.hasLostLiveContent = false;
    return count;
  }

  /** Gives scrollers the room that they have now. It may force a layout, so it waits for rest. */
  settleScrollers(): void {
    const moved = [...this.#unsettled].filter(({ node, port, semantics }) =>
      node.guard(() => port?.makeRoom(semantics)),
    );
    this.#unsettled.clear();
    for (const { port } of moved) port?.rest();
  }

  /** Scrollers forget their offsets when the host is hidden or moved. */
  restoreScrollers(): void {
    for (const entry of this.#scrollers) entry.port?.rest();
  }

  dispose(): void {
    this.#drop(this.root);
  }

  #entryAround(inner: LayoutNode): MirrorEntry | undefined {
    let node: LayoutNode | null = inner;
    while (node && !this.#entries.has(node)) node = node.parent;
    return this.entryOf(node ?? undefined);
  }

  #create(node: LayoutNode, entry = new MirrorEntry(node)): MirrorEntry {
    entry.node = node;
    this.#entries.set(node, entry);
    this.#byElement.set(entry.element, entry);
    this.#refresh(entry);
    if (node.placedChildren.length > 0) this.#list(entry);
    return entry;
  }

  #refresh(entry: MirrorEntry): void {
    entry.refresh();
    this.#toDescribe.add(entry);
    if (entry.port) this.#scrollers.add(entry);
  }

  #list(entry: MirrorEntry): void {
    const nodes = new Set<LayoutNode>();
    if (!entry.semantics.isClearingSemantics)
      forEachSemanticsChild(entry.node, (node) => nodes.add(node));
    const leaving = entry.children.filter(
      (child) => child.parent === entry && !nodes.has(child.node),
    );
    for (const child of leaving) this.#drop(child);
    // Rewriting a text costs the browser a fraction of replacing its element. Other elements keep
    // their identity, which assistive technology and tests hold on to.
    const spares = leaving.filter((child) => child.isBareText).reverse();
    const children = Array.from(nodes, (node) => {
      const child =
        this.#entries.get(node) ?? this.#create(node, hasBareText(node) ? spares.pop() : undefined);
      if (child.parent !== entry) this.#toPlace.add(child);
      child.parent = entry;
      return child;
    });
    for (const child of leaving) {
      if (!child.parent) child.element.remove();
    }
    entry.setChildren(children, this.#inserted);
    this.#toDescribe.add(entry);
  }

  #drop(entry: MirrorEntry): void {
    entry.stopObserving();
    this.#entries.delete(entry.node);
    this.#scrollers.delete(entry);
    this.#unsettled.delete(entry);
    for (const child of entry.children) {
      if (child.parent === entry) this.#drop(child);
    }
    entry.parent = null;
  }

  /** Elements are placed in their parents, so a move reaches no further down than the next ones. */
  #markMoved(node: LayoutNode): void {
    if (!node.owner) return;
    const entry = this.#entries.get(node);
    if (entry) {
      this.#toPlace.add(entry);
      for (const child of entry.children) this.#toPlace.add(child);
    } else {
      forEachSemanticsChild(node, (child) => {
        const below = this.#entries.get(child);
        if (below) this.#toPlace.add(below);
      });
    }
  }

  #place(): void {
    const scrolled = new Set<MirrorEntry>();
    for (const entry of this.#scrollers) {
      let outer: MirrorEntry | null = entry;
      while (outer && !this.#inserted.has(outer.element)) outer = outer.parent;
      if (!outer) continue;
      entry.port?.onMoved();
      scrolled.add(entry);
    }
    for (const entry of this.#toPlace) {
      entry.follow();
      if (entry.port) scrolled.add(entry);
      if (entry.parent?.port) scrolled.add(entry.parent);
    }
    for (const entry of scrolled) this.#shift(entry);
    for (const entry of this.#toPlace)
      entry.moveTo(entry.parent?.port?.shiftX ?? 0, entry.parent?.port?.shiftY ?? 0);
    for (const entry of scrolled) this.#unsettled.add(entry);
  }

  /** Moves a scroller's container by as much as its middle child moved, which spares the others. */
  #shift({ port, children }: MirrorEntry): void {
    if (!port) return;
    const known = children.filter((child) => !Number.isNaN(child.left));
    const middle = known[known.length >> 1];
    if (middle && this.#toPlace.has(middle)) {
      const limit = (shift: number) => (Math.abs(shift) > MAX_OFFSET ? 0 : shift);
      port.shiftX = limit(middle.x - middle.left);
      port.shiftY = limit(middle.y - middle.top);
      for (const child of children) this.#toPlace.add(child);
    }
    port.placeContent();
  }
}
