import {
  Box,
  Color,
  HorizontalPager,
  LazyRow,
  Modifier,
  mutableStateOf,
  Offset,
  Orientation,
  PaddingValues,
  PagerDefaults,
  PagerSnapDistance,
  PagerState,
  PageSize,
  rememberPagerState,
  SnapPosition,
  Velocity,
  VerticalPager,
} from "compose-elements";
import fc from "fast-check";
import { expect, test } from "vitest";
import { hover } from "../../support/gestures.js";
import { mount, xywh } from "../../support/mount.js";

const page = (index) => Box(Modifier.fillMaxSize().testTag(`page ${index}`));

async function showPager({ count = 20, start = 0, options = () => ({}), ...ruleOptions } = {}) {
  const pages = mutableStateOf(count);
  const state = PagerState({ currentPage: start }, () => pages.value);
  const ui = await mount(() => HorizontalPager(state, options(state), page), ruleOptions);
  return { ui, state, pages };
}

/** Drags forward by `travel`, ending with 112 ms at a steady `velocity`, and lets go. */
async function release(ui, travel, velocity) {
  const finger = ui.createPointer();
  const steady = velocity * 0.112;
  await finger.down(Offset(100, 100));
  await finger.moveTo(Offset(100 - Math.sign(travel) * 20, 100));
  for (let step = 0; step <= 14; step++)
    await finger.moveTo(Offset(100 - travel + steady * (1 - step / 14), 100), { delayMillis: 8 });
  await finger.up();
}

test.each([
  [400, 5, 0.4, 200, {}, 5],
  [400, 5, 0.51, 200, {}, 6],
  [400, 5, 0.21, 200, { snapPositionalThreshold: 0.2 }, 6],
  [400, 5, 0.6, 200, { snapPositionalThreshold: 0.8 }, 5],
  [400, 5, 0.4, 440, {}, 6],
  [200, 2, 2.4, 200, {}, 4],
  [400, 5, 0.7, -600, {}, 5],
  [400, 5, 0.2, 7000, {}, 6],
  [400, 5, 0.3, 4000, { pagerSnapDistance: PagerSnapDistance.atMost(3) }, 8],
  [400, 5, 0.2, 1500, { pagerSnapDistance: PagerSnapDistance.atMost(0) }, 6],
  [400, 19, 0.6, 1500, {}, 19],
  [400, 5, 0.3, 700, { snapVelocityThreshold: 1000 }, 5],
  [400, 5, 0.3, 1200, { snapVelocityThreshold: 1000 }, 6],
  [
    400,
    5,
    -0.3,
    -4000,
    { pagerSnapDistance: PagerSnapDistance.atMost(3), snapVelocityThreshold: 400 },
    2,
  ],
])(
  "a %d px pager on page %d, dragged %d of a page and let go at %d px/s (%j), rests on page %d",
  async (width, start, fraction, velocity, fling, expected) => {
    const { ui, state } = await showPager({
      width,
      start,
      options: (it) => ({ flingBehavior: PagerDefaults.flingBehavior(it, fling) }),
    });
    await release(ui, fraction * width, velocity);
    await ui.waitForIdle();
    expect([state.currentPage, state.currentPageOffsetFraction, state.settledPage]).toEqual([
      expected,
      0,
      expected,
    ]);
  },
);

test("dragging within a page recomposes and records nothing", async () => {
  const state = PagerState(() => 5);
  const ui = await mount(() =>
    HorizontalPager(state, () =>
      Box(Modifier.fillMaxSize().drawBehind((d) => d.drawRect(Color.Red))),
    ),
  );
  const finger = ui.createPointer();
  await finger.down(Offset(300, 100));
  await finger.moveBy(Offset(-30, 0));
  await ui.frame();
  const before = { ...ui.owner.counts };
  for (const step of [-40, -40, -40, 20, 30, -10]) await finger.moveBy(Offset(step, 0));
  await ui.frame();
  expect(ui.owner.counts).toMatchObject({ composed: before.composed, recorded: before.recorded });
  expect(state.currentPageOffsetFraction).toBe((30 - 8 + 80) / 400);
});

test("the current, target and settled pages each change at their own time", async () => {
  const { ui, state } = await showPager({ start: 2 });
  const pages = () => [state.currentPage, state.targetPage, state.settledPage];
  const finger = ui.createPointer();
  await finger.down(Offset(390, 100));
  await finger.moveBy(Offset(-40, 0));
  expect(pages()).toEqual([2, 2, 2]);
  await finger.moveBy(Offset(-40, 0));
  expect(pages()).toEqual([2, 3, 2]);
  await finger.moveBy(Offset(-200, 0));
  expect(pages()).toEqual([3, 3, 2]);
  expect(state.getOffsetDistanceInPages(2)).toBeCloseTo(-272 / 400);
  await finger.up();
  await ui.waitForIdle();
  expect(pages()).toEqual([3, 3, 3]);
});

test("an animation to a far page jumps close to it first, and 2³¹−1 pages cost no more", async () => {
  const composed = [];
  const state = PagerState(() => 2 ** 31 - 1);
  const ui = await mount(() =>
    HorizontalPager(state, (index) => composed.push(index) && page(index)),
  );
  const done = state.animateScrollToPage(2 ** 31);
  expect([state.currentPage, state.targetPage]).toEqual([2 ** 31 - 3, 2 ** 31 - 2]);
  await ui.waitForIdle();
  await done;
  expect([state.currentPage, state.currentPageOffsetFraction, state.canScrollForward]).toEqual([
    2 ** 31 - 2,
    0,
    false,
  ]);
  expect(composed).toEqual([0, 2 ** 31 - 3, 2 ** 31 - 2]);
});

test("padding, spacing, page size, snap position and direction place the pages", async () => {
  const options = () => ({
    contentPadding: PaddingValues(50, 10),
    pageSpacing: 20,
    beyondViewportPageCount: 1,
  });
  const padded = await showPager({ start: 3, options });
  expect(xywh(padded.ui.boundsOf("page 3"))).toEqual([50, 10, 300, 380]);
  expect(padded.state.layoutInfo.visiblePagesInfo.map((it) => [it.index, it.offset])).toEqual([
    [2, -320],
    [3, 0],
    [4, 320],
  ]);
  expect(padded.ui.boundsOf("page 5").left).toBe(690);

  const centred = await showPager({
    start: 3,
    options: () => ({ pageSize: PageSize.Fixed(100), snapPosition: SnapPosition.Center }),
  });
  expect(centred.ui.boundsOf("page 3").left).toBe(150);
  const rtl = await showPager({
    layoutDirection: "Rtl",
    options: () => ({ pageSize: PageSize.Fixed(100) }),
  });
  expect(rtl.ui.boundsOf("page 1").left).toBe(200);

  const vertical = await mount(() =>
    VerticalPager(
      rememberPagerState(() => 9),
      { pageSize: PageSize.Fixed(100), reverseLayout: true },
      page,
    ),
  );
  expect(vertical.boundsOf("page 1").top).toBe(200);
});

test("the position is kept through a resize, even in mid-fling, and through having no size", async () => {
  const { ui, state } = await showPager({ start: 4 });
  await state.scrollToPage(4, { pageOffsetFraction: 0.25 });
  for (const width of [200, 0, 600]) await ui.resize(width, 400);
  expect([state.currentPage, state.currentPageOffsetFraction]).toEqual([4, 0.25]);
  await release(ui, 60, 900);
  await ui.mainClock.advanceTimeBy(48);
  await ui.resize(333, 400);
  expect([state.currentPage, state.currentPageOffsetFraction]).toEqual([5, 0]);
});

test("the initial page waits for pages, and a shrinking count clamps without a stale page composing", async () => {
  const items = mutableStateOf([]);
  const state = PagerState({ currentPage: 3 }, () => items.value.length);
  const ui = await mount(() =>
    HorizontalPager(state, (index) => Box(() => page(items.value[index].length))),
  );
  expect(state.currentPage).toBe(0);
  items.value = [..."abcdefgh"];
  await ui.waitForIdle();
  expect(state.currentPage).toBe(3);
  await release(ui, 100, 2000);
  await ui.frame();
  items.value = ["a", "b"];
  await ui.waitForIdle();
  expect([state.currentPage, state.currentPageOffsetFraction]).toEqual([1, 0]);
  items.value = [];
  await ui.waitForIdle();
  expect([state.currentPage, state.targetPage, state.canScrollBackward]).toEqual([0, 0, false]);
});

test("with keys, the pager stays on its page when others are put before it", async () => {
  const names = mutableStateOf([..."abc"]);
  const state = PagerState({ currentPage: 1 }, () => names.value.length);
  const ui = await mount(() =>
    HorizontalPager(state, { key: (index) => names.value[index] }, (index) =>
      page(names.value[index]),
    ),
  );
  names.value = [..."xyzabc"];
  await ui.waitForIdle();
  expect([state.currentPage, ui.boundsOf("page b").left]).toEqual([4, 0]);
});

test("a page's z-index orders it among the other pages", async () => {
  const colors = [Color.Red, Color.Blue];
  const ui = await mount(() =>
    HorizontalPager(
      rememberPagerState(() => 2),
      { pageSize: PageSize.Fixed(200), pageSpacing: -100 },
      (index) =>
        Box(
          Modifier.zIndex(-index)
            .fillMaxSize()
            .drawBehind((d) => d.drawRect(colors[index])),
        ),
    ),
  );
  expect(ui.pixelAt(150, 10)).toEqual(Color.Red);
});

test("a fling of a list inside a page stops at the list's end, and a drag goes on to turn the page", async () => {
  const state = PagerState(() => 3);
  const ui = await mount(() =>
    HorizontalPager(state, () =>
      LazyRow(Modifier.fillMaxSize(), (list) => list.items(6, () => Box(Modifier.size(100, 400)))),
    ),
  );
  await release(ui, 150, 1200);
  await ui.waitForIdle();
  expect([state.currentPage, state.currentPageOffsetFraction]).toEqual([0, 0]);
  await release(ui, 300, 100);
  await ui.waitForIdle();
  expect([state.currentPage, state.currentPageOffsetFraction]).toEqual([1, 0]);
});

test("whatever is done to it, a pager comes to rest on a page", async () => {
  const gesture = fc.record({
    travel: fc.double({ min: -700, max: 700, noNaN: true }),
    velocity: fc.integer({ min: -6000, max: 6000 }),
    frames: fc.nat(12),
    count: fc.option(fc.nat(9), { freq: 2 }),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.array(gesture, { minLength: 1, maxLength: 4 }),
      fc.constantFrom(1, 1.25, 3),
      fc.nat(30),
      async (gestures, pixelRatio, pageSpacing) => {
        const { ui, state, pages } = await showPager({
          count: 9,
          start: 4,
          width: 317,
          pixelRatio,
          options: () => ({ pageSpacing }),
        });
        for (const { travel, velocity, frames, count } of gestures) {
          await release(ui, travel, velocity);
          await ui.mainClock.advanceTimeBy(frames * 16);
          pages.value = count ?? pages.value;
        }
        await ui.waitForIdle();
        expect([state.currentPageOffsetFraction, state.isScrollInProgress]).toEqual([0, false]);
        expect(state.currentPage).toBeLessThan(Math.max(1, pages.value));
      },
    ),
    { seed: 7, numRuns: 120 },
  );
});

test("bad input names the call and the value", async () => {
  const { state } = await showPager();
  expect(() => state.scrollToPage(1, { pageOffsetFraction: 0.6 })).toThrow(
    /scrollToPage.*0\.6.*-0\.5 to 0\.5/,
  );
  expect(() => PagerDefaults.flingBehavior(state, { snapPositionalThreshold: 1.5 })).toThrow(
    /snapPositionalThreshold is 1\.5/,
  );
  expect(() => PagerSnapDistance.atMost(-1)).toThrow(/pages is -1/);
  expect(() => state.getOffsetDistanceInPages(21)).toThrow(/page is 21/);
  expect([state.dispatchRawDelta(NaN), state.currentPageOffsetFraction]).toEqual([0, 0]);
});

test("a scroll block can set the current and target pages, for an animation of its own", async () => {
  const { ui, state } = await showPager();
  let during;
  await state.scroll((scope) => {
    state.updateTargetPage(12);
    state.updateCurrentPage(11, { pageOffsetFraction: 0.25 });
    during = [state.settledPage, state.currentPage, state.targetPage];
    scope.scrollBy(300);
    state.updateTargetPage(15);
  });
  expect(during).toEqual([0, 11, 12]);
  expect([state.targetPage, state.currentPageOffsetFraction]).toEqual([12, 0]);

  await (await hover(ui)).scroll(Offset(100, 0));
  await ui.waitForIdle();
  expect(state.currentPage).toBe(13);
});

test.each([
  ["with a state", (state) => [state, Orientation.Horizontal]],
  ["without one", () => [Orientation.Horizontal]],
])("the page connection %s swallows velocity on the pager's axis alone", (_name, argumentsFor) => {
  const connection = PagerDefaults.pageNestedScrollConnection(...argumentsFor(PagerState(() => 3)));
  expect(connection.onPostFling(Velocity.Zero, Velocity(30, 40))).toEqual(Velocity(30, 0));
  expect(connection.onPostScroll(Offset.Zero, Offset(3, 4), "UserInput")).toEqual(Offset.Zero);
  expect(() => PagerDefaults.pageNestedScrollConnection("Across")).toThrow(/"Across"/);
});
