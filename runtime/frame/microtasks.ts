/**
 * How many microtask turns must pass with no suspended code resuming before the queue counts as
 * drained. It bounds how deeply `async` functions may nest between two of our suspending calls
 * and still finish within the same step of the frame.
 */
const QUIET_TURNS = 32;
/** Stops a loop that resumes itself forever from also holding up the frame. */
const MAX_TURNS = 100_000;

const settled = /* @__PURE__ */ Promise.resolve();
let resumptions = 0;

/** Runs the callback as a microtask; cheaper than `queueMicrotask` in browsers. */
export function soon(callback: () => void): void {
  settled.then(callback);
}

/** Notes that suspended code is about to run. */
export function noteResumption(): void {
  resumptions++;
}

/** A counter that changes whenever suspended code is resumed. */
export function resumptionCount(): number {
  return resumptions;
}

/** Resolves when resumed code has reached its next suspension, without yielding to the browser. */
export async function drainMicrotasks(): Promise<void> {
  let seen = resumptions;
  for (let quiet = 0, turns = 0; quiet < QUIET_TURNS && turns < MAX_TURNS; turns++) {
    await settled;
    quiet = seen === resumptions ? quiet + 1 : 0;
    seen = resumptions;
  }
}
