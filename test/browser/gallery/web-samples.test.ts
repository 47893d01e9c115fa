import { expect, test } from "vitest";
import { openGallery, showSample } from "./support.js";

test("the sign-in form can be filled in, corrected and left by keyboard alone", async () => {
  const page = await openGallery();
  await showSample(page, "web/sign-in");
  await page.getByRole("textbox", { name: "Email" }).focus();
  await page.keyboard.type("ada@example.com\nshort\n");
  await page.getByText("That password is too short").waitFor();
  expect(await page.locator("input[type=password]").getAttribute("aria-invalid")).toBe("true");
  await page.keyboard.type(" no more\n");
  await page.getByText("You are signed in as ada@example.com.").waitFor();
  await page.locator("[role=button]:focus").waitFor();
  await page.keyboard.press("Enter");
  await page.getByRole("heading", { name: "Sign in", exact: true }).waitFor();
});

test("the HTML and the drawn slider share their state, and the card grows with its HTML", async () => {
  const page = await openGallery();
  await showSample(page, "web/interop");
  await page.getByLabel("Nights").fill("9");
  const label = page.getByText("Nights: 9");
  await label.waitFor();
  const { y } = await label.boundingBox();
  await page.getByText("What is included").click();
  await expect.poll(async () => (await label.boundingBox()).y).toBeGreaterThan(y + 20);
  await page.getByRole("slider", { name: "Length of stay" }).press("ArrowRight");
  await expect.poll(() => page.getByLabel("Nights").inputValue()).toBe("10");
});
