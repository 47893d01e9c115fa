import { ReadObserver } from "../../../runtime/state/read-observer.js";
import type { LayoutNode } from "../../node/layout-node.js";
import {
  type DomContent,
  readSemantics,
  type SemanticsConfiguration,
} from "../semantics-configuration.js";
import { type Attributes, attributesOf, writeAttributes } from "./aria.js";
import { arrange } from "./arrange.js";
import { MirrorBox } from "./mirror-box.js";
import { ScrollPort } from "./scroll-port.js";

const NO_ATTRIBUTES: Attributes = {};

function invalidate(entry: MirrorEntry): void {
  entry.node.invalidateSemantics();
}

function read(entry: MirrorEntry): void {
  entry.semantics = readSemantics(entry.node);
}

/** The first text of a field's decoration that is no part of a button: its label or placeholder. */
function labelIn({ children }: MirrorEntry): string | undefined {
  for (const child of children) {
    const { text, actions, isHidden } = child.semantics;
    const label = actions.onClick || isHidden ? undefined : (text?.toString() ?? labelIn(child));
    if (label) return label;
  }
  return undefined;
}

/** Whether the layout is a text with no other semantics. That common case needs no observer. */
export function hasBareText({ chain }: LayoutNode): boolean {
  const first = chain.nodes.find((node) => node.applySemantics);
  // A text is the last node of its chain.
  return (first as Partial<DomContent> | undefined)?.isLive === false;
}

/** The element of one layout that has semantics. */
export class MirrorEntry extends MirrorBox {
  parent: MirrorEntry | null = null;
  children: readonly MirrorEntry[] = [];
  semantics!: SemanticsConfiguration;
  port: ScrollPort | null = null;
  /** What takes the attributes and the focus: the element, or a native control in it. */
  target: HTMLElement = this.element;
  /** Whether the element itself holds the text, and says nothing else. */
  isBareText = false;
  #observer: ReadObserver<MirrorEntry> | null = null;
  #contentBox: MirrorBox | null = null;
  #rendered: DomContent | undefined;
  #slider: HTMLInputElement | null = null;
  #attributes = NO_ATTRIBUTES;

  constructor(public node: LayoutNode) {
    super();
  }

  /** Reads the semantics again, and shows their content. */
  refresh(): void {
    const { element } = this;
    const isBareText = hasBareText(this.node);
    if (isBareText) {
      read(this);
    } else {
      this.#observer ??= new ReadObserver<MirrorEntry>(this, invalidate);
      this.#observer.observe(read);
    }
    if (this.isBareText && !isBareText) {
      element.replaceChildren();
      element.className = "ce-box";
    }
    const { content, text, actions, horizontalScrollAxisRange, verticalScrollAxisRange } =
      this.semantics;
    if (isBareText !== this.isBareText) this.#rendered = undefined;
    this.isBareText = isBareText;
    if (isBareText || (!content && text === undefined)) {
      this.#contentBox?.element.remove();
      this.#contentBox = null;
    } else if (!this.#contentBox) {
      this.#contentBox = new MirrorBox();
      element.prepend(this.#contentBox.element);
    }
    const holder = (this.#contentBox ?? this).element;
    if (content) this.node.guard(() => content.renderInto(holder, this.#rendered));
    else if (text !== undefined)
      Object.assign(holder, { className: "ce-box ce-text ce-cut", textContent: String(text) });
    this.#rendered = content;
    if (isBareText) return;

    element.classList.toggle("ce-clickable", !!actions.onClick && !this.semantics.isDisabled);
    if (!this.port && (horizontalScrollAxisRange || verticalScrollAxisRange))
      this.port = new ScrollPort(element);
    this.#refreshSlider();
  }

  /** Writes the attributes, which also depend on the parent and the children. */
  describe(): void {
    if (this.isBareText && this.#attributes === NO_ATTRIBUTES) return;
    const target = this.semantics.control ?? this.#slider ?? this.element;
    if (target !== this.target) {
      writeAttributes(this.target, this.#attributes, NO_ATTRIBUTES);
      this.#attributes = NO_ATTRIBUTES;
      this.target = target;
    }
    const children = this.children.map((child) => child.semantics);
    const attributes = attributesOf(
      this.semantics,
      this.parent?.semantics,
      children,
      target !== this.element,
    );
    if (this.semantics.control) attributes["aria-label"] ??= labelIn(this);
    writeAttributes(target, this.#attributes, attributes);
    this.#attributes = attributes;
  }

  setChildren(children: MirrorEntry[], inserted: Set<Element>): void {
    if (children.some((child) => child.semantics.traversalIndex))
      children.sort(
        (a, b) => (a.semantics.traversalIndex ?? 0) - (b.semantics.traversalIndex ?? 0),
      );
    this.children = children;
    if (children.length > 0)
      arrange(
        this.port?.content ?? this.element,
        children.map((child) => child.element),
        inserted,
      );
  }

  /** Finds the box in its parent, and lays the content on its own box. */
  follow(): void {
    const { parent, semantics } = this;
    if (parent) this.locate(semantics.box, parent.semantics.box, parent.port !== null);
    this.#contentBox?.locate(semantics.content?.coordinator ?? semantics.box, semantics.box, false);
    this.#contentBox?.moveTo(0, 0);
  }

  stopObserving(): void {
    this.#observer?.dispose();
  }

  /** A real range input is the only slider that every screen reader can set. */
  #refreshSlider(): void {
    const { progressBarRangeInfo: progress, actions, isDisabled = false } = this.semantics;
    if (!progress || !actions.setProgress) {
      this.#slider?.remove();
      this.#slider = null;
      return;
    }
    this.#slider ??= this.element.insertBefore(
      Object.assign(document.createElement("input"), { type: "range", className: "ce-slider" }),
      this.element.firstChild,
    );
    const [min, max] = progress.range;
    const step = progress.steps > 0 ? (max - min) / (progress.steps + 1) : "any";
    Object.assign(this.#slider, { min, max, step, value: progress.current, disabled: isDisabled });
  }
}
