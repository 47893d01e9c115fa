import { CancellationError } from "../coroutines/cancellation.js";
import { mutableStateOf, type State } from "../state/state.js";
import { FrameClock, type TimeSource } from "./frame-clock.js";

/** What a composition lends to the effects and animations made in it. */
export interface Environment {
  readonly clock: FrameClock;
  /** Multiplies the duration of animations; 0 makes them finish in their first frame. */
  readonly durationScale: State<number>;
  /** `source` names the composable that was running, where that is known. */
  reportError(error: unknown, source?: string): void;
}

// This is the one place where the runtime meets the platform. Nothing here runs on import, and
// each global is optional, so that the runtime also works in workers and in Node.
const FALLBACK_FRAME_MILLIS = 16;

const platformTime: TimeSource = {
  nowMillis: () => performance.now(),
  requestFrame(runFrame) {
    const run = (millis: number) => runFrame(Math.round(millis * 1e6));
    if (typeof requestAnimationFrame !== "function") {
      return this.setTimer(FALLBACK_FRAME_MILLIS, () => run(performance.now()));
    }
    const request = requestAnimationFrame(run);
    return () => cancelAnimationFrame(request);
  },
  setTimer(millis, callback) {
    // Longer delays overflow setTimeout and would fire at once.
    const step = Math.min(millis, 2 ** 31 - 1);
    const timer = setTimeout(() => {
      if (step === millis) callback();
      else cancel = this.setTimer(millis - step, callback);
    }, step);
    let cancel = () => clearTimeout(timer);
    return () => cancel();
  },
};

function createPageEnvironment(): Environment {
  const reducedMotion = globalThis.matchMedia?.("(prefers-reduced-motion: reduce)");
  const durationScale = mutableStateOf(reducedMotion?.matches ? 0 : 1);
  reducedMotion?.addEventListener?.("change", (event) => {
    durationScale.value = event.matches ? 0 : 1;
  });
  globalThis.addEventListener?.("unhandledrejection", (event) => {
    if (event.reason instanceof CancellationError) event.preventDefault();
  });
  return {
    clock: new FrameClock(platformTime),
    durationScale,
    reportError: (error) => (globalThis.reportError ?? console.error)(error),
  };
}

let page: Environment | undefined;
const overrides: Environment[] = [];

/** The environment of work that belongs to no composition. */
export function pageEnvironment(): Environment {
  page ??= createPageEnvironment();
  return overrides.at(-1) ?? page;
}

/** Stands in for the page's environment, as a test's manual clock does. Returns its undo. */
export function overridePageEnvironment(environment: Environment): () => void {
  overrides.push(environment);
  return () => {
    if (overrides.includes(environment)) overrides.splice(overrides.indexOf(environment), 1);
  };
}
