import { checkFinite, checkNonNegative, checkRange } from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import { areFieldsEqual } from "../../runtime/support/equality.js";

class Rounding {
  constructor(
    readonly radius: number,
    readonly smoothing: number,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof Rounding && areFieldsEqual(this, other);
  }
}

/** How a polygon's corner is rounded: by a circle, which smoothing from 0 to 1 eases into the sides. */
export interface CornerRounding extends Rounding {}

/** Creates a `CornerRounding`. The radius is in the polygon's own units. */
export const CornerRounding = constructorOf(
  Rounding,
  (radius = 0, smoothing = 0): CornerRounding =>
    new Rounding(
      checkNonNegative("CornerRounding", "radius", checkFinite("CornerRounding", "radius", radius)),
      checkRange("CornerRounding", "smoothing", smoothing, 0, 1),
    ),
  { Unrounded: /* @__PURE__ */ new Rounding(0, 0) as CornerRounding },
);
