import { afterAll, beforeAll, describe, expect, inject, test, vi } from "vitest";
import { PIXEL_GROUPS, RASTERIZER_GROUPS } from "../browser/support/pixel-groups.js";
import { startFirefox, startWebKit } from "./drivers.js";

describe.for([
  ["Firefox", startFirefox],
  ["WebKit", startWebKit],
])("%s", ([, start]) => {
  let engine;
  beforeAll(async () => {
    engine = await start();
    await engine.goto(`${inject("origin")}/test/browser/pages/pixels.html`);
    await vi.waitUntil(() => engine.evaluate(() => "runChecks" in window), 30_000);
  });
  afterAll(() => engine?.close());

  test.for([...PIXEL_GROUPS, ...RASTERIZER_GROUPS])("the pixels of %s", async (group) => {
    expect(await engine.evaluate((name) => runChecks(name), group)).toEqual([]);
  });

  test("dragging a pager with the mouse turns one page", async () => {
    await engine.evaluate(async () => {
      const { Box, Color, HorizontalPager, Modifier, PagerState } = ui;
      const colors = [Color.Red, Color.Blue, Color.Green];
      window.pager = PagerState(() => colors.length);
      await mount(() =>
        HorizontalPager(pager, Modifier.fillMaxSize(), (page) =>
          Box(Modifier.fillMaxSize().background(colors[page])),
        ),
      );
    });
    await engine.dragMouse([350, 320, 260, 200, 140, 80].map((x) => [x, 200]));
    const look = () => {
      const context = host.shadowRoot.querySelector("canvas").getContext("2d");
      const edges = [0, 399].map((x) => String(context.getImageData(x, 200, 1, 1).data));
      return [pager.settledPage, pager.isScrollInProgress, ...edges];
    };
    await expect
      .poll(() => engine.evaluate(look))
      .toEqual([1, false, "0,0,255,255", "0,0,255,255"]);
  });
});
