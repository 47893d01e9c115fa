import type { IntrinsicMeasurable } from "../../ui/layout/measure.js";
import { ModifierNode } from "../../ui/modifier/modifier-node.js";
import { Spring, type SpringSpec, spring } from "../specs/spring.js";

/** The default spec of animated content. */
export function softSpring<T>(visibilityThreshold?: number): SpringSpec<T> {
  return spring<T>({ stiffness: Spring.StiffnessMediumLow, visibilityThreshold });
}

/** A node that animates its size. Intrinsic queries pass through, since a trial measure would retarget it. */
export abstract class ResizingNode extends ModifierNode {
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
