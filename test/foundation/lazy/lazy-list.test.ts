import {
  Alignment,
  Arrangement,
  Box,
  Column,
  DisposableEffect,
  LazyColumn,
  LazyLayout,
  LazyListState,
  LazyRow,
  layout,
  Modifier,
  mutableStateListOf,
  mutableStateOf,
  Offset,
  PaddingValues,
  remember,
  rememberSaveable,
  rememberSnapFlingBehavior,
} from "compose-elements";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createRule, mount, xywh } from "../../support/mount.js";

const row = (size, tag) => Box(Modifier.fillMaxWidth().height(size).testTag(`${tag}`));
const position = (state) => [state.firstVisibleItemIndex, state.firstVisibleItemScrollOffset];
const shown = (state, field) => state.layoutInfo.visibleItemsInfo.map((item) => item[field]);
const range = (count, from = 0) => Array.from({ length: count }, (_, index) => from + index);

async function showList({ height = 200, size = 50, count = 30, ...options } = {}) {
  const state = LazyListState();
  const ids = mutableStateOf(range(count));
  const ui = await mount(
    () =>
      LazyColumn({ state, ...options }, (list) =>
        list.items(ids.value, { key: (id) => id }, (id) => row(size, id)),
      ),
    { height },
  );
  return { ui, state, ids };
}

test.each([
  [
    "items in the padding show but are not first",
    { height: 400, size: 100, count: 4, contentPadding: PaddingValues(0, 150) },
    async (s) => [await s.scrollBy(300), await s.scrollBy(-50)],
    [2, 50],
    [1, 2, 3],
    [-150, -50, 50],
  ],
  [
    "paddings may exceed the viewport",
    { height: 150, size: 100, count: 4, contentPadding: PaddingValues(0, 100) },
    (s) => s.scrollBy(100),
    [1, 0],
    [0, 1],
    [-100, 0],
  ],
  [
    "an item stays first while its gap shows",
    { verticalArrangement: Arrangement.spacedBy(10) },
    (s) => s.scrollBy(55),
    [0, 55],
    range(5),
    [-55, 5, 65, 125, 185],
  ],
  [
    "the end pulls back",
    { height: 220, count: 20 },
    (s) => s.scrollToItem(19),
    [15, 30],
    range(5, 15),
    [-30, 20, 70, 120, 170],
  ],
  [
    "an offset may be negative",
    {},
    (s) => s.scrollToItem(10, -20),
    [9, 30],
    range(5, 9),
    [-30, 20, 70, 120, 170],
  ],
])("%s", async (_, options, act, first, indices, offsets) => {
  const { state } = await showList(options);
  await act(state);
  expect([position(state), shown(state, "index"), shown(state, "offset")]).toEqual([
    first,
    indices,
    offsets,
  ]);
});

test("the first item's key is followed however far it moves, even at the very top", async () => {
  const { ui, state, ids } = await showList();
  ids.value = [...range(3, 100), ...ids.value];
  await ui.waitForIdle();
  expect([position(state), state.canScrollBackward]).toEqual([[3, 0], true]);
  ids.value = [...range(5000, 1000), ...ids.value, ...range(700, 9000)];
  await ui.waitForIdle();
  expect([position(state), ui.boundsOf("0").top]).toEqual([[5003, 0], 0]);
});

test("a list equals a plain column of the same items, through random scrolls and edits", async () => {
  const action = fc.oneof(
    fc.record({ scroll: fc.integer({ min: -900, max: 900 }) }),
    fc.record({ jump: fc.nat(70), offset: fc.integer({ min: -90, max: 90 }) }),
    fc.record({ at: fc.nat(60), remove: fc.nat(12), add: fc.nat(12) }),
  );
  const sizeOf = (id) => 10 + ((id * 37) % 90);
  await fc.assert(
    fc.asyncProperty(
      fc.array(action, { maxLength: 14 }),
      fc.nat(15),
      fc.nat(60),
      fc.boolean(),
      async (actions, gap, padding, reverseLayout) => {
        const state = LazyListState();
        const ids = mutableStateListOf(...range(40));
        const options = {
          state,
          reverseLayout,
          verticalArrangement: Arrangement.spacedBy(
            gap,
            reverseLayout ? Alignment.Bottom : Alignment.Top,
          ),
          contentPadding: PaddingValues(0, padding),
        };
        const ui = await mount(
          () =>
            LazyColumn(Modifier.fillMaxSize(), options, (list) =>
              list.items(ids, { key: (id) => id }, (id) => row(sizeOf(id), id)),
            ),
          { height: 300 },
        );
        const topOf = (index) => ids.slice(0, index).reduce((sum, id) => sum + sizeOf(id) + gap, 0);
        let scroll = 0;
        let nextId = 40;
        for (const step of actions) {
          const before = scroll;
          let consumed;
          if ("scroll" in step) {
            consumed = await state.scrollBy(step.scroll);
            scroll += step.scroll;
          } else if ("jump" in step) {
            await state.scrollToItem(step.jump, step.offset);
            scroll = step.jump < ids.length ? topOf(step.jump) + step.offset : Infinity;
          } else {
            const [index, offset] = position(state);
            const anchor = ids[index];
            ids.splice(step.at, Math.min(step.remove, ids.length - 1), ...range(step.add, nextId));
            nextId += step.add;
            const found = ids.includes(anchor) ? ids.indexOf(anchor) : index;
            scroll = found < ids.length ? topOf(found) + offset : Infinity;
          }
          await ui.waitForIdle();
          const max = Math.max(0, topOf(ids.length) - gap - (300 - 2 * padding));
          scroll = Math.min(Math.max(scroll, 0), max);
          if (consumed !== undefined) expect(consumed + 0).toBe(scroll - before);
          const slotEnd = (index) =>
            topOf(index + 1) - (index === ids.length - 1 ? gap : 0) - scroll;
          const visible = range(ids.length).filter(
            (index) => slotEnd(index) > -padding && topOf(index) - scroll < 300 - padding,
          );
          expect(shown(state, "index")).toEqual(visible);
          expect([state.canScrollBackward, state.canScrollForward]).toEqual([
            scroll > 0,
            scroll < max,
          ]);
          for (const index of visible) {
            const fromStart = padding + topOf(index) - scroll;
            expect(ui.boundsOf(`${ids[index]}`).top).toBe(
              reverseLayout ? 300 - fromStart - sizeOf(ids[index]) : fromStart,
            );
          }
        }
      },
    ),
    { seed: 11, numRuns: 150 },
  );
});

test("ten million items open, jump and animate at the cost of a few", async () => {
  const state = LazyListState();
  let composed = 0;
  const ui = await mount(
    () =>
      LazyColumn({ state }, (list) =>
        list.items(10_000_000, (index) => ++composed && row(50, index)),
      ),
    { height: 200 },
  );
  await state.scrollToItem(9_000_000, 7);
  expect([position(state), composed]).toEqual([[9_000_000, 7], 9]);
  const done = state.animateScrollToItem(12, { scrollOffset: 5 });
  await ui.waitForIdle();
  await done;
  expect(position(state)).toEqual([12, 5]);
  expect(composed).toBeLessThan(400);
  expect(await state.scrollBy(Infinity)).toBe(500_000_000 - 200 - 605);
  expect([position(state), state.canScrollForward]).toEqual([[9_999_996, 0], false]);
});

test("a reused item starts with fresh state, but rememberSaveable state comes back", async () => {
  const state = LazyListState();
  const seen = new Map();
  const live = new Set();
  const ui = await mount(() =>
    LazyColumn({ state }, (list) =>
      list.items(100, (index) => {
        seen.set(index, {
          plain: remember(() => ({ index })),
          saved: rememberSaveable(() => mutableStateOf(index)),
        });
        DisposableEffect(() => live.add(index) && (() => live.delete(index)));
        row(100, index);
      }),
    ),
  );
  const first = seen.get(0);
  first.saved.value = "edited";
  for (const index of [20, 40, 0]) await state.scrollToItem(index);
  await ui.waitForIdle();
  expect([...live].sort()).toEqual([0, 1, 2, 3]);
  expect([seen.get(41).plain.index, seen.get(41).saved.value, seen.get(0).saved.value]).toEqual([
    41,
    41,
    "edited",
  ]);
  expect(seen.get(0).plain).not.toBe(first.plain);
});

test("the next item is composed between frames, before it is needed", async () => {
  const state = LazyListState();
  const composed = [];
  const ui = await mount(() =>
    LazyColumn({ state }, (list) =>
      list.items(100, (index) => composed.push(index) && row(100, index)),
    ),
  );
  await state.scrollBy(10);
  await ui.frame();
  expect(composed).toEqual(range(6));
  await state.scrollBy(100);
  expect([composed, shown(state, "index")]).toEqual([range(6), range(5, 1)]);
});

test("a header sticks until the next one pushes it out", async () => {
  const state = LazyListState();
  const ui = await mount(() =>
    LazyColumn({ state }, (list) => {
      for (const section of "ab") {
        list.stickyHeader(() => row(30, section));
        list.items(10, (index) => row(50, section + index));
      }
    }),
  );
  await state.scrollBy(200);
  expect([ui.boundsOf("a").top, shown(state, "index")[0], position(state)]).toEqual([
    0,
    0,
    [4, 20],
  ]);
  await state.scrollBy(320);
  expect([ui.boundsOf("a").top, ui.boundsOf("b").top]).toEqual([-20, 10]);
});

test("a short list is arranged and aligned, and items can fill the viewport", async () => {
  const ui = await mount(
    () =>
      LazyRow(
        Modifier.fillMaxSize(),
        {
          horizontalArrangement: Arrangement.SpaceBetween,
          verticalAlignment: Alignment.Bottom,
          contentPadding: PaddingValues(20),
        },
        (list) =>
          list.items(2, (index) => Box(Modifier.fillParentMaxSize(0.25).testTag(`${index}`))),
      ),
    { layoutDirection: "Rtl" },
  );
  expect([xywh(ui.boundsOf("0")), xywh(ui.boundsOf("1"))]).toEqual([
    [290, 290, 90, 90],
    [20, 290, 90, 90],
  ]);
});

test("a snapping list ends with an item in the centre", async () => {
  const state = LazyListState();
  const ui = await mount(() =>
    LazyColumn({ state, flingBehavior: rememberSnapFlingBehavior(state) }, (list) =>
      list.items(100, (index) => row(120, index)),
    ),
  );
  const finger = ui.createPointer();
  await finger.down(Offset(50, 380));
  for (let step = 0; step < 8; step++) await finger.moveBy(Offset(0, -33));
  await finger.up();
  await ui.waitForIdle();
  expect(shown(state, "offset")).toContain(140);
  expect(state.firstVisibleItemIndex).toBeGreaterThan(4);
});

test("a composable that reads layoutInfo settles", async () => {
  const state = LazyListState();
  let count = 0;
  await mount(() => {
    count = state.layoutInfo.visibleItemsInfo.length;
    LazyColumn({ state }, (list) => list.items(100, (index) => row(100, index)));
  });
  expect(count).toBe(4);
});

test("LazyLayout composes only what its policy asks for", async () => {
  const provider = { itemCount: 1000, Item: (index) => row(10, index) };
  const wanted = mutableStateOf(3);
  const ui = await mount(() =>
    LazyLayout(
      () => provider,
      (constraints, scope) => {
        const [placeable] = scope.measure(wanted.value, constraints);
        return layout(100, 100, () => placeable.place(0, wanted.value));
      },
    ),
  );
  wanted.value = 70;
  expect(await ui.frame()).toMatchObject({ measured: 2 });
  expect(ui.boundsOf("70").top).toBe(70);
  expect(() => ui.boundsOf("3")).toThrow();
});

test("bad input names the cause and the fix", async () => {
  const failure = (content) => createRule().setContent(content);
  await expect(
    failure(() =>
      LazyColumn((list) => list.items(["a", "a"], { key: (it) => it }, () => row(5, 0))),
    ),
  ).rejects.toThrow(/LazyColumn.*"a" was used twice.*key of its own/);
  await expect(
    failure(() =>
      Column(Modifier.wrapContentHeight({ unbounded: true }), () => LazyColumn(() => {})),
    ),
  ).rejects.toThrow(/LazyColumn was given an infinite height\. Give it one/);
  await expect(failure(() => LazyColumn((list) => list.items(1e7, () => {})))).rejects.toThrow(
    /more than 10000 items/,
  );
  const { state } = await showList();
  expect(() => state.scrollToItem(-1)).toThrow(/scrollToItem: index is -1/);
  expect([await state.scrollBy(NaN), position(state)]).toEqual([0, [0, 0]]);
});

test("an item that throws keeps the last picture, and is tried again when its state changes", async () => {
  const state = LazyListState();
  const isBroken = mutableStateOf(true);
  const ui = await mount(() =>
    LazyColumn({ state }, (list) =>
      list.items(50, (index) => {
        if (index === 21 && isBroken.value) throw new Error("broken item");
        row(100, index);
      }),
    ),
  );
  await state.scrollToItem(20);
  await ui.mainClock.advanceTimeByFrame();
  expect(new Set(ui.takeErrors().map(String))).toEqual(new Set(["Error: broken item"]));
  expect(ui.boundsOf("0").top).toBe(0);
  isBroken.value = false;
  await ui.waitForIdle();
  expect(ui.boundsOf("21").top).toBe(100);
});
