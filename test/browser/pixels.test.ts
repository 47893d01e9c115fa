import { expect, test } from "vitest";
import { openPage } from "./support/browser.js";
import { PIXEL_GROUPS, RASTERIZER_GROUPS } from "./support/pixel-groups.js";

async function failuresOf(group, backEnd) {
  const page = await openPage({ path: "/test/browser/pages/pixels.html" });
  return page.evaluate((args) => runChecks(...args), [group, backEnd]);
}

test.for(PIXEL_GROUPS)("the pixels of %s", async (group) => {
  expect(await failuresOf(group)).toEqual([]);
});

for (const backEnd of ["cpu", "webgl2"]) {
  test.for(RASTERIZER_GROUPS)(`the pixels of %s, on the ${backEnd} back end`, async (group) => {
    expect(await failuresOf(group, backEnd)).toEqual([]);
  });
}
