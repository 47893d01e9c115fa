import { checkInteger } from "../../runtime/support/checks.js";
import { clamp } from "../../runtime/support/math.js";
import type { Size } from "../geometry/rect.js";

/** The most patches that a mesh may have along either axis. */
const MAX_PATCHES = 256;
/** How far an inferred control point reaches towards the neighbouring vertex. */
const HANDLE = 0.33;

/** The offsets of the left, top, right and bottom control points. NaN pairs are inferred. */
export type ControlOffsets = readonly (ArrayLike<number> | null | undefined)[];

/** A mesh gradient in pixels. It never changes. */
export interface Mesh {
  readonly rows: number;
  readonly columns: number;
  /** The Bézier control net as x and y: 3·rows + 1 lines of 3·columns + 1 points. */
  readonly net: Float32Array;
  /** One 0xAARRGGBB for each vertex. */
  readonly colors: Int32Array;
  readonly hasBicubicColor: boolean;
}

/** Refuses a grid with no patches, or too many, and returns its number of vertices. */
export function checkGrid(call: string, rows: number, columns: number): number {
  return (
    (checkInteger(call, "rows", rows, 1, MAX_PATCHES) + 1) *
    (checkInteger(call, "columns", columns, 1, MAX_PATCHES) + 1)
  );
}

/** The control net of a mesh whose positions and offsets are fractions of `size`. */
export function buildNet(
  rows: number,
  columns: number,
  positions: ArrayLike<number>,
  controls: ControlOffsets,
  size: Size,
): Float32Array {
  const stride = 3 * columns + 1;
  const net = new Float32Array(stride * (3 * rows + 1) * 2);
  const indexOf = (row: number, column: number) =>
    2 * (clamp(row, 0, rows) * (columns + 1) + clamp(column, 0, columns));
  const distance = (from: number, to: number) =>
    Math.hypot(positions[to] - positions[from], positions[to + 1] - positions[from + 1]);

  /** One component of the offset of the control point that lies a step down or across. */
  const offset = (row: number, column: number, down: number, across: number, axis: number) => {
    if (down === 0 && across === 0) return 0;
    const at = indexOf(row, column);
    const given = controls[across ? across + 1 : down + 2];
    if (given && !(Number.isNaN(given[at]) && Number.isNaN(given[at + 1]))) return given[at + axis];
    const ahead = indexOf(row + down, column + across);
    const behind = indexOf(row - down, column - across);
    const span = distance(behind, ahead);
    return span === 0
      ? 0
      : (HANDLE * distance(at, ahead) * (positions[ahead + axis] - positions[behind + axis])) /
          span;
  };

  for (let line = 0, at = 0; line <= 3 * rows; line++) {
    const row = Math.round(line / 3);
    for (let point = 0; point < stride; point++) {
      const column = Math.round(point / 3);
      for (let axis = 0; axis < 2; axis++) {
        const reach =
          offset(row, column, line - 3 * row, 0, axis) +
          offset(row, column, 0, point - 3 * column, axis);
        net[at++] =
          (positions[indexOf(row, column) + axis] + reach) * (axis ? size.height : size.width);
      }
    }
  }
  return net;
}
