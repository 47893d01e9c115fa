import { checkFinite, checkFunction } from "../../runtime/support/checks.js";

/** Maps the elapsed fraction of an animation to the fraction of the way that it has come. */
export interface Easing {
  transform(fraction: number): number;
}

/** An `Easing`, or just its function. */
export type EasingLike = Easing | ((fraction: number) => number);

/** Creates an `Easing` from its function. */
/* @__NO_SIDE_EFFECTS__ */
export function Easing(transform: (fraction: number) => number): Easing {
  return { transform: checkFunction("Easing", "transform", transform) };
}

/** Checks an easing that a caller passed. */
export function toEasing(call: string, easing: EasingLike): Easing {
  if (typeof (easing as Easing | null)?.transform === "function") return easing as Easing;
  return Easing(checkFunction(call, "easing", easing as Easing["transform"]));
}

/** One coordinate of a Bézier curve from 0 to 1 with these control values. */
export function bezierAt(s: number, first: number, second: number): number {
  return 3 * s * (1 - s) * ((1 - s) * first + s * second) + s * s * s;
}

class CubicBezier implements Easing {
  constructor(
    readonly a: number,
    readonly b: number,
    readonly c: number,
    readonly d: number,
  ) {}

  transform(fraction: number): number {
    if (!(fraction > 0 && fraction < 1)) return fraction;
    const { a, c } = this;
    let low = 0;
    let high = 1;
    let s = fraction;
    // Newton's method, falling back on bisection where the curve is too flat for it.
    for (let step = 0; step < 64; step++) {
      const error = bezierAt(s, a, c) - fraction;
      if (Math.abs(error) < 1e-14) break;
      if (error > 0) high = s;
      else low = s;
      const slope = 3 * ((1 - s) ** 2 * a + 2 * s * (1 - s) * (c - a) + s * s * (1 - c));
      s -= error / slope;
      if (!(s > low && s < high)) s = (low + high) / 2;
    }
    return bezierAt(s, this.b, this.d);
  }

  equals(other: unknown): boolean {
    return other instanceof CubicBezier && String(this) === String(other);
  }

  toString(): string {
    return `CubicBezierEasing(${[this.a, this.b, this.c, this.d].join(", ")})`;
  }
}

/** The easing of CSS's `cubic-bezier(a, b, c, d)`. It may overshoot. */
/* @__NO_SIDE_EFFECTS__ */
export function CubicBezierEasing(a: number, b: number, c: number, d: number): Easing {
  for (const value of [a, b, c, d]) checkFinite("CubicBezierEasing", "a control point", value);
  return new CubicBezier(a, b, c, d);
}

/** Constant speed. */
export const LinearEasing = Easing((fraction) => fraction);
/** Speeds up quickly and slows down gently. The default of `tween`. */
export const FastOutSlowInEasing = CubicBezierEasing(0.4, 0, 0.2, 1);
/** Starts at full speed and slows down: for things that enter. */
export const LinearOutSlowInEasing = CubicBezierEasing(0, 0, 0.2, 1);
/** Speeds up and ends at full speed: for things that leave. */
export const FastOutLinearInEasing = CubicBezierEasing(0.4, 0, 1, 1);
