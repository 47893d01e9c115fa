import { Color } from "../color/color.js";
import { fillStyleOf, type Shader } from "../paint/brush.js";
import type { Stroke } from "../paint/draw-style.js";
import type { Figure } from "../path/figure.js";
import { FAR } from "../render/bounds.js";
import type { DrawOp, Renderer } from "../render/renderer.js";

const SOLID_LINE: number[] = [];

/** How far a stroke can reach from its path. A hairline's pixel is allowed for when painting. */
function reachOf({ width, join, miter }: Stroke): number {
  return Math.max((width / 2) * Math.max(join === "miter" ? miter : 0, Math.SQRT2), 0.5);
}

/** Fills or strokes a figure. */
export class ShapeOp implements DrawOp {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly #figure: Figure;
  readonly #paint: Color | Shader;
  readonly #alpha: number;
  readonly #stroke: Stroke | null;

  constructor(figure: Figure, paint: Color | Shader, alpha: number, stroke: Stroke | null) {
    const { left, top, right, bottom } = figure.bounds;
    const reach = stroke ? reachOf(stroke) : 0;
    this.left = Math.max(Math.min(left, right) - reach, -FAR);
    this.top = Math.max(Math.min(top, bottom) - reach, -FAR);
    this.right = Math.min(Math.max(left, right) + reach, FAR);
    this.bottom = Math.min(Math.max(top, bottom) + reach, FAR);
    this.#figure = figure;
    this.#paint = paint;
    this.#alpha = alpha;
    this.#stroke = stroke;
  }

  get isProjectable(): boolean {
    return !this.#stroke && "toCss" in this.#paint;
  }

  get isSingleDraw(): boolean {
    return true;
  }

  coverage(): DrawOp {
    return new ShapeOp(this.#figure, Color.Black, 1, this.#stroke);
  }

  paint(renderer: Renderer): void {
    const { context } = renderer;
    const figure = this.#figure;
    const stroke = this.#stroke;
    const style = fillStyleOf(this.#paint, context, this);
    context.globalAlpha = renderer.alpha * this.#alpha;
    if (stroke) {
      context.strokeStyle = style;
      this.#paintStroke(renderer, stroke, typeof style === "string");
      return;
    }
    context.fillStyle = style;
    if (figure.isRect && !renderer.warp) {
      renderer
        .prepare()
        .fillRect(this.left, this.top, this.right - this.left, this.bottom - this.top);
    } else if (figure.fillRule) {
      renderer.trace(figure).fill(figure.fillRule);
    } else {
      renderer.trace(figure).fill();
    }
  }

  #paintStroke(renderer: Renderer, stroke: Stroke, isSolid: boolean): void {
    const { width, pathEffect } = stroke;
    const context = renderer.trace(pathEffect?.reshape?.(this.#figure) ?? this.#figure);
    const dash = pathEffect?.dash;
    const { a, b, c, d, scale } = renderer;
    context.lineWidth = width || 1 / scale;
    if (width === 0 && isSolid && !dash && Math.abs(a * d - b * c) < 0.99 * scale * scale) {
      // Under an uneven scale, no local width is one pixel in every direction.
      renderer.prepareDevice().lineWidth = 1;
    }
    context.lineCap = stroke.cap;
    context.lineJoin = stroke.join;
    // WebKit on Linux skips a limit of exactly 10, the canvas's default, and then strokes with 4.
    context.miterLimit = Math.max(stroke.miter, 1) + 1e-4;
    if (dash) {
      context.setLineDash(dash.intervals);
      context.lineDashOffset = dash.phase;
    }
    context.stroke();
    if (dash) context.setLineDash(SOLID_LINE);
  }
}
