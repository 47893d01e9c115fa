import { expect, test } from "vitest";
import { capture, openPage } from "./support/browser.js";

const GALLERY = "/samples/index.html";
const openSample = (name, options) =>
  openPage({ path: `${GALLERY}#/${name}`, viewport: { width: 1280, height: 720 }, ...options });

/** Waits until the card with this title rests in the middle of the window. */
async function expectCentred(page, title) {
  const left = async () => (await page.getByRole("heading", { name: title }).boundingBox())?.x;
  await expect.poll(left, { timeout: 30_000 }).toBe((1280 - 340) / 2 + 28);
}

test("the gallery opens on the showcase, which mouse, keys, wheel and its dots all turn", async () => {
  const page = await openPage({ path: GALLERY, viewport: { width: 1280, height: 720 } });
  await expectCentred(page, "Ember");
  const ember = (await capture(page)).at(1279, 60);

  await page.mouse.move(760, 380);
  await page.mouse.down();
  await page.mouse.move(480, 380, { steps: 4 });
  await page.mouse.up();
  await expectCentred(page, "Lagoon");
  await expect
    .poll(async () => (await capture(page)).at(1279, 60)[2] - ember[2])
    .toBeGreaterThan(100);

  await page.keyboard.press("ArrowRight");
  await expectCentred(page, "Orchid");
  await page.mouse.wheel(120, 0);
  await expectCentred(page, "Canopy");
  await page.getByRole("button", { name: "Show Aurora" }).click();
  await expectCentred(page, "Aurora");
});

test("each sample has an address and its source, and follows the theme and direction", async () => {
  const page = await openSample("material/components");
  await page.getByRole("link", { name: "Rows and weights" }).click();
  await expect
    .poll(() => page.getByRole("region", { name: "Source" }).textContent())
    .toContain("function Chip(");
  expect(page.url()).toContain("#/layout/rows-and-weights");

  const host = page.locator("compose-view");
  const { x, y } = await host.boundingBox();
  const background = async () => (await capture(page)).at(Math.ceil(x) + 2, Math.ceil(y) + 2);
  await expect.poll(background).toEqual([254, 247, 255, 255]);
  await page.getByRole("button", { name: "Dark" }).click();
  await expect.poll(background).toEqual([20, 18, 24, 255]);

  const chipX = async () => (await host.getByText("fixed").boundingBox()).x - x;
  expect(await chipX()).toBeLessThan(100);
  await page.getByRole("button", { name: "RTL" }).click();
  await expect.poll(chipX).toBeGreaterThan(400);
});

test("the inspector outlines layouts, flashes repaints, counts work, and leaves no trace", async () => {
  const page = await openPage();
  await page.evaluate(async () => {
    const { Box, Color, Modifier, mutableStateOf } = ui;
    window.color = mutableStateOf(Color.White);
    const square = Modifier.size(100).drawBehind((d) => d.drawRect(color.value));
    await mount(() => Box(Modifier.padding(100), () => Box(square)));
    window.stop = ui.inspect(host);
  });
  const overlay = page.locator("canvas.inspector");
  await expect.poll(async () => (await capture(page)).at(150, 100)[1]).toBeLessThan(150);
  const flashAlpha = await page.evaluate(async () => {
    color.value = ui.Color.Black;
    await host.updateComplete;
    const context = host.shadowRoot.querySelector(".inspector").getContext("2d");
    return [150, 350].map((at) => context.getImageData(at, at, 1, 1).data[3] > 0);
  });
  expect(flashAlpha).toEqual([true, false]);
  expect(await overlay.getAttribute("data-summary")).toBe("0 composed · 0 measured · 1 recorded");
  await page.evaluate(() => stop());
  expect(await overlay.count()).toBe(0);
});

test("Material controls work by real mouse and keys, under their roles and names", async () => {
  const page = await openSample("material/components");
  const host = page.locator("compose-view");
  await host.getByRole("textbox", { name: "Name" }).click();
  await page.keyboard.type("Ada");
  await host.getByText("3 of 20 letters").waitFor();
  await host.getByRole("button", { name: "Add", exact: true }).click();
  await host.getByText("Guests: 3").waitFor();
  await host.getByRole("slider", { name: "Guests" }).focus();
  await page.keyboard.press("ArrowRight");
  await host.getByText("Guests: 4").waitFor();

  const { x, y, width } = await host.getByRole("slider").boundingBox();
  await page.mouse.move(x + width / 2, y + 24);
  await page.mouse.down();
  await page.mouse.move(x + width + 20, y + 60, { steps: 4 });
  await page.mouse.up();
  await host.getByText("Guests: 8").waitFor();

  await host.getByRole("switch", { name: "Take bookings" }).click();
  await expect.poll(() => host.getByRole("textbox").isDisabled()).toBe(true);
  await host.getByRole("tab", { name: "Icons" }).click();
  await host.getByRole("img", { name: "Warning" }).waitFor();
});

test("isSystemInDarkTheme follows the user's preference", async () => {
  const page = await openPage({ colorScheme: "dark" });
  await page.evaluate(() => mount(() => ui.Text(ui.isSystemInDarkTheme() ? "night" : "day")));
  await page.getByText("night").waitFor();
  await page.emulateMedia({ colorScheme: "light" });
  await expect.poll(() => page.getByText("day").count()).toBe(1);
});
