let ratio = 1;

/** Device pixels per CSS pixel, for the host that is laying out or handling input. */
export function pixelRatio(): number {
  return ratio;
}

/** Called by a host before it runs any of its content. */
export function setPixelRatio(devicePixelRatio: number): void {
  ratio = devicePixelRatio;
}

/** Rounds a length to whole device pixels, halves upwards. The result is in CSS pixels. */
export function roundToPx(length: number): number {
  return Math.round(length * ratio) / ratio + 0;
}

/** Cuts a length towards zero to whole device pixels, as Kotlin's integer division does. */
export function truncateToPx(length: number): number {
  // The nudge keeps a value that is whole but for floating-point error from losing a pixel.
  return Math.trunc(length * ratio + Math.sign(length) * 1e-6) / ratio + 0;
}
