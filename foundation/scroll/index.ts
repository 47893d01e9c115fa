import "./scrollable-modifiers.js";

export {
  type BringIntoViewSpec,
  LocalBringIntoViewSpec,
} from "./bring-into-view/bring-into-view-spec.js";
export {
  type FlingBehavior,
  ScrollableDefaults,
  type TargetedFlingBehavior,
} from "./fling-behavior.js";
export {
  LocalOverscrollFactory,
  type OverscrollEffect,
  type OverscrollFactory,
  rememberOverscrollEffect,
  withoutEventHandling,
  withoutVisualEffect,
} from "./overscroll/overscroll-effect.js";
export type { ScrollableAreaOptions, ScrollableOptions } from "./scrollable-modifiers.js";
export {
  type AnimateScrollOptions,
  animateScrollBy,
  rememberScrollableState,
  ScrollableState,
  type ScrollableStateBase,
  type ScrollScope,
  type StopScrollOptions,
  scrollBy,
  stopScroll,
} from "./scrollable-state.js";
export { snapFlingBehavior } from "./snap/snap-fling-behavior.js";
export { SnapPosition } from "./snap/snap-position.js";
