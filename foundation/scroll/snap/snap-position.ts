import { truncateToPx } from "../../../graphics/unit/pixel-grid.js";

/** Where in a viewport an item comes to rest. */
export interface SnapPosition {
  /** The resting offset of the item's start, from the inner edge of the leading padding. */
  position(
    layoutSize: number,
    itemSize: number,
    beforeContentPadding: number,
    afterContentPadding: number,
    itemIndex: number,
    itemCount: number,
  ): number;
}

/** The usual snap positions. */
export const SnapPosition: Readonly<Record<"Start" | "Center" | "End", SnapPosition>> = {
  Start: { position: () => 0 },
  Center: {
    position: (layoutSize, itemSize, before, after) =>
      truncateToPx((layoutSize - before - after) / 2) - truncateToPx(itemSize / 2),
  },
  End: {
    position: (layoutSize, itemSize, before, after) => layoutSize - before - after - itemSize,
  },
};
