import {
  Arrangement,
  Box,
  GridCells,
  GridItemSpan,
  LazyGridState,
  LazyHorizontalGrid,
  LazyHorizontalStaggeredGrid,
  LazyStaggeredGridState,
  LazyVerticalGrid,
  LazyVerticalStaggeredGrid,
  Modifier,
  mutableStateOf,
  StaggeredGridCells,
  StaggeredGridItemSpan,
} from "compose-elements";
import fc from "fast-check";
import { expect, test } from "vitest";
import { mount, xywh } from "../../support/mount.js";

const cell = (height, tag) => Box(Modifier.height(height).testTag(`${tag}`));

test.each([
  [GridCells.Adaptive(130), 300, 0, [150, 150]],
  [GridCells.Adaptive(100), 320, 10, [100, 100, 100]],
  [GridCells.Fixed(3), 105, 2, [34, 34, 33]],
  [GridCells.FixedSize(40), 175, 8, [40, 40, 40]],
  [GridCells.FixedSize(400), 175, 8, [175]],
])("%j divides %d px with gaps of %d into %j", async (cells, size, spacing, sizes) => {
  await mount(() => {});
  expect(cells.calculateCrossAxisCellSizes(size, spacing)).toEqual(sizes);
});

test("an item that does not fit starts a new line, and a span can take the rest of one", async () => {
  const state = LazyGridState();
  const spans = [1, 1, 2, 1, 1];
  const ui = await mount(
    () =>
      LazyVerticalGrid(
        GridCells.Fixed(3),
        {
          state,
          horizontalArrangement: Arrangement.spacedBy(20),
          verticalArrangement: Arrangement.spacedBy(5),
        },
        (grid) => {
          grid.itemsIndexed(spans, { span: (_, span) => GridItemSpan(span) }, (index) =>
            cell(40, index),
          );
          grid.item({ span: (scope) => GridItemSpan(scope.maxCurrentLineSpan) }, () =>
            cell(60, "rest"),
          );
        },
      ),
    { width: 340 },
  );
  expect(state.layoutInfo.visibleItemsInfo.map((it) => [it.row, it.column, it.span])).toEqual([
    [0, 0, 1],
    [0, 1, 1],
    [1, 0, 2],
    [1, 2, 1],
    [2, 0, 1],
    [2, 1, 2],
  ]);
  expect([xywh(ui.boundsOf("2")), xywh(ui.boundsOf("rest"))]).toEqual([
    [0, 45, 220, 40],
    [120, 90, 220, 60],
  ]);
});

test("a grid of ten million under a header jumps by arithmetic, and starts at the item's line", async () => {
  const state = LazyGridState();
  let spansRead = 0;
  const ui = await mount(
    () =>
      LazyVerticalGrid(GridCells.Fixed(4), { state }, (grid) => {
        grid.item({ span: (scope) => ++spansRead && GridItemSpan(scope.maxLineSpan) }, () =>
          cell(30, "header"),
        );
        grid.items(10_000_000, (index) => cell(100, index));
      }),
    { layoutDirection: "Rtl" },
  );
  await state.scrollToItem(8_000_003);
  expect([state.firstVisibleItemIndex, state.layoutInfo.visibleItemsInfo[0].row]).toEqual([
    8_000_001, 2_000_001,
  ]);
  expect(xywh(ui.boundsOf("8000000"))).toEqual([300, 0, 100, 100]);
  expect(spansRead).toBeLessThan(20);
});

test("horizontal grids fill columns", async () => {
  const item = (index) => Box(Modifier.width(50 + 10 * index).testTag(`${index}`));
  const grid = await mount(() =>
    LazyHorizontalGrid(GridCells.Fixed(2), (scope) => scope.items(6, item)),
  );
  expect(xywh(grid.boundsOf("3"))).toEqual([60, 200, 80, 200]);
  const staggered = await mount(() =>
    LazyHorizontalStaggeredGrid(
      StaggeredGridCells.Fixed(2),
      { horizontalItemSpacing: 4 },
      (scope) => scope.items(6, item),
    ),
  );
  expect(xywh(staggered.boundsOf("2"))).toEqual([54, 0, 70, 200]);
});

const sizeOf = (index) => 20 + ((index * 53) % 110);

/** Every item's lane and top, worked out from the first. */
function stagger(count, lanes, gap, isFull) {
  const ends = Array(lanes).fill(0);
  const items = Array.from({ length: count }, (_, index) => {
    const lane = isFull(index) ? 0 : ends.indexOf(Math.min(...ends));
    const top = isFull(index) ? Math.max(...ends) : ends[lane];
    if (isFull(index)) ends.fill(top + sizeOf(index) + gap);
    else ends[lane] = top + sizeOf(index) + gap;
    return { index, lane, top };
  });
  return { items, height: Math.max(...ends) - gap };
}

function showStaggered(state, count, lanes, gap, isFull) {
  const span = (index) =>
    isFull(index) ? StaggeredGridItemSpan.FullLine : StaggeredGridItemSpan.SingleLane;
  return mount(
    () =>
      LazyVerticalStaggeredGrid(
        StaggeredGridCells.Fixed(lanes),
        { state, verticalItemSpacing: gap },
        (grid) => grid.items(count, { span }, (index) => cell(sizeOf(index), index)),
      ),
    { width: 360 },
  );
}

const describeShown = (state) =>
  state.layoutInfo.visibleItemsInfo.map(({ index, lane, offset }) => [index, lane, offset.y + 0]);

test("a staggered grid equals the whole layout, through random scrolls", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.integer({ min: -1500, max: 1500 }), { maxLength: 12 }),
      fc.integer({ min: 1, max: 90 }),
      fc.integer({ min: 1, max: 4 }),
      fc.nat(12),
      fc.integer({ min: 3, max: 100 }),
      async (deltas, count, lanes, gap, every) => {
        const isFull = (index) => index % every === 2;
        const state = LazyStaggeredGridState();
        await showStaggered(state, count, lanes, gap, isFull);
        const { items, height } = stagger(count, lanes, gap, isFull);
        const max = Math.max(0, height - 400);
        let scroll = 0;
        for (const delta of deltas) {
          const next = Math.min(Math.max(scroll + delta, 0), max);
          expect((await state.scrollBy(delta)) + 0).toBe(next - scroll);
          scroll = next;
          const visible = items.filter(
            ({ index, top }) => top + sizeOf(index) + gap > scroll && top < scroll + 400,
          );
          expect(describeShown(state)).toEqual(
            visible.map(({ index, lane, top }) => [index, lane, top - scroll]),
          );
          expect([state.canScrollBackward, state.canScrollForward]).toEqual([
            scroll > 0,
            scroll < max,
          ]);
        }
      },
    ),
    { seed: 3, numRuns: 150 },
  );
});

test("after a jump, a staggered grid follows a scroll back one to one, and its top is laid out anew", async () => {
  const state = LazyStaggeredGridState();
  await showStaggered(state, 10_000_000, 3, 4, () => false);
  await state.scrollToItem(5_000_000, 10);
  expect([state.firstVisibleItemIndex, state.firstVisibleItemScrollOffset]).toEqual([
    5_000_000, 10,
  ]);
  for (let step = 0; step < 20; step++) {
    const before = describeShown(state).filter(([, , top]) => top < 300);
    await state.scrollBy(-70);
    expect(describeShown(state)).toEqual(
      expect.arrayContaining(before.map(([index, lane, top]) => [index, lane, top + 70])),
    );
  }
  await state.scrollBy(-Infinity);
  expect(describeShown(state).slice(0, 3)).toEqual([
    [0, 0, 0],
    [1, 1, 0],
    [2, 2, 0],
  ]);
});

test("a staggered grid clamps when its items shrink", async () => {
  const state = LazyStaggeredGridState();
  const count = mutableStateOf(200);
  const ui = await mount(() =>
    LazyVerticalStaggeredGrid(StaggeredGridCells.Fixed(2), { state }, (grid) =>
      grid.items(count.value, (index) => cell(100, index)),
    ),
  );
  await state.scrollToItem(150);
  count.value = 20;
  await ui.waitForIdle();
  expect([ui.boundsOf("19").bottom, state.canScrollForward]).toEqual([400, false]);
  count.value = 0;
  await ui.waitForIdle();
  expect([state.firstVisibleItemIndex, state.layoutInfo.visibleItemsInfo]).toEqual([0, []]);
});
