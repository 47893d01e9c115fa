import {
  AnimationState,
  AnimationVector1D,
  AnimationVector2D,
  animate,
  animateDecay,
  Color,
  CubicBezierEasing,
  calculateTargetValue,
  DecayAnimation,
  expandVertically,
  exponentialDecay,
  FloatExponentialDecaySpec,
  fadeIn,
  generateDecayAnimationSpec,
  getVelocityFromNanos,
  infiniteRepeatable,
  keyframes,
  LinearEasing,
  Offset,
  repeatable,
  Size,
  snap,
  spring,
  TargetBasedAnimation,
  tween,
  VectorConverter,
} from "compose-elements";
import { expect, test } from "vitest";
import { linear, pass, stepped } from "./support.js";

const MS = 1e6;
const { Float } = VectorConverter;

test("every constructor of DecayAnimation gives the same motion", () => {
  const spec = exponentialDecay();
  const forms = [
    DecayAnimation(spec, Float, 5, 1000),
    DecayAnimation(spec, Float, 5, AnimationVector1D(1000)),
    DecayAnimation(spec.vectorize(Float), Float, 5, AnimationVector1D(1000)),
    DecayAnimation(FloatExponentialDecaySpec(), 5, { initialVelocity: 1000 }),
  ];
  for (const decay of forms) {
    expect(decay).toBeInstanceOf(DecayAnimation);
    expect(decay).toMatchObject({
      initialValue: 5,
      isInfinite: false,
      durationNanos: 2192 * MS,
      typeConverter: Float,
    });
    expect(decay.initialVelocityVector.value).toBe(1000);
    expect(decay.targetValue).toBeCloseTo(243.0714, 3);
    expect(decay.getValueFromNanos(338 * MS)).toBeCloseTo(185.5213, 3);
    expect(decay.getVelocityVectorFromNanos(338 * MS).value).toBeCloseTo(241.81, 2);
    expect(getVelocityFromNanos(decay, 9000 * MS)).toBe(0.1);
    expect([2191, 2192].map((time) => decay.isFinishedFromNanos(time * MS))).toEqual([false, true]);
  }
  expect(DecayAnimation(FloatExponentialDecaySpec(), 5).targetValue).toBe(5);
  expect(calculateTargetValue(spec, 5, 1000)).toBe(forms[0].targetValue);
});

test("dimensions move on their own, and the longest gives the duration", () => {
  const both = TargetBasedAnimation(
    spring(),
    VectorConverter.Offset,
    Offset(0, 0),
    Offset(1, 500),
    Offset(0, -90),
  );
  const y = TargetBasedAnimation(spring(), Float, 0, 500, -90);
  expect(both.durationNanos).toBe(y.durationNanos);
  expect(both.getValueFromNanos(50 * MS).y).toBeCloseTo(y.getValueFromNanos(50 * MS), 4);
  expect(both.getVelocityFromNanos(0)).toEqual(Offset(0, -90));
  const decay = DecayAnimation(
    exponentialDecay(),
    VectorConverter.Offset,
    Offset.Zero,
    AnimationVector2D(0, 1000),
  );
  expect([decay.durationNanos, decay.targetValue.x]).toEqual([2192 * MS, 0]);
});

test("converters truncate, round and clamp as Compose's do", () => {
  expect(VectorConverter.Int.convertFromVector(AnimationVector1D(-1.9))).toBe(-1);
  expect(VectorConverter.IntOffset.convertFromVector(AnimationVector2D(1.5, -1.6))).toEqual(
    Offset(2, -2),
  );
  expect(VectorConverter.IntSize.convertFromVector(AnimationVector2D(-3, 1.5))).toEqual(Size(0, 2));
  const colors = TargetBasedAnimation(linear(100), VectorConverter.Color, Color.Red, Color.Blue);
  expect(colors.getValueFromNanos(50 * MS)).toEqual(Color(0xff8c53a2));
});

test("snap waits, and a delayed tween has its true slope", () => {
  const jump = TargetBasedAnimation(snap({ delayMillis: 40 }), Float, 1, 2, 7);
  expect([39, 40].map((time) => jump.getValueFromNanos(time * MS))).toEqual([1, 2]);
  expect(jump.getVelocityFromNanos(20 * MS)).toBe(7);
  const late = TargetBasedAnimation(
    tween(100, { delayMillis: 200, easing: LinearEasing }),
    Float,
    0,
    10,
  );
  expect(late.getVelocityFromNanos(250 * MS)).toBeCloseTo(100);
});

test("users can write specs on numbers, which then fit any type", () => {
  const steady = {
    getDurationNanos: (from, to) => Math.abs(to - from) * MS,
    getValueFromNanos: (nanos, from, to) => Math.min(to, from + nanos / MS),
    getVelocityFromNanos: () => 1000,
  };
  const walk = TargetBasedAnimation(steady, VectorConverter.Offset, Offset.Zero, Offset(10, 40));
  expect([walk.durationMillis, walk.getValueFromNanos(20 * MS)]).toEqual([40, Offset(10, 20)]);

  const coast = generateDecayAnimationSpec({
    absVelocityThreshold: 0,
    getDurationNanos: () => 1000 * MS,
    getTargetValue: (from, velocity) => from + velocity,
    getValueFromNanos: (nanos, from, velocity) => from + (velocity * nanos) / 1e9,
    getVelocityFromNanos: (_nanos, _from, velocity) => velocity,
  });
  const slide = DecayAnimation(coast, VectorConverter.Offset, Offset.Zero, Offset(10, 20));
  expect(slide.getValueFromNanos(500 * MS)).toEqual(Offset(5, 10));
});

test("animate and animateDecay start at the next frame, and report the last one too", async () => {
  const rule = await stepped();
  const values = [];
  const decayed = [];
  const done = Promise.all([
    animate(0, 30, { animationSpec: linear(30) }, (value) => values.push(Math.round(value))),
    animateDecay(0, 1000, FloatExponentialDecaySpec(), (value, velocity) =>
      decayed.push([value, velocity]),
    ),
  ]);
  expect(values).toEqual([]);
  await pass(rule, 2300);
  await done;
  expect(values).toEqual([0, 10, 20, 30]);
  expect([decayed[0], decayed.at(-1)]).toEqual([
    [0, 1000],
    [expect.closeTo(238.071), 0.1],
  ]);
});

test("an AnimationState stops in place, keeps its velocity, and can go on without a still frame", async () => {
  const rule = await stepped();
  const state = AnimationState(0);
  const first = state.animateTo(
    100,
    linear(100),
    (frame) => frame.value >= 30 && frame.cancelAnimation(),
  );
  await pass(rule, 40);
  await first;
  expect(state).toMatchObject({
    value: expect.closeTo(30),
    velocity: expect.closeTo(1000),
    isRunning: false,
    isFinished: false,
  });
  const running = [];
  state.animateTo(50, linear(20), { sequentialAnimation: true }, (frame) =>
    running.push(frame.isRunning),
  );
  await pass(rule, 20);
  expect([state.value, state.isFinished, running]).toEqual([50, true, [true, true, false]]);
});

test.each([
  [() => spring({ dampingRatio: -0.5 }), "spring: dampingRatio is -0.5"],
  [() => spring({ stiffness: 0 }), "spring: stiffness is 0"],
  [() => spring(0.5), "spring: options is 0.5"],
  [() => tween(-1), "tween: durationMillis is -1"],
  [() => tween(100, { delayMillis: NaN }), "tween: delayMillis is NaN"],
  [() => tween(100, 50), "tween: an argument is 50"],
  [() => tween(100, LinearEasing), "Pass the duration, then { delayMillis, easing }"],
  [
    () =>
      keyframes((k) => {
        k.durationMillis = -5;
      }),
    "keyframes: durationMillis is -5",
  ],
  [() => repeatable(0, tween()), "repeatable: iterations is 0"],
  [() => infiniteRepeatable(spring()), "Pass a tween, keyframes or snap"],
  [() => CubicBezierEasing(0, NaN, 1, 1), "a control point is NaN"],
  [() => fadeIn(300), "fadeIn: an argument is 300"],
  [() => expandVertically(300), "expandVertically: an argument is 300"],
  [() => TargetBasedAnimation(exponentialDecay(), Float, 0, 1), "Pass a spec such as spring()"],
  [() => DecayAnimation(tween(), Float, 0, 1), "Pass a decay"],
  [() => DecayAnimation(exponentialDecay(), Float, 0, Infinity), "initialVelocity is Infinity"],
])("bad input is named (%#)", (call, message) => {
  expect(call).toThrow(message);
});
