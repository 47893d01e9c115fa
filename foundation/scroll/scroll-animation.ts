import { AnimationState } from "../../animation/engine/animation-state.js";
import type { AnimationSpec } from "../../animation/specs/animation-spec.js";
import { Task } from "../../runtime/coroutines/task.js";
import type { ScrollScope } from "./scrollable-state.js";

/** A frame that leaves more than this unconsumed has hit an edge. */
export const EDGE_TOLERANCE = 0.5;

/** Animates by a distance, running on at an edge, and gives how much was consumed. */
export function animateScroll(
  scope: ScrollScope,
  distance: number,
  animationSpec?: AnimationSpec<number>,
): Promise<number> {
  return Task.forCall(scope).run(async () => {
    let consumed = 0;
    await AnimationState(0).animateTo(distance, { animationSpec }, ({ value }) => {
      consumed += scope.scrollBy(value - consumed);
    });
    return consumed;
  });
}

/** Runs a fling in real time: it carries on the user's own movement, so the duration scale does not apply. */
export function runFling<Result>(
  scope: ScrollScope,
  block: () => Promise<Result>,
): Promise<Result> {
  const { environment } = Task.forCall(scope);
  return Task.forCall(scope, { ...environment, durationScale: { value: 1 } }).run(block);
}

/** One frame of an animation of a scroll distance. */
export interface ScrollFrame {
  readonly value: number;
  cancelAnimation(): void;
}

/** Scrolls along with an animation from 0. It ends the animation at an edge, or on reaching the limit. */
export class ScrollFollower {
  consumed = 0;
  isAtEdge = false;
  readonly onFrame: (frame: ScrollFrame) => void;

  constructor(scope: ScrollScope, limit: number, onStep?: (remaining: number) => void) {
    let previous = 0;
    this.onFrame = (frame) => {
      const isAtLimit = limit < 0 ? frame.value <= limit : frame.value >= limit;
      const value = isAtLimit ? limit : frame.value;
      const delta = value - previous;
      const consumed = delta === 0 ? 0 : scope.scrollBy(delta);
      previous = value;
      this.consumed += consumed;
      this.isAtEdge = Math.abs(delta - consumed) > EDGE_TOLERANCE;
      onStep?.(limit - this.consumed);
      if (isAtLimit || this.isAtEdge) frame.cancelAnimation();
    };
  }
}
