import { describe, expect, test } from "vitest";
import { capture, frames } from "../support/browser.js";
import { holdFrames } from "../support/input.js";
import { openScene, POSITION, RESTING, showPager } from "./support.js";

describe.each(["finger", "mouse"])("with a %s", (device) => {
  test("a slow short drag springs back, and a flick turns one page either way", async () => {
    const { input, read, eventually } = await openScene(showPager, { start: 3 });
    const pointer = input[device];
    await pointer.down([300, 30]);
    await pointer.moveTo([180, 30], { millis: 96 });
    const slop = device === "finger" ? 8 : 0;
    await eventually(POSITION).toBeCloseTo(3 + (120 - slop) / 400, 2);
    input.wait(200);
    await pointer.up();
    await eventually(RESTING).toBe(3);

    await pointer.flick([380, 200], [60, 200], { millis: 64 });
    await eventually(RESTING).toBe(4);
    await pointer.flick([20, 30], [100, 30]);
    await eventually(RESTING).toBe(3);
    expect(await read("String(getSelection())")).toBe("");
  });

  test("a press catches a fling, and its release lets the pager settle", async () => {
    const { page, input, read, eventually } = await openScene(showPager);
    const pointer = input[device];
    const clock = await holdFrames(page);
    await pointer.flick([300, 200], [220, 200]);
    await clock.step(3);
    await pointer.down([200, 200]);
    const caught = await read(POSITION);
    expect(caught).toBeGreaterThan(0.2);
    expect(caught).toBeLessThan(0.8);
    await clock.step(10);
    expect(await read(POSITION)).toBe(caught);

    await pointer.moveBy([-4, 0]);
    await eventually(POSITION).toBeCloseTo(caught + 4 / 400, 4);
    input.wait(200);
    await pointer.up();
    await clock.release();
    await eventually(RESTING).toBe(Math.round(caught + 4 / 400));
  });
});

test("a mesh's pixels follow the scroll, and nothing recomposes", async () => {
  const { page, input, read, eventually } = await openScene(() => {
    const { Box, Color, HorizontalPager, MeshGradientPainter, Modifier, Offset } = ui;
    window.state = ui.PagerState(() => 3);
    window.composed = 0;
    const painter = MeshGradientPainter(1, 1, (mesh) => {
      const progress = state.currentPage + state.currentPageOffsetFraction;
      for (const x of [0, 1])
        for (const y of [0, 1]) mesh.setVertex(y, x, Offset(x, y), Color(progress, 0, 1));
    });
    const options = { modifier: Modifier.fillMaxSize().paint(painter), beyondViewportPageCount: 2 };
    return mount(() => {
      composed++;
      HorizontalPager(state, options, () => {
        composed++;
        Box(Modifier.fillMaxSize());
      });
    });
  });
  const red = async () => (await capture(page)).at(200, 200)[0];
  const before = await read("composed");
  expect(await red()).toBe(0);
  await input.finger.down([390, 200]);
  for (const share of [0.2, 0.4, 0.8]) {
    await input.finger.moveTo([382 - 400 * share, 200], { millis: 32 });
    await expect.poll(async () => Math.abs((await red()) - 255 * share)).toBeLessThan(2);
  }
  await input.finger.up();
  await eventually(RESTING).toBe(1);
  await expect.poll(red).toBe(255);
  expect(await read("composed")).toBe(before);
});

test("a trackpad swipe turns one page however long its tail, and a new swipe in the tail one more", async () => {
  const { input, eventually } = await openScene(showPager);
  await input.trackpadSwipe([200, 200], [90, 3], { tailEvents: 45 });
  await eventually(RESTING).toBe(1);
  input.wait(1000);
  await input.trackpadSwipe([200, 200], [90, 0], { tailEvents: 12 });
  await input.trackpadSwipe([200, 200], [90, 0], { tailEvents: 12 });
  await eventually(RESTING).toBe(3);
  await input.trackpadSwipe([200, 200], [-60, 0], { tailEvents: 5 });
  await eventually(RESTING).toBe(2);
});

test("each notch of a wheel turns a page, whether it counts pixels, lines or pages", async () => {
  const { page, input, eventually } = await openScene(showPager, { isVertical: true });
  for (let notch = 0; notch < 2; notch++) {
    await input.wheel([200, 200], [0, 120]);
    input.wait(150);
  }
  await eventually(RESTING).toBe(2);
  // The protocol can only send pixels.
  const turn = (deltaMode, deltaY) =>
    page.locator("canvas").dispatchEvent("wheel", { deltaMode, deltaY, clientX: 9, clientY: 9 });
  await turn(1, -3);
  await eventually(RESTING).toBe(1);
  await turn(2, 1);
  await eventually(RESTING).toBe(2);
});

test("arrow keys, Page keys, Home and End turn pages, and quick presses add up", async () => {
  const { page, eventually } = await openScene(showPager);
  await page.keyboard.press("Tab");
  for (const [keys, expected] of [
    [["ArrowRight", "ArrowRight", "ArrowRight"], 3],
    [["ArrowLeft", "ArrowDown"], 2],
    [["PageDown"], 3],
    [["End"], 7],
    [["ArrowRight", "PageUp"], 6],
    [["Home"], 0],
  ]) {
    for (const key of keys) await page.keyboard.press(key);
    await eventually(RESTING).toBe(expected);
  }
});

test("after a click on a pager, the arrow keys turn it", async () => {
  const { page, input, eventually } = await openScene(showPager);
  await input.mouse.tap([200, 200]);
  await frames(page);
  await page.keyboard.press("ArrowRight");
  await eventually(RESTING).toBe(1);
});

test("a right-to-left ancestor mirrors layout, drag, wheel and arrow keys, even when set later", async () => {
  const { page, input, eventually } = await openScene(showPager);
  await page.evaluate(() => {
    host.style.float = "left";
    document.body.dir = "rtl";
  });
  await expect
    .poll(async () => (await page.getByText("Page 0").boundingBox()).x)
    .toBeGreaterThan(300);
  await input.finger.flick([100, 200], [220, 200]);
  await eventually(RESTING).toBe(1);
  await input.trackpadSwipe([200, 200], [-60, 0], { tailEvents: 5 });
  await eventually(RESTING).toBe(2);
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowLeft");
  await eventually(RESTING).toBe(3);
});

test("a resize at rest, in a drag or in a fling keeps the position, and no frame is blank", async () => {
  const { page, input, read, eventually } = await openScene(showPager, { start: 2 });
  const resize = (width) =>
    page.evaluate(async (size) => {
      host.style.width = `${size}px`;
      const canvas = host.shadowRoot.querySelector("canvas");
      window.blanks ??= 0;
      while (state.layoutInfo.pageSize !== size) {
        await new Promise(requestAnimationFrame);
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, 60);
        if (!data.some(Boolean)) blanks++;
      }
    }, width);
  await resize(500);
  expect(await read(RESTING)).toBe(2);

  await input.finger.down([300, 200]);
  await input.finger.moveBy([-108, 0], { millis: 48 });
  await eventually(POSITION).toBeCloseTo(2.2, 5);
  await resize(400);
  expect(await read(POSITION)).toBeCloseTo(2.2, 5);
  await input.finger.moveBy([-100, 0], { millis: 112 });
  await eventually(POSITION).toBeCloseTo(2.45, 5);
  expect(await read("blanks")).toBe(0);

  const clock = await holdFrames(page);
  await input.finger.up();
  await clock.step(3);
  await page.evaluate(() => host.style.setProperty("width", "700px"));
  await clock.step(3);
  expect(await read("[state.layoutInfo.pageSize, state.isScrollInProgress]")).toEqual([700, true]);
  await clock.release();
  await eventually(RESTING).toBe(3);
});

test.each([
  [3, 2],
  [0, 0],
])("when the pages shrink to %d in a fling, the pager rests on page %d", async (left, last) => {
  const { page, input, read, eventually } = await openScene(showPager, { start: 5 });
  const clock = await holdFrames(page);
  await input.finger.flick([300, 200], [200, 200]);
  await clock.step(3);
  await read(`count.value = ${left}`);
  await clock.release();
  await eventually(RESTING).toBe(last);
  expect(await read("strays")).toEqual([]);
});
