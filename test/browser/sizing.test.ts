import { expect, test } from "vitest";
import { capture, frames, openPage } from "./support/browser.js";

test.each([
  ["hidden", "display: none; width: 200px; height: 200px"],
  ["at 0×0", "width: 0; height: 0"],
])("a host that starts %s has its initial state when it appears", async (_, style) => {
  const page = await openPage();
  await page.evaluate((style) => {
    const { Column, HorizontalPager, LazyColumn, Modifier, Text } = ui;
    window.pager = ui.PagerState({ currentPage: 2 }, () => 5);
    window.list = ui.LazyListState({ firstVisibleItemIndex: 40 });
    window.scroll = ui.ScrollState(30);
    return mount(
      () =>
        Column(() => {
          HorizontalPager(pager, Modifier.weight(1), (page) => Text(`Page ${page}`));
          LazyColumn(Modifier.weight(1), { state: list }, (rows) =>
            rows.items(100, (index) => Text(`Row ${index}`)),
          );
          Column(Modifier.weight(2).verticalScroll(scroll), () =>
            Text("Tall", Modifier.height(500)),
          );
        }),
      style,
    );
  }, style);
  await frames(page, 3);
  await page.evaluate(() => {
    host.style.cssText = "width: 200px; height: 200px";
  });
  const corner = async (text) => {
    const { x, y } = await page.getByText(text).boundingBox();
    return [x, y];
  };
  await expect.poll(() => corner("Row 40")).toEqual([0, 50]);
  expect([await corner("Page 2"), await corner("Tall")]).toEqual([
    [0, 17],
    [0, 70],
  ]);
  expect(await page.evaluate(() => pager.currentPageOffsetFraction)).toBe(0);
});

test("with no CSS height, a host grows as its text wraps", async () => {
  const page = await openPage();
  await page.evaluate(() => mount(() => ui.Text("word ".repeat(8), { lineHeight: 20 }), ""));
  const height = () => page.evaluate(() => host.offsetHeight);
  expect(await height()).toBe(20);
  await page.setViewportSize({ width: 80, height: 600 });
  await expect.poll(height).toBe(80);
});

test("content that needs a height says how to give it one", async () => {
  const page = await openPage();
  const warnings = [];
  page.on("console", (message) => warnings.push(message.text()));
  await page.evaluate(async () => {
    await mount(() => ui.Box(ui.Modifier.fillMaxSize().background(ui.Color.Red)), "");
    await mount(() => ui.LazyColumn((list) => list.items(9, (index) => ui.Text(index))), "");
  });
  await expect.poll(() => warnings.join()).toMatch(/<compose-view> shows nothing.*a CSS height/);
  expect(page.errors.splice(0).join()).toMatch(/LazyColumn.*set a CSS height on the host/);
});

test.each([
  [
    "padding and a border",
    "",
    "width: 100px; height: 80px; padding: 7px; border: 3px solid",
    [10, 10, 100, 80],
  ],
  ["a minimum height", "", "width: 100px; min-height: 80px", [0, 0, 100, 80]],
  ["an aspect ratio", "", "width: 100px; aspect-ratio: 2", [0, 0, 100, 50]],
  [
    "a flex column",
    "display: flex; flex-direction: column; height: 90px",
    "flex: 1",
    [0, 0, 800, 90],
  ],
  ["a flex row", "display: flex; height: 90px", "flex: 1", [0, 0, 800, 90]],
  ["a grid", "display: grid; grid-template: 70px / 120px", "", [0, 0, 120, 70]],
])("content fills a host that is sized by %s", async (_, outer, style, box) => {
  const page = await openPage();
  await page.evaluate(
    ([outer, style]) => {
      document.body.style.cssText += outer;
      const fill = ui.Modifier.fillMaxSize().background(ui.Color.Red).testTag("fill");
      return mount(() => ui.Box(fill), style);
    },
    [outer, style],
  );
  expect(Object.values(await page.getByTestId("fill").boundingBox())).toEqual(box);
  const [x, y, width, height] = box;
  expect((await capture(page)).at(x + width - 1, y + height - 1)).toEqual([255, 0, 0, 255]);
});
