import { Offset } from "../../../graphics/geometry/offset.js";
import type { Size } from "../../../graphics/geometry/rect.js";
import type { MultiTouchEvent } from "./multi-touch.js";

/** The three trips of an event: down the tree, back up, and down again. */
export const PointerEventPass = { Initial: "Initial", Main: "Main", Final: "Final" } as const;
/** One of the `PointerEventPass` values. */
export type PointerEventPass = (typeof PointerEventPass)[keyof typeof PointerEventPass];

/** What happened to cause a pointer event. */
export const PointerEventType = {
  Press: "Press",
  Release: "Release",
  Move: "Move",
  Enter: "Enter",
  Exit: "Exit",
  Scroll: "Scroll",
} as const;
/** One of the `PointerEventType` values. */
export type PointerEventType = (typeof PointerEventType)[keyof typeof PointerEventType];

/** The kind of device behind a pointer. */
export const PointerType = { Touch: "Touch", Mouse: "Mouse", Stylus: "Stylus" } as const;
/** One of the `PointerType` values. */
export type PointerType = (typeof PointerType)[keyof typeof PointerType];

/** A position that a pointer passed through between two events. */
export interface HistoricalChange {
  readonly uptimeMillis: number;
  readonly position: Offset;
}

/** The state of one pointer at one moment, in the host's coordinates. */
export interface PointerSample {
  readonly id: number;
  readonly type: PointerType;
  readonly uptimeMillis: number;
  readonly position: Offset;
  readonly pressed: boolean;
  readonly pressure?: number;
  readonly scrollDelta?: Offset;
  readonly historical?: readonly HistoricalChange[];
}

/** One pointer's step in one event. Every node that sees the step shares its consumption. */
export interface PointerStep {
  readonly current: PointerSample;
  readonly previous: PointerSample;
  consumed: boolean;
  /** Set if the node that consumed it would let the browser scroll the page instead. */
  isOfferedToPage?: boolean;
  /** Set if a node expects the gesture to become its own, so that the browser must not act on it yet. */
  isReserved?: boolean;
}

/** How one pointer changed, in the coordinates of the node that receives it. */
export interface PointerInputChange extends Change {}

/** The `PointerInputChange` that a step makes for one node. */
export class Change {
  readonly id: number;
  readonly type: PointerType;
  readonly uptimeMillis: number;
  readonly previousUptimeMillis: number;
  readonly position: Offset;
  readonly previousPosition: Offset;
  readonly pressed: boolean;
  readonly previousPressed: boolean;
  readonly pressure: number;
  /** The wheel's movement in CSS pixels; positive scrolls down or right. */
  readonly scrollDelta: Offset;
  /** Coalesced positions since the last event, oldest first, without the current one. */
  readonly historical: readonly HistoricalChange[];
  readonly #step: PointerStep;

  constructor(step: PointerStep, toLocal: (position: Offset) => Offset) {
    const { current, previous } = step;
    this.#step = step;
    this.id = current.id;
    this.type = current.type;
    this.uptimeMillis = current.uptimeMillis;
    this.previousUptimeMillis = previous.uptimeMillis;
    this.position = toLocal(current.position);
    this.previousPosition = toLocal(previous.position);
    this.pressed = current.pressed;
    this.previousPressed = previous.pressed;
    this.pressure = current.pressure ?? 1;
    this.scrollDelta = current.scrollDelta ?? Offset.Zero;
    this.historical = (current.historical ?? []).map(({ uptimeMillis, position }) => ({
      uptimeMillis,
      position: toLocal(position),
    }));
  }

  get isConsumed(): boolean {
    return this.#step.consumed;
  }

  /** Tells the nodes that see this change later to leave it alone. */
  consume(): void {
    this.#step.consumed = true;
  }

  /** @internal The consumed release of this pointer, where it is. */
  asCancelled(): PointerInputChange {
    const previous = { ...this.#step.current, position: this.position, historical: undefined };
    return new Change(
      { current: { ...previous, pressed: false }, previous, consumed: true },
      (position) => position,
    );
  }

  /** @internal */
  offerToPage(): void {
    this.#step.isOfferedToPage = true;
  }

  /** @internal Keeps the browser from scrolling for this move, or from opening a menu for this press. */
  reserve(): void {
    this.#step.isReserved = true;
  }

  changedToDown(): boolean {
    return !this.isConsumed && this.changedToDownIgnoreConsumed();
  }

  changedToDownIgnoreConsumed(): boolean {
    return this.pressed && !this.previousPressed;
  }

  changedToUp(): boolean {
    return !this.isConsumed && this.changedToUpIgnoreConsumed();
  }

  changedToUpIgnoreConsumed(): boolean {
    return !this.pressed && this.previousPressed;
  }

  /** The movement since the last event, or zero if it is consumed. */
  positionChange(): Offset {
    return this.isConsumed ? Offset.Zero : this.positionChangeIgnoreConsumed();
  }

  positionChangeIgnoreConsumed(): Offset {
    return this.position.minus(this.previousPosition);
  }

  positionChanged(): boolean {
    return !this.positionChange().equals(Offset.Zero);
  }

  isOutOfBounds({ width, height }: Size): boolean {
    const { x, y } = this.position;
    return x < 0 || y < 0 || x > width || y > height;
  }
}

/** The changes of every pointer that a node is following. */
export interface PointerEvent extends MultiTouchEvent {}
