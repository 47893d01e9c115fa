import type { Size } from "../../../graphics/geometry/rect.js";
import type { PointerEvent, PointerEventPass } from "../../../ui/input/pointer/pointer-event.js";

/** A synchronous state machine that finds one kind of gesture in a node's pointer events. */
export interface Recognizer {
  onPointerEvent(event: PointerEvent, pass: PointerEventPass, bounds: Size): void;
  /** Ends the present gesture without a release. */
  cancel(): void;
}
