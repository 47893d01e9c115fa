import { Offset } from "../../../graphics/geometry/offset.js";
import { lerp } from "../../../graphics/interpolation/lerp.js";
import { checkNonNegative } from "../../../runtime/support/checks.js";
import { PointerEventType } from "../../input/pointer/pointer-event.js";
import { InjectionScope } from "./injection-scope.js";

/** Longer than the default long-press timeout. */
export const LONG_CLICK_MILLIS = 600;
/** Between the default shortest and longest pause of a double tap. */
export const DOUBLE_CLICK_MILLIS = 170;
/** Longer than the stretch of a gesture from which its velocity is estimated. */
const VELOCITY_WINDOW_MILLIS = 128;

type WithFinger<Rest extends unknown[]> = Rest | [pointerId: number, ...rest: Rest];
type MoveArgs = WithFinger<[position: Offset, options?: { delayMillis?: number }]>;
type Timed = { durationMillis?: number };

function withFinger<Rest extends unknown[]>(args: WithFinger<Rest>): [number, ...Rest] {
  return (typeof args[0] === "number" ? args : [0, ...args]) as [number, ...Rest];
}

/** Lists touches. A call that names no finger means finger 0. */
export class TouchInjectionScope extends InjectionScope {
  /** Where the finger is, or null if it is not down. */
  currentPosition({ pointerId = 0 } = {}): Offset | null {
    const position = this.script.fingers.get(pointerId);
    return position ? this.toLocal(position) : null;
  }

  down(...args: WithFinger<[position: Offset]>): void {
    const [pointerId, position] = withFinger<[Offset]>(args);
    if (this.script.fingers.has(pointerId))
      throw new Error(`down: finger ${pointerId} is already down. Call up first, or use another.`);
    this.#send("down", pointerId, PointerEventType.Press, position);
  }

  /** Moves the finger there after `delayMillis`, one frame by default. */
  moveTo(...args: MoveArgs): void {
    const [pointerId, position, options] = withFinger<[Offset, { delayMillis?: number }?]>(args);
    this.#positionOf("moveTo", pointerId);
    this.advanceEventTime(options?.delayMillis);
    this.#send("moveTo", pointerId, PointerEventType.Move, position);
  }

  /** Moves the finger by this much after `delayMillis`, one frame by default. */
  moveBy(...args: MoveArgs): void {
    const [pointerId, delta, options] = withFinger<[Offset, { delayMillis?: number }?]>(args);
    this.moveTo(pointerId, this.#positionOf("moveBy", pointerId).plus(delta), options);
  }

  up(finger: number | { pointerId?: number } = 0): void {
    const pointerId = typeof finger === "number" ? finger : (finger.pointerId ?? 0);
    this.#send("up", pointerId, PointerEventType.Release, this.#positionOf("up", pointerId));
    this.script.fingers.delete(pointerId);
  }

  /** Ends the gesture as the browser does when it takes over. */
  cancel(): void {
    this.script.fingers.clear();
    this.script.cancelPointers();
  }

  click(position: Offset = this.center): void {
    this.longClick(position, { durationMillis: this.eventPeriodMillis });
  }

  longClick(position: Offset = this.center, { durationMillis = LONG_CLICK_MILLIS } = {}): void {
    this.down(position);
    this.advanceEventTime(durationMillis);
    this.up();
  }

  doubleClick(position: Offset = this.center, { delayMillis = DOUBLE_CLICK_MILLIS } = {}): void {
    this.click(position);
    this.advanceEventTime(delayMillis);
    this.click(position);
  }

  /** Drags at an even speed, for 200 ms by default, and lets go. */
  swipe(start: Offset, end: Offset, { durationMillis = 200 }: Timed = {}): void {
    this.down(start);
    this.#glide("swipe", end, durationMillis);
    this.up();
  }

  /** Drags, and lets go at this speed in pixels per second. */
  swipeWithVelocity(start: Offset, end: Offset, endVelocity: number): void {
    const speed = checkNonNegative("swipeWithVelocity", "endVelocity", endVelocity) / 1000;
    const distance = end.minus(start).getDistance();
    const steadyDistance = speed * VELOCITY_WINDOW_MILLIS;
    this.down(start);
    if (steadyDistance < distance) {
      this.#glide("swipeWithVelocity", lerp(end, start, steadyDistance / distance), 80);
      this.#glide("swipeWithVelocity", end, VELOCITY_WINDOW_MILLIS);
    } else {
      // A swipe that lasts less than a few frames still needs enough samples.
      for (const fraction of [0.25, 0.5, 0.75, 1])
        this.moveTo(lerp(start, end, fraction), { delayMillis: distance / speed / 4 || 0 });
    }
    this.up();
  }

  swipeLeft(options: Timed & { startX?: number; endX?: number } = {}): void {
    const { startX = this.right, endX = this.left } = options;
    this.swipe(Offset(startX, this.centerY), Offset(endX, this.centerY), options);
  }

  swipeRight(options: Timed & { startX?: number; endX?: number } = {}): void {
    const { startX = this.left, endX = this.right } = options;
    this.swipe(Offset(startX, this.centerY), Offset(endX, this.centerY), options);
  }

  swipeUp(options: Timed & { startY?: number; endY?: number } = {}): void {
    const { startY = this.bottom, endY = this.top } = options;
    this.swipe(Offset(this.centerX, startY), Offset(this.centerX, endY), options);
  }

  swipeDown(options: Timed & { startY?: number; endY?: number } = {}): void {
    const { startY = this.top, endY = this.bottom } = options;
    this.swipe(Offset(this.centerX, startY), Offset(this.centerX, endY), options);
  }

  /** Drags two fingers at once, for 400 ms by default. */
  pinch(start0: Offset, end0: Offset, start1: Offset, end1: Offset, options: Timed = {}): void {
    this.down(0, start0);
    this.down(1, start1);
    this.inSteps("pinch", options.durationMillis ?? 400, (fraction) => {
      this.#send("pinch", 0, PointerEventType.Move, lerp(start0, end0, fraction));
      this.#send("pinch", 1, PointerEventType.Move, lerp(start1, end1, fraction));
    });
    this.up(0);
    this.up(1);
  }

  #glide(call: string, end: Offset, durationMillis: number): void {
    const start = this.#positionOf(call, 0);
    this.inSteps(call, durationMillis, (fraction) =>
      this.#send(call, 0, PointerEventType.Move, lerp(start, end, fraction)),
    );
  }

  #positionOf(call: string, pointerId: number): Offset {
    const position = this.currentPosition({ pointerId });
    if (position) return position;
    throw new Error(`${call}: finger ${pointerId} is not down. Call down first.`);
  }

  #send(call: string, pointerId: number, type: PointerEventType, position: Offset): void {
    const inHost = this.toHost(call, position);
    this.script.fingers.set(pointerId, inHost);
    this.script.sendFinger(pointerId, type, inHost);
  }
}
