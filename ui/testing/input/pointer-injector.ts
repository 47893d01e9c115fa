import { Offset } from "../../../graphics/geometry/offset.js";
import { InputMode } from "../../focus/focus-state.js";
import { PointerEventType, type PointerType } from "../../input/pointer/pointer-event.js";
import type { Owner } from "../../owner/owner.js";
import type { ManualClock } from "../manual-clock.js";

/** One finger or mouse. Positions are in the host's coordinates, and each call moves no time. */
export interface TestPointer {
  down(position: Offset): Promise<void>;
  /** Moves there after `delayMillis`, one frame by default, running the frames in between. */
  moveTo(position: Offset, options?: { delayMillis?: number }): Promise<void>;
  moveBy(delta: Offset, options?: { delayMillis?: number }): Promise<void>;
  up(): Promise<void>;
  /** Ends the gesture as the browser does when it takes over. */
  cancel(): Promise<void>;
  /** Turns the wheel at the last position, by CSS pixels. */
  scroll(delta: Offset): Promise<void>;
}

/** Feeds one pointer's events to an owner. */
export class PointerInjector implements TestPointer {
  #position = Offset.Zero;
  #pressed = false;

  constructor(
    readonly owner: Owner,
    readonly clock: ManualClock,
    readonly id: number,
    readonly type: PointerType,
  ) {}

  down(position: Offset): Promise<void> {
    return this.send(PointerEventType.Press, position, true);
  }

  async moveTo(position: Offset, { delayMillis = this.clock.frameMillis } = {}): Promise<void> {
    await this.clock.advanceTimeBy(delayMillis, { ignoreFrameDuration: true });
    await this.send(PointerEventType.Move, position, this.#pressed);
  }

  moveBy(delta: Offset, options?: { delayMillis?: number }): Promise<void> {
    return this.moveTo(this.#position.plus(delta), options);
  }

  up(): Promise<void> {
    return this.send(PointerEventType.Release, this.#position, false);
  }

  async cancel(): Promise<void> {
    this.#pressed = false;
    await this.owner.pointers.cancel();
  }

  scroll(delta: Offset): Promise<void> {
    return this.send(PointerEventType.Scroll, this.#position, this.#pressed, delta);
  }

  async send(
    type: PointerEventType,
    position: Offset,
    pressed: boolean,
    scrollDelta?: Offset,
  ): Promise<void> {
    this.#position = position;
    this.#pressed = pressed;
    if (type === PointerEventType.Press) this.owner.focus.inputMode = InputMode.Touch;
    const { id, clock } = this;
    const sample = {
      id,
      type: this.type,
      uptimeMillis: clock.currentTime,
      position,
      pressed,
      scrollDelta,
    };
    await this.owner.pointers.dispatch({ type, sample });
    await clock.advanceTimeBy(0, { ignoreFrameDuration: true });
  }
}
