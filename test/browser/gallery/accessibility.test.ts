import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { openGallery, SAMPLES_BY_GROUP, showSample } from "./support.js";

const CONTROLS =
  ":is(a, input, textarea, [role=button], [role=checkbox], [role=switch], [role=radio], [role=tab])" +
  ":not(:disabled, [aria-disabled=true])";
/** A lazy list of controls has no end to tab to. */
const MAX_TABS = 60;

function hasGestures(path) {
  const source = readFileSync(new URL(`../../../samples/${path}.ts`, import.meta.url), "utf8");
  return /\.(pointerInput|draggable|transformable|scrollable\w*)\(|Pager\(/.test(source);
}

/** Tabs from just before the host until focus leaves it, and says what that left out. */
async function tabThroughHost(page, path) {
  await page.evaluate((selector) => {
    window.unreached = new Set(host.shadowRoot.querySelectorAll(selector));
    host.shadowRoot.addEventListener("focusin", ({ target }) => unreached.delete(target));
    window.stops = new Set();
    host.before(document.createElement("button"));
    host.previousElementSibling.focus();
    host.previousElementSibling.addEventListener("blur", ({ target }) =>
      queueMicrotask(() => target.remove()),
    );
  }, CONTROLS);
  for (let count = 0; count < MAX_TABS; count++) {
    await page.keyboard.press("Tab");
    const isInside = await page.evaluate(async () => {
      const element = host.shadowRoot.activeElement;
      const place = element?.closest("[aria-posinset]")?.ariaPosInSet;
      stops.add(place ?? element);
      await host.updateComplete;
      return element !== null;
    });
    if (!isInside && count === 0 && hasGestures(path))
      return ["it has gestures, but has nothing to focus"];
    if (!isInside) {
      return page.evaluate(() =>
        [...unreached].filter((it) => it.isConnected).map((it) => `unreached: ${it.outerHTML}`),
      );
    }
  }
  return (await page.evaluate(() => stops.size)) > MAX_TABS / 4 ? [] : ["Tab is trapped"];
}

test.each(SAMPLES_BY_GROUP)(
  "axe reports nothing on the %s samples, and Tab reaches their controls and leaves",
  async (_, paths) => {
    const page = await openGallery({ reducedMotion: "reduce" });
    await page.addScriptTag({
      path: createRequire(import.meta.url).resolve("axe-core/axe.min.js"),
    });
    for (const path of paths) {
      await showSample(page, path);
      const violations = await page.evaluate(async () => {
        const { violations } = await axe.run({ resultTypes: ["violations"] });
        return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
      });
      expect.soft([...violations, ...(await tabThroughHost(page, path))], path).toEqual([]);
    }
  },
  300_000,
);
