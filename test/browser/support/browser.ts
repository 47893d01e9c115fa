import { PNG } from "pngjs";
import { afterAll, expect, inject, onTestFinished } from "vitest";
import { launchBrowser } from "./find-browser.js";

let browser;
afterAll(async () => {
  await (await browser)?.close();
  browser = undefined;
});

/**
 * Opens a path, by default the harness page, which has the library as `ui` and `mount(content)`.
 * Other options go to Playwright's context. An uncaught error fails the test, unless the test
 * takes it out of `page.errors`.
 */
export async function openPage({
  path = "/test/browser/pages/harness.html",
  init,
  ...options
} = {}) {
  browser ??= launchBrowser();
  const context = await (await browser).newContext({
    viewport: { width: 800, height: 600 },
    ...options,
  });
  const page = await context.newPage();
  page.errors = [];
  page.on("pageerror", (error) => page.errors.push(error.stack ?? error.message));
  onTestFinished(async () => {
    await context.close();
    expect(page.errors).toEqual([]);
  });
  if (init) await page.addInitScript(init);
  await page.goto(inject("origin") + path);
  return page;
}

/** A screenshot, with `at(x, y)` giving a device pixel as `[r, g, b, a]`. */
export async function capture(page, options = {}) {
  const image = PNG.sync.read(await page.screenshot(options));
  const at = (x, y) => [
    ...image.data.subarray((y * image.width + x) * 4, (y * image.width + x) * 4 + 4),
  ];
  return Object.assign(image, { at });
}

/** Waits for this many animation frames. */
export function frames(page, count = 2) {
  return page.evaluate(async (left) => {
    while (left-- > 0) await new Promise(requestAnimationFrame);
  }, count);
}
