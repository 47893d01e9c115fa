import { AnimationState } from "../../../animation/engine/animation-state.js";
import { compositionLocalOf } from "../../../runtime/composition/composition-local.js";
import { MutatePriority } from "../../../runtime/coroutines/mutator-mutex.js";
import { Task } from "../../../runtime/coroutines/task.js";
import { EDGE_TOLERANCE } from "../scroll-animation.js";
import type { ScrollableState } from "../scrollable-state.js";

/** Decides how far a scroller goes to show a child. */
export interface BringIntoViewSpec {
  /** The distance down or right, for a child at `offset` from the viewport's top or left. It is asked on every frame. */
  calculateScrollDistance(offset: number, size: number, containerSize: number): number;
}

/** The spec of scrollers that are given none. By default they move as little as shows the child. */
export const LocalBringIntoViewSpec = compositionLocalOf<BringIntoViewSpec>(() => ({
  calculateScrollDistance(offset, size, containerSize) {
    const pastEnd = offset + size - containerSize;
    const fitsOrCovers = (offset >= 0 && pastEnd <= 0) || (offset < 0 && pastEnd > 0);
    if (fitsOrCovers) return 0;
    return Math.abs(offset) < Math.abs(pastEnd) ? offset : pastEnd;
  },
}));

/** Springs forward by a distance that may change on the way. A pager turns whole pages instead. */
export function scrollIntoView(state: ScrollableState, distanceLeft: () => number): Promise<void> {
  return Task.forCall().run(async (task) => {
    const distance = distanceLeft();
    const direction = distance > 0 ? 1 : -1;
    if (!(Math.abs(distance) > EDGE_TOLERANCE)) return;
    if (state.scrollByPage) {
      while (
        distanceLeft() * direction > EDGE_TOLERANCE &&
        (direction > 0 ? state.canScrollForward : state.canScrollBackward)
      ) {
        await state.scrollByPage(direction);
        await task.withFrameNanos();
      }
      return;
    }
    await state.scroll(MutatePriority.Default, (scope) =>
      AnimationState(distance).animateTo(
        0,
        { signal: scope.signal },
        ({ value, cancelAnimation }) => {
          const left = distanceLeft();
          const delta = left - value;
          const isStuck = left === 0 || Math.abs(delta - scope.scrollBy(delta)) > EDGE_TOLERANCE;
          if (isStuck) cancelAnimation();
        },
      ),
    );
  });
}
