import type { Rect, Size } from "../geometry/rect.js";
import type { Density, LayoutDirection } from "../unit/density.js";

/** The geometry of a shape at one size. */
export interface Outline {
  readonly bounds: Rect;
  /** @internal Adds the outline to the context's current path. */
  trace(path: CanvasPath): void;
  /** @internal Whether the point is inside. */
  containsPoint(x: number, y: number): boolean;
}

/** The constructors of `Outline`. */
export const Outline = {
  Rectangle: (rect: Rect): Outline => ({
    bounds: rect,
    trace: (path) => path.rect(rect.left, rect.top, rect.width, rect.height),
    containsPoint: (x, y) => x >= rect.left && x < rect.right && y >= rect.top && y < rect.bottom,
  }),
};

/** Something that has an outline at any size. */
export interface Shape {
  createOutline(size: Size, layoutDirection: LayoutDirection, density: Density): Outline;
}

/** The shape that fills its bounds. */
export const RectangleShape: Shape = {
  createOutline: (size) => Outline.Rectangle(size.toRect()),
};
