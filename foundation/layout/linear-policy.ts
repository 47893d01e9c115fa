import { LayoutDirection } from "../../graphics/unit/density.js";
import { pixelRatio, roundToPx } from "../../graphics/unit/pixel-grid.js";
import { badArgument } from "../../runtime/support/checks.js";
import { areEqual } from "../../runtime/support/equality.js";
import type { Alignment } from "../../ui/layout/alignment.js";
import { AlignmentLine } from "../../ui/layout/alignment-line.js";
import { Constraints } from "../../ui/layout/constraints.js";
import {
  type IntrinsicMeasurable,
  layout,
  type Measurable,
  type MeasurePolicy,
  type MeasureResult,
  type MeasureScope,
  type Placeable,
} from "../../ui/layout/measure.js";
import { Orientation } from "../../ui/layout/orientation.js";
import type { Arrangement } from "./arrangement.js";
import { axesOf, type ChildData, childDataOf, type ScopedNode } from "./parent-data-modifiers.js";

type CrossAlignment = Alignment.Horizontal | Alignment.Vertical;
type Children = readonly IntrinsicMeasurable[];
type Query = (child: IntrinsicMeasurable, crossSize: number) => number;

/** One measured line of children. */
export interface LineResult {
  readonly mainSize: number;
  readonly crossSize: number;
  place(crossOffset: number): void;
}

/** Splits a length by weight. The rounding error is spread from the first child, a pixel each. */
function shareOut(length: number, data: readonly ChildData[], totalWeight: number): number[] {
  const shares = data.map(({ weight }) => roundToPx((weight * length) / totalWeight));
  const error = shares.reduce((left, share) => left - share, length);
  let pixels = Math.round(error * pixelRatio());
  return shares.map((share, index) => {
    if (data[index].weight === 0) return 0;
    const step = Math.sign(pixels);
    pixels -= step;
    return Math.max(0, share + step / pixelRatio());
  });
}

function linePosition({ line }: ChildData, placeable: Placeable): number | null {
  if (!line) return null;
  const position = typeof line === "function" ? line(placeable) : placeable.get(line);
  return position === AlignmentLine.Unspecified ? null : position;
}

/** Measures children one after another along an axis: the policy of Row and Column. */
export class LinearPolicy implements MeasurePolicy {
  readonly #isRow: boolean;

  constructor(
    readonly mainAxis: Orientation,
    readonly arrangement: Arrangement,
    readonly alignment: CrossAlignment,
  ) {
    this.#isRow = mainAxis === Orientation.Horizontal;
    if (axesOf(alignment) !== "both") return;
    const [call, name, example] = this.#isRow
      ? ["Row", "verticalAlignment", "CenterVertically"]
      : ["Column", "horizontalAlignment", "CenterHorizontally"];
    badArgument(call, name, "for two axes", `one for one axis, such as Alignment.${example}`);
  }

  /** The scoped-modifier data of each child. */
  dataOf(children: Children): ChildData[] {
    const crossAxis = this.#isRow ? "vertical" : "horizontal";
    const understands = ({ values }: ScopedNode) =>
      values.alignment ? axesOf(values.alignment) === crossAxis : !values.matchesParent;
    return children.map((child) => childDataOf(child, understands));
  }

  measure(
    children: readonly Measurable[],
    constraints: Constraints,
    scope: MeasureScope,
  ): MeasureResult {
    const { mainSize, crossSize, place } = this.measureLine(children, constraints, scope);
    return layout(this.#isRow ? mainSize : crossSize, this.#isRow ? crossSize : mainSize, () =>
      place(0),
    );
  }

  /** Measures the children as one line, which can be placed anywhere across the axis. */
  measureLine(
    children: readonly Measurable[],
    constraints: Constraints,
    scope: MeasureScope,
  ): LineResult {
    const isRow = this.#isRow;
    const mainMin = isRow ? constraints.minWidth : constraints.minHeight;
    const mainMax = isRow ? constraints.maxWidth : constraints.maxHeight;
    const crossMax = isRow ? constraints.maxHeight : constraints.maxWidth;
    const spacing = roundToPx(this.arrangement.spacing ?? 0);
    const data = this.dataOf(children);
    const placeables = new Array<Placeable>(children.length);
    const sizes = new Array<number>(children.length);
    let crossSize = isRow ? constraints.minHeight : constraints.minWidth;
    let childConstraints: Constraints | undefined;
    let lastMin = NaN;
    let lastMax = NaN;

    const measureChild = (index: number, min: number, max: number): number => {
      if (!childConstraints || min !== lastMin || max !== lastMax) {
        childConstraints = Constraints(
          isRow
            ? { minWidth: min, maxWidth: max, maxHeight: crossMax }
            : { minHeight: min, maxHeight: max, maxWidth: crossMax },
        );
        lastMin = min;
        lastMax = max;
      }
      const placeable = children[index].measure(childConstraints);
      placeables[index] = placeable;
      sizes[index] = isRow ? placeable.width : placeable.height;
      crossSize = Math.max(crossSize, isRow ? placeable.height : placeable.width);
      return sizes[index];
    };

    let used = 0;
    let lastGap = 0;
    let totalWeight = 0;
    let weightedCount = 0;
    data.forEach(({ weight }, index) => {
      if (weight > 0) {
        totalWeight += weight;
        weightedCount++;
        return;
      }
      const remaining = Math.max(0, mainMax - used);
      const size = measureChild(index, 0, remaining);
      lastGap = Math.min(spacing, Math.max(0, remaining - size));
      used += size + lastGap;
    });
    if (weightedCount === 0) {
      used -= lastGap;
    } else {
      const gaps = spacing * (weightedCount - 1);
      const free = Math.max(0, (mainMax === Infinity ? mainMin : mainMax) - used - gaps);
      shareOut(free, data, totalWeight).forEach((share, index) => {
        if (data[index].weight > 0)
          used += measureChild(index, data[index].fill ? share : 0, share);
      });
      used = Math.min(used + gaps, mainMax);
    }

    const lines = data.map((child, index) => linePosition(child, placeables[index]));
    let beforeLine = 0;
    let afterLine = 0;
    lines.forEach((line, index) => {
      if (line === null) return;
      beforeLine = Math.max(beforeLine, line);
      afterLine = Math.max(
        afterLine,
        (isRow ? placeables[index].height : placeables[index].width) - line,
      );
    });
    crossSize = Math.max(crossSize, beforeLine + afterLine);
    const mainSize = Math.max(used, mainMin, 0);

    const place = (crossOffset: number) => {
      const direction = scope.layoutDirection;
      const positions = new Array<number>(sizes.length).fill(0);
      this.arrangement.arrange(mainSize, sizes, isRow ? direction : LayoutDirection.Ltr, positions);
      placeables.forEach((placeable, index) => {
        const size = isRow ? placeable.height : placeable.width;
        const line = lines[index];
        let cross: number;
        if (line === null) {
          cross = ((data[index].alignment as CrossAlignment | null) ?? this.alignment).align(
            size,
            crossSize,
            direction,
          );
        } else {
          const isMirrored = !isRow && direction === LayoutDirection.Rtl;
          cross = isMirrored ? crossSize - size - (beforeLine - line) : beforeLine - line;
        }
        if (isRow) placeable.place(positions[index], crossOffset + cross);
        else placeable.place(crossOffset + cross, positions[index]);
      });
    };
    return { mainSize, crossSize, place };
  }

  minIntrinsicWidth(children: Children, height: number): number {
    return this.#intrinsic(true, children, height, (child, size) => child.minIntrinsicWidth(size));
  }

  maxIntrinsicWidth(children: Children, height: number): number {
    return this.#intrinsic(true, children, height, (child, size) => child.maxIntrinsicWidth(size));
  }

  minIntrinsicHeight(children: Children, width: number): number {
    return this.#intrinsic(false, children, width, (child, size) => child.minIntrinsicHeight(size));
  }

  maxIntrinsicHeight(children: Children, width: number): number {
    return this.#intrinsic(false, children, width, (child, size) => child.maxIntrinsicHeight(size));
  }

  equals(other: unknown): boolean {
    if (!(other instanceof LinearPolicy) || this.mainAxis !== other.mainAxis) return false;
    return (
      areEqual(this.arrangement, other.arrangement) && areEqual(this.alignment, other.alignment)
    );
  }

  #intrinsic(isWidth: boolean, children: Children, available: number, query: Query): number {
    if (children.length === 0) return 0;
    const weights = this.dataOf(children).map(({ weight }) => weight);
    const totalWeight = weights.reduce((sum, weight) => sum + weight, 0);
    let used = roundToPx(this.arrangement.spacing ?? 0) * (children.length - 1);

    if (isWidth === this.#isRow) {
      let perWeight = 0;
      children.forEach((child, index) => {
        const size = query(child, available);
        if (weights[index] === 0) used += size;
        else perWeight = Math.max(perWeight, roundToPx(size / weights[index]));
      });
      return used + roundToPx(perWeight * totalWeight);
    }

    // Across the axis, each child's answer depends on how much of the main axis it would get.
    let largest = 0;
    children.forEach((child, index) => {
      if (weights[index] > 0) return;
      const wanted = this.#isRow
        ? child.maxIntrinsicWidth(Infinity)
        : child.maxIntrinsicHeight(Infinity);
      const size = Math.min(wanted, Math.max(0, available - used));
      used += size;
      largest = Math.max(largest, query(child, size));
    });
    const perWeight = Math.max(0, available - used) / totalWeight;
    children.forEach((child, index) => {
      if (weights[index] > 0)
        largest = Math.max(largest, query(child, roundToPx(perWeight * weights[index])));
    });
    return largest;
  }
}
