import {
  Box,
  Color,
  Column,
  CompositionLocalProvider,
  DragInteraction,
  FocusInteraction,
  HoverInteraction,
  LaunchedEffect,
  LocalIndication,
  Modifier,
  MutableInteractionSource,
  mutableStateOf,
  Offset,
  PointerIcon,
  PressInteraction,
  ScrollState,
  ToggleableState,
} from "compose-elements";
import { expect, test } from "vitest";
import { drag, focusNext, hold, hover, sendKey, tap } from "../../support/gestures.js";
import { mount } from "../../support/mount.js";

const full = Modifier.fillMaxSize();
const KINDS = [DragInteraction, FocusInteraction, HoverInteraction, PressInteraction].flatMap(
  Object.entries,
);

/** Shows `modify(interactionSource, onClick)`, and logs its interactions and clicks. */
async function show(modify) {
  const log = [];
  const source = MutableInteractionSource();
  const ui = await mount(() => {
    LaunchedEffect(async () => {
      for await (const it of source.interactions)
        log.push(KINDS.find(([, kind]) => it instanceof kind)[0]);
    });
    Box(modify(source, () => log.push("click")));
  });
  const take = async () => {
    await ui.waitForIdle();
    return log.splice(0).sort();
  };
  return { ui, take };
}

test("a tap presses, releases and clicks, and leaving the bounds cancels", async () => {
  const { ui, take } = await show((interactionSource, onClick) =>
    Modifier.size(300).clickable({ interactionSource }, onClick),
  );
  await tap(ui);
  expect(await take()).toEqual(["Press", "Release", "click"]);
  await drag(ui, [150, 0]);
  expect(await take()).toEqual(["Cancel", "Press"]);
});

test("in a scroller a press shows after 100 ms, so that a quick drag never flashes", async () => {
  const scroller = full.verticalScroll(ScrollState(0)).height(900);
  const { ui, take } = await show((interactionSource, onClick) =>
    scroller.clickable({ interactionSource }, onClick),
  );
  await drag(ui, [0, -30]);
  expect(await take()).toEqual([]);
  await tap(ui);
  expect(await take()).toEqual(["Press", "Release", "click"]);
  await hold(ui, [0, 1]);
  await ui.mainClock.advanceTimeBy(96);
  expect(await take()).toEqual(["Press"]);
});

test("Enter and Space click on their release, and holding one is a long click", async () => {
  let longClicks = 0;
  const { ui, take } = await show((interactionSource, onClick) =>
    full.combinedClickable({ interactionSource, onLongClick: () => longClicks++ }, onClick),
  );
  await focusNext(ui);
  expect(await take()).toEqual(["Focus"]);
  for (const key of ["Enter", " "]) {
    await sendKey(ui, key);
    expect(await take()).toEqual(["Press"]);
    await sendKey(ui, key, "keyup");
    expect(await take()).toEqual(["Release", "click"]);
  }
  await sendKey(ui, "Enter");
  await ui.mainClock.advanceTimeBy(400);
  await sendKey(ui, "Enter", "keyup");
  expect([await take(), longClicks]).toEqual([["Press", "Release"], 1]);
});

test("combinedClickable tells single, double and long clicks apart", async () => {
  const log = [];
  const handlers = { onDoubleClick: () => log.push("double"), onLongClick: () => log.push("long") };
  const ui = await mount(() => Box(full.combinedClickable(handlers, () => log.push("single"))));
  for (const taps of [1, 2]) {
    for (let count = 0; count < taps; count++) await tap(ui, [5, 5], "Mouse");
    await ui.mainClock.advanceTimeBy(320);
  }
  await hold(ui, [0, 1]);
  await ui.mainClock.advanceTimeBy(400);
  expect(log).toEqual(["single", "double", "long"]);
});

test("disabling cancels a press and takes the control out of the Tab order", async () => {
  const enabled = mutableStateOf(true);
  const { ui, take } = await show((interactionSource, onClick) =>
    full.clickable({ interactionSource, enabled: enabled.value }, onClick),
  );
  const finger = await hold(ui, [0, 1]);
  enabled.value = false;
  await ui.waitForIdle();
  await finger.up();
  await tap(ui);
  await focusNext(ui);
  expect(await take()).toEqual(["Cancel", "Press"]);
});

test("of nested clickables only the innermost clicks, with its newest lambda", async () => {
  const log = [];
  const name = mutableStateOf("old");
  const ui = await mount(() => {
    const now = name.value;
    Box(
      full.clickable(() => log.push("outer")),
      () => Box(full.clickable(() => log.push(now))),
    );
  });
  const finger = await hold(ui, [0, 1]);
  name.value = "new";
  await ui.waitForIdle();
  await finger.up();
  expect(log).toEqual(["new"]);
});

test("toggleable asks for the other value, and its relatives just click", async () => {
  const log = [];
  const row = Modifier.size(50);
  const ui = await mount(() =>
    Column(Modifier.selectableGroup(), () => {
      for (const value of [true, false]) Box(row.toggleable(value, (next) => log.push(next)));
      Box(row.triStateToggleable(ToggleableState.Indeterminate, () => log.push("mixed")));
      Box(row.selectable(true, () => log.push("selected")));
    }),
  );
  for (const y of [5, 55, 105, 155]) await tap(ui, [5, y]);
  expect(log).toEqual([false, true, "mixed", "selected"]);
  expect(() => Modifier.clickable({})).toThrow(/clickable.*last argument/);
});

test("hover follows a mouse, also when the content moves under it, and ignores fingers", async () => {
  const scroll = ScrollState(0);
  const { ui, take } = await show((source) =>
    full.verticalScroll(scroll).height(900).padding({ top: 300 }).hoverable(source),
  );
  await tap(ui, [5, 350]);
  const mouse = await hover(ui);
  expect(await take()).toEqual([]);
  await mouse.scroll(Offset(0, 150));
  expect(await take()).toEqual(["Enter"]);
  await ui.mainClock.advanceTimeBy(64);
  await scroll.scrollTo(0);
  expect(await take()).toEqual(["Exit"]);
  await mouse.moveBy(Offset(0, 150));
  expect(await take()).toEqual(["Enter"]);
  expect(() => Modifier.hoverable(null)).toThrow(/MutableInteractionSource\(\)/);
});

test("the default indication shades a hover and a press without recomposing, and null shows none", async () => {
  const ui = await mount(() => {
    Box(Modifier.size(100).clickable(() => {}));
    Box(
      Modifier.offset(200, 0)
        .size(100)
        .clickable({ indication: null }, () => {}),
    );
  });
  const mouse = await hover(ui, [5, 5]);
  expect((await ui.frame()).composed).toBe(0);
  expect(ui.pixelAt(5, 5).alpha).toBeCloseTo(0.1, 1);
  await mouse.down(Offset(5, 5));
  await hold(ui, [0, 1], { from: [205, 5] });
  await ui.frame();
  expect([ui.pixelAt(5, 5).alpha, ui.pixelAt(205, 5).alpha]).toEqual([expect.closeTo(0.3, 1), 0]);
});

test("an indication of your own comes from LocalIndication, or is placed by Modifier.indication", async () => {
  class Tint extends Modifier.Node {
    draw(scope) {
      scope.drawRect(Color.Green);
    }
  }
  const sources = [];
  const indication = { create: (source) => sources.push(source) && new Tint() };
  const interactionSource = MutableInteractionSource();
  const ui = await mount(() =>
    CompositionLocalProvider(LocalIndication.provides(indication), () => {
      Box(Modifier.size(10).clickable({ interactionSource }, () => {}));
      Box(Modifier.offset(20, 0).size(10).indication(interactionSource, indication));
    }),
  );
  expect([ui.pixelAt(5, 5), ui.pixelAt(25, 5)]).toEqual([Color.Green, Color.Green]);
  expect(sources.map((source) => source === interactionSource)).toEqual([true, true]);
});

test("the innermost pointer icon shows, unless an outer one overrides it", async () => {
  const cursorOver = async (modifier) => {
    const ui = await mount(() => Box(modifier));
    let shown;
    ui.owner.pointers.showCursor = (cursor) => (shown = cursor);
    await hover(ui);
    return shown;
  };
  const cross = (options) => full.pointerHoverIcon(PointerIcon.Crosshair, options);
  expect([
    await cursorOver(cross().pointerHoverIcon(PointerIcon("grab"))),
    await cursorOver(cross({ overrideDescendants: true }).pointerHoverIcon(PointerIcon.Text)),
    await cursorOver(cross().clickable(() => {})),
    await cursorOver(full.clickable(() => {})),
  ]).toEqual(["grab", "crosshair", "crosshair", "pointer"]);
  expect(() => PointerIcon("url(a.png)")).toThrow(/cursor keyword/);
});
