import { Offset } from "../../../graphics/geometry/offset.js";
import { lerp } from "../../../graphics/interpolation/lerp.js";
import { checkFinite } from "../../../runtime/support/checks.js";
import { PointerEventType } from "../../input/pointer/pointer-event.js";
import { InjectionScope } from "./injection-scope.js";
import { DOUBLE_CLICK_MILLIS, LONG_CLICK_MILLIS } from "./touch-injection.js";

/** Which way the wheel turns. */
export const ScrollWheel = { Horizontal: "Horizontal", Vertical: "Vertical" } as const;
/** One of the `ScrollWheel` values. */
export type ScrollWheel = (typeof ScrollWheel)[keyof typeof ScrollWheel];

type Delayed = { delayMillis?: number };

/** Lists what the mouse, its main button and its wheel do. */
export class MouseInjectionScope extends InjectionScope {
  get currentPosition(): Offset {
    return this.toLocal(this.script.mouse.position);
  }

  /** Moves there after `delayMillis`, one frame by default. */
  moveTo(position: Offset, { delayMillis }: Delayed = {}): void {
    this.advanceEventTime(delayMillis);
    this.script.mouse.position = this.toHost("moveTo", position);
    this.script.sendMouse(PointerEventType.Move);
  }

  moveBy(delta: Offset, options?: Delayed): void {
    this.moveTo(this.currentPosition.plus(delta), options);
  }

  /** Moves there at an even speed, for 300 ms by default. */
  animateMoveTo(position: Offset, { durationMillis = 300 } = {}): void {
    const start = this.currentPosition;
    this.inSteps("animateMoveTo", durationMillis, (fraction) =>
      this.moveTo(lerp(start, position, fraction), { delayMillis: 0 }),
    );
  }

  animateMoveBy(delta: Offset, options?: { durationMillis?: number }): void {
    this.animateMoveTo(this.currentPosition.plus(delta), options);
  }

  /** Comes in over the node. */
  enter(position: Offset = this.center, options?: Delayed): void {
    this.moveTo(position, options);
  }

  /** Leaves the host. */
  exit({ delayMillis }: Delayed = {}): void {
    this.advanceEventTime(delayMillis);
    this.script.sendMouse(PointerEventType.Exit);
  }

  press(): void {
    if (this.script.mouse.isPressed)
      throw new Error("press: the button is already pressed. Call release first.");
    this.script.mouse.isPressed = true;
    this.script.sendMouse(PointerEventType.Press);
  }

  release(): void {
    if (!this.script.mouse.isPressed)
      throw new Error("release: the button is not pressed. Call press first.");
    this.script.mouse.isPressed = false;
    this.script.sendMouse(PointerEventType.Release);
  }

  /** Ends the gesture as the browser does when it takes over. */
  cancel(): void {
    this.script.mouse.isPressed = false;
    this.script.cancelPointers();
  }

  click(position: Offset = this.center): void {
    this.#hold(position, this.eventPeriodMillis);
  }

  longClick(position: Offset = this.center): void {
    this.#hold(position, LONG_CLICK_MILLIS);
  }

  doubleClick(position: Offset = this.center): void {
    this.click(position);
    this.advanceEventTime(DOUBLE_CLICK_MILLIS);
    this.click(position);
  }

  dragAndDrop(start: Offset, end: Offset, options?: { durationMillis?: number }): void {
    this.moveTo(start, { delayMillis: 0 });
    this.press();
    this.animateMoveTo(end, options);
    this.release();
  }

  /** Turns the wheel where the mouse is, by CSS pixels. Positive amounts go down or right. */
  scroll(delta: number, { scrollWheel = ScrollWheel.Vertical as ScrollWheel } = {}): void {
    checkFinite("scroll", "delta", delta);
    const isVertical = scrollWheel === ScrollWheel.Vertical;
    this.script.sendMouse(
      PointerEventType.Scroll,
      isVertical ? Offset(0, delta) : Offset(delta, 0),
    );
  }

  #hold(position: Offset, durationMillis: number): void {
    this.moveTo(position, { delayMillis: 0 });
    this.press();
    this.advanceEventTime(durationMillis);
    this.release();
  }
}
