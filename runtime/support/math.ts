/** The value forced into `min..max`. NaN stays NaN. */
export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

/** The point at `fraction` between two numbers; exact at both ends, and not clamped. */
export function mix(start: number, stop: number, fraction: number): number {
  return (1 - fraction) * start + fraction * stop;
}
