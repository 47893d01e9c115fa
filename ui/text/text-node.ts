import type { Color } from "../../graphics/color/color.js";
import type { ContentDrawScope } from "../../graphics/draw/draw-scope.js";
import { Offset } from "../../graphics/geometry/offset.js";
import { LayoutDirection } from "../../graphics/unit/density.js";
import { roundToPx } from "../../graphics/unit/pixel-grid.js";
import { areEqual } from "../../runtime/support/equality.js";
import { type AlignmentLine, FirstBaseline, LastBaseline } from "../layout/alignment-line.js";
import { Constraints } from "../layout/constraints.js";
import type { MeasurePolicy, MeasureResult, MeasureScope } from "../layout/measure.js";
import { ModifierNode } from "../modifier/modifier-node.js";
import type { Coordinator } from "../node/coordinator.js";
import type { LayoutNode } from "../node/layout-node.js";
import type { DomContent, SemanticsConfiguration } from "../semantics/semantics-configuration.js";
import type { SemanticsPropertyReceiver } from "../semantics/semantics-properties.js";
import type { Shaper } from "./layout/shaper.js";
import {
  ceilToPx,
  shaperOf,
  type TextFitOptions,
  TextLayout,
  type TextLayoutResult,
} from "./layout/text-layout.js";
import type { AnnotatedString } from "./rich/annotated-string.js";
import { type ResolvedStyle, resolveStyle } from "./style/resolved-style.js";
import type { TextStyle } from "./style/text-style.js";

/** What a text layout takes besides its text and style. */
export interface TextNodeOptions extends TextFitOptions {
  minLines?: number;
  /** Is called after each measure. */
  onTextLayout?: ((result: TextLayoutResult) => void) | null;
  /** Gives the colour while drawing, so that animating it neither recomposes nor measures. */
  color?: (() => Color) | null;
}

function placeNothing(): void {}

const UNBOUNDED = /* @__PURE__ */ Constraints();
/** Most texts are one line, with one of a few baselines. */
const sharedBaselines = /* @__PURE__ */ new Map<number, Map<AlignmentLine, number>>();

function baselinesOf({ firstBaseline, lastBaseline }: TextLayout): Map<AlignmentLine, number> {
  const first = roundToPx(firstBaseline);
  const last = roundToPx(lastBaseline);
  const shared = first === last ? sharedBaselines.get(first) : undefined;
  const lines =
    shared ?? new Map<AlignmentLine, number>().set(FirstBaseline, first).set(LastBaseline, last);
  if (!shared && first === last && sharedBaselines.size < 256) sharedBaselines.set(first, lines);
  return lines;
}

/** The inline style that lays an element's text out as the layout did, apart from wrapping. */
export function typographyOf(
  { font, lineHeight, style }: ResolvedStyle,
  isRtl: boolean,
): Partial<CSSStyleDeclaration> {
  return {
    font: font.css,
    lineHeight: `${lineHeight || font.ascent + font.descent}px`,
    letterSpacing: font.letterSpacing ? font.spacingCss : "",
    textAlign: style.textAlign?.toLowerCase() ?? "",
    direction: isRtl ? "rtl" : "",
    unicodeBidi: style.textDirection?.startsWith("Content") ? "plaintext" : "",
  };
}

/** Measures, draws and mirrors one text. It is the last node of its layout's chain. */
export class TextNode extends ModifierNode implements DomContent {
  layout: TextLayout | null = null;
  #mirroredStyle: ResolvedStyle | undefined;
  #mirroredFlow = "";

  constructor(
    public text: string | AnnotatedString,
    public style: TextStyle,
    public options: TextNodeOptions,
  ) {
    super();
  }

  override get shouldAutoInvalidate(): boolean {
    return false;
  }

  get isLive(): boolean {
    return false;
  }

  get plainText(): string {
    return typeof this.text === "string" ? this.text : this.text.text;
  }

  protected get layoutNode(): LayoutNode {
    return (this.coordinator as Coordinator).layoutNode;
  }

  update(text: string | AnnotatedString, style: TextStyle, options: TextNodeOptions): void {
    const old = this.options;
    const isSame =
      areEqual(text, this.text) &&
      style.equals(this.style) &&
      options.overflow === old.overflow &&
      options.softWrap === old.softWrap &&
      options.maxLines === old.maxLines &&
      options.minLines === old.minLines;
    this.options = options;
    if (options.color !== old.color) this.invalidateDraw();
    if (isSame) return;
    this.text = text;
    this.style = style;
    this.invalidateMeasurement();
  }

  layOut(constraints: Constraints): TextLayout {
    // The host measures everything again when its style or the fonts change.
    const base = resolveStyle(this.style, this.layoutNode.requireOwner().hostStyle.peek());
    const isRtl = this.layoutDirection === LayoutDirection.Rtl;
    return new TextLayout(
      this.plainText,
      this.createShaper(base),
      base,
      constraints,
      isRtl,
      this.options,
    );
  }

  measureText(constraints: Constraints): MeasureResult {
    const layout = this.layOut(constraints);
    const { onTextLayout } = this.options;
    this.layout = layout;
    this.invalidateDraw();
    this.invalidateSemantics();
    if (onTextLayout) this.layoutNode.guard(() => onTextLayout(layout));
    return {
      width: layout.width,
      height: layout.height,
      alignmentLines: baselinesOf(layout),
      placeChildren: placeNothing,
    };
  }

  /** The width of the longest stretch that no line may break. */
  minWidth(): number {
    const { base, width } = this.layOut(UNBOUNDED);
    if (this.options.softWrap === false) return width;
    const shaper = this.createShaper(base);
    let widest = 0;
    for (const word of this.plainText.matchAll(
      /[\p{Ideographic}\p{sc=Hira}\p{sc=Kana}]|[^\s\p{Ideographic}\p{sc=Hira}\p{sc=Kana}-]+-?/gu,
    )) {
      const pieces = shaper.piecesOf(word.index, word.index + word[0].length, false, "");
      widest = Math.max(
        widest,
        pieces.reduce((sum, piece) => sum + piece.width, 0),
      );
    }
    return ceilToPx(widest);
  }

  draw(scope: ContentDrawScope): void {
    const color = this.options.color?.();
    this.layout?.drawInto(scope, color && { color });
  }

  applySemantics(receiver: SemanticsPropertyReceiver): void {
    receiver.text = this.text;
    (receiver as SemanticsConfiguration).content = this;
  }

  /** Puts the same words in the same font and width, so that the browser wraps them alike. */
  renderInto(element: HTMLElement, previous: DomContent | undefined): void {
    const { layout } = this;
    if (!layout) return;
    const { base, lines } = layout;
    const wraps = lines.length > 1 && this.options.softWrap !== false;
    const isCut = layout.hasVisualOverflow && (layout.isClipped || layout.didOverflowHeight);
    const classes = `ce-box ce-text${wraps ? " ce-wraps" : ""}${isCut ? " ce-cut" : ""}`;
    const flow = lines[0].isRtl ? `${classes} rtl` : classes;
    const isStyled =
      previous instanceof TextNode &&
      base === previous.#mirroredStyle &&
      flow === previous.#mirroredFlow;
    this.#mirroredFlow = flow;
    this.#mirroredStyle = base;
    if (!isStyled) {
      element.className = classes;
      Object.assign(element.style, typographyOf(base, lines[0].isRtl));
      this.layoutNode.owner?.platform.watchFont?.(base.font.faceCss);
    }
    this.renderText(element, base, previous !== this);
  }

  offsetNear(x: number, y: number): number | undefined {
    if (!this.isAttached || !this.layout) return undefined;
    const point = this.requireLayoutCoordinates().windowToLocal(Offset(x, y));
    if (point.y < 0) return 0;
    const isBelow = point.y > this.layout.height;
    return isBelow ? this.plainText.length : this.layout.getOffsetForPosition(point);
  }

  protected createShaper(base: ResolvedStyle): Shaper {
    return shaperOf(this.text, base);
  }

  protected renderText(element: HTMLElement, _base: ResolvedStyle, _isNew: boolean): void {
    const node = element.firstChild;
    if (node?.nodeName !== "#text" || node.nextSibling) element.textContent = this.plainText;
    // Writing the same text again would drop the selection.
    else if (node.nodeValue !== this.plainText) node.nodeValue = this.plainText;
  }
}

function textNodeOf(scope: MeasureScope): TextNode {
  return (scope as LayoutNode).chain.nodes.at(-1) as TextNode;
}

function heightAt(_: unknown, width: number, scope: MeasureScope): number {
  return textNodeOf(scope).layOut(Constraints({ maxWidth: width })).height;
}

/** The policy of every layout whose chain ends in a `TextNode`. */
export const TEXT_POLICY: MeasurePolicy = {
  measure: (_, constraints, scope) => textNodeOf(scope).measureText(constraints),
  minIntrinsicWidth: (_, _height, scope) => textNodeOf(scope).minWidth(),
  maxIntrinsicWidth: (_, _height, scope) => textNodeOf(scope).layOut(UNBOUNDED).width,
  minIntrinsicHeight: heightAt,
  maxIntrinsicHeight: heightAt,
};
