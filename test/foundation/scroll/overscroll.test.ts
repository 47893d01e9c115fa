import {
  Box,
  Color,
  Column,
  CompositionLocalProvider,
  LocalOverscrollFactory,
  Modifier,
  mutableStateOf,
  Offset,
  Orientation,
  rememberOverscrollEffect,
  ScrollState,
  withoutEventHandling,
  withoutVisualEffect,
} from "compose-elements";
import { expect, test } from "vitest";
import { drag, flick, hold, hover } from "../../support/gestures.js";
import { mount } from "../../support/mount.js";

/** A scroller whose first 300 px are red. */
function Striped(state, options, base = Modifier) {
  Column(base.fillMaxSize().verticalScroll(state, options), () => {
    Box(Modifier.size(400, 300).background(Color.Red));
    Box(Modifier.size(400, 300));
  });
}

const isStretched = (ui) => ui.pixelAt(200, 302).alpha > 0;

function logger(log) {
  return {
    isInProgress: false,
    applyToScroll(delta, source, performScroll) {
      log.push([source, delta.y, performScroll(delta.div(2)).y]);
      return delta;
    },
    async applyToFling(velocity, performFling) {
      log.push(["fling", velocity.y, (await performFling(velocity)).y]);
    },
  };
}

test("a pull stretches the content, is taken back before scrolling, and springs back", async () => {
  const state = ScrollState(0);
  const ui = await mount(() => Striped(state));
  const finger = await hold(ui, [0, 108]);
  await ui.frame();
  expect(isStretched(ui)).toBe(true);
  await finger.moveBy(Offset(0, 10));
  expect(await ui.frame()).toMatchObject({ composed: 0, measured: 0, recorded: 0 });
  await finger.moveBy(Offset(0, -130));
  expect(state.value).toBe(20);
  await finger.moveBy(Offset(0, 120), { delayMillis: 100 });
  await finger.up();
  await ui.waitForIdle();
  expect([state.value, isStretched(ui), ui.pixelAt(200, 299)]).toEqual([0, false, Color.Red]);
});

test("a fling into an edge stretches it for a moment, and the wheel never does", async () => {
  const state = ScrollState(200);
  const ui = await mount(() => Striped(state));
  await flick(ui, [0, 2000]);
  await ui.mainClock.advanceTimeUntil(() => isStretched(ui));
  await ui.waitForIdle();
  await (await hover(ui)).scroll(Offset(0, -200));
  await ui.frame();
  expect([state.value, isStretched(ui)]).toEqual([0, false]);
});

test("null turns it off, as an option or as the factory, which may change", async () => {
  const off = await mount(() => Striped(ScrollState(0), { overscrollEffect: null }));
  await hold(off, [0, 150]);
  await off.frame();
  expect(isStretched(off)).toBe(false);

  const log = [];
  const factory = mutableStateOf(null);
  const state = ScrollState(0);
  const ui = await mount(() =>
    CompositionLocalProvider(LocalOverscrollFactory.provides(factory.value), () => Striped(state)),
  );
  const finger = await hold(ui, [0, 150]);
  await ui.frame();
  expect(isStretched(ui)).toBe(false);
  await finger.up();
  factory.value = { createOverscrollEffect: () => logger(log) };
  await ui.waitForIdle();
  await drag(ui, [0, -48]);
  expect(log).toEqual([
    ["UserInput", -40, -20],
    ["fling", 0, expect.closeTo(0)],
  ]);
});

test("an effect wraps a fling's frames too, and is bypassed when nothing can scroll", async () => {
  const log = [];
  const overscrollEffect = logger(log);
  const height = mutableStateOf(100);
  const state = ScrollState(0);
  const ui = await mount(() =>
    Box(Modifier.fillMaxSize().verticalScroll(state, { overscrollEffect }).height(height.value)),
  );
  await drag(ui, [0, -50]);
  expect(log).toEqual([]);
  height.value = 5000;
  await flick(ui, [0, -1000]);
  await ui.waitForIdle();
  expect([...new Set(log.map(([source]) => source))]).toEqual(["UserInput", "SideEffect", "fling"]);
  expect(state.value).toBe((72 + 194) / 2);
});

test("one layout can feed an effect that another draws", async () => {
  const state = ScrollState(0);
  const ui = await mount(() => {
    const effect = rememberOverscrollEffect();
    const overscrollEffect = withoutVisualEffect(effect);
    Box(Modifier.size(300).overscroll(withoutEventHandling(effect)).background(Color.Red));
    Box(Modifier.fillMaxSize().scrollableArea(state, Orientation.Vertical, { overscrollEffect }));
  });
  await hold(ui, [0, 150]);
  await ui.frame();
  expect(isStretched(ui)).toBe(true);
});
