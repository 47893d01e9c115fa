export { Color, type ColorChannels } from "./color/color.js";
export {
  type BlendOptions,
  ClipOp,
  type ContentDrawScope,
  type DrawBlock,
  type DrawBoxOptions,
  type DrawCanvas,
  type DrawContext,
  type DrawImageOptions,
  type DrawLineOptions,
  type DrawOptions,
  type DrawScope,
  type DrawTransform,
  PointMode,
} from "./draw/draw-scope.js";
export { CornerRadius } from "./geometry/corner-radius.js";
export { Matrix } from "./geometry/matrix.js";
export { MutableRect } from "./geometry/mutable-rect.js";
export { DpOffset, IntOffset, Offset } from "./geometry/offset.js";
export { DpSize, IntSize, Rect, Size } from "./geometry/rect.js";
export { RoundRect } from "./geometry/round-rect.js";
export {
  FilterQuality,
  ImageBitmap,
  loadImageBitmap,
  type PixelMap,
} from "./image/image-bitmap.js";
export { Interpolatable } from "./interpolation/interpolatable.js";
export { lerp } from "./interpolation/lerp.js";
export { GraphicsLayer } from "./layer/graphics-layer.js";
export {
  CompositingStrategy,
  DefaultCameraDistance,
  DefaultShadowColor,
} from "./layer/layer-properties.js";
export { BlurEffect, OffsetEffect, type RenderEffect } from "./layer/render-effect.js";
export {
  type MeshControlPoints,
  MeshGradientPainter,
  type MeshGradientScope,
} from "./mesh/mesh-gradient-painter.js";
export {
  MeshGradientRenderer,
  type MeshGradientRendererOptions,
} from "./mesh/mesh-gradient-renderer.js";
export { BlendMode } from "./paint/blend-mode.js";
export { type Shader, SolidColor, TileMode } from "./paint/brush.js";
export { ColorFilter } from "./paint/color-filter.js";
export { ColorMatrix } from "./paint/color-matrix.js";
export { type DrawStyle, Fill, Stroke, StrokeCap, StrokeJoin } from "./paint/draw-style.js";
export {
  LinearGradientShader,
  RadialGradientShader,
  SweepGradientShader,
} from "./paint/gradient-shaders.js";
export {
  Brush,
  type ColorStop,
  LinearGradient,
  RadialGradient,
  SweepGradient,
} from "./paint/gradients.js";
export { ShaderBrush } from "./paint/shader-brush.js";
export { Painter, type PainterDrawOptions } from "./painter/painter.js";
export { BitmapPainter, BrushPainter, ColorPainter } from "./painter/simple-painters.js";
export { Cubic, type PointTransformer } from "./path/cubic.js";
export { Path, PathFillType } from "./path/path.js";
export { PathEffect } from "./path/path-effect.js";
export { PathMeasure } from "./path/path-measure.js";
export { PathParser } from "./path/path-parser.js";
export { CornerRounding } from "./polygon/corner-rounding.js";
export { Morph } from "./polygon/morph.js";
export { RoundedPolygon, type RoundedPolygonOptions } from "./polygon/rounded-polygon.js";
export { forceRasterizer, type RasterizerBackEnd } from "./rasterizer/back-end.js";
export { rasterCacheUsage } from "./render/raster-cache.js";
export {
  AbsoluteRoundedCornerShape,
  CircleShape,
  type CornerBasedShape,
  RoundedCornerShape,
} from "./shape/corner-shape.js";
export { CornerSize, ZeroCornerSize } from "./shape/corner-size.js";
export { AbsoluteCutCornerShape, CutCornerShape, GenericShape } from "./shape/path-shapes.js";
export { Outline, RectangleShape, type Shape } from "./shape/shape.js";
export { Density, Dp, LayoutDirection } from "./unit/density.js";
export { roundToPx } from "./unit/pixel-grid.js";
export { ImageVector, type ImageVectorOptions, type VectorPath } from "./vector/image-vector.js";
export { rememberVectorPainter } from "./vector/vector-painter.js";
