import { constructorOf } from "../../runtime/support/constructor.js";
import { areFieldsEqual } from "../../runtime/support/equality.js";
import { lerp, mixWith } from "../interpolation/lerp.js";
import { CornerRadius } from "./corner-radius.js";
import { formatFloats } from "./floats.js";
import type { Offset } from "./offset.js";
import { type EdgeList, edgesOf, Rect } from "./rect.js";

/** The corners, clockwise from the top left. */
const CORNERS = ["topLeft", "topRight", "bottomRight", "bottomLeft"] as const;
type Corner = (typeof CORNERS)[number];

/** How far in from its box the middle of a corner's curve lies, as a part of the radius. */
const CURVE_INSET = 0.29289322;

class RoundRectValue {
  readonly topLeftCornerRadius: CornerRadius;
  readonly topRightCornerRadius: CornerRadius;
  readonly bottomRightCornerRadius: CornerRadius;
  readonly bottomLeftCornerRadius: CornerRadius;

  constructor(
    readonly left: number,
    readonly top: number,
    readonly right: number,
    readonly bottom: number,
    radii: readonly CornerRadius[],
  ) {
    this.topLeftCornerRadius = radii[0];
    this.topRightCornerRadius = radii[1];
    this.bottomRightCornerRadius = radii[2];
    this.bottomLeftCornerRadius = radii[3];
  }

  /** @internal The radii as given, clockwise from the top left. */
  get radii(): CornerRadius[] {
    return [
      this.topLeftCornerRadius,
      this.topRightCornerRadius,
      this.bottomRightCornerRadius,
      this.bottomLeftCornerRadius,
    ];
  }

  /** @internal The radii as drawn: all scaled by one factor, so that no two on a side overlap. */
  get fittedRadii(): CornerRadius[] {
    const radii = this.radii.map((it) => (it.x > 0 && it.y > 0 ? it : CornerRadius.Zero));
    const [a, b, c, d] = radii;
    const fit = (side: number, sum: number) => (sum > 0 ? Math.abs(side) / sum : 1);
    const factor = Math.min(
      fit(this.width, Math.max(a.x + b.x, c.x + d.x)),
      fit(this.height, Math.max(a.y + d.y, b.y + c.y)),
    );
    return factor < 1 ? radii.map((it) => it.times(factor)) : radii;
  }

  get width(): number {
    return this.right - this.left;
  }

  get height(): number {
    return this.bottom - this.top;
  }

  get boundingRect(): Rect {
    return Rect(this.left, this.top, this.right, this.bottom);
  }

  /** The rectangle whose corners touch the middles of the curves. */
  get safeInnerRect(): Rect {
    const [a, b, c, d] = this.radii;
    const inset = (first: number, second: number) => Math.max(first, second) * CURVE_INSET;
    return Rect(
      this.left + inset(a.x, d.x),
      this.top + inset(a.y, b.y),
      this.right - inset(b.x, c.x),
      this.bottom - inset(c.y, d.y),
    );
  }

  get center(): Offset {
    return this.boundingRect.center;
  }

  get minDimension(): number {
    return this.boundingRect.minDimension;
  }

  get maxDimension(): number {
    return this.boundingRect.maxDimension;
  }

  get isEmpty(): boolean {
    return this.boundingRect.isEmpty;
  }

  get isFinite(): boolean {
    return this.boundingRect.isFinite;
  }

  /** Whether every corner is square. */
  get isRect(): boolean {
    return this.radii.every((radius) => radius.isZero());
  }

  /** Whether all corners are alike and circular. */
  get isSimple(): boolean {
    return this.#isUniform && this.topLeftCornerRadius.isCircular();
  }

  /** Whether no side has a straight part. */
  get isEllipse(): boolean {
    const { x, y } = this.topLeftCornerRadius;
    return this.#isUniform && this.width <= 2 * x && this.height <= 2 * y;
  }

  get isCircle(): boolean {
    return this.width === this.height && this.isEllipse;
  }

  get #isUniform(): boolean {
    return this.radii.every((radius) => radius.equals(this.topLeftCornerRadius));
  }

  /** Whether the point is inside. The right and bottom edges are not. */
  contains(point: Offset): boolean {
    if (!this.boundingRect.contains(point)) return false;
    return this.fittedRadii.every(({ x, y }, corner) => {
      const fromSide = corner === 0 || corner === 3 ? point.x - this.left : this.right - point.x;
      const fromEnd = corner < 2 ? point.y - this.top : this.bottom - point.y;
      return fromSide >= x || fromEnd >= y || (1 - fromSide / x) ** 2 + (1 - fromEnd / y) ** 2 <= 1;
    });
  }

  translate(offset: Offset): RoundRect {
    return new RoundRectValue(...edgesOf(this.boundingRect.translate(offset)), this.radii);
  }

  copy(
    changes: Partial<Record<"left" | "top" | "right" | "bottom", number>> & RoundRectRadii = {},
  ): RoundRect {
    const radii = CORNERS.map(
      (corner, index) => changes[`${corner}CornerRadius`] ?? this.radii[index],
    );
    return new RoundRectValue(...edgesOf(this.boundingRect.copy(changes)), radii);
  }

  equals(other: unknown): boolean {
    return other instanceof RoundRectValue && areFieldsEqual(this, other);
  }

  toString(): string {
    const { x, y } = this.topLeftCornerRadius;
    let radii = CORNERS.map((corner, index) => `${corner}=${this.radii[index]}`).join(", ");
    if (this.#isUniform)
      radii = x === y ? `radius=${formatFloats(x)}` : `x=${formatFloats(x)}, y=${formatFloats(y)}`;
    return `RoundRect(rect=${formatFloats(...edgesOf(this))}, ${radii})`;
  }

  [mixWith](stop: RoundRect, fraction: number): RoundRect {
    const radii = this.radii.map((radius, index) => lerp(radius, stop.radii[index], fraction));
    return new RoundRectValue(
      ...edgesOf(lerp(this.boundingRect, stop.boundingRect, fraction)),
      radii,
    );
  }
}

/** An immutable rectangle with a radius for each corner. The radii are kept as given. */
export interface RoundRect extends RoundRectValue {}

/** The radii of a `RoundRect` that is made from four edges. Each is 0 by default. */
export type RoundRectRadii = { [Name in Corner as `${Name}CornerRadius`]?: CornerRadius };

type SameRadii = [cornerRadius: CornerRadius] | [radiusX: number, radiusY: number];

function createRoundRect(
  rect: Rect,
  ...radii: SameRadii | [radii?: Partial<Record<Corner, CornerRadius>>]
): RoundRect;
function createRoundRect(
  left: number,
  top: number,
  right: number,
  bottom: number,
  ...radii: SameRadii | [radii?: RoundRectRadii]
): RoundRect;
function createRoundRect(...args: unknown[]): RoundRect {
  const edges =
    typeof args[0] === "number" ? (args.splice(0, 4) as EdgeList) : edgesOf(args.shift() as Rect);
  const given =
    typeof args[0] === "number" ? CornerRadius(args[0], args[1] as number) : (args[0] ?? {});
  const named = given as Record<string, CornerRadius | undefined>;
  const radii = CORNERS.map((corner) =>
    given instanceof CornerRadius
      ? (given as CornerRadius)
      : (named[corner] ?? named[`${corner}CornerRadius`] ?? CornerRadius.Zero),
  );
  return new RoundRectValue(...edges, radii);
}

/** Creates a `RoundRect`. */
export const RoundRect = constructorOf(RoundRectValue, createRoundRect, {
  Zero: /* @__PURE__ */ createRoundRect(0, 0, 0, 0),
});
