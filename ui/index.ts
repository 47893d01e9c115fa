import "./draw/cache-modifiers.js";
import "./draw/paint-modifiers.js";
import "./draw/draw-modifiers.js";
import "./draw/layer-modifiers.js";
import "./focus/focus-modifiers.js";
import "./input/nested-scroll/nested-scroll-modifiers.js";
import "./input/pointer/pointer-icon-modifiers.js";
import "./layout/layout-modifiers.js";
import "./modifier/composed-modifiers.js";
import "./semantics/semantics-modifiers.js";

export type { CacheDrawScope, DrawResult } from "./draw/cache-modifiers.js";
export { ContentScale, ScaleFactor } from "./draw/content-scale.js";
export { type GraphicsLayerScope, TransformOrigin } from "./draw/graphics-layer-scope.js";
export {
  BlurredEdgeTreatment,
  type GraphicsLayerOptions,
  type ShadowOptions,
} from "./draw/layer-modifiers.js";
export type { PaintOptions } from "./draw/paint-modifiers.js";
export { rememberGraphicsLayer } from "./draw/remember-graphics-layer.js";
export { FocusRequester } from "./focus/focus-modifiers.js";
export {
  FocusDirection,
  type FocusManager,
  type FocusState,
  InputMode,
  type InputModeManager,
  LocalFocusManager,
  LocalInputModeManager,
} from "./focus/focus-state.js";
export {
  type FocusProperties,
  FocusTargetModifierNode,
  type FocusTargetOptions,
} from "./focus/focus-target.js";
export { ComposeElement, type ComposeErrorDetail } from "./host/compose-element.js";
export { ComposeView } from "./host/compose-view.js";
export {
  type ComposePropertyDeclaration,
  defineComposeElement,
  type PropertyValuesOf,
} from "./host/define-element.js";
export { type HostStyle, LocalHostStyle } from "./host/host-style.js";
export { Key, type KeyEvent, KeyEventType } from "./input/key/key-event.js";
export {
  type NestedScrollConnection,
  NestedScrollDispatcher,
  NestedScrollSource,
  nestedScrollModifierNode,
} from "./input/nested-scroll/nested-scroll.js";
export {
  type HistoricalChange,
  type PointerEvent,
  PointerEventPass,
  PointerEventType,
  type PointerInputChange,
  PointerType,
} from "./input/pointer/pointer-event.js";
export { PointerIcon } from "./input/pointer/pointer-icon-modifiers.js";
export {
  LocalViewConfiguration,
  type ViewConfiguration,
} from "./input/pointer/view-configuration.js";
export { Velocity } from "./input/velocity/velocity.js";
export { VelocityTracker } from "./input/velocity/velocity-tracker.js";
export { inspect } from "./inspector/inspector.js";
export { HtmlView } from "./interop/html-view.js";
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
  FocusEventModifierNode,
  GlobalPositionAwareModifierNode,
  KeyInputModifierNode,
  LayoutAwareModifierNode,
  LayoutModifierNode,
  ParentDataModifierNode,
  PointerInputModifierNode,
  SemanticsModifierNode,
} from "./modifier/node-kinds.js";
export {
  CollectionInfo,
  CollectionItemInfo,
  ContentType,
  LiveRegionMode,
  ProgressBarRangeInfo,
  Role,
  ScrollAxisRange,
  type SemanticsPropertyReceiver,
  ToggleableState,
} from "./semantics/semantics-properties.js";
export * from "./text/index.js";
