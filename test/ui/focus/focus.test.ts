import {
  Box,
  Column,
  FocusDirection,
  FocusRequester,
  Key,
  KeyEventType,
  LocalFocusManager,
  Modifier,
  mutableStateOf,
  Row,
} from "compose-elements";
import { expect, test } from "vitest";
import { mount } from "../../support/mount.js";

/** A 3×3 grid of targets, named "00" to "22", in which "11" cannot take focus. */
async function mountGrid() {
  const grid = { focused: null };
  const Cell = (name) => {
    const modifier = Modifier.size(40)
      .testTag(name)
      .focusProperties((properties) => {
        properties.canFocus = name !== "11";
      })
      .onFocusChanged(({ isFocused }) => {
        if (isFocused || grid.focused === name) grid.focused = isFocused ? name : null;
      });
    Box(modifier.focusable());
  };
  grid.rule = await mount(() => {
    grid.manager = LocalFocusManager.current;
    Column(() => {
      for (const row of "012") {
        Row(() => {
          for (const column of "012") Cell(row + column);
        });
      }
    });
  });
  return grid;
}

test.each([
  ["10", FocusDirection.Next, "12"],
  ["10", FocusDirection.Previous, "02"],
  ["00", FocusDirection.Right, "01"],
  ["02", FocusDirection.Down, "12"],
  ["22", FocusDirection.Left, "21"],
  ["20", FocusDirection.Up, "10"],
  ["10", FocusDirection.Right, "12"],
  ["01", FocusDirection.Down, "10"],
  ["22", FocusDirection.Next, "22"],
  ["00", FocusDirection.Up, "00"],
])("from %s, moving %s reaches %s", async (from, direction, to) => {
  const grid = await mountGrid();
  await grid.rule.onNodeWithTag(from).requestFocus();
  expect(grid.manager.moveFocus(direction)).toBe(to !== from);
  expect(grid.focused).toBe(to);
});

test("clearing focus tells the target that had it", async () => {
  const grid = await mountGrid();
  grid.manager.moveFocus(FocusDirection.Next);
  expect(grid.focused).toBe("00");
  grid.manager.clearFocus();
  expect(grid.focused).toBe(null);
});

test("a target around the focused one has focus without being focused, until that is removed", async () => {
  const states = [];
  const requester = FocusRequester();
  const isShown = mutableStateOf(true);
  const outer = Modifier.onFocusChanged((it) => states.push([it.hasFocus, it.isFocused]));
  const rule = await mount(() =>
    Box(outer.focusTarget(), () => {
      if (isShown.value) Box(Modifier.size(9).focusRequester(requester).focusTarget());
    }),
  );
  expect(requester.requestFocus()).toBe(true);
  isShown.value = false;
  await rule.waitForIdle();
  expect(states).toEqual([
    [false, false],
    [true, false],
    [false, false],
  ]);
  expect(() => requester.requestFocus()).toThrow(/Add Modifier.focusRequester/);
});

test("a preview handler that consumes a key keeps it from the focused layout", async () => {
  const heard = [];
  const hear = ({ key, type }) => type === KeyEventType.KeyDown && heard.push(key) > 0;
  const rule = await mount(() =>
    Box(
      Modifier.onPreviewKeyEvent(({ key }) => key === Key.Escape),
      () => Box(Modifier.size(9).testTag("target").onKeyEvent(hear).focusable()),
    ),
  );
  const target = rule.onNodeWithTag("target");
  await target.requestFocus();
  await target.performKeyInput((keys) => {
    keys.pressKey(Key.Escape);
    keys.pressKey(Key.A);
  });
  expect(heard).toEqual([Key.A]);
});
