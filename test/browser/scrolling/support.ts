import { expect } from "vitest";
import { openPage } from "../support/browser.js";
import { inputOf } from "../support/input.js";

/** Opens the harness with touch, and runs `show` there. It should leave a scroll state in `state`. */
export async function openScene(show, argument, options = {}) {
  const page = await openPage({ hasTouch: true, ...options });
  await page.evaluate(show, argument);
  const read = (expression) => page.evaluate(expression);
  /** Polls an expression in the page. */
  const eventually = (expression) => expect.poll(() => read(expression), { interval: 20 });
  return { page, input: await inputOf(page), read, eventually };
}

/** A pager of `count.value` pages in a host 400 wide, each page with a text. */
export function showPager({ pages = 8, start = 0, isVertical = false, style } = {}) {
  const { Box, HorizontalPager, Modifier, mutableStateOf, PagerState, Text, VerticalPager } = ui;
  window.count = mutableStateOf(pages);
  window.state = PagerState({ currentPage: start }, () => count.value);
  window.strays = [];
  const page = (index) => {
    if (index >= count.peek()) strays.push(index);
    Box(Modifier.fillMaxSize().padding(20), () => Text(`Page ${index}`));
  };
  const Pager = isVertical ? VerticalPager : HorizontalPager;
  return mount(() => Pager(state, Modifier.fillMaxSize(), page), style);
}

/** A column of `rows.value`, which are numbers and their own keys. Every row is 50 high, unless `varies`. */
export function showList({ length = 100, start = 0, varies = false, style } = {}) {
  const { Box, LazyColumn, LazyListState, Modifier, mutableStateOf, Text } = ui;
  window.rows = mutableStateOf(Array.from({ length }, (_, index) => index));
  window.state = LazyListState({ firstVisibleItemIndex: start });
  window.offsetOf = (key) => state.layoutInfo.visibleItemsInfo.find((it) => it.key === key)?.offset;
  const row = (id) => {
    const height = varies ? 30 + ((Math.abs(id) * 37) % 61) : 50;
    Box(Modifier.fillMaxWidth().height(height), () => Text(`Row ${id}`));
  };
  const content = (list) => list.items(rows.value, { key: (id) => id }, row);
  return mount(() => LazyColumn({ state, modifier: Modifier.fillMaxSize() }, content), style);
}

/** A pager's position in pages. */
export const POSITION = "state.currentPage + state.currentPageOffsetFraction";
/** The same once it is at rest, and null until then. */
export const RESTING = `state.isScrollInProgress ? null : ${POSITION}`;
/** The position in pixels of a list of equal rows. */
export const SCROLLED = "state.firstVisibleItemIndex * 50 + state.firstVisibleItemScrollOffset";
