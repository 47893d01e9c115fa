import { expect, test } from "vitest";
import { openPage } from "./support/browser.js";

/** Scrolls a long list by 37 px in each of 60 frames of a fake clock, and watches the mirror. */
async function scrollList(hasField) {
  const page = await openPage();
  await page.clock.install({ time: 0 });
  await page.evaluate((hasField) => {
    const { BasicTextField, Column, LazyColumn, Modifier, Text } = ui;
    window.state = ui.LazyListState();
    return mount(() =>
      Column(() => {
        if (hasField) BasicTextField("", () => {});
        LazyColumn({ state }, (list) =>
          list.items(100_000, (index) => Text(index, Modifier.height(37))),
        );
      }),
    );
  }, hasField);
  await page.clock.pauseAt(600_000);
  const firstRow = async () => Number(await page.getByRole("listitem").first().textContent());
  const shown = [];
  for (let frame = 0; frame < 60; frame++) {
    await page.evaluate(() => state.dispatchRawDelta(37));
    await page.clock.runFor(16);
    shown.push(await firstRow());
  }
  await page.clock.runFor(200);
  return { page, shown, atRest: await firstRow() };
}

test.each([
  ["alone", false],
  ["under a text field", true],
])(
  "a scrolling list %s is mirrored rarely, under 200 ms late, and exactly at rest",
  async (_, hasField) => {
    const { page, shown, atRest } = await scrollList(hasField);
    const lags = shown.map((row, frame) => 16 * (frame + 1 - row));
    expect(Math.max(...lags)).toBeLessThan(200);
    expect(new Set(shown).size).toBeLessThan(10);
    expect(atRest).toBe(60);
    expect((await page.getByRole("listitem").first().boundingBox()).y).toBe(hasField ? 16 : 0);
    await page.clock.runFor(200);
    expect(await page.locator(".ce-veiled").count()).toBe(0);
  },
);

test("changing one label of a thousand changes one text node", async () => {
  const page = await openPage();
  const changes = await page.evaluate(async () => {
    const { Column, Modifier, Text } = ui;
    const label = ui.mutableStateOf("old");
    await mount(() =>
      Column(Modifier.verticalScroll(ui.rememberScrollState()), () => {
        for (let index = 0; index < 1000; index++)
          Text(index === 500 ? label.value : index, Modifier.fillMaxWidth());
      }),
    );
    // The page's font restyles every text when it has finished loading.
    await document.fonts.ready;
    await host.updateComplete;
    const changes = [];
    const all = { subtree: true, attributes: true, childList: true, characterData: true };
    new MutationObserver((records) => changes.push(...records.map(({ type }) => type))).observe(
      host.shadowRoot.querySelector(".ce-scroller"),
      all,
    );
    label.value = "new";
    await host.updateComplete;
    return changes;
  });
  expect(changes).toEqual(["characterData"]);
});
