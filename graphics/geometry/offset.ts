import { constructorOf } from "../../runtime/support/constructor.js";
import { mix } from "../../runtime/support/math.js";
import { mixWith } from "../interpolation/lerp.js";
import { roundToPx } from "../unit/pixel-grid.js";
import { formatFloats, packFloats, sameNumber, unpackFloats } from "./floats.js";

class OffsetValue {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  /** Both components as 32-bit floats, `x` in the high half. `Offset(packedValue)` reads it back. */
  get packedValue(): bigint {
    return packFloats(this.x, this.y);
  }

  get isUnspecified(): boolean {
    return Number.isNaN(this.x) && Number.isNaN(this.y);
  }

  get isSpecified(): boolean {
    return !this.isUnspecified;
  }

  get isFinite(): boolean {
    return Number.isFinite(this.x) && Number.isFinite(this.y);
  }

  /** False if either component is NaN. Infinite components are valid. */
  isValid(): boolean {
    return !Number.isNaN(this.x) && !Number.isNaN(this.y);
  }

  takeOrElse(block: () => Offset): Offset {
    return this.isSpecified ? this : block();
  }

  copy({ x = this.x, y = this.y }: { x?: number; y?: number } = {}): Offset {
    return new OffsetValue(x, y);
  }

  getDistance(): number {
    return Math.sqrt(this.getDistanceSquared());
  }

  getDistanceSquared(): number {
    return this.x * this.x + this.y * this.y;
  }

  unaryMinus(): Offset {
    return new OffsetValue(0 - this.x, 0 - this.y);
  }

  plus(other: Offset): Offset {
    return new OffsetValue(this.x + other.x, this.y + other.y);
  }

  minus(other: Offset): Offset {
    return new OffsetValue(this.x - other.x, this.y - other.y);
  }

  times(operand: number): Offset {
    return new OffsetValue(this.x * operand, this.y * operand);
  }

  div(operand: number): Offset {
    return new OffsetValue(this.x / operand, this.y / operand);
  }

  rem(operand: number): Offset {
    return new OffsetValue(this.x % operand, this.y % operand);
  }

  /** The nearest offset on whole device pixels. */
  round(): Offset {
    return new OffsetValue(roundToPx(this.x), roundToPx(this.y));
  }

  component1(): number {
    return this.x;
  }

  component2(): number {
    return this.y;
  }

  equals(other: unknown): boolean {
    return (
      other instanceof OffsetValue && sameNumber(this.x, other.x) && sameNumber(this.y, other.y)
    );
  }

  toString(): string {
    return this.isSpecified ? `Offset(${formatFloats(this.x, this.y)})` : "Offset.Unspecified";
  }

  [Symbol.iterator](): Iterator<number> {
    return [this.x, this.y].values();
  }

  [mixWith](stop: Offset, fraction: number): Offset {
    return new OffsetValue(mix(this.x, stop.x, fraction), mix(this.y, stop.y, fraction));
  }
}

/** An immutable point or vector, with y pointing down. */
export interface Offset extends OffsetValue {}

function createOffset(x: number, y: number): Offset;
function createOffset(packedValue: bigint): Offset;
function createOffset(x: number | bigint, y?: number): Offset {
  if (typeof x === "bigint") return new OffsetValue(...unpackFloats(x));
  return new OffsetValue(x, y as number);
}

/** Creates an `Offset`. */
export const Offset = constructorOf(OffsetValue, createOffset, {
  Zero: /* @__PURE__ */ createOffset(0, 0),
  Infinite: /* @__PURE__ */ createOffset(Infinity, Infinity),
  /** Stands for "no offset": both components are NaN. */
  Unspecified: /* @__PURE__ */ createOffset(NaN, NaN),
});

/** Another name for `Offset`. */
export type IntOffset = Offset;
/** Another name for `Offset`. */
export const IntOffset: typeof Offset = Offset;
/** Another name for `Offset`. */
export type DpOffset = Offset;
/** Another name for `Offset`. */
export const DpOffset: typeof Offset = Offset;
