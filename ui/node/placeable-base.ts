import type { Offset } from "../../graphics/geometry/offset.js";
import { LayoutDirection } from "../../graphics/unit/density.js";
import { badArgument } from "../../runtime/support/checks.js";
import type { LayerBlock, PlaceOptions } from "../layout/measure.js";
import type { IntrinsicQuery } from "./intrinsics.js";

/** The layout whose placement block is running. */
export interface PlacingParent {
  readonly measuredWidth: number;
  readonly layoutDirection: LayoutDirection;
}

/** Set by a coordinator around its placement block. */
export const placement: { parent: PlacingParent | null } = { parent: null };

function identityLayer(): void {}

/** The public forms of placing and of intrinsic queries, on top of one method for each. */
export abstract class PlaceableBase {
  abstract readonly width: number;

  /** The only layout that may place this one. */
  protected abstract get placer(): PlacingParent | null;

  abstract placeAt(x: number, y: number, zIndex: number, layer: LayerBlock | null): void;

  abstract intrinsic(query: IntrinsicQuery, crossSize: number): number;

  minIntrinsicWidth(height: number): number {
    return this.intrinsic("minIntrinsicWidth", height);
  }

  maxIntrinsicWidth(height: number): number {
    return this.intrinsic("maxIntrinsicWidth", height);
  }

  minIntrinsicHeight(width: number): number {
    return this.intrinsic("minIntrinsicHeight", width);
  }

  maxIntrinsicHeight(width: number): number {
    return this.intrinsic("maxIntrinsicHeight", width);
  }

  place(first: number | Offset, second?: unknown, third?: unknown): void {
    this.#place(false, null, first, second, third, undefined);
  }

  placeRelative(first: number | Offset, second?: unknown, third?: unknown): void {
    this.#place(true, null, first, second, third, undefined);
  }

  placeWithLayer(
    first: number | Offset,
    second?: unknown,
    third?: unknown,
    fourth?: unknown,
  ): void {
    this.#place(false, identityLayer, first, second, third, fourth);
  }

  placeRelativeWithLayer(
    first: number | Offset,
    second?: unknown,
    third?: unknown,
    fourth?: unknown,
  ): void {
    this.#place(true, identityLayer, first, second, third, fourth);
  }

  #place(
    isRelative: boolean,
    defaultLayer: LayerBlock | null,
    first: number | Offset,
    second: unknown,
    third: unknown,
    fourth: unknown,
  ): void {
    const { placer } = this;
    // A result that was kept after a failed measure may still name a child that has left.
    if (!placer) return;
    if (placement.parent !== placer) {
      throw new Error(
        "place was called outside its parent's placement block. Call it inside layout(width, height, () => …).",
      );
    }
    const hasOffset = typeof first === "object";
    const x = hasOffset ? first.x : first;
    const y = hasOffset ? first.y : (second as number);
    if (!Number.isFinite(x + y))
      badArgument("place", "the position", `${x}, ${y}`, "finite numbers");
    const options = hasOffset ? second : third;
    const block = (hasOffset ? third : fourth) ?? options;
    const layer =
      defaultLayer && typeof block === "function" ? (block as LayerBlock) : defaultLayer;
    const isMirrored = isRelative && placer.layoutDirection === LayoutDirection.Rtl;
    const zIndex = (options as PlaceOptions | undefined)?.zIndex ?? 0;
    this.placeAt(isMirrored ? placer.measuredWidth - this.width - x : x, y, zIndex, layer);
  }
}
