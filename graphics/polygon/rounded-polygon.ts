import {
  badArgument,
  checkFinite,
  checkInteger,
  checkOptions,
  checkRange,
} from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import { mix } from "../../runtime/support/math.js";
import { Offset } from "../geometry/offset.js";
import { CornerRounding } from "./corner-rounding.js";
import { roundVertices } from "./corners.js";
import { Polygon } from "./polygon.js";

/** An immutable polygon whose corners may be rounded and smoothed. */
export interface RoundedPolygon extends Polygon {}

interface Centered {
  centerX?: number;
  centerY?: number;
}

interface Sized {
  width?: number;
  height?: number;
}

/** A polygon's centre and its corners, which are sharp by default. */
export interface RoundedPolygonOptions extends Centered {
  rounding?: CornerRounding;
  /** One for each vertex, in place of every other rounding. */
  perVertexRounding?: readonly CornerRounding[] | null;
}

interface StarOptions extends RoundedPolygonOptions {
  /** For the inner vertices; `rounding` by default. */
  innerRounding?: CornerRounding | null;
}

interface PillStarOptions extends StarOptions, Sized {
  numVerticesPerRadius?: number;
  innerRadiusRatio?: number;
  /** 0 spaces the inner vertices evenly, and 1 the outer ones. */
  vertexSpacing?: number;
  /** How far round the outline the first vertex lies, from 0 to 1. */
  startLocation?: number;
}

const MAX_VERTICES = 4096;

function polar(radius: number, turns: number): Offset {
  return Offset(Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns)).times(radius);
}

function checkPositive(call: string, name: string, value: number, limit = Infinity): number {
  if (checkFinite(call, name, value) > 0 && value < limit) return value;
  const below = limit < Infinity ? ` and below ${limit}` : "";
  return badArgument(call, name, value, `a number above 0${below}`);
}

function centerOf(call: string, options: Centered, fallback = Offset.Zero): Offset {
  const { centerX = fallback.x, centerY = fallback.y } = options;
  return Offset(checkFinite(call, "centerX", centerX), checkFinite(call, "centerY", centerY));
}

/** The polygon whose vertices lie at these offsets from its centre. */
function build(
  call: string,
  offsets: readonly Offset[],
  options: StarOptions,
  center = centerOf(call, options),
): RoundedPolygon {
  const { rounding = CornerRounding.Unrounded, innerRounding, perVertexRounding } = options;
  const roundings =
    perVertexRounding ?? offsets.map((_, index) => (index & 1 && innerRounding) || rounding);
  if (roundings.length !== offsets.length)
    badArgument(call, "perVertexRounding", roundings, `one for each of ${offsets.length} vertices`);
  for (const each of roundings) {
    if (!(each instanceof CornerRounding)) badArgument(call, "rounding", each, "a CornerRounding");
  }
  const vertices = offsets.map((offset) => offset.plus(center));
  return new Polygon(roundVertices(vertices, roundings), center);
}

function ring(count: number, radiusOf: (index: number) => number): Offset[] {
  return Array.from({ length: count }, (_, index) => polar(radiusOf(index), index / count));
}

function box(width: number, height: number): Offset[] {
  const x = width / 2;
  const y = height / 2;
  return [Offset(x, y), Offset(-x, y), Offset(-x, -y), Offset(x, -y)];
}

function fromVertices(values: ArrayLike<number>, options: RoundedPolygonOptions): RoundedPolygon {
  const call = "RoundedPolygon";
  const count = values?.length / 2;
  if (!(Number.isInteger(count) && count >= 3 && count <= MAX_VERTICES))
    badArgument(call, "vertices", values, `an x and a y for each of 3 to ${MAX_VERTICES} points`);
  const coordinate = (at: number) => checkFinite(call, `vertices[${at}]`, values[at]);
  const points = Array.from({ length: count }, (_, index) =>
    Offset(coordinate(2 * index), coordinate(2 * index + 1)),
  );
  const center = centerOf(call, options, points.reduce((sum, it) => sum.plus(it)).div(count));
  const offsets = points.map((point) => point.minus(center));
  return build(call, offsets, options, center);
}

function create(
  numVertices: number,
  options?: RoundedPolygonOptions & { radius?: number },
): RoundedPolygon;
function create(vertices: ArrayLike<number>, options?: RoundedPolygonOptions): RoundedPolygon;
function create(source: RoundedPolygon): RoundedPolygon;
function create(
  first: number | ArrayLike<number> | RoundedPolygon,
  options: RoundedPolygonOptions & { radius?: number } = {},
): RoundedPolygon {
  const call = "RoundedPolygon";
  if (first instanceof Polygon) return new Polygon(first.corners, first.center);
  const { radius = 1 } = checkOptions(call, options);
  if (typeof first !== "number") return fromVertices(first, options);
  checkInteger(call, "numVertices", first, 3, MAX_VERTICES);
  checkFinite(call, "radius", radius);
  const vertices = ring(first, () => radius);
  return build(call, vertices, options);
}

function circle(
  options: Centered & { numVertices?: number; radius?: number } = {},
): RoundedPolygon {
  const call = "RoundedPolygon.circle";
  const { numVertices = 8, radius = 1 } = checkOptions(call, options);
  checkInteger(call, "numVertices", numVertices, 3, MAX_VERTICES);
  const reach = checkFinite(call, "radius", radius) / Math.cos(Math.PI / numVertices);
  const vertices = ring(numVertices, () => reach);
  return build(call, vertices, { ...options, rounding: CornerRounding(radius) });
}

function rectangle(options: RoundedPolygonOptions & Sized = {}): RoundedPolygon {
  const call = "RoundedPolygon.rectangle";
  const { width = 2, height = 2 } = checkOptions(call, options);
  const vertices = box(checkFinite(call, "width", width), checkFinite(call, "height", height));
  return build(call, vertices, options);
}

function star(
  numVerticesPerRadius: number,
  options: StarOptions & { radius?: number; innerRadius?: number } = {},
): RoundedPolygon {
  const call = "RoundedPolygon.star";
  const { radius = 1, innerRadius = 0.5 } = checkOptions(call, options);
  checkInteger(call, "numVerticesPerRadius", numVerticesPerRadius, 2, MAX_VERTICES / 2);
  checkPositive(call, "innerRadius", innerRadius, checkPositive(call, "radius", radius));
  const vertices = ring(2 * numVerticesPerRadius, (index) => (index & 1 ? innerRadius : radius));
  return build(call, vertices, options);
}

function pill(options: Centered & Sized & { smoothing?: number } = {}): RoundedPolygon {
  const call = "RoundedPolygon.pill";
  const { width = 2, height = 1, smoothing = 0 } = checkOptions(call, options);
  const vertices = box(checkPositive(call, "width", width), checkPositive(call, "height", height));
  const rounding = CornerRounding(Math.min(width, height) / 2, smoothing);
  return build(call, vertices, { ...options, rounding });
}

function pillStar(options: PillStarOptions = {}): RoundedPolygon {
  const call = "RoundedPolygon.pillStar";
  const {
    width = 2,
    height = 1,
    numVerticesPerRadius: points = 8,
    innerRadiusRatio: ratio = 0.5,
    vertexSpacing = 0.5,
    startLocation = 0,
  } = checkOptions(call, options);
  const cap = Math.min(checkPositive(call, "width", width), checkPositive(call, "height", height));
  checkInteger(call, "numVerticesPerRadius", points, 2, MAX_VERTICES / 2);
  checkRange(call, "innerRadiusRatio", checkPositive(call, "innerRadiusRatio", ratio), 0, 1);
  checkRange(call, "vertexSpacing", vertexSpacing, 0, 1);
  checkRange(call, "startLocation", startLocation, 0, 1);

  // The track runs round a box that has no height or no width: along a side, then round a corner.
  const spine = box(width - cap, height - cap);
  const arc = (Math.PI / 2) * cap * mix(ratio, 1, vertexSpacing);
  const track = 4 * arc + 2 * Math.abs(width - height);
  const place = (distance: number, radius: number, side = 0): Offset => {
    const from = spine[(side + 3) % 4];
    const to = spine[side % 4];
    const run = to.minus(from).getDistance();
    if (distance >= run + arc) return place(distance - run - arc, radius, side + 1);
    if (distance >= run) return to.plus(polar(radius, (side + (distance - run) / arc) / 4));
    return from.plus(to.minus(from).times(distance / run)).plus(polar(radius, side / 4));
  };
  const vertices = Array.from({ length: 2 * points }, (_, index) => {
    const distance = (height - cap) / 2 + (startLocation + index / (2 * points)) * track;
    return place(distance, index & 1 ? cap * ratio : cap);
  });
  return build(call, vertices, options);
}

/** Creates a regular polygon, clockwise from 3 o'clock with radius 1, or one from x and y pairs. */
export const RoundedPolygon = constructorOf(Polygon, create, {
  /** A circle of radius 1, made of 8 arcs by default. */
  circle,
  /** 2 by 2 by default. Its vertices run clockwise from the bottom right. */
  rectangle,
  /** Its points reach to `radius`, 1, and its notches to `innerRadius`, 0.5. */
  star,
  /** A rectangle with round ends, 2 by 1 by default. */
  pill,
  /** A star along a pill whose ends have the smaller side as their radius: 3 by 2 by default. */
  pillStar,
});
