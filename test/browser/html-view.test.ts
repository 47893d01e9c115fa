import { expect, test } from "vitest";
import { capture, frames, openPage } from "./support/browser.js";

test("a template takes its own size in the layout, follows state, and keeps its elements", async () => {
  const page = await openPage();
  await page.evaluate(() => {
    const { Box, Column, HtmlView, Modifier } = ui;
    const height = ui.mutableStateOf(30);
    const grow = () => {
      height.value += 20;
    };
    return mount(() =>
      Column(Modifier.padding(10), () => {
        const style = `width: 90px; height: ${height.value}px`;
        HtmlView(lit.html`<button style=${style} @click=${grow}>Grow</button>`);
        Box(Modifier.size(10).testTag("below"));
      }),
    );
  });
  const below = async () => (await page.getByTestId("below").boundingBox()).y;
  expect(await below()).toBe(40);
  const button = await page.getByRole("button").elementHandle();
  await button.click();
  await expect.poll(below).toBe(60);
  await page.keyboard.press("Enter");
  await expect.poll(below).toBe(80);
  expect(await button.boundingBox()).toEqual({ x: 10, y: 10, width: 90, height: 70 });
});

test("slotted children are laid out, transformed and clipped, and their resizing is followed", async () => {
  const page = await openPage();
  await page.evaluate(async () => {
    const { Box, HtmlView, Modifier } = ui;
    await mount(() =>
      Box(Modifier.offset(100, 100).size(100).clipToBounds(), () =>
        HtmlView(lit.html`<slot></slot>`, Modifier.offset(60, 40).scale(2).testTag("view")),
      ),
    );
    host.innerHTML = '<div id="child" style="width: 40px; height: 20px"></div>';
  });
  const box = () => page.locator("#child").boundingBox();
  await expect.poll(box).toEqual({ x: 140, y: 130, width: 80, height: 40 });
  const idsAt = () => [195, 205].map((x) => document.elementFromPoint(x, 150).id);
  expect(await page.evaluate(idsAt)).toEqual(["child", ""]);
  await page.evaluate(() => {
    child.style.height = "30px";
  });
  await expect.poll(box).toEqual({ x: 140, y: 125, width: 80, height: 60 });
});

test("HTML follows its box in every frame, and goes in the frame that removes it", async () => {
  const page = await openPage();
  const seen = await page.evaluate(async () => {
    const x = ui.mutableStateOf(0);
    await mount(() => {
      if (x.value < 20) ui.HtmlView(lit.html`<p>Moving</p>`, ui.Modifier.offset(x.value, 0));
    });
    const seen = [];
    while (x.value < 20) {
      x.value++;
      await new Promise(requestAnimationFrame);
      seen.push(host.shadowRoot.querySelector("p")?.getBoundingClientRect().x ?? null);
    }
    return seen;
  });
  expect(seen).toEqual([...Array.from({ length: 19 }, (_, index) => index + 1), null]);
});

test("HTML wraps in the width that it is given", async () => {
  const page = await openPage();
  await page.evaluate(() =>
    mount(() => {
      const paragraph = lit.html`<div style="line-height: 20px">${"word ".repeat(8)}</div>`;
      ui.Box(ui.Modifier.width(90).testTag("box"), () => ui.HtmlView(paragraph));
    }),
  );
  await frames(page);
  expect((await page.getByTestId("box").boundingBox()).height).toBe(80);
});

test("a rounded clip rounds the HTML", async () => {
  const page = await openPage();
  await page.evaluate(() => {
    const rounded = ui.Modifier.size(100).clip(ui.RoundedCornerShape(40));
    return mount(() =>
      ui.Box(rounded, () =>
        ui.HtmlView(lit.html`<div style="background: red"></div>`, ui.Modifier.fillMaxSize()),
      ),
    );
  });
  const picture = await capture(page);
  expect([picture.at(5, 5), picture.at(50, 5)]).toEqual([
    [255, 255, 255, 255],
    [255, 0, 0, 255],
  ]);
});
