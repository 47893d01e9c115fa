import { clearCache } from "@chenglou/pretext";
import { fontsChanged, fontsVersion } from "./fonts-version.js";
import { createMeasuringContext } from "./measuring-context.js";

const MAX_FONTS = 256;
const MAX_WIDTHS = 2048;
const BEYOND_ASCII = /[^ -~]/gu;

const fonts = /* @__PURE__ */ new Map<string, Font>();
/** For each face and family, the characters whose font files have been asked for. */
const requested = /* @__PURE__ */ new Map<string, Set<string>>();
let context: CanvasRenderingContext2D | undefined;
let fontInContext: Font | undefined;
let cachedVersion = -1;

function pageFonts(): FontFaceSet | undefined {
  return globalThis.document?.fonts;
}

/** One face at one size and letter spacing, with the widths that it has measured. */
export class Font {
  readonly version = cachedVersion;
  /** The value of the `font` shorthand. */
  readonly css: string;
  /** The same at one size for all, which names the files that the font needs. */
  readonly faceCss: string;
  readonly spacingCss: string;
  readonly ascent: number;
  readonly descent: number;
  readonly #widths = new Map<string, number>();

  constructor(
    face: string,
    readonly size: number,
    family: string,
    readonly letterSpacing: number,
  ) {
    this.css = `${face} ${size}px ${family}`;
    this.faceCss = `${face} 16px ${family}`;
    this.spacingCss = `${letterSpacing}px`;
    const metrics = this.#measure("x");
    this.ascent = Math.round(metrics.fontBoundingBoxAscent);
    this.descent = Math.round(metrics.fontBoundingBoxDescent);
    this.#request(["x"]);
  }

  widthOf(text: string): number {
    let width = this.#widths.get(text);
    if (width !== undefined) return width;
    if (this.#widths.size >= MAX_WIDTHS) this.#widths.clear();
    width = text === "" ? 0 : this.#measure(text).width;
    this.#widths.set(text, width);
    const unusual = text.match(BEYOND_ASCII);
    if (unusual) this.#request(unusual);
    return width;
  }

  applyTo(target: CanvasRenderingContext2D): void {
    target.font = this.css;
    if (target.letterSpacing !== this.spacingCss) target.letterSpacing = this.spacingCss;
  }

  #measure(text: string): TextMetrics {
    context ??= createMeasuringContext();
    if (fontInContext !== this) this.applyTo(context);
    fontInContext = this;
    return context.measureText(text);
  }

  /** Loads the subsets that hold these characters. WebKit tells of their arrival in no other way. */
  #request(characters: string[]): void {
    const known = requested.get(this.faceCss) ?? new Set();
    requested.set(this.faceCss, known);
    const text = characters
      .filter((character) => !known.has(character) && known.add(character))
      .join("");
    if (!text) return;
    const faces = pageFonts();
    if (!faces) return;
    const pending = [...faces].filter((face) => face.status !== "loaded");
    if (pending.length === 0) return;
    faces.load(this.faceCss, text).then(
      (loaded) => loaded.some((face) => pending.includes(face)) && fontsChanged(),
      // Text stays in its fallback font, and the browser reports the failed download.
      () => {},
    );
  }
}

/** The shared `Font` for these values. */
export function fontFor(face: string, size: number, family: string, letterSpacing: number): Font {
  if (cachedVersion !== fontsVersion.peek() || fonts.size >= MAX_FONTS) {
    if (cachedVersion < 0) pageFonts()?.addEventListener("loadingdone", fontsChanged);
    cachedVersion = fontsVersion.peek();
    // A context keeps the face that it found for a font, so it goes with the widths.
    context = fontInContext = undefined;
    fonts.clear();
    clearCache();
  }
  const key = `${face} ${size} ${letterSpacing} ${family}`;
  const font = fonts.get(key) ?? new Font(face, size, family, letterSpacing);
  fonts.set(key, font);
  return font;
}
