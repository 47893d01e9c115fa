import { Offset } from "../../../graphics/geometry/offset.js";
import type { Job } from "../../../runtime/coroutines/coroutine-scope.js";
import { clamp } from "../../../runtime/support/math.js";
import { NestedScrollSource } from "../../../ui/input/nested-scroll/nested-scroll.js";
import { type PointerEvent, PointerEventPass } from "../../../ui/input/pointer/pointer-event.js";
import { Velocity } from "../../../ui/input/velocity/velocity.js";
import { VelocityTracker } from "../../../ui/input/velocity/velocity-tracker.js";
import { Orientation } from "../../../ui/layout/orientation.js";
import { after } from "../../gestures/core/recognizer.js";
import type { ScrollGesture, ScrollingNode } from "../scrolling-node.js";
import { WheelSwipe } from "./wheel-swipe.js";

/** The scroll block ends when the wheel has been still for this long. */
const IDLE_MILLIS = 50;

/** The velocity that a lone notch stands for. */
function notchVelocity(delta: number): number {
  return clamp(10 * delta, -1000, 1000);
}

/** A scroller's response to wheels and trackpads. */
export class WheelScrolling {
  readonly #node: ScrollingNode;
  readonly #swipe = new WheelSwipe();
  readonly #tracker = VelocityTracker();
  #gesture: ScrollGesture | null = null;
  #travel = Offset.Zero;
  #timer: Job | undefined;

  constructor(node: ScrollingNode) {
    this.#node = node;
  }

  onWheel(event: PointerEvent, pass: PointerEventPass): void {
    const node = this.#node;
    const change = event.changes.find(({ scrollDelta }) => !scrollDelta.equals(Offset.Zero));
    // With Ctrl it is a pinch, or a request to zoom the page.
    if (!change || change.isConsumed || event.nativeEvent?.ctrlKey) return;
    const { x, y } = change.scrollDelta;
    const axis = Math.abs(y) >= Math.abs(x) ? Orientation.Vertical : Orientation.Horizontal;
    if ((node.orientation ?? axis) !== axis || !change.scrollDelta.isFinite) return;
    const delta = node.constrain(change.scrollDelta.unaryMinus());

    let isTaken = false;
    if (node.turnsPages) {
      isTaken = pass === PointerEventPass.Main && this.#turnPage(change.uptimeMillis, delta);
    } else if (!node.canScroll(delta)) {
      // No outer scroller wanted it, but a connection may, such as that of a collapsed header.
      isTaken =
        pass === PointerEventPass.Final &&
        !node.dispatch(delta, NestedScrollSource.UserInput, () => Offset.Zero).equals(Offset.Zero);
    } else if (pass === (this.#gesture ? PointerEventPass.Initial : PointerEventPass.Main)) {
      isTaken = this.#scroll(change.uptimeMillis, delta);
    }
    if (isTaken) change.consume();
  }

  cancel(): void {
    this.#timer?.cancel();
    this.#gesture?.end(null);
    this.#gesture = null;
  }

  #turnPage(timeMillis: number, delta: Offset): boolean {
    const swipe = this.#swipe;
    const isLongEnough = swipe.add(timeMillis, delta.x + delta.y);
    if (swipe.isSpent) return true;
    if (!this.#node.canScroll(delta)) return false;
    swipe.isSpent = isLongEnough;
    if (isLongEnough) this.#node.step(delta);
    return true;
  }

  #scroll(timeMillis: number, delta: Offset): boolean {
    if (!this.#gesture?.isActive) {
      this.#gesture = this.#node.beginGesture(false);
      this.#tracker.resetTracking();
    }
    const gesture = this.#gesture;
    this.#travel = this.#travel.plus(delta);
    this.#tracker.addPosition(timeMillis, this.#travel);
    this.#timer?.cancel();
    this.#timer = after(this.#node, IDLE_MILLIS, () => {
      const tracked = this.#tracker.calculateVelocity(this.#node.maximumVelocity);
      this.#gesture = null;
      gesture.end(
        tracked.equals(Velocity.Zero)
          ? Velocity(notchVelocity(delta.x), notchVelocity(delta.y))
          : tracked,
      );
    });
    return gesture.move(delta);
  }
}
