import * as api from "compose-elements";
import {
  animateColorAsState,
  animateDpAsState,
  animateFloatAsState,
  animateInterpolatableAsState,
  animateValueAsState,
  Box,
  Brush,
  Color,
  Modifier,
  mutableStateOf,
  Offset,
  Rect,
  RoundedCornerShape,
  Size,
  SolidColor,
  spring,
  tween,
} from "compose-elements";
import { expect, test } from "vitest";
import { begin, linear, POINT, pass, record, stepped } from "./support.js";

/** Follows `target` with the given call. */
async function follow(initial, animateAsState) {
  const target = mutableStateOf(initial);
  let state;
  const rule = await stepped(() => {
    state = animateAsState(target.value);
  });
  const retarget = (value) =>
    begin(rule, () => {
      target.value = value;
    });
  return { rule, state, target, retarget };
}

test.each([
  ["Float", 0, 5, 2.5],
  ["Dp", 0, 5, 2.5],
  ["Int", 0, 5, 2],
  ["Color", Color.Red, Color.Blue, Color(0xff8c53a2)],
  ["Offset", Offset(0, 0), Offset(5, 2), Offset(2.5, 1)],
  ["IntOffset", Offset(0, 0), Offset(5, 2), Offset(3, 1)],
  ["Size", Size(0, 0), Size(5, 2), Size(2.5, 1)],
  ["IntSize", Size(0, 0), Size(5, 2), Size(3, 1)],
  ["Rect", Rect(0, 0, 2, 2), Rect(2, 4, 6, 8), Rect(1, 2, 4, 5)],
])(
  "animate%sAsState rests on its first target and animates to the next",
  async (type, from, to, halfway) => {
    const animateAsState = Reflect.get(api, `animate${type}AsState`);
    const { rule, state, retarget } = await follow(from, (value) =>
      animateAsState(value, linear(100)),
    );
    expect([state.value, rule.hasPendingFrame]).toEqual([from, false]);
    await retarget(to);
    await pass(rule, 50);
    expect(state.value).toEqual(halfway);
    await pass(rule, 50);
    expect(state.value).toEqual(to);
  },
);

test("the listener hears only of animations that finish, and a new spec starts nothing", async () => {
  const finished = [];
  const millis = mutableStateOf(100);
  const { rule, state, retarget } = await follow(0, (value) =>
    animateFloatAsState(value, linear(millis.value), (end) => finished.push(end)),
  );
  await retarget(1);
  await retarget(2);
  millis.value = 9000;
  await pass(rule, 100);
  expect([state.value, finished, rule.hasPendingFrame]).toEqual([2, [2], false]);
});

test.each([
  ["a length's default spring ends 0.4 away", (value) => animateDpAsState(value), 0.4],
  ["a given spring ends 0.01 away", (value) => animateDpAsState(value, spring()), 0.01],
  [
    "visibilityThreshold overrides a spring's",
    (value) => animateFloatAsState(value, spring(), { visibilityThreshold: 5 }),
    5,
  ],
])("%s", async (_, animateAsState, visibilityThreshold) => {
  const { rule, state, retarget } = await follow(0, animateAsState);
  await retarget(100);
  const values = await record(rule, 40, () => state.value);
  const { durationMillis } = api.TargetBasedAnimation(
    spring({ visibilityThreshold }),
    api.VectorConverter.Float,
    0,
    100,
  );
  expect(values.indexOf(100) + 1).toBe(Math.ceil(durationMillis / 10));
});

test("a target object that is written inline comes to rest", async () => {
  const { rule, state, retarget } = await follow(0, (x) => {
    const point = animateValueAsState({ x, y: 1 }, POINT, linear(100));
    Box(Modifier.offset(point.value.x, 0));
    return point;
  });
  await retarget(10);
  await pass(rule, 110);
  expect([state.value, rule.hasPendingFrame]).toEqual([{ x: 10, y: 1 }, false]);
});

test("a NaN target is reported with its label, and the animation goes on", async () => {
  const { rule, state, target, retarget } = await follow(0, (value) =>
    animateFloatAsState(value, linear(100), { label: "fade" }),
  );
  await retarget(100);
  target.value = NaN;
  await expect(rule.frame()).rejects.toThrow('animateFloatAsState "fade": targetValue is NaN');
  await pass(rule, 40);
  expect(state.value).toBe(50);
});

test("a conditional colour never takes a number's state", async () => {
  const { rule, state, retarget } = await follow(false, (flag) => {
    if (flag) animateColorAsState(Color.Red);
    return animateFloatAsState(flag ? 10 : 0, linear(100));
  });
  await retarget(true);
  await pass(rule, 50);
  expect(state.value).toBe(5);
});

class Level {
  constructor(height) {
    this.height = height;
  }
  lerp(other, t) {
    return new Level(this.height + (other.height - this.height) * t);
  }
  equals(other) {
    return other?.height === this.height;
  }
}

test("brushes and shapes animate, and end on the very target", async () => {
  const brush = await follow(SolidColor(Color.Red), (value) =>
    animateInterpolatableAsState(value, linear(100)),
  );
  await brush.retarget(SolidColor(Color.Blue));
  await pass(brush.rule, 50);
  expect(brush.state.value).toEqual(SolidColor(Color(0xff8c53a2)));
  const gradient = Brush.verticalGradient([Color.Red, Color.Green]);
  await brush.retarget(gradient);
  await pass(brush.rule, 100);
  expect([brush.state.value === gradient, brush.rule.hasPendingFrame]).toEqual([true, false]);

  const shape = await follow(RoundedCornerShape(40), (value) => {
    const state = animateInterpolatableAsState(value, spring({ dampingRatio: 0.2 }));
    Box(Modifier.size(100).background(Color.Red, state.value));
    return state;
  });
  await shape.retarget(RoundedCornerShape(0));
  expect(shape.rule.pixelAt(2, 2).alpha).toBe(0);
  await pass(shape.rule, 1500);
  expect(shape.rule.pixelAt(2, 2)).toEqual(Color.Red);
});

test("an interrupted Interpolatable keeps its speed, and reports only its last target", async () => {
  const finished = [];
  const { rule, state, target, retarget } = await follow(new Level(0), (value) =>
    animateInterpolatableAsState(value, tween(1000), (end) => finished.push(end.height)),
  );
  await retarget(new Level(100));
  const heights = await record(rule, 30, () => state.value.height);
  target.value = new Level(-100);
  heights.push(...(await record(rule, 105, () => state.value.height)));
  const speeds = heights.slice(1).map((height, index) => height - heights[index]);
  const jolts = speeds.slice(1).map((speed, index) => Math.abs(speed - speeds[index]));
  expect(speeds[28]).toBeGreaterThan(2);
  expect(Math.max(...jolts)).toBeLessThan(0.5);
  expect([state.value.height, finished]).toEqual([-100, [-100]]);
});

test("a target that changes on every frame costs a bounded number of mixes", async () => {
  let mixes = 0;
  const counted = (height) => ({
    height,
    lerp(other, t) {
      mixes++;
      return counted(height + (other.height - height) * t);
    },
  });
  const { rule, state, target } = await follow(counted(0), (value) =>
    animateInterpolatableAsState(value, linear(1000)),
  );
  for (let frame = 1; frame <= 60; frame++) {
    target.value = counted(frame);
    mixes = 0;
    await rule.frame();
    expect(state.value.height).toBeLessThan(frame);
    expect(mixes).toBeLessThanOrEqual(9);
  }
  await pass(rule, 1100);
  expect(state.value.height).toBe(60);
});

test("what is no Interpolatable is refused", async () => {
  await expect(stepped(() => animateInterpolatableAsState(Color.Red))).rejects.toThrow(
    /targetValue is Color.*own functions/,
  );
});
