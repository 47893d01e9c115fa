import {
  Box,
  GridCells,
  LazyColumn,
  LazyGridState,
  LazyListState,
  LazyVerticalGrid,
  Modifier,
  Offset,
  Orientation,
  PagerState,
  ScrollState,
} from "compose-elements";
import { expect, test } from "vitest";
import { drag, flick, hold, hover, tap } from "../../support/gestures.js";
import { mount } from "../../support/mount.js";

const withBar = (state, options) =>
  Modifier.fillMaxSize().scrollbar(state, Orientation.Vertical, options);

/** The first and last row of pixels that the thumb covers. */
function thumb(ui, x = 394) {
  const rows = Array.from({ length: 400 }, (_, y) => y).filter((y) => ui.pixelAt(x, y).alpha > 0.3);
  return [rows[0], rows.at(-1)];
}

async function show({ height = 800, reverseScrolling, ...options } = {}) {
  const state = ScrollState(0);
  const modifier = withBar(state, { reverseScrolling }).verticalScroll(state, { reverseScrolling });
  return { state, ui: await mount(() => Box(modifier.height(height)), options) };
}

test("the thumb shows the share in view, at the end edge, and only if content overflows", async () => {
  const { ui, state } = await show();
  expect(thumb(ui)).toEqual([3, 199]);
  await state.scrollTo(400);
  await ui.waitForIdle();
  expect(thumb(ui)).toEqual([200, 396]);
  await hover(ui, [394, 300]);
  await ui.waitForIdle();
  expect(ui.pixelAt(394, 300).alpha).toBe(1);

  expect(thumb((await show({ layoutDirection: "Rtl" })).ui, 5)).toEqual([3, 199]);
  expect(thumb((await show({ reverseScrolling: true })).ui)).toEqual([200, 396]);
  expect(thumb((await show({ height: 400 })).ui)).toEqual([undefined, undefined]);
});

test("the thumb stays under the pointer that drags it, also after going past the end", async () => {
  const { ui, state } = await show();
  const mouse = await hold(ui, [0, 98.5], { from: [394, 100], type: "Mouse" });
  expect(state.value).toBe(200);
  await mouse.moveBy(Offset(-200, 500));
  await mouse.moveBy(Offset(0, -500));
  await mouse.up();
  await ui.waitForIdle();
  expect([state.value, state.isScrollInProgress]).toEqual([200, false]);
});

test("a click on the track brings the thumb there, and a finger on the track scrolls the content", async () => {
  const { ui, state } = await show();
  await drag(ui, [0, -28], { from: [394, 350] });
  expect(state.value).toBe(20);
  await tap(ui, [394, 380], "Mouse");
  await ui.waitForIdle();
  expect([state.value, state.isScrollInProgress]).toEqual([400, false]);
});

test("the thumb can be taken in the middle of a fling", async () => {
  const { ui, state } = await show();
  await flick(ui, [0, -1000]);
  await ui.mainClock.advanceTimeBy(32);
  const finger = await hold(ui, [0, 300], { from: [394, 150] });
  await finger.moveBy(Offset(0, 5));
  expect(state.value).toBe(400);
  await finger.up();
  await ui.waitForIdle();
  expect(state.isScrollInProgress).toBe(false);
});

test.each([
  ["list", LazyListState, LazyColumn],
  ["grid", LazyGridState, (...args) => LazyVerticalGrid(GridCells.Fixed(4), ...args)],
])(
  "the thumb takes a %s of a million to its middle and both ends at the cost of a few",
  async (_name, create, Lazy) => {
    const state = create();
    let composed = 0;
    const item = () => {
      composed++;
      Box(Modifier.height(50));
    };
    const ui = await mount(() =>
      Lazy({ state, modifier: withBar(state) }, (it) => it.items(1e6, item)),
    );
    const mouse = await hold(ui, [0, 181], { from: [394, 20], type: "Mouse" });
    expect(state.firstVisibleItemIndex).toBeCloseTo(500_000, -2);
    await mouse.moveBy(Offset(0, 300));
    expect(state.canScrollForward).toBe(false);
    await mouse.moveBy(Offset(0, -600));
    expect(state.canScrollBackward).toBe(false);
    expect(composed).toBeLessThan(250);
  },
);

test("bad input names the call and the value", () => {
  expect(() => withBar(PagerState(() => 1))).toThrow(/scrollbar.*a ScrollState/);
  expect(() => withBar(ScrollState(0), { thickness: -1 })).toThrow(/thickness.*-1/);
});
