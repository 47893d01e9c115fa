import { describe, expect, test } from "vitest";
import { capture, frames, openPage } from "./support/browser.js";

const RED = [255, 0, 0, 255];
const BLUE = [0, 0, 255, 255];

/** Gives the page `Solid(color)`, a mesh of one colour, and `contexts`, the WebGL ones it made. */
function init() {
  window.contexts = [];
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    const context = getContext.call(this, kind, options);
    if (kind === "webgl2") contexts.push(context);
    return context;
  };
  window.Solid = (color, modifier = ui.Modifier) =>
    ui.Box(
      modifier.fillMaxSize().meshGradient(1, 1, (mesh) => {
        for (const [x, y] of [0, 1, 2, 3].map((corner) => [corner & 1, corner >> 1]))
          mesh.setVertex(y, x, ui.Offset(x, y), color.value ?? color);
      }),
    );
}

describe("at a fractional pixel ratio", () => {
  const showStripes = (page) =>
    page.evaluate(async () => {
      const { Box, Color, Modifier, Row } = ui;
      const content = () =>
        Row(() => {
          for (let index = 0; index < 21; index++) {
            const width = index % 3 === 2 ? Modifier.width(1) : Modifier.weight(1);
            Box(width.fillMaxHeight().background(index % 3 === 2 ? Color.Blue : Color.Red));
          }
        });
      await mount(content, "width: 200px; height: 40px");
    });
  const backingSize = (page) =>
    page.evaluate(() => {
      const { width, height } = host.shadowRoot.querySelector("canvas");
      return [width, height];
    });
  const colorsOf = (picture, width) =>
    new Set(Array.from({ length: width }, (_, x) => String(picture.at(x, 10))));
  const PURE = new Set([String(RED), String(BLUE)]);

  test.for([1.1, 1.25, 1.5])("%d, thin lines are sharp and neighbours meet", async (ratio) => {
    const page = await openPage({ deviceScaleFactor: ratio });
    await showStripes(page);
    const [width, height] = [200, 40].map((side) => Math.round(side * ratio));
    expect(await backingSize(page)).toEqual([width, height]);
    expect(colorsOf(await capture(page), width)).toEqual(PURE);
  });

  test("that changes, the backing store follows", async () => {
    const page = await openPage();
    await showStripes(page);
    const session = await page.context().newCDPSession(page);
    const metrics = { width: 801, height: 600, deviceScaleFactor: 1.5, mobile: false };
    await session.send("Emulation.setDeviceMetricsOverride", metrics);
    await expect.poll(() => backingSize(page)).toEqual([300, 60]);
    const row = await page.evaluate(() => {
      const context = host.shadowRoot.querySelector("canvas").getContext("2d");
      return [...context.getImageData(0, 10, 300, 1).data];
    });
    expect(colorsOf({ at: (x) => row.slice(4 * x, 4 * x + 4) }, 300)).toEqual(PURE);
  });
});

test("when the 2D contexts come back empty, everything is painted again, cached layers too", async () => {
  const page = await openPage({ init });
  await page.evaluate(async () => {
    const canvases = [];
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (...args) {
      canvases.push(this);
      return getContext.apply(this, args);
    };
    await mount(() => Solid(ui.Color.Red, ui.Modifier.blur(2)));
    window.canvases = [...canvases];
    for (const canvas of window.canvases) canvas.getContext("2d")?.reset();
  });
  expect((await capture(page)).at(200, 200)).not.toEqual(RED);
  await page.evaluate(() => {
    for (const canvas of canvases) canvas.dispatchEvent(new Event("contextrestored"));
    return host.updateComplete;
  });
  expect((await capture(page)).at(200, 200)).toEqual(RED);
});

test("after the WebGL context is lost, meshes and perspective go on", async () => {
  const page = await openPage({ init });
  const backEnds = await page.evaluate(async () => {
    const before = ui.forceRasterizer("webgl2");
    const color = ui.mutableStateOf(ui.Color.Red);
    await mount(() => Solid(color, ui.Modifier.graphicsLayer({ rotationY: 20 })));
    contexts[0].getExtension("WEBGL_lose_context").loseContext();
    color.value = ui.Color.Blue;
    await host.updateComplete;
    return [before, ui.forceRasterizer("webgl2")];
  });
  expect(backEnds).toEqual(["webgl2", "cpu"]);
  expect((await capture(page)).at(200, 200)).toEqual(BLUE);
});

test("without WebGL, meshes are drawn", async () => {
  const page = await openPage({ init });
  const backEnd = await page.evaluate(async () => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind) {
      return kind === "2d" ? getContext.call(this, kind) : null;
    };
    const chosen = ui.forceRasterizer("webgl2");
    await mount(() => Solid(ui.Color.Red));
    return chosen;
  });
  expect(backEnd).toBe("cpu");
  expect((await capture(page)).at(200, 200)).toEqual(RED);
});

test("forty hosts with meshes all draw, through one WebGL context", async () => {
  const page = await openPage({ init });
  const count = await page.evaluate(async () => {
    ui.forceRasterizer("webgl2");
    for (let index = 0; index < 40; index++) {
      const color = index % 2 ? ui.Color.Blue : ui.Color.Red;
      await mount(() => Solid(color), `float: left; width: 20px; height: ${20 + index}px`);
    }
    return contexts.length;
  });
  expect(count).toBe(1);
  const picture = await capture(page);
  for (let index = 0; index < 40; index++)
    expect(picture.at(20 * index + 10, 19 + index)).toEqual(index % 2 ? BLUE : RED);
});

test("a very tall host at a high pixel ratio draws to its end, in canvases that iOS allows", async () => {
  const page = await openPage({
    init,
    deviceScaleFactor: 3,
    viewport: { width: 400, height: 300 },
  });
  const largest = await page.evaluate(async () => {
    const canvases = new Set();
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (...args) {
      canvases.add(this);
      return getContext.apply(this, args);
    };
    const layer = ui.Modifier.graphicsLayer({ compositingStrategy: "Offscreen" });
    await mount(() => Solid(ui.Color.Red, layer), "width: 400px; height: 20000px");
    scrollTo(0, 20000);
    return Math.max(...[...canvases].map(({ width, height }) => width * height));
  });
  expect(largest).toBeLessThanOrEqual(4096 * 4096);
  await frames(page);
  expect((await capture(page)).at(600, 880)).toEqual(RED);
});

test("an animated mesh makes no new canvases", async () => {
  const page = await openPage({ init });
  const made = await page.evaluate(async () => {
    const color = ui.mutableStateOf(ui.Color.Red);
    await mount(() => Solid(color));
    const { createElement } = document;
    const names = [];
    document.createElement = (name) => names.push(name) && createElement.call(document, name);
    for (let frame = 0; frame < 10; frame++) {
      color.value = ui.Color.rgb(0, 0, 246 + frame);
      await host.updateComplete;
    }
    return names;
  });
  expect(made).toEqual([]);
  expect((await capture(page)).at(200, 200)).toEqual(BLUE);
});
