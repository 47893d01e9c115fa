// The hooks that the build plugin wraps around every call: `exit(enter(id), call())`.

import { activeCursor } from "./composer.js";

/** Extends the current call path by a call site. Returns what `exitCallSite` needs to undo it. */
export function enterCallSite(id: number): number {
  const cursor = activeCursor();
  if (!cursor) return 0;
  const outer = cursor.site;
  // Paths are hashed into a positive small integer; 0 is kept for "no call site".
  const mixed = Math.imul(outer ^ (outer >>> 15), 0x2c1b3c6d) + id;
  cursor.site = mixed & 0x3fffffff || 1;
  return outer;
}

/** Restores the call path, and passes the call's result through. */
export function exitCallSite<Result>(outer: number, result: Result): Result {
  const cursor = activeCursor();
  if (cursor) cursor.site = outer;
  return result;
}
