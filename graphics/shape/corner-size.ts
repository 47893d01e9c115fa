import { badArgument, checkNumber, checkRange } from "../../runtime/support/checks.js";
import { mix } from "../../runtime/support/math.js";
import type { Size } from "../geometry/rect.js";
import type { Density } from "../unit/density.js";

/** The size of a shape's corner. */
export interface CornerSize {
  toPx(shapeSize: Size, density: Density): number;
}

/** A length, a percentage of the shape's smaller side, or a `CornerSize`. */
export type CornerSizeValue = number | { percent: number } | CornerSize;

/** A length plus a share of the smaller side, so that the two kinds can be mixed. */
class LinearCornerSize implements CornerSize {
  constructor(
    readonly length: number,
    readonly percent: number,
    readonly floor = -Infinity,
  ) {}

  toPx(shapeSize: Size): number {
    const share = this.percent && (shapeSize.minDimension * this.percent) / 100;
    return Math.max(this.length + share, this.floor);
  }

  equals(other: unknown): boolean {
    return (
      other instanceof LinearCornerSize &&
      this.length === other.length &&
      this.percent === other.percent
    );
  }
}

/** Creates a `CornerSize` from a length or from `{ percent }`. */
export function CornerSize(size: CornerSizeValue): CornerSize {
  if (typeof size === "number")
    return new LinearCornerSize(checkNumber("CornerSize", "size", size), 0);
  if (typeof size !== "object" || size === null)
    badArgument("CornerSize", "size", size, "a length or { percent }");
  if ("toPx" in size) return size;
  return new LinearCornerSize(0, checkRange("CornerSize", "percent", size.percent, 0, 100));
}

/** A square corner. */
export const ZeroCornerSize: CornerSize = /* @__PURE__ */ CornerSize(0);

/** The corner size between two others. It never falls below 0. */
export function mixCornerSizes(from: CornerSize, to: CornerSize, t: number): CornerSize {
  if (from instanceof LinearCornerSize && to instanceof LinearCornerSize) {
    return new LinearCornerSize(
      mix(from.length, to.length, t),
      mix(from.percent, to.percent, t),
      0,
    );
  }
  return {
    toPx: (size, density) => Math.max(mix(from.toPx(size, density), to.toPx(size, density), t), 0),
  };
}
