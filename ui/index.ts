import "./draw/draw-modifiers.js";
import "./draw/layer-modifiers.js";
import "./layout/layout-modifiers.js";
import "./modifier/composed-modifiers.js";
import "./semantics/semantics-modifiers.js";

export { type GraphicsLayerScope, TransformOrigin } from "./draw/graphics-layer-scope.js";
export type { GraphicsLayerOptions } from "./draw/layer-modifiers.js";
export { ComposeElement, type ComposeErrorDetail } from "./host/compose-element.js";
export { ComposeView } from "./host/compose-view.js";
export {
  type ComposePropertyDeclaration,
  defineComposeElement,
  type PropertyValuesOf,
} from "./host/define-element.js";
export {
  type HistoricalChange,
  type PointerEvent,
  PointerEventPass,
  PointerEventType,
  type PointerInputChange,
  PointerType,
} from "./input/pointer/pointer-event.js";
export {
  AbsoluteAlignment,
  Alignment,
  BiasAbsoluteAlignment,
  BiasAlignment,
} from "./layout/alignment.js";
export {
  AlignmentLine,
  FirstBaseline,
  HorizontalAlignmentLine,
  LastBaseline,
  VerticalAlignmentLine,
} from "./layout/alignment-line.js";
export { Constraints, type ConstraintsOptions } from "./layout/constraints.js";
export { defineLayout, Layout } from "./layout/layout.js";
export type { LayoutCoordinates } from "./layout/layout-coordinates.js";
export { LocalDensity, LocalLayoutDirection } from "./layout/locals.js";
export {
  type IntrinsicMeasurable,
  type LayerBlock,
  layout,
  type Measurable,
  type MeasureFunction,
  type MeasurePolicy,
  type MeasureResult,
  type MeasureScope,
  type Placeable,
  type PlacementScope,
  type PlaceOptions,
} from "./layout/measure.js";
export { Orientation } from "./layout/orientation.js";
export {
  type PrecomposedSlotHandle,
  SubcomposeLayout,
  type SubcomposeLayoutOptions,
  SubcomposeLayoutState,
  type SubcomposeMeasureScope,
} from "./layout/subcompose-layout.js";
export {
  type ContentArgs,
  Modifier,
  type ModifierArgs,
  type ModifierNodeDefinition,
  ModifierNodeElement,
  type ModifierOptions,
  registerModifier,
} from "./modifier/modifier.js";
export type {
  DrawModifierNode,
  GlobalPositionAwareModifierNode,
  LayoutAwareModifierNode,
  LayoutModifierNode,
  ParentDataModifierNode,
  PointerInputModifierNode,
  SemanticsModifierNode,
} from "./modifier/node-kinds.js";
export { Role, type SemanticsPropertyReceiver } from "./semantics/semantics-properties.js";
