import type { Color } from "../../../graphics/color/color.js";
import type { Offset } from "../../../graphics/geometry/offset.js";
import type { BlendMode } from "../../../graphics/paint/blend-mode.js";
import { fillStyleOf } from "../../../graphics/paint/brush.js";
import type { Stroke } from "../../../graphics/paint/draw-style.js";
import type { DrawOp, Renderer } from "../../../graphics/render/renderer.js";
import { NO_OPTIONS } from "../../../runtime/support/arguments.js";
import type { SpanStyleOptions, TextStyle } from "../style/text-style.js";
import { TextDecoration } from "../style/text-values.js";
import type { Line } from "./lines.js";
import type { Piece } from "./shaper.js";
import type { TextLayout } from "./text-layout.js";

/** The options of `drawText`. Each overrides the text's own style, but not its spans'. */
export interface DrawTextOptions
  extends Pick<
    SpanStyleOptions,
    "color" | "brush" | "alpha" | "shadow" | "textDecoration" | "drawStyle"
  > {
  topLeft?: Offset;
  blendMode?: BlendMode;
}

/** How far glyphs may reach past their line's box, in font sizes: accents, swashes, italics. */
const OVERHANG = 0.5;

function strokeOf({ drawStyle }: TextStyle): Stroke | null {
  return drawStyle && "width" in drawStyle ? drawStyle : null;
}

/** The display-list entry that paints a text. */
export class TextOp implements DrawOp {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly #layout: TextLayout;
  readonly #overrides: DrawTextOptions | undefined;
  readonly #x: number;
  readonly #y: number;
  readonly #margin: number;

  constructor(layout: TextLayout, options?: DrawTextOptions) {
    const { topLeft } = options ?? (NO_OPTIONS as DrawTextOptions);
    this.#layout = layout;
    this.#overrides = options;
    this.#x = topLeft?.x ?? 0;
    this.#y = topLeft?.y ?? 0;
    let left = Infinity;
    let right = -Infinity;
    let margin = 0;
    for (const line of layout.lines) {
      left = Math.min(left, line.left);
      right = Math.max(right, line.left + line.width);
      for (const piece of line.pieces) margin = Math.max(margin, this.#reachOf(piece, line));
    }
    const { isClipped, lines } = layout;
    this.#margin = margin;
    this.left = this.#x + (isClipped ? 0 : left - margin);
    this.top = this.#y - (isClipped ? 0 : margin);
    this.right = this.#x + (isClipped ? layout.width : right + margin);
    this.bottom = this.#y + (isClipped ? layout.height : lines[lines.length - 1].bottom + margin);
  }

  paint(renderer: Renderer): void {
    const { lines, isClipped, width, height } = this.#layout;
    const isMoved = this.#x !== 0 || this.#y !== 0;
    if (isMoved) {
      renderer.save();
      renderer.translate(this.#x, this.#y);
    }
    const context = renderer.prepare();
    if (isClipped) {
      context.save();
      context.beginPath();
      context.rect(0, 0, width, height);
      context.clip();
    }
    context.textAlign = "left";
    for (const line of lines) {
      if (line.bottom + this.#margin < renderer.visible.top) continue;
      if (line.top - this.#margin > renderer.visible.bottom) break;
      if (line.wordSpacing) context.wordSpacing = `${line.wordSpacing}px`;
      for (const piece of line.pieces) this.#paintPiece(renderer, line, piece);
      if (line.wordSpacing) context.wordSpacing = "0px";
    }
    if (isClipped) context.restore();
    if (isMoved) renderer.restore();
  }

  #styleOf({ style: { style } }: Piece): TextStyle {
    if (!this.#overrides) return style;
    const base = this.#layout.base.style;
    const hasOwnFill = style.color !== base.color || style.brush !== base.brush;
    return style.merge(
      hasOwnFill ? { ...this.#overrides, color: undefined, brush: null } : this.#overrides,
    );
  }

  #reachOf(piece: Piece, line: Line): number {
    const { font, shift } = piece.style;
    const style = this.#styleOf(piece);
    const { shadow } = style;
    const strokeReach = 2 * (strokeOf(style)?.width ?? 0);
    const squeezed = Math.max(0, font.ascent + font.descent - (line.bottom - line.top));
    const shadowReach = shadow ? shadow.offset.getDistance() + 2 * shadow.blurRadius + 2 : 0;
    return font.size * OVERHANG + squeezed + Math.abs(shift) + shadowReach + strokeReach;
  }

  #paintPiece(renderer: Renderer, line: Line, piece: Piece): void {
    const { context } = renderer;
    const { font, host, shift } = piece.style;
    const style = this.#styleOf(piece);
    const { background, brush, shadow, textDecoration } = style;
    const x = line.left + piece.x;
    const y = line.baseline - shift;
    context.globalAlpha = renderer.alpha * (style.alpha ?? 1);
    if (background) {
      context.fillStyle = background.toCss();
      context.fillRect(x, line.top, piece.width, line.bottom - line.top);
    }
    const color: Color = style.color.isUnspecified ? host.color : style.color;
    context.fillStyle = brush
      ? fillStyleOf(brush.resolve(this.#layout.size), context, {
          left: this.left - this.#x,
          top: this.top - this.#y,
          right: this.right - this.#x,
          bottom: this.bottom - this.#y,
        })
      : color.toCss();
    if (shadow) {
      // A canvas gives shadows in device pixels, untouched by its transform.
      const { a, b, c, d } = renderer;
      context.shadowColor = shadow.color.toCss();
      context.shadowOffsetX = a * shadow.offset.x + c * shadow.offset.y;
      context.shadowOffsetY = b * shadow.offset.x + d * shadow.offset.y;
      context.shadowBlur = shadow.blurRadius * Math.hypot(a, b);
    }
    font.applyTo(context);
    context.direction = piece.isRtl ? "rtl" : "ltr";
    const stroke = strokeOf(style);
    if (stroke) {
      const dash = stroke.pathEffect?.dash;
      context.strokeStyle = context.fillStyle;
      context.lineWidth = stroke.width || 1 / renderer.scale;
      context.lineCap = stroke.cap;
      context.lineJoin = stroke.join;
      context.miterLimit = Math.max(stroke.miter, 1);
      context.lineDashOffset = dash?.phase ?? 0;
      context.setLineDash(dash?.intervals ?? []);
      context.strokeText(piece.text, x, y);
      context.setLineDash([]);
    } else {
      context.fillText(piece.text, x, y);
    }
    if (textDecoration) {
      const thickness = Math.max(1, Math.round(font.size / 16));
      if (textDecoration & TextDecoration.Underline)
        context.fillRect(x, y + Math.ceil(font.size / 14), piece.width, thickness);
      if (textDecoration & TextDecoration.LineThrough)
        context.fillRect(x, y - Math.round(font.size * 0.3), piece.width, thickness);
    }
    if (shadow) context.shadowColor = "transparent";
  }
}
