import type { Size } from "../../../graphics/geometry/rect.js";
import type { FocusState } from "../../../ui/focus/focus-state.js";
import { Alignment } from "../../../ui/layout/alignment.js";
import type { Constraints } from "../../../ui/layout/constraints.js";
import {
  layout,
  type Measurable,
  type MeasurePolicy,
  type MeasureResult,
  type MeasureScope,
} from "../../../ui/layout/measure.js";
import { Modifier, ModifierNodeElement } from "../../../ui/modifier/modifier.js";
import type {
  ParentDataModifierNode,
  SemanticsModifierNode,
} from "../../../ui/modifier/node-kinds.js";
import {
  CollectionItemInfo,
  type SemanticsPropertyReceiver,
} from "../../../ui/semantics/semantics-properties.js";
import type { ItemAnimationSpecs } from "./item-modifiers.js";

/** What an item needs from the layout that holds it. */
export interface ItemOwner {
  readonly isVertical: boolean;
  /** The room between the content paddings. Reading it subscribes. */
  readonly availableSize: Size;

  /** The item that has the focus. It stays composed wherever it scrolls. */
  focusedItem: ItemNode | null;
}

/** The node around one item's content. It is the item's parent data, for the lazy layout to read. */
export class ItemNode
  extends Modifier.Node
  implements ParentDataModifierNode, SemanticsModifierNode
{
  /** Set by an `animateItem` in its content. */
  animationSpecs: ItemAnimationSpecs | null = null;

  constructor(
    readonly owner: ItemOwner,
    public index: number,
    public key: unknown,
  ) {
    super();
  }

  override get shouldAutoInvalidate(): boolean {
    return false;
  }

  modifyParentData(): unknown {
    return this;
  }

  applySemantics(receiver: SemanticsPropertyReceiver): void {
    const { index } = this;
    receiver.collectionItemInfo = this.owner.isVertical
      ? CollectionItemInfo(index, 1, 0, 1)
      : CollectionItemInfo(0, 1, index, 1);
  }

  onFocusEvent({ hasFocus }: FocusState): void {
    if (hasFocus) this.owner.focusedItem = this;
    else this.onDetach();
  }

  override onDetach(): void {
    if (this.owner.focusedItem === this) this.owner.focusedItem = null;
  }
}

/** The modifier of the layout around an item. */
export const itemElement = ModifierNodeElement({
  create: (owner: ItemOwner, index: number, key: unknown) => new ItemNode(owner, index, key),
  update(node, _, index, key) {
    node.index = index;
    node.key = key;
    node.invalidateSemantics();
  },
});

/** An alignment across the scrolling axis. */
export type CrossAlignment = Alignment.Horizontal | Alignment.Vertical;

/** Measures the layouts of one item: one after another along the axis, or on top of each other. */
export class ItemPolicy implements MeasurePolicy {
  readonly passesZIndex = true;

  constructor(
    readonly isVertical: boolean,
    readonly reverseLayout: boolean,
    readonly overlaps: boolean,
    readonly alignment: CrossAlignment = isVertical ? Alignment.Start : Alignment.Top,
  ) {}

  measure(
    children: readonly Measurable[],
    constraints: Constraints,
    scope: MeasureScope,
  ): MeasureResult {
    const { isVertical } = this;
    const placeables = children.map((child) => child.measure(constraints));
    let main = 0;
    let cross = isVertical ? constraints.minWidth : constraints.minHeight;
    for (const { width, height } of placeables) {
      const length = isVertical ? height : width;
      main = this.overlaps ? Math.max(main, length) : main + length;
      cross = Math.max(cross, isVertical ? width : height);
    }
    // A page keeps its size however much it holds, so that the excess runs off its end.
    main = Math.min(main, isVertical ? constraints.maxHeight : constraints.maxWidth);
    return layout(isVertical ? cross : main, isVertical ? main : cross, () => {
      let offset = 0;
      for (const placeable of placeables) {
        const length = isVertical ? placeable.height : placeable.width;
        const along = this.reverseLayout ? main - offset - length : offset;
        const across = this.alignment.align(
          isVertical ? placeable.width : placeable.height,
          cross,
          scope.layoutDirection,
        );
        if (isVertical) placeable.place(across, along);
        else placeable.placeRelative(along, across);
        if (!this.overlaps) offset += length;
      }
    });
  }
}
