import { Key, mutableStateOf, Offset } from "compose-elements";
import { hasScrollAction } from "compose-elements/testing";
import { expect, test } from "vitest";
import { staged } from "../../samples/gallery/stage.js";
import { sample as collapsingHeader } from "../../samples/scrolling/collapsing-header.js";
import { sample as millionRows } from "../../samples/scrolling/million-rows.js";
import { sample as pannableCanvas } from "../../samples/scrolling/pannable-canvas.js";
import { sample as scrollArrows } from "../../samples/scrolling/scroll-arrows.js";
import { sample as snappingCarousel } from "../../samples/scrolling/snapping-carousel.js";
import { sample as staggeredGrid } from "../../samples/scrolling/staggered-grid.js";
import { sample as wheelPicker } from "../../samples/scrolling/wheel-picker.js";
import { drag, flick, hold } from "../support/gestures.js";
import { mount } from "../support/mount.js";

const show = (sample, options) =>
  mount(staged(sample, mutableStateOf(false)), { height: 600, ...options });

const boundsOfText = (ui, text) => ui.onNodeWithText(text).getUnclippedBoundsInRoot();

async function press(node, key) {
  await node.requestFocus();
  await node.performKeyInput((keys) => keys.pressKey(key));
}

test("the wheel picker snaps to a row, shrinks rows towards its edges, and stops at its ends", async () => {
  const ui = await show(wheelPicker);
  const hour = ui.onNodeWithContentDescription("Hour");
  const { center } = hour.getBoundsInRoot();
  const scaleOf = (label) =>
    ui.onNodeWithText(label).getBoundsInRoot().height /
    ui.onNodeWithText("07").getBoundsInRoot().height;
  expect([scaleOf("08"), scaleOf("04")]).toEqual([expect.closeTo(0.83), expect.closeTo(0.49)]);

  await drag(ui, [0, -110], { from: [...center] });
  ui.onNodeWithText("Alarm at 09:30").assertExists();
  expect(boundsOfText(ui, "09").center.y).toBeCloseTo(center.y, 1);
  await flick(ui, [0, -6000], { from: [...center] });
  await ui.waitForIdle();
  await press(hour, Key.DirectionUp);
  await press(ui.onNodeWithContentDescription("Minute"), Key.MoveHome);
  ui.onNodeWithText("Alarm at 22:00").assertExists();
});

test.each(["Ltr", "Rtl"])("in %s, the hours stand left of the minutes", async (layoutDirection) => {
  const ui = await show(wheelPicker, { layoutDirection });
  expect(boundsOfText(ui, "07").left).toBeLessThan(boundsOfText(ui, "30").left);
});

test("each arrow shows while the list can scroll its way, without recomposing", async () => {
  const ui = await show(scrollArrows);
  const shown = () =>
    ["Up", "Down"].map((way) => {
      const { left, top } = ui.boundsOf(`Filled.KeyboardArrow${way}`);
      const column = Array.from({ length: 40 }, (_, y) => ui.pixelAt(left + 20, top + y));
      return column.some((color) => !color.equals(column[0]));
    });
  expect(shown()).toEqual([false, true]);
  const finger = await hold(ui, [0, -9]);
  await ui.waitForIdle();
  expect(shown()).toEqual([true, true]);
  await finger.moveBy(Offset(0, 1));
  expect((await ui.frame()).composed).toBe(0);
  expect(shown()).toEqual([false, true]);
  await finger.up();
  await press(ui.onNode(hasScrollAction()), Key.MoveEnd);
  expect(shown()).toEqual([true, false]);
});

test("the canvas pans on both axes up to its edge, and Recentre brings it back", async () => {
  const ui = await show(pannableCanvas);
  const middle = ui.pixelAt(200, 300);
  await drag(ui, [-135, 67]);
  ui.onNodeWithText("Cell 2, -1").assertExists();
  expect(ui.pixelAt(72, 364)).toEqual(middle);
  await drag(ui, [5000, 0]);
  ui.onNodeWithText("Cell -24, -1").assertExists();
  await ui.onNodeWithText("Recentre").performClick();
  ui.onNodeWithText("Cell 0, 0").assertExists();
});

test("the carousel rests with a card in the middle, however it is moved", async () => {
  const ui = await show(snappingCarousel);
  const expectCentred = (month, number) => {
    ui.onNodeWithText(`Month ${number} of 12`).assertExists();
    expect(boundsOfText(ui, month).left).toBe(120);
  };
  await drag(ui, [-150, 0]);
  expectCentred("May", 5);
  await ui.onNodeWithContentDescription("Previous month").performClick();
  expectCentred("April", 4);
  await flick(ui, [-8000, 0]);
  await ui.waitForIdle();
  expectCentred("December", 12);
  await press(ui.onNodeWithContentDescription("Months"), Key.DirectionLeft);
  expectCentred("November", 11);
});

test("the header shrinks before the list moves, and grows only at the list's top", async () => {
  const ui = await show(collapsingHeader);
  const gap = () => boundsOfText(ui, "Figs").top - ui.boundsOf("header").bottom;
  const atTop = gap();
  const finger = await hold(ui, [0, -8], { from: [200, 500] });
  const seen = [];
  for (const y of [-100, -100, 40, 64]) {
    await finger.moveBy(Offset(0, y));
    await ui.frame();
    seen.push([ui.boundsOf("header").height, atTop - gap()]);
  }
  expect(seen).toEqual([
    [100, 0],
    [64, 64],
    [64, 24],
    [104, 0],
  ]);
});

test("the buttons and the scrollbar reach any of a million rows", async () => {
  const ui = await show(millionRows);
  await ui.onNodeWithText("Last").performClick();
  ui.onNodeWithText("1,000,000").assertIsDisplayed();
  await ui.onNodeWithText("Middle").performClick();
  ui.onNodeWithText("500,000").assertIsDisplayed();
  await drag(ui, [0, -400], { from: [394, 328], type: "Mouse" });
  ui.onNodeWithText("The unit").assertIsDisplayed();
});

test("the staggered grid closes up when a tile is removed, and restores it", async () => {
  const ui = await show(staggeredGrid);
  const first = boundsOfText(ui, "Tile 1").topLeft;
  await ui.onNodeWithText("Tile 1").performClick();
  ui.onNodeWithText("Tiles: 199").assertExists();
  expect(boundsOfText(ui, "Tile 2").topLeft).toEqual(first);
  await ui.onNodeWithText("Restore all").performClick();
  expect(boundsOfText(ui, "Tile 1").topLeft).toEqual(first);
});
