import type { Size } from "../../../graphics/geometry/rect.js";
import type { Job } from "../../../runtime/coroutines/coroutine-scope.js";
import type { PointerEvent, PointerEventPass } from "../../../ui/input/pointer/pointer-event.js";
import type { Modifier } from "../../../ui/modifier/modifier.js";

/** A synchronous state machine that finds one kind of gesture in a node's pointer events. */
export interface Recognizer {
  onPointerEvent(event: PointerEvent, pass: PointerEventPass, bounds: Size): void;
  /** Ends the present gesture without a release. */
  cancel(): void;
}

/** Runs the action after a time, unless the job is cancelled or the node leaves the tree first. */
export function after(node: Modifier.Node, timeMillis: number, action: () => unknown): Job {
  return node.coroutineScope.launch(async (scope) => {
    await scope.delay(timeMillis);
    action();
  });
}
