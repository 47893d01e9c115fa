import { existsSync, readdirSync } from "node:fs";
import { GROUPS } from "../../../samples/gallery/catalog.js";
import { frames, openPage } from "../support/browser.js";

const folderOf = (group) => new URL(`../../../samples/${group}/`, import.meta.url);

/** Each group of the gallery with the addresses of its samples, as cases for `test.each`. */
export const SAMPLES_BY_GROUP = GROUPS.filter((group) => existsSync(folderOf(group))).map(
  (group) => [
    group,
    readdirSync(folderOf(group)).map((file) => `${group}/${file.replace(/\.ts$/, "")}`),
  ],
);

/** Opens the gallery in a window that is too narrow for its menu and source. */
export function openGallery(options = {}) {
  return openPage({
    path: "/samples/index.html#/web/article",
    viewport: { width: 520, height: 640 },
    ...options,
  });
}

/** Goes to a sample, whose element becomes `host`, and waits for its picture. */
export async function showSample(page, path) {
  await page.evaluate((path) => {
    location.hash = `#/${path}`;
  }, path);
  await page.locator(`[data-sample="${path}"]`).evaluate((element) => {
    window.host = element;
    return document.fonts.ready.then(() => element.updateComplete);
  });
  await frames(page);
}
