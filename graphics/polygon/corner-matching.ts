import { mix } from "../../runtime/support/math.js";
import type { Offset } from "../geometry/offset.js";
import { EPSILON } from "../path/cubic.js";

/** A corner, and how far round its outline it lies, from 0 to 1. */
export interface Landmark {
  readonly progress: number;
  readonly position: Offset;
  readonly isConvex: boolean;
}

/** A progress on the first outline, and the one on the second that it becomes. */
export type Match = readonly [from: number, to: number];

/** How far `to` lies ahead of `from`, going round. */
function ahead(from: number, to: number): number {
  return to - from - Math.floor(to - from);
}

function isApart(a: number, b: number): boolean {
  return Math.min(ahead(a, b), ahead(b, a)) >= EPSILON;
}

/** Pairs corners that turn the same way, nearest first, as long as their order round stays. */
function pairCorners(starts: readonly Landmark[], ends: readonly Landmark[]): Match[] {
  const candidates = starts.flatMap((start) =>
    ends
      .filter((end) => end.isConvex === start.isConvex)
      .map((end) => ({ start, end, gap: start.position.minus(end.position).getDistanceSquared() })),
  );
  const matches: Match[] = [];
  const used = [new Set<Landmark>(), new Set<Landmark>()];
  for (const { start, end } of candidates.sort((a, b) => a.gap - b.gap)) {
    if (used[0].has(start) || used[1].has(end)) continue;
    const index = matches.findLastIndex(([from]) => from < start.progress) + 1;
    if (matches.length > 0) {
      const before = matches[(index + matches.length - 1) % matches.length];
      const after = matches[index % matches.length];
      const isClear = ([from, to]: Match) =>
        isApart(from, start.progress) && isApart(to, end.progress);
      const isInOrder =
        before === after || ahead(before[1], end.progress) < ahead(before[1], after[1]);
      if (!isClear(before) || !isClear(after) || !isInOrder) continue;
    }
    matches.splice(index, 0, [start.progress, end.progress]);
    used[0].add(start);
    used[1].add(end);
  }
  return matches;
}

/** The knots of a rising map between two outlines' progress. They span more than 0..1. */
export function matchOutlines(starts: readonly Landmark[], ends: readonly Landmark[]): Match[] {
  const matches = pairCorners(starts, ends);
  // One match alone shifts the whole outline.
  const [first = [0, 0], ...rest] = matches;
  const lap = [first, ...rest].map(([from, to]): Match => [from, first[1] + ahead(first[1], to)]);
  return [-1, 0, 1].flatMap((laps) => lap.map(([from, to]): Match => [from + laps, to + laps]));
}

/** Follows the map forwards, from side 0, or backwards, from side 1. */
export function mapProgress(knots: readonly Match[], progress: number, side: 0 | 1): number {
  const next = knots.findIndex((knot, index) => index > 0 && knot[side] >= progress);
  const index = next < 0 ? knots.length - 1 : next;
  const before = knots[index - 1];
  const after = knots[index];
  const share = (progress - before[side]) / (after[side] - before[side]);
  return mix(before[1 - side], after[1 - side], share);
}
