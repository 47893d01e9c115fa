import { Color, Key, Modifier } from "compose-elements";
import { MaterialTheme, Surface } from "compose-elements/material";
import { expect, test } from "vitest";
import { sample as brushes } from "../../samples/animation/brushes-and-shapes.js";
import { sample as changing } from "../../samples/animation/changing-content.js";
import { sample as fadeIn } from "../../samples/animation/fade-in-modifier.js";
import { sample as press } from "../../samples/animation/press-gesture.js";
import { sample as heart } from "../../samples/animation/pulsing-heart.js";
import { sample as segments } from "../../samples/animation/segment-specs.js";
import { sample as plots } from "../../samples/animation/spring-and-decay.js";
import { pass, record, stepped } from "../animation/support.js";

async function show(sample) {
  let theme;
  const content = () => {
    theme = { colors: MaterialTheme.colors, ...MaterialTheme.colorScheme };
    Surface(Modifier.fillMaxSize(), sample.content);
  };
  const rule = await stepped(content, { height: 720 });
  const colorOf = (node, fraction = 0.5) => {
    const { left, width, center } = node.getBoundsInRoot();
    return rule.pixelAt(left + fraction * width, center.y);
  };
  return { rule, theme, colorOf };
}

test("the heart's size restarts each second, while its colour turns back", async () => {
  const { rule, colorOf } = await show(heart);
  const icon = rule.onNodeWithContentDescription("A beating heart");
  const frames = await record(rule, 201, () => [
    Math.round(icon.getBoundsInRoot().width),
    colorOf(icon),
  ]);
  expect([0, 99, 100, 200].map((frame) => frames[frame][0])).toEqual([96, 160, 96, 96]);
  expect([0, 100, 200].map((frame) => frames[frame][1])).toEqual(
    [0xffff1744, 0xff9b0030, 0xffff1744].map((argb) => Color(argb)),
  );
});

test("the tile grows and takes the primary colour while a finger or the space bar holds it", async () => {
  const { rule, theme, colorOf } = await show(press);
  const tile = rule.onNodeWithContentDescription("Hold to grow");
  await tile.performTouchInput((touch) => touch.down(touch.center));
  await pass(rule, 520);
  expect(colorOf(tile)).toEqual(theme.colors.primary);
  expect(tile.getBoundsInRoot().width).toSatisfy((width) => width > 200 && width < 260);
  await tile.performTouchInput((touch) => touch.up());
  await pass(rule, 2000);
  expect(colorOf(tile.assertWidthIsEqualTo(100))).toEqual(theme.colors.secondary);

  await tile.requestFocus();
  await tile.performKeyInput((keys) => keys.keyDown(Key.Spacebar));
  await pass(rule, 2000);
  tile.assertWidthIsEqualTo(260);
});

test("the tile's resting colour animates while nothing is pressed", async () => {
  const { rule, colorOf } = await show(press);
  const tile = rule.onNodeWithContentDescription("Hold to grow");
  await rule.onNodeWithText("Swap the resting colour").performClick();
  const colors = await record(rule, 55, () => String(colorOf(tile)));
  expect(new Set(colors).size).toBeGreaterThan(20);
  expect(colorOf(tile)).toEqual(Color(0xffe5533d));
});

test("the pad's flash overshoots on a press, fades on release, and is ready again", async () => {
  const { rule, theme, colorOf } = await show(segments);
  const pad = rule.onNodeWithText("Press and hold");
  const flash = () => {
    const { primary, primaryContainer } = theme;
    return (
      (colorOf(pad, 0.1).green - primaryContainer.green) / (primary.green - primaryContainer.green)
    );
  };
  await pad.requestFocus();
  await pad.performKeyInput((keys) => keys.keyDown(Key.Spacebar));
  const rising = await record(rule, 40, flash);
  expect([Math.max(...rising), rising.at(-1)]).toEqual([
    expect.closeTo(0.9, 1),
    expect.closeTo(0.4, 1),
  ]);
  await pad.performKeyInput((keys) => keys.keyUp(Key.Spacebar));
  await pass(rule, 150);
  rule.onNodeWithText("Last segment: Down to Fading").assertExists();
  expect(flash()).toSatisfy((value) => value > 0.05 && value < 0.35);
  await pass(rule, 400);
  rule.onNodeWithText("Last segment: Fading to Ready").assertExists();
  expect(flash()).toBeCloseTo(0);
});

test("cards fade in one after another without recomposing, and again on request", async () => {
  const { rule, theme, colorOf } = await show(fadeIn);
  const shown = () =>
    ["Order placed", "Delivered"].map(
      (label) => !colorOf(rule.onNodeWithText(label), 1.2).equals(theme.surface),
    );
  expect(shown()).toEqual([false, false]);
  await pass(rule, 400);
  expect(shown()).toEqual([true, false]);
  expect(await rule.frame()).toEqual({ composed: 0, measured: 0, placed: 0, recorded: 0 });
  await pass(rule, 600);
  expect([...shown(), rule.hasPendingFrame]).toEqual([true, true, false]);
  await rule.onNodeWithText("Play again").performClick();
  await rule.frame();
  expect(shown()).toEqual([false, false]);
});

test("the plots follow their sliders, and only the dots are drawn anew", async () => {
  const { rule } = await show(plots);
  await pass(rule, 50);
  expect(await rule.frame()).toEqual({ composed: 0, measured: 0, placed: 0, recorded: 2 });
  const slide = (name, value) =>
    rule
      .onNodeWithContentDescription(name)
      .performSemanticsAction("setProgress", (set) => set(value));
  await slide("Velocity", 1000);
  await slide("Damping", 0.5);
  await slide("Stiffness", 400);
  await rule.frame();
  rule.onNodeWithText("Decay: rests at 238 after 2192 ms").assertExists();
  rule.onNodeWithText("Spring: rests at 100 after 935 ms").assertExists();
});

test("the count rolls upwards, the offer opens, and the text unfolds", async () => {
  const { rule } = await show(changing);
  const topOf = (text) => rule.onNodeWithText(text).getUnclippedBoundsInRoot().top;
  const offer = rule.onNodeWithText("delivered free", { substring: true });
  await rule.onNodeWithContentDescription("One more").performClick();
  await pass(rule, 100);
  expect(topOf("1")).toBeGreaterThan(topOf("0"));
  offer.assertDoesNotExist();
  await rule.onNodeWithContentDescription("One more").performClick();
  await pass(rule, 1000);
  offer.assertIsDisplayed();
  rule.onNodeWithText("1").assertDoesNotExist();

  await rule.onNodeWithText("More").performClick();
  const gaps = await record(rule, 60, () => topOf("Less") - topOf("Country sourdough"));
  expect(new Set(gaps).size).toBeGreaterThan(10);
  expect(gaps).toEqual(gaps.toSorted((a, b) => a - b));
});

test("brush and shape reach the last look, however quickly it is asked for", async () => {
  const { rule } = await show(brushes);
  await rule.onNodeWithText("Next look").performClick();
  await pass(rule, 200);
  await rule.onNodeWithText("Next look").performClick();
  await pass(rule, 2000);
  const pixels = rule.onNodeWithContentDescription("Leaf").captureToImage().toPixelMap();
  const isLeaf = (x, y) => pixels.get(x, y).equals(Color(0xff43a047));
  expect([isLeaf(120, 120), isLeaf(238, 1), isLeaf(10, 10)]).toEqual([true, true, false]);
});
