import { constructorOf } from "../../runtime/support/constructor.js";
import { mix } from "../../runtime/support/math.js";
import { mixWith } from "../interpolation/lerp.js";
import { roundToPx } from "../unit/pixel-grid.js";
import { formatFloats, packFloats, sameNumber } from "./floats.js";
import { Offset } from "./offset.js";

// Size and Rect each produce the other, so they share a module.

class SizeValue {
  constructor(
    readonly width: number,
    readonly height: number,
  ) {}

  /** Both sides as 32-bit floats, `width` in the high half. */
  get packedValue(): bigint {
    return packFloats(this.width, this.height);
  }

  get isUnspecified(): boolean {
    return Number.isNaN(this.width) && Number.isNaN(this.height);
  }

  get isSpecified(): boolean {
    return !this.isUnspecified;
  }

  get minDimension(): number {
    return Math.min(Math.abs(this.width), Math.abs(this.height));
  }

  get maxDimension(): number {
    return Math.max(Math.abs(this.width), Math.abs(this.height));
  }

  get center(): Offset {
    return Offset(this.width / 2, this.height / 2);
  }

  /** Whether it is unspecified or has a side of 0 or less. */
  isEmpty(): boolean {
    return this.isUnspecified || this.width <= 0 || this.height <= 0;
  }

  takeOrElse(block: () => Size): Size {
    return this.isSpecified ? this : block();
  }

  copy({
    width = this.width,
    height = this.height,
  }: {
    width?: number;
    height?: number;
  } = {}): Size {
    return new SizeValue(width, height);
  }

  times(operand: number): Size {
    return new SizeValue(this.width * operand, this.height * operand);
  }

  div(operand: number): Size {
    return new SizeValue(this.width / operand, this.height / operand);
  }

  /** The nearest size in whole device pixels. */
  roundToIntSize(): Size {
    return new SizeValue(roundToPx(this.width), roundToPx(this.height));
  }

  toRect(): Rect {
    return new RectValue(0, 0, this.width, this.height);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof SizeValue)) return false;
    return sameNumber(this.width, other.width) && sameNumber(this.height, other.height);
  }

  toString(): string {
    return this.isSpecified ? `Size(${formatFloats(this.width, this.height)})` : "Size.Unspecified";
  }

  [Symbol.iterator](): Iterator<number> {
    return [this.width, this.height].values();
  }

  [mixWith](stop: Size, fraction: number): Size {
    const width = mix(this.width, stop.width, fraction);
    return new SizeValue(width, mix(this.height, stop.height, fraction));
  }
}

/** An immutable width and height. */
export interface Size extends SizeValue {}

function createSize(width: number, height: number): Size {
  return new SizeValue(width, height);
}

/** Creates a `Size`. */
export const Size = constructorOf(SizeValue, createSize, {
  Zero: /* @__PURE__ */ createSize(0, 0),
  /** Stands for "no size": both sides are NaN. */
  Unspecified: /* @__PURE__ */ createSize(NaN, NaN),
});

/** Another name for `Size`. */
export type IntSize = Size;
/** Another name for `Size`. */
export const IntSize: typeof Size = Size;
/** Another name for `Size`. */
export type DpSize = Size;
/** Another name for `Size`. */
export const DpSize: typeof Size = Size;

class RectValue {
  constructor(
    readonly left: number,
    readonly top: number,
    readonly right: number,
    readonly bottom: number,
  ) {}

  get width(): number {
    return this.right - this.left;
  }

  get height(): number {
    return this.bottom - this.top;
  }

  get size(): Size {
    return Size(this.width, this.height);
  }

  get topLeft(): Offset {
    return Offset(this.left, this.top);
  }

  get center(): Offset {
    return Offset(this.left + this.width / 2, this.top + this.height / 2);
  }

  get isEmpty(): boolean {
    return this.left >= this.right || this.top >= this.bottom;
  }

  /** The left and top edges count as inside, the right and bottom ones do not. */
  contains({ x, y }: Offset): boolean {
    return x >= this.left && x < this.right && y >= this.top && y < this.bottom;
  }

  equals(other: unknown): boolean {
    return (
      other instanceof RectValue &&
      sameNumber(this.left, other.left) &&
      sameNumber(this.top, other.top) &&
      sameNumber(this.right, other.right) &&
      sameNumber(this.bottom, other.bottom)
    );
  }

  toString(): string {
    return `Rect.fromLTRB(${formatFloats(this.left, this.top, this.right, this.bottom)})`;
  }
}

/** An immutable, axis-aligned rectangle. Its edges are kept as given, never sorted. */
export interface Rect extends RectValue {}

function createRect(left: number, top: number, right: number, bottom: number): Rect {
  return new RectValue(left, top, right, bottom);
}

/** Creates a `Rect`. */
export const Rect = constructorOf(RectValue, createRect, {
  Zero: /* @__PURE__ */ createRect(0, 0, 0, 0),
});
