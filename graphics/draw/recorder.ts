import { NO_OPTIONS, optionsAt } from "../../runtime/support/arguments.js";
import { badArgument, checkFunction, checkOptions } from "../../runtime/support/checks.js";
import type { Color } from "../color/color.js";
import { CornerRadius } from "../geometry/corner-radius.js";
import { Offset } from "../geometry/offset.js";
import { Rect, type Size } from "../geometry/rect.js";
import { RoundRect } from "../geometry/round-rect.js";
import type { ImageBitmap } from "../image/image-bitmap.js";
import type { GraphicsLayer } from "../layer/graphics-layer.js";
import { BlendMode } from "../paint/blend-mode.js";
import { resolvePaint } from "../paint/brush.js";
import { Fill, Stroke, StrokeCap } from "../paint/draw-style.js";
import type { Brush } from "../paint/gradients.js";
import { type Figure, type PathSink, traceArc } from "../path/figure.js";
import type { Path } from "../path/path.js";
import type { RenderNode } from "../render/render-node.js";
import type { DrawOp } from "../render/renderer.js";
import { Outline, snapshotOf } from "../shape/shape.js";
import type { LayoutDirection } from "../unit/density.js";
import { pixelRatio } from "../unit/pixel-grid.js";
import {
  type BlendOptions,
  type DrawBlock,
  type DrawBoxOptions,
  type DrawCanvas,
  type DrawImageOptions,
  type DrawLineOptions,
  type DrawOptions,
  type DrawScope,
  type DrawTransform,
  PointMode,
} from "./draw-scope.js";
import { blended, filtered } from "./effect-ops.js";
import { ListBuilder } from "./list-builder.js";
import { ShapeOp } from "./shape-op.js";

type Paint = Color | Brush;

function arcOf(bounds: Rect, start: number, sweep: number, useCenter: boolean): Figure {
  const isWhole = Math.abs(sweep) >= 360;
  const trace = (sink: PathSink) => {
    traceArc(sink, bounds, start, sweep, "moveTo");
    if (useCenter && !isWhole) sink.lineTo(bounds.center.x, bounds.center.y);
    if (useCenter || isWhole) sink.closePath();
  };
  return { bounds, trace };
}

/** An alpha within 0..1. NaN draws nothing. */
export function alphaOf({ alpha = 1 }: BlendOptions): number {
  return alpha > 0 ? Math.min(alpha, 1) : 0;
}

/** The `DrawScope` that turns draw calls into a display list. */
export class Recorder implements DrawScope {
  /** The list being recorded. While a layer is recorded through this scope, it is that layer's. */
  drawContext: ListBuilder;

  constructor(size: Size, layoutDirection: LayoutDirection, owner: RenderNode | null = null) {
    this.drawContext = new ListBuilder(size, layoutDirection, owner);
  }

  get density(): number {
    return 1;
  }

  get fontScale(): number {
    return 1;
  }

  get size(): Size {
    return this.drawContext.size;
  }

  get layoutDirection(): LayoutDirection {
    return this.drawContext.layoutDirection;
  }

  get center(): Offset {
    return this.size.center;
  }

  /** Adds an op, under the options' colour filter and blend mode. It applies alpha itself. */
  addOp(
    op: DrawOp,
    { colorFilter, blendMode = BlendMode.SrcOver }: BlendOptions = NO_OPTIONS,
  ): void {
    if (colorFilter && !colorFilter.filterPixels)
      badArgument("DrawScope", "colorFilter", colorFilter, "a ColorFilter or null");
    const source = colorFilter ? filtered(op, colorFilter) : op;
    if (blendMode !== BlendMode.SrcOver && !Object.values(BlendMode).includes(blendMode)) {
      badArgument("DrawScope", "blendMode", blendMode, "a BlendMode");
    }
    this.drawContext.add(blendMode === BlendMode.SrcOver ? source : blended(source, blendMode));
  }

  /** Draws a render node by reference, so that it can change without this list changing. */
  addNode(node: RenderNode): void {
    this.drawContext.addNode(node);
  }

  /** Fills or strokes any figure. */
  drawFigure(call: string, figure: Figure, color: Paint, options: DrawOptions = NO_OPTIONS): void {
    const { style, colorFilter, blendMode } = checkOptions(call, options);
    if (style && style !== Fill && !(style instanceof Stroke))
      badArgument(call, "style", style, "Fill or Stroke({ width })");
    const stroke = style && "width" in style ? style : null;
    if (stroke && !(stroke.width >= 0 && stroke.width < Infinity)) return;
    const paint = resolvePaint(call, color, this.size);
    const alpha = alphaOf(options);
    const solid =
      colorFilter &&
      "toCss" in paint &&
      colorFilter.filterColor?.(paint.copy({ alpha: paint.alpha * alpha }));
    if (solid) this.addOp(new ShapeOp(figure, solid, 1, stroke), { blendMode });
    else this.addOp(new ShapeOp(figure, paint, alpha, stroke), options);
  }

  drawLine(color: Paint, start: Offset, end: Offset, options: DrawLineOptions = NO_OPTIONS): void {
    const { strokeWidth, cap, pathEffect } = checkOptions("drawLine", options);
    const trace = (sink: PathSink) => {
      sink.moveTo(start.x, start.y);
      sink.lineTo(end.x, end.y);
    };
    const style = Stroke({ width: strokeWidth, cap, pathEffect, miter: 1 });
    this.drawFigure("drawLine", { bounds: Rect(start, end), trace }, color, { ...options, style });
  }

  drawRect(color: Paint, options?: DrawBoxOptions): void {
    this.drawFigure("drawRect", Outline.Rectangle(this.#box(options)), color, options);
  }

  drawRoundRect(color: Paint, options?: DrawBoxOptions & { cornerRadius?: CornerRadius }): void {
    const radius = options?.cornerRadius ?? CornerRadius.Zero;
    if (!(radius instanceof CornerRadius))
      badArgument("drawRoundRect", "cornerRadius", radius, "a CornerRadius");
    this.drawFigure(
      "drawRoundRect",
      Outline.Rounded(RoundRect(this.#box(options), radius)),
      color,
      options,
    );
  }

  drawCircle(
    color: Paint,
    options: DrawOptions & { radius?: number; center?: Offset } = NO_OPTIONS,
  ): void {
    const { radius = this.size.minDimension / 2, center = this.center } = options;
    this.drawFigure(
      "drawCircle",
      arcOf(Rect(center, Math.max(radius, 0)), 0, 360, false),
      color,
      options,
    );
  }

  drawOval(color: Paint, options?: DrawBoxOptions): void {
    this.drawFigure("drawOval", arcOf(this.#box(options), 0, 360, false), color, options);
  }

  drawArc(
    color: Paint,
    startAngle: number,
    sweepAngle: number,
    useCenter: boolean,
    options?: DrawBoxOptions,
  ): void {
    if (sweepAngle)
      this.drawFigure(
        "drawArc",
        arcOf(this.#box(options), startAngle, sweepAngle, useCenter),
        color,
        options,
      );
  }

  drawPath(path: Path, color: Paint, options?: DrawOptions): void {
    this.drawFigure("drawPath", snapshotOf("drawPath", path), color, options);
  }

  drawOutline(outline: Outline, color: Paint, options?: DrawOptions): void {
    if (!outline?.trace)
      badArgument("drawOutline", "outline", outline, "an Outline, as from shape.createOutline");
    this.drawFigure("drawOutline", outline, color, options);
  }

  drawPoints(
    points: readonly Offset[],
    pointMode: PointMode,
    color: Paint,
    options: DrawLineOptions = NO_OPTIONS,
  ): void {
    if (!(pointMode in PointMode)) badArgument("drawPoints", "pointMode", pointMode, "a PointMode");
    if (pointMode !== PointMode.Points) {
      const stride = pointMode === PointMode.Lines ? 2 : 1;
      for (let index = 1; index < points.length; index += stride)
        this.drawLine(color, points[index - 1], points[index], options);
      return;
    }
    const radius = (options.strokeWidth || 1 / pixelRatio()) / 2;
    for (const point of points) {
      const box = Rect(point, radius);
      this.drawFigure(
        "drawPoints",
        options.cap === StrokeCap.Round ? arcOf(box, 0, 360, false) : Outline.Rectangle(box),
        color,
        options,
      );
    }
  }

  drawImage(image: ImageBitmap, options: DrawImageOptions = NO_OPTIONS): void {
    if (!image?.createOp)
      badArgument(
        "drawImage",
        "image",
        image,
        "an ImageBitmap; ImageBitmap(source) makes one from a browser image",
      );
    this.addOp(image.createOp(checkOptions("drawImage", options)), options);
  }

  drawText(
    source: { drawInto(scope: DrawScope, ...args: never[]): void },
    ...args: unknown[]
  ): void {
    if (!source?.drawInto)
      badArgument("drawText", "the first argument", source, "a TextMeasurer or a TextLayoutResult");
    source.drawInto(this, ...(args as never[]));
  }

  drawLayer(graphicsLayer: GraphicsLayer): void {
    if (!graphicsLayer?.drawInto)
      badArgument("drawLayer", "graphicsLayer", graphicsLayer, "a GraphicsLayer");
    graphicsLayer.drawInto(this.drawContext);
  }

  record(graphicsLayer: GraphicsLayer, ...args: unknown[]): void {
    const { size = this.size } = optionsAt<{ size: Size }>(args);
    graphicsLayer.recordWith(this, size, args.at(-1) as DrawBlock);
  }

  inset(...args: unknown[]): void {
    this.#under("inset", args);
  }

  translate(...args: unknown[]): void {
    this.#under("translate", args);
  }

  rotate(...args: unknown[]): void {
    this.#under("rotate", args);
  }

  rotateRad(...args: unknown[]): void {
    this.#under("rotateRad", args);
  }

  scale(...args: unknown[]): void {
    this.#under("scale", args);
  }

  clipRect(...args: unknown[]): void {
    this.#under("clipRect", args);
  }

  clipPath(...args: unknown[]): void {
    this.#under("clipPath", args);
  }

  withTransform(transformBlock: (transform: DrawTransform) => void, drawBlock: DrawBlock): void {
    this.drawContext.isolate(() => {
      transformBlock(this.drawContext.transform);
      drawBlock(this);
    });
  }

  drawIntoCanvas(block: (canvas: DrawCanvas) => void): void {
    block(this.drawContext.canvas);
  }

  /** Runs the last argument under the transform that the others describe. */
  #under(name: Exclude<keyof DrawTransform, "size" | "center">, args: unknown[]): void {
    const block = checkFunction(name, "the last argument", args.pop() as DrawBlock);
    this.withTransform((transform) => Reflect.apply(transform[name], transform, args), block);
  }

  /** The box that the options describe, with its edges in order. */
  #box({ topLeft: { x, y } = Offset.Zero, size }: DrawBoxOptions = NO_OPTIONS): Rect {
    const right = size ? x + size.width : this.size.width;
    const bottom = size ? y + size.height : this.size.height;
    return Rect(Math.min(x, right), Math.min(y, bottom), Math.max(x, right), Math.max(y, bottom));
  }
}
