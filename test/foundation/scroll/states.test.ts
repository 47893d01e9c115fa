import {
  animateScrollBy,
  Box,
  CancellationError,
  delay,
  GridCells,
  HorizontalPager,
  LazyColumn,
  LazyGridState,
  LazyListState,
  LazyStaggeredGridState,
  LazyVerticalGrid,
  LazyVerticalStaggeredGrid,
  Modifier,
  MutatePriority,
  mutableStateOf,
  Orientation,
  PagerState,
  rememberScrollableState,
  rememberScrollState,
  ScrollableState,
  ScrollState,
  StaggeredGridCells,
  scrollBy,
  stopScroll,
  tween,
} from "compose-elements";
import { describe, expect, test } from "vitest";
import { drag, flick, hold } from "../../support/gestures.js";
import { mount } from "../../support/mount.js";

const items = (scope) => scope.items(20, () => Box(Modifier.fillMaxWidth().height(100)));
const lazyPosition = (state) =>
  100 * state.firstVisibleItemIndex + state.firstVisibleItemScrollOffset;

/** Each shows content 2,000 long in a viewport of 400. */
const KINDS = {
  ScrollState: {
    create: () => ScrollState(0),
    show: (state) => Box(Modifier.fillMaxSize().verticalScroll(state).height(2000)),
    position: (state) => state.value,
  },
  LazyListState: {
    create: LazyListState,
    show: (state) => LazyColumn({ state }, items),
    position: lazyPosition,
  },
  LazyGridState: {
    create: LazyGridState,
    show: (state) => LazyVerticalGrid(GridCells.Fixed(1), { state }, items),
    position: lazyPosition,
  },
  LazyStaggeredGridState: {
    create: LazyStaggeredGridState,
    show: (state) => LazyVerticalStaggeredGrid(StaggeredGridCells.Fixed(1), { state }, items),
    position: lazyPosition,
  },
  PagerState: {
    create: () => PagerState(() => 5),
    show: (state) => HorizontalPager(state, () => Box(Modifier.fillMaxSize())),
    position: (state) => Math.round(400 * (state.currentPage + state.currentPageOffsetFraction)),
  },
};

const outcome = (promise) => promise.catch((error) => error);

describe.each(Object.entries(KINDS))("%s", (name, kind) => {
  async function show() {
    const state = kind.create();
    const ui = await mount(() => kind.show(state));
    return { ui, state, position: () => kind.position(state) };
  }

  test("scrollBy gives what was consumed, and the flags follow", async () => {
    const { state, position } = await show();
    const flags = () => [
      state.canScrollBackward,
      state.canScrollForward,
      state.lastScrolledBackward,
      state.lastScrolledForward,
    ];
    expect(flags()).toEqual([false, true, false, false]);
    expect(await state.scrollBy(130)).toBe(130);
    expect(flags()).toEqual([true, true, false, true]);
    expect(await state.scrollBy(-30)).toBe(-30);
    expect(flags()).toEqual([true, true, true, false]);
    expect(await state.scrollBy(Infinity)).toBe(1500);
    expect([position(), ...flags()]).toEqual([1600, true, false, false, true]);

    // Only a pager keeps its direction when nothing moves, and notes that of raw deltas.
    const isPager = name === "PagerState";
    expect(await state.scrollBy(10)).toBe(0);
    expect(state.lastScrolledForward).toBe(isPager);
    expect(state.dispatchRawDelta(-10)).toBe(-10);
    expect(state.lastScrolledBackward).toBe(isPager);
  });

  test("fractions add up, and NaN changes nothing", async () => {
    const { state, position } = await show();
    for (let step = 0; step < 40; step++) expect(state.dispatchRawDelta(0.25)).toBe(0.25);
    expect(position()).toBe(10);
    expect([state.dispatchRawDelta(NaN), await state.scrollBy(NaN)]).toEqual([0, 0]);
    await state.scrollBy(5);
    expect(position()).toBe(15);
    expect(() => state.dispatchRawDelta("3")).toThrow(/dispatchRawDelta.*"3"/);
  });

  test("an equal priority interrupts, a lower is refused, and a raw delta passes both", async () => {
    const { ui, state, position } = await show();
    const first = outcome(state.scroll(MutatePriority.UserInput, () => delay(1000)));
    expect(state.isScrollInProgress).toBe(true);
    expect(await outcome(state.scrollBy(50))).toBeInstanceOf(CancellationError);
    expect(await outcome(state.stopScroll())).toBeInstanceOf(CancellationError);
    state.dispatchRawDelta(7);
    expect([position(), state.isScrollInProgress]).toEqual([7, true]);
    await state.stopScroll(MutatePriority.UserInput);
    expect(await first).toBeInstanceOf(CancellationError);
    await ui.waitForIdle();
    expect(state.isScrollInProgress).toBe(false);
  });

  test("animateScrollBy follows its spec, stops for a signal, and gives the total at an edge", async () => {
    const { ui, state, position } = await show();
    const abort = new AbortController();
    const linear = tween(160, { easing: { transform: (fraction) => fraction } });
    const stopped = outcome(state.animateScrollBy(100, linear, { signal: abort.signal }));
    await ui.mainClock.advanceTimeBy(96);
    abort.abort();
    await ui.waitForIdle();
    expect([position(), await stopped]).toEqual([50, expect.any(CancellationError)]);

    const total = state.animateScrollBy(-500);
    await ui.waitForIdle();
    expect([position(), await total]).toEqual([0, expect.closeTo(-50, 3)]);
  });

  test("a drag refuses a program's scroll, but a fling gives way to it", async () => {
    const { ui, state, position } = await show();
    const forward = (length) => (name === "PagerState" ? [-length, 0] : [0, -length]);
    const finger = await hold(ui, forward(58));
    expect(await outcome(state.scrollBy(1))).toBeInstanceOf(CancellationError);
    expect(position()).toBe(50);
    await finger.up();
    await ui.waitForIdle();

    await flick(ui, forward(2000));
    await ui.mainClock.advanceTimeBy(48);
    expect(state.isScrollInProgress).toBe(true);
    await state.stopScroll();
    const stoppedAt = position();
    await ui.waitForIdle();
    expect(position()).toBe(stoppedAt);
  });
});

test("a ScrollState learns its range from layout, and clamps when that shrinks", async () => {
  const height = mutableStateOf(1000);
  const state = ScrollState(250);
  expect([state.maxValue, state.viewportSize]).toEqual([2 ** 31 - 1, 0]);
  const ui = await mount(() =>
    Box(Modifier.verticalScroll(state), () => Box(Modifier.size(10, height.value).testTag("it"))),
  );
  expect([state.maxValue, state.viewportSize, ui.boundsOf("it").top]).toEqual([600, 400, -250]);
  expect(await state.scrollTo(5000)).toBe(350);
  state.animateScrollTo(300);
  await ui.waitForIdle();
  expect(state.value).toBe(300);
  height.value = 500;
  await ui.waitForIdle();
  expect([state.value, ui.boundsOf("it").top]).toEqual([100, -100]);
});

test("a remembered state ends its animation when it leaves the composition", async () => {
  const isShown = mutableStateOf(true);
  let state;
  const ui = await mount(() => {
    if (isShown.value) state = rememberScrollState();
  });
  const animation = outcome(state.animateScrollTo(500));
  isShown.value = false;
  await ui.waitForIdle();
  expect(await animation).toBeInstanceOf(CancellationError);
});

test("rememberScrollableState keeps one state, which calls the newest lambda", async () => {
  const share = mutableStateOf(1);
  const states = new Set();
  const ui = await mount(() => {
    const now = share.value;
    states.add(rememberScrollableState((delta) => delta * now));
  });
  share.value = 0.5;
  await ui.waitForIdle();
  expect([...states].map((state) => state.dispatchRawDelta(10))).toEqual([5]);
});

test("a state with only the three required members takes gestures and the free functions", async () => {
  let position = 0;
  const inner = ScrollableState((delta) => {
    position += delta;
    return delta;
  });
  const state = {
    get isScrollInProgress() {
      return inner.isScrollInProgress;
    },
    scroll: (priority, block) => inner.scroll(priority, ({ scrollBy }) => block({ scrollBy })),
    dispatchRawDelta: (delta) => inner.dispatchRawDelta(delta),
  };
  const ui = await mount(() => Box(Modifier.fillMaxSize().scrollable(state, Orientation.Vertical)));
  await drag(ui, [0, 28]);
  expect(await scrollBy(state, 5)).toBe(5);
  const total = animateScrollBy(state, 100);
  await ui.waitForIdle();
  expect([await total, position]).toEqual([expect.closeTo(100, 6), expect.closeTo(125, 6)]);

  await flick(ui, [0, 3000]);
  await ui.mainClock.advanceTimeBy(48);
  await stopScroll(state);
  const stoppedAt = position;
  await ui.waitForIdle();
  expect(position).toBe(stoppedAt);
});

test("a block that throws frees the state", async () => {
  const state = ScrollState(0);
  await expect(state.scroll(() => JSON.parse("{"))).rejects.toThrow(SyntaxError);
  expect([state.isScrollInProgress, await state.scrollBy(3)]).toEqual([false, 3]);
});

test("bad input names the call and the value", async () => {
  const state = ScrollState(0);
  expect(() => ScrollState(NaN)).toThrow(/ScrollState.*NaN/);
  expect(() => state.scrollTo(undefined)).toThrow(/scrollTo.*undefined/);
  expect(() => state.animateScrollBy(Infinity)).toThrow(/animateScrollBy.*Infinity/);
  expect(() => state.scroll()).toThrow(/scroll.*block/);
  await expect(async () => state.scroll("Urgent", () => {})).rejects.toThrow(/"Urgent"/);
  expect(() => ScrollableState(() => {}).dispatchRawDelta(1)).toThrow(/consumeScrollDelta/);
  expect(() => Modifier.verticalScroll()).toThrow(/verticalScroll.*rememberScrollState/);
  expect(() => Modifier.scrollable(state, "vertical")).toThrow(/Orientation\.Vertical/);
  expect(() => Modifier.scrollableArea({}, Orientation.Vertical)).toThrow(/a ScrollableState/);
  const nested = Modifier.verticalScroll(state).verticalScroll(ScrollState(0));
  await expect(mount(() => Box(nested))).rejects.toThrow(/unbounded.*Modifier\.height/);
});
