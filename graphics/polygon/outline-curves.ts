import { badArgument, checkFinite, checkOptions } from "../../runtime/support/checks.js";
import type { Offset } from "../geometry/offset.js";
import type { Cubic } from "../path/cubic.js";
import { cubicAt } from "../path/figure.js";
import { Path } from "../path/path.js";

/** Left, top, right and bottom. */
export type BoundsArray = Float32Array | Float64Array | number[];

/** The options of `calculateBounds`. */
export interface PolygonBoundsOptions {
  /** Receives the result, in place of a new `Float32Array`. */
  bounds?: BoundsArray;
  /** True, the default, bounds the control points, which may lie outside the curves. */
  approximate?: boolean;
}

/** The options of `toPath`. */
export interface PolygonPathOptions {
  /** Turns the shape about its centre, so that it starts this many degrees from 3 o'clock. 0 does not. */
  startAngle?: number;
  /** Is emptied and receives the result, in place of a new path. */
  path?: Path;
}

/** The values of one coordinate of a curve at its ends and wherever it turns back. */
function extremesOf(a: number, b: number, c: number, d: number): number[] {
  const square = d - a + 3 * (b - c);
  const linear = a - 2 * b + c;
  const constant = b - a;
  // This form of the roots stays exact as the square term vanishes.
  const q = -linear - (Math.sign(linear) || 1) * Math.sqrt(linear * linear - square * constant);
  const turns = [q / square, constant / q].filter((t) => t > 0 && t < 1);
  return [a, d, ...turns.map((t) => cubicAt(a, b, c, d, t))];
}

/** The edges of the box around the curves, or around their control points. */
export function edgesAround(cubics: readonly Cubic[], approximate: boolean): number[] {
  const edges = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { points } of cubics) {
    for (const axis of [0, 1]) {
      const [a, b, c, d] = points.filter((_, at) => (at & 1) === axis);
      const values = approximate ? [a, b, c, d] : extremesOf(a, b, c, d);
      edges[axis] = Math.min(edges[axis], ...values);
      edges[axis + 2] = Math.max(edges[axis + 2], ...values);
    }
  }
  return edges;
}

/** Writes the edges into the options' array, or a new one. */
export function writeBounds(
  call: string,
  edges: number[],
  options: PolygonBoundsOptions,
): BoundsArray {
  if ("length" in checkOptions(call, options)) badArgument(call, "options", options, "{ bounds }");
  const { bounds = new Float32Array(4) } = options;
  if (!(bounds.length >= 4)) badArgument(call, "bounds.length", bounds.length, "4 or more numbers");
  for (const [index, edge] of edges.entries()) bounds[index] = edge;
  return bounds;
}

/** The closed path of an outline. */
export function pathOf(
  call: string,
  cubics: readonly Cubic[],
  center: Offset,
  options: PolygonPathOptions,
): Path {
  if (options instanceof Path) badArgument(call, "options", options, "{ path }");
  const { startAngle = 0, path = Path() } = checkOptions(call, options);
  let turned = cubics;
  if (checkFinite(call, "startAngle", startAngle) !== 0) {
    const first = cubics[0].pointAt(0).minus(center);
    const angle = (startAngle * Math.PI) / 180 - Math.atan2(first.y, first.x);
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    turned = cubics.map((cubic) =>
      cubic.transformed((x, y) => [
        center.x + (x - center.x) * cos - (y - center.y) * sin,
        center.y + (x - center.x) * sin + (y - center.y) * cos,
      ]),
    );
  }
  path.reset();
  path.moveTo(turned[0].anchor0X, turned[0].anchor0Y);
  for (const { points: p } of turned) path.cubicTo(p[2], p[3], p[4], p[5], p[6], p[7]);
  path.close();
  return path;
}
