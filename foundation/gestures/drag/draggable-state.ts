import type { SuspendOptions } from "../../../runtime/coroutines/cancellation.js";
import type { MutatePriority } from "../../../runtime/coroutines/mutator-mutex.js";
import { checkFunction } from "../../../runtime/support/checks.js";
import { Exclusive, type ExclusiveArgs, rememberCallbackState } from "../core/exclusive-state.js";

/** The right to drag, for the length of one `drag` block. */
export interface DragScope extends SuspendOptions {
  dragBy(pixels: number): void;
}

/** Something that is dragged along one axis. */
export interface DraggableState {
  /** Runs the block as the only drag. It interrupts one of the same or a lower priority, and is refused by a higher. */
  drag(dragPriority: MutatePriority, block: (scope: DragScope) => unknown): Promise<unknown>;
  /** Applies a delta at once, past priorities. */
  dispatchRawDelta(delta: number): void;
}

/** The built-in `DraggableState`, whose priority may be left out. */
export interface DefaultDraggableState extends DraggableState {
  drag(...args: ExclusiveArgs<"dragPriority", DragScope>): Promise<void>;
}

/** Creates a state that hands each delta to the lambda. */
export function DraggableState(onDelta: (delta: number) => void): DefaultDraggableState {
  checkFunction("DraggableState", "onDelta", onDelta);
  const exclusive = new Exclusive();
  const dragBy = (pixels: number) => {
    if (!Number.isNaN(pixels)) onDelta(pixels);
  };
  const state = {
    drag: (...args: unknown[]) => exclusive.runWith("drag", "dragPriority", args, { dragBy }),
    dispatchRawDelta: dragBy,
    onForgotten: () => exclusive.cancel(),
  };
  return state;
}

/** Remembers a `DraggableState` that calls the newest lambda. */
export function rememberDraggableState(onDelta: (delta: number) => void): DefaultDraggableState {
  return rememberCallbackState("rememberDraggableState", DraggableState, onDelta);
}
