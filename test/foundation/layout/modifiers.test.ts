import {
  Alignment,
  Arrangement,
  Box,
  BoxWithConstraints,
  Column,
  FirstBaseline,
  FlowColumn,
  FlowRow,
  IntrinsicSize,
  Layout,
  layout,
  Modifier,
  mutableStateOf,
  Offset,
  PaddingValues,
  Row,
  Size,
  Spacer,
} from "compose-elements";
import { expect, test, vi } from "vitest";
import { mount, xywh } from "../../support/mount.js";

const tagged = (tag, modifier = Modifier) => Box(modifier.testTag(tag));
const boundsOfAll = (ui, tags) => [...tags].map((tag) => xywh(ui.boundsOf(tag)));

test.each([
  ["the outermost size wins", Modifier.size(50).size(80), [0, 0, 50, 50]],
  [
    "a required size is centred on its slot",
    Modifier.size(50).requiredSize(Size(81, 20)),
    [-15, 15, 81, 20],
  ],
  [
    "ranges clamp",
    Modifier.widthIn({ min: 30 }).heightIn({ max: 20 }).size(10, 90),
    [0, 0, 30, 20],
  ],
  [
    "a default minimum yields to another",
    Modifier.width(5).defaultMinSize({ minWidth: 40, minHeight: 40 }),
    [0, 0, 5, 40],
  ],
  [
    "fractions of the room",
    Modifier.fillMaxWidth(0.25).fillMaxHeight({ fraction: 0.5 }),
    [0, 0, 100, 200],
  ],
  [
    "wrapping aligns in the spare space",
    Modifier.fillMaxSize().wrapContentSize(Alignment.BottomEnd).size(10),
    [390, 390, 10, 10],
  ],
  [
    "unbounded wrapping overflows",
    Modifier.width(20).wrapContentWidth({ unbounded: true }).size(60),
    [-20, 0, 60, 60],
  ],
  ["a ratio takes the largest size that fits", Modifier.aspectRatio(0.5), [0, 0, 200, 400]],
  ["a ratio follows a fixed side", Modifier.width(90).aspectRatio(3), [0, 0, 90, 30]],
  [
    "paddings add up",
    Modifier.padding(1, 2).padding({ start: 10 }).padding(PaddingValues(5)).fillMaxSize(),
    [16, 7, 378, 386],
  ],
  [
    "offsets move",
    Modifier.offset(5, 6)
      .offset({ y: 1 })
      .offset(() => Offset(10, 10))
      .size(1),
    [15, 17, 1, 1],
  ],
])("%s", async (_, modifier, expected) => {
  expect(xywh((await mount(() => tagged("it", modifier))).boundsOf("it"))).toEqual(expected);
});

test("right-to-left mirrors relative things, and not absolute ones", async () => {
  const ui = await mount(
    () =>
      Column(Modifier.fillMaxWidth(), () => {
        Row(
          Modifier.fillMaxWidth().padding({ start: 7 }),
          { horizontalArrangement: Arrangement.spacedBy(5) },
          () => {
            tagged("a", Modifier.size(10));
            tagged("b", Modifier.offset(3, 0).size(10));
          },
        );
        Row(
          Modifier.fillMaxWidth().absolutePadding({ left: 7 }),
          { horizontalArrangement: Arrangement.Absolute.Left },
          () => tagged("c", Modifier.absoluteOffset(3, 0).size(10)),
        );
      }),
    { layoutDirection: "Rtl" },
  );
  expect(boundsOfAll(ui, "abc").map(([x]) => x)).toEqual([383, 365, 10]);
});

test("at a fractional pixel ratio, weighted children meet on device pixels", async () => {
  const ui = await mount(
    () =>
      Row(Modifier.width(100), () =>
        [..."abc"].map((tag) => tagged(tag, Modifier.weight(1).height(1))),
      ),
    { pixelRatio: 1.25 },
  );
  expect(
    boundsOfAll(ui, "abc").map(([x, , width]) => [x, width].map((it) => +(it * 1.25).toFixed(6))),
  ).toEqual([
    [0, 41],
    [41, 42],
    [83, 42],
  ]);
});

test("a Box aligns each child, and matchParentSize does not size it", async () => {
  const ui = await mount(() =>
    Box({ contentAlignment: Alignment.Center }, () => {
      tagged("a", Modifier.matchParentSize());
      Spacer(Modifier.size(101, 50));
      tagged("b", Modifier.size(10));
      tagged("c", Modifier.align(Alignment.BottomStart).size(10));
    }),
  );
  expect(boundsOfAll(ui, "abc")).toEqual([
    [0, 0, 101, 50],
    [46, 20, 10, 10],
    [0, 40, 10, 10],
  ]);
});

test("a scoped modifier under the wrong parent warns once", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  await mount(() => {
    Box(() => Box(Modifier.weight(1)));
    Row(() => [
      Box(Modifier.align(Alignment.Start)),
      Box(Modifier.weight(1).align(Alignment.Bottom)),
    ]);
  });
  expect(warn.mock.calls.map(([text]) => text.split(" ")[0])).toEqual([
    "Modifier.weight",
    "Modifier.align",
  ]);
  warn.mockRestore();
});

test("baselines are inherited, and a change of one measures the row again", async () => {
  const baseline = mutableStateOf(30);
  const lined = (line) =>
    Layout(() => layout(10, 40, { alignmentLines: new Map([[FirstBaseline, line()]]) }, () => {}));
  const ui = await mount(() =>
    Row(() => {
      Box(Modifier.alignByBaseline().testTag("a").padding({ top: 5 }), () =>
        lined(() => baseline.value),
      );
      Box(Modifier.alignByBaseline().testTag("b"), () => lined(() => 10));
      Box(Modifier.paddingFromBaseline({ top: 50 }).testTag("c"), () => lined(() => 10));
    }),
  );
  expect(boundsOfAll(ui, "abc").map(([, y]) => y)).toEqual([0, 25, 40]);
  baseline.value = 0;
  await ui.frame();
  expect(boundsOfAll(ui, "ab").map(([, y]) => y)).toEqual([5, 0]);
});

test("an intrinsic height follows the tallest child as it changes", async () => {
  const height = mutableStateOf(30);
  const ui = await mount(() =>
    Row(Modifier.height(IntrinsicSize.Min), () => {
      Box(Modifier.weight(1).padding(2), () => Spacer(Modifier.height(height.value)));
      tagged("divider", Modifier.fillMaxHeight().width(1));
    }),
  );
  expect(ui.boundsOf("divider").height).toBe(34);
  height.value = 70;
  await ui.frame();
  expect(ui.boundsOf("divider").height).toBe(74);
});

test("BoxWithConstraints composes again only when its room changes", async () => {
  const widths = [];
  const ui = await mount(() =>
    BoxWithConstraints(Modifier.padding(10), ({ maxWidth }) => void widths.push(maxWidth)),
  );
  await ui.resize(400, 400);
  await ui.resize(200, 400);
  expect(widths).toEqual([380, 180]);
});

test("flows wrap, share out each line by weight, and stop at their limits", async () => {
  const gaps = {
    horizontalArrangement: Arrangement.spacedBy(10),
    verticalArrangement: Arrangement.spacedBy(4),
  };
  const rows = await mount(() =>
    FlowRow(
      Modifier.width(100),
      { ...gaps, maxLines: 2, itemVerticalAlignment: Alignment.Bottom },
      () => {
        tagged("a", Modifier.size(45, 10));
        tagged("b", Modifier.size(45, 20));
        tagged("c", Modifier.size(30, 10));
        tagged("d", Modifier.weight(1).height(10));
        tagged("e", Modifier.size(90, 10));
      },
    ),
  );
  expect(boundsOfAll(rows, "abcd")).toEqual([
    [0, 10, 45, 10],
    [55, 0, 45, 20],
    [0, 24, 30, 10],
    [40, 24, 60, 10],
  ]);
  expect(() => rows.boundsOf("e")).toThrow();
  const columns = await mount(() =>
    FlowColumn(
      Modifier.width(IntrinsicSize.Min).testTag("x"),
      { ...gaps, maxItemsInEachColumn: 2 },
      () => [..."abc"].map((tag) => tagged(tag, Modifier.size(20))),
    ),
  );
  expect(boundsOfAll(columns, "bcx")).toEqual([
    [0, 24, 20, 20],
    [30, 0, 20, 20],
    [0, 0, 50, 44],
  ]);
});

test("bad sizes name the modifier and the value", () => {
  expect(() => Modifier.size(-1)).toThrow(
    "Modifier.size: width is -1. Pass a number that is 0 or more.",
  );
  expect(() => Modifier.requiredHeight(NaN)).toThrow(/Modifier\.requiredHeight: height is NaN/);
  expect(() => Modifier.padding(-4)).toThrow(/padding.* is -4/);
  expect(() => Modifier.weight(0)).toThrow(/weight is 0/);
});
