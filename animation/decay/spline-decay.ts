import { type Density, UNIT_DENSITY } from "../../graphics/unit/density.js";
import { badArgument } from "../../runtime/support/checks.js";
import { NANOS_PER_MILLI, wholeMillis } from "../specs/animation-spec.js";
import { bezierAt } from "../specs/easing.js";
import { type DecaySpec, FloatDecay, type FloatDecayAnimationSpec } from "./decay-spec.js";

const STEPS = 100;
/** Scroll friction × gravity × inches in a metre × pixels in an inch × Android's tuning factor. */
const FRICTION = 0.015 * 9.80665 * 39.37 * 160 * 0.84;
/** ln 0.78 / ln 0.9. */
const DECELERATION = 2.3582017;
const INFLECTION = 0.35;

let positions: number[] | undefined;

/** The fraction of its distance that a fling has covered after each hundredth of its time. */
function samplePositions(): number[] {
  const samples: number[] = [];
  // The coarse search is deliberate: its small errors are part of the curve that Android shows.
  for (let index = 0, low = 0; index < STEPS; index++) {
    for (let high = 1; samples.length === index; ) {
      const s = (low + high) / 2;
      const error = bezierAt(s, INFLECTION / 2, INFLECTION) - index / STEPS;
      if (Math.abs(error) < 1e-5) samples.push(bezierAt(s, 0.5, 1));
      else if (error > 0) high = s;
      else low = s;
    }
  }
  return [...samples, 1];
}

function positionAt(step: number): number {
  positions ??= samplePositions();
  return positions[Math.min(step, STEPS)];
}

class SplineDecay extends FloatDecay implements FloatDecayAnimationSpec {
  readonly absVelocityThreshold = 0;
  readonly #friction: number;

  constructor(density: Density) {
    super();
    if (!(density?.density > 0)) badArgument("splineBasedDecay", "density", density, "Density(1)");
    this.#friction = FRICTION * density.density;
  }

  getValueFromNanos(nanos: number, from: number, velocity: number): number {
    const progress = this.#progress(nanos, velocity);
    const step = Math.floor(progress);
    const position =
      positionAt(step) + (progress - step) * (positionAt(step + 1) - positionAt(step));
    return from + this.#distance(velocity) * position;
  }

  getVelocityFromNanos(nanos: number, _from: number, velocity: number): number {
    const step = Math.floor(this.#progress(nanos, velocity));
    if (step >= STEPS) return 0;
    const slope = STEPS * (positionAt(step + 1) - positionAt(step));
    return (1000 * slope * this.#distance(velocity)) / this.#millis(velocity);
  }

  getDurationNanos(_from: number, velocity: number): number {
    return this.#millis(velocity) * NANOS_PER_MILLI;
  }

  getTargetValue(from: number, velocity: number): number {
    return from + this.#distance(velocity);
  }

  #seconds(velocity: number): number {
    return ((INFLECTION * Math.abs(velocity)) / this.#friction) ** (1 / (DECELERATION - 1));
  }

  #millis(velocity: number): number {
    return Math.floor(1000 * this.#seconds(velocity));
  }

  #distance(velocity: number): number {
    return INFLECTION * velocity * this.#seconds(velocity);
  }

  /** The elapsed time, in steps of the table. */
  #progress(nanos: number, velocity: number): number {
    const duration = this.#millis(velocity);
    const millis = Math.max(0, wholeMillis(nanos));
    return millis >= duration ? STEPS : (STEPS * millis) / duration;
  }
}

/** `splineBasedDecay` on one number. */
export function SplineBasedFloatDecayAnimationSpec(
  density: Density = UNIT_DENSITY,
): FloatDecayAnimationSpec & FloatDecay {
  return new SplineDecay(density);
}

/** Slows down as a fling does on Android. */
export function splineBasedDecay<T>(density: Density = UNIT_DENSITY): DecaySpec<T> {
  return new SplineDecay(density).generateDecayAnimationSpec();
}

let hostDecay: DecaySpec<unknown> | undefined;

/** `splineBasedDecay` at the host's density. That is always 1, so every call gives the same spec. */
export function rememberSplineBasedDecay<T>(): DecaySpec<T> {
  hostDecay ??= splineBasedDecay();
  return hostDecay;
}
