import * as api from "compose-elements";
import { expect, test } from "vitest";
import figures from "./compose-figures.json";

// Each figure is one animation with Compose's value and velocity at some play times. Null is unchecked.

const easingOf = (easing) =>
  Array.isArray(easing) ? api.CubicBezierEasing(...easing) : Reflect.get(api, easing);

const builders = {
  spring: (params) => api.spring(params),
  tween: (params) => api.tween({ ...params, easing: easingOf(params.easing) }),
  exponentialDecay: (params) => api.exponentialDecay(params),
  splineDecay: ({ density }) => api.splineBasedDecay(api.Density(density)),
  easing: ({ easing }) => api.tween(1000, { easing: easingOf(easing) }),
  keyframes: ({ durationMillis, delayMillis, keyframes }) =>
    api.keyframes((config) => {
      Object.assign(config, { durationMillis, delayMillis });
      for (const key of keyframes) config.at(key.value, key.at).using(easingOf(key.easing));
    }),
  repeatable({
    iterations,
    animation,
    repeatMode,
    initialStartOffset: { offsetMillis, offsetType },
  }) {
    const inner = builders[animation.kind](animation.params);
    const options = { repeatMode, initialStartOffset: api.StartOffset(offsetMillis, offsetType) };
    return iterations === null
      ? api.infiniteRepeatable(inner, options)
      : api.repeatable(iterations, inner, options);
  },
};

function expectNear(actual, expected, tolerance, what) {
  if (expected !== null)
    expect(Math.abs(actual - expected), `${what}: ${actual} for ${expected}`).toBeLessThanOrEqual(
      tolerance,
    );
}

test.each(figures.filter(({ kind }) => kind !== "colorLerp"))(
  "$kind $params from $from at $velocity/s moves as in Compose",
  (figure) => {
    const { kind, params, from, to, velocity, tolerance } = figure;
    const spec = builders[kind](params);
    const { Float } = api.VectorConverter;
    const animation =
      to === null
        ? api.DecayAnimation(spec, Float, from, velocity)
        : api.TargetBasedAnimation(spec, Float, from, to, velocity);
    expectNear(animation.durationMillis, figure.durationMs, 0, "duration");
    expectNear(animation.targetValue, figure.target, tolerance, "target");
    for (const [millis, value, speed] of figure.samples) {
      expectNear(animation.getValueFromNanos(millis * 1e6), value, tolerance, `value at ${millis}`);
      expectNear(
        animation.getVelocityFromNanos(millis * 1e6),
        speed,
        figure.velocityTolerance,
        `velocity at ${millis}`,
      );
    }
  },
);

test.each(figures.filter(({ kind }) => kind === "colorLerp"))(
  "colours mix from $from to $to as in Compose",
  ({ from, to, samples, tolerance }) => {
    const colorOf = (hex) => api.Color(Number.parseInt(hex.slice(1), 16));
    for (const [millis, expected] of samples) {
      const actual = api.lerp(colorOf(from), colorOf(to), millis / 1000);
      for (const channel of ["alpha", "red", "green", "blue"]) {
        expectNear(
          Math.round(actual[channel] * 255),
          Math.round(colorOf(expected)[channel] * 255),
          tolerance,
          channel,
        );
      }
    }
  },
);
