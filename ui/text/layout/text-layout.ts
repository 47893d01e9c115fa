import type { DrawScope } from "../../../graphics/draw/draw-scope.js";
import type { Recorder } from "../../../graphics/draw/recorder.js";
import type { Offset } from "../../../graphics/geometry/offset.js";
import { Rect, Size } from "../../../graphics/geometry/rect.js";
import { pixelRatio } from "../../../graphics/unit/pixel-grid.js";
import { badArgument, checkInteger } from "../../../runtime/support/checks.js";
import type { Constraints } from "../../layout/constraints.js";
import type { AnnotatedString } from "../rich/annotated-string.js";
import type { ResolvedStyle } from "../style/resolved-style.js";
import { TextOverflow } from "../style/text-values.js";
import { alignLine, breakIntoLines, type Line, TOLERANCE } from "./lines.js";
import { graphemeBoundaries, type Piece, PlainShaper, type Shaper } from "./shaper.js";
import { type DrawTextOptions, TextOp } from "./text-op.js";

/** How text meets the edges of its space. */
export interface TextFitOptions {
  /** `TextOverflow.Clip` by default. */
  overflow?: TextOverflow;
  /** Whether lines break where the width runs out. True by default. */
  softWrap?: boolean;
  maxLines?: number;
}

/** The text as a string. Numbers pass; anything else that is not text gets an error. */
export function checkText(call: string, text: unknown): string | AnnotatedString {
  if (typeof text === "string" || (text as AnnotatedString)?.engine)
    return text as string | AnnotatedString;
  return typeof text === "number"
    ? String(text)
    : badArgument(call, "text", text, "a string or an AnnotatedString");
}

/** Checks the limits on a text's number of lines. */
export function checkLines(
  call: string,
  { maxLines = Infinity, minLines = 1 }: { maxLines?: number; minLines?: number },
): void {
  if (maxLines !== Infinity) checkInteger(call, "maxLines", maxLines, 1);
  if (minLines !== 1) checkInteger(call, "minLines", minLines, 1, maxLines);
}

/** Rounds up to whole device pixels, so that text fits the size it asks for. */
export function ceilToPx(length: number): number {
  return Math.ceil((length - TOLERANCE / 2) * pixelRatio()) / pixelRatio() + 0;
}

/** The shaper of any text. That of styled text ships only with `AnnotatedString`. */
export function shaperOf(text: string | AnnotatedString, style: ResolvedStyle): Shaper {
  return typeof text === "string"
    ? new PlainShaper(text, style)
    : text.engine.shaperOf(text, style);
}

/** Text that has been measured. Offsets count UTF-16 units. */
export interface TextLayoutResult extends TextLayout {}

/** The `TextLayoutResult` of one text under one set of constraints. */
export class TextLayout {
  /** @internal */
  readonly lines: readonly Line[];
  /** @internal */
  readonly base: ResolvedStyle;
  /** @internal */
  readonly width: number;
  /** @internal */
  readonly height: number;
  /** @internal Whether drawing stops at the edges. */
  readonly isClipped: boolean;
  readonly didOverflowWidth: boolean;
  readonly didOverflowHeight: boolean;

  /** @internal */
  constructor(
    text: string,
    shaper: Shaper,
    base: ResolvedStyle,
    constraints: Constraints,
    isRtl: boolean,
    options: TextFitOptions & { minLines?: number },
  ) {
    const { overflow, softWrap = true, minLines = 1 } = options;
    const { maxWidth, maxHeight } = constraints;
    const ellipsis = overflow === TextOverflow.Ellipsis;
    const maxLines = ellipsis && !softWrap ? 1 : (options.maxLines ?? Infinity);
    const lines = breakIntoLines(text, shaper, base, {
      maxWidth,
      maxHeight,
      maxLines,
      softWrap,
      ellipsis,
      isRtl,
    });
    const last = lines[lines.length - 1];
    let widest = 0;
    let fillsWidth = false;
    for (const line of lines) {
      widest = Math.max(widest, line.width);
      fillsWidth ||= line.isWrapped;
    }
    if (last.isEllipsized && maxWidth < Infinity) {
      fillsWidth ||=
        shaper
          .piecesOf(last.start, Math.min(text.length, last.visibleEnd + 8), false, "")
          .reduce((sum, piece) => sum + piece.width, 0) > maxWidth;
    }
    const lineHeight = base.lineHeight || base.font.ascent + base.font.descent;
    this.lines = lines;
    this.base = base;
    this.width = constraints.constrainWidth(fillsWidth ? maxWidth : ceilToPx(widest));
    this.height = constraints.constrainHeight(
      ceilToPx(Math.max(last.bottom, minLines * lineHeight)),
    );
    const isTooTall = last.bottom > this.height + TOLERANCE;
    this.didOverflowWidth = widest > this.width + TOLERANCE;
    this.didOverflowHeight = isTooTall || last.isEllipsized || last.end < text.length;
    this.isClipped = overflow !== TextOverflow.Visible && (isTooTall || this.didOverflowWidth);
    for (const line of lines) alignLine(line, base.style.textAlign, this.width);
  }

  get size(): Size {
    return Size(this.width, this.height);
  }

  get lineCount(): number {
    return this.lines.length;
  }

  get firstBaseline(): number {
    return this.lines[0].baseline;
  }

  get lastBaseline(): number {
    return this.lines[this.lines.length - 1].baseline;
  }

  get hasVisualOverflow(): boolean {
    return this.didOverflowWidth || this.didOverflowHeight;
  }

  getLineStart(lineIndex: number): number {
    return this.#line(lineIndex).start;
  }

  /** With `visibleEnd`, trailing spaces and what an ellipsis hides are left out. */
  getLineEnd(lineIndex: number, { visibleEnd = false } = {}): number {
    return this.#line(lineIndex)[visibleEnd ? "visibleEnd" : "end"];
  }

  getLineTop(lineIndex: number): number {
    return this.#line(lineIndex).top;
  }

  getLineBaseline(lineIndex: number): number {
    return this.#line(lineIndex).baseline;
  }

  getLineBottom(lineIndex: number): number {
    return this.#line(lineIndex).bottom;
  }

  getLineLeft(lineIndex: number): number {
    return this.#line(lineIndex).left;
  }

  getLineRight(lineIndex: number): number {
    return this.#line(lineIndex).left + this.#line(lineIndex).width;
  }

  isLineEllipsized(lineIndex: number): boolean {
    return this.#line(lineIndex).isEllipsized;
  }

  getLineForOffset(offset: number): number {
    return Math.max(
      0,
      this.lines.findLastIndex((line) => line.start <= offset),
    );
  }

  getLineForVerticalPosition(vertical: number): number {
    return Math.max(
      0,
      this.lines.findLastIndex((line) => line.top <= vertical),
    );
  }

  /** The x of a caret before the character at this offset. */
  getHorizontalPosition(offset: number): number {
    const line = this.lines[this.getLineForOffset(offset)];
    const pieces = [...line.pieces].sort((a, b) => a.start - b.start);
    const piece = pieces.findLast(({ start }) => start <= offset) ?? pieces[0];
    return caretX(line, piece, offset - piece.start);
  }

  /** The box of the character at this offset. */
  getBoundingBox(offset: number): Rect {
    const line = this.lines[this.getLineForOffset(offset)];
    const piece = line.pieces.find(
      ({ start, text }) => offset >= start && offset < start + text.length,
    );
    const before = this.getHorizontalPosition(offset);
    const next = piece && graphemeBoundaries(piece.text).find((cut) => cut > offset - piece.start);
    const after = next ? caretX(line, piece, next) : before;
    return Rect(Math.min(before, after), line.top, Math.max(before, after), line.bottom);
  }

  /** The offset of the caret position that is nearest to the point. */
  getOffsetForPosition({ x, y }: Offset): number {
    const line = this.lines[this.getLineForVerticalPosition(y)];
    let nearest = line.start;
    let shortest = Infinity;
    for (const piece of line.pieces) {
      for (const cut of graphemeBoundaries(piece.text)) {
        const distance = Math.abs(caretX(line, piece, cut) - x);
        if (distance < shortest) [nearest, shortest] = [piece.start + cut, distance];
      }
    }
    return Math.min(nearest, line.visibleEnd);
  }

  /** Does the work of `DrawScope.drawText`. */
  drawInto(scope: DrawScope, options?: DrawTextOptions): void {
    (scope as Recorder).addOp(new TextOp(this, options), { blendMode: options?.blendMode });
  }

  #line(index: number): Line {
    return this.lines[
      checkInteger("TextLayoutResult", "lineIndex", index, 0, this.lines.length - 1)
    ];
  }
}

function caretX(line: Line, piece: Piece, length: number): number {
  const before = piece.text.slice(0, Math.max(0, length));
  const advance =
    piece.style.font.widthOf(before) + (before.split(" ").length - 1) * line.wordSpacing;
  return line.left + piece.x + (piece.isRtl ? piece.width - advance : advance);
}
