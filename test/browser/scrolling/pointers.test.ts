import { describe, expect, test } from "vitest";
import { frames } from "../support/browser.js";
import { openScene, POSITION, RESTING, showPager } from "./support.js";

/** A pager whose pages are buttons. `log` gets each click, ours and the DOM's. */
function showButtons() {
  const { Box, HorizontalPager, Modifier, Text } = ui;
  window.state = ui.PagerState(() => 5);
  window.log = [];
  document.body.addEventListener("click", () => log.push("body"));
  const page = (index) => {
    const interactionSource = ui.remember(() => ui.MutableInteractionSource());
    if (index === 0) window.pressed = interactionSource.collectIsPressedAsState();
    const button = Modifier.fillMaxSize().clickable({ interactionSource }, () => log.push(index));
    Box(button, () => Text(`Button ${index}`));
  };
  return mount(() => HorizontalPager(state, Modifier.fillMaxSize(), page));
}

describe.each(["finger", "mouse"])("with a %s", (device) => {
  test("a drag that starts on a button clicks nothing, and the next tap works", async () => {
    const { input, read, eventually } = await openScene(showButtons);
    await input[device].drag([300, 200], [288, 200]);
    await eventually(RESTING).toBe(0);
    await input[device].flick([300, 200], [200, 200]);
    await eventually(RESTING).toBe(1);
    expect(await read("log")).toEqual([]);
    input.wait(1000);
    await input[device].tap([200, 200]);
    await eventually("log").toEqual([1, "body"]);
  });

  test("under a CSS transform, taps hit what is seen and drags follow the pointer", async () => {
    const { input, read, eventually } = await openScene(async () => {
      const { Box, Modifier } = ui;
      const parent = document.body.appendChild(document.createElement("div"));
      // The host's (x, y) shows at (500 − y / 2, 100 + x / 2).
      parent.style.cssText =
        "transform-origin: 0 0; transform: translate(500px, 100px) rotate(90deg) scale(0.5)";
      window.state = ui.PagerState(() => 3);
      window.taps = [];
      const page = Modifier.fillMaxSize().pointerInput((scope) =>
        scope.detectTapGestures(({ x, y }) => taps.push([Math.round(x), Math.round(y)])),
      );
      await mount(() => ui.HorizontalPager(state, () => Box(page)), undefined, parent);
    });
    expect(await read("state.layoutInfo.pageSize")).toBe(400);
    await input[device].tap([480, 250]);
    await eventually("taps").toEqual([[300, 40]]);
    await input[device].down([400, 280]);
    await input[device].moveBy([0, -60], { millis: 64 });
    await eventually(POSITION).toBeCloseTo((device === "finger" ? 112 : 120) / 400, 2);
  });
});

test("a cancelled touch clears the press, settles the pager and clicks nothing", async () => {
  const { input, read, eventually } = await openScene(showButtons);
  await input.finger.down([300, 200]);
  await eventually("pressed.value").toBe(true);
  await input.cancelTouch();
  await eventually("pressed.value").toBe(false);

  await input.finger.down([350, 200]);
  await input.finger.moveBy([-300, 0], { millis: 64 });
  await input.cancelTouch();
  await eventually(RESTING).toBe(1);
  expect(await read("log")).toEqual([]);
  await input.finger.flick([300, 200], [200, 200]);
  await eventually(RESTING).toBe(2);
});

test("a mouse released outside the window ends its press or drag", async () => {
  const { page, input, read, eventually } = await openScene(showButtons);
  await input.mouse.down([300, 200]);
  await eventually("pressed.value").toBe(true);
  await input.mouse.moveTo([300, 900]);
  await input.mouse.up();
  await eventually("pressed.value").toBe(false);

  await input.mouse.drag([250, 200], [-50, 200]);
  await eventually(RESTING).toBe(1);

  // Here the release is never reported: the mouse just comes back with its button up.
  await input.mouse.down([350, 200]);
  await input.mouse.moveBy([-300, 0], { millis: 32 });
  input.mouse.isDown = false;
  await input.mouse.moveBy([100, 0]);
  await eventually(RESTING).toBe(2);
  await frames(page);
  expect(await read("log")).toEqual([]);
  await input.mouse.tap([200, 200]);
  await eventually("log").toEqual([2, "body"]);
});

test("when the leading finger lifts, the other carries the drag on", async () => {
  const { input, eventually } = await openScene(showPager);
  const second = input.createFinger();
  await input.finger.down([300, 100]);
  await input.finger.moveBy([-48, 0], { millis: 32 });
  await second.down([300, 300]);
  await input.finger.up();
  await second.moveBy([-40, 0], { millis: 32 });
  await eventually(POSITION).toBeCloseTo(0.2, 5);
});

test("two fingers, or a trackpad's pinch, zoom a transformable and not the page", async () => {
  const { input, read, eventually } = await openScene(
    () => {
      window.zoom = 1;
      const state = ui.TransformableState((change) => {
        zoom *= change;
      });
      return mount(() => ui.Box(ui.Modifier.fillMaxSize().transformable(state)));
    },
    undefined,
    { isMobile: true },
  );
  const second = input.createFinger();
  await input.finger.down([100, 200]);
  await second.down([200, 200]);
  await second.moveBy([150, 0], { millis: 48 });
  await eventually("zoom").toBeCloseTo(2.5, 5);
  await second.up();
  await input.finger.up();
  await input.wheel([200, 200], [0, 10], { held: ["ctrl"] });
  await eventually("zoom").toBeCloseTo(2.5 * Math.exp(-0.1), 5);
  expect(await read("visualViewport.scale")).toBe(1);
});

test("a long press opens the browser's menu, unless the content has a use for it", async () => {
  const { page, input, read, eventually } = await openScene(() => {
    const { Column, Modifier, Text } = ui;
    window.drags = [];
    const row = Modifier.fillMaxWidth().height(100);
    const reorder = (scope) => scope.detectDragGesturesAfterLongPress((_, { y }) => drags.push(y));
    return mount(() =>
      Column(() => {
        Text("Plain", { modifier: row });
        Text("Movable", { modifier: row.pointerInput(reorder) });
      }),
    );
  });
  // Only a phone opens the menu by itself.
  const opensMenu = () =>
    page.evaluate(() => {
      const menu = new Event("contextmenu", { bubbles: true, cancelable: true });
      return host.shadowRoot.querySelector("canvas").dispatchEvent(menu);
    });
  await input.finger.down([10, 10]);
  expect(await opensMenu()).toBe(true);
  await input.finger.up();

  await input.finger.down([10, 110]);
  expect(await opensMenu()).toBe(false);
  await page.evaluate(() => ui.delay(450));
  await input.finger.moveBy([0, 60], { millis: 48 });
  await eventually("drags").toEqual([20, 20, 20]);
  expect(await read("String(getSelection())")).toBe("");
});

test("hover and the cursor follow content that scrolls under a still mouse", async () => {
  const { input, eventually } = await openScene(() => {
    const { Box, Modifier } = ui;
    const source = ui.MutableInteractionSource();
    const scroller = Modifier.fillMaxSize().verticalScroll(ui.ScrollState(0)).height(900);
    const lower = scroller.padding({ top: 300 }).hoverable(source);
    return mount(() => {
      window.hovered = source.collectIsHoveredAsState();
      Box(lower.pointerHoverIcon(ui.PointerIcon.Crosshair));
    });
  });
  const shown = "[hovered.value, getComputedStyle(host.shadowRoot.querySelector('canvas')).cursor]";
  await input.mouse.moveTo([200, 200]);
  await input.wheel([200, 200], [0, 150]);
  await eventually(shown).toEqual([true, "crosshair"]);
  await input.wheel([200, 200], [0, -150]);
  await eventually(shown).toEqual([false, "auto"]);
});
