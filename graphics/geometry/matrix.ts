import { badArgument } from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import { Offset } from "./offset.js";
import { Rect } from "./rect.js";

const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

/** An amount along each axis. */
export interface MatrixAxes {
  x?: number;
  y?: number;
  z?: number;
}

/** The transform that applies `first` and then `second`. */
function multiply(first: ArrayLike<number>, second: ArrayLike<number>): number[] {
  return IDENTITY.map((_, index) => {
    let sum = 0;
    for (let k = 0; k < 4; k++) sum += first[(index & 12) + k] * second[k * 4 + (index & 3)];
    return sum;
  });
}

class MatrixValue {
  /** Sixteen numbers, with the translation at 12, 13 and 14. */
  readonly values: Float32Array;

  constructor(values: ArrayLike<number>) {
    if (values.length !== 16) badArgument("Matrix", "values", values, "16 numbers");
    this.values = Float32Array.from(values);
  }

  get(row: number, column: number): number {
    return this.values[row * 4 + column];
  }

  set(row: number, column: number, value: number): void {
    this.values[row * 4 + column] = value;
  }

  setFrom(matrix: Matrix): void {
    this.values.set(matrix.values);
  }

  reset(): void {
    this.values.set(IDENTITY);
  }

  isIdentity(): boolean {
    return IDENTITY.every((value, index) => value === this.values[index]);
  }

  /** Transforms a point, or gives the bounds of a transformed rectangle. */
  map(point: Offset): Offset;
  map(rect: Rect): Rect;
  map(it: Offset | Rect): Offset | Rect {
    if ("left" in it) {
      const corners = [it.topLeft, it.topRight, it.bottomLeft, it.bottomRight].map((corner) =>
        this.map(corner),
      );
      const xs = corners.map(({ x }) => x);
      const ys = corners.map(({ y }) => y);
      return Rect(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys));
    }
    const along = (axis: number) =>
      this.values[axis] * it.x + this.values[4 + axis] * it.y + this.values[12 + axis];
    return along(3) === 0 ? Offset.Zero : Offset(along(0), along(1)).div(along(3));
  }

  /** Makes the other transform apply after this one. */
  timesAssign(other: Matrix): void {
    this.values.set(multiply(this.values, other.values));
  }

  /** Like a canvas's, this and the methods below apply to points before what the matrix holds. */
  translate({ x = 0, y = 0, z = 0 }: MatrixAxes = {}): void {
    this.#prepend({ 12: x, 13: y, 14: z });
  }

  scale({ x = 1, y = 1, z = 1 }: MatrixAxes = {}): void {
    this.#prepend({ 0: x, 5: y, 10: z });
  }

  rotateX(degrees: number): void {
    this.#rotate(1, 2, degrees);
  }

  rotateY(degrees: number): void {
    this.#rotate(2, 0, degrees);
  }

  rotateZ(degrees: number): void {
    this.#rotate(0, 1, degrees);
  }

  /** Inverts it in place. A matrix without an inverse stays as it is. */
  invert(): void {
    const rows = [0, 4, 8, 12].map((at) => [
      ...this.values.slice(at, at + 4),
      ...IDENTITY.slice(at, at + 4),
    ]);
    for (let column = 0; column < 4; column++) {
      const [best] = rows.slice(column).sort((a, b) => Math.abs(b[column]) - Math.abs(a[column]));
      if (!best[column]) return;
      rows[rows.indexOf(best)] = rows[column];
      const pivot = best.map((value) => value / best[column]);
      rows.forEach((row, index) => {
        rows[index] =
          index === column ? pivot : row.map((value, at) => value - row[column] * pivot[at]);
      });
    }
    this.values.set(rows.flatMap((row) => row.slice(4)));
  }

  #rotate(from: number, to: number, degrees: number): void {
    const cos = Math.cos((degrees * Math.PI) / 180);
    const sin = Math.sin((degrees * Math.PI) / 180);
    this.#prepend({ [from * 5]: cos, [from * 4 + to]: sin, [to * 4 + from]: -sin, [to * 5]: cos });
  }

  #prepend(entries: Record<number, number>): void {
    this.values.set(multiply(Object.assign([...IDENTITY], entries), this.values));
  }
}

/** A 4×4 transform that is changed in place. */
export interface Matrix extends MatrixValue {}

/** Creates a `Matrix`, by default the identity. */
export const Matrix = constructorOf(
  MatrixValue,
  ({ values = IDENTITY }: { values?: ArrayLike<number> } = {}): Matrix => new MatrixValue(values),
);
