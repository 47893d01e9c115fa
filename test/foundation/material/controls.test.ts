import {
  Color,
  Key,
  Modifier,
  mutableStateOf,
  Offset,
  ProgressBarRangeInfo,
  Row,
  TextFieldState,
} from "compose-elements";
import {
  Button,
  ButtonDefaults,
  Card,
  CircularProgressIndicator,
  Icon,
  IconButton,
  Icons,
  lightColorScheme,
  Slider,
  Switch,
  Tab,
  TabRow,
  Text,
  TextButton,
  TextField,
} from "compose-elements/material";
import { hasSetTextAction } from "compose-elements/testing";
import { describe, expect, test } from "vitest";
import { mount, xywh } from "../../support/mount.js";

const { primary, error, surfaceContainerHighest } = lightColorScheme();
const tagged = Modifier.testTag("it");
const setter = (state) => (value) => (state.value = value);

describe.each([
  ["Button", Button],
  ["TextButton", TextButton],
  ["IconButton", IconButton],
  ["Card", Card],
])("%s", (_, Control) => {
  test("is clicked by touch and by key, but not when disabled", async () => {
    const enabled = mutableStateOf(true);
    let clicks = 0;
    const rule = await mount(() =>
      Control(
        () => clicks++,
        tagged,
        { enabled: enabled.value },
        () => Icon(Icons.Filled.Add, "Add"),
      ),
    );
    const node = rule.onNodeWithTag("it");
    expect(node.getBoundsInRoot().center.y).toBe(24);
    await node.performClick();
    await node.requestFocus();
    await node.performKeyInput((keys) => keys.pressKey(Key.Enter));
    await rule.runOnIdle(() => (enabled.value = false));
    await node.assertIsNotEnabled().performClick();
    expect(clicks).toBe(2);
  });
});

test("hovering tints a button, and a press spreads from the pointer and then fades", async () => {
  const colors = () => ButtonDefaults.buttonColors({ containerColor: Color.Black });
  const rule = await mount(() =>
    Button(
      () => {},
      Modifier.width(300),
      { colors: colors() },
      () => {},
    ),
  );
  const levels = () => [30, 270].map((x) => Math.round(255 * rule.pixelAt(x, 24).red));
  const mouse = rule.createPointer("Mouse");
  await mouse.moveTo(Offset(30, 24));
  await rule.waitForIdle();
  expect(levels()).toEqual([20, 20]);

  rule.mainClock.autoAdvance = false;
  await mouse.down(Offset(30, 24));
  await rule.mainClock.advanceTimeBy(64);
  expect(levels()[0]).toBeGreaterThan(28);
  expect(levels()[1]).toBe(20);
  await rule.mainClock.advanceTimeBy(500);
  expect(levels()[1]).toBeGreaterThan(40);
  await mouse.up();
  await mouse.moveTo(Offset(350, 300));
  await rule.mainClock.advanceTimeBy(500);
  expect(levels()).toEqual([0, 0]);
  expect(rule.hasPendingFrame).toBe(false);
});

test("a switch asks for the other value, and its thumb crosses over", async () => {
  const checked = mutableStateOf(false);
  const rule = await mount(() => Switch(checked.value, setter(checked), tagged));
  expect(rule.pixelAt(36, 24)).toEqual(surfaceContainerHighest);
  (await rule.onNodeWithTag("it").assertIsOff().performClick()).assertIsOn();
  expect([rule.pixelAt(12, 24), rule.pixelAt(36, 24)]).toEqual([primary, Color.White]);
});

describe("Slider", () => {
  async function slider(options = {}, ruleOptions = {}) {
    const value = mutableStateOf(0);
    const log = { finished: 0 };
    const all = { valueRange: [0, 100], onValueChangeFinished: () => log.finished++, ...options };
    const rule = await mount(() => Slider(value.value, setter(value), tagged, all), {
      width: 404,
      ...ruleOptions,
    });
    return { value, log, rule, node: rule.onNodeWithTag("it") };
  }

  test("follows taps and drags, and stops at its ends", async () => {
    const { value, log, node, rule } = await slider();
    await node.performTouchInput((touch) => touch.click(Offset(102, 24)));
    expect([value.value, log.finished]).toEqual([25, 1]);
    expect(rule.pixelAt(102, 5)).toEqual(primary);
    await node.performTouchInput((touch) => touch.swipe(Offset(102, 24), Offset(600, 24)));
    expect([value.value, log.finished]).toEqual([100, 2]);
    node.assertRangeInfoEquals(ProgressBarRangeInfo(100, [0, 100]));
  });

  test("snaps to its steps, and mirrors", async () => {
    const { value, node } = await slider({ steps: 9 }, { layoutDirection: "Rtl" });
    await node.performTouchInput((touch) => touch.click(Offset(110, 24)));
    expect(value.value).toBe(70);
    await node.requestFocus();
    await node.performKeyInput((keys) => keys.pressKey(Key.DirectionLeft));
    expect(value.value).toBe(80);
    await node.performKeyInput((keys) => keys.pressKey(Key.MoveHome));
    expect(value.value).toBe(0);
  });

  test("does nothing when disabled", async () => {
    const { value, node } = await slider({ enabled: false });
    await node.assertIsNotEnabled().performClick();
    expect(value.value).toBe(0);
  });

  test("names a bad range or value", async () => {
    await expect(slider({ valueRange: [2, 1] })).rejects.toThrow(/Slider: valueRange is "2,1"/);
    await expect(mount(() => Slider(Number.NaN, () => {}))).rejects.toThrow(/Slider: value is NaN/);
  });
});

test("tabs share the row, and the indicator follows the selection", async () => {
  const selected = mutableStateOf(0);
  const rule = await mount(
    () =>
      TabRow(selected.value, () => {
        for (const index of [0, 1, 2]) {
          Tab(selected.value === index, () => (selected.value = index), {
            text: () => Text(`Tab ${index}`),
          });
        }
      }),
    { width: 300 },
  );
  const last = rule.onNodeWithText("Tab 2");
  expect(xywh(last.getBoundsInRoot())).toEqual([200, 0, 100, 48]);
  expect(rule.pixelAt(50, 46)).toEqual(primary);
  (await last.performClick()).assertIsSelected();
  expect(rule.pixelAt(250, 46)).toEqual(primary);
  expect(rule.pixelAt(50, 46)).not.toEqual(primary);
});

test("a text field raises its label on focus, shows its placeholder, and takes text", async () => {
  const text = mutableStateOf("");
  const rule = await mount(() =>
    TextField(text.value, setter(text), tagged, {
      label: () => Text("Town", Modifier.testTag("label")),
      placeholder: () => Text("Anywhere"),
      isError: text.value.length > 3,
    }),
  );
  const placeholders = () => rule.onAllNodesWithText("Anywhere", { useUnmergedTree: true });
  expect(xywh(rule.boundsOf("it"))).toEqual([0, 0, 280, 56]);
  const resting = rule.boundsOf("label");
  placeholders().assertCountEquals(0);

  const field = await rule.onNode(hasSetTextAction()).requestFocus();
  expect(rule.boundsOf("label").top).toBe(7);
  expect(rule.boundsOf("label").height).toBe(0.75 * resting.height);
  expect(rule.pixelAt(140, 54)).toEqual(primary);
  placeholders().assertCountEquals(1);

  await field.performTextInput("Oslo");
  expect([text.value, rule.pixelAt(140, 54)]).toEqual(["Oslo", error]);
  placeholders().assertCountEquals(0);
});

test("a text field also takes a state", async () => {
  const state = TextFieldState();
  const rule = await mount(() => TextField(state));
  await rule.onNode(hasSetTextAction()).performTextInput("hello");
  expect(state.text).toBe("hello");
});

test("a progress ring fills clockwise without recomposing, and spins without a value", async () => {
  const progress = mutableStateOf(0.3);
  const rule = await mount(() => CircularProgressIndicator(() => progress.value));
  const filled = (it) =>
    [it.pixelAt(38, 20), it.pixelAt(20, 38)].map((color) => color.equals(primary));
  expect(filled(rule)).toEqual([true, false]);
  progress.value = 0.6;
  expect(await rule.frame()).toMatchObject({ composed: 0, measured: 0 });
  expect(filled(rule)).toEqual([true, true]);

  const spinning = await mount(() => CircularProgressIndicator(), { autoAdvance: false });
  const seen = new Set();
  for (let step = 0; step < 12; step++) {
    await spinning.mainClock.advanceTimeBy(160);
    seen.add(String(filled(spinning)));
  }
  expect(seen.size).toBeGreaterThan(2);
});

test("arrow keys move focus along a tab row, and no further", async () => {
  const rule = await mount(() =>
    Row(() => {
      TabRow(0, Modifier.width(200), () => {
        for (const name of ["a", "b"]) Tab(name === "a", () => {}, { text: () => Text(name) });
      });
      TextButton(
        () => {},
        () => Text("beside"),
      );
    }),
  );
  const first = await rule.onNodeWithText("a").requestFocus();
  for (const _ of [1, 2]) {
    await first.performKeyInput((keys) => keys.pressKey(Key.DirectionRight));
    rule.onNodeWithText("b").assertIsFocused();
  }
});
