import { constructorOf } from "../../runtime/support/constructor.js";
import { mix } from "../../runtime/support/math.js";
import { mixWith } from "../interpolation/lerp.js";
import { formatFloats, packFloats, sameNumber } from "./floats.js";

class CornerRadiusValue {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  /** Both radii as 32-bit floats, `x` in the high half. */
  get packedValue(): bigint {
    return packFloats(this.x, this.y);
  }

  /** Whether the corner is square, which it is if either radius is 0. */
  isZero(): boolean {
    return this.x === 0 || this.y === 0;
  }

  isCircular(): boolean {
    return this.x === this.y;
  }

  copy({ x = this.x, y = this.y }: { x?: number; y?: number } = {}): CornerRadius {
    return createCornerRadius(x, y);
  }

  unaryMinus(): CornerRadius {
    return new CornerRadiusValue(0 - this.x, 0 - this.y);
  }

  plus(other: CornerRadius): CornerRadius {
    return new CornerRadiusValue(this.x + other.x, this.y + other.y);
  }

  minus(other: CornerRadius): CornerRadius {
    return new CornerRadiusValue(this.x - other.x, this.y - other.y);
  }

  times(operand: number): CornerRadius {
    return new CornerRadiusValue(this.x * operand, this.y * operand);
  }

  div(operand: number): CornerRadius {
    return new CornerRadiusValue(this.x / operand, this.y / operand);
  }

  component1(): number {
    return this.x;
  }

  component2(): number {
    return this.y;
  }

  equals(other: unknown): boolean {
    return (
      other instanceof CornerRadiusValue &&
      sameNumber(this.x, other.x) &&
      sameNumber(this.y, other.y)
    );
  }

  toString(): string {
    if (this.isCircular()) return `CornerRadius.circular(${formatFloats(this.x)})`;
    return `CornerRadius.elliptical(${formatFloats(this.x, this.y)})`;
  }

  [Symbol.iterator](): Iterator<number> {
    return [this.x, this.y].values();
  }

  [mixWith](stop: CornerRadius, fraction: number): CornerRadius {
    return new CornerRadiusValue(mix(this.x, stop.x, fraction), mix(this.y, stop.y, fraction));
  }
}

/** The two radii of a corner's ellipse. Arithmetic and `lerp` may make them negative. */
export interface CornerRadius extends CornerRadiusValue {}

function createCornerRadius(x: number, y: number = x): CornerRadius {
  return new CornerRadiusValue(Math.max(x, 0), Math.max(y, 0));
}

/** Creates a `CornerRadius`. Negative radii become 0. */
export const CornerRadius = constructorOf(CornerRadiusValue, createCornerRadius, {
  Zero: /* @__PURE__ */ createCornerRadius(0),
});
