import { badArgument, checkFinite } from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import { mix } from "../../runtime/support/math.js";
import { lerp } from "../interpolation/lerp.js";
import { type Cubic, cubicOf } from "../path/cubic.js";
import type { Path } from "../path/path.js";
import { Ruler } from "../path/ruler.js";
import { type Landmark, mapProgress, matchOutlines } from "./corner-matching.js";
import { withSides } from "./corners.js";
import {
  type BoundsArray,
  type PolygonBoundsOptions,
  type PolygonPathOptions,
  pathOf,
  writeBounds,
} from "./outline-curves.js";
import { Polygon } from "./polygon.js";
import type { RoundedPolygon } from "./rounded-polygon.js";

/** Every corner of one polygon is weighed against every corner of the other. */
const MAX_CORNERS = 512;
/** Joints nearer than this share of the outline count as one. */
const SAME_JOINT = 1e-6;

/** A polygon's outline, addressed by progress: the share of its length, repeating past 0..1. */
class Track {
  readonly landmarks: Landmark[] = [];
  /** Where each curve starts. */
  readonly joints: number[];
  readonly #ruler: Ruler;

  constructor({ corners }: Polygon) {
    const groups = withSides(corners);
    this.#ruler = new Ruler(groups.flat(), 3);
    const progressOf = (index: number) => this.#ruler.startOf(index) / this.#ruler.length || 0;
    this.joints = this.#ruler.cubics.map((_, index) => progressOf(index));
    let first = 0;
    for (const { cubics, isConvex } of corners) {
      const middle = first + (cubics.length >> 1);
      this.landmarks.push({
        progress: ((progressOf(middle) + progressOf(middle + 1)) / 2) % 1,
        position: lerp(cubics[0].pointAt(0), cubics[cubics.length - 1].pointAt(1), 0.5),
        isConvex,
      });
      first += cubics.length + 1;
    }
  }

  /** The part between two values that have no joint between them. */
  part(from: number, to: number): Cubic {
    const middle = (from + to) / 2;
    const distance = (progress: number) => (progress - Math.floor(middle)) * this.#ruler.length;
    return this.#ruler.partOf(this.#ruler.indexAt(distance(middle)), distance(from), distance(to));
  }
}

/** Cuts each outline wherever the other has a joint, so that their curves pair up. */
function pairCurves(start: Track, end: Track): [Cubic, Cubic][] {
  const knots = matchOutlines(start.landmarks, end.landmarks);
  const origin = mapProgress(knots, 0, 0);
  const theirs = end.joints.map((joint) =>
    mapProgress(knots, joint + Math.ceil(origin - joint), 1),
  );
  const joints = [0, ...start.joints, ...theirs]
    .sort((a, b) => a - b)
    .filter((joint, index, all) => index === 0 || joint - all[index - 1] > SAME_JOINT)
    .filter((joint) => joint < 1 - SAME_JOINT);
  return joints.map((from, index) => {
    const to = joints[index + 1] ?? 1;
    return [start.part(from, to), end.part(mapProgress(knots, from, 0), mapProgress(knots, to, 0))];
  });
}

function trackOf(name: string, polygon: RoundedPolygon): Track {
  if (!(polygon instanceof Polygon)) badArgument("Morph", name, polygon, "a RoundedPolygon");
  const { length } = polygon.corners;
  if (length > MAX_CORNERS)
    badArgument("Morph", `the number of vertices of ${name}`, length, `${MAX_CORNERS} at most`);
  return new Track(polygon);
}

class PolygonMorph {
  readonly #start: RoundedPolygon;
  readonly #end: RoundedPolygon;
  readonly #pairs: [Cubic, Cubic][];

  constructor(start: RoundedPolygon, end: RoundedPolygon) {
    this.#pairs = pairCurves(trackOf("start", start), trackOf("end", end));
    this.#start = start;
    this.#end = end;
  }

  /** The closed outline at `progress`: 0 is the start and 1 the end. Beyond them it overshoots. */
  asCubics(progress: number): Cubic[] {
    checkFinite("Morph", "progress", progress);
    const mixed = this.#pairs.map(([from, to]) =>
      cubicOf(from.points.map((value, at) => mix(value, to.points[at], progress))),
    );
    return mixed.map((cubic, index) =>
      cubic.endingAt(mixed[(index + 1) % mixed.length].pointAt(0)),
    );
  }

  forEachCubic(progress: number, callback: (cubic: Cubic) => void): void {
    for (const cubic of this.asCubics(progress)) callback(cubic);
  }

  toPath(progress: number, options: PolygonPathOptions = {}): Path {
    const cubics = this.asCubics(progress);
    return pathOf(
      "Morph.toPath",
      cubics,
      lerp(this.#start.center, this.#end.center, progress),
      options,
    );
  }

  /** The box around both polygons. */
  calculateBounds(options: PolygonBoundsOptions = {}): BoundsArray {
    const { approximate } = options;
    const edges = this.#union((polygon) => polygon.calculateBounds({ approximate }));
    return writeBounds("Morph.calculateBounds", edges, options);
  }

  /** The box around both polygons however they are turned. */
  calculateMaxBounds(options: Pick<PolygonBoundsOptions, "bounds"> = {}): BoundsArray {
    const edges = this.#union((polygon) => polygon.calculateMaxBounds());
    return writeBounds("Morph.calculateMaxBounds", edges, options);
  }

  #union(boundsOf: (polygon: RoundedPolygon) => BoundsArray): number[] {
    const other = boundsOf(this.#end);
    return Array.from(boundsOf(this.#start), (edge, side) =>
      side < 2 ? Math.min(edge, other[side]) : Math.max(edge, other[side]),
    );
  }
}

/** The shapes between two polygons. Corners turn into nearby corners that bend the same way. */
export interface Morph extends PolygonMorph {}

/** Creates a `Morph`. Matching the outlines takes some work, so keep the result. */
export const Morph = constructorOf(
  PolygonMorph,
  (start: RoundedPolygon, end: RoundedPolygon): Morph => new PolygonMorph(start, end),
);
