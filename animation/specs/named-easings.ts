import { CubicBezierEasing, Easing } from "./easing.js";

/** The default easing of CSS. */
export const Ease = CubicBezierEasing(0.25, 0.1, 0.25, 1);
/** Speeds up as in CSS. */
export const EaseIn = CubicBezierEasing(0.42, 0, 1, 1);
/** Slows down as in CSS. */
export const EaseOut = CubicBezierEasing(0, 0, 0.58, 1);
/** Speeds up and slows down as in CSS. */
export const EaseInOut = CubicBezierEasing(0.42, 0, 0.58, 1);
/** Speeds up along a sine. */
export const EaseInSine = CubicBezierEasing(0.12, 0, 0.39, 0);
/** Slows down along a sine. */
export const EaseOutSine = CubicBezierEasing(0.61, 1, 0.88, 1);
/** Speeds up and slows down along a sine. */
export const EaseInOutSine = CubicBezierEasing(0.37, 0, 0.63, 1);
/** Speeds up along a square. */
export const EaseInQuad = CubicBezierEasing(0.11, 0, 0.5, 0);
/** Slows down along a square. */
export const EaseOutQuad = CubicBezierEasing(0.5, 1, 0.89, 1);
/** Speeds up and slows down along a square. */
export const EaseInOutQuad = CubicBezierEasing(0.45, 0, 0.55, 1);
/** Speeds up along a cube. */
export const EaseInCubic = CubicBezierEasing(0.32, 0, 0.67, 0);
/** Slows down along a cube. */
export const EaseOutCubic = CubicBezierEasing(0.33, 1, 0.68, 1);
/** Speeds up and slows down along a cube. */
export const EaseInOutCubic = CubicBezierEasing(0.65, 0, 0.35, 1);
/** Speeds up along a fourth power. */
export const EaseInQuart = CubicBezierEasing(0.5, 0, 0.75, 0);
/** Slows down along a fourth power. */
export const EaseOutQuart = CubicBezierEasing(0.25, 1, 0.5, 1);
/** Speeds up and slows down along a fourth power. */
export const EaseInOutQuart = CubicBezierEasing(0.76, 0, 0.24, 1);
/** Speeds up along a fifth power. */
export const EaseInQuint = CubicBezierEasing(0.64, 0, 0.78, 0);
/** Slows down along a fifth power. */
export const EaseOutQuint = CubicBezierEasing(0.22, 1, 0.36, 1);
/** Speeds up and slows down along a fifth power. */
export const EaseInOutQuint = CubicBezierEasing(0.83, 0, 0.17, 1);
/** Speeds up exponentially. */
export const EaseInExpo = CubicBezierEasing(0.7, 0, 0.84, 0);
/** Slows down exponentially. */
export const EaseOutExpo = CubicBezierEasing(0.16, 1, 0.3, 1);
/** Speeds up and slows down exponentially. */
export const EaseInOutExpo = CubicBezierEasing(0.87, 0, 0.13, 1);
/** Speeds up along a circle. */
export const EaseInCirc = CubicBezierEasing(0.55, 0, 1, 0.45);
/** Slows down along a circle. */
export const EaseOutCirc = CubicBezierEasing(0, 0.55, 0.45, 1);
/** Speeds up and slows down along a circle. */
export const EaseInOutCirc = CubicBezierEasing(0.85, 0, 0.15, 1);
/** Speeds up with an overshoot. */
export const EaseInBack = CubicBezierEasing(0.36, 0, 0.66, -0.56);
/** Slows down with an overshoot. */
export const EaseOutBack = CubicBezierEasing(0.34, 1.56, 0.64, 1);
/** Speeds up and slows down with an overshoot. */
export const EaseInOutBack = CubicBezierEasing(0.68, -0.6, 0.32, 1.6);

function elastic(fraction: number, phase: number, period: number): number {
  if (fraction === 0 || fraction === 1) return fraction;
  return 2 ** (-10 * fraction) * Math.sin(((10 * fraction - phase) * 2 * Math.PI) / period) + 1;
}

function bounce(fraction: number): number {
  const time = fraction * 2.75;
  if (time < 1) return time ** 2;
  if (time < 2) return (time - 1.5) ** 2 + 0.75;
  return time < 2.5 ? (time - 2.25) ** 2 + 0.9375 : (time - 2.625) ** 2 + 0.984375;
}

/** Plays an ease-out backwards for the first half, and forwards for the second. */
function bothWays(fraction: number, easeOut: (fraction: number) => number): number {
  const fromMiddle = 2 * fraction - 1;
  return (1 + (fromMiddle < 0 ? -easeOut(-fromMiddle) : easeOut(fromMiddle))) / 2;
}

/** Winds up like a rubber band, then shoots to the target. */
export const EaseInElastic = Easing((fraction) => 1 - elastic(1 - fraction, 0.75, 3));
/** Shoots past the target and wobbles to rest. */
export const EaseOutElastic = Easing((fraction) => elastic(fraction, 0.75, 3));
/** Wobbles at both ends. */
export const EaseInOutElastic = Easing((fraction) =>
  bothWays(fraction, (half) => elastic(half, 1.125, 4.5)),
);
/** Bounces off the start. */
export const EaseInBounce = Easing((fraction) => 1 - bounce(1 - fraction));
/** Bounces on the target. */
export const EaseOutBounce = Easing(bounce);
/** Bounces at both ends. */
export const EaseInOutBounce = Easing((fraction) => bothWays(fraction, bounce));
