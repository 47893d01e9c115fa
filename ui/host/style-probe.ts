import { Color } from "../../graphics/color/color.js";
import { clamp } from "../../runtime/support/math.js";
import { createPart } from "../semantics/mirror/mirror-box.js";
import { fontsChanged } from "../text/font/fonts-version.js";
import { DEFAULT_HOST_STYLE, type HostStyle } from "./host-style.js";

/**
 * Notices changes to what a host inherits, which no event reports. A hidden sample of text changes
 * size with its font and direction, and runs a transition when its colour changes.
 */
export class StyleProbe {
  readonly #container: HTMLElement;
  readonly #inheriting = createPart("ce-probe");
  readonly #fonts = new Set<string>();
  readonly #widths = new WeakMap<Element, number>();
  readonly #observer: ResizeObserver | undefined;

  constructor(container: HTMLElement, onChange: () => void, signal: AbortSignal) {
    this.#container = container;
    this.#inheriting.setAttribute("aria-hidden", "true");
    container.append(this.#inheriting);
    this.#inheriting.addEventListener("transitionend", onChange, { signal });
    if (typeof ResizeObserver === "undefined") return;
    this.#observer = new ResizeObserver((entries) => {
      for (const {
        target,
        contentRect: { width },
      } of entries) {
        const old = this.#widths.get(target);
        this.#widths.set(target, width);
        if (target === this.#inheriting) onChange();
        else if (old && width && old !== width) fontsChanged();
      }
    });
    this.#observer.observe(this.#inheriting, { box: "border-box" });
    signal.addEventListener("abort", () => this.#observer?.disconnect());
  }

  /** The host's style, or the last one if it is the same. */
  read(last: HostStyle): HostStyle {
    if (!this.#observer) return last;
    // Mixing makes the browser convert a colour of any space to sRGB.
    const style = getComputedStyle(this.#inheriting, "::before");
    const channels = style.color.match(/-?[\d.]+(e-\d+)?/g)?.map((it) => clamp(+it, 0, 1));
    const color = channels
      ? Color(channels[0], channels[1], channels[2], channels[3] ?? 1)
      : last.color;
    const fontFamily = style.fontFamily || DEFAULT_HOST_STYLE.fontFamily;
    return color.equals(last.color) && fontFamily === last.fontFamily
      ? last
      : { color, fontFamily };
  }

  /** Adds a sample in this font. A face that a script adds already loaded fires no event. */
  watchFont(font: string): void {
    if (this.#fonts.has(font)) return;
    this.#fonts.add(font);
    const sample = this.#container.appendChild(this.#inheriting.cloneNode() as HTMLElement);
    sample.style.font = font;
    this.#observer?.observe(sample);
  }
}
