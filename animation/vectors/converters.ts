import { type Color, colorFromOklab, colorToOklab, toTenBits } from "../../graphics/color/color.js";
import { Offset } from "../../graphics/geometry/offset.js";
import { Rect, Size } from "../../graphics/geometry/rect.js";
import { roundToPx } from "../../graphics/unit/pixel-grid.js";
import { badArgument, checkFunction } from "../../runtime/support/checks.js";
import { areEqual, isEquatable } from "../../runtime/support/equality.js";
import {
  type AnimationVector,
  AnimationVector1D,
  AnimationVector2D,
  AnimationVector4D,
  isFiniteVector,
} from "./animation-vector.js";

/** Turns values of a type into vectors and back, which is all that a type needs to be animated. */
export interface TwoWayConverter<T, V extends AnimationVector = AnimationVector> {
  convertToVector(value: T): V;
  /** The vector is reused between frames, so do not keep it. */
  convertFromVector(vector: V): T;
  /** @internal The visibility threshold of a built-in type, in every dimension. */
  readonly threshold?: number;
}

/** Creates a `TwoWayConverter`. */
export function TwoWayConverter<T, V extends AnimationVector>(
  convertToVector: (value: T) => V,
  convertFromVector: (vector: V) => T,
): TwoWayConverter<T, V> {
  checkFunction("TwoWayConverter", "convertToVector", convertToVector);
  checkFunction("TwoWayConverter", "convertFromVector", convertFromVector);
  return { convertToVector, convertFromVector };
}

/* @__NO_SIDE_EFFECTS__ */
function builtIn<T, V extends AnimationVector>(
  threshold: number | undefined,
  convertToVector: (value: T) => V,
  convertFromVector: (vector: V) => T,
): TwoWayConverter<T, V> {
  return { threshold, convertToVector, convertFromVector };
}

const fromOffset = (offset: Offset) => AnimationVector2D(offset.x, offset.y);
const toOffset = (vector: AnimationVector2D) => Offset(vector.v1, vector.v2);
const fromSize = (size: Size) => AnimationVector2D(size.width, size.height);

/** The converter of plain numbers. */
export const FLOAT_CONVERTER = builtIn(0.01, AnimationVector1D, (vector) => vector.value);

/** The converter of colours, which animate as alpha and the three Oklab channels. */
export const COLOR_CONVERTER = builtIn(
  undefined,
  (color: Color) => AnimationVector4D(toTenBits(color.alpha), ...colorToOklab(color, [0, 0, 0])),
  (vector) => colorFromOklab(vector.v2, vector.v3, vector.v4, vector.v1),
);

/** The converters of the built-in types. `Int` truncates; `IntOffset` and `IntSize` round to device pixels. */
export const VectorConverter = {
  Float: FLOAT_CONVERTER,
  Int: builtIn(1, AnimationVector1D, (vector) => Math.trunc(vector.value) + 0),
  Dp: builtIn(0.4, AnimationVector1D, (vector) => vector.value),
  Offset: builtIn(1, fromOffset, toOffset),
  DpOffset: builtIn(0.4, fromOffset, toOffset),
  IntOffset: builtIn(1, fromOffset, (vector) => toOffset(vector).round()),
  Size: builtIn(1, fromSize, (vector) => Size(vector.v1, vector.v2)),
  IntSize: builtIn(1, fromSize, ({ v1, v2 }) =>
    Size(Math.max(0, roundToPx(v1)), Math.max(0, roundToPx(v2))),
  ),
  Rect: builtIn(
    1,
    (rect: Rect) => AnimationVector4D(rect.left, rect.top, rect.right, rect.bottom),
    (vector) => Rect(vector.v1, vector.v2, vector.v3, vector.v4),
  ),
  Color: COLOR_CONVERTER,
} as const;

/** For each built-in type, the distance from its target at which a spring may end. */
export const VisibilityThreshold = {
  Float: 0.01,
  Int: 1,
  Dp: 0.4,
  Offset: /* @__PURE__ */ Offset(1, 1),
  DpOffset: /* @__PURE__ */ Offset(0.4, 0.4),
  IntOffset: /* @__PURE__ */ Offset(1, 1),
  Size: /* @__PURE__ */ Size(1, 1),
  IntSize: /* @__PURE__ */ Size(1, 1),
  Rect: /* @__PURE__ */ Rect(1, 1, 1, 1),
} as const;

/** Whether the value is a `TwoWayConverter`. */
export function isConverter(value: unknown): value is TwoWayConverter<unknown> {
  return typeof (value as TwoWayConverter<unknown> | null)?.convertToVector === "function";
}

/**
 * Whether a target is unchanged. Objects without `equals` compare by their vectors, since one that
 * is written inline is new in each composition and would restart its animation for ever.
 */
export function areSameValues<T>(converter: TwoWayConverter<T>, a: T, b: T): boolean {
  if (areEqual(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || isEquatable(a)) return false;
  return converter.convertToVector(a).equals(converter.convertToVector(b));
}

/** The vector of a value that a caller passed. It throws unless every dimension is finite. */
export function checkedVector<T, V extends AnimationVector>(
  call: string,
  name: string,
  converter: TwoWayConverter<T, V>,
  value: T,
): V {
  if (!isConverter(converter))
    badArgument(
      call,
      "typeConverter",
      converter,
      "a TwoWayConverter, such as VectorConverter.Offset",
    );
  const vector = value === undefined ? undefined : converter.convertToVector(value);
  if (vector && isFiniteVector(vector)) return vector;
  return badArgument(call, name, value, "a finite value of the animated type");
}
