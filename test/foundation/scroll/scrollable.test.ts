import {
  Box,
  Color,
  CompositionLocalProvider,
  LocalViewConfiguration,
  Modifier,
  MutableInteractionSource,
  MutatePriority,
  mutableStateOf,
  Offset,
  Orientation,
  ScrollableState,
  ScrollState,
} from "compose-elements";
import { expect, test } from "vitest";
import { drag, flick, focusNext, hold, hover, sendKey, tap } from "../../support/gestures.js";
import { mount } from "../../support/mount.js";

const { Horizontal, Vertical } = Orientation;

/** Shows `modify(base, state)`. The state adds its deltas up in `total.value`, as far as `limit`. */
async function show(modify, { limit = Infinity, content = () => {}, ...options } = {}) {
  const total = { value: 0 };
  const state = ScrollableState((delta) => {
    const consumed = Math.min(delta, limit - total.value);
    total.value += consumed;
    return consumed;
  });
  const ui = await mount(() => Box(modify(Modifier.fillMaxSize(), state), content), options);
  return { ui, state, total };
}

const vertical = (options) => (base, state) => base.scrollable(state, Vertical, options);

test.each([
  [Vertical, "Ltr", false, 1],
  [Vertical, "Rtl", false, 1],
  [Vertical, "Ltr", true, -1],
  [Vertical, "Rtl", true, -1],
  [Horizontal, "Ltr", false, 1],
  [Horizontal, "Ltr", true, -1],
  [Horizontal, "Rtl", false, -1],
  [Horizontal, "Rtl", true, 1],
])(
  "in a %s %s area with reverseScrolling %s, dragging up or left has the sign %d, as do the wheel and keys",
  async (orientation, layoutDirection, reverseScrolling, sign) => {
    const along = (length) => (orientation === Vertical ? [0, length] : [length, 0]);
    for (const overscroll of [{}, { overscrollEffect: null }]) {
      const { ui, total } = await show(
        (base, state) =>
          base.scrollableArea(state, orientation, { reverseScrolling, ...overscroll }),
        { layoutDirection },
      );
      await drag(ui, along(-108));
      expect(total.value).toBe(100 * sign);
      await (await hover(ui)).scroll(Offset(...along(10)));
      expect(total.value).toBe(110 * sign);
      await focusNext(ui);
      await sendKey(ui, orientation === Vertical ? "ArrowDown" : "ArrowRight");
      expect(total.value).toBe(150 * sign);
    }
  },
);

test.each([
  [false, "Ltr", 50],
  [false, "Rtl", 50],
  [true, "Ltr", -50],
])(
  "scrollable with reverseDirection %s in %s gives %d for a drag right",
  async (reverseDirection, layoutDirection, expected) => {
    const { ui, total } = await show(
      (base, state) => base.scrollable(state, Horizontal, { reverseDirection }),
      { layoutDirection },
    );
    await drag(ui, [58, 0]);
    expect(total.value).toBe(expected);
  },
);

test("an area clips exactly on its axis and 30 px wider across it, and scrollable not at all", async () => {
  const overflow = () => Box(Modifier.requiredSize(400).background(Color.Red));
  const reach = async (name) => {
    const { ui } = await show((base, state) => base.padding(100)[name](state, Vertical), {
      content: overflow,
    });
    const points = [
      [200, 99],
      [200, 100],
      [69, 200],
      [70, 200],
    ];
    return points.map((point) => ui.pixelAt(...point).alpha);
  };
  expect(await reach("scrollableArea")).toEqual([0, 1, 0, 1]);
  expect(await reach("scrollable")).toEqual([1, 1, 1, 1]);
});

test("the slop counts along the axis alone, and comes from the view configuration", async () => {
  const { ui, state, total } = await show(vertical());
  const finger = await hold(ui, [100, 7]);
  expect(state.isScrollInProgress).toBe(false);
  await finger.moveBy(Offset(0, 1));
  expect([state.isScrollInProgress, total.value]).toEqual([true, 0]);

  const scroll = ScrollState(0);
  const wide = await mount(() => {
    const configuration = { ...LocalViewConfiguration.current, touchSlop: 18 };
    CompositionLocalProvider(LocalViewConfiguration.provides(configuration), () =>
      Box(Modifier.fillMaxSize().scrollable(scroll, Vertical)),
    );
  });
  await drag(wide, [0, 20]);
  expect(scroll.value).toBe(2);
});

test("a mouse drags all but verticalScroll, unless dragWithMouse says otherwise", async () => {
  const moves = async (modify) => {
    const state = ScrollState(100);
    const ui = await mount(() => Box(modify(Modifier.fillMaxSize(), state).size(1000)));
    await drag(ui, [-30, -30], { type: "Mouse" });
    return state.value !== 100;
  };
  expect([
    await moves(vertical()),
    await moves(vertical({ dragWithMouse: false })),
    await moves((base, state) => base.horizontalScroll(state)),
    await moves((base, state) => base.verticalScroll(state)),
    await moves((base, state) => base.verticalScroll(state, { dragWithMouse: true })),
  ]).toEqual([true, false, true, false, true]);
});

test.each([
  [1000, 194],
  [4000, 2157],
  [-4000, -2157],
  [20_000, 7186],
])("a fling at %d px/s goes %d px, whatever the duration scale", async (velocity, distance) => {
  const { ui, total } = await show(vertical(), { motionDurationScale: 0 });
  await flick(ui, [0, velocity]);
  const released = total.value;
  await ui.mainClock.advanceTimeBy(48);
  expect(Math.abs(total.value - released)).toBeLessThan(Math.abs(distance) / 2);
  await ui.waitForIdle();
  expect(total.value - released).toBeCloseTo(distance, -0.5);
});

test("a fling behaviour gets the velocity in the state's direction, even 0 and after a cancel", async () => {
  const velocities = [];
  const flingBehavior = {
    performFling(velocity, scope) {
      velocities.push(Math.round(velocity));
      return scope.scrollBy(1000) - 1000;
    },
  };
  const { ui, total } = await show(vertical({ flingBehavior, reverseDirection: true }));
  await flick(ui, [0, -1000]);
  expect(total.value).toBe(1072);
  await drag(ui, [0, 8]);
  await (await hold(ui, [0, 8])).cancel();
  await ui.waitForIdle();
  expect(velocities).toEqual([1000, 0, 0]);
});

test("a press catches a fling before a child sees it, and drags with no slop", async () => {
  let clicks = 0;
  const content = () => Box(Modifier.fillMaxSize().clickable(() => clicks++));
  const { ui, total } = await show(vertical(), { content });
  await flick(ui, [0, 3000]);
  await ui.mainClock.advanceTimeBy(64);
  const caught = total.value;
  const finger = ui.createPointer();
  await finger.down(Offset(200, 200));
  await finger.moveBy(Offset(0, 2), { delayMillis: 200 });
  await finger.up();
  await ui.waitForIdle();
  expect([total.value, clicks]).toEqual([caught + 2, 0]);
  await tap(ui);
  expect(clicks).toBe(1);
});

test("disabling ends a drag and all input, but the state still scrolls", async () => {
  const enabled = mutableStateOf(true);
  const interactionSource = MutableInteractionSource();
  let isDragged;
  const { ui, state, total } = await show((base, it) => {
    isDragged = interactionSource.collectIsDraggedAsState();
    return base.scrollable(it, Vertical, { enabled: enabled.value, interactionSource });
  });
  const finger = await hold(ui, [0, 18]);
  expect(isDragged.value).toBe(true);
  enabled.value = false;
  await finger.moveBy(Offset(0, 50));
  await finger.up();
  await (await hover(ui)).scroll(Offset(0, 50));
  await ui.waitForIdle();
  expect([total.value, isDragged.value, state.isScrollInProgress]).toEqual([10, false, false]);
  expect(await state.scrollBy(5)).toBe(5);
});

test("PreventUserInput shuts out drags and the wheel until its block ends", async () => {
  const { ui, state, total } = await show(vertical());
  let unlock;
  state.scroll(MutatePriority.PreventUserInput, () => new Promise((done) => (unlock = done)));
  await flick(ui, [0, 2000]);
  await (await hover(ui)).scroll(Offset(0, 50));
  await ui.mainClock.advanceTimeBy(200);
  unlock();
  await ui.waitForIdle();
  expect(total.value).toBe(0);
  await drag(ui, [0, 18]);
  expect(total.value).toBe(10);
});

test("a scroller that leaves in a drag or a fling frees its state", async () => {
  for (const start of [(ui) => hold(ui, [0, 50]), (ui) => flick(ui, [0, 3000])]) {
    const isShown = mutableStateOf(true);
    const { ui, state } = await show((base, it) => (isShown.value ? vertical()(base, it) : base));
    await start(ui);
    isShown.value = false;
    await ui.mainClock.advanceTimeBy(32);
    expect([state.isScrollInProgress, ui.hasPendingFrame]).toEqual([false, false]);
  }
});

test("the wheel acts on its larger axis, holds the state for 50 ms, and does not fling", async () => {
  const { ui, state, total } = await show(vertical());
  const mouse = await hover(ui);
  await mouse.scroll(Offset(30, 20));
  await mouse.scroll(Offset(NaN, 20));
  await mouse.scroll(Offset(20, -20));
  await ui.mainClock.advanceTimeBy(48);
  expect(state.isScrollInProgress).toBe(true);
  await ui.mainClock.advanceTimeBy(16);
  expect([total.value, state.isScrollInProgress]).toEqual([20, false]);
});

test("a key that moves nothing is left to the page", async () => {
  const { ui, total } = await show((base, state) => base.scrollableArea(state, Vertical), {
    limit: 420,
  });
  await focusNext(ui);
  const consumed = [];
  for (const key of ["ArrowLeft", "PageDown", "ArrowDown", "ArrowDown"])
    consumed.push(await sendKey(ui, key));
  expect([consumed, total.value]).toEqual([[false, true, true, false], 420]);
});

test("a scroll container keeps the minimum size, reverses, mirrors, and only places as it scrolls", async () => {
  const state = ScrollState(100);
  const content = () => Box(Modifier.size(1000, 10).testTag("content"));
  const left = async (reverseScrolling, layoutDirection) => {
    const modifier = Modifier.horizontalScroll(state, { reverseScrolling });
    return (await mount(() => Box(modifier, content), { layoutDirection })).boundsOf("content")
      .left;
  };
  expect([await left(false, "Ltr"), await left(true, "Ltr"), await left(false, "Rtl")]).toEqual([
    -100, -500, -500,
  ]);

  const short = await mount(() =>
    Box(Modifier.height(300).verticalScroll(ScrollState(0)).testTag("short")),
  );
  expect(short.boundsOf("short").height).toBe(300);

  const ui = await mount(() => Box(Modifier.horizontalScroll(state), content));
  state.dispatchRawDelta(10);
  expect(await ui.frame()).toEqual({ composed: 0, measured: 0, placed: 1, recorded: 0 });
});
