import type { Color } from "../../graphics/color/color.js";
import type { ContentDrawScope, DrawScope } from "../../graphics/draw/draw-scope.js";
import type { Size } from "../../graphics/geometry/rect.js";
import { checkPaint } from "../../graphics/paint/brush.js";
import type { Brush } from "../../graphics/paint/gradients.js";
import {
  checkShape,
  isShape,
  type Outline,
  RectangleShape,
  type Shape,
} from "../../graphics/shape/shape.js";
import type { LayoutDirection } from "../../graphics/unit/density.js";
import { readShortForm, type ShortForm } from "../../runtime/support/arguments.js";
import { badArgument, checkRange } from "../../runtime/support/checks.js";
import { areEqual } from "../../runtime/support/equality.js";
import { Modifier, ModifierNodeElement, registerModifier } from "../../ui/modifier/modifier.js";
import type { DrawModifierNode } from "../../ui/modifier/node-kinds.js";
import { type BorderStroke, drawBorder } from "./border.js";

type ShapeArgs = ShortForm<{ shape?: Shape }, "shape">;

declare module "../../ui/modifier/modifier.js" {
  interface Modifier {
    /** Fills the shape, by default a rectangle, behind the content. */
    background(
      color: Color | Brush,
      ...options: ShortForm<{ shape?: Shape; alpha?: number }, "shape">
    ): Modifier;
    /** Draws a border inside the shape, over the content. A width of 0 is a hairline. */
    border(
      ...args:
        | [width: number, color: Color | Brush, ...ShapeArgs]
        | [border: BorderStroke, ...ShapeArgs]
    ): Modifier;
  }
}

/** Draws a shape, whose outline it keeps until the shape, the size or the direction changes. */
class ShapeNode extends Modifier.Node {
  #outline: Outline | null = null;
  #size: Size | null = null;
  #direction: LayoutDirection | null = null;

  /** `amount` is a background's alpha or a border's width. */
  constructor(
    public paint: Color | Brush,
    public shape: Shape,
    public amount: number,
  ) {
    super();
  }

  update(paint: Color | Brush, shape: Shape, amount: number): void {
    if (!areEqual(shape, this.shape)) this.#outline = null;
    this.paint = paint;
    this.shape = shape;
    this.amount = amount;
  }

  outlineIn(scope: DrawScope): Outline {
    const { size, layoutDirection } = scope;
    // Shapes of other kinds may read state, which only running them again would notice.
    const isKept = this.shape === RectangleShape || "topStart" in this.shape;
    if (
      !isKept ||
      !this.#outline ||
      !size.equals(this.#size) ||
      layoutDirection !== this.#direction
    ) {
      this.#outline = this.shape.createOutline(size, layoutDirection, scope);
      this.#size = size;
      this.#direction = layoutDirection;
    }
    return this.#outline;
  }
}

class BackgroundNode extends ShapeNode implements DrawModifierNode {
  draw(scope: ContentDrawScope): void {
    if ((this.paint as Color).alpha !== 0)
      scope.drawOutline(this.outlineIn(scope), this.paint, { alpha: this.amount });
    scope.drawContent();
  }
}

class BorderNode extends ShapeNode implements DrawModifierNode {
  draw(scope: ContentDrawScope): void {
    scope.drawContent();
    drawBorder(scope, this.outlineIn(scope), this.amount, this.paint);
  }
}

function decoration(call: string, Node: typeof ShapeNode) {
  const element = ModifierNodeElement({
    create: (paint: Color | Brush, shape: Shape, amount: number) => new Node(paint, shape, amount),
    update: (node, paint, shape, amount) => node.update(paint, shape, amount),
  });
  return (paint: Color | Brush, shape: Shape | undefined, amount: number) =>
    element(checkPaint(call, paint), checkShape(call, shape ?? RectangleShape), amount);
}

const background = decoration("Modifier.background", BackgroundNode);
const border = decoration("Modifier.border", BorderNode);

/** Anything but options counts as the shape, so that a wrong one gets an error. */
function readOptions(args: readonly unknown[]): { shape?: Shape; alpha?: number } {
  return readShortForm<{ shape: Shape; alpha: number }>(
    args,
    "shape",
    (it) => typeof it !== "object" || isShape(it),
  );
}

registerModifier("background", (color, ...args) => {
  const { shape, alpha = 1 } = readOptions(args);
  return background(color, shape, checkRange("Modifier.background", "alpha", alpha, 0, 1));
});
registerModifier("border", (first, ...args) => {
  if (typeof first === "number")
    return border(args[0] as Color | Brush, readOptions(args.slice(1)).shape, first);
  if (!first?.brush) badArgument("Modifier.border", "width", first, "a number, or a BorderStroke");
  return border(first.brush, readOptions(args).shape, first.width);
});
