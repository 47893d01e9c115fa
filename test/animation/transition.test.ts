import {
  Box,
  Color,
  infiniteRepeatable,
  Modifier,
  MutableTransitionState,
  mutableStateOf,
  Offset,
  Rect,
  RepeatMode,
  rememberInfiniteTransition,
  rememberTransition,
  Size,
  snap,
  spring,
  TargetBasedAnimation,
  tween,
  updateTransition,
  VectorConverter,
} from "compose-elements";
import { describe, expect, test } from "vitest";
import { begin, linear, POINT, pass, record, stepped } from "./support.js";

const LEVELS = { A: 0, B: 100, C: -100 };
const over = (millis) => ({ transitionSpec: () => linear(millis) });
const level = (state) => LEVELS[state];
const statesOf = ({ currentState, targetState, isRunning }) => [
  currentState,
  targetState,
  isRunning,
];

/** A transition from "A". `values` holds what `build` returned last. */
async function transitionWith(build) {
  const target = mutableStateOf("A");
  const it = {
    target,
    go: (state) =>
      begin(it.rule, () => {
        target.value = state;
      }),
  };
  it.rule = await stepped(() => {
    it.transition = updateTransition(target.value);
    it.values = build(it.transition);
  });
  return it;
}

test("it runs from its first frame until its longest animation ends", async () => {
  const { rule, target, transition, values } = await transitionWith((t) => [
    t.animateFloat(over(50), level),
    t.animateDp(over(100), level),
  ]);
  target.value = "B";
  await rule.frame();
  expect(statesOf(transition)).toEqual(["A", "B", false]);
  await pass(rule, 60);
  expect(statesOf(transition)).toEqual(["A", "B", true]);
  expect([...values.map((it) => it.value), transition.totalDurationNanos]).toEqual([
    100, 50, 100e6,
  ]);
  await pass(rule, 50);
  expect([...statesOf(transition), rule.hasPendingFrame]).toEqual(["B", "B", false, false]);
});

test.each([
  ["animateColor", Color.Black, Color.White, Color(0xff636363)],
  ["animateInt", 0, 5, 2],
  ["animateOffset", Offset(0, 0), Offset(3, 4), Offset(1.5, 2)],
  ["animateIntOffset", Offset(0, 0), Offset(3, 4), Offset(2, 2)],
  ["animateSize", Size(0, 0), Size(3, 4), Size(1.5, 2)],
  ["animateIntSize", Size(0, 0), Size(3, 4), Size(2, 2)],
  ["animateRect", Rect(0, 0, 0, 0), Rect(2, 4, 6, 8), Rect(1, 2, 3, 4)],
])("%s animates its type", async (method, from, to, halfway) => {
  const { rule, go, values } = await transitionWith((t) =>
    t[method](over(100), (state) => (state === "A" ? from : to)),
  );
  await go("B");
  await pass(rule, 50);
  expect(values.value).toEqual(halfway);
});

test("animateValue comes to rest though its targets are new objects in each composition", async () => {
  const { rule, go, values } = await transitionWith((t) => {
    const point = t.animateValue(POINT, over(100), (state) => ({ x: level(state), y: 0 }));
    Box(Modifier.offset(point.value.x, 0));
    return point;
  });
  await go("B");
  expect((await record(rule, 10, () => values.value.x))[4]).toBe(50);
  expect([values.value.x, rule.hasPendingFrame]).toEqual([100, false]);
});

test("each segment chooses its spec", async () => {
  const transitionSpec = (segment) => (segment.isTransitioningTo("A", "B") ? linear(100) : snap());
  const { rule, go, values } = await transitionWith((t) =>
    t.animateFloat({ transitionSpec }, level),
  );
  await go("B");
  expect((await record(rule, 10, () => values.value))[0]).toBe(10);
  await go("C");
  expect(values.value).toBe(-100);
});

test("an interruption leaves from the previous target, on a spring that keeps the velocity", async () => {
  const { rule, go, target, transition, values } = await transitionWith((t) =>
    t.animateFloat(over(100), level),
  );
  await go("B");
  await pass(rule, 30);
  target.value = "C";
  await rule.frame();
  expect([...statesOf(transition), transition.segment.initialState]).toEqual(["B", "C", true, "B"]);
  await pass(rule, 20);
  const expected = TargetBasedAnimation(spring(), VectorConverter.Float, 40, -100, 1000);
  expect(values.value).toBeCloseTo(expected.getValueFromNanos(20e6));
});

test("a value that changes while idle animates with the last segment's spec", async () => {
  const extra = mutableStateOf(0);
  const transitionSpec = ({ targetState }) => (targetState === "B" ? linear(100) : snap());
  const { rule, go, transition, values } = await transitionWith((t) =>
    t.animateFloat({ transitionSpec }, (state) => level(state) + extra.value),
  );
  await go("B");
  await pass(rule, 100);
  await begin(rule, () => {
    extra.value = 100;
  });
  await pass(rule, 50);
  expect([values.value, ...statesOf(transition)]).toEqual([150, "B", "B", true]);
});

test("an animation added midway starts from the current state's value, and holds the transition", async () => {
  const isAdded = mutableStateOf(false);
  const it = await transitionWith((t) => [
    t.animateFloat(over(100), level),
    isAdded.value && t.animateDp(over(100), level),
  ]);
  await it.go("B");
  await pass(it.rule, 40);
  isAdded.value = true;
  await pass(it.rule, 60);
  expect([...it.values.map((state) => state.value), it.transition.isRunning]).toEqual([
    100,
    50,
    true,
  ]);
  isAdded.value = false;
  await pass(it.rule, 20);
  expect(it.transition.currentState).toBe("B");
});

test("a child maps its parent's states, shares its clock and holds it", async () => {
  const { rule, go, transition, values } = await transitionWith((t) => {
    const child = t.createChildTransition((state) => state !== "A");
    return { child, value: child.animateFloat(over(100), (isAway) => (isAway ? 1 : 0)) };
  });
  await go("B");
  await pass(rule, 50);
  expect([values.value.value, transition.currentState, ...statesOf(values.child)]).toEqual([
    0.5,
    "A",
    false,
    true,
    true,
  ]);
  await pass(rule, 50);
  await go("C");
  expect([transition.currentState, values.child.isRunning]).toEqual(["C", false]);
});

test("a MutableTransitionState animates on entering, and is idle once its transition leaves", async () => {
  const state = MutableTransitionState("A");
  const isShown = mutableStateOf(true);
  state.targetState = "B";
  let value;
  const rule = await stepped(() => {
    if (isShown.value) value = rememberTransition(state).animateFloat(over(100), level);
  });
  await pass(rule, 60);
  expect([value.value, state.currentState, state.isIdle]).toEqual([50, "A", false]);
  isShown.value = false;
  await rule.frame();
  expect([state.currentState, state.isIdle, rule.hasPendingFrame]).toEqual(["B", true, false]);
});

test.each([
  [
    "an infinite spec",
    {
      transitionSpec: ({ targetState }) =>
        targetState === "C" ? infiniteRepeatable(tween()) : linear(100),
    },
    level,
    "transitionSpec is infiniteRepeatable(…)",
  ],
  ["a NaN value", over(100), (state) => (state === "C" ? NaN : level(state)), "targetValue is NaN"],
])("%s is reported, and the run goes on as it was", async (_, options, valueOfState, message) => {
  const { rule, go, target, transition, values } = await transitionWith((t) =>
    t.animateFloat(options, valueOfState),
  );
  await go("B");
  target.value = "C";
  await expect(rule.frame()).rejects.toThrow(message);
  await pass(rule, 40);
  expect([values.value, ...statesOf(transition)]).toEqual([50, "A", "B", true]);
});

test("an easing that throws is reported once, and the transition ends", async () => {
  const easing = () => {
    throw new Error("easing");
  };
  const { rule, target, transition, values } = await transitionWith((t) =>
    [0, 1].map(() => t.animateFloat({ transitionSpec: () => tween(100, { easing }) }, level)),
  );
  target.value = "B";
  await rule.mainClock.advanceTimeBy(50);
  expect(rule.takeErrors()).toHaveLength(1);
  expect([transition.currentState, ...values.map((it) => it.value)]).toEqual(["B", 100, 100]);
});

test("values stay bounded when the duration scale grows midway, and end at once at 0", async () => {
  const { rule, go, values } = await transitionWith((t) => t.animateFloat(level));
  await go("B");
  await pass(rule, 200);
  await go("C");
  rule.motionDurationScale = 10;
  for (const value of await record(rule, 5, () => values.value))
    expect(Math.abs(value)).toBeLessThanOrEqual(100);
  rule.motionDurationScale = 0;
  await rule.frame();
  expect(values.value).toBe(-100);
});

describe("an infinite transition", () => {
  const loop = (repeatMode = RepeatMode.Restart) => infiniteRepeatable(linear(40), { repeatMode });

  test("repeats numbers, colours and converted values until it leaves", async () => {
    const isShown = mutableStateOf(true);
    let values;
    const rule = await stepped(() => {
      if (!isShown.value) return;
      const transition = rememberInfiniteTransition();
      values = [
        transition.animateFloat(0, 4, loop()),
        transition.animateColor(Color.Black, Color.White, loop(RepeatMode.Reverse)),
        transition.animateValue({ x: 0, y: 0 }, { x: 4, y: 0 }, POINT, loop(RepeatMode.Reverse)),
      ];
      Box(Modifier.offset(values[2].value.x, 0));
    });
    const frames = await record(rule, 7, () => values.map((it) => it.value));
    expect(frames.map(([number]) => number)).toEqual([0, 1, 2, 3, 0, 1, 2]);
    expect(frames.map(([, , point]) => point.x)).toEqual([0, 1, 2, 3, 4, 3, 2]);
    expect(frames[6][1]).toEqual(Color(0xff636363));
    isShown.value = false;
    await rule.frame();
    expect(rule.hasPendingFrame).toBe(false);
  });

  test("a late child joins the shared time, and new values restart that child alone", async () => {
    const [isAdded, end] = [mutableStateOf(false), mutableStateOf(4)];
    let values;
    const rule = await stepped(() => {
      const transition = rememberInfiniteTransition();
      values = [transition.animateFloat(0, end.value, loop())];
      if (isAdded.value) values.push(transition.animateFloat(0, 4, loop()));
    });
    const read = () => values.map((it) => it.value);
    await rule.frame();
    await begin(rule, () => {
      isAdded.value = true;
    });
    expect(read()).toEqual([2, 2]);
    await rule.frame();
    await begin(rule, () => {
      end.value = 40;
    });
    expect([read(), ...(await record(rule, 1, read))]).toEqual([
      [0, 1],
      [10, 2],
    ]);
  });

  test("rests on its targets at a duration scale of 0, and restarts after it", async () => {
    let value;
    const rule = await stepped(
      () => {
        value = rememberInfiniteTransition().animateFloat(0, 4, loop());
      },
      { motionDurationScale: 0 },
    );
    await rule.frame();
    expect([value.value, rule.hasPendingFrame]).toEqual([4, false]);
    rule.motionDurationScale = 1;
    expect(await record(rule, 3, () => value.value)).toEqual([0, 1, 2]);
  });

  test("refuses a spec that ends", async () => {
    await expect(
      stepped(() => rememberInfiniteTransition().animateFloat(0, 1, tween())),
    ).rejects.toThrow("Pass infiniteRepeatable");
  });
});
