import { AlignmentLine } from "../layout/alignment-line.js";
import { Constraints } from "../layout/constraints.js";
import type { IntrinsicMeasurable, Measurable, Placeable } from "../layout/measure.js";

/** The name of one of the four intrinsic sizes. */
export type IntrinsicQuery =
  "minIntrinsicWidth" | "maxIntrinsicWidth" | "minIntrinsicHeight" | "maxIntrinsicHeight";

/** Stands in for an unbounded side in a trial measure, as in Compose. */
const LARGE = 32767;

/** Whether the query asks for a width. */
export function asksForWidth(query: IntrinsicQuery): boolean {
  return query.endsWith("Width");
}

/** The constraints of a trial measure that answers the query. */
export function trialConstraints(query: IntrinsicQuery, crossSize: number): Constraints {
  return Constraints(asksForWidth(query) ? { maxHeight: crossSize } : { maxWidth: crossSize });
}

function ignore(): void {}

/** A stand-in that "measures" to the child's intrinsic size, and leaves the child untouched. */
export function trialMeasurable(child: IntrinsicMeasurable, query: IntrinsicQuery): Measurable {
  const { parentData, layoutId } = child;
  const bounded = (side: number) => (side === Infinity ? LARGE : side);
  return {
    parentData,
    layoutId,
    minIntrinsicWidth: (height) => child.minIntrinsicWidth(height),
    maxIntrinsicWidth: (height) => child.maxIntrinsicWidth(height),
    minIntrinsicHeight: (width) => child.minIntrinsicHeight(width),
    maxIntrinsicHeight: (width) => child.maxIntrinsicHeight(width),
    measure({ maxWidth, maxHeight }): Placeable {
      const width = asksForWidth(query) ? child[query](maxHeight) : bounded(maxWidth);
      const height = asksForWidth(query) ? bounded(maxHeight) : child[query](maxWidth);
      return {
        width,
        height,
        measuredWidth: width,
        measuredHeight: height,
        parentData,
        get: () => AlignmentLine.Unspecified,
        place: ignore,
        placeRelative: ignore,
        placeWithLayer: ignore,
        placeRelativeWithLayer: ignore,
      };
    },
  };
}
