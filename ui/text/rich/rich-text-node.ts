import type { Offset } from "../../../graphics/geometry/offset.js";
import { type PointerEvent, PointerEventPass } from "../../input/pointer/pointer-event.js";
import { ModifierNodeElement } from "../../modifier/modifier.js";
import type { Shaper } from "../layout/shaper.js";
import type { ResolvedStyle } from "../style/resolved-style.js";
import type { TextStyle } from "../style/text-style.js";
import { TextNode, type TextNodeOptions } from "../text-node.js";
import type { AnnotatedString, AnnotationRange } from "./annotated-string.js";
import { isSafeUrl, type LinkAnnotation } from "./links.js";
import { RichShaper, type Run, runsOf } from "./rich-shaper.js";

type Link = AnnotationRange<LinkAnnotation>;

/** Each of a link's state styles, with the events that turn it on and off. */
const LINK_STATES = [
  ["focusedStyle", "focus", ["blur"]],
  ["hoveredStyle", "pointerenter", ["pointerleave"]],
  ["pressedStyle", "pointerdown", ["pointerup", "pointerleave", "pointercancel"]],
] as const;

/** Text with spans and links. In a browser, its links are real anchors. */
class RichTextNode extends TextNode {
  /** For each state style, the start of the link that is in that state. */
  readonly #linkIn = new Map<string, number>();
  #pressed: Link | undefined;
  #mirrored = "";

  get #annotated(): AnnotatedString {
    return this.text as AnnotatedString;
  }

  /** Keeps a tap on a link from reaching a clickable around the text. */
  onPointerEvent({ changes: [change], nativeEvent }: PointerEvent, pass: PointerEventPass): void {
    if (pass !== PointerEventPass.Main) return;
    if (change.changedToDown()) this.#pressed = this.#linkAt(change.position);
    const link = this.#pressed;
    if (!link || !change.changedToUp() || this.#linkAt(change.position)?.start !== link.start)
      return;
    change.consume();
    if (!nativeEvent) link.item.linkInteractionListener?.(link.item);
  }

  onCancelPointerInput(): void {
    this.#pressed = undefined;
  }

  sharePointerInputWithSiblings(): boolean {
    return true;
  }

  protected override createShaper(base: ResolvedStyle): Shaper {
    const runs = runsOf(this.#annotated, base, ({ item: { styles }, start }) => [
      styles?.style,
      ...LINK_STATES.map(([name]) => (this.#linkIn.get(name) === start ? styles?.[name] : null)),
    ]);
    return new RichShaper(this.plainText, runs, base);
  }

  protected override renderText(element: HTMLElement, base: ResolvedStyle, isNew: boolean): void {
    const runs = runsOf(this.#annotated, base);
    const facts = runs.map(({ end, style: { font, shift }, link }) => [
      end,
      font.css,
      font.ascent,
      font.letterSpacing,
      shift,
      link?.start,
      link?.item.url,
    ]);
    // Rebuilding would drop the selection and a link's focus, so colours and listeners cause none.
    const description = JSON.stringify([this.plainText, base.lineHeight, facts]);
    if (!isNew && description === this.#mirrored) return;
    this.#mirrored = description;
    element.replaceChildren();
    let parent = element;
    runs.forEach((run, index) => {
      if (run.link !== runs[index - 1]?.link)
        parent = run.link ? element.appendChild(this.#createAnchor(run.link)) : element;
      parent.append(this.#createSpan(run, base));
    });
  }

  #createSpan(
    { start, end, style: { font, shift } }: Run,
    base: ResolvedStyle,
  ): HTMLElement | string {
    const text = this.plainText.slice(start, end);
    if (font === base.font && shift === 0) return text;
    const span = document.createElement("span");
    const lineHeight = base.lineHeight ? 0 : font.ascent + font.descent;
    Object.assign(span.style, {
      font: font.css,
      lineHeight: `${lineHeight}px`,
      letterSpacing: font.spacingCss,
      verticalAlign: `${shift}px`,
    });
    span.textContent = text;
    this.layoutNode.owner?.platform.watchFont?.(font.faceCss);
    return span;
  }

  #createAnchor({ item: { url }, start }: Link): HTMLElement {
    const anchor = document.createElement("a");
    const current = () => this.#annotated.getLinkAnnotations(start, start).at(-1)?.item;
    if (url !== undefined && isSafeUrl(url)) {
      anchor.href = url;
    } else {
      anchor.setAttribute("role", "link");
      anchor.tabIndex = 0;
    }
    anchor.draggable = false;
    anchor.addEventListener("keydown", (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      anchor.click();
    });
    anchor.addEventListener("click", (event) => {
      const link = current();
      if (!link?.linkInteractionListener || !this.isAttached) return;
      event.preventDefault();
      this.layoutNode.guard(() => link.linkInteractionListener?.(link));
    });
    for (const [name, on, offs] of LINK_STATES) {
      const listen = (type: string) =>
        anchor.addEventListener(type, () => {
          this.#linkIn.set(name, type === on ? start : -1);
          if (current()?.styles?.[name]) this.invalidateMeasurement();
        });
      [on, ...offs].forEach(listen);
    }
    return anchor;
  }

  #linkAt({ x, y }: Offset): Link | undefined {
    const line = this.layout?.lines.find(({ top, bottom }) => y >= top && y < bottom);
    const piece = line?.pieces.find(
      (it) => x >= line.left + it.x && x < line.left + it.x + it.width,
    );
    return piece && this.#annotated.getLinkAnnotations(piece.start, piece.start).at(-1);
  }
}

/** All that laying out and showing an `AnnotatedString` takes. */
export const RICH_TEXT_ENGINE = {
  shaperOf: (text: AnnotatedString, base: ResolvedStyle): Shaper =>
    new RichShaper(text.text, runsOf(text, base), base),
  element: ModifierNodeElement({
    create: (
      text: string | AnnotatedString,
      style: TextStyle,
      options: TextNodeOptions,
    ): TextNode => new RichTextNode(text, style, options),
    update: (node, text, style, options) => node.update(text, style, options),
  }),
};
