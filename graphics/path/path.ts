import { constructorOf } from "../../runtime/support/constructor.js";
import type { Matrix } from "../geometry/matrix.js";
import { Offset } from "../geometry/offset.js";
import { Rect } from "../geometry/rect.js";
import type { RoundRect } from "../geometry/round-rect.js";
import type { Outline } from "../shape/shape.js";
import { type Figure, type PathSink, traceArc, traceRect, traceRoundRect } from "./figure.js";

/** Which areas of a path that crosses itself count as inside. */
export const PathFillType = { NonZero: "NonZero", EvenOdd: "EvenOdd" } as const;
/** One of the `PathFillType` values. */
export type PathFillType = (typeof PathFillType)[keyof typeof PathFillType];

const Direction = { CounterClockwise: "CounterClockwise", Clockwise: "Clockwise" } as const;

/** The option of the methods that add a closed contour. It runs counter-clockwise by default. */
export interface PathDirectionOptions {
  direction?: keyof typeof Direction;
}

/** A segment's points: none closes the contour, and two or three make a curve. */
interface Segment {
  readonly isMove: boolean;
  readonly points: readonly number[];
}

function traceSegments(segments: readonly Segment[], sink: PathSink): void {
  let x = 0;
  let y = 0;
  for (const { isMove, points } of segments) {
    const [a, b, c, d, e, f] = points;
    if (isMove) sink.moveTo(a, b);
    else if (points.length === 0) sink.closePath();
    else if (points.length === 2) sink.lineTo(a, b);
    else if (points.length === 6) sink.bezierCurveTo(a, b, c, d, e, f);
    else
      sink.bezierCurveTo((x + 2 * a) / 3, (y + 2 * b) / 3, (c + 2 * a) / 3, (d + 2 * b) / 3, c, d);
    x = points[points.length - 2];
    y = points[points.length - 1];
  }
}

class PathValue {
  fillType: PathFillType = PathFillType.NonZero;
  #segments: Segment[] = [];
  #start: readonly number[] = [0, 0];

  /** @internal Adds what is traced onto it to this path. */
  get sink(): PathSink {
    return {
      moveTo: (x, y) => this.moveTo(x, y),
      lineTo: (x, y) => this.lineTo(x, y),
      bezierCurveTo: (...points) => this.cubicTo(...points),
      closePath: () => this.close(),
    };
  }

  get isEmpty(): boolean {
    return this.#segments.length === 0;
  }

  moveTo(x: number, y: number): void {
    this.#start = [x, y];
    this.#segments.push({ isMove: true, points: this.#start });
  }

  relativeMoveTo(dx: number, dy: number): void {
    const [x, y] = this.#fromHere(dx, dy);
    this.moveTo(x, y);
  }

  lineTo(x: number, y: number): void {
    this.#add([x, y]);
  }

  relativeLineTo(dx: number, dy: number): void {
    this.#add(this.#fromHere(dx, dy));
  }

  quadraticTo(x1: number, y1: number, x2: number, y2: number): void {
    this.#add([x1, y1, x2, y2]);
  }

  relativeQuadraticTo(dx1: number, dy1: number, dx2: number, dy2: number): void {
    this.#add(this.#fromHere(dx1, dy1, dx2, dy2));
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x3: number, y3: number): void {
    this.#add([x1, y1, x2, y2, x3, y3]);
  }

  relativeCubicTo(
    dx1: number,
    dy1: number,
    dx2: number,
    dy2: number,
    dx3: number,
    dy3: number,
  ): void {
    this.#add(this.#fromHere(dx1, dy1, dx2, dy2, dx3, dy3));
  }

  /** Follows the oval in `rect`, clockwise from 3 o'clock. A line leads there unless `forceMoveTo`. */
  arcTo(
    rect: Rect,
    startAngleDegrees: number,
    sweepAngleDegrees: number,
    forceMoveTo: boolean,
  ): void {
    traceArc(
      this.sink,
      rect,
      startAngleDegrees,
      sweepAngleDegrees,
      forceMoveTo || this.isEmpty ? "moveTo" : "lineTo",
    );
  }

  arcToRad(
    rect: Rect,
    startAngleRadians: number,
    sweepAngleRadians: number,
    forceMoveTo: boolean,
  ): void {
    this.arcTo(
      rect,
      (startAngleRadians * 180) / Math.PI,
      (sweepAngleRadians * 180) / Math.PI,
      forceMoveTo,
    );
  }

  addArc(oval: Rect, startAngleDegrees: number, sweepAngleDegrees: number): void {
    this.arcTo(oval, startAngleDegrees, sweepAngleDegrees, true);
  }

  addArcRad(oval: Rect, startAngleRadians: number, sweepAngleRadians: number): void {
    this.arcToRad(oval, startAngleRadians, sweepAngleRadians, true);
  }

  addRect(rect: Rect, options: PathDirectionOptions = {}): void {
    this.#addClosed(options, (sink) => traceRect(sink, rect));
  }

  addOval(oval: Rect, options: PathDirectionOptions = {}): void {
    this.addArc(oval, 0, options.direction === Direction.Clockwise ? 360 : -360);
    this.close();
  }

  addRoundRect(roundRect: RoundRect, options: PathDirectionOptions = {}): void {
    this.#addClosed(options, (sink) => traceRoundRect(sink, roundRect, roundRect.fittedRadii));
  }

  addOutline(outline: Outline): void {
    this.#addClosed({ direction: "path" in outline ? Direction.Clockwise : undefined }, (sink) =>
      outline.trace(sink),
    );
  }

  addPath(path: Path, { offset = Offset.Zero }: { offset?: Offset } = {}): void {
    const moved = path.copy();
    moved.translate(offset);
    this.#segments = this.#segments.concat(moved.#segments);
    if (!moved.isEmpty) this.#start = moved.#start;
  }

  close(): void {
    if (this.#segments.at(-1)?.points.length) this.#segments.push({ isMove: false, points: [] });
  }

  /** Empties the path. The fill type stays. */
  reset(): void {
    this.#segments = [];
    this.#start = [0, 0];
  }

  rewind(): void {
    this.reset();
  }

  translate(offset: Offset): void {
    this.#map((point) => point.plus(offset));
  }

  transform(matrix: Matrix): void {
    this.#map((point) => matrix.map(point));
  }

  copy(): Path {
    const copy = new PathValue();
    copy.fillType = this.fillType;
    copy.#segments = [...this.#segments];
    copy.#start = this.#start;
    return copy;
  }

  /** The box around all points, control points included. */
  getBounds(): Rect {
    if (this.isEmpty) return Rect.Zero;
    const least = [Infinity, Infinity];
    const most = [-Infinity, -Infinity];
    for (const { points } of this.#segments) {
      for (let index = 0; index < points.length; index++) {
        least[index & 1] = Math.min(least[index & 1], points[index]);
        most[index & 1] = Math.max(most[index & 1], points[index]);
      }
    }
    return Rect(least[0], least[1], most[0], most[1]);
  }

  /** @internal The path as it is now, unaffected by later changes. */
  snapshot(): Figure & { bounds: Rect } {
    const segments = [...this.#segments];
    const fillRule = this.fillType === PathFillType.EvenOdd ? "evenodd" : "nonzero";
    return { bounds: this.getBounds(), fillRule, trace: (sink) => traceSegments(segments, sink) };
  }

  #add(points: readonly number[]): void {
    if (!this.#segments.at(-1)?.points.length) this.moveTo(this.#start[0], this.#start[1]);
    this.#segments.push({ isMove: false, points });
  }

  #fromHere(...deltas: number[]): number[] {
    const last = this.#segments.at(-1)?.points;
    const here = last?.length ? last.slice(-2) : this.#start;
    return deltas.map((delta, index) => here[index & 1] + delta);
  }

  /** Adds the contour that `trace` draws, backwards unless the direction is clockwise. */
  #addClosed({ direction }: PathDirectionOptions, trace: (sink: PathSink) => void): void {
    const first = this.#segments.length;
    trace(this.sink);
    if (direction === Direction.Clockwise) return;
    const forward = this.#segments.splice(first).slice(0, -1);
    this.moveTo(this.#start[0], this.#start[1]);
    this.#add(forward[forward.length - 1].points.slice(-2));
    for (let index = forward.length - 1; index > 0; index--) {
      const { points } = forward[index];
      const controls = points.length === 6 ? [points[2], points[3], points[0], points[1]] : [];
      this.#add([...controls, ...forward[index - 1].points.slice(-2)]);
    }
    this.close();
  }

  #map(transform: (point: Offset) => Offset): void {
    const mapAll = (points: readonly number[]) =>
      points.flatMap((x, index) => (index & 1 ? [] : [...transform(Offset(x, points[index + 1]))]));
    this.#segments = this.#segments.map(({ isMove, points }) => ({
      isMove,
      points: mapAll(points),
    }));
    if (!this.isEmpty) this.#start = mapAll(this.#start);
  }
}

/** A changeable list of contours. Drawing one records what it is at that moment. */
export interface Path extends PathValue {}

/** Creates an empty `Path`. */
export const Path = constructorOf(PathValue, (): Path => new PathValue(), { Direction });
