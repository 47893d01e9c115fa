import { badArgument } from "../../runtime/support/checks.js";
import type { Orientation } from "../../ui/layout/orientation.js";
import { ModifierNodeElement, registerModifier } from "../../ui/modifier/modifier.js";
import { checkOrientation } from "../gestures/core/drag-recognizer.js";
import { ScrollableAreaNode } from "./scrollable-area-node.js";
import {
  type AxisScrollingOptions,
  type ScrollableConfig,
  ScrollableNode,
} from "./scrollable-node.js";
import type { ScrollableState } from "./scrollable-state.js";

/** The options of `Modifier.scrollable`. It feeds an `overscrollEffect`, but does not draw it. */
export interface ScrollableOptions extends AxisScrollingOptions {
  /** Makes a pointer moving up or left give positive deltas. */
  reverseDirection?: boolean;
}

/** The options of `Modifier.scrollableArea`. Its overscroll is that of `LocalOverscrollFactory` by default. */
export interface ScrollableAreaOptions extends AxisScrollingOptions {
  /** For content that is laid out from the bottom or the end. */
  reverseScrolling?: boolean;
}

declare module "../../ui/modifier/modifier.js" {
  interface Modifier {
    /** Feeds drags, flings, the wheel and keys to a state. A pointer moving down or right is positive. */
    scrollable(
      state: ScrollableState,
      orientation: Orientation,
      options?: ScrollableOptions,
    ): Modifier;
    /** `scrollable` for a container: it clips and shows overscroll, and dragging towards the start is positive. It moves nothing itself. */
    scrollableArea(
      state: ScrollableState,
      orientation: Orientation,
      options?: ScrollableAreaOptions,
    ): Modifier;
  }
}

/* @__NO_SIDE_EFFECTS__ */
function scrollingModifier(call: string, Node: typeof ScrollableNode) {
  const element = ModifierNodeElement({
    create: (config: ScrollableConfig) => new Node(config),
    update: (node, config) => node.update(config),
  });
  return (
    state: ScrollableState,
    orientation: Orientation,
    options: ScrollableAreaOptions = {},
  ) => {
    if (!state?.scroll) badArgument(call, "state", state, "a ScrollableState");
    return element({ ...options, state, orientation: checkOrientation(call, orientation) });
  };
}

const scrollable = scrollingModifier("Modifier.scrollable", ScrollableNode);
const scrollableArea = scrollingModifier("Modifier.scrollableArea", ScrollableAreaNode);

registerModifier("scrollable", scrollable);
registerModifier("scrollableArea", scrollableArea);
