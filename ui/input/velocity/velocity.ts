import { formatFloats, sameNumber } from "../../../graphics/geometry/floats.js";
import { constructorOf } from "../../../runtime/support/constructor.js";

class VelocityValue {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  copy({ x = this.x, y = this.y }: { x?: number; y?: number } = {}): Velocity {
    return new VelocityValue(x, y);
  }

  unaryMinus(): Velocity {
    return new VelocityValue(0 - this.x, 0 - this.y);
  }

  plus(other: Velocity): Velocity {
    return new VelocityValue(this.x + other.x, this.y + other.y);
  }

  minus(other: Velocity): Velocity {
    return new VelocityValue(this.x - other.x, this.y - other.y);
  }

  times(operand: number): Velocity {
    return new VelocityValue(this.x * operand, this.y * operand);
  }

  div(operand: number): Velocity {
    return new VelocityValue(this.x / operand, this.y / operand);
  }

  rem(operand: number): Velocity {
    return new VelocityValue(this.x % operand, this.y % operand);
  }

  equals(other: unknown): boolean {
    return (
      other instanceof VelocityValue && sameNumber(this.x, other.x) && sameNumber(this.y, other.y)
    );
  }

  toString(): string {
    return `(${formatFloats(this.x, this.y)}) px/sec`;
  }

  [Symbol.iterator](): Iterator<number> {
    return [this.x, this.y].values();
  }
}

/** An immutable speed on each axis, in pixels per second. */
export interface Velocity extends VelocityValue {}

/** Creates a `Velocity`. */
export const Velocity = constructorOf(
  VelocityValue,
  (x: number, y: number): Velocity => new VelocityValue(x, y),
  {
    Zero: /* @__PURE__ */ new VelocityValue(0, 0) as Velocity,
  },
);
