import {
  Animatable,
  AnimatedContent,
  AnimatedVisibility,
  animateColorAsState,
  animateFloatAsState,
  animateInterpolatableAsState,
  Box,
  Color,
  Crossfade,
  DisposableEffect,
  exponentialDecay,
  fadeIn,
  infiniteRepeatable,
  keyframes,
  Modifier,
  mutableStateOf,
  RepeatMode,
  rememberInfiniteTransition,
  repeatable,
  SolidColor,
  spring,
  tween,
  updateTransition,
} from "compose-elements";
import { createComposeRule } from "compose-elements/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { pass, record, stepped } from "./support.js";

const SEED = 1618;
const position = fc.integer({ min: -500, max: 500 });
const springs = fc.record({
  dampingRatio: fc.constantFrom(0.2, 0.5, 1, 2),
  stiffness: fc.constantFrom(50, 400, 1500),
});
const specs = fc.oneof(
  springs.map((options) => spring(options)),
  fc
    .record({ durationMillis: fc.nat(600), delayMillis: fc.nat(100) })
    .map((options) => tween(options)),
  position.map((value) => keyframes((config) => void config.at(value, 100))),
  fc
    .integer({ min: 1, max: 3 })
    .map((count) => repeatable(count, tween(120), { repeatMode: RepeatMode.Reverse })),
);

async function withRule(frameMillis, content, block) {
  const rule = createComposeRule();
  Object.assign(rule.mainClock, { autoAdvance: false, frameMillis });
  try {
    await rule.setContent(content);
    return await block(rule);
  } finally {
    rule.dispose();
  }
}

test("interrupting an Animatable never moves its value, nor a spring's velocity", async () => {
  const steps = fc.array(fc.record({ target: position, options: springs, frames: fc.nat(12) }), {
    minLength: 2,
    maxLength: 8,
  });
  const property = fc.asyncProperty(steps, (interruptions) =>
    withRule(
      16,
      () => {},
      async (rule) => {
        const value = Animatable(0);
        for (const { target, options, frames } of interruptions) {
          const before = [value.value, value.velocity];
          value.animateTo(target, spring(options));
          expect([value.value, value.velocity]).toEqual(
            before.map((it) => expect.closeTo(it, 0.5)),
          );
          await rule.mainClock.advanceTimeBy(16 * frames);
        }
      },
    ),
  );
  await fc.assert(property, { seed: SEED, numRuns: 60 });
});

test.each([
  ["animateFloatAsState", (target, spec) => animateFloatAsState(target, spec)],
  [
    "a Transition",
    (target, spec) =>
      updateTransition(target).animateFloat({ transitionSpec: () => spec }, (it) => it),
  ],
])("under random interruptions, %s follows the spring's equation", async (_, animate) => {
  const steps = fc.array(fc.tuple(position, fc.integer({ min: 2, max: 30 })), {
    minLength: 2,
    maxLength: 5,
  });
  const stiffness = 200;
  const property = fc.asyncProperty(steps, async (interruptions) => {
    const target = mutableStateOf(0);
    let state;
    const content = () => {
      state = animate(target.value, spring({ stiffness }));
    };
    await withRule(1, content, async (rule) => {
      const values = [0, 0];
      for (const [next, frames] of interruptions) {
        target.value = next;
        values.push(...(await record(rule, frames, () => state.value)));
      }
      // A jump in value or velocity would show as an acceleration that no spring of this reach has.
      const accelerations = values
        .slice(2)
        .map((value, i) => Math.abs(value - 2 * values[i + 1] + values[i]) * 1e6);
      expect(Math.max(...accelerations)).toBeLessThan(stiffness * 1000 * 1.5);
    });
  });
  await fc.assert(property, { seed: SEED, numRuns: 30 });
});

test("the end state is the same at 30, 60 and 144 Hz, and across a minute's gap", async () => {
  const property = fc.asyncProperty(specs, position, position, async (spec, end, velocity) => {
    const outcomes = [];
    for (const frameMillis of [1000 / 30, 1000 / 60, 1000 / 144, 60_000]) {
      const target = mutableStateOf(0);
      let states;
      const content = () => {
        states = [
          animateFloatAsState(target.value, spec),
          updateTransition(target.value).animateFloat({ transitionSpec: () => spec }, (it) => it),
        ];
      };
      await withRule(frameMillis, content, async (rule) => {
        const [driven, coasting] = [Animatable(0), Animatable(0)];
        const runs = [
          driven.animateTo(end, spec),
          coasting.animateDecay(velocity, exponentialDecay({ frictionMultiplier: 3 })),
        ];
        target.value = end;
        await rule.mainClock.advanceTimeUntil(() => !rule.hasPendingFrame, {
          timeoutMillis: 300_000,
        });
        const ends = (await Promise.all(runs)).map(({ endReason, endState }) => [
          endReason,
          endState.value,
          endState.velocity,
        ]);
        expect([driven, ...states].map((it) => it.value)).toEqual([end, end, end]);
        outcomes.push(ends);
      });
    }
    for (const outcome of outcomes) expect(outcome).toEqual(outcomes[0]);
  });
  await fc.assert(property, { seed: SEED, numRuns: 15 });
});

test("however content is switched, only the last one stays, and all others are disposed", async () => {
  const steps = fc.array(fc.tuple(fc.nat(3), fc.integer({ min: 1, max: 12 })), {
    minLength: 1,
    maxLength: 8,
  });
  const property = fc.asyncProperty(steps, async (switches) => {
    const page = mutableStateOf(0);
    const alive = [];
    const Page = (name, size) => {
      DisposableEffect(() => {
        alive.push(name);
        return () => void alive.splice(alive.indexOf(name), 1);
      });
      Box(Modifier.size(size).testTag(name));
    };
    const content = () => {
      AnimatedVisibility(page.value % 2 === 0, () => Page("even", 40));
      AnimatedContent(page.value, Modifier.testTag("frame"), (it) =>
        Page(`content ${it}`, 20 + 10 * it),
      );
      Crossfade(page.value, (it) => Page(`fade ${it}`, 10));
    };
    await withRule(32, content, async (rule) => {
      for (const [next, frames] of switches) {
        page.value = next;
        await record(rule, frames, () => expect(new Set(alive).size).toBe(alive.length));
      }
      await pass(rule, 800);
      const last = page.value;
      expect(alive.toSorted()).toEqual([
        `content ${last}`,
        ...(last % 2 ? [] : ["even"]),
        `fade ${last}`,
      ]);
      expect([rule.boundsOf("frame").width, rule.hasPendingFrame]).toEqual([20 + 10 * last, false]);
    });
  });
  await fc.assert(property, { seed: SEED, numRuns: 40 });
});

test.each([
  [
    "a layer block",
    (read) =>
      Modifier.graphicsLayer((layer) => {
        layer.translationX = read().length;
      }),
    0,
  ],
  [
    "a draw block",
    (read) => Modifier.drawBehind((d) => d.drawRect(Color.Red, { alpha: 1 / read().length })),
    1,
  ],
])(
  "values that are read only in %s cause no recomposition and no layout",
  async (_, reading, recorded) => {
    const isOn = mutableStateOf(false);
    const driven = Animatable(0);
    const slow = tween(1000);
    const rule = await stepped(() => {
      const color = isOn.value ? Color.Red : Color.Blue;
      const states = [
        driven,
        animateColorAsState(color, slow),
        animateInterpolatableAsState(SolidColor(color), slow),
        updateTransition(isOn.value).animateFloat({ transitionSpec: () => slow }, Number),
        rememberInfiniteTransition().animateFloat(0, 1, infiniteRepeatable(slow)),
      ];
      Box(Modifier.size(50).andThen(reading(() => states.map((state) => state.value))));
      AnimatedVisibility(isOn.value, { enter: fadeIn(slow) }, () =>
        Box(Modifier.size(9).background(Color.Red)),
      );
    });
    isOn.value = true;
    driven.animateTo(1, slow);
    await rule.frame();
    for (let frame = 0; frame < 20; frame++)
      expect(await rule.frame()).toEqual({ composed: 0, measured: 0, placed: 0, recorded });
  },
);
