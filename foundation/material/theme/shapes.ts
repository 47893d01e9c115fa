import { type CornerBasedShape, RoundedCornerShape } from "../../../graphics/shape/corner-shape.js";
import { type Copyable, copyable } from "./palette.js";

/** A shape for each size of component. */
export type ShapeScale = Record<
  "extraSmall" | "small" | "medium" | "large" | "extraLarge",
  CornerBasedShape
>;

/** The shapes of a theme. */
export type Shapes = Copyable<ShapeScale>;

/** The baseline shapes, with any replaced. */
export function Shapes(shapes?: Partial<ShapeScale>): Shapes {
  const baseline = {
    extraSmall: RoundedCornerShape(4),
    small: RoundedCornerShape(8),
    medium: RoundedCornerShape(12),
    large: RoundedCornerShape(16),
    extraLarge: RoundedCornerShape(28),
  };
  return copyable<ShapeScale>("Shapes", baseline, shapes);
}
