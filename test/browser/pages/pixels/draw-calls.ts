import {
  BasicText,
  BlendMode,
  Brush,
  ClipOp,
  Color,
  ColorFilter,
  CornerRadius,
  CutCornerShape,
  FilterQuality,
  ImageBitmap,
  Matrix,
  Offset,
  Path,
  PathEffect,
  PathFillType,
  PathParser,
  PointMode,
  Rect,
  Size,
  SolidColor,
  Stroke,
  StrokeCap,
  StrokeJoin,
  TextMeasurer,
  TextStyle,
} from "compose-elements";
import * as picture from "./picture.js";

const { Blue, Clear, draw, draws, expectWithin, Green, HalfRed, pixelAt, Red, show } = picture;
const pathOf = (data) => PathParser().parsePathString(data).toPath();
const box = { topLeft: Offset(20, 30), size: Size(60, 40) };
const points = [Offset(20, 20), Offset(80, 20), Offset(80, 80), Offset(20, 80)];
const wide = { strokeWidth: 10 };
const stroked = (options) => ({ style: Stroke({ width: 10, ...options }) });
const twoSquares = "M10 10h50v50h-50z M40 40h50v50h-50z";
const flag = () =>
  ImageBitmap(new ImageData(Uint8ClampedArray.of(255, 0, 0, 255, 0, 0, 255, 255), 2));

/** For each call: how to draw with a paint and options, points inside, and points outside. */
// biome-ignore format: one call a line
const SHAPES = {
  drawRect: [(d, p, o) => d.drawRect(p, { ...box, ...o }), [[20, 30], [79, 69]], [[19, 30], [80, 69], [50, 70]]],
  "drawRect to the far corner": [(d, p, o) => d.inset(0, 0, 10, 10, () => d.drawRect(p, { topLeft: Offset(50, 50), ...o })), [[50, 50], [89, 89]], [[49, 49], [90, 90]]],
  drawRoundRect: [(d, p, o) => d.drawRoundRect(p, { ...box, cornerRadius: CornerRadius(30, 10), ...o }), [[50, 31], [21, 41]], [[21, 31], [28, 31]]],
  drawCircle: [(d, p, o) => d.drawCircle(p, o), [[50, 1], [16, 16]], [[13, 13]]],
  "drawCircle off centre": [(d, p, o) => d.drawCircle(p, { radius: 10, center: Offset(20, 70), ...o }), [[28, 70]], [[31, 70], [50, 50]]],
  drawOval: [(d, p, o) => d.drawOval(p, { ...box, ...o }), [[22, 50], [50, 31]], [[25, 34], [50, 28]]],
  "drawArc as a sector": [(d, p, o) => d.drawArc(p, 0, 90, true, o), [[55, 55], [80, 80]], [[55, 45], [45, 55]]],
  "drawArc as a segment": [(d, p, o) => d.drawArc(p, 0, -90, false, o), [[80, 20]], [[60, 40], [80, 80]]],
  drawLine: [(d, p, o) => d.drawLine(p, points[0], points[1], { ...wide, ...o }), [[20, 15], [79, 24]], [[19, 20], [50, 25]]],
  drawPath: [(d, p, o) => d.drawPath(pathOf(twoSquares), p, o), [[20, 20], [50, 50]], [[80, 20]]],
  drawOutline: [(d, p, o) => d.drawOutline(CutCornerShape(40).createOutline(d.size, d.layoutDirection, d), p, o), [[22, 22]], [[17, 17]]],
  "drawPoints as dots": [(d, p, o) => d.drawPoints(points, PointMode.Points, p, { ...wide, ...o }), [[15, 15], [80, 80]], [[50, 20]]],
  "drawPoints as lines": [(d, p, o) => d.drawPoints(points, PointMode.Lines, p, { ...wide, ...o }), [[50, 20], [50, 80]], [[80, 50]]],
  "drawPoints as a polygon": [(d, p, o) => d.drawPoints(points, PointMode.Polygon, p, { ...wide, ...o }), [[50, 20], [80, 50]], [[20, 50]]],
};

const at = (places, color) => places.map(([x, y]) => [x, y, color]);
const redIn = (block, inside, outside) => draws(block, [...at(inside, Red), ...at(outside, Clear)]);

function checksOfCall([name, [call, inside, outside]]) {
  const gradient = Brush.linearGradient([Red, Red]);
  const colorFilter = ColorFilter.tint(Blue);
  const over = (blendMode) => (d) => {
    d.drawRect(Green);
    call(d, HalfRed, { blendMode });
  };
  const gives = (block, within, around = Clear) =>
    draws(block, [...at(inside, within), ...at(outside, around)]);
  return Object.entries({
    "a colour": gives((d) => call(d, Red), Red),
    "a solid brush": gives((d) => call(d, SolidColor(Red), { alpha: 0.5 }), HalfRed),
    "a gradient": gives((d) => call(d, gradient, { alpha: 0.5 }), HalfRed),
    "a filtered colour": gives((d) => call(d, Red, { colorFilter }), Blue),
    "a filtered gradient": gives((d) => call(d, gradient, { colorFilter }), Blue),
    "a blend mode": gives(over(BlendMode.Src), HalfRed, Green),
  }).map(([paint, check]) => [`${name} with ${paint}`, check]);
}

// biome-ignore format: one check a line
export const drawChecks = {
  ...Object.fromEntries(Object.entries(SHAPES).flatMap(checksOfCall)),
  "a stroke is centred on the edge": redIn((d) => d.drawRect(Red, { ...box, ...stroked() }), [[15, 25], [24, 50]], [[14, 50], [25, 50]]),
  "a bevelled join": redIn((d) => d.drawRect(Red, { ...box, ...stroked({ join: StrokeJoin.Bevel }) }), [[19, 29]], [[15, 25]]),
  "a mitre past 4 is bevelled": redIn((d) => d.drawPath(pathOf("M0 42L50 50L0 58"), Red, stroked()), [[45, 50]], [[56, 50]]),
  "a longer mitre limit": redIn((d) => d.drawPath(pathOf("M0 42L50 50L0 58"), Red, stroked({ miter: 10 })), [[56, 50]], [[90, 50]]),
  "a square cap": redIn((d) => d.drawLine(Red, points[0], points[1], { ...wide, cap: StrokeCap.Square }), [[15, 15]], [[14, 20]]),
  "a round cap": redIn((d) => d.drawLine(Red, points[0], points[1], { strokeWidth: 20, cap: StrokeCap.Round }), [[12, 20]], [[11, 11]]),
  "a hairline at any scale": redIn((d) => d.scale(7, 3, { pivot: Offset.Zero }, () => d.drawLine(Red, Offset(0, 3.5), Offset(10, 3.5))), [[30, 10]], [[30, 9], [30, 11]]),
  dashes: redIn((d) => d.drawLine(Red, points[0], points[1], { ...wide, pathEffect: PathEffect.dashPathEffect([10, 20], { phase: 5 }) }), [[24, 20], [45, 20]], [[25, 20], [44, 20]]),
  "rounded corners": redIn((d) => d.drawRect(Red, { ...box, ...stroked({ width: 4, pathEffect: PathEffect.cornerPathEffect(20) }) }), [[25, 35]], [[20, 30]]),
  "even-odd fill": redIn((d) => d.drawPath(Object.assign(pathOf(twoSquares), { fillType: PathFillType.EvenOdd }), Red), [[20, 20]], [[50, 50]]),
  "an SVG arc": redIn((d) => d.drawPath(pathOf("M10 50a40 20 0 0 1 80 0z"), Red), [[50, 32]], [[50, 28], [50, 55]]),
  "a path as it was when drawn": redIn((d) => {
    const path = Path();
    path.addRect(Rect(0, 0, 10, 10));
    d.drawPath(path, Red);
    path.translate(Offset(50, 50));
  }, [[5, 5]], [[55, 55]]),
  drawImage: draws((d) => d.drawImage(flag(), { topLeft: Offset(5, 6), alpha: 0.5 }), [[5, 6, HalfRed], [6, 6, Color(0x800000ff)], [7, 6, Clear]]),
  "drawImage of a part": draws((d) => d.drawImage(flag(), { srcOffset: Offset(1, 0), srcSize: Size(1, 1), dstOffset: box.topLeft, dstSize: box.size }), [[60, 50, Blue], [19, 50, Clear]]),
  "drawImage without filtering": draws((d) => d.drawImage(flag(), { dstSize: d.size, filterQuality: FilterQuality.None }), [[48, 50, Red], [51, 50, Blue]]),
  "drawImage with filtering": draws((d) => d.drawImage(flag(), { dstSize: d.size }), [[50, 50, Color(0.49, 0, 0.51)]], 18),
  "drawImage as a stroke": draws((d) => d.drawImage(flag(), { dstSize: d.size, ...stroked() }), [[4, 50, Red], [5, 50, Clear], [97, 50, Blue]]),
  "drawImage with a filter": draws((d) => d.drawImage(flag(), { colorFilter: ColorFilter.tint(Green) }), [[0, 0, Green], [2, 0, Clear]]),
};

const square = (d) => d.drawRect(Red, { size: Size(20, 10) });
const fill = (d) => d.drawRect(Red);
const outside = { clipOp: ClipOp.Difference };

// biome-ignore format: one check a line
export const transformChecks = {
  inset: redIn((d) => d.inset({ horizontal: 10, vertical: 20 }, fill), [[10, 20], [89, 79]], [[9, 20], [50, 80]]),
  translate: redIn((d) => d.translate({ left: 30, top: 5 }, square), [[30, 5], [49, 14]], [[29, 5], [50, 14]]),
  "rotate about the centre": redIn((d) => d.rotate(90, square), [[91, 18]], [[88, 5], [5, 5]]),
  "scale about the centre": redIn((d) => d.scale(0.5, fill), [[25, 25], [74, 74]], [[24, 25], [75, 74]]),
  withTransform: redIn((d) => d.withTransform((t) => { t.translate({ left: 50 }); t.scale(2, { pivot: Offset.Zero }); }, square), [[89, 19]], [[49, 5], [90, 19]]),
  "a matrix": redIn((d) => d.withTransform((t) => t.transform(Matrix({ values: [1, 0, 0, 0, 4, 1, 0, 0, 0, 0, 1, 0, 0, 50, 0, 1] })), square), [[45, 58]], [[10, 58]]),
  clipRect: redIn((d) => d.clipRect({ left: 10, bottom: 40 }, fill), [[10, 39]], [[9, 20], [50, 40]]),
  "clipRect's outside": redIn((d) => d.clipRect({ left: 10, bottom: 40, ...outside }, fill), [[9, 20], [50, 40]], [[10, 39]]),
  clipPath: redIn((d) => d.clipPath(pathOf(twoSquares), fill), [[20, 20], [50, 50]], [[80, 20]]),
  "the outside of a path that overlaps itself": redIn((d) => d.clipPath(pathOf(twoSquares), outside, fill), [[80, 20]], [[20, 20], [50, 50]]),
  "save and restore": draws((d) => {
    const { canvas } = d.drawContext;
    canvas.save();
    canvas.translate(50, 50);
    square(d);
    canvas.restore();
    d.drawRect(Blue, { size: Size(5, 5) });
  }, [[55, 55, Red], [2, 2, Blue], [10, 5, Clear]]),
};

/** The box around the pixels of exactly this opaque colour. */
function inkOf(image, color) {
  const bytes = String([...color].map((channel) => 255 * channel));
  const ink = Array.from({ length: 100 * 100 }, (_, index) => [
    index % 100,
    Math.floor(index / 100),
  ]).filter(([x, y]) => String(pixelAt(image, x, y)) === bytes);
  const [xs, ys] = [0, 1].map((axis) => ink.map((point) => point[axis]));
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

/** Roboto's "H" at 60 px inks from 5 to 38 across, and is 43 tall above a baseline at 56. */
function expectLetter(image, color, dx, dy) {
  const ink = inkOf(image, color);
  for (const [side, edge] of [5 + dx, 13 + dy, 37 + dx, 55 + dy].entries())
    expectWithin(`edge ${side} of the letter`, ink[side], edge - 2, edge + 2);
}

const style = TextStyle({ fontSize: 60, fontFamily: "Roboto", color: Red });

export const textChecks = {
  async BasicText() {
    expectLetter(await (await show(() => BasicText("H", { style })))(), Red, 0, 0);
  },
  async "drawText with a measurer"() {
    const topLeft = Offset(30, 10);
    expectLetter(
      await draw((d) => d.drawText(TextMeasurer(), "H", { style, topLeft })),
      Red,
      30,
      10,
    );
  },
  async "drawText with a layout and a blend mode"() {
    const image = await draw((d) => {
      d.drawRect(Green);
      const layout = TextMeasurer().measure("H", { style });
      d.drawText(layout, { color: Blue, blendMode: BlendMode.Plus });
    });
    expectLetter(image, Color.Cyan, 0, 0);
  },
};
