import { composingEnvironment } from "../../runtime/composition/composable.js";
import { Task } from "../../runtime/coroutines/task.js";

/** The factor on the duration of animations, for motion that a program drives itself. */
export const MotionDurationScale = {
  /**
   * The host's factor in a composable or a coroutine, and otherwise the page's. It is 0 under
   * `prefers-reduced-motion` unless the host's `motionDurationScale` is set, and it is state.
   */
  get scaleFactor(): number {
    return (composingEnvironment() ?? Task.forCall().environment).durationScale.value;
  },
};
