import "../../support/roboto.js";
import {
  BasicText,
  Brush,
  buildAnnotatedString,
  Canvas,
  Color,
  Modifier,
  Offset,
  rememberTextMeasurer,
  SolidColor,
  SpanStyle,
  Stroke,
  TextDecoration,
  TextStyle,
} from "compose-elements";
import { expect, test } from "vitest";
import { mount } from "../../support/mount.js";

const LARGE = TextStyle({ fontSize: 100, fontWeight: 700 });

/** The colour in the middle of each run of opaque pixels on a row. */
function strokesOn(rule, y) {
  const { data, width } = rule.capturePixels();
  const isInked = (x) => data[4 * (y * width + x) + 3] > 127;
  const colors = [];
  for (let x = 0; x < width; x++) {
    const start = x;
    while (x < width && isInked(x)) x++;
    if (x > start) colors.push(rule.pixelAt((start + x) / 2, y));
  }
  return colors;
}

test("a brush spans the whole text, and a span's colour overrides it", async () => {
  const text = buildAnnotatedString((builder) => {
    builder.append("I");
    builder.withStyle(SpanStyle({ color: Color.Green }), () => builder.append("I"));
    builder.append("I");
  });
  const style = LARGE.copy({ brush: Brush.horizontalGradient([Color.Red, Color.Blue]) });
  const [first, second, third] = strokesOn(await mount(() => BasicText(text, { style })), 60);
  expect(first.red).toBeCloseTo(5 / 6, 1);
  expect(second).toEqual(Color.Green);
  expect(third.blue).toBeCloseTo(5 / 6, 1);
});

test("a stroke outlines the glyphs", async () => {
  const style = LARGE.copy({ brush: SolidColor(Color.Red), drawStyle: Stroke({ width: 4 }) });
  expect(strokesOn(await mount(() => BasicText("I", { style })), 60)).toEqual([
    Color.Red,
    Color.Red,
  ]);
});

test("an underline runs under the whole text, spaces included", async () => {
  const style = LARGE.copy({ color: Color.Blue, textDecoration: TextDecoration.Underline });
  let layout;
  const onTextLayout = (result) => {
    layout = result;
  };
  const rule = await mount(() => BasicText("I I", { style, onTextLayout }));
  expect(strokesOn(rule, layout.firstBaseline + 10)).toEqual([Color.Blue]);
  expect(rule.pixelAt(layout.size.width - 2, layout.firstBaseline + 10)).toEqual(Color.Blue);
});

test("measured text is drawn where drawText puts it, in the colour given there", async () => {
  const rule = await mount(() => {
    const layout = rememberTextMeasurer().measure("I", { style: LARGE });
    const options = { topLeft: Offset(0, 200), color: Color.Red };
    Canvas(Modifier.fillMaxSize(), (d) => d.drawText(layout, options));
  });
  expect([strokesOn(rule, 60), strokesOn(rule, 260)]).toEqual([[], [Color.Red]]);
});

test("a colour given as a brush is refused", () => {
  expect(() => TextStyle({ brush: Color.Red })).toThrow(/TextStyle: brush.*a Brush/);
});
