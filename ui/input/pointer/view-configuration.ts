import { compositionLocalOf } from "../../../runtime/composition/composition-local.js";

/** The distances and times that tell gestures apart. */
export interface ViewConfiguration {
  /** How far a finger moves before it is dragging. A mouse needs 1/144 of it. */
  readonly touchSlop: number;
  readonly longPressTimeoutMillis: number;
  /** The longest time between a release and the press that makes it a double tap. */
  readonly doubleTapTimeoutMillis: number;
  /** The shortest such time. */
  readonly doubleTapMinTimeMillis: number;
  /** In pixels per second, on each axis. */
  readonly maximumFlingVelocity: number;
}

/** The `ViewConfiguration` that gestures use. */
export const LocalViewConfiguration = compositionLocalOf<ViewConfiguration>(() => ({
  touchSlop: 8,
  longPressTimeoutMillis: 400,
  doubleTapTimeoutMillis: 300,
  doubleTapMinTimeMillis: 40,
  maximumFlingVelocity: 8000,
}));
