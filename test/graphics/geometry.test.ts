import {
  CornerRadius,
  lerp,
  Matrix,
  MutableRect,
  Offset,
  Rect,
  RoundRect,
  Size,
} from "compose-elements";
import { expect, test } from "vitest";

test("an offset's arithmetic", () => {
  const it = Offset(3, -4);
  const results = [
    it.plus(it),
    it.minus(Offset(1, 1)),
    it.times(2),
    it.div(2),
    it.rem(3),
    it.unaryMinus(),
    it.copy({ y: 2 }),
  ];
  expect(results.flatMap((each) => [...each])).toEqual([
    6, -8, 2, -5, 6, -8, 1.5, -2, 0, -1, -3, 4, 3, 2,
  ]);
  expect([it.getDistance(), it.getDistanceSquared()]).toEqual([5, 25]);
});

test("an offset packs two floats, x in the high half", () => {
  expect(Offset(1, 2).packedValue).toBe(0x3f80000040000000n);
  expect(Offset.Unspecified.packedValue).toBe(0x7fc000007fc00000n);
  expect(Offset(Offset(-1.5, 8).packedValue)).toEqual(Offset(-1.5, 8));
});

test("only two NaNs are unspecified, and that equals itself", () => {
  const half = Offset(NaN, 1);
  expect([half.isSpecified, half.isValid(), half.isFinite]).toEqual([true, false, false]);
  expect([Offset.Infinite.isValid(), Offset.Infinite.isFinite]).toEqual([true, false]);
  expect(Offset(NaN, NaN).equals(Offset.Unspecified)).toBe(true);
  expect(Offset.Unspecified.takeOrElse(() => half)).toBe(half);
  expect(Size.Unspecified.takeOrElse(() => Size.Zero)).toBe(Size.Zero);
  expect([Size.Unspecified, Size(0, 5), Size(1, 1)].map((it) => it.isEmpty())).toEqual([
    true,
    true,
    false,
  ]);
});

test.for([Rect, MutableRect])("a rectangle can be described in four ways (%#)", (Kind) => {
  const corner = Offset(1, 2);
  const all = [
    Kind(1, 2, 5, 6),
    Kind(corner, Size(4, 4)),
    Kind(corner, Offset(5, 6)),
    Kind(Offset(3, 4), 2),
  ];
  for (const it of all) expect([it.left, it.top, it.right, it.bottom]).toEqual([1, 2, 5, 6]);
});

test("a rectangle holds its left and top edges, but not the others", () => {
  const rect = Rect(0, 0, 10, 10);
  expect([Offset(0, 0), Offset(10, 5), Offset(5, 10)].map((it) => rect.contains(it))).toEqual([
    true,
    false,
    false,
  ]);
  expect(rect.overlaps(rect.translate(10, 0))).toBe(false);
  expect(rect.intersect(Rect(12, 0, 20, 5)).size).toEqual(Size(-2, 5));
});

test("a mutable rectangle changes in place", () => {
  const rect = MutableRect(0, 0, 10, 10);
  rect.inflate(2);
  rect.translate(Offset(1, 0));
  rect.intersect(0, 0, 100, 5);
  expect(rect.toRect()).toEqual(Rect(0, 0, 13, 5));
});

test("a round rectangle can be described in five ways", () => {
  const [box, radius] = [Rect(0, 0, 9, 9), CornerRadius(1, 2)];
  const corners = { topLeft: radius, topRight: radius, bottomRight: radius, bottomLeft: radius };
  const all = [
    RoundRect(box, 1, 2),
    RoundRect(box, corners),
    RoundRect(0, 0, 9, 9, radius),
    RoundRect(0, 0, 9, 9, 1, 2),
  ];
  for (const it of all) expect(it).toEqual(RoundRect(box, radius));
  expect(all[0].translate(Offset(1, 1)).boundingRect).toEqual(Rect(1, 1, 10, 10));
  expect(CornerRadius(-1, 2)).toEqual(CornerRadius(0, 2));
});

test("lerp extrapolates every kind of geometry", () => {
  const kinds = [
    (n) => Offset(n, 2 * n),
    (n) => Size(n, 2 * n),
    (n) => CornerRadius(n, 2 * n),
    (n) => Rect(n, 0, 2 * n, 5),
    (n) => RoundRect(n, 0, 2 * n, 5, n, 1),
  ];
  for (const make of kinds) expect(lerp(make(2), make(4), 1.5)).toEqual(make(5));
});

test.for([
  [Offset(1.25, -1.26), "Offset(1.3, -1.2)"],
  [Offset(NaN, Infinity), "Offset(NaN, Infinity)"],
  [Size.Unspecified, "Size.Unspecified"],
  [Rect(0, 0, 1, 1), "Rect.fromLTRB(0.0, 0.0, 1.0, 1.0)"],
  [CornerRadius(1, 2), "CornerRadius.elliptical(1.0, 2.0)"],
  [RoundRect(0, 0, 9, 9, 1, 1), "RoundRect(rect=0.0, 0.0, 9.0, 9.0, radius=1.0)"],
])("a value prints as $1", ([value, text]) => {
  expect(String(value)).toBe(text);
});

test("a matrix applies its last step first, and can be undone", () => {
  const matrix = Matrix();
  matrix.translate({ x: 10 });
  matrix.rotateZ(90);
  matrix.scale({ x: 2 });
  const point = matrix.map(Offset(3, 1));
  expect([...point]).toEqual([expect.closeTo(9), expect.closeTo(6)]);
  matrix.invert();
  expect([...matrix.map(point)]).toEqual([expect.closeTo(3), expect.closeTo(1)]);
});
