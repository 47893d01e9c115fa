import type { Offset } from "../geometry/offset.js";
import { lerp } from "../interpolation/lerp.js";
import { arcBetween, type Cubic, cubicThrough, EPSILON, lineBetween } from "../path/cubic.js";
import type { CornerRounding } from "./corner-rounding.js";

/** One corner of an outline: a flank, an arc and a flank, or a single point if it is sharp. */
export interface Corner {
  readonly cubics: readonly Cubic[];
  /** Whether the outline turns clockwise here. */
  readonly isConvex: boolean;
}

/** A vertex, the unit vectors along its sides, and how far along them its circle wants to cut. */
interface Wish {
  readonly vertex: Offset;
  readonly back: Offset;
  readonly ahead: Offset;
  readonly cut: number;
  readonly rounding: CornerRounding;
}

/** The shares of their cuts and of their smoothing that a side grants the corners at its ends. */
interface Grant {
  readonly cut: number;
  readonly smoothing: number;
}

const dot = (a: Offset, b: Offset) => a.x * b.x + a.y * b.y;
const cross = (a: Offset, b: Offset) => a.x * b.y - a.y * b.x;
const unit = (vector: Offset) => vector.div(vector.getDistance() || 1);

function wishOf(previous: Offset, vertex: Offset, next: Offset, rounding: CornerRounding): Wish {
  const back = unit(previous.minus(vertex));
  const ahead = unit(next.minus(vertex));
  const sin = Math.abs(cross(back, ahead));
  const cut = sin > 0.001 ? (rounding.radius * (1 + dot(back, ahead))) / sin : 0;
  return { vertex, back, ahead, cut, rounding };
}

/** Rounding comes first; smoothing shares what it leaves of the side. */
function grantOf(from: Wish, to: Wish): Grant {
  const length = to.vertex.minus(from.vertex).getDistance();
  const cuts = from.cut + to.cut;
  if (cuts > length) return { cut: length / cuts, smoothing: 0 };
  const extra = from.cut * from.rounding.smoothing + to.cut * to.rounding.smoothing;
  return { cut: 1, smoothing: cuts + extra > length ? (length - cuts) / extra : 1 };
}

function curvesOf(wish: Wish, before: Grant, after: Grant): Cubic[] {
  const { vertex, back, ahead, rounding } = wish;
  const share = Math.min(before.cut, after.cut);
  const cut = wish.cut * share;
  if (cut < EPSILON || rounding.radius < EPSILON) return [lineBetween(vertex, vertex)];
  const radius = rounding.radius * share;
  const center = vertex.plus(unit(back.plus(ahead)).times(Math.hypot(radius, cut)));
  const chordMiddle = vertex.plus(back.plus(ahead).times(cut / 2));

  /** From the side to the circle, with the direction of each at its two ends. */
  const flank = (side: Offset, grant: Grant) => {
    const smoothing = rounding.smoothing * grant.smoothing;
    const along = (distance: number) => vertex.plus(side.times(distance));
    const normal = unit(lerp(along(cut), chordMiddle, smoothing).minus(center));
    const end = center.plus(normal.times(radius));
    const slant = dot(side, normal);
    const crossing = along(
      Math.abs(slant) < EPSILON ? cut : dot(end.minus(vertex), normal) / slant,
    );
    const start = along(cut * (1 + smoothing));
    return cubicThrough(start, lerp(start, crossing, 2 / 3), crossing, end);
  };
  const into = flank(back, before);
  const out = flank(ahead, after).reverse();
  return [into, arcBetween(center, into.pointAt(1), out.pointAt(0)), out];
}

/** The corners of a polygon. Those that share too short a side give way in proportion. */
export function roundVertices(
  vertices: readonly Offset[],
  roundings: readonly CornerRounding[],
): Corner[] {
  const around = <T>(list: readonly T[], index: number) =>
    list[(index + list.length) % list.length];
  const wishes = vertices.map((vertex, index) =>
    wishOf(around(vertices, index - 1), vertex, around(vertices, index + 1), roundings[index]),
  );
  const grants = wishes.map((wish, index) => grantOf(wish, around(wishes, index + 1)));
  return wishes.map((wish, index) => ({
    cubics: curvesOf(wish, around(grants, index - 1), grants[index]),
    isConvex: cross(wish.ahead, wish.back) > 0,
  }));
}

/** For each corner, its curves and then the straight side that leads to the next. */
export function withSides(corners: readonly Corner[]): Cubic[][] {
  return corners.map(({ cubics }, index) => {
    const next = corners[(index + 1) % corners.length].cubics[0];
    return [...cubics, lineBetween(cubics[cubics.length - 1].pointAt(1), next.pointAt(0))];
  });
}

/** The closed outline, from the middle of the first corner, without curves that have no length. */
export function outlineOf(corners: readonly Corner[], center: Offset): Cubic[] {
  const all = withSides(corners).flat();
  if (corners[0].cubics.length === 3) {
    const [flank, arc] = all.splice(0, 2);
    const [firstHalf, secondHalf] = arc.split(0.5);
    all.unshift(secondHalf);
    all.push(flank, firstHalf);
  }
  const kept = all.filter((cubic) => {
    const { x, y } = cubic.pointAt(1).minus(cubic.pointAt(0));
    return Math.max(Math.abs(x), Math.abs(y)) >= EPSILON;
  });
  if (kept.length === 0) return [lineBetween(center, center)];
  return kept.map((cubic, index) => cubic.endingAt(kept[(index + 1) % kept.length].pointAt(0)));
}
