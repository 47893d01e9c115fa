import type { Offset } from "../../graphics/geometry/offset.js";
import type { Rect, Size } from "../../graphics/geometry/rect.js";
import type { AlignmentLine } from "./alignment-line.js";

/** The live position and size of a layout. Conversions follow every layer's transform. */
export interface LayoutCoordinates {
  readonly size: Size;
  readonly isAttached: boolean;
  /** Those of the parent layout. */
  readonly parentLayoutCoordinates: LayoutCoordinates | null;
  /** Those of the next layout modifier outwards, or else of the parent layout. */
  readonly parentCoordinates: LayoutCoordinates | null;
  /** A local point in the host's coordinates. */
  localToRoot(relativeToLocal: Offset): Offset;
  /** A local point in the browser viewport's coordinates. */
  localToWindow(relativeToLocal: Offset): Offset;
  windowToLocal(relativeToWindow: Offset): Offset;
  /** A point of another layout in local coordinates; its origin by default. */
  localPositionOf(source: LayoutCoordinates, relativeToSource?: Offset): Offset;
  /** The box around another layout. With `clipBounds`, the default, clips in between cut it. */
  localBoundingBoxOf(source: LayoutCoordinates, options?: { clipBounds?: boolean }): Rect;
  positionInParent(): Offset;
  positionInRoot(): Offset;
  positionInWindow(): Offset;
  boundsInParent(): Rect;
  /** The part that no ancestor clips away, in the host's coordinates. */
  boundsInRoot(): Rect;
  boundsInWindow(): Rect;
  findRootCoordinates(): LayoutCoordinates;
  /** The line's position, or `AlignmentLine.Unspecified`. */
  get(line: AlignmentLine): number;
}
