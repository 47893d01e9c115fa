import { Offset, Path, PathMeasure, PathParser, Rect } from "compose-elements";
import { expect, test } from "vitest";

const pathOf = (data) => PathParser().parsePathString(data).toPath();
const near = (...values) => values.map((value) => expect.closeTo(value, 1));

function measureOf(path, forceClosed = false) {
  const measure = PathMeasure();
  measure.setPath(path, forceClosed);
  return measure;
}

test.for([
  ["M1 2l3 4h5v-10z", [1, -4, 9, 6]],
  ["m1,1 2,2 2-2", [1, 1, 5, 3]],
  ["M0 0C0 5 5 5 5 0s5-5 5 0", [0, -5, 10, 5]],
  ["M0 0Q5 4 10 0t10 0", [0, -4, 20, 4]],
  ["M0 0a5 5 0 0110 0", [0, -5, 10, 0]],
  ["M0 0A1 1 0 0 0 10 0", [0, 0, 10, 5]],
  ["M.5.5L1e1-2", [0.5, -2, 10, 0.5]],
])("the path data %s has its bounds", ([data, edges]) => {
  expect([...pathOf(data).getBounds()]).toEqual(near(...edges));
});

test("a circle's length, points and tangents", () => {
  const circle = Path();
  circle.addOval(Rect(Offset.Zero, 100), { direction: Path.Direction.Clockwise });
  const measure = measureOf(circle);
  expect(measure.length).toBeCloseTo(200 * Math.PI, 0);
  expect([...measure.getPosition(measure.length / 8)]).toEqual(near(70.71, 70.71));
  expect([...measure.getTangent(measure.length / 4)]).toEqual(near(-1, 0));
});

test("only the first contour is measured, closed on request, and distances are held within it", () => {
  const path = pathOf("M5 5 M0 0h30v40 M0 0h1000");
  expect([measureOf(path).length, measureOf(path, true).length]).toEqual(near(70, 120));
  expect([...measureOf(path).getPosition(500)]).toEqual(near(30, 40));
  expect([...measureOf(path).getPosition(-5)]).toEqual(near(0, 0));
  expect(measureOf(null).getPosition(0)).toBe(Offset.Unspecified);
});

test("a segment is added to its destination, or joined to it", () => {
  const measure = measureOf(pathOf("M0 0h30v40"));
  const part = Path();
  expect([measure.getSegment(50, 50, part), part.isEmpty]).toEqual([false, true]);
  expect(measure.getSegment(20, 45, part)).toBe(true);
  expect([...part.getBounds()]).toEqual(near(20, 0, 30, 15));
  measure.getSegment(60, 99, part, { startWithMoveTo: false });
  expect(measureOf(part).length).toBeCloseTo(50);
});
