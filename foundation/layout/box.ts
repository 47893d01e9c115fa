import { Size } from "../../graphics/geometry/rect.js";
import type { Content } from "../../runtime/composition/composable.js";
import { trailingLambda } from "../../runtime/support/arguments.js";
import { areEqual } from "../../runtime/support/equality.js";
import { Alignment } from "../../ui/layout/alignment.js";
import { Constraints } from "../../ui/layout/constraints.js";
import { defineLayout } from "../../ui/layout/layout.js";
import {
  layout,
  type Measurable,
  type MeasureFunction,
  type MeasurePolicy,
  type MeasureResult,
  type MeasureScope,
  type Placeable,
} from "../../ui/layout/measure.js";
import {
  type ContentArgs,
  type Modifier,
  type ModifierArgs,
  type ModifierOptions,
  readOptions,
} from "../../ui/modifier/modifier.js";
import { axesOf, childDataOf, type ScopedNode } from "./parent-data-modifiers.js";

/** The options of `Box`. */
export interface BoxOptions extends ModifierOptions {
  /** `Alignment.TopStart` by default. */
  contentAlignment?: Alignment;
  /** Whether the children get the Box's minimum constraints too. */
  propagateMinConstraints?: boolean;
}

function isForBox({ values }: ScopedNode): boolean {
  return values.alignment ? axesOf(values.alignment) === "both" : values.matchesParent === true;
}

function placeNothing(): void {}

/** Measures as a Box does. */
export class BoxPolicy implements MeasurePolicy {
  constructor(
    readonly alignment: Alignment = Alignment.TopStart,
    readonly propagatesMin = false,
  ) {}

  measure(
    measurables: readonly Measurable[],
    constraints: Constraints,
    scope: MeasureScope,
  ): MeasureResult {
    let { minWidth: width, minHeight: height } = constraints;
    if (measurables.length === 0) return layout(width, height, placeNothing);

    const childConstraints = this.propagatesMin ? constraints : constraints.copyMaxDimensions();
    const data = measurables.map((child) => childDataOf(child, isForBox));
    const sizing = measurables.map((child, index) => {
      if (data[index].matchesParent) return null;
      const placeable = child.measure(childConstraints);
      width = Math.max(width, placeable.width);
      height = Math.max(height, placeable.height);
      return placeable;
    });
    const placeables = sizing.map(
      (it, index): Placeable => it ?? measurables[index].measure(Constraints.fixed(width, height)),
    );

    return layout(width, height, () => {
      const space = Size(width, height);
      const { layoutDirection } = scope;
      placeables.forEach((placeable, index) => {
        const alignment = (data[index].alignment as Alignment | null) ?? this.alignment;
        placeable.place(
          alignment.align(Size(placeable.width, placeable.height), space, layoutDirection),
        );
      });
    });
  }

  equals(other: unknown): boolean {
    return (
      other instanceof BoxPolicy &&
      this.propagatesMin === other.propagatesMin &&
      areEqual(this.alignment, other.alignment)
    );
  }
}

const emitBox = defineLayout("Box");
const DEFAULT_POLICY = /* @__PURE__ */ new BoxPolicy();

/** Stacks its children, and is as large as the largest of them. */
export function Box(...args: ModifierArgs<BoxOptions> | ContentArgs<BoxOptions, Content>): void {
  const { modifier, contentAlignment, propagateMinConstraints } = readOptions<BoxOptions>(args);
  const isDefault = !contentAlignment && !propagateMinConstraints;
  const policy = isDefault
    ? DEFAULT_POLICY
    : new BoxPolicy(contentAlignment, propagateMinConstraints);
  emitBox(modifier, policy, trailingLambda<Content>(args));
}

const emitSpacer = defineLayout("Spacer");

/** Takes the size of each axis that is fixed, and otherwise none. */
export const measureSpacer: MeasureFunction = (_, constraints) => {
  const width = constraints.hasFixedWidth ? constraints.maxWidth : 0;
  return layout(width, constraints.hasFixedHeight ? constraints.maxHeight : 0, placeNothing);
};

/** Empty space, of the size that its modifier gives it. */
export function Spacer(modifier: Modifier | ModifierOptions): void {
  emitSpacer(readOptions([modifier]).modifier, measureSpacer);
}
