import type { Constraints } from "../../ui/layout/constraints.js";
import {
  type IntrinsicMeasurable,
  layout,
  type Measurable,
  type MeasureResult,
  type MeasureScope,
} from "../../ui/layout/measure.js";
import { Modifier, ModifierNodeElement } from "../../ui/modifier/modifier.js";
import type { LayoutModifierNode } from "../../ui/modifier/node-kinds.js";

/** A layout modifier node whose only state is the settings that it was given. */
export abstract class SettingsNode<Settings> extends Modifier.Node implements LayoutModifierNode {
  constructor(public settings: Settings) {
    super();
  }

  abstract measure(
    measurable: Measurable,
    constraints: Constraints,
    scope: MeasureScope,
  ): MeasureResult;
}

/** The same, for a modifier that leaves its content's intrinsic sizes as they are. */
export abstract class TransparentSettingsNode<Settings> extends SettingsNode<Settings> {
  minIntrinsicWidth(content: IntrinsicMeasurable, height: number): number {
    return content.minIntrinsicWidth(height);
  }

  maxIntrinsicWidth(content: IntrinsicMeasurable, height: number): number {
    return content.maxIntrinsicWidth(height);
  }

  minIntrinsicHeight(content: IntrinsicMeasurable, width: number): number {
    return content.minIntrinsicHeight(width);
  }

  maxIntrinsicHeight(content: IntrinsicMeasurable, width: number): number {
    return content.maxIntrinsicHeight(width);
  }
}

/** The element of a `SettingsNode`. Settings compare with `equals`, or else field by field. */
/* @__NO_SIDE_EFFECTS__ */
export function measuringElement<Settings>(
  Node: new (settings: Settings) => SettingsNode<Settings>,
): (settings: Settings) => Modifier {
  return ModifierNodeElement({
    create: (settings: Settings) => new Node(settings),
    update(node, settings) {
      node.settings = settings;
    },
  });
}

/** Measures the content with these constraints, and takes its size. */
export function wrapMeasured(measurable: Measurable, constraints: Constraints): MeasureResult {
  const placeable = measurable.measure(constraints);
  return layout(placeable.width, placeable.height, () => placeable.place(0, 0));
}
