import { checkFunction } from "../../runtime/support/checks.js";
import type { Size } from "../geometry/rect.js";
import { Path } from "../path/path.js";
import type { LayoutDirection } from "../unit/density.js";
import { type AbsoluteCorners, defineCornerShape, type RelativeCorners } from "./corner-shape.js";
import { Outline, type Shape } from "./shape.js";

function cut(
  { width, height }: Size,
  [topLeft, topRight, bottomRight, bottomLeft]: number[],
): Outline {
  const path = Path();
  path.moveTo(0, topLeft);
  path.lineTo(topLeft, 0);
  path.lineTo(width - topRight, 0);
  path.lineTo(width, topRight);
  path.lineTo(width, height - bottomRight);
  path.lineTo(width - bottomRight, height);
  path.lineTo(bottomLeft, height);
  path.lineTo(0, height - bottomLeft);
  path.close();
  return Outline.Generic(path);
}

/** A rectangle with cut corners, which swap sides in right-to-left layouts. */
export const CutCornerShape = defineCornerShape<RelativeCorners>("CutCornerShape", false, cut);

/** A rectangle with cut corners that ignore the layout direction. */
export const AbsoluteCutCornerShape = defineCornerShape<AbsoluteCorners>(
  "AbsoluteCutCornerShape",
  true,
  cut,
);

type Builder = (size: Size, layoutDirection: LayoutDirection, path: Path) => void;

class BuiltShape implements Shape {
  constructor(readonly builder: Builder) {}

  createOutline(size: Size, layoutDirection: LayoutDirection): Outline {
    const path = Path();
    this.builder(size, layoutDirection, path);
    path.close();
    return Outline.Generic(path);
  }

  equals(other: unknown): boolean {
    return other instanceof BuiltShape && this.builder === other.builder;
  }
}

/** A shape whose builder draws its outline into an empty path, which is then closed. */
export function GenericShape(builder: Builder): Shape {
  return new BuiltShape(checkFunction("GenericShape", "builder", builder));
}
