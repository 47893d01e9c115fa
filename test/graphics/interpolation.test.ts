import * as ui from "compose-elements";
import { expect, test } from "vitest";

const { Brush, Color, Interpolatable, LayoutDirection, lerp, Offset, Size, SolidColor } = ui;
const { Red, Blue, Green, Transparent } = Color;
const half = (from, to) => lerp(from, to, 0.5);
const expectSame = (actual, expected) => expect(actual.equals(expected)).toBe(true);
const GRADIENTS = ["linearGradient", "radialGradient", "sweepGradient"];

test("values that cannot mix switch halfway", () => {
  const [a, b] = [Brush.linearGradient([Red, Blue]), Brush.sweepGradient([Red, Blue])];
  expect(a.lerp(b, 0.3)).toBe(null);
  expect(Interpolatable.lerp(a, b, 0.49)).toBe(a);
  expect(Interpolatable.lerp(a, b, 0.5)).toBe(b);
  expect(Interpolatable.lerp("a", null, 0.7)).toBe(null);
});

test.for(GRADIENTS)("a %s mixes with a solid colour from either side, and with nothing", (kind) => {
  const [gradient, solid] = [Brush[kind]([Red, Blue]), SolidColor(Green)];
  expect(solid.lerp(gradient, 0.25)).toBe(null);
  const expected = Brush[kind]([Red, Blue].map((it) => lerp(it, Green, 0.75)));
  expectSame(Interpolatable.lerp(solid, gradient, 0.25), expected);
  expectSame(gradient.lerp(null, 0.5), Brush[kind]([Red, Blue].map((it) => half(it, Transparent))));
});

test("solid colours mix in Oklab, and clamp", () => {
  expectSame(SolidColor(Red).lerp(SolidColor(Blue), 0.5), SolidColor(Color.rgb(140, 83, 162)));
  expectSame(SolidColor(Red).lerp(SolidColor(Blue), 3), SolidColor(Blue));
});

test("colours pair by index, stops need both sides, and infinite points switch", () => {
  const from = Brush.linearGradient([0, Red], [0.5, Blue], { start: Offset(10, 0) });
  const to = Brush.linearGradient([Red, Red, Green], { start: Offset(20, 8), end: Offset(5, 5) });
  const colors = [Red, half(Blue, Red), half(Blue, Green)];
  const expected = Brush.linearGradient(colors, { start: Offset(15, 4), end: Offset(5, 5) });
  expectSame(from.lerp(to, 0.5), expected);
});

test("an infinite radius never turns into NaN", () => {
  const to = Brush.radialGradient([Red, Blue], { radius: 10 });
  expectSame(Brush.radialGradient([Red, Blue]).lerp(to, 1), to);
});

const outlineOf = (shape, direction = LayoutDirection.Ltr) =>
  shape.createOutline(Size(200, 100), direction, ui.Density(1));
const radiiOf = (...args) => outlineOf(...args).roundRect.radii.map(({ x }) => x);

test.for([
  ui.RoundedCornerShape,
  ui.AbsoluteRoundedCornerShape,
  ui.CutCornerShape,
  ui.AbsoluteCutCornerShape,
])("corner shape %# mixes with its own kind and with a rectangle", (Shape) => {
  expectSame(Shape(10).lerp(Shape(30), 1.5), Shape(40));
  expectSame(Interpolatable.lerp(ui.RectangleShape, Shape(40), 0.25), Shape(10));
  expect(outlineOf(Shape(10).lerp(null, 2))).toBeInstanceOf(ui.Outline.Rectangle);
  expect(
    Shape(10).lerp(
      ui.GenericShape(() => {}),
      0.5,
    ),
  ).toBe(null);
});

test("lengths and percentages mix in pixels", () => {
  expect(radiiOf(ui.RoundedCornerShape(10).lerp(ui.CircleShape, 0.5))).toEqual([30, 30, 30, 30]);
});

test("corners on one side share the smaller dimension, and swap sides unless absolute", () => {
  const sizes = [150, 80, 0, 50];
  const { Rtl } = LayoutDirection;
  expect(radiiOf(ui.RoundedCornerShape(...sizes))).toEqual([75, 80, 0, 25]);
  expect(radiiOf(ui.RoundedCornerShape(...sizes), Rtl)).toEqual([80, 75, 25, 0]);
  expect(radiiOf(ui.AbsoluteRoundedCornerShape(...sizes), Rtl)).toEqual([75, 80, 0, 25]);
});
