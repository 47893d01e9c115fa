import { RTL_LETTER } from "../layout/shaper.js";

/**
 * An embedding level for each UTF-16 unit of a line: odd levels run right to left. It follows the
 * implicit rules of Unicode's bidirectional algorithm, and knows no explicit controls or brackets.
 */
export function bidiLevels(text: string, isRtl: boolean): number[] {
  const base = isRtl ? 1 : 0;
  const levels: number[] = [];
  let isAfterRtl = isRtl;
  const fillTo = (end: number, level: number) => {
    while (levels.length < end) levels.push(level);
  };
  // Spaces and punctuation between two stretches of one direction take it; others take the base's.
  const neutralsBefore = (nextIsRtl: boolean) =>
    nextIsRtl !== isAfterRtl ? base : nextIsRtl ? 1 : 2 * base;
  for (const match of text.matchAll(/\p{L}\p{M}*|(\p{Nd}+(?:[.,:/]\p{Nd}+)*%?)/gu)) {
    const isNumber = match[1] !== undefined;
    const countsAsRtl: boolean = isNumber ? isAfterRtl : RTL_LETTER.test(match[0]);
    fillTo(match.index, neutralsBefore(countsAsRtl));
    fillTo(match.index + match[0].length, countsAsRtl ? (isNumber ? 2 : 1) : 2 * base);
    isAfterRtl = countsAsRtl;
  }
  fillTo(text.length, base);
  return levels;
}

/** Puts stretches from reading order into the order in which they are seen, left to right. */
export function reorder<Stretch extends { level: number }>(stretches: Stretch[]): Stretch[] {
  for (const level of [2, 1]) {
    for (let start = 0; start < stretches.length; start++) {
      let end = start;
      while (stretches[end]?.level >= level) end++;
      stretches.splice(start, end - start, ...stretches.slice(start, end).reverse());
      start = end;
    }
  }
  return stretches;
}
