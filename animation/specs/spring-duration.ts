// When does a spring come to rest? The answer is worked out once, before its first frame.
// Distances here are in visibility thresholds, so rest begins when |x| is 1 for the last time.

const { abs, exp, log, sqrt } = Math;

/** The duration of a spring that never rests: the most milliseconds that fit 63 bits of nanoseconds. */
const ENDLESS_MILLIS = 9223372036854;

type Curve = (seconds: number) => number;

function laterFinite(first: number, second: number): number {
  if (!Number.isFinite(first)) return second;
  return Number.isFinite(second) ? Math.max(first, second) : first;
}

/** Newton's method, to the millisecond. */
function solve(x: Curve, slope: Curve, level: number, start: number): number {
  let time = start;
  for (let count = 0, step = Infinity; count < 100 && abs(step) > 0.001; count++) {
    step = (x(time) - level) / slope(time);
    time -= step;
  }
  return time;
}

function criticallyDamped(r: number, x0: number, v0: number): number {
  const c2 = v0 - r * x0;
  const x: Curve = (t) => (x0 + c2 * t) * exp(r * t);
  const slope: Curve = (t) => (c2 * (r * t + 1) + x0 * r) * exp(r * t);
  const extremum = -1 / r - x0 / c2;
  if (extremum > 0 && !(x(extremum) > -1)) return solve(x, slope, -1, -2 / r - x0 / c2);
  if (extremum > 0 && c2 < 0 && x0 > 0) return solve(x, slope, 1, 0);

  const seed = -log(abs(c2));
  let u = seed;
  for (let count = 0; count < 6; count++) u = seed - log(abs(u / r));
  return solve(x, slope, 1, laterFinite(-log(x0) / r, u / r));
}

function overdamped(r1: number, r2: number, x0: number, v0: number): number {
  const c2 = (r1 * x0 - v0) / (r1 - r2);
  const c1 = x0 - c2;
  const x: Curve = (t) => c1 * exp(r1 * t) + c2 * exp(r2 * t);
  const slope: Curve = (t) => c1 * r1 * exp(r1 * t) + c2 * r2 * exp(r2 * t);
  const extremum = log((-c1 * r1) / (c2 * r2)) / (r2 - r1);
  let start = laterFinite(-log(abs(c1)) / r1, -log(abs(c2)) / r2);
  let level = 1;
  if (extremum > 0 && !(x(extremum) > -1)) {
    start = log((-c2 * r2 * r2) / (c1 * r1 * r1)) / (r1 - r2);
    level = -1;
  } else if (extremum > 0 && c1 < 0 && c2 > 0) {
    start = 0;
  }
  return abs(slope(start)) < 0.0001 ? start : solve(x, slope, level, start);
}

/** The whole milliseconds until a spring stays within one threshold of its target. */
export function springDurationMillis(
  dampingRatio: number,
  stiffness: number,
  displacement: number,
  velocity: number,
): number {
  if (dampingRatio === 0) return ENDLESS_MILLIS;
  if (displacement === 0 && velocity === 0) return 0;
  const x0 = abs(displacement);
  const v0 = displacement < 0 ? -velocity : velocity;
  const r = -dampingRatio * sqrt(stiffness);
  const spread = sqrt(stiffness * abs(dampingRatio ** 2 - 1));
  let seconds: number;
  if (dampingRatio < 1) seconds = log(Math.hypot(x0, (v0 - r * x0) / spread)) / -r;
  else if (dampingRatio > 1) seconds = overdamped(r + spread, r - spread, x0, v0);
  else seconds = criticallyDamped(r, x0, v0);
  return seconds > 0 ? Math.min(Math.trunc(seconds * 1000), ENDLESS_MILLIS) : 0;
}
