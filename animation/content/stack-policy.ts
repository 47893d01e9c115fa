import { Size } from "../../graphics/geometry/rect.js";
import { areEqual } from "../../runtime/support/equality.js";
import type { Alignment } from "../../ui/layout/alignment.js";
import type { Constraints } from "../../ui/layout/constraints.js";
import {
  type IntrinsicMeasurable,
  layout,
  type Measurable,
  type MeasurePolicy,
  type MeasureResult,
  type MeasureScope,
} from "../../ui/layout/measure.js";

type Children = readonly IntrinsicMeasurable[];

function largest<Item>(items: readonly Item[], lengthOf: (item: Item) => number): number {
  return items.reduce((most, item) => Math.max(most, lengthOf(item)), 0);
}

/** Lays children on top of each other, as large as the largest. They get its constraints unchanged. */
export class StackPolicy implements MeasurePolicy {
  constructor(
    readonly alignment: Alignment,
    /** Receives the measured size. */
    readonly record?: { size: Size },
  ) {}

  measure(
    measurables: readonly Measurable[],
    constraints: Constraints,
    scope: MeasureScope,
    childConstraints = constraints,
  ): MeasureResult {
    const placeables = measurables.map((measurable) => measurable.measure(childConstraints));
    const size = constraints.constrain(
      Size(
        largest(placeables, (it) => it.width),
        largest(placeables, (it) => it.height),
      ),
    );
    if (this.record) this.record.size = size;
    return layout(size.width, size.height, () => {
      for (const it of placeables)
        it.place(this.alignment.align(Size(it.width, it.height), size, scope.layoutDirection));
    });
  }

  minIntrinsicWidth(children: Children, height: number): number {
    return largest(children, (it) => it.minIntrinsicWidth(height));
  }

  maxIntrinsicWidth(children: Children, height: number): number {
    return largest(children, (it) => it.maxIntrinsicWidth(height));
  }

  minIntrinsicHeight(children: Children, width: number): number {
    return largest(children, (it) => it.minIntrinsicHeight(width));
  }

  maxIntrinsicHeight(children: Children, width: number): number {
    return largest(children, (it) => it.maxIntrinsicHeight(width));
  }

  equals(other: unknown): boolean {
    return (
      other instanceof StackPolicy &&
      areEqual(this.alignment, other.alignment) &&
      this.record === other.record
    );
  }
}
