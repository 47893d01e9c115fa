import {
  awaitCancellation,
  CancellationError,
  HorizontalPager,
  LaunchedEffect,
  MutatePriority,
  mutableStateOf,
  PagerState,
  snapshotFlow,
} from "compose-elements";
import { expect, test } from "vitest";
import { mount } from "../../support/mount.js";

test.each([3, 6, 12])(
  "a page animation interrupted after %i frames settles only once",
  async (frames) => {
    const pager = PagerState(() => 3);
    const tab = mutableStateOf(0);
    const settled = [];
    const rule = await mount(() => {
      LaunchedEffect(tab.value, () => pager.animateScrollToPage(tab.value));
      LaunchedEffect(() =>
        snapshotFlow(() => pager.settledPage).collect((page) => {
          settled.push(page);
          tab.value = page;
        }),
      );
      HorizontalPager(pager, () => {});
    });
    tab.value = 2;
    for (let frame = 0; frame < frames; frame++) await rule.frame();
    tab.value = 1;
    await rule.waitForIdle();
    expect([settled, pager.currentPage, pager.isScrollInProgress]).toEqual([[0, 1], 1, false]);
  },
);

test("a scroll that is cancelled while it waits for its turn leaves the state at rest", async () => {
  const pager = PagerState(() => 3);
  const rule = await mount(() => HorizontalPager(pager, () => {}));
  pager.animateScrollToPage(2);
  await rule.frame();
  const waiting = new AbortController();
  pager.animateScrollToPage(1, { signal: waiting.signal });
  waiting.abort();
  await rule.waitForIdle();
  expect(pager.isScrollInProgress).toBe(false);
});

test("a priority can be named, and a higher one refuses the pager's own animation", async () => {
  const pager = PagerState(() => 3);
  const rule = await mount(() => HorizontalPager(pager, () => {}));
  pager.scroll({ scrollPriority: MutatePriority.UserInput }, () => awaitCancellation());
  await expect(pager.animateScrollToPage(1)).rejects.toThrow(CancellationError);
  expect(pager.isScrollInProgress).toBe(true);
  await pager.stopScroll({ scrollPriority: MutatePriority.UserInput });
  await rule.waitForIdle();
  expect([pager.isScrollInProgress, pager.currentPage]).toEqual([false, 0]);
});
