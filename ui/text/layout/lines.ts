import type { ResolvedStyle } from "../style/resolved-style.js";
import { TextAlign, TextDirection } from "../style/text-values.js";
import { graphemeBoundaries, type Piece, RTL_LETTER, type Shaper } from "./shaper.js";

/** One line of laid-out text. */
export interface Line {
  readonly start: number;
  /** The end of what is drawn. */
  readonly visibleEnd: number;
  /** The start of the next line. */
  readonly end: number;
  readonly pieces: readonly Piece[];
  readonly isRtl: boolean;
  readonly isEllipsized: boolean;
  /** Whether it ends where the width ran out, rather than with its paragraph. */
  readonly isWrapped: boolean;
  readonly top: number;
  readonly baseline: number;
  readonly bottom: number;
  left: number;
  width: number;
  /** Added to each space of a justified line. */
  wordSpacing: number;
}

/** What limits a text's lines. */
export interface LineLimits {
  readonly maxWidth: number;
  readonly maxHeight: number;
  readonly maxLines: number;
  readonly softWrap: boolean;
  readonly ellipsis: boolean;
  readonly isRtl: boolean;
}

/** Widths come in single precision, so text that was measured to fit may be this much too wide. */
export const TOLERANCE = 0.01;
/** A paragraph up to this long is measured whole first, which spares most labels line breaking. */
const SHORT_PARAGRAPH = 256;
const SOFT_HYPHEN = "\u00ad";

function isRtlParagraph(
  text: string,
  start: number,
  end: number,
  direction: TextDirection,
  isLayoutRtl: boolean,
): boolean {
  if (direction === TextDirection.Ltr || direction === TextDirection.Rtl)
    return direction === TextDirection.Rtl;
  const letter = /\p{L}/u.exec(text.slice(start, end))?.[0];
  if (letter) return RTL_LETTER.test(letter);
  return direction === TextDirection.Content
    ? isLayoutRtl
    : direction === TextDirection.ContentOrRtl;
}

function widthOf(pieces: readonly Piece[]): number {
  let width = 0;
  for (const piece of pieces) {
    piece.x = width;
    width += piece.width;
  }
  return width;
}

/** Stacks a line as CSS does, so that the DOM mirror's glyphs lie on the drawn ones. */
function createLine(
  start: number,
  visibleEnd: number,
  end: number,
  pieces: Piece[],
  isRtl: boolean,
  base: ResolvedStyle,
  top: number,
  isWrapped = false,
  isEllipsized = false,
): Line {
  let above = base.font.ascent;
  let below = base.font.descent;
  if (base.lineHeight) {
    above += Math.floor((base.lineHeight - above - below) / 2);
    below = base.lineHeight - above;
  } else {
    for (const { style } of pieces) {
      above = Math.max(above, style.font.ascent + style.shift);
      below = Math.max(below, style.font.descent - style.shift);
    }
  }
  const baseline = top + above;
  return {
    start,
    visibleEnd,
    end,
    pieces,
    isRtl,
    isEllipsized,
    isWrapped,
    top,
    baseline,
    bottom: baseline + below,
    left: 0,
    width: widthOf(pieces),
    wordSpacing: 0,
  };
}

function withoutTrailingSpaces(text: string, start: number, end: number): number {
  let last = end;
  while (last > start && /[ \t\u3000]/.test(text[last - 1])) last--;
  return last;
}

function paragraphEnd(text: string, start: number): number {
  const newline = text.indexOf("\n", start);
  if (newline < 0) return text.length;
  return newline > start && text[newline - 1] === "\r" ? newline - 1 : newline;
}

/** The line again, with as many whole graphemes of its paragraph as leave room for an ellipsis. */
function ellipsize(
  text: string,
  line: Line,
  shaper: Shaper,
  base: ResolvedStyle,
  maxWidth: number,
): Line {
  const { start, isRtl } = line;
  const end = Math.min(paragraphEnd(text, start), line.end + SHORT_PARAGRAPH);
  const cuts = graphemeBoundaries(text.slice(start, end));
  const endAt = (index: number) => withoutTrailingSpaces(text, start, start + cuts[index]);
  const piecesTo = (index: number) => shaper.piecesOf(start, endAt(index), isRtl, "…");
  let fits = 0;
  let tooLong = cuts.length;
  while (tooLong - fits > 1) {
    const middle = (fits + tooLong) >> 1;
    if (widthOf(piecesTo(middle)) <= maxWidth + TOLERANCE) fits = middle;
    else tooLong = middle;
  }
  return createLine(
    start,
    endAt(fits),
    text.length,
    piecesTo(fits),
    isRtl,
    base,
    line.top,
    false,
    true,
  );
}

/** Breaks text into the lines that its limits allow. There is always one. */
export function breakIntoLines(
  text: string,
  shaper: Shaper,
  base: ResolvedStyle,
  limits: LineLimits,
): Line[] {
  const { maxWidth, maxLines } = limits;
  const { textDirection } = base.style;
  const lines: Line[] = [];
  let top = 0;
  for (let start = 0; start <= text.length && lines.length < maxLines; ) {
    const end = paragraphEnd(text, start);
    const next = end === text.length ? end : text.indexOf("\n", end) + 1;
    const isRtl = textDirection
      ? isRtlParagraph(text, start, end, textDirection, limits.isRtl)
      : limits.isRtl;
    const mayWrap = limits.softWrap && maxWidth < Infinity && end > start;
    const whole =
      !mayWrap || end - start <= SHORT_PARAGRAPH ? shaper.piecesOf(start, end, isRtl, "") : null;
    if (whole && (!mayWrap || widthOf(whole) <= maxWidth + TOLERANCE)) {
      top = lines[lines.push(createLine(start, end, next, whole, isRtl, base, top)) - 1].bottom;
    } else {
      const breaks = shaper.breakLines(start, end, maxWidth, maxLines - lines.length);
      for (const lineEnd of breaks.length > 0 ? breaks : [end]) {
        const isWrapped = lineEnd < end;
        const visibleEnd = withoutTrailingSpaces(text, start, lineEnd);
        const hyphen = isWrapped && text[lineEnd - 1] === SOFT_HYPHEN ? "-" : "";
        const pieces = shaper.piecesOf(start, visibleEnd, isRtl, hyphen);
        const line = createLine(
          start,
          visibleEnd,
          isWrapped ? lineEnd : next,
          pieces,
          isRtl,
          base,
          top,
          isWrapped,
        );
        lines.push(line);
        top = line.bottom;
        start = lineEnd;
      }
    }
    start = end === text.length ? end + 1 : next;
  }
  if (!limits.ellipsis) return lines;

  while (lines.length > 1 && lines[lines.length - 1].bottom > limits.maxHeight + TOLERANCE)
    lines.pop();
  const last = lines[lines.length - 1];
  const isCut = last.end < text.length || (!limits.softWrap && last.width > maxWidth + TOLERANCE);
  if (isCut) lines[lines.length - 1] = ellipsize(text, last, shaper, base, maxWidth);
  return lines;
}

function countSpaces({ text }: Piece): number {
  return text.split(" ").length - 1;
}

/** Places a line in a box of this width. A line that is too wide keeps its start in view. */
export function alignLine(line: Line, align: TextAlign | null | undefined, width: number): void {
  const spare = width - line.width;
  if (align === TextAlign.Justify && line.isWrapped && spare > 0) {
    const spaces = line.pieces.reduce((sum, piece) => sum + countSpaces(piece), 0);
    line.wordSpacing = spaces > 0 ? spare / spaces : 0;
    for (const piece of line.pieces) piece.width += countSpaces(piece) * line.wordSpacing;
    line.width = widthOf(line.pieces);
  }
  let bias = line.isRtl ? 1 : 0;
  if (spare > 0) {
    if (align === TextAlign.Center) bias = 0.5;
    else if (align === TextAlign.End) bias = 1 - bias;
    else if (align === TextAlign.Left || align === TextAlign.Right)
      bias = align === TextAlign.Left ? 0 : 1;
  }
  line.left = bias * (width - line.width) + 0;
}
