import "./click/clickable-modifiers.js";
import "./drag/draggable-modifiers.js";
import "./pointer-input/pointer-input-modifiers.js";
import "./transform/transformable-modifiers.js";

export type { ClickableOptions, CombinedClickableOptions } from "./click/clickable-modifiers.js";
export type { ControlOptions } from "./click/clickable-node.js";
export type { DraggableOptions } from "./drag/draggable-modifiers.js";
export {
  type DefaultDraggableState,
  DraggableState,
  type DragScope,
  rememberDraggableState,
} from "./drag/draggable-state.js";
export type { AwaitPointerEventScope } from "./pointer-input/await-scope.js";
export type {
  DragGestureOptions,
  PointerInputScope,
  PressGestureScope,
  TapGestureOptions,
} from "./pointer-input/pointer-input-scope.js";
export type { TransformableOptions } from "./transform/transformable-modifiers.js";
export {
  type DefaultTransformableState,
  rememberTransformableState,
  TransformableState,
  type TransformScope,
} from "./transform/transformable-state.js";
