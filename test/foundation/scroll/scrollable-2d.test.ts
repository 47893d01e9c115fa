import {
  animateScrollBy,
  Box,
  CancellationError,
  delay,
  Modifier,
  MutatePriority,
  Offset,
  Scrollable2DState,
  ScrollState,
  scrollBy,
  stopScroll,
} from "compose-elements";
import { expect, test } from "vitest";
import { drag, flick, focusNext, hover, sendKey } from "../../support/gestures.js";
import { mount } from "../../support/mount.js";

async function show({ wall = Infinity, around = Modifier, adapt = (it) => it, ...options } = {}) {
  let total = Offset.Zero;
  const state = Scrollable2DState(({ x, y }) => {
    const consumed = Offset(Math.min(x, wall - total.x), y);
    total = total.plus(consumed);
    return consumed;
  });
  const modifier = Modifier.fillMaxSize().andThen(around).scrollable2D(adapt(state), options);
  const ui = await mount(() => Box(modifier));
  return { ui, state, position: () => [Math.round(total.x) || 0, Math.round(total.y) || 0] };
}

test("a drag moves both axes after a round slop, as do the wheel and keys", async () => {
  const { ui, position } = await show();
  await drag(ui, [5, 5]);
  expect(position()).toEqual([0, 0]);
  await drag(ui, [34.8, -46.4]);
  expect(position()).toEqual([30, -40]);
  await (await hover(ui)).scroll(Offset(10, 20));
  expect(position()).toEqual([20, -60]);
  await focusNext(ui);
  await sendKey(ui, "ArrowLeft");
  await sendKey(ui, "PageUp");
  expect(position()).toEqual([60, 340]);
});

test("one fling runs along the angle of release, and a wall on one axis ends it", async () => {
  const free = await show();
  await flick(free.ui, [600, -800]);
  await free.ui.waitForIdle();
  expect(free.position()).toEqual([Math.round(266.3 * 0.6), Math.round(-266.3 * 0.8)]);

  const walled = await show({ wall: 60 });
  await flick(walled.ui, [600, -800]);
  await walled.ui.waitForIdle();
  expect(walled.position()).toEqual([60, expect.closeTo(-85, -1.3)]);
});

test("what it leaves goes to a scroller around it", async () => {
  const outer = ScrollState(100);
  const { ui } = await show({ wall: 20, around: Modifier.horizontalScroll(outer).width(900) });
  await drag(ui, [58, 0]);
  expect(outer.value).toBe(70);
});

test("canScroll decides whether overscroll is asked, and not whether it scrolls", async () => {
  const offered = [];
  const overscrollEffect = {
    isInProgress: false,
    applyToScroll: (delta, _source, perform) => offered.push(delta.x) && perform(delta),
    applyToFling: (velocity, perform) => perform(velocity),
  };
  const adapt = (state) => ({
    isScrollInProgress: false,
    scroll: (priority, block) => state.scroll(priority, block),
    dispatchRawDelta: (delta) => state.dispatchRawDelta(delta),
    canScroll: ({ x }) => x > 0,
  });
  const { ui, position } = await show({ overscrollEffect, adapt });
  await drag(ui, [18, 0]);
  await drag(ui, [-38, 0]);
  expect([offered, position()]).toEqual([[10], [-20, 0]]);
});

test("the state scrolls from code, under priorities", async () => {
  const { ui, state, position } = await show({ wall: 50 });
  expect(state.canScroll(Offset(1, 1))).toBe(true);
  expect(await scrollBy(state, Offset(80, 10))).toEqual(Offset(50, 10));
  const total = animateScrollBy(state, Offset(-30, 90));
  await ui.waitForIdle();
  expect([(await total).y, position()]).toEqual([expect.closeTo(90), [20, 100]]);

  state.scroll(MutatePriority.UserInput, () => delay(1000));
  await expect(state.scrollBy(Offset(1, 1))).rejects.toThrow(CancellationError);
  expect(state.dispatchRawDelta(Offset(1, 1))).toEqual(Offset(1, 1));
  await stopScroll(state, MutatePriority.UserInput);
  expect([state.isScrollInProgress, position()]).toEqual([false, [21, 101]]);
});

test("NaN changes nothing, and other bad input is named", async () => {
  const { ui, state, position } = await show();
  expect(state.dispatchRawDelta(Offset(NaN, 4))).toEqual(Offset.Zero);
  const animation = state.animateScrollBy(Offset(NaN, 4));
  await ui.waitForIdle();
  expect([await animation, position()]).toEqual([Offset.Zero, [0, 0]]);
  expect(() => state.dispatchRawDelta(4)).toThrow(/the delta.*an Offset/);
  expect(() => Scrollable2DState(() => {}).dispatchRawDelta(Offset.Zero)).toThrow(
    /consumeScrollDelta/,
  );
  expect(() => Modifier.scrollable2D(ScrollState(0))).toThrow(/a Scrollable2DState/);
});
