import { badArgument } from "../../runtime/support/checks.js";
import { mix } from "../../runtime/support/math.js";

/** The method through which `lerp` mixes a value type, so that it need not import them all. */
export const mixWith: unique symbol = /* @__PURE__ */ Symbol("mixWith");

/** A value type that `lerp` understands. */
export interface Mixable<T> {
  [mixWith](stop: T, fraction: number): T;
}

/** The value at `fraction` between two of a type. Colours clamp the fraction; others extrapolate. */
export function lerp(start: number, stop: number, fraction: number): number;
export function lerp<T extends Mixable<T>>(start: T, stop: T, fraction: number): T;
export function lerp(start: unknown, stop: unknown, fraction: number): unknown {
  if (typeof start === "number" && typeof stop === "number") return mix(start, stop, fraction);
  const mixer = (start as Mixable<unknown> | null)?.[mixWith];
  if (!mixer) badArgument("lerp", "start", start, "two numbers, colours or geometry values");
  if ((stop as Mixable<unknown> | null)?.[mixWith] !== mixer) {
    badArgument("lerp", "stop", stop, "a value of the same type as start");
  }
  return mixer.call(start, stop, fraction);
}
