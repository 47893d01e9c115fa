import { Offset } from "../../graphics/geometry/offset.js";
import { roundToPx } from "../../graphics/unit/pixel-grid.js";
import { checkFinite, checkNonNegative } from "../../runtime/support/checks.js";
import { AlignmentLine, FirstBaseline, LastBaseline } from "../../ui/layout/alignment-line.js";
import type { Constraints } from "../../ui/layout/constraints.js";
import {
  layout,
  type Measurable,
  type MeasureResult,
  type MeasureScope,
} from "../../ui/layout/measure.js";
import { Modifier, registerModifier } from "../../ui/modifier/modifier.js";
import { measuringElement, SettingsNode } from "./measuring-element.js";
import { type AbsolutePaddingOptions, type PaddingArgs, PaddingValues } from "./padding-values.js";

type OffsetArgs = [x: number, y?: number] | [offset: { x?: number; y?: number } | (() => Offset)];

declare module "../../ui/modifier/modifier.js" {
  interface Modifier {
    /** Space around the content. */
    padding(...args: PaddingArgs): Modifier;
    absolutePadding(sides: AbsolutePaddingOptions): Modifier;
    /** Pads until the line is at least this far from the top or start, and from the bottom or end. */
    paddingFrom(
      alignmentLine: AlignmentLine,
      options: { before?: number; after?: number },
    ): Modifier;
    paddingFromBaseline(options: { top?: number; bottom?: number }): Modifier;
    /** Moves the content without changing its size. State read in a lambda repeats only placement. */
    offset(...args: OffsetArgs): Modifier;
    /** Like `offset`, but positive x is always to the right. */
    absoluteOffset(...args: OffsetArgs): Modifier;
  }
}

class PaddingNode extends SettingsNode<PaddingValues> {
  measure(
    measurable: Measurable,
    outer: Constraints,
    { layoutDirection }: MeasureScope,
  ): MeasureResult {
    const padding = this.settings;
    const left = roundToPx(padding.calculateLeftPadding(layoutDirection));
    const top = roundToPx(padding.calculateTopPadding());
    const horizontal = left + roundToPx(padding.calculateRightPadding(layoutDirection));
    const vertical = top + roundToPx(padding.calculateBottomPadding());
    const placeable = measurable.measure(
      outer.offset({ horizontal: -horizontal, vertical: -vertical }),
    );
    const width = outer.constrainWidth(placeable.width + horizontal);
    return layout(width, outer.constrainHeight(placeable.height + vertical), () =>
      placeable.place(left, top),
    );
  }
}

class LinePaddingNode extends SettingsNode<{ line: AlignmentLine; before: number; after: number }> {
  measure(measurable: Measurable, outer: Constraints): MeasureResult {
    const { line, before, after } = this.settings;
    const { isHorizontal } = line;
    const placeable = measurable.measure(
      outer.copy(isHorizontal ? { minHeight: 0 } : { minWidth: 0 }),
    );
    const found = placeable.get(line);
    const position = found === AlignmentLine.Unspecified ? 0 : found;
    const size = isHorizontal ? placeable.height : placeable.width;
    const room = (isHorizontal ? outer.maxHeight : outer.maxWidth) - size;
    const leading = Math.min(Math.max(0, before - position), room);
    const total = leading + size + Math.min(Math.max(0, after - (size - position)), room - leading);
    const width = isHorizontal ? placeable.width : outer.constrainWidth(total);
    const height = isHorizontal ? outer.constrainHeight(total) : placeable.height;
    return layout(width, height, () =>
      placeable.placeRelative(isHorizontal ? 0 : leading, isHorizontal ? leading : 0),
    );
  }
}

class OffsetNode extends SettingsNode<{ offset: Offset | (() => Offset); mirrors: boolean }> {
  measure(measurable: Measurable, outer: Constraints): MeasureResult {
    const placeable = measurable.measure(outer);
    return layout(placeable.width, placeable.height, () => {
      const { offset, mirrors } = this.settings;
      const position = typeof offset === "function" ? offset() : offset;
      if (mirrors) placeable.placeRelative(position);
      else placeable.place(position);
    });
  }
}

const padded = measuringElement(PaddingNode);
const paddedFromLine = measuringElement(LinePaddingNode);
const moved = measuringElement(OffsetNode);

function offsetBy(mirrors: boolean, first: OffsetArgs[0], second = 0): Modifier {
  if (typeof first === "function") return moved({ offset: first, mirrors });
  const { x = 0, y = 0 } = typeof first === "object" ? first : { x: first, y: second };
  const call = "Modifier.offset";
  return moved({ offset: Offset(checkFinite(call, "x", x), checkFinite(call, "y", y)), mirrors });
}

registerModifier("padding", (...args) => padded(PaddingValues(...args)));
registerModifier("absolutePadding", (sides) => padded(PaddingValues.Absolute(sides)));
registerModifier("paddingFrom", (line, { before = 0, after = 0 }) => {
  const call = "Modifier.paddingFrom";
  return paddedFromLine({
    line,
    before: checkNonNegative(call, "before", before),
    after: checkNonNegative(call, "after", after),
  });
});
registerModifier("paddingFromBaseline", ({ top, bottom }) =>
  Modifier.paddingFrom(FirstBaseline, { before: top }).paddingFrom(LastBaseline, { after: bottom }),
);
registerModifier("offset", (first, second?) => offsetBy(true, first, second));
registerModifier("absoluteOffset", (first, second?) => offsetBy(false, first, second));
