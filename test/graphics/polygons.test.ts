import {
  CornerRounding,
  Density,
  LayoutDirection,
  Matrix,
  Morph,
  mutableStateOf,
  Offset,
  PathMeasure,
  RoundedPolygon,
  remember,
  Size,
} from "compose-elements";
import fc from "fast-check";
import { expect, test } from "vitest";
import { mount } from "../support/mount.js";

const near = (...values) => values.map((value) => expect.closeTo(value, 3));
const startOf = ({ anchor0X, anchor0Y }) => Offset(anchor0X, anchor0Y);
const endOf = ({ anchor1X, anchor1Y }) => Offset(anchor1X, anchor1Y);

function measureOf(path) {
  const measure = PathMeasure();
  measure.setPath(path, false);
  return measure;
}

/** The signed area, which tells outlines apart wherever they start. */
function areaOf(cubics) {
  const chordsOf = (cubic, depth) =>
    depth === 0 ? [cubic] : cubic.split(0.5).flatMap((half) => chordsOf(half, depth - 1));
  return cubics
    .flatMap((cubic) => chordsOf(cubic, 5))
    .reduce((sum, it) => sum + (it.anchor0X * it.anchor1Y - it.anchor1X * it.anchor0Y) / 2, 0);
}

test("normalized fits the longer side into the unit square and centres the other", () => {
  const polygon = RoundedPolygon.rectangle({ width: 8, height: 2, centerX: -20 }).normalized();
  expect([...polygon.calculateBounds()]).toEqual(near(0, 0.375, 1, 0.625));
  expect([polygon.centerX, polygon.centerY]).toEqual(near(0.5, 0.5));
});

test("a function and a matrix transform alike, and equal outlines are equal", () => {
  const matrix = Matrix();
  matrix.translate({ x: 3 });
  const moved = RoundedPolygon(4).transformed(matrix);
  expect(moved.equals(RoundedPolygon(4).transformed((x, y) => [x + 3, y]))).toBe(true);
  expect([moved.equals(RoundedPolygon(4)), RoundedPolygon(moved).equals(moved)]).toEqual([
    false,
    true,
  ]);
  const bounds = [9, 9, 9, 9];
  expect(moved.calculateBounds({ bounds })).toBe(bounds);
  expect(bounds).toEqual(near(2, -1, 4, 1));
});

test("a polygon with no extent is one point", () => {
  const { cubics } = RoundedPolygon(6, { radius: 0, centerX: 2, rounding: CornerRounding(1) });
  expect(cubics.map(startOf)).toEqual([Offset(2, 0)]);
});

test("a start angle turns the path about the centre", () => {
  const path = RoundedPolygon(3, { centerX: 10, centerY: 20 }).toPath({ startAngle: 90 });
  expect([...measureOf(path).getPosition(0)]).toEqual(near(10, 21));
});

test("a shape stretches the unit square to its size, without normalizing", () => {
  const boundsOf = (polygon) =>
    polygon.toShape().createOutline(Size(100, 40), LayoutDirection.Ltr, Density(1)).bounds;
  expect([...boundsOf(RoundedPolygon(4))]).toEqual(near(-50, -20, 150, 60));
  expect([...boundsOf(RoundedPolygon(4).normalized())]).toEqual(near(0, 0, 100, 40));
});

test("in a composable, paths and shapes are remembered", async () => {
  const sides = mutableStateOf(3);
  const tick = mutableStateOf(0);
  const seen = new Set();
  const rule = await mount(() => {
    void tick.value;
    const polygon = RoundedPolygon(sides.value);
    seen.add(polygon.toPath()).add(polygon.toShape());
    seen.add(remember(() => polygon.toPath()));
  });
  tick.value++;
  await rule.waitForIdle();
  expect(seen.size).toBe(3);
  sides.value++;
  await rule.waitForIdle();
  expect(seen.size).toBe(5);
});

const share = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((it) => it / 100);
const rounding = fc.tuple(share(0, 1), share(0, 1)).map((it) => CornerRounding(...it));
const polygon = fc
  .tuple(fc.nat(4), fc.integer({ min: 3, max: 9 }), rounding, share(0.25, 0.75))
  .map(([kind, count, rounding, ratio]) =>
    [
      () => RoundedPolygon(count, { rounding, centerX: ratio }),
      () => RoundedPolygon.star(count, { rounding, innerRadius: ratio }),
      () => RoundedPolygon.circle({ numVertices: count }),
      () => RoundedPolygon.pill({ height: 4 * ratio, smoothing: rounding.smoothing }),
      () => RoundedPolygon.pillStar({ height: 4 * ratio, rounding, startLocation: ratio }),
    ][kind](),
  );

test("a morph runs from its start to its end through closed outlines", () => {
  const property = fc.property(polygon, polygon, share(-0.5, 1.5), (start, end, progress) => {
    const morph = Morph(start, end);
    for (const [at, like] of [start, end].entries()) {
      expect(areaOf(morph.asCubics(at)) / areaOf(like.cubics)).toBeCloseTo(1, 2);
      expect(measureOf(morph.toPath(at)).length).toBeCloseTo(measureOf(like.toPath()).length, 2);
    }
    const cubics = morph.asCubics(progress);
    expect(cubics.every((cubic) => endOf(cubic).isFinite)).toBe(true);
    expect(cubics.map(endOf)).toEqual([...cubics.slice(1), cubics[0]].map(startOf));
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test("corners move to the nearest corners, wherever the outlines start", () => {
  const start = RoundedPolygon([0, 0, 4, 0, 4, 4, 0, 4]);
  const morph = Morph(start, RoundedPolygon([6, 4, 0, 4, 0, 0, 6, 0]));
  expect(morph.asCubics(0.5).flatMap((it) => [...startOf(it)])).toEqual(
    near(0, 0, 5, 0, 5, 4, 0, 4),
  );
  expect([...morph.calculateBounds()]).toEqual([0, 0, 6, 4]);
});
