import {
  Box,
  BringIntoViewRequester,
  Column,
  CompositionLocalProvider,
  HorizontalPager,
  LazyColumn,
  LazyListState,
  LocalBringIntoViewSpec,
  Modifier,
  Orientation,
  PagerState,
  Rect,
  ScrollState,
} from "compose-elements";
import { expect, test } from "vitest";
import { focusNext } from "../../support/gestures.js";
import { mount, xywh } from "../../support/mount.js";

/** A child at (700, 1000) of content that is 2,000 square. */
function Target(requester, size = 100) {
  const child = Modifier.offset(700, 1000).size(size).testTag("child");
  Box(Modifier.size(2000), () => Box(child.bringIntoViewRequester(requester)));
}

async function bring(ui, requester, options) {
  const done = requester.bringIntoView(options);
  await ui.waitForIdle();
  await done;
}

test.each([
  ["below", 0, 100, 700],
  ["above", 1500, 100, 1000],
  ["in view", 900, 100, 900],
  ["larger, and overhanging both edges", 1050, 600, 1050],
  ["larger, and below", 0, 600, 1000],
])("a child that is %s takes the smallest move", async (_name, start, size, expected) => {
  const [state, requester] = [ScrollState(start), BringIntoViewRequester()];
  const ui = await mount(() => Box(Modifier.verticalScroll(state), () => Target(requester, size)));
  await bring(ui, requester);
  expect(state.value).toBe(expected);
});

test.each([false, true])(
  "every scroller around a child moves (reversed: %s)",
  async (reverseScrolling) => {
    const requester = BringIntoViewRequester();
    const both = Modifier.verticalScroll(ScrollState(0), { reverseScrolling }).horizontalScroll(
      ScrollState(0),
      { reverseScrolling },
    );
    const ui = await mount(() => Box(both, () => Target(requester)));
    await bring(ui, requester);
    expect(xywh(ui.boundsOf("child"))).toEqual(
      reverseScrolling ? [0, 0, 100, 100] : [300, 300, 100, 100],
    );
  },
);

test("on one axis, the outer scroller aims at where the inner one puts a rectangle", async () => {
  const [outer, inner, requester] = [ScrollState(0), ScrollState(0), BringIntoViewRequester()];
  const ui = await mount(() =>
    Column(Modifier.verticalScroll(outer), () => {
      Box(Modifier.height(600));
      Box(Modifier.height(200).verticalScroll(inner), () => Target(requester));
      Box(Modifier.height(2000));
    }),
  );
  await bring(ui, requester, { rect: Rect(0, 0, 10, 30) });
  expect([inner.value, outer.value]).toEqual([830, 400]);
});

test("a spec decides the distance, from the option or else the local", async () => {
  const atOffset = (wanted) => ({ calculateScrollDistance: (offset) => offset - wanted });
  for (const [bringIntoViewSpec, expected] of [
    [undefined, 50],
    [atOffset(120), 120],
  ]) {
    const [state, requester] = [ScrollState(0), BringIntoViewRequester()];
    const ui = await mount(() =>
      CompositionLocalProvider(LocalBringIntoViewSpec.provides(atOffset(50)), () =>
        Box(Modifier.verticalScroll(state, { bringIntoViewSpec }), () => Target(requester)),
      ),
    );
    await bring(ui, requester);
    expect(ui.boundsOf("child").top).toBe(expected);
  }
});

test("focus walks a lazy list into view, and turns a pager by whole pages", async () => {
  const list = LazyListState();
  const ui = await mount(() =>
    LazyColumn({ state: list }, (it) => it.items(50, () => Box(Modifier.size(150).focusable()))),
  );
  for (let stop = 0; stop < 6; stop++) await focusNext(ui);
  expect([list.firstVisibleItemIndex, list.firstVisibleItemScrollOffset]).toEqual([2, 50]);

  const pager = PagerState(() => 3);
  const pages = await mount(() =>
    HorizontalPager(pager, () => Box(Modifier.fillMaxSize().padding(150).focusable())),
  );
  for (let stop = 0; stop < 3; stop++) await focusNext(pages);
  expect([pager.currentPage, pager.currentPageOffsetFraction]).toEqual([1, 0]);
});

test("a request ends although the state cannot move, or the requester is in no layout", async () => {
  const requester = BringIntoViewRequester();
  await requester.bringIntoView();
  const state = ScrollState(0);
  state.setExtent(400, 0);
  const ui = await mount(() =>
    Box(Modifier.scrollableArea(state, Orientation.Vertical), () => Target(requester)),
  );
  await bring(ui, requester);
  expect([state.value, state.isScrollInProgress]).toEqual([0, false]);
  expect(() => Modifier.bringIntoViewRequester({})).toThrow(/BringIntoViewRequester\(\)/);
});
