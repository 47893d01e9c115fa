export { Color, type ColorChannels } from "./color/color.js";
export type { ContentDrawScope, DrawScope } from "./draw/draw-scope.js";
export { DpOffset, IntOffset, Offset } from "./geometry/offset.js";
export { DpSize, IntSize, Rect, Size } from "./geometry/rect.js";
export { lerp } from "./interpolation/lerp.js";
export { DefaultCameraDistance } from "./layer/layer-properties.js";
export { Outline, RectangleShape, type Shape } from "./shape/shape.js";
export { Density, Dp, LayoutDirection } from "./unit/density.js";
export { roundToPx } from "./unit/pixel-grid.js";
