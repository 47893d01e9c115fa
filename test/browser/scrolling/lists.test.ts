import { expect, test } from "vitest";
import { holdFrames } from "../support/input.js";
import { openScene, SCROLLED, showList } from "./support.js";

test("a flick carries a list as far as the spline says, and a mouse selects instead", async () => {
  const { page, input, read, eventually } = await openScene(showList);
  await input.mouse.drag([1, 110], [100, 10]);
  expect(await read("String(getSelection())")).toContain("Row 1");
  expect(await read(SCROLLED)).toBe(0);
  await page.evaluate(() => getSelection().removeAllRanges());

  await input.finger.flick([200, 300], [200, 220], { millis: 80 });
  // 72 px of drag past the slop, and 194 px for 1,000 px/s.
  await eventually(`!state.isScrollInProgress && Math.abs(${SCROLLED} - 266) <= 2`).toBe(true);
});

test("the wheel's lines are 16 px, and its pages the host's height", async () => {
  const { page, eventually } = await openScene(showList);
  const turn = (deltaMode, deltaY) =>
    page.locator("canvas").dispatchEvent("wheel", { deltaMode, deltaY, clientX: 9, clientY: 9 });
  await turn(1, 3);
  await eventually(SCROLLED).toBe(48);
  await turn(2, 1);
  await eventually(SCROLLED).toBe(448);
});

test("of two scrollers on one axis, the inner moves alone, and the outer from the edge on", async () => {
  const { input, eventually } = await openScene(() => {
    const { Box, Column, Modifier, ScrollState } = ui;
    window.outer = ScrollState(0);
    window.inner = ScrollState(0);
    return mount(() =>
      Column(Modifier.fillMaxSize().verticalScroll(outer), () => {
        Box(Modifier.fillMaxWidth().height(380).verticalScroll(inner).height(480));
        Box(Modifier.height(1000));
      }),
    );
  });
  const both = "[inner.value, outer.value]";
  await input.finger.down([200, 300]);
  await input.finger.moveBy([0, -68], { millis: 48 });
  await eventually(both).toEqual([60, 0]);
  await input.finger.moveBy([0, -90], { millis: 48 });
  await eventually(both).toEqual([100, 50]);
  input.wait(200);
  await input.finger.up();

  await input.wheel([200, 100], [0, 30]);
  await eventually(both).toEqual([100, 80]);
  await eventually("outer.isScrollInProgress").toBe(false);
  await input.wheel([200, 100], [0, -70]);
  await eventually(both).toEqual([30, 80]);
});

test.each([
  [20, 600],
  [0, 0],
])("when the rows shrink to %d in a fling, the list rests at %d", async (left, scrolled) => {
  const { page, input, read, eventually } = await openScene(showList, { start: 60 });
  const clock = await holdFrames(page);
  await input.finger.flick([200, 300], [200, 100]);
  await clock.step(3);
  await read(`rows.value = rows.value.slice(0, ${left})`);
  await clock.release();
  await eventually(`[state.isScrollInProgress, ${SCROLLED}]`).toEqual([false, scrolled]);
});

test("rows that come and go above the viewport move no visible row, in any frame of a fling", async () => {
  /** Where row 55 is in each frame of the same fling. */
  async function track(edit) {
    const { page, input, read } = await openScene(showList, { start: 50, varies: true });
    const clock = await holdFrames(page);
    await input.finger.flick([200, 300], [200, 236]);
    const offsets = [];
    for (let frame = 0; frame < 10; frame++) {
      await page.evaluate(edit, frame);
      await clock.step();
      offsets.push(await read("offsetOf(55)"));
    }
    return offsets;
  }
  const undisturbed = await track(() => {});
  expect(undisturbed[0] - undisturbed[9]).toBeGreaterThan(50);
  const edited = await track((frame) => {
    const added = [1, 2, 3].map((index) => -3 * frame - index);
    rows.value = frame % 2 ? rows.value.slice(7) : [...added, ...rows.value];
  });
  expect(edited).toEqual(undisturbed);
});

test("a jump among rows of varying height lands exactly, and scrolling back follows one to one", async () => {
  const { page, input, read, eventually } = await openScene(showList, {
    length: 100_000,
    varies: true,
  });
  await read("state.scrollToItem(76543).then(() => host.updateComplete)");
  const top = async () => (await page.getByText("Row 76543").boundingBox()).y;
  const landed = await top();
  expect(await read("offsetOf(76543)")).toBe(0);
  await input.finger.down([200, 20]);
  await input.finger.moveBy([0, 8]);
  for (let step = 1; step <= 6; step++) {
    await input.finger.moveBy([0, 45]);
    await eventually("offsetOf(76543)").toBe(45 * step);
  }
  input.wait(200);
  await input.finger.up();
  await input.wheel([200, 200], [0, -77]);
  await eventually("offsetOf(76543)").toBe(347);
  await expect.poll(top).toBe(landed + 347);
});

test("a host that is removed in mid-fling stops it, and asks for no more frames", async () => {
  const { page, input, read } = await openScene(showList);
  const clock = await holdFrames(page);
  await input.finger.flick([200, 300], [200, 100]);
  await clock.step(3);
  expect(await read("state.isScrollInProgress")).toBe(true);
  await read("host.remove()");
  await clock.step(2);
  const stoppedAt = await read(SCROLLED);
  await page.evaluate(() => {
    window.requests = 0;
    window.requestAnimationFrame = () => ++window.requests;
  });
  await clock.step(5);
  expect(await read(`[state.isScrollInProgress, requests, ${SCROLLED}]`)).toEqual([
    false,
    0,
    stoppedAt,
  ]);
});

test("Space scrolls a focused list by its height", async () => {
  const { page, eventually } = await openScene(showList);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Space");
  await eventually(SCROLLED).toBe(400);
});
