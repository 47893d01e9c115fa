import {
  Box,
  Column,
  Modifier,
  NestedScrollDispatcher,
  NestedScrollSource,
  Offset,
  ScrollState,
  Velocity,
} from "compose-elements";
import { expect, test } from "vitest";
import { drag, flick, focusNext, hold, hover, sendKey } from "../../support/gestures.js";
import { mount } from "../../support/mount.js";

/** A connection that logs the vertical part of what it is offered, and takes `share` of it. */
function logger(log, name, share) {
  const phase =
    (method) =>
    (...args) => {
      const vectors = args.filter((it) => typeof it === "object");
      log.push(
        [name, method, ...args.map((it) => (it.y === undefined ? it : Math.round(it.y) || 0))].join(
          " ",
        ),
      );
      return vectors.at(-1).times(share);
    };
  const methods = ["onPreScroll", "onPostScroll", "onPreFling", "onPostFling"];
  return Object.fromEntries(methods.map((method) => [method, phase(method)]));
}

test("all four phases run in order, in the pointer's signs, on what the others have left", async () => {
  const log = [];
  const flingBehavior = {
    performFling(velocity, scope) {
      log.push(`fling ${Math.round(velocity)}`);
      scope.scrollBy(16);
      return velocity * 0.8;
    },
  };
  const ui = await mount(() =>
    Box(
      Modifier.fillMaxSize()
        .nestedScroll(logger(log, "outer", 0.5))
        .nestedScroll(logger(log, "inner", 0.5))
        .verticalScroll(ScrollState(0), { flingBehavior, overscrollEffect: null })
        .height(410),
    ),
  );
  const finger = await hold(ui, [0, -128]);
  expect(log.splice(0)).toEqual([
    "outer onPreScroll -120 UserInput",
    "inner onPreScroll -60 UserInput",
    "inner onPostScroll -10 -20 UserInput",
    "outer onPostScroll -20 -10 UserInput",
  ]);
  for (let step = 0; step < 3; step++) await finger.moveBy(Offset(0, -128));
  log.length = 0;
  await finger.up();
  expect(log).toEqual([
    "outer onPreFling -8000",
    "inner onPreFling -4000",
    "fling 2000",
    "outer onPreScroll -16 SideEffect",
    "inner onPreScroll -8 SideEffect",
    "inner onPostScroll 0 -4 SideEffect",
    "outer onPostScroll -2 -2 SideEffect",
    "inner onPostFling -400 -1600",
    "outer onPostFling -1200 -800",
  ]);
});

async function showNested(options) {
  const [outer, inner] = [ScrollState(0), ScrollState(0)];
  const ui = await mount(() =>
    Column(Modifier.fillMaxSize().verticalScroll(outer, options), () => {
      Box(Modifier.fillMaxWidth().height(400).verticalScroll(inner).height(500));
      Box(Modifier.height(5000));
    }),
  );
  return { ui, outer, inner };
}

test("a scrolling parent takes what is left without a scroll of its own, unless it is disabled", async () => {
  const { ui, outer, inner } = await showNested();
  await hold(ui, [0, -158]);
  expect([inner.value, outer.value, outer.isScrollInProgress]).toEqual([100, 50, false]);

  const disabled = await showNested({ enabled: false });
  await drag(disabled.ui, [0, -158]);
  expect([disabled.inner.value, disabled.outer.value]).toEqual([100, 0]);
});

test("a fling goes on in the parent, and a press anywhere on the parent catches it", async () => {
  const free = await showNested();
  await flick(free.ui, [0, -4000]);
  await free.ui.waitForIdle();
  expect(free.inner.value + free.outer.value).toBeCloseTo(312 + 2157, -0.5);

  const { ui, outer } = await showNested();
  await flick(ui, [0, -4000]);
  await ui.mainClock.advanceTimeBy(160);
  const caught = outer.value;
  await ui.createPointer().down(Offset(200, 390));
  await ui.waitForIdle();
  expect(outer.value).toBe(caught);
});

test("a scroller that the wheel is moving keeps it when a child comes under the mouse", async () => {
  const { ui, outer, inner } = await showNested();
  await outer.scrollTo(250);
  await inner.scrollTo(100);
  const mouse = await hover(ui);
  for (let notch = 0; notch < 3; notch++) {
    await mouse.scroll(Offset(0, -60));
    await ui.frame();
  }
  expect([inner.value, outer.value]).toEqual([100, 70]);
});

test("scrollers on different axes each take their own drags", async () => {
  const [column, row] = [ScrollState(0), ScrollState(0)];
  const modifier = Modifier.fillMaxSize().verticalScroll(column).horizontalScroll(row).size(900);
  const ui = await mount(() => Box(modifier));
  const finger = await hold(ui, [-18, -3]);
  await finger.moveBy(Offset(-10, -100), { delayMillis: 100 });
  await finger.up();
  await drag(ui, [-3, -38]);
  expect([row.value, column.value]).toEqual([20, 30]);
});

test("the wheel and keys reach a connection even at an end, and a program's scroll never does", async () => {
  const log = [];
  const state = ScrollState(0);
  const { onPreScroll } = logger(log, "header", 1);
  const ui = await mount(() =>
    Box(Modifier.fillMaxSize().nestedScroll({ onPreScroll }).verticalScroll(state).height(900)),
  );
  await (await hover(ui)).scroll(Offset(0, -25));
  await focusNext(ui);
  await sendKey(ui, "ArrowUp");
  await state.scrollBy(70);
  expect(log).toEqual(["header onPreScroll 25 UserInput", "header onPreScroll 40 UserInput"]);
});

test("a dispatcher starts nested scrolling from a layout of your own", async () => {
  const state = ScrollState(0);
  const dispatcher = NestedScrollDispatcher();
  expect(() => dispatcher.coroutineScope).toThrow(/Modifier\.nestedScroll/);
  const ui = await mount(() =>
    Box(Modifier.verticalScroll(state), () =>
      Box(Modifier.height(2000).nestedScroll({}, { dispatcher })),
    ),
  );
  const { UserInput } = NestedScrollSource;
  expect(dispatcher.dispatchPreScroll(Offset(0, -30), UserInput)).toEqual(Offset.Zero);
  expect(dispatcher.dispatchPostScroll(Offset.Zero, Offset(5, -30), UserInput)).toEqual(
    Offset(0, -30),
  );
  dispatcher.dispatchPostFling(Velocity.Zero, Velocity(0, -1000));
  await ui.waitForIdle();
  expect(state.value).toBe(30 + 194);
});

test("a connection that returns nothing is named, and the position is kept", async () => {
  const state = ScrollState(20);
  const forgetful = Modifier.fillMaxSize().nestedScroll({ onPreScroll() {} });
  const ui = await mount(() => Box(forgetful.verticalScroll(state).height(900)));
  await expect(drag(ui, [0, -50])).rejects.toThrow(/onPreScroll.*undefined/);
  await ui.waitForIdle();
  expect([state.value, state.isScrollInProgress]).toEqual([20, false]);
  expect(() => Modifier.nestedScroll(() => {})).toThrow(/nestedScroll.*connection/);
});
