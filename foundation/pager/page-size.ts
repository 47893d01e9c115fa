import { roundToPx } from "../../graphics/unit/pixel-grid.js";
import { checkFinite, checkNonNegative } from "../../runtime/support/checks.js";

/** Decides how large a pager's pages are along its axis. */
export interface PageSize {
  /** `availableSpace` is the pager's size without its content padding. */
  calculateMainAxisPageSize(availableSpace: number, pageSpacing: number): number;
}

class FixedPageSize implements PageSize {
  constructor(readonly pageSize: number) {}

  calculateMainAxisPageSize(): number {
    return roundToPx(this.pageSize);
  }

  equals(other: unknown): boolean {
    return other instanceof FixedPageSize && other.pageSize === this.pageSize;
  }
}

/** The usual page sizes. */
export const PageSize = {
  /** All the room inside the content padding. */
  Fill: { calculateMainAxisPageSize: (availableSpace) => availableSpace } as PageSize,
  Fixed: (pageSize: number): PageSize =>
    new FixedPageSize(
      checkNonNegative(
        "PageSize.Fixed",
        "pageSize",
        checkFinite("PageSize.Fixed", "pageSize", pageSize),
      ),
    ),
} as const;
