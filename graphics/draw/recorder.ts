import type { Color } from "../color/color.js";
import { Offset } from "../geometry/offset.js";
import { Size } from "../geometry/rect.js";
import type { DisplayList, RenderNode } from "../render/render-node.js";
import type { DrawOp } from "../render/renderer.js";
import type { LayoutDirection } from "../unit/density.js";
import type { DrawScope } from "./draw-scope.js";

/** The `DrawScope` that turns draw calls into a display list. */
export class Recorder implements DrawScope, DisplayList {
  readonly density = 1;
  readonly fontScale = 1;
  readonly ops: DrawOp[] = [];
  readonly nodes: RenderNode[] = [];
  movesNodes = false;

  constructor(
    public size: Size,
    public layoutDirection: LayoutDirection,
  ) {}

  get center(): Offset {
    return this.size.center;
  }

  addOp(op: DrawOp): void {
    this.ops.push(op);
  }

  /** Draws a render node by reference, so that it can change without this list changing. */
  addNode(node: RenderNode): void {
    this.nodes.push(node);
    this.ops.push(node);
  }

  drawRect(color: Color, options: { topLeft?: Offset; size?: Size; alpha?: number } = {}): void {
    const { x, y } = options.topLeft ?? Offset.Zero;
    const { width, height } = options.size ?? Size(this.size.width - x, this.size.height - y);
    const { alpha = 1 } = options;
    this.addOp({
      left: x,
      top: y,
      right: x + width,
      bottom: y + height,
      paint(renderer) {
        const context = renderer.prepare();
        context.globalAlpha = renderer.alpha * alpha;
        context.fillStyle = color.toCss();
        context.fillRect(x, y, width, height);
      },
    });
  }
}
