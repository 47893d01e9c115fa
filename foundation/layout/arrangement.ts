import { LayoutDirection } from "../../graphics/unit/density.js";
import { roundToPx } from "../../graphics/unit/pixel-grid.js";
import { checkFinite } from "../../runtime/support/checks.js";
import { areEqual } from "../../runtime/support/equality.js";
import type { Alignment } from "../../ui/layout/alignment.js";

/** How children are spread along a layout's main axis. */
export interface Arrangement {
  /** The least space between two children. */
  readonly spacing?: number;
  /** Writes each child's position, from the left or top. Vertical layouts always pass `Ltr`. */
  arrange(
    totalSize: number,
    sizes: readonly number[],
    layoutDirection: LayoutDirection,
    outPositions: number[],
  ): void;
}

/** Compose's names for the arrangements of each axis. They are one type here. */
export declare namespace Arrangement {
  type Horizontal = Arrangement;
  type Vertical = Arrangement;
  type HorizontalOrVertical = Arrangement;
}

type AxisAlignment = Alignment.Horizontal | Alignment.Vertical;

/** Children in order with equal gaps, given the share of the spare space before the first. */
function distribute(
  mirrors: boolean,
  leading: (spare: number, count: number, isReversed: boolean) => number,
  gap: (spare: number, count: number) => number = () => 0,
): Arrangement {
  return {
    spacing: 0,
    arrange(totalSize, sizes, layoutDirection, outPositions) {
      const isReversed = mirrors && layoutDirection === LayoutDirection.Rtl;
      const count = sizes.length;
      const spare = sizes.reduce((left, size) => left - size, totalSize);
      const between = gap(spare, count);
      let position = leading(spare, count, isReversed);
      for (let step = 0; step < count; step++) {
        const index = isReversed ? count - 1 - step : step;
        outPositions[index] = roundToPx(position);
        position += sizes[index] + between;
      }
    },
  };
}

class Spaced implements Arrangement {
  constructor(
    readonly spacing: number,
    readonly alignment: AxisAlignment | undefined,
    readonly mirrors: boolean,
  ) {
    checkFinite("Arrangement.spacedBy", "space", spacing);
  }

  arrange(
    totalSize: number,
    sizes: readonly number[],
    layoutDirection: LayoutDirection,
    outPositions: number[],
  ): void {
    const isReversed = this.mirrors && layoutDirection === LayoutDirection.Rtl;
    const spacing = roundToPx(this.spacing);
    let occupied = 0;
    let lastGap = 0;
    for (let step = 0; step < sizes.length; step++) {
      const index = isReversed ? sizes.length - 1 - step : step;
      const position = Math.min(occupied, totalSize - sizes[index]);
      outPositions[index] = position;
      lastGap = Math.min(spacing, totalSize - position - sizes[index]);
      occupied = position + sizes[index] + lastGap;
    }
    const spare = totalSize - (occupied - lastGap);
    if (spare <= 0) return;
    const shift = this.alignment?.align(0, spare, layoutDirection) ?? (isReversed ? spare : 0);
    for (let index = 0; index < sizes.length; index++) outPositions[index] += shift;
  }

  equals(other: unknown): boolean {
    if (!(other instanceof Spaced)) return false;
    return (
      this.spacing === other.spacing &&
      this.mirrors === other.mirrors &&
      areEqual(this.alignment, other.alignment)
    );
  }
}

function arrangements(mirrors: boolean) {
  return {
    Center: distribute(mirrors, (spare) => spare / 2),
    SpaceBetween: distribute(
      mirrors,
      (spare, count, isReversed) => (isReversed && count === 1 ? spare : 0),
      (spare, count) => spare / Math.max(count - 1, 1),
    ),
    SpaceAround: distribute(
      mirrors,
      (spare, count) => spare / count / 2,
      (spare, count) => spare / count,
    ),
    SpaceEvenly: distribute(
      mirrors,
      (spare, count) => spare / (count + 1),
      (spare, count) => spare / (count + 1),
    ),
    /** A fixed gap between children. The alignment places the group; the start by default. */
    spacedBy: (space: number, alignment?: AxisAlignment): Arrangement =>
      new Spaced(space, alignment, mirrors),
    /** The children together, placed by the alignment. */
    aligned: (alignment: AxisAlignment): Arrangement => new Spaced(0, alignment, mirrors),
  };
}

const atStart = /* @__PURE__ */ distribute(true, (spare, _, isReversed) =>
  isReversed ? spare : 0,
);
const atEnd = /* @__PURE__ */ distribute(true, (spare, _, isReversed) => (isReversed ? 0 : spare));

/** The arrangements. Horizontal ones follow the layout direction, except those under `Absolute`. */
export const Arrangement = {
  Start: atStart,
  End: atEnd,
  Top: atStart,
  Bottom: atEnd,
  ...arrangements(true),
  Absolute: {
    Left: distribute(false, () => 0),
    Right: distribute(false, (spare) => spare),
    ...arrangements(false),
  },
} as const;
