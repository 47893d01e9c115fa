import type { Offset } from "../../../graphics/geometry/offset.js";
import { badArgument } from "../../../runtime/support/checks.js";
import { constructorOf } from "../../../runtime/support/constructor.js";
import { clamp } from "../../../runtime/support/math.js";
import type { HistoricalChange, PointerInputChange } from "../pointer/pointer-event.js";
import { Velocity } from "./velocity.js";

const MAX_SAMPLES = 20;
const HORIZON_MILLIS = 100;
/** A pointer that reports nothing for longer than this has stopped. */
const PAUSE_MILLIS = 40;

/** The slope, at the newest sample, of the least-squares parabola through samples given newest first. */
function slopeOf(samples: readonly HistoricalChange[], axis: "x" | "y"): number {
  const [newest] = samples;
  const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;
  const times = samples.map((sample) => sample.uptimeMillis - newest.uptimeMillis);
  const centred = (values: number[], centre = mean(values)) =>
    values.map((value) => value - centre);
  const dot = (a: number[], b: number[]) => mean(a.map((value, index) => value * b[index]));
  // Centring each column removes the constant term, which leaves two normal equations.
  const linear = centred(times);
  const square = centred(times.map((time) => time * time));
  const positions = centred(samples.map((sample) => sample.position[axis] - newest.position[axis]));
  const cross = dot(linear, square);
  const scale = dot(linear, linear) * dot(square, square);
  const determinant = scale - cross * cross;
  // Fewer than three distinct times fit no single parabola.
  if (!(determinant > scale * 1e-9)) return 0;
  const perMilli =
    (dot(linear, positions) * dot(square, square) - dot(square, positions) * cross) / determinant;
  return perMilli * 1000 || 0;
}

class Tracker {
  /** Newest first. */
  #samples: HistoricalChange[] = [];

  addPosition(timeMillis: number, position: Offset): void {
    this.#samples.unshift({ uptimeMillis: timeMillis, position });
    if (this.#samples.length > MAX_SAMPLES) this.#samples.pop();
  }

  /** Adds a change with its coalesced positions. A press starts afresh, and so does a release after a pause. */
  addPointerInputChange(change: PointerInputChange): void {
    this.addShifted(change, change.position);
  }

  /** @internal Adds the change as if it had ended at `position`, for a node that moves with the pointer. */
  addShifted(change: PointerInputChange, position: Offset): void {
    if (change.changedToUpIgnoreConsumed()) {
      if (change.uptimeMillis - this.#samples[0]?.uptimeMillis > PAUSE_MILLIS) this.resetTracking();
      return;
    }
    if (change.changedToDownIgnoreConsumed()) this.resetTracking();
    const shift = position.minus(change.position);
    for (const past of change.historical)
      this.addPosition(past.uptimeMillis, past.position.plus(shift));
    this.addPosition(change.uptimeMillis, position);
  }

  /** The velocity at the newest position, each axis within its maximum. Fewer than three recent positions give zero. */
  calculateVelocity(maximum?: Velocity | { maximumVelocity?: Velocity }): Velocity {
    const limit = maximum && "x" in maximum ? maximum : maximum?.maximumVelocity;
    const { x = Infinity, y = Infinity } = limit ?? {};
    if (!(x > 0 && y > 0))
      badArgument("calculateVelocity", "maximumVelocity", limit, "a Velocity above 0 on both axes");
    const all = this.#samples;
    const stale = all.findIndex(
      ({ uptimeMillis }, index) =>
        all[0].uptimeMillis - uptimeMillis > HORIZON_MILLIS ||
        Math.abs(all[index - 1]?.uptimeMillis - uptimeMillis) > PAUSE_MILLIS,
    );
    const recent = stale < 0 ? all : all.slice(0, stale);
    if (recent.length < 3) return Velocity.Zero;
    return Velocity(clamp(slopeOf(recent, "x"), -x, x), clamp(slopeOf(recent, "y"), -y, y));
  }

  resetTracking(): void {
    this.#samples = [];
  }
}

/** Estimates a pointer's velocity from its last 100 ms of positions. */
export interface VelocityTracker extends Tracker {}

/** Creates a `VelocityTracker`. */
export const VelocityTracker = constructorOf(Tracker, (): VelocityTracker => new Tracker());
