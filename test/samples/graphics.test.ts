import { Color, Key, Modifier, Offset } from "compose-elements";
import { Surface } from "compose-elements/material";
import { expect, test } from "vitest";
import { sample as curvedMesh } from "../../samples/graphics/curved-mesh.js";
import { sample as playground } from "../../samples/graphics/layer-playground.js";
import { sample as recipes } from "../../samples/graphics/layer-recipes.js";
import { sample as snapshot } from "../../samples/graphics/layer-snapshot.js";
import { sample as editor } from "../../samples/graphics/mesh-editor.js";
import { sample as morph } from "../../samples/graphics/shape-morph.js";
import { mount } from "../support/mount.js";

const { White } = Color;
/** Leaves a workbench a stage of 556 by 556. */
const show = (sample) =>
  mount(() => Surface(Modifier.fillMaxSize(), { color: White }, sample.content), {
    width: 876,
    height: 556,
  });
const slide = (rule, name, value) =>
  rule
    .onNodeWithContentDescription(name)
    .performSemanticsAction("setProgress", (set) => set(value));

test("the curved mesh's top edge follows its control point", async () => {
  const rule = await show(curvedMesh);
  expect(rule.pixelAt(230, 100)).toEqual(White);
  const corner = [...Color("#35c98a")].map((channel) => expect.closeTo(channel, 1.5));
  expect([...rule.pixelAt(24, 531)]).toEqual(corner);
  await slide(rule, "Dip", 0);
  expect(rule.pixelAt(230, 24)).not.toEqual(White);
});

test("the mesh editor's code and picture follow drags, keys and colours", async () => {
  const rule = await show(editor);
  const expectCode = (text) => rule.onNodeWithText(text, { substring: true }).assertExists();
  const corner = rule.onNodeWithContentDescription("Vertex 0, 0");
  await corner.performMouseInput((mouse) =>
    mouse.dragAndDrop(mouse.center, mouse.center.plus(Offset(100, 50))),
  );
  expectCode('mesh.setVertex(0, 0, Offset(0.2, 0.1), Color("#3b2a78"));');
  expect(rule.pixelAt(40, 40)).toEqual(White);

  const handle = rule.onNodeWithContentDescription("The bottom handle of vertex 0, 0");
  await handle.requestFocus();
  await handle.performKeyInput((keys) => keys.pressKey(Key.DirectionLeft));
  await rule.onNodeWithContentDescription("Lime").performClick();
  expectCode('Color("#9bc53d"), { bottomControlPoint: Offset(-0.09, 0.13) });');
  await rule.onNodeWithText("Reset handles").performClick();
  expectCode('Offset(0.2, 0.1), Color("#9bc53d"));');
});

test("the playground's card takes taps where it is moved to, and loses its colour", async () => {
  const rule = await show(playground);
  const tap = () => rule.onRoot().performTouchInput((touch) => touch.click(Offset(490, 278)));
  await tap();
  rule.onNodeWithText("Taps: 0").assertExists();
  await slide(rule, "Translation", 120);
  await tap();
  rule.onNodeWithText("Taps: 1").assertExists();
  await slide(rule, "Saturation", 0);
  const { red, green, blue } = rule.pixelAt(490, 278);
  expect([green, blue, red < 0.5]).toEqual([red, red, true]);
});

test("each layer recipe changes its square", async () => {
  const rule = await show(recipes);
  const [coral, paper] = [Color("#e76f51"), Color("#eeeaf4")];
  // A point of the tile, whose plain square spans 36 to 100, and what shows there.
  const isBetween = (color) => color.blue > coral.blue + 0.1 && color.blue < paper.blue - 0.1;
  const isShadow = (color) => color.red < paper.red - 0.01 && color.blue > 0.7;
  const probes = [
    ["Another size", 112, 40, coral],
    ["Top left", 8, 12, coral],
    ["Translation", 123, 111, coral],
    ["Scale from a corner", 52, 52, coral],
    ["Rotation about X", 68, 40, paper],
    ["A close camera", 42, 34, coral],
    ["Alpha", 68, 68, isBetween],
    ["Blur", 43, 68, isBetween],
    ["Tint", 68, 68, Color("#4c7bd9")],
    ["Coloured shadows", 68, 102, (color) => color.green < color.red - 0.05],
    ["Half an outline", 95, 68, paper],
    ["Rounded outline", 68, 101, isShadow],
    ["Smaller outline", 68, 74, isShadow],
    ["Path outline", 38, 38, paper],
    ["A hole, by Xor", 68, 68, Color("#2a9d8f")],
  ];
  for (const [name, x, y, expected] of probes) {
    const { left, top } = rule.onNodeWithContentDescription(name).getBoundsInRoot();
    const color = rule.pixelAt(left + x, top + y);
    expect(expected.equals?.(color) ?? expected(color), `${name}: ${color}`).toBe(true);
  }
});

test("a snapshot keeps what the layer showed when it was taken", async () => {
  const rule = await show(snapshot);
  await rule.onNodeWithText("Take snapshot").performClick();
  await slide(rule, "Split", 1);
  const corner = () => {
    const { right, top } = rule.onNodeWithContentDescription("The last snapshot").getBoundsInRoot();
    return rule.pixelAt(right - 8, top + 8);
  };
  expect(corner()).toEqual(Color("#2748b8"));
  await rule.onNodeWithText("Take snapshot").performClick();
  expect(corner()).toEqual(Color("#b3261e"));
});

test("the morph reaches the chosen shape by drawing alone", async () => {
  const rule = await show(morph);
  expect(rule.pixelAt(278, 110)).not.toEqual(White);
  rule.mainClock.autoAdvance = false;
  await rule.onNodeWithContentDescription("Pill").performClick();
  await rule.mainClock.advanceTimeBy(64);
  expect(rule.pixelAt(278, 130)).not.toEqual(White);
  expect(await rule.frame()).toMatchObject({ composed: 0, measured: 0 });
  rule.mainClock.autoAdvance = true;
  await rule.waitForIdle();
  expect([rule.pixelAt(278, 170).equals(White), rule.pixelAt(278, 185).equals(White)]).toEqual([
    true,
    false,
  ]);
});
