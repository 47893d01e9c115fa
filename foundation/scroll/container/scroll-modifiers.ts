import { badArgument } from "../../../runtime/support/checks.js";
import type { Constraints } from "../../../ui/layout/constraints.js";
import {
  type IntrinsicMeasurable,
  layout,
  type Measurable,
  type MeasureResult,
} from "../../../ui/layout/measure.js";
import { Orientation } from "../../../ui/layout/orientation.js";
import { Modifier, ModifierNodeElement, registerModifier } from "../../../ui/modifier/modifier.js";
import type { LayoutModifierNode } from "../../../ui/modifier/node-kinds.js";
import "../scrollable-modifiers.js";
import type { ScrollableAreaOptions } from "../scrollable-modifiers.js";
import type { ScrollState } from "./scroll-state.js";

/** The options of `verticalScroll` and `horizontalScroll`. Drags are told to the state's own interaction source. */
export type ScrollOptions = Omit<ScrollableAreaOptions, "interactionSource">;

declare module "../../../ui/modifier/modifier.js" {
  interface Modifier {
    /** Lets content be as tall as it likes, and scrolls it. A mouse selects text, unless `dragWithMouse` is set. */
    verticalScroll(state: ScrollState, options?: ScrollOptions): Modifier;
    /** Lets content be as wide as it likes, and scrolls it. */
    horizontalScroll(state: ScrollState, options?: ScrollOptions): Modifier;
  }
}

/** Only placement reads the position, so scrolling moves one render node and repeats nothing else. */
class ScrollLayoutNode extends Modifier.Node implements LayoutModifierNode {
  constructor(
    readonly state: ScrollState,
    readonly isVertical: boolean,
    readonly isReversed: boolean,
  ) {
    super();
  }

  measure(measurable: Measurable, constraints: Constraints): MeasureResult {
    const { state, isVertical } = this;
    if (!(isVertical ? constraints.hasBoundedHeight : constraints.hasBoundedWidth)) {
      const [name, side] = isVertical
        ? ["verticalScroll", "height"]
        : ["horizontalScroll", "width"];
      throw new Error(
        `Modifier.${name}: its ${side} is unbounded, so it could never scroll. Put Modifier.${side}(…) before it, ` +
          `give the host a CSS ${side}, or take it out of the scroller on the same axis.`,
      );
    }
    const placeable = measurable.measure(
      constraints.copy(isVertical ? { maxHeight: Infinity } : { maxWidth: Infinity }),
    );
    const width = Math.min(placeable.width, constraints.maxWidth);
    const height = Math.min(placeable.height, constraints.maxHeight);
    const range = isVertical ? placeable.height - height : placeable.width - width;
    state.setExtent(isVertical ? height : width, range);
    return layout(width, height, () => {
      const scroll = Math.min(state.value, range);
      const offset = this.isReversed ? scroll - range : -scroll;
      placeable.placeRelative(isVertical ? 0 : offset, isVertical ? offset : 0);
    });
  }

  minIntrinsicWidth(content: IntrinsicMeasurable, height: number): number {
    return content.minIntrinsicWidth(this.isVertical ? Infinity : height);
  }

  maxIntrinsicWidth(content: IntrinsicMeasurable, height: number): number {
    return content.maxIntrinsicWidth(this.isVertical ? Infinity : height);
  }

  minIntrinsicHeight(content: IntrinsicMeasurable, width: number): number {
    return content.minIntrinsicHeight(this.isVertical ? width : Infinity);
  }

  maxIntrinsicHeight(content: IntrinsicMeasurable, width: number): number {
    return content.maxIntrinsicHeight(this.isVertical ? width : Infinity);
  }
}

const scrollLayout = ModifierNodeElement({
  create: (state: ScrollState, isVertical: boolean, isReversed: boolean) =>
    new ScrollLayoutNode(state, isVertical, isReversed),
});

function scroller(
  call: string,
  orientation: Orientation,
  state: ScrollState,
  options: ScrollOptions = {},
): Modifier {
  if (!state?.setExtent) badArgument(call, "state", state, "the result of rememberScrollState()");
  const isVertical = orientation === Orientation.Vertical;
  const dragWithMouse = options.dragWithMouse ?? !isVertical;
  return Modifier.scrollableArea(state, orientation, {
    ...options,
    dragWithMouse,
    interactionSource: state.interactions,
  }).andThen(scrollLayout(state, isVertical, options.reverseScrolling ?? false));
}

registerModifier("verticalScroll", (...args) =>
  scroller("Modifier.verticalScroll", Orientation.Vertical, ...args),
);
registerModifier("horizontalScroll", (...args) =>
  scroller("Modifier.horizontalScroll", Orientation.Horizontal, ...args),
);
