import { Arrangement, Box, Color, Column, Modifier, mutableStateOf, Row } from "compose-elements";
import { expect, test } from "vitest";
import { mount, xywh } from "../../support/mount.js";

const weight = (share, options) => Modifier.weight(share, options);
const width = (length) => Modifier.width(length);

test.each([
  [100, "Start", [weight(1), weight(1), weight(1)], [0, 34, 67], [34, 33, 33]],
  [101, "Start", [weight(1), weight(1), weight(1)], [0, 33, 67], [33, 34, 34]],
  [50, 15, [width(20), width(20), width(20)], [0, 35, 50], [20, 15, 0]],
  [200, 10, [weight(1), width(50), weight(2)], [0, 53, 113], [43, 50, 87]],
  [200, "Start", [weight(1, { fill: false }).width(30), weight(1)], [0, 30], [30, 100]],
  [100, "SpaceEvenly", Array(6).fill(width(10)), [6, 21, 37, 53, 69, 84], Array(6).fill(10)],
  [50, "Start", [width(30), Modifier.requiredWidth(41)], [0, 20], [30, 41]],
])(
  "a Row %d wide, arranged by %s, places its children as Compose does",
  async (total, by, children, xs, widths) => {
    const horizontalArrangement = Arrangement[by] ?? Arrangement.spacedBy(by);
    const ui = await mount(() =>
      Row(Modifier.width(total), { horizontalArrangement }, () => {
        for (const [index, modifier] of children.entries())
          Box(modifier.height(5).testTag(`${index}`));
      }),
    );
    const bounds = children.map((_, index) => ui.boundsOf(`${index}`));
    expect(bounds.map((it) => it.left)).toEqual(xs);
    expect(bounds.map((it) => it.width)).toEqual(widths);
  },
);

test("each kind of change costs only its own phase", async () => {
  const color = mutableStateOf(Color.Red);
  const shift = mutableStateOf(0);
  const height = mutableStateOf(10);
  const ui = await mount(() =>
    Column(() => {
      Box(() => Box(Modifier.size(10, height.value)));
      const moving = Modifier.graphicsLayer((layer) => {
        layer.translationX = shift.value;
      });
      Box(
        moving
          .size(20)
          .testTag("box")
          .drawBehind((d) => d.drawRect(color.value)),
      );
    }),
  );
  color.value = Color.Green;
  color.value = Color.Blue;
  expect(await ui.frame()).toEqual({ composed: 0, measured: 0, placed: 0, recorded: 1 });
  shift.value = 100;
  expect(await ui.frame()).toEqual({ composed: 0, measured: 0, placed: 0, recorded: 0 });
  expect([ui.pixelAt(5, 15), ui.pixelAt(105, 15)]).toEqual([Color.Transparent, Color.Blue]);
  height.value = 50;
  expect(await ui.frame()).toMatchObject({ composed: 1, recorded: 0 });
  expect(xywh(ui.boundsOf("box"))).toEqual([100, 50, 20, 20]);
  expect([ui.pixelAt(105, 15), ui.pixelAt(105, 55)]).toEqual([Color.Transparent, Color.Blue]);
  expect(ui.hasPendingFrame).toBe(false);
});
