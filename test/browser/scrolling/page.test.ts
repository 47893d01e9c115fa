import { expect, test } from "vitest";
import { frames } from "../support/browser.js";
import { openScene, POSITION, RESTING, SCROLLED, showList, showPager } from "./support.js";

/** Opens a scene at the top of a page that can scroll. */
async function openOnLongPage(show, argument) {
  const scene = await openScene(show, argument);
  await scene.read("document.body.style.height = '3000px'");
  await frames(scene.page);
  return scene;
}

const showText = () => mount(() => ui.Text("Static", { modifier: ui.Modifier.fillMaxSize() }));

test.each([
  ["static content", showText, undefined],
  ["a horizontal pager", showPager, undefined],
  ["a list at its end", showList, { start: 99 }],
])("a vertical swipe on %s scrolls the page", async (_name, show, argument) => {
  const { input, read, eventually } = await openOnLongPage(show, argument);
  await input.finger.drag([200, 350], [170, 150]);
  await eventually("scrollY").toBeGreaterThan(100);
  if (show === showPager) await eventually(RESTING).toBe(0);
  if (show === showList) expect(await read(SCROLLED)).toBe(4600);
});

test("a swipe that a list or pager takes leaves the page alone, even past the list's end", async () => {
  const list = await openOnLongPage(showList, { length: 12 });
  await list.input.finger.drag([20, 360], [20, 20], { steps: 12 });
  await list.eventually(SCROLLED).toBe(200);
  expect(await list.read("scrollY")).toBe(0);

  const pager = await openOnLongPage(showPager);
  await pager.input.finger.down([300, 300]);
  await pager.input.finger.moveBy([-48, -10], { millis: 48 });
  await pager.input.finger.moveBy([-40, -200], { millis: 48 });
  await pager.eventually(POSITION).toBeCloseTo(0.2, 5);
  expect(await pager.read("scrollY")).toBe(0);
});

test("a drag goes on after the row that was touched has scrolled away", async () => {
  const { page, input, read, eventually } = await openOnLongPage(showList, {
    style: "height: 200px; margin-top: 300px",
  });
  await input.finger.down([20, 310]);
  for (let leg = 0; leg < 4; leg++) {
    await input.finger.moveBy([0, -70], { millis: 32 });
    await page.evaluate(() => host.updateComplete);
  }
  await eventually(SCROLLED).toBe(272);
  expect(await read("scrollY")).toBe(0);
});

test.each(["pointerdown", "touchstart", "pointermove"])(
  "a drag goes on when the touched element is removed at %s",
  async (type) => {
    const { page, input, read, eventually } = await openOnLongPage(showList);
    await page.evaluate((type) => {
      const remove = (event) => event.composedPath()[0].remove();
      addEventListener(type, remove, { once: true, passive: true });
    }, type);
    await input.finger.down([20, 310]);
    await input.finger.moveBy([0, -208], { millis: 128 });
    await eventually(SCROLLED).toBe(200);
    expect(await read("scrollY")).toBe(0);
  },
);

test("the window is listened to for touch moves only while a finger is down", async () => {
  const { page, input } = await openOnLongPage(showList);
  const devTools = await page.context().newCDPSession(page);
  const countListeners = async () => {
    const { result } = await devTools.send("Runtime.evaluate", { expression: "window" });
    const { listeners } = await devTools.send("DOMDebugger.getEventListeners", {
      objectId: result.objectId,
    });
    return listeners.filter(({ type, passive }) => type === "touchmove" && !passive).length;
  };
  const before = await countListeners();
  await input.finger.down([20, 310]);
  await expect.poll(countListeners).toBe(before + 1);
  await input.finger.up();
  await expect.poll(countListeners).toBe(before);
});

test("the wheel moves only the list, over a text field too, and at its end only the page", async () => {
  const { input, read, eventually } = await openOnLongPage(() => {
    const { BasicTextField, LazyColumn, Modifier } = ui;
    window.state = ui.LazyListState();
    const modifier = Modifier.fillMaxWidth().height(50);
    const field = (index) => BasicTextField(`Field ${index}`, () => {}, { modifier });
    return mount(() => LazyColumn({ state }, (list) => list.items(12, field)));
  });
  await input.wheel([30, 310], [0, 100]);
  await eventually(SCROLLED).toBe(100);
  await input.wheel([30, 310], [0, 100]);
  await eventually(SCROLLED).toBe(200);
  expect(await read("scrollY")).toBe(0);

  await expect
    .poll(async () => {
      input.wait(1000);
      await input.wheel([30, 110], [0, 20]);
      return read("scrollY");
    })
    .toBeGreaterThan(0);
  expect(await read(SCROLLED)).toBe(200);
});

test("a vertical wheel over a horizontal pager scrolls the page", async () => {
  const { input, read, eventually } = await openOnLongPage(showPager);
  await input.wheel([200, 200], [5, 100]);
  await eventually("scrollY").toBe(100);
  expect(await read(RESTING)).toBe(0);
});

test("arrow keys move a focused list, and at its end the page", async () => {
  const { page, read, eventually } = await openOnLongPage(showList, { length: 9 });
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  await eventually(SCROLLED).toBe(50);
  expect(await read("scrollY")).toBe(0);
  await page.keyboard.press("ArrowDown");
  await eventually("scrollY").toBeGreaterThan(0);
});

test("a slow drag stays with a list whose slop is longer than the browser's", async () => {
  const { input, read, eventually } = await openOnLongPage(showList, {
    style: "width: 100px; height: 100px; transform: scale(4); transform-origin: 0 0",
  });
  await input.finger.down([200, 300]);
  await input.finger.moveBy([0, -72], { millis: 192 });
  await eventually(SCROLLED).toBe(10);
  expect(await read("scrollY")).toBe(0);
});

test("a handler that awaits events keeps the page still by consuming them, and only then", async () => {
  const { input, read, eventually } = await openOnLongPage(() => {
    window.consumes = true;
    window.seen = 0;
    const watch = (pointers) =>
      pointers.awaitPointerEventScope(async (scope) => {
        for (;;) {
          const { changes } = await scope.awaitPointerEvent();
          if (consumes) changes[0].consume();
          seen += changes[0].scrollDelta.y;
        }
      });
    return mount(() => ui.Box(ui.Modifier.fillMaxSize().pointerInput(watch)));
  });
  await input.finger.drag([200, 350], [200, 150]);
  await input.wheel([200, 200], [0, 70]);
  await eventually("seen").toBe(70);
  await read("consumes = false");
  input.wait(1000);
  await input.wheel([200, 300], [0, 30]);
  await eventually("scrollY").toBe(30);
});
