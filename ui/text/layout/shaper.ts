import {
  type LayoutCursor,
  layoutNextLineRange,
  type PreparedTextWithSegments,
  prepareWithSegments,
} from "@chenglou/pretext";
import type { Font } from "../font/font.js";
import { withMeasuringCanvas } from "../font/measuring-context.js";
import type { ResolvedStyle } from "../style/resolved-style.js";

/** A stretch of one line that is drawn in one go. */
export interface Piece {
  readonly text: string;
  readonly start: number;
  readonly style: ResolvedStyle;
  readonly isRtl: boolean;
  /** From the line's left edge. */
  x: number;
  width: number;
}

/** Knows how one text breaks and what its lines consist of. Offsets count UTF-16 units. */
export interface Shaper {
  /** Where each line of a paragraph ends, for at most `limit` lines. */
  breakLines(start: number, end: number, maxWidth: number, limit: number): number[];
  /** A line's pieces from left to right, with a hyphen or an ellipsis at its end. */
  piecesOf(start: number, end: number, isRtl: boolean, suffix: string): Piece[];
}

/** The letters of the scripts that are written from right to left. */
export const RTL_LETTER =
  /(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

let segmenter: Intl.Segmenter | undefined;

/** The offsets at which the text may be cut, from 0 to its length. */
export function graphemeBoundaries(text: string): number[] {
  segmenter ??= new Intl.Segmenter();
  return [...Array.from(segmenter.segment(text), ({ index }) => index), text.length];
}

/** Makes a piece. A canvas draws a tab as a space, so it is measured as one. */
export function createPiece(
  text: string,
  start: number,
  style: ResolvedStyle,
  isRtl: boolean,
): Piece {
  return { text, start, style, isRtl, x: 0, width: style.font.widthOf(text) };
}

const MAX_PREPARED = 128;
const preparedByFont = /* @__PURE__ */ new WeakMap<Font, Map<string, PreparedTextWithSegments>>();

function prepare(paragraph: string, font: Font): PreparedTextWithSegments {
  const cache = preparedByFont.get(font) ?? new Map<string, PreparedTextWithSegments>();
  preparedByFont.set(font, cache);
  const options = { whiteSpace: "pre-wrap", letterSpacing: font.letterSpacing } as const;
  const prepared =
    cache.get(paragraph) ??
    withMeasuringCanvas(() => prepareWithSegments(paragraph, font.css, options));
  if (cache.size >= MAX_PREPARED) cache.clear();
  cache.set(paragraph, prepared);
  return prepared;
}

/** Shapes text that has one style throughout. */
export class PlainShaper implements Shaper {
  readonly #text: string;
  readonly #style: ResolvedStyle;

  constructor(text: string, style: ResolvedStyle) {
    this.#text = text;
    this.#style = style;
  }

  breakLines(start: number, end: number, maxWidth: number, limit: number): number[] {
    const prepared = prepare(this.#text.slice(start, end).replaceAll("\t", " "), this.#style.font);
    const ends: number[] = [];
    let cursor: LayoutCursor | undefined;
    let segment = 0;
    let segmentStart = start;
    let boundaries: number[] | undefined;
    while (ends.length < limit) {
      cursor = layoutNextLineRange(prepared, maxWidth, cursor)?.end;
      if (!cursor) break;
      for (; segment < cursor.segmentIndex; segment++) {
        segmentStart += prepared.segments[segment].length;
        boundaries = undefined;
      }
      if (cursor.graphemeIndex > 0) boundaries ??= graphemeBoundaries(prepared.segments[segment]);
      ends.push(segmentStart + (boundaries?.[cursor.graphemeIndex] ?? 0));
    }
    return ends;
  }

  piecesOf(start: number, end: number, isRtl: boolean, suffix: string): Piece[] {
    return [createPiece(this.#text.slice(start, end) + suffix, start, this.#style, isRtl)];
  }
}
