import { nothing, type RootPart, render } from "lit";
import { LayoutDirection } from "../../graphics/unit/density.js";
import { Constraints } from "../layout/constraints.js";
import { defineLayout } from "../layout/layout.js";
import {
  layout,
  type MeasurePolicy,
  type MeasureResult,
  type MeasureScope,
} from "../layout/measure.js";
import {
  Modifier,
  type ModifierArgs,
  ModifierNodeElement,
  type ModifierOptions,
  readOptions,
} from "../modifier/modifier.js";
import type { LayoutNode } from "../node/layout-node.js";
import { createPart } from "../semantics/mirror/mirror-box.js";
import type { DomContent, SemanticsConfiguration } from "../semantics/semantics-configuration.js";
import type { SemanticsPropertyReceiver } from "../semantics/semantics-properties.js";

function toCss(length: number): string {
  return length === Infinity ? "" : `${length}px`;
}

class HtmlNode extends Modifier.Node implements DomContent {
  readonly isLive = true;
  /** The size that the browser gave the HTML last. */
  width = 0;
  height = 0;
  #constraints = Constraints();
  #wrapper: HTMLElement | undefined;
  #part: RootPart | undefined;
  #resizes: ResizeObserver | undefined;

  constructor(public content: unknown) {
    super();
  }

  override onAttach(): void {
    this.coordinator?.layoutNode.owner?.liveContent.add(this.coordinator.layoutNode);
    this.#part?.setConnected(true);
  }

  override onDetach(): void {
    this.coordinator?.layoutNode.owner?.liveContent.delete(this.coordinator.layoutNode);
    this.#resizes?.disconnect();
    this.#resizes = undefined;
    this.#part?.setConnected(false);
  }

  override onReset(): void {
    // What was typed or played in one item's HTML must not show up in the next.
    if (this.#wrapper) render(nothing, this.#wrapper);
    this.invalidateSemantics();
  }

  measureHtml(constraints: Constraints): MeasureResult {
    this.#constraints = constraints;
    this.invalidateSemantics();
    return layout(
      constraints.constrainWidth(this.width),
      constraints.constrainHeight(this.height),
      () => {},
    );
  }

  applySemantics(receiver: SemanticsPropertyReceiver): void {
    (receiver as SemanticsConfiguration).content = this;
    // Reading it here renders again when it changes.
    void this.layoutDirection;
  }

  renderInto(element: HTMLElement): void {
    const { minWidth, maxWidth, minHeight, maxHeight } = this.#constraints;
    this.#wrapper ??= createPart("ce-html");
    const wrapper = this.#wrapper;
    const direction = this.layoutDirection === LayoutDirection.Rtl ? "rtl" : "ltr";
    Object.assign(wrapper.style, {
      minWidth: toCss(minWidth),
      maxWidth: toCss(maxWidth),
      minHeight: toCss(minHeight),
      maxHeight: toCss(maxHeight),
      direction,
    });
    if (wrapper.parentNode !== element) element.replaceChildren(wrapper);
    this.#part = render(this.content, wrapper);
    if (this.#resizes || typeof ResizeObserver === "undefined") return;
    this.#resizes = new ResizeObserver(() => this.afterSync());
    this.#resizes.observe(wrapper);
  }

  afterSync(): void {
    if (!this.#wrapper?.offsetParent) return;
    const style = getComputedStyle(this.#wrapper);
    const [width, height] = [style.width, style.height].map(
      (length) => Math.ceil(Number.parseFloat(length) - 0.02) || 0,
    );
    if (width === this.width && height === this.height) return;
    this.width = width;
    this.height = height;
    this.invalidateMeasurement();
  }
}

const htmlElement = ModifierNodeElement({
  create: ([content]: [unknown]) => new HtmlNode(content),
  update(node, [content]) {
    node.content = content;
  },
});

function htmlNodeOf(scope: MeasureScope): HtmlNode {
  return (scope as LayoutNode).chain.nodes.at(-1) as HtmlNode;
}

const HTML_POLICY: MeasurePolicy = {
  measure: (_, constraints, scope) => htmlNodeOf(scope).measureHtml(constraints),
  minIntrinsicWidth: (_, _height, scope) => htmlNodeOf(scope).width,
  maxIntrinsicWidth: (_, _height, scope) => htmlNodeOf(scope).width,
  minIntrinsicHeight: (_, _width, scope) => htmlNodeOf(scope).height,
  maxIntrinsicHeight: (_, _width, scope) => htmlNodeOf(scope).height,
};

const emitHtml = defineLayout("HtmlView");

/**
 * Places real HTML in the layout, above the canvas: a Lit template, which may hold a `<slot>`, a DOM
 * node, or a string, which stays text. It is as large as the HTML, within its constraints.
 */
export function HtmlView(content: unknown, ...args: ModifierArgs<ModifierOptions>): void {
  const { modifier = Modifier } = readOptions<ModifierOptions>(args);
  emitHtml(modifier.andThen(htmlElement([content])), HTML_POLICY);
}
