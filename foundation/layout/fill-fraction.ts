import { isNumber, readShortForm, type ShortForm } from "../../runtime/support/arguments.js";
import { checkRange } from "../../runtime/support/checks.js";

/** The end of a modifier's name that says which axes it acts on. */
export type Side = "Size" | "Width" | "Height";

/** The arguments of the `fillMax…` and `fillParentMax…` modifiers. */
export type FillArgs = ShortForm<{ fraction?: number }, "fraction">;

/** The fraction in the arguments, 1 by default. Throws unless it lies in 0..1. */
export function readFraction(call: string, args: FillArgs): number {
  const { fraction = 1 } = readShortForm<{ fraction: number }>(args, "fraction", isNumber);
  return checkRange(call, "fraction", fraction, 0, 1);
}
