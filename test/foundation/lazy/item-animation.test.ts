import {
  Box,
  Color,
  FocusRequester,
  LazyColumn,
  LazyListState,
  LinearEasing,
  Modifier,
  mutableStateOf,
  tween,
} from "compose-elements";
import { expect, test } from "vitest";
import { mount } from "../../support/mount.js";

const COLORS = {
  a: Color.Red,
  b: Color.Green,
  c: Color.Blue,
  d: Color.Black,
  e: Color.Cyan,
  f: Color.Yellow,
};

async function showAnimated(initial) {
  const spec = tween(160, { easing: LinearEasing });
  const names = mutableStateOf([...initial]);
  const state = LazyListState();
  const item = (name) =>
    Box(
      Modifier.animateItem({ fadeInSpec: spec, placementSpec: spec, fadeOutSpec: spec })
        .size(100)
        .testTag(name)
        .background(COLORS[name]),
    );
  const ui = await mount(() =>
    LazyColumn(Modifier.fillMaxSize(), { state }, (list) =>
      list.items(names.value, { key: (name) => name }, item),
    ),
  );
  /** Changes the items, and stops half way through the animations. */
  async function change(next) {
    names.value = [...next];
    await ui.mainClock.advanceTimeBy(32 + 80);
  }
  return { ui, state, change };
}

test("moved items glide, and new ones fade in", async () => {
  const { ui, change } = await showAnimated("abc");
  await change("acbd");
  expect([ui.boundsOf("b").top, ui.boundsOf("c").top]).toEqual([150, 150]);
  expect(ui.pixelAt(5, 350).alpha).toBeCloseTo(0.5, 1);
  await ui.waitForIdle();
  expect([ui.boundsOf("b").top, ui.pixelAt(5, 350)]).toEqual([200, Color.Black]);
});

test("a removed item is disposed at once, and its picture fades out", async () => {
  const { ui, change } = await showAnimated("abc");
  await change("ab");
  expect(() => ui.boundsOf("c")).toThrow();
  expect([ui.pixelAt(5, 250).blue, ui.pixelAt(5, 250).alpha.toFixed(1)]).toEqual([1, "0.5"]);
  await ui.waitForIdle();
  expect(ui.pixelAt(5, 250)).toEqual(Color.Transparent);
});

test("items slide out of and into the viewport, and scrolling animates nothing", async () => {
  const { ui, state, change } = await showAnimated("abcdef");
  await change("afcdeb");
  expect([ui.boundsOf("b").top, ui.boundsOf("f").top]).toEqual([250, 250]);
  await ui.waitForIdle();
  expect(() => ui.boundsOf("b")).toThrow();
  await state.scrollBy(130);
  await ui.frame();
  expect([ui.boundsOf("c").top, ui.hasPendingFrame]).toEqual([70, false]);
});

test("a focused item stays composed, and focused, however far it scrolls", async () => {
  const state = LazyListState();
  const requester = FocusRequester();
  let isFocused = false;
  const focusable = Modifier.focusRequester(requester)
    .onFocusChanged((focus) => {
      isFocused = focus.isFocused;
    })
    .focusable();
  const ui = await mount(() =>
    LazyColumn({ state }, (list) =>
      list.items(1000, (index) =>
        Box((index === 1 ? focusable : Modifier).size(100).testTag(`${index}`)),
      ),
    ),
  );
  requester.requestFocus();
  await ui.waitForIdle();
  await state.scrollToItem(500);
  await ui.waitForIdle();
  expect([isFocused, ui.boundsOf("1").bottom <= 0]).toEqual([true, true]);
  expect(state.layoutInfo.visibleItemsInfo.map(({ index }) => index)).toEqual([500, 501, 502, 503]);
});
