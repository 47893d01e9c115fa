import { badArgument } from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import { areListsEqual } from "../../runtime/support/equality.js";
import { mix } from "../../runtime/support/math.js";
import { Offset } from "../geometry/offset.js";
import { cubicAt } from "./figure.js";

/** Maps a point to a pair of numbers or an `Offset`. */
export type PointTransformer = (x: number, y: number) => readonly [number, number] | Offset;

/** Points nearer than this on both axes count as one. */
export const EPSILON = 1e-4;

class CubicValue {
  /** @internal The first anchor, both controls and the second anchor, as x and y. */
  readonly points: readonly number[];

  /** @internal */
  constructor(points: readonly number[]) {
    this.points = points;
  }

  get anchor0X(): number {
    return this.points[0];
  }

  get anchor0Y(): number {
    return this.points[1];
  }

  get control0X(): number {
    return this.points[2];
  }

  get control0Y(): number {
    return this.points[3];
  }

  get control1X(): number {
    return this.points[4];
  }

  get control1Y(): number {
    return this.points[5];
  }

  get anchor1X(): number {
    return this.points[6];
  }

  get anchor1Y(): number {
    return this.points[7];
  }

  /** The parts before and after the parameter `t`. */
  split(t: number): [Cubic, Cubic] {
    return [this.between(0, t), this.between(t, 1)];
  }

  reverse(): Cubic {
    return this.between(1, 0);
  }

  transformed(f: PointTransformer): Cubic {
    const { points } = this;
    return new CubicValue([0, 2, 4, 6].flatMap((at) => [...f(points[at], points[at + 1])]));
  }

  equals(other: unknown): boolean {
    return other instanceof CubicValue && areListsEqual(this.points, other.points);
  }

  toString(): string {
    return `Cubic(${this.points.join(", ")})`;
  }

  /** @internal */
  pointAt(t: number): Offset {
    const p = this.points;
    return Offset(cubicAt(p[0], p[2], p[4], p[6], t), cubicAt(p[1], p[3], p[5], p[7], t));
  }

  /** @internal The part between two parameters. */
  between(from: number, to: number): Cubic {
    return new CubicValue([
      ...this.#blossom(from, from, from),
      ...this.#blossom(from, from, to),
      ...this.#blossom(from, to, to),
      ...this.#blossom(to, to, to),
    ]);
  }

  /** @internal The same curve with its second anchor moved. */
  endingAt(point: Offset): Cubic {
    return new CubicValue([...this.points.slice(0, 6), ...point]);
  }

  /** De Casteljau's construction, with a parameter of its own for each round. */
  #blossom(...parameters: number[]): readonly number[] {
    return parameters.reduce(
      (points: readonly number[], t) => points.slice(2).map((next, at) => mix(points[at], next, t)),
      this.points,
    );
  }
}

/** An immutable cubic Bézier curve from one anchor to another. */
export interface Cubic extends CubicValue {}

/** The curve with these anchors and controls, in the order in which it passes them. */
export function cubicThrough(...points: [Offset, Offset, Offset, Offset]): Cubic {
  return new CubicValue(points.flatMap((point) => [...point]));
}

/** The curve of eight numbers, which are kept. */
export function cubicOf(points: readonly number[]): Cubic {
  return new CubicValue(points);
}

/** A straight line as a curve of even speed. */
export function lineBetween(from: Offset, to: Offset): Cubic {
  const third = to.minus(from).div(3);
  return cubicThrough(from, from.plus(third), to.minus(third), to);
}

/** The shorter arc between two points of a circle, as one curve. */
export function arcBetween(center: Offset, from: Offset, to: Offset): Cubic {
  const a = from.minus(center);
  const b = to.minus(center);
  const sweep = Math.atan2(a.x * b.y - a.y * b.x, a.x * b.x + a.y * b.y);
  if (Math.cos(sweep) > 0.999) return lineBetween(from, to);
  const handle = (4 / 3) * Math.tan(sweep / 4);
  const tangent = ({ x, y }: Offset) => Offset(-y, x).times(handle);
  return cubicThrough(from, from.plus(tangent(a)), to.minus(tangent(b)), to);
}

/** Creates a `Cubic`. */
export const Cubic = constructorOf(
  CubicValue,
  (
    ...points: [
      anchor0X: number,
      anchor0Y: number,
      control0X: number,
      control0Y: number,
      control1X: number,
      control1Y: number,
      anchor1X: number,
      anchor1Y: number,
    ]
  ): Cubic =>
    points.length === 8 ? cubicOf(points) : badArgument("Cubic", "the input", points, "8 numbers"),
  {
    straightLine: (x0: number, y0: number, x1: number, y1: number): Cubic =>
      lineBetween(Offset(x0, y0), Offset(x1, y1)),
    /** The shorter arc between two points that lie equally far from the centre. */
    circularArc: (
      centerX: number,
      centerY: number,
      x0: number,
      y0: number,
      x1: number,
      y1: number,
    ): Cubic => arcBetween(Offset(centerX, centerY), Offset(x0, y0), Offset(x1, y1)),
  },
);
