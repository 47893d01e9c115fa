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

  test("a form is filled in by keyboard, and its mirror stays on the picture", async () => {
    await engine.evaluate(async () => {
      const { BasicTextField, Column, Modifier, Spacer, Text } = ui;
      document.querySelector("compose-view")?.remove();
      window.fields = [ui.TextFieldState(), ui.TextFieldState("untouched")];
      window.scrolled = ui.ScrollState(0);
      window.sent = [];
      await mount(() =>
        Column(Modifier.verticalScroll(scrolled), () => {
          BasicTextField(fields[0], Modifier.size(200, 40));
          Spacer(Modifier.height(600));
          Text(
            "Send",
            Modifier.height(60).clickable(() => sent.push(fields[0].text)),
          );
          BasicTextField(fields[1]);
        }),
      );
    });
    const look = () => {
      const button = host.shadowRoot.querySelector("[role=button]");
      const hasFocus = host.shadowRoot.activeElement !== null;
      return [hasFocus, scrolled.value, button.getBoundingClientRect().y, ...sent];
    };
    expect(await engine.evaluate(look)).toEqual([false, 0, 640]);
    await engine.dragMouse([[100, 10]]);
    await engine.press([..."hi", "Tab", "Enter"]);
    await expect.poll(() => engine.evaluate(look)).toEqual([true, 300, 340, "hi"]);
  });

  test("text follows the host's CSS, and is selected from the margin", async () => {
    await engine.evaluate(async () => {
      const { Column, LocalHostStyle, LocalLayoutDirection, Modifier, Text } = ui;
      document.querySelector("compose-view")?.remove();
      await mount(() =>
        Column(Modifier.fillMaxSize().testTag("page").padding(40), () => {
          window.inherited = [LocalHostStyle.current.color.red, LocalLayoutDirection.current];
          for (const word of ["one", "two", "three"]) Text(word, Modifier.height(40));
        }),
      );
    });
    await engine.dragMouse([
      [10, 45],
      [30, 60],
      [200, 90],
      [210, 90],
    ]);
    await expect.poll(() => engine.evaluate(() => `${getSelection()}`)).toMatch(/^one\s+two$/);
    for (const [style, expected] of [
      [{ color: "red" }, [1, "Ltr"]],
      [{ direction: "rtl" }, [1, "Rtl"]],
    ]) {
      await engine.evaluate((it) => void Object.assign(host.style, it), style);
      await expect.poll(() => engine.evaluate(() => inherited)).toEqual(expected);
    }
  });
});
