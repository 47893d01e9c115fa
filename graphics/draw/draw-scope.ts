import type { WithOptions } from "../../runtime/support/arguments.js";
import type { Color } from "../color/color.js";
import type { CornerRadius } from "../geometry/corner-radius.js";
import type { Matrix } from "../geometry/matrix.js";
import type { Offset } from "../geometry/offset.js";
import type { Size } from "../geometry/rect.js";
import type { FilterQuality, ImageBitmap } from "../image/image-bitmap.js";
import type { GraphicsLayer } from "../layer/graphics-layer.js";
import type { BlendMode } from "../paint/blend-mode.js";
import type { ColorFilter } from "../paint/color-filter.js";
import type { DrawStyle, StrokeCap } from "../paint/draw-style.js";
import type { Brush } from "../paint/gradients.js";
import type { Path } from "../path/path.js";
import type { PathEffect } from "../path/path-effect.js";
import type { Outline } from "../shape/shape.js";
import type { Density, LayoutDirection } from "../unit/density.js";

/** Whether a clip keeps what is inside it, or what is outside. */
export const ClipOp = { Intersect: "Intersect", Difference: "Difference" } as const;
/** One of the `ClipOp` values. */
export type ClipOp = (typeof ClipOp)[keyof typeof ClipOp];

/** Whether `drawPoints` draws dots, a line for each pair, or a line from each point to the next. */
export const PointMode = { Points: "Points", Lines: "Lines", Polygon: "Polygon" } as const;
/** One of the `PointMode` values. */
export type PointMode = (typeof PointMode)[keyof typeof PointMode];

/** The options of every draw call. */
export interface BlendOptions {
  alpha?: number;
  colorFilter?: ColorFilter | null;
  blendMode?: BlendMode;
}

/** The options of the calls that draw a shape. It is filled by default. */
export interface DrawOptions extends BlendOptions {
  style?: DrawStyle;
}

/** The options of shapes that lie in a box, which by default reaches the scope's far corner. */
export interface DrawBoxOptions extends DrawOptions {
  topLeft?: Offset;
  size?: Size;
}

/** The options of lines and points. They are hairlines by default. */
export interface DrawLineOptions extends BlendOptions {
  strokeWidth?: number;
  cap?: StrokeCap;
  pathEffect?: PathEffect | null;
}

/** The options of `drawImage`. `topLeft` and `dstOffset` are two names for its position. */
export interface DrawImageOptions extends DrawOptions {
  topLeft?: Offset;
  srcOffset?: Offset;
  srcSize?: Size;
  dstOffset?: Offset;
  dstSize?: Size;
  filterQuality?: FilterQuality;
}

/** An amount for each side. */
export interface Sides {
  left?: number;
  top?: number;
  right?: number;
  bottom?: number;
}

/** One inset for all sides, one for each, or one for each axis. */
export type InsetArgs =
  | [inset: number]
  | [left: number, top: number, right: number, bottom: number]
  | [options?: { horizontal?: number; vertical?: number }];

/** One factor or one for each axis, and the point that stays in place: by default the centre. */
export type ScaleArgs =
  | [scale: number, options?: PivotOptions]
  | [scaleX: number, scaleY: number, options?: PivotOptions];

/** The point that a rotation or a scale leaves in place: by default the centre. */
export interface PivotOptions {
  pivot?: Offset;
}

/** The edges of a clip, by default the scope's own. */
export interface ClipRectOptions extends Sides {
  clipOp?: ClipOp;
}

/** Changes where later draw calls land. */
export interface DrawTransform {
  readonly size: Size;
  readonly center: Offset;
  /** Moves the origin and shrinks `size`. It does not clip. */
  inset(...args: InsetArgs): void;
  translate(options?: { left?: number; top?: number }): void;
  /** Clockwise. */
  rotate(degrees: number, options?: PivotOptions): void;
  rotateRad(radians: number, options?: PivotOptions): void;
  scale(...args: ScaleArgs): void;
  transform(matrix: Matrix): void;
  clipRect(options?: ClipRectOptions): void;
  clipPath(path: Path, options?: { clipOp?: ClipOp }): void;
}

/** The state under a scope's draw calls, for code that cannot nest blocks. */
export interface DrawCanvas {
  /** Remembers the transform and the clip until `restore`. */
  save(): void;
  restore(): void;
  translate(dx: number, dy: number): void;
  scale(sx: number, sy?: number): void;
  /** Clockwise, about the origin. */
  rotate(degrees: number): void;
  concat(matrix: Matrix): void;
  clipRect(rect: Required<Sides>, options?: { clipOp?: ClipOp }): void;
  clipPath(path: Path, options?: { clipOp?: ClipOp }): void;
}

/** What a `DrawScope` draws with. */
export interface DrawContext {
  size: Size;
  layoutDirection: LayoutDirection;
  readonly density: Density;
  readonly canvas: DrawCanvas;
  readonly transform: DrawTransform;
  /** The layer being recorded, if it is one made by hand. */
  readonly graphicsLayer: GraphicsLayer | null;
}

/** A block that draws. */
export type DrawBlock = (scope: DrawScope) => void;

/** Records drawing, in CSS pixels from the top left, without clipping. Valid only in its block. */
export interface DrawScope extends Density {
  readonly size: Size;
  readonly center: Offset;
  readonly layoutDirection: LayoutDirection;
  readonly drawContext: DrawContext;

  drawLine(color: Color | Brush, start: Offset, end: Offset, options?: DrawLineOptions): void;
  drawRect(color: Color | Brush, options?: DrawBoxOptions): void;
  drawRoundRect(
    color: Color | Brush,
    options?: DrawBoxOptions & { cornerRadius?: CornerRadius },
  ): void;
  /** By default, the largest circle that fits. */
  drawCircle(
    color: Color | Brush,
    options?: DrawOptions & { radius?: number; center?: Offset },
  ): void;
  drawOval(color: Color | Brush, options?: DrawBoxOptions): void;
  /** Degrees run clockwise from 3 o'clock. With `useCenter` it is a sector, not a segment. */
  drawArc(
    color: Color | Brush,
    startAngle: number,
    sweepAngle: number,
    useCenter: boolean,
    options?: DrawBoxOptions,
  ): void;
  /** Draws what the path is now; later changes to it have no effect. */
  drawPath(path: Path, color: Color | Brush, options?: DrawOptions): void;
  drawOutline(outline: Outline, color: Color | Brush, options?: DrawOptions): void;
  drawPoints(
    points: readonly Offset[],
    pointMode: PointMode,
    color: Color | Brush,
    options?: DrawLineOptions,
  ): void;
  drawImage(image: ImageBitmap, options?: DrawImageOptions): void;
  /** Draws a `TextLayoutResult`. */
  drawText<Options>(
    textLayoutResult: { drawInto(scope: DrawScope, options?: Options): void },
    options?: NoInfer<Options>,
  ): void;
  /** Lays text out with a `TextMeasurer`, and draws it. */
  drawText<Text, Options>(
    textMeasurer: { drawInto(scope: DrawScope, text: Text, options?: Options): void },
    text: NoInfer<Text>,
    options?: NoInfer<Options>,
  ): void;
  /** Draws the layer by reference, so that later changes to it show without drawing again. */
  drawLayer(graphicsLayer: GraphicsLayer): void;
  /** Records a layer, by default at this scope's size. In the block, this scope draws into it. */
  record(graphicsLayer: GraphicsLayer, ...args: WithOptions<{ size?: Size }, DrawBlock>): void;

  /** Moves the origin and shrinks `size` for the block. It does not clip. */
  inset(
    ...args:
      | [inset: number, block: DrawBlock]
      | [left: number, top: number, right: number, bottom: number, block: DrawBlock]
      | WithOptions<{ horizontal?: number; vertical?: number }, DrawBlock>
  ): void;
  translate(...args: WithOptions<{ left?: number; top?: number }, DrawBlock>): void;
  /** Clockwise, by default about the centre. */
  rotate(degrees: number, ...args: WithOptions<PivotOptions, DrawBlock>): void;
  rotateRad(radians: number, ...args: WithOptions<PivotOptions, DrawBlock>): void;
  scale(scale: number, ...args: WithOptions<PivotOptions, DrawBlock>): void;
  scale(scaleX: number, scaleY: number, ...args: WithOptions<PivotOptions, DrawBlock>): void;
  clipRect(...args: WithOptions<ClipRectOptions, DrawBlock>): void;
  clipPath(path: Path, ...args: WithOptions<{ clipOp?: ClipOp }, DrawBlock>): void;
  /** Draws under any number of transforms and clips. */
  withTransform(transformBlock: (transform: DrawTransform) => void, drawBlock: DrawBlock): void;
  /** Gives the block `drawContext.canvas`. */
  drawIntoCanvas(block: (canvas: DrawCanvas) => void): void;
}

/** A `DrawScope` that can also draw what it modifies. */
export interface ContentDrawScope extends DrawScope {
  drawContent(): void;
}
