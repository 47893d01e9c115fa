import { areEqual } from "../../runtime/support/equality.js";

/** A value that may be able to mix with another, as brushes and corner shapes can. */
export interface Interpolatable {
  /** The value at `t` on the way to `other`, or null if there is no way. Null means "nothing". */
  lerp(other: unknown, t: number): unknown;
}

function attempt(from: unknown, to: unknown, t: number): unknown {
  const candidate = from as Interpolatable | null;
  return typeof candidate?.lerp === "function" ? candidate.lerp(to, t) : null;
}

/** The companion of `Interpolatable`. */
export const Interpolatable = {
  /** Asks `a`, then `b`, to mix the two. If neither can, the result switches at `t` = 0.5. */
  lerp<T>(a: T, b: T, t: number): T {
    const mixed = areEqual(a, b) ? null : (attempt(a, b, t) ?? attempt(b, a, 1 - t));
    return (mixed ?? (t < 0.5 ? a : b)) as T;
  },
};
