import {
  BasicText,
  BasicTextField,
  Box,
  Column,
  collectIsHoveredAsState,
  HorizontalPager,
  Key,
  KeyEventType,
  LayoutDirection,
  LazyColumn,
  Modifier,
  MutableInteractionSource,
  mutableStateOf,
  Offset,
  Orientation,
  PagerState,
  Row,
  rememberDraggableState,
  rememberScrollState,
  rememberTransformableState,
  TextRange,
} from "compose-elements";
import { hasScrollToIndexAction, hasSetTextAction, hasText } from "compose-elements/testing";
import { expect, test } from "vitest";
import { mount } from "../../support/mount.js";

const Target = (modifier) =>
  Box(Modifier.padding(50).size(200).testTag("target").andThen(modifier));

test.each(["performTouchInput", "performMouseInput"])(
  "%s clicks once, twice and long",
  async (perform) => {
    const log = [];
    const handlers = {
      onDoubleClick: () => log.push("double"),
      onLongClick: () => log.push("long"),
    };
    const rule = await mount(() =>
      Target(Modifier.combinedClickable(handlers, () => log.push("click"))),
    );
    await rule.onNodeWithTag("target")[perform]((input) => {
      input.doubleClick();
      input.advanceEventTime(500);
      input.longClick();
      input.click();
      input.advanceEventTime(500);
    });
    expect(log).toEqual(["double", "long", "click"]);
  },
);

test("a click lands on whatever covers the node", async () => {
  const log = [];
  const rule = await mount(() => {
    Target(Modifier.clickable(() => log.push("below")));
    Box(Modifier.fillMaxSize().clickable(() => log.push("cover")));
  });
  await rule.onNodeWithTag("target").performClick();
  await rule.onNodeWithTag("target").performSemanticsAction("onClick");
  expect(log).toEqual(["cover", "below"]);
});

async function mountDraggable() {
  const drag = { distance: 0, velocity: null };
  const rule = await mount(() => {
    const state = rememberDraggableState((delta) => {
      drag.distance += delta;
    });
    Target(
      Modifier.draggable(state, Orientation.Horizontal, {
        onDragStopped: (velocity) => {
          drag.velocity = velocity;
        },
      }),
    );
  });
  return { drag, target: rule.onNodeWithTag("target") };
}

test("a finger stays down between calls, and a block that throws sends nothing", async () => {
  const { drag, target } = await mountDraggable();
  await target.performTouchInput((touch) => {
    touch.down(touch.center);
    touch.moveBy(Offset(28, 0));
  });
  expect(drag).toEqual({ distance: 20, velocity: null });
  const twice = target.performTouchInput((touch) => {
    touch.up();
    touch.up();
  });
  await expect(twice).rejects.toThrow("up: finger 0 is not down. Call down first.");
  await target.performTouchInput((touch) => {
    expect(touch.currentPosition()).toEqual(Offset(128, 100));
    touch.moveBy(Offset(-5, 0));
    touch.advanceEventTime(200);
    touch.up();
  });
  expect(drag).toEqual({ distance: 15, velocity: 0 });
});

test.each([0, 300, 1500, 6000])("swipeWithVelocity lets go at %d px/s", async (velocity) => {
  const { drag, target } = await mountDraggable();
  await target.performTouchInput((touch) =>
    touch.swipeWithVelocity(touch.centerLeft, touch.center, velocity),
  );
  expect(drag.distance).toBeCloseTo(92);
  expect(drag.velocity).toBeCloseTo(velocity, 0);
});

test("swipes turn a pager's pages", async () => {
  const pager = PagerState(() => 5);
  const rule = await mount(() =>
    HorizontalPager(pager, Modifier.fillMaxSize(), (page) => BasicText(`Page ${page}`)),
  );
  await rule.onRoot().performTouchInput((touch) => touch.swipeLeft());
  rule.onNodeWithText("Page 1").assertIsDisplayed();
  await rule.onNode(hasScrollToIndexAction()).performScrollToIndex(4);
  await rule.onRoot().performTouchInput((touch) => touch.swipeRight());
  expect(pager.currentPage).toBe(3);
});

test("a pinch zooms", async () => {
  let zoom = 1;
  const rule = await mount(() =>
    Target(
      Modifier.transformable(
        rememberTransformableState((change) => {
          zoom *= change;
        }),
      ),
    ),
  );
  await rule
    .onNodeWithTag("target")
    .performTouchInput((touch) =>
      touch.pinch(Offset(60, 100), Offset(0, 100), Offset(140, 100), Offset(200, 100)),
    );
  // The slop swallows the start of a spread from 80 to 200.
  expect(zoom).toBeGreaterThan(1.9);
  expect(zoom).toBeLessThan(2.5);
});

test("the mouse hovers and its wheel scrolls", async () => {
  const source = MutableInteractionSource();
  const rule = await mount(() =>
    Column(Modifier.fillMaxSize().hoverable(source).verticalScroll(rememberScrollState()), () =>
      BasicText(collectIsHoveredAsState(source).value ? "Over" : "Out", Modifier.height(1000)),
    ),
  );
  await rule.onRoot().performMouseInput((mouse) => {
    mouse.enter();
    mouse.scroll(120);
  });
  rule.onNodeWithText("Over").assertTopPositionInRootIsEqualTo(-120);
  await rule.onRoot().performMouseInput((mouse) => mouse.exit());
  rule.onNodeWithText("Out").assertExists();
});

test("keys go to the focused node, and Tab moves focus", async () => {
  const log = [];
  const logShortcut = ({ type, key, isCtrlPressed }) =>
    type === KeyEventType.KeyDown && isCtrlPressed && key === Key.S && log.push("save") > 0;
  const rule = await mount(() =>
    Column(Modifier.onKeyEvent(logShortcut), () => {
      for (const name of ["One", "Two"])
        BasicText(
          name,
          Modifier.clickable(() => log.push(name)),
        );
    }),
  );
  await rule.onNodeWithText("One").requestFocus();
  await rule.onRoot().performKeyInput((keys) => {
    keys.pressKey(Key.Tab);
    keys.pressKey(Key.Enter);
    keys.withKeyDown(Key.ShiftLeft, () => keys.pressKey(Key.Tab));
    keys.withKeyDown(Key.CtrlLeft, () => keys.pressKey(Key.S));
  });
  expect(log).toEqual(["Two", "save"]);
  rule.onNodeWithText("One").assertIsFocused();
});

test("types, selects, replaces, clears and submits", async () => {
  const text = mutableStateOf("");
  const sent = [];
  const keyboardActions = { onDone: () => sent.push(text.value) };
  const rule = await mount(() =>
    BasicTextField(
      text.value,
      (value) => {
        text.value = value;
      },
      { singleLine: true, keyboardActions },
    ),
  );
  const field = rule.onNode(hasSetTextAction());
  await field.performTextInput("Hello");
  await field.performTextInput(" you");
  field.assertTextEquals("Hello you").assertIsFocused();
  await field.performTextInputSelection(TextRange(0, 5));
  await field.performTextInput("Bye");
  await field.performImeAction();
  await field.performTextReplacement("New");
  await field.performImeAction();
  await field.performTextClearance();
  expect([...sent, text.value]).toEqual(["Bye you", "New", ""]);
  await expect(rule.onRoot().performTextInput("x")).rejects.toThrow(/no insertTextAtCursor action/);
});

test.each([
  [LayoutDirection.Ltr, false, 300],
  [LayoutDirection.Ltr, true, 0],
  [LayoutDirection.Rtl, false, 0],
  [LayoutDirection.Rtl, true, 300],
])(
  "performScrollTo moves nested scrollers (%s, reversed: %s)",
  async (layoutDirection, reverseScrolling, left) => {
    const rule = await mount(
      () =>
        Column(Modifier.verticalScroll(rememberScrollState()), () => {
          Box(Modifier.height(900));
          Row(Modifier.horizontalScroll(rememberScrollState(), { reverseScrolling }), () => {
            for (let i = 0; i < 21; i++) BasicText(`Cell ${i}`, Modifier.size(100));
          });
        }),
      { layoutDirection },
    );
    const cell = rule.onNodeWithText("Cell 10").assertIsNotDisplayed();
    await cell.performScrollTo();
    cell.assertIsDisplayed().assertPositionInRootIsEqualTo(left, 300);
  },
);

test.each([true, false])(
  "a lazy list scrolls to an index, a key and a node (autoAdvance: %s)",
  async (autoAdvance) => {
    const rule = await mount(
      () =>
        LazyColumn(Modifier.fillMaxSize().testTag("list"), (list) =>
          list.items(100, { key: (i) => `key ${i}` }, (i) =>
            BasicText(`Row ${i}`, Modifier.height(50)),
          ),
        ),
      { autoAdvance },
    );
    const list = rule.onNodeWithTag("list");
    await list.performScrollToIndex(40);
    rule.onNodeWithText("Row 40").assertTopPositionInRootIsEqualTo(0);
    await list.performScrollToKey("key 70");
    rule.onNodeWithText("Row 70").assertTopPositionInRootIsEqualTo(0);
    await list.performScrollToNode(hasText("Row 21"));
    rule.onNodeWithText("Row 21").assertIsDisplayed();
    await expect(list.performScrollToKey("other")).rejects.toThrow('no item has the key "other"');
    await expect(list.performScrollToNode(hasText("Row 100"))).rejects.toThrow(
      /nothing in the scroller/,
    );
  },
);
