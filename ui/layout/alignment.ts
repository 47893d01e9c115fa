import { Offset } from "../../graphics/geometry/offset.js";
import type { Size } from "../../graphics/geometry/rect.js";
import { LayoutDirection } from "../../graphics/unit/density.js";
import { roundToPx } from "../../graphics/unit/pixel-grid.js";
import { checkFinite } from "../../runtime/support/checks.js";

/** Where a box of one size goes in a space of another. */
export interface Alignment {
  align(size: Size, space: Size, layoutDirection: LayoutDirection): Offset;
}

/** The one-axis forms of `Alignment`. */
export declare namespace Alignment {
  /** Where a width goes in a horizontal space. */
  interface Horizontal {
    align(size: number, space: number, layoutDirection: LayoutDirection): number;
  }
  /** Where a height goes in a vertical space. */
  interface Vertical {
    readonly isVertical?: true;
    align(size: number, space: number): number;
  }
}

class AxisBias {
  constructor(
    readonly bias: number,
    readonly mirrors: boolean,
    readonly isVertical?: true,
  ) {
    checkFinite("BiasAlignment", "bias", bias);
  }

  align(size: number, space: number, layoutDirection?: LayoutDirection): number {
    const bias = this.mirrors && layoutDirection === LayoutDirection.Rtl ? -this.bias : this.bias;
    return roundToPx(((space - size) / 2) * (1 + bias));
  }

  equals(other: unknown): boolean {
    if (!(other instanceof AxisBias)) return false;
    return (
      this.bias === other.bias &&
      this.mirrors === other.mirrors &&
      this.isVertical === other.isVertical
    );
  }
}

class PlaneBias implements Alignment {
  constructor(
    readonly horizontal: AxisBias,
    readonly vertical: AxisBias,
  ) {}

  align(size: Size, space: Size, layoutDirection: LayoutDirection): Offset {
    const x = this.horizontal.align(size.width, space.width, layoutDirection);
    return Offset(x, this.vertical.align(size.height, space.height));
  }

  equals(other: unknown): boolean {
    if (!(other instanceof PlaneBias)) return false;
    return this.horizontal.equals(other.horizontal) && this.vertical.equals(other.vertical);
  }
}

function biased(mirrors: boolean) {
  const both = (horizontalBias: number, verticalBias: number): Alignment =>
    new PlaneBias(new AxisBias(horizontalBias, mirrors), new AxisBias(verticalBias, false, true));
  return Object.assign(both, {
    Horizontal: (bias: number): Alignment.Horizontal => new AxisBias(bias, mirrors),
    Vertical: (bias: number): Alignment.Vertical => new AxisBias(bias, false, true),
  });
}

/** An alignment from biases: −1 is the start or top, 0 the centre, 1 the end or bottom. */
export const BiasAlignment = /* @__PURE__ */ biased(true);
/** Like `BiasAlignment`, but −1 is the left in either layout direction. */
export const BiasAbsoluteAlignment = /* @__PURE__ */ biased(false);

/** The common alignments. Start and end follow the layout direction. */
export const Alignment = {
  TopStart: BiasAlignment(-1, -1),
  TopCenter: BiasAlignment(0, -1),
  TopEnd: BiasAlignment(1, -1),
  CenterStart: BiasAlignment(-1, 0),
  Center: BiasAlignment(0, 0),
  CenterEnd: BiasAlignment(1, 0),
  BottomStart: BiasAlignment(-1, 1),
  BottomCenter: BiasAlignment(0, 1),
  BottomEnd: BiasAlignment(1, 1),
  Top: BiasAlignment.Vertical(-1),
  CenterVertically: BiasAlignment.Vertical(0),
  Bottom: BiasAlignment.Vertical(1),
  Start: BiasAlignment.Horizontal(-1),
  CenterHorizontally: BiasAlignment.Horizontal(0),
  End: BiasAlignment.Horizontal(1),
} as const;

/** The alignments that ignore the layout direction. */
export const AbsoluteAlignment = {
  TopLeft: BiasAbsoluteAlignment(-1, -1),
  TopRight: BiasAbsoluteAlignment(1, -1),
  CenterLeft: BiasAbsoluteAlignment(-1, 0),
  CenterRight: BiasAbsoluteAlignment(1, 0),
  BottomLeft: BiasAbsoluteAlignment(-1, 1),
  BottomRight: BiasAbsoluteAlignment(1, 1),
  Left: BiasAbsoluteAlignment.Horizontal(-1),
  Right: BiasAbsoluteAlignment.Horizontal(1),
} as const;
