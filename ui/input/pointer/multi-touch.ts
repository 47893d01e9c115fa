import { Offset } from "../../../graphics/geometry/offset.js";
import { PointerEventType, type PointerInputChange } from "./pointer-event.js";

/** Whether a measure is of the positions in this event, the default, or in the one before. */
export interface CentroidOptions {
  useCurrent?: boolean;
}

/** The class behind `PointerEvent`. Its measures count the pointers that were down before it and still are. */
export class MultiTouchEvent {
  constructor(
    readonly type: PointerEventType,
    readonly changes: readonly PointerInputChange[],
    /** The browser's event, for buttons and modifier keys. Null in tests. */
    readonly nativeEvent: MouseEvent | null,
  ) {}

  /** The mean position, or `Offset.Unspecified` with no pointers. */
  calculateCentroid({ useCurrent = true }: CentroidOptions = {}): Offset {
    const points = this.#points(useCurrent);
    return points.reduce((sum, point) => sum.plus(point), Offset.Zero).div(points.length);
  }

  /** The mean distance from the centroid. */
  calculateCentroidSize({ useCurrent = true }: CentroidOptions = {}): number {
    const spokes = this.#spokes(useCurrent);
    return spokes.reduce((sum, spoke) => sum + spoke.getDistance() / spokes.length, 0);
  }

  calculatePan(): Offset {
    return this.calculateCentroid()
      .minus(this.calculateCentroid({ useCurrent: false }))
      .takeOrElse(() => Offset.Zero);
  }

  calculateZoom(): number {
    const before = this.calculateCentroidSize({ useCurrent: false });
    return (before && this.calculateCentroidSize() / before) || 1;
  }

  /** In degrees, clockwise. Pointers count by their distance from the centroid. */
  calculateRotation(): number {
    const before = this.#spokes(false);
    let turn = 0;
    let weights = 0;
    for (const [index, to] of this.#spokes(true).entries()) {
      const from = before[index];
      const weight = from.plus(to).getDistance();
      turn += weight * Math.atan2(from.x * to.y - from.y * to.x, from.x * to.x + from.y * to.y);
      weights += weight;
    }
    return weights && (turn / weights) * (180 / Math.PI);
  }

  /** @internal The consumed release of all its pointers. */
  asCancelled(): MultiTouchEvent {
    return new MultiTouchEvent(
      PointerEventType.Release,
      this.changes.map((change) => change.asCancelled()),
      null,
    );
  }

  #points(useCurrent: boolean): Offset[] {
    const held = this.changes.filter(({ pressed, previousPressed }) => pressed && previousPressed);
    return held.map((change) => (useCurrent ? change.position : change.previousPosition));
  }

  #spokes(useCurrent: boolean): Offset[] {
    const centroid = this.calculateCentroid({ useCurrent });
    return this.#points(useCurrent).map((point) => point.minus(centroid));
  }
}
