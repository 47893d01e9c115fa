import type { ContentDrawScope } from "../../graphics/draw/draw-scope.js";
import { Size } from "../../graphics/geometry/rect.js";
import {
  type MeshGradientArgs,
  MeshGradientPainter,
} from "../../graphics/mesh/mesh-gradient-painter.js";
import { Painter, type PainterDrawOptions } from "../../graphics/painter/painter.js";
import { roundToPx } from "../../graphics/unit/pixel-grid.js";
import { badArgument } from "../../runtime/support/checks.js";
import { Alignment } from "../layout/alignment.js";
import { Constraints } from "../layout/constraints.js";
import {
  type IntrinsicMeasurable,
  layout,
  type Measurable,
  type MeasureResult,
} from "../layout/measure.js";
import { Modifier, ModifierNodeElement, registerModifier } from "../modifier/modifier.js";
import type { DrawModifierNode, LayoutModifierNode } from "../modifier/node-kinds.js";
import { ContentScale } from "./content-scale.js";

/** The options of `Modifier.paint`. */
export interface PaintOptions extends PainterDrawOptions {
  /** Whether the layout is at least as large as the painter would like. True by default. */
  sizeToIntrinsics?: boolean;
  /** `Center` by default. */
  alignment?: Alignment;
  /** `Inside` by default. */
  contentScale?: ContentScale;
}

declare module "../modifier/modifier.js" {
  interface Modifier {
    /** Draws a painter behind the content. One with no size of its own fills the space offered. */
    paint(painter: Painter, options?: PaintOptions): Modifier;
    /** Draws a mesh gradient behind the content, and leaves the layout alone. */
    meshGradient(rows: number, columns: number, ...args: MeshGradientArgs): Modifier;
  }
}

function finiteOr(value: number, fallback: number): number {
  return Number.isFinite(value) ? value : fallback;
}

class PaintNode extends Modifier.Node implements LayoutModifierNode, DrawModifierNode {
  constructor(
    public painter: Painter,
    public options: PaintOptions,
  ) {
    super();
  }

  get #usesIntrinsics(): boolean {
    return (this.options.sizeToIntrinsics ?? true) && this.painter.intrinsicSize.isSpecified;
  }

  measure(measurable: Measurable, constraints: Constraints): MeasureResult {
    const placeable = measurable.measure(this.#raiseMinimum(constraints));
    return layout(placeable.width, placeable.height, () => placeable.placeRelative(0, 0));
  }

  minIntrinsicWidth(content: IntrinsicMeasurable, height: number): number {
    return Math.max(content.minIntrinsicWidth(height), this.#least({ maxHeight: height }).minWidth);
  }

  maxIntrinsicWidth(content: IntrinsicMeasurable, height: number): number {
    return Math.max(content.maxIntrinsicWidth(height), this.#least({ maxHeight: height }).minWidth);
  }

  minIntrinsicHeight(content: IntrinsicMeasurable, width: number): number {
    return Math.max(content.minIntrinsicHeight(width), this.#least({ maxWidth: width }).minHeight);
  }

  maxIntrinsicHeight(content: IntrinsicMeasurable, width: number): number {
    return Math.max(content.maxIntrinsicHeight(width), this.#least({ maxWidth: width }).minHeight);
  }

  draw(scope: ContentDrawScope): void {
    const size = this.#scaledInto(scope.size);
    const { alignment = Alignment.Center } = this.options;
    const { x: left, y: top } = alignment.align(
      size.roundToIntSize(),
      scope.size.roundToIntSize(),
      scope.layoutDirection,
    );
    if (left === 0 && top === 0) this.painter.draw(scope, size, this.options);
    else scope.translate({ left, top }, () => this.painter.draw(scope, size, this.options));
    scope.drawContent();
  }

  #least(limit: { maxWidth?: number; maxHeight?: number }): Constraints {
    return this.#usesIntrinsics ? this.#raiseMinimum(Constraints(limit)) : Constraints();
  }

  #scaledInto(box: Size): Size {
    if (box.isEmpty()) return Size.Zero;
    const { width, height } = this.painter.intrinsicSize;
    const source = Size(finiteOr(width, box.width), finiteOr(height, box.height));
    const { scaleX, scaleY } = (
      this.options.contentScale ?? ContentScale.Inside
    ).computeScaleFactor(source, box);
    return Size(source.width * scaleX || 0, source.height * scaleY || 0);
  }

  #raiseMinimum(constraints: Constraints): Constraints {
    const isBounded = constraints.hasBoundedWidth && constraints.hasBoundedHeight;
    if (
      (constraints.hasFixedWidth && constraints.hasFixedHeight) ||
      (isBounded && !this.#usesIntrinsics)
    ) {
      return constraints.copy({ minWidth: constraints.maxWidth, minHeight: constraints.maxHeight });
    }
    const { width, height } = this.painter.intrinsicSize;
    const box = constraints.constrain(
      Size(
        roundToPx(finiteOr(width, constraints.minWidth)),
        roundToPx(finiteOr(height, constraints.minHeight)),
      ),
    );
    const least = constraints.constrain(
      this.#usesIntrinsics ? this.#scaledInto(box).roundToIntSize() : box,
    );
    return constraints.copy({ minWidth: least.width, minHeight: least.height });
  }
}

const paint = ModifierNodeElement({
  create: (painter: Painter, options: PaintOptions) => new PaintNode(painter, options),
  update(node, painter, options) {
    node.painter = painter;
    node.options = options;
  },
});

class MeshNode extends Modifier.Node implements DrawModifierNode {
  constructor(public painter: MeshGradientPainter) {
    super();
  }

  draw(scope: ContentDrawScope): void {
    this.painter.draw(scope, scope.size);
    scope.drawContent();
  }
}

const mesh = ModifierNodeElement({
  create: (painter: MeshGradientPainter) => new MeshNode(painter),
  update(node, painter) {
    painter.succeed(node.painter);
    node.painter = painter;
  },
});

registerModifier("paint", (painter, options = {}) => {
  if (!(painter instanceof Painter)) badArgument("Modifier.paint", "painter", painter, "a Painter");
  return paint(painter, options);
});
registerModifier("meshGradient", (rows: number, columns: number, ...args: MeshGradientArgs) =>
  mesh(MeshGradientPainter(rows, columns, ...args)),
);
