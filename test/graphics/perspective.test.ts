import { BlendMode, Box, Brush, Canvas, Color, Modifier, mutableStateOf } from "compose-elements";
import { expect, test } from "vitest";
import { mount } from "../support/mount.js";

const flat = (color) => Brush.linearGradient([color, color]);

/** A tilted layer on yellow. Its two gradients overlap, which makes it worth warping as one picture. */
function tilted(drawOnTop) {
  return mount(() =>
    Box(Modifier.size(200).background(Color.Yellow), () =>
      Canvas(Modifier.padding(50).size(100).graphicsLayer({ rotationY: 30 }), (d) => {
        for (const _ of [1, 2]) d.drawRect(flat(Color.Transparent));
        drawOnTop(d);
      }),
    ),
  );
}

test("a layer that is warped as one picture follows its content, also past its bounds", async () => {
  const color = mutableStateOf(Color.Red);
  const rule = await tilted((d) => d.drawCircle(flat(color.value), { radius: 70 }));
  const colors = () => [100, 36, 20].map((y) => rule.pixelAt(100, y));
  expect(colors()).toEqual([Color.Red, Color.Red, Color.Yellow]);
  await rule.runOnIdle(() => (color.value = Color.Blue));
  expect(colors()).toEqual([Color.Blue, Color.Blue, Color.Yellow]);
});

test("a blend mode in a tilted layer still sees what lies under the layer", async () => {
  const rule = await tilted((d) => d.drawRect(Color.Cyan, { blendMode: BlendMode.Multiply }));
  expect(rule.pixelAt(100, 100)).toEqual(Color.Green);
});
