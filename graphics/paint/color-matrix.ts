import { badArgument } from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";

const IDENTITY = [1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0];
const LUMA = [0.213, 0.715, 0.072];

class ColorMatrixValue {
  /** Four rows, for red, green, blue and alpha, of four factors and an offset in 0..255. */
  readonly values: Float32Array;

  constructor(values: ArrayLike<number>) {
    if (values.length !== 20) badArgument("ColorMatrix", "values", values, "20 numbers");
    this.values = Float32Array.from(values);
  }

  get(row: number, column: number): number {
    return this.values[row * 5 + column];
  }

  set(row: number, column: number, value: number): void {
    this.values[row * 5 + column] = value;
  }

  reset(): void {
    this.values.set(IDENTITY);
  }

  /** Makes the other matrix apply before this one. */
  timesAssign(other: ColorMatrix): void {
    this.values.set(
      IDENTITY.map((_, index) => {
        const row = Math.floor(index / 5);
        const column = index % 5;
        let sum = column === 4 ? this.get(row, 4) : 0;
        for (let k = 0; k < 4; k++) sum += this.get(row, k) * other.get(k, column);
        return sum;
      }),
    );
  }

  /** 0 gives grey, and 1 changes nothing. */
  setToSaturation(saturation: number): void {
    this.reset();
    for (let row = 0; row < 3; row++) {
      this.values.set(
        LUMA.map((luma, column) => luma * (1 - saturation) + (row === column ? saturation : 0)),
        row * 5,
      );
    }
  }

  setToScale(redScale: number, greenScale: number, blueScale: number, alphaScale: number): void {
    this.reset();
    for (const [row, scale] of [redScale, greenScale, blueScale, alphaScale].entries())
      this.set(row, row, scale);
  }

  setToRotateRed(degrees: number): void {
    this.#rotate(1, 2, degrees);
  }

  setToRotateGreen(degrees: number): void {
    this.#rotate(2, 0, degrees);
  }

  setToRotateBlue(degrees: number): void {
    this.#rotate(0, 1, degrees);
  }

  #rotate(from: number, to: number, degrees: number): void {
    const radians = (degrees * Math.PI) / 180;
    this.reset();
    this.set(from, from, Math.cos(radians));
    this.set(to, to, Math.cos(radians));
    this.set(from, to, Math.sin(radians));
    this.set(to, from, -Math.sin(radians));
  }
}

/** A 4×5 transform of colours, changed in place. */
export interface ColorMatrix extends ColorMatrixValue {}

/** Creates a `ColorMatrix`, by default the identity. */
export const ColorMatrix = constructorOf(
  ColorMatrixValue,
  (given: ArrayLike<number> | { values?: ArrayLike<number> } = {}): ColorMatrix =>
    new ColorMatrixValue("length" in given ? given : (given.values ?? IDENTITY)),
);
