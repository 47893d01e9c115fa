import {
  Animatable,
  Box,
  CancellationError,
  Color,
  delay,
  exponentialDecay,
  infiniteRepeatable,
  LaunchedEffect,
  Modifier,
  MotionDurationScale,
  mutableStateOf,
  Offset,
  remember,
  spring,
  TargetBasedAnimation,
  tween,
  VectorConverter,
} from "compose-elements";
import { expect, onTestFinished, test } from "vitest";
import { linear, POINT, pass, record, stepped } from "./support.js";

test("from rest it starts at the next frame, and ends on its target with a result", async () => {
  const rule = await stepped();
  const value = Animatable(0);
  const seen = [];
  const result = value.animateTo(30, linear(30), (it) => seen.push(Math.round(it.value)));
  expect(value).toMatchObject({ value: 0, targetValue: 30, isRunning: true });
  await pass(rule, 40);
  expect(seen).toEqual([0, 10, 20, 30]);
  expect(value).toMatchObject({ value: 30, velocity: 0, isRunning: false });
  expect(await result).toMatchObject({
    endReason: "Finished",
    endState: { value: 30, velocity: expect.closeTo(1000) },
  });
  expect(rule.hasPendingFrame).toBe(false);
});

test("an interruption rejects the first call, and takes over its value, velocity and frame time", async () => {
  const rule = await stepped();
  const value = Animatable(0);
  const first = value.animateTo(100, linear(100));
  await pass(rule, 50);
  value.animateTo(0);
  await expect(first).rejects.toBeInstanceOf(CancellationError);
  await rule.frame();
  const expected = TargetBasedAnimation(spring(), VectorConverter.Float, 40, 0, 1000);
  expect(value.value).toBeCloseTo(expected.getValueFromNanos(10e6));
});

test("stop leaves value and target alone, and snapTo sets both", async () => {
  const rule = await stepped();
  const value = Animatable(0);
  const run = value.animateTo(100, linear(100));
  await pass(rule, 30);
  await value.stop();
  await expect(run).rejects.toBeInstanceOf(CancellationError);
  expect(value).toMatchObject({ value: 20, targetValue: 100, velocity: 0, isRunning: false });
  value.animateDecay(500, exponentialDecay());
  await value.snapTo(7);
  await pass(rule, 30);
  expect(value).toMatchObject({ value: 7, targetValue: 7, isRunning: false });
});

test("a frame beyond a bound in any dimension ends the animation there", async () => {
  const rule = await stepped();
  const value = Animatable(Offset.Zero, VectorConverter.Offset);
  value.updateBounds({ upperBound: Offset(100, 20) });
  const result = value.animateTo(Offset(50, 100), linear(100));
  await pass(rule, 100);
  expect(await result).toMatchObject({
    endReason: "BoundReached",
    endState: { value: Offset(15, 20) },
  });
  expect([value.value, value.targetValue]).toEqual([Offset(15, 20), Offset(50, 100)]);
  value.updateBounds({ lowerBound: Offset(30, 0) });
  expect([value.value, value.upperBound]).toEqual([Offset(30, 20), Offset(100, 20)]);
  await value.snapTo(Offset(500, -5));
  expect(value.targetValue).toEqual(Offset(100, 0));
});

test("a decay that hits a bound reports the velocity that was left", async () => {
  const rule = await stepped();
  const value = Animatable(0);
  value.updateBounds({ lowerBound: -100 });
  const result = value.animateDecay(-1000, exponentialDecay());
  await pass(rule, 200);
  const { endReason, endState } = await result;
  expect([endReason, value.value, value.velocity]).toEqual(["BoundReached", -100, 0]);
  expect(endState.velocity).toBeCloseTo(-1000 * Math.exp(-4.2 * 0.13));
});

test("colours and converted types animate", async () => {
  const rule = await stepped();
  const color = Animatable(Color.Black);
  const point = Animatable({ x: 0, y: 10 }, POINT);
  color.animateTo(Color.White, linear(100));
  point.animateTo({ x: 10, y: 0 }, { animationSpec: linear(100) });
  await pass(rule, 60);
  expect([color.value, point.value]).toEqual([Color(0xff636363), { x: 5, y: 5 }]);
});

test("its own threshold counts only when no spec is given", async () => {
  const rule = await stepped();
  const [coarse, fine] = [0, 1].map(() => Animatable(0, { visibilityThreshold: 10 }));
  coarse.animateTo(100);
  fine.animateTo(100, spring());
  await pass(rule, 150);
  expect([coarse.isRunning, fine.isRunning]).toEqual([false, true]);
});

test.each([
  [(value) => value.animateTo(NaN), "animateTo: targetValue is NaN"],
  [(value) => value.animateTo(1, 300), "animateTo: an argument is 300"],
  [(value) => value.animateTo(1, tween(-300)), "durationMillis is -300"],
  [(value) => value.animateTo(1, { initialVelocity: NaN }), "initialVelocity is NaN"],
  [(value) => value.animateTo(1, spring({ visibilityThreshold: 0 })), "visibilityThreshold is 0"],
  [(value) => value.animateDecay(NaN, exponentialDecay()), "animateDecay: initialVelocity is NaN"],
  [(value) => value.snapTo(undefined), "snapTo: targetValue is undefined"],
  [
    (value) => value.updateBounds({ lowerBound: 5, upperBound: 1 }),
    /lowerBound is 5.*upperBound, 1/,
  ],
  [(value) => value.updateBounds({ upperBound: NaN }), /NaN/],
])("bad input is named and leaves the running animation alone (%#)", async (misuse, message) => {
  const rule = await stepped();
  const value = Animatable(0);
  const result = value.animateTo(100, linear(100));
  await pass(rule, 30);
  expect(() => misuse(value)).toThrow(message);
  await pass(rule, 30);
  expect(value).toMatchObject({ value: 50, targetValue: 100, lowerBound: null });
  await pass(rule, 50);
  expect((await result).endReason).toBe("Finished");
});

test("a block that throws ends the animation, and fails the call", async () => {
  const rule = await stepped();
  const value = Animatable(0);
  const failure = expect(
    value.animateTo(1, () => {
      throw new Error("block");
    }),
  ).rejects.toThrow("block");
  await pass(rule, 20);
  await failure;
  expect([value.isRunning, rule.hasPendingFrame]).toEqual([false, false]);
});

test("it ends with its signal, its effect, or the composition that remembered it", async () => {
  const shown = mutableStateOf(true);
  const [bySignal, byEffect] = [Animatable(0), Animatable(0)];
  let remembered;
  const rule = await stepped(() => {
    if (!shown.value) return;
    remembered = remember(() => Animatable(0));
    LaunchedEffect(async () => {
      for (;;) {
        await byEffect.animateTo(1 - byEffect.value, tween(20));
        await delay(10);
      }
    });
  });
  const controller = new AbortController();
  const forever = infiniteRepeatable(tween());
  const calls = [bySignal.animateTo(1, forever, controller), remembered.animateTo(1, forever)];
  await pass(rule, 200);
  controller.abort();
  shown.value = false;
  await pass(rule, 50);
  for (const call of calls) await expect(call).rejects.toBeInstanceOf(CancellationError);
  expect([byEffect.isRunning, rule.hasPendingFrame]).toEqual([false, false]);
});

test("no cancellation surfaces as an unhandled rejection", async () => {
  const unhandled = [];
  const note = (reason) => unhandled.push(reason);
  process.on("unhandledRejection", note);
  onTestFinished(() => void process.off("unhandledRejection", note));
  const value = Animatable(0);
  let clicks = 0;
  const onClick = async () => {
    clicks++;
    await value.animateTo(clicks, tween(1000));
  };
  const rule = await stepped(() => Box(Modifier.fillMaxSize().clickable(onClick)));
  value.animateTo(5);
  await rule.onRoot().performClick();
  await rule.onRoot().performClick();
  value.animateDecay(100, exponentialDecay());
  value.animateTo(1, { signal: AbortSignal.abort() });
  value.stop();
  await pass(rule, 20);
  await new Promise((resolve) => setTimeout(resolve));
  expect([clicks, unhandled]).toEqual([2, []]);
});

test("the duration scale stretches time, and at 0 everything ends in its first frame", async () => {
  const scales = [];
  const rule = await stepped(() => void scales.push(MotionDurationScale.scaleFactor), {
    motionDurationScale: 2,
  });
  const value = Animatable(0);
  value.animateTo(100, linear(100));
  expect(await record(rule, 3, () => value.value)).toEqual([0, 5, 10]);
  rule.motionDurationScale = 0;
  const endless = value.animateTo(7, infiniteRepeatable(tween()));
  await rule.frame();
  expect([(await endless).endReason, value.value, scales]).toEqual(["Finished", 7, [2, 0]]);
  expect(() => {
    rule.motionDurationScale = -1;
  }).toThrow("motionDurationScale is -1");
});
