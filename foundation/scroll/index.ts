import "./bring-into-view/bring-into-view-modifiers.js";
import "./container/scroll-modifiers.js";
import "./overscroll/overscroll-modifiers.js";
import "./plane/scrollable-2d-modifiers.js";
import "./scrollbar/scrollbar-modifiers.js";
import "./scrollable-modifiers.js";

export { BringIntoViewRequester } from "./bring-into-view/bring-into-view-modifiers.js";
export {
  type BringIntoViewSpec,
  LocalBringIntoViewSpec,
} from "./bring-into-view/bring-into-view-spec.js";
export type { ScrollOptions } from "./container/scroll-modifiers.js";
export { rememberScrollState, ScrollState } from "./container/scroll-state.js";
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
export {
  type DefaultScrollable2DState,
  rememberScrollable2DState,
  type Scroll2DScope,
  Scrollable2DState,
} from "./plane/scrollable-2d-state.js";
export { animateScrollBy, scrollBy, stopScroll } from "./scroll-extensions.js";
export type { ScrollableAreaOptions, ScrollableOptions } from "./scrollable-modifiers.js";
export {
  type AnimateScrollOptions,
  rememberScrollableState,
  ScrollableState,
  type ScrollableStateBase,
  type ScrollScope,
  type StopScrollOptions,
} from "./scrollable-state.js";
export type { ScrollbarState } from "./scrollbar/scroll-extent.js";
export type { ScrollbarOptions } from "./scrollbar/scrollbar-modifiers.js";
export type { ScrollingOptions } from "./scrolling-node.js";
export { snapFlingBehavior } from "./snap/snap-fling-behavior.js";
export { SnapPosition } from "./snap/snap-position.js";
