import { badArgument, checkNonNegative } from "../../runtime/support/checks.js";
import { areListsEqual } from "../../runtime/support/equality.js";
import { CornerRadius } from "../geometry/corner-radius.js";
import type { Size } from "../geometry/rect.js";
import { RoundRect } from "../geometry/round-rect.js";
import type { Interpolatable } from "../interpolation/interpolatable.js";
import { type Density, LayoutDirection } from "../unit/density.js";
import { CornerSize, type CornerSizeValue, mixCornerSizes, ZeroCornerSize } from "./corner-size.js";
import { Outline, RectangleShape, type Shape } from "./shape.js";

const RELATIVE = ["topStart", "topEnd", "bottomEnd", "bottomStart"] as const;
const ABSOLUTE = ["topLeft", "topRight", "bottomRight", "bottomLeft"] as const;

/** Sizes for the named corners, as values or, under names such as `topStartPercent`, percentages. */
type Corners<Name extends string> = { [Key in Name]?: CornerSizeValue } & {
  [Key in Name as `${Key}Percent`]?: number;
};
/** Corners that swap sides in right-to-left layouts. Those left out are square. */
export type RelativeCorners = Corners<(typeof RELATIVE)[number]>;
/** Corners that ignore the layout direction. Those left out are square. */
export type AbsoluteCorners = Corners<(typeof ABSOLUTE)[number]>;

/** What tells the four corner shapes apart. `build` gets sizes clockwise from the top left. */
interface CornerKind {
  readonly name: string;
  readonly isAbsolute: boolean;
  build(size: Size, corners: number[]): Outline;
}

function readCorners(
  kind: CornerKind,
  given: object,
  defaults?: readonly CornerSize[],
): CornerSize[] {
  const names: readonly string[] = kind.isAbsolute && !defaults ? ABSOLUTE : RELATIVE;
  for (const name in given) {
    if (!names.includes(name.replace(/Percent$/, "")))
      badArgument(kind.name, "a corner's name", name, names.join(", "));
  }
  const sizes = given as Record<string, number | undefined>;
  return names.map((name, index) => {
    const percent = sizes[`${name}Percent`];
    return CornerSize(
      sizes[name] ?? (percent === undefined ? (defaults?.[index] ?? 0) : { percent }),
    );
  });
}

class CornerShape implements Shape, Interpolatable {
  readonly #kind: CornerKind;
  readonly #corners: readonly CornerSize[];

  /** @internal */
  constructor(kind: CornerKind, corners: readonly CornerSize[]) {
    this.#kind = kind;
    this.#corners = corners;
  }

  /** @internal */
  static kindOf(value: unknown): CornerKind | undefined {
    return value instanceof CornerShape ? value.#kind : undefined;
  }

  get topStart(): CornerSize {
    return this.#corners[0];
  }

  get topEnd(): CornerSize {
    return this.#corners[1];
  }

  get bottomEnd(): CornerSize {
    return this.#corners[2];
  }

  get bottomStart(): CornerSize {
    return this.#corners[3];
  }

  createOutline(size: Size, layoutDirection: LayoutDirection, density: Density): Outline {
    const { name, isAbsolute, build } = this.#kind;
    const limit = size.minDimension;
    const wanted = this.#corners.map((corner, index) =>
      Math.min(
        checkNonNegative(name, RELATIVE[index], corner.toPx(size, density) || 0),
        Number.MAX_SAFE_INTEGER,
      ),
    );
    // Each corner shares the smaller side with the one above or below it.
    const [a, b, c, d] = wanted.map((corner, index) => {
      const pair = corner + wanted[3 - index];
      return pair > limit ? (corner * limit) / pair : corner;
    });
    if (a + b + c + d === 0) return Outline.Rectangle(size.toRect());
    return build(
      size,
      isAbsolute || layoutDirection !== LayoutDirection.Rtl ? [a, b, c, d] : [b, a, d, c],
    );
  }

  /** The same kind of shape with all corners, or the named ones, replaced. */
  copy(corners: CornerSizeValue | RelativeCorners = {}): CornerBasedShape {
    const sizes = isOneSize(corners)
      ? Array(4).fill(CornerSize(corners))
      : readCorners(this.#kind, corners, this.#corners);
    return new CornerShape(this.#kind, sizes);
  }

  /** Mixes with a shape of its own kind. `RectangleShape` and null count as square corners. */
  lerp(other: unknown, t: number): CornerBasedShape | null {
    const isSquare = other === null || other === undefined || other === RectangleShape;
    if (!isSquare && CornerShape.kindOf(other) !== this.#kind) return null;
    const target = (index: number) =>
      isSquare ? ZeroCornerSize : (other as CornerShape).#corners[index];
    return new CornerShape(
      this.#kind,
      this.#corners.map((corner, index) => mixCornerSizes(corner, target(index), t)),
    );
  }

  equals(other: unknown): boolean {
    return (
      CornerShape.kindOf(other) === this.#kind &&
      areListsEqual(this.#corners, (other as CornerShape).#corners)
    );
  }
}

/** A rectangle whose four corners are rounded or cut. */
export interface CornerBasedShape extends CornerShape {}

/** Makes a corner shape from one size for all corners, from named corners, or from all four. */
export interface CornerShapeFactory<Named> {
  (corners?: CornerSizeValue | Named): CornerBasedShape;
  (
    first: CornerSizeValue,
    second: CornerSizeValue,
    third: CornerSizeValue,
    fourth: CornerSizeValue,
  ): CornerBasedShape;
}

function isOneSize(value: unknown): value is CornerSizeValue {
  return typeof value !== "object" || value === null || "percent" in value || "toPx" in value;
}

/** Defines one of the corner shapes. The result also works on the right of `instanceof`. */
/* @__NO_SIDE_EFFECTS__ */
export function defineCornerShape<Named>(
  name: string,
  isAbsolute: boolean,
  build: CornerKind["build"],
): CornerShapeFactory<Named> {
  const kind = { name, isAbsolute, build };
  const create = (...args: unknown[]) => {
    if (args.length > 1)
      return new CornerShape(
        kind,
        RELATIVE.map((_, index) => CornerSize(args[index] as number)),
      );
    const [given = 0] = args;
    return new CornerShape(
      kind,
      isOneSize(given) ? Array(4).fill(CornerSize(given)) : readCorners(kind, given as object),
    );
  };
  return Object.defineProperty(create, Symbol.hasInstance, {
    value: (it: unknown) => CornerShape.kindOf(it) === kind,
  });
}

function round(size: Size, corners: number[]): Outline {
  const [topLeft, topRight, bottomRight, bottomLeft] = corners.map((radius) =>
    CornerRadius(radius),
  );
  return Outline.Rounded(RoundRect(size.toRect(), { topLeft, topRight, bottomRight, bottomLeft }));
}

/** A rectangle with rounded corners, which swap sides in right-to-left layouts. */
export const RoundedCornerShape = defineCornerShape<RelativeCorners>(
  "RoundedCornerShape",
  false,
  round,
);

/** A rectangle with rounded corners that ignore the layout direction. */
export const AbsoluteRoundedCornerShape = defineCornerShape<AbsoluteCorners>(
  "AbsoluteRoundedCornerShape",
  true,
  round,
);

/** A circle in a square, and a pill in any other box. */
export const CircleShape: CornerBasedShape = /* @__PURE__ */ RoundedCornerShape({ percent: 50 });
