import {
  layoutNextRichInlineLineRange,
  materializeRichInlineLineRange,
  prepareRichInline,
  type RichInlineCursor,
} from "@chenglou/pretext/rich-inline";
import { withMeasuringCanvas } from "../font/measuring-context.js";
import { createPiece, type Piece, RTL_LETTER, type Shaper } from "../layout/shaper.js";
import { type ResolvedStyle, resolveStyle, toPixels } from "../style/resolved-style.js";
import type { SpanStyle } from "../style/text-style.js";
import type { AnnotatedString, AnnotationRange } from "./annotated-string.js";
import { bidiLevels, reorder } from "./bidi.js";
import type { LinkAnnotation } from "./links.js";

/** A stretch of text with one style and at most one link. */
export interface Run {
  readonly start: number;
  readonly end: number;
  readonly style: ResolvedStyle;
  readonly link: AnnotationRange<LinkAnnotation> | undefined;
}

type LinkStyles = (link: AnnotationRange<LinkAnnotation>) => (SpanStyle | null | undefined)[];

/** Cuts the text wherever a style or link starts or ends. Later styles lie over earlier ones. */
export function runsOf(
  text: AnnotatedString,
  base: ResolvedStyle,
  stylesOf: LinkStyles = ({ item }) => [item.styles?.style],
): Run[] {
  const { spanStyles, length } = text;
  const links = text.getLinkAnnotations(0, length);
  const edges = [...spanStyles, ...links].flatMap(({ start, end }) => [start, end]);
  const cuts = [...new Set([0, length, ...edges])].sort((a, b) => a - b);
  return cuts.slice(1).map((end, index) => {
    const start = cuts[index];
    const covers = (range: AnnotationRange<unknown>) => range.start <= start && range.end >= end;
    const link = links.findLast(covers);
    let { style } = base;
    for (const span of [
      ...spanStyles.filter(covers).map(({ item }) => item),
      ...(link ? stylesOf(link) : []),
    ]) {
      const fontSize =
        span?.fontSize && toPixels(span.fontSize, toPixels(style.fontSize ?? base.font.size));
      if (span) style = style.merge({ ...span, fontSize });
    }
    return { start, end, style: resolveStyle(style, base.host), link };
  });
}

/** Shapes text with several styles. */
export class RichShaper implements Shaper {
  readonly #text: string;
  readonly #runs: readonly Run[];
  readonly #base: ResolvedStyle;

  constructor(text: string, runs: readonly Run[], base: ResolvedStyle) {
    this.#text = text;
    this.#runs = runs;
    this.#base = base;
  }

  breakLines(start: number, end: number, maxWidth: number, limit: number): number[] {
    const runs = this.#runsIn(start, end);
    const items = runs.map((run) => {
      const { css, letterSpacing } = run.style.font;
      return {
        text: this.#text.slice(run.start, run.end).replaceAll("\t", " "),
        font: css,
        letterSpacing,
      };
    });
    const prepared = withMeasuringCanvas(() =>
      prepareRichInline(items, { whiteSpace: "pre-wrap" }),
    );
    const starts: number[] = [];
    let cursor: RichInlineCursor | undefined;
    while (starts.length <= limit) {
      const line = layoutNextRichInlineLineRange(prepared, maxWidth, cursor);
      if (!line) break;
      cursor = line.end;
      const [first] = materializeRichInlineLineRange(prepared, line).fragments;
      if (first) starts.push(runs[first.itemIndex].start + first.sourceStart);
    }
    return [...starts.slice(1), end].slice(0, limit);
  }

  piecesOf(start: number, end: number, isRtl: boolean, suffix: string): Piece[] {
    const text = this.#text.slice(start, end) + suffix;
    const runs = this.#runsIn(start, end);
    if (runs.length <= 1) return [createPiece(text, start, runs[0]?.style ?? this.#base, isRtl)];

    const levels = isRtl || RTL_LETTER.test(text) ? bidiLevels(text, isRtl) : null;
    const stretches = runs.flatMap((run) => {
      const runEnd = run.end - start + (run.end === end ? suffix.length : 0);
      const parts: { piece: Piece; level: number }[] = [];
      for (let from = run.start - start, to = from; from < runEnd; from = to) {
        const level = levels?.[from] ?? 0;
        while (to < runEnd && (levels?.[to] ?? 0) === level) to++;
        parts.push({
          piece: createPiece(text.slice(from, to), start + from, run.style, level === 1),
          level,
        });
      }
      return parts;
    });
    return reorder(stretches).map(({ piece }) => piece);
  }

  #runsIn(start: number, end: number): Run[] {
    return this.#runs
      .filter((run) => run.end > start && run.start < end)
      .map((run) => ({ ...run, start: Math.max(run.start, start), end: Math.min(run.end, end) }));
  }
}
