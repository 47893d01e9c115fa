import type { CornerRadius } from "../geometry/corner-radius.js";
import type { Edges } from "../render/bounds.js";

/** What a figure is traced onto. A canvas context is one. */
export interface PathSink {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  closePath(): void;
  roundRect?(x: number, y: number, width: number, height: number, radius: number): void;
}

/** Geometry that never changes, as display lists and outlines keep it. */
export interface Figure {
  readonly bounds: Edges;
  readonly fillRule?: CanvasFillRule;
  /** Whether it is exactly its bounds. */
  readonly isRect?: boolean;
  trace(sink: PathSink): void;
}

/** Traces a rectangle clockwise from its top left. */
export function traceRect(sink: PathSink, { left, top, right, bottom }: Edges): void {
  sink.moveTo(left, top);
  sink.lineTo(right, top);
  sink.lineTo(right, bottom);
  sink.lineTo(left, bottom);
  sink.closePath();
}

/** Continues along the oval in `box`, with angles in degrees. `join` reaches the arc's start. */
export function traceArc(
  sink: PathSink,
  box: Edges,
  start: number,
  sweep: number,
  join: "moveTo" | "lineTo",
): void {
  const radiusX = (box.right - box.left) / 2;
  const radiusY = (box.bottom - box.top) / 2;
  const centerX = box.left + radiusX;
  const centerY = box.top + radiusY;
  const turn = Math.max(-360, Math.min(sweep, 360));
  const pieces = Math.ceil(Math.abs(turn) / 90);
  const step = ((turn / pieces) * Math.PI) / 180;
  const handle = (4 / 3) * Math.tan(step / 4);
  let angle = (start * Math.PI) / 180;
  let cos = Math.cos(angle);
  let sin = Math.sin(angle);
  sink[join](centerX + radiusX * cos, centerY + radiusY * sin);
  for (let piece = 0; piece < pieces; piece++) {
    const x1 = centerX + radiusX * (cos - handle * sin);
    const y1 = centerY + radiusY * (sin + handle * cos);
    angle += step;
    cos = Math.cos(angle);
    sin = Math.sin(angle);
    const x = centerX + radiusX * cos;
    const y = centerY + radiusY * sin;
    sink.bezierCurveTo(x1, y1, x + radiusX * handle * sin, y - radiusY * handle * cos, x, y);
  }
}

/** Traces a box clockwise, with radii that fit it, given clockwise from the top left. */
export function traceRoundRect(sink: PathSink, box: Edges, radii: readonly CornerRadius[]): void {
  for (let corner = 0; corner < 4; corner++) {
    const { x, y } = radii[corner];
    const left = corner === 0 || corner === 3 ? box.left : box.right - 2 * x;
    const top = corner < 2 ? box.top : box.bottom - 2 * y;
    const oval = { left, top, right: left + 2 * x, bottom: top + 2 * y };
    traceArc(sink, oval, 180 + 90 * corner, x > 0 ? 90 : 0, corner === 0 ? "moveTo" : "lineTo");
  }
  sink.closePath();
}

/** The value of a cubic Bézier polynomial. */
export function cubicAt(a: number, b: number, c: number, d: number, t: number): number {
  const s = 1 - t;
  return s * s * (s * a + 3 * t * b) + t * t * (3 * s * c + t * d);
}

/** The figure's contours as flat lists of x and y, within about `tolerance` of its curves. */
export function flatten(figure: Pick<Figure, "trace">, tolerance: number): number[][] {
  const contours: number[][] = [];
  let points: number[] = [];
  figure.trace({
    moveTo(x, y) {
      points = [x, y];
      contours.push(points);
    },
    lineTo: (x, y) => void points.push(x, y),
    bezierCurveTo(x1, y1, x2, y2, x, y) {
      const [x0, y0] = points.slice(-2);
      const bend = Math.hypot(x0 - 2 * x1 + x2, y0 - 2 * y1 + y2, x1 - 2 * x2 + x, y1 - 2 * y2 + y);
      const steps = Math.min(Math.ceil(Math.sqrt((0.75 * bend) / tolerance)), 128) || 1;
      for (let step = 1; step <= steps; step++) {
        points.push(cubicAt(x0, x1, x2, x, step / steps), cubicAt(y0, y1, y2, y, step / steps));
      }
    },
    closePath: () => void points.push(points[0], points[1]),
  });
  return contours;
}

/** Whether filling the contours covers the point. */
export function contoursContain(
  contours: number[][],
  fillRule: CanvasFillRule | undefined,
  x: number,
  y: number,
): boolean {
  let winding = 0;
  for (const points of contours) {
    for (let to = 0, from = points.length - 2; to < points.length; from = to, to += 2) {
      const fromY = points[from + 1];
      const toY = points[to + 1];
      if (fromY <= y === toY <= y) continue;
      const crossing = points[from] + ((points[to] - points[from]) * (y - fromY)) / (toY - fromY);
      if (crossing > x) winding += toY > fromY ? 1 : -1;
    }
  }
  return (fillRule === "evenodd" ? winding % 2 : winding) !== 0;
}
