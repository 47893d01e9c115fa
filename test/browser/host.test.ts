import { expect, test } from "vitest";
import { capture, frames, openPage } from "./support/browser.js";

test("a host paints its content, follows state, and then asks for no frames", async () => {
  const page = await openPage();
  await page.evaluate(async () => {
    const { Box, Color, Modifier, mutableStateOf } = ui;
    window.color = mutableStateOf(Color.Red);
    await mount(() =>
      Box(
        Modifier.padding(10)
          .size(50)
          .drawBehind((d) => d.drawRect(color.value)),
      ),
    );
  });
  expect((await capture(page)).at(10, 10)).toEqual([255, 0, 0, 255]);

  await page.evaluate(() => {
    color.value = ui.Color.Blue;
    return host.updateComplete;
  });
  const picture = await capture(page);
  expect([picture.at(59, 59), picture.at(60, 60)]).toEqual([
    [0, 0, 255, 255],
    [255, 255, 255, 255],
  ]);

  await frames(page, 5);
  const requests = await page.evaluate(async () => {
    const request = requestAnimationFrame;
    let count = 0;
    window.requestAnimationFrame = (callback) => ++count && request(callback);
    for (let frame = 0; frame < 20; frame++) await new Promise(request);
    return count;
  });
  expect(requests).toBe(0);
});

test("a host with no CSS height is as tall as its content", async () => {
  const page = await openPage();
  const heights = await page.evaluate(async () => {
    const height = ui.mutableStateOf(70);
    await mount(() => ui.Box(ui.Modifier.height(height.value)), "");
    const first = host.offsetHeight;
    height.value = 30;
    await host.updateComplete;
    return [first, host.offsetHeight];
  });
  expect(heights).toEqual([70, 30]);
});
