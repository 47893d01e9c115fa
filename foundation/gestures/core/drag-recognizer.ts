import { Offset } from "../../../graphics/geometry/offset.js";
import { badArgument } from "../../../runtime/support/checks.js";
import {
  type PointerEvent,
  PointerEventPass,
  PointerEventType,
  type PointerInputChange,
  PointerType,
} from "../../../ui/input/pointer/pointer-event.js";
import { LocalViewConfiguration } from "../../../ui/input/pointer/view-configuration.js";
import { Velocity } from "../../../ui/input/velocity/velocity.js";
import { VelocityTracker } from "../../../ui/input/velocity/velocity-tracker.js";
import { Orientation } from "../../../ui/layout/orientation.js";
import type { Modifier } from "../../../ui/modifier/modifier.js";
import {
  type MutableInteractionSource,
  OpenInteraction,
} from "../../interaction/interaction-source.js";
import { DragInteraction } from "../../interaction/interactions.js";
import type { Recognizer } from "./recognizer.js";

const MOUSE_SLOP_RATIO = 1 / 144;

/** What a drag is for. */
export interface DragTarget {
  /** Null for both axes. */
  readonly orientation: Orientation | null;
  readonly interactionSource?: MutableInteractionSource | null;
  /** How far a mouse goes before it drags. The distance is not lost, as slop is. */
  readonly mouseThreshold?: number;
  canDrag?(down: PointerInputChange, event: PointerEvent): boolean;
  /** Whether a drag this way would move anything. */
  canScroll?(delta: Offset): boolean;
  /** Whether a press is a drag already, as it is on something that is moving. */
  startsDragImmediately?(): boolean;
  onDragStart(position: Offset): void;
  /** Returns false if nothing moved, which lets the page have the gesture. */
  onDrag(delta: Offset, change: PointerInputChange): boolean;
  /** The velocity is null if the drag was cancelled. */
  onDragEnd(velocity: Velocity | null): void;
}

/** The part of a vector that lies on the axis. */
export function onAxis(orientation: Orientation | null, { x, y }: Offset | Velocity): Offset {
  return Offset(
    orientation === Orientation.Vertical ? 0 : x,
    orientation === Orientation.Horizontal ? 0 : y,
  );
}

/** The distance that this pointer must travel before it is dragging. */
export function slopOf(touchSlop: number, type: PointerType): number {
  return type === PointerType.Mouse ? touchSlop * MOUSE_SLOP_RATIO : touchSlop;
}

/** The part of a movement that lies beyond the slop, or null if it has not reached it. */
export function overSlop(movement: Offset, slop: number): Offset | null {
  const distance = movement.getDistance();
  return distance > 0 && distance >= slop
    ? movement.minus(movement.div(distance).times(slop))
    : null;
}

/** Whether a movement lies more across the axis than along it. */
export function isAcross(orientation: Orientation | null, movement: Offset): boolean {
  return 2 * onAxis(orientation, movement).getDistanceSquared() < movement.getDistanceSquared();
}

/** Returns the value if it is an `Orientation`. */
export function checkOrientation(call: string, orientation: Orientation): Orientation {
  if (Object.hasOwn(Orientation, orientation)) return orientation;
  return badArgument(
    call,
    "orientation",
    orientation,
    "Orientation.Vertical or Orientation.Horizontal",
  );
}

/** The one drag detector under scrollers, `draggable` and the `detect…DragGestures` functions. */
export class DragRecognizer implements Recognizer {
  /** How far the pointer has gone since its press, whoever consumed the moves. */
  travel = Offset.Zero;
  readonly #node: Modifier.Node;
  readonly #target: DragTarget;
  readonly #tracker = VelocityTracker();
  #pointerId: number | null = null;
  /** The movement towards the slop; null while another detector has the gesture. */
  #pending: Offset | null = null;
  readonly #drag = new OpenInteraction<DragInteraction.Start>();

  constructor(node: Modifier.Node, target: DragTarget) {
    this.#node = node;
    this.#target = target;
  }

  onPointerEvent(event: PointerEvent, pass: PointerEventPass): void {
    if (event.type === PointerEventType.Scroll) return;
    const change = event.changes.find(({ id }) => id === this.#pointerId);
    if (!change) {
      if (pass === PointerEventPass.Initial && this.#pointerId === null) this.#awaitDown(event);
      return;
    }
    const delta = change.positionChangeIgnoreConsumed();
    const hasMoved = change.previousPressed && !delta.equals(Offset.Zero);
    if (pass === PointerEventPass.Initial) {
      if (hasMoved) this.travel = this.travel.plus(delta);
    } else if (pass === PointerEventPass.Final) {
      if (hasMoved && !this.#drag.isOpen)
        this.#pending = change.isConsumed ? null : (this.#pending ?? Offset.Zero);
    } else if (!change.pressed) {
      this.#release(event, change);
    } else if (hasMoved) {
      this.#move(change, delta);
    } else if (
      this.#drag.isOpen &&
      event.type === PointerEventType.Move &&
      event.changes.length === 1
    ) {
      this.#tracker.addShifted(change, this.travel);
    }
  }

  cancel(): void {
    this.#pointerId = null;
    this.#end(null);
  }

  #awaitDown(event: PointerEvent): void {
    const down = event.changes.find((change) => change.changedToDownIgnoreConsumed());
    if (!down || this.#target.canDrag?.(down, event) === false) return;
    this.#pointerId = down.id;
    this.travel = this.#pending = Offset.Zero;
    this.#tracker.addShifted(down, this.travel);
    if (!this.#target.startsDragImmediately?.()) return;
    down.consume();
    this.#start(down.position);
  }

  #move(change: PointerInputChange, movement: Offset): void {
    const target = this.#target;
    let delta = onAxis(target.orientation, movement);
    if (change.isConsumed) {
      this.#end(null);
      return;
    }
    if (!this.#drag.isOpen) {
      if (!this.#pending) return;
      const pending = this.#pending.plus(delta);
      const slop = slopOf(this.#node.currentValueOf(LocalViewConfiguration).touchSlop, change.type);
      const threshold = change.type === PointerType.Mouse ? (target.mouseThreshold ?? 0) : 0;
      this.#pending = pending;
      const excess = overSlop(pending, slop);
      if (!excess || pending.getDistance() < threshold) {
        // The browser's slop may be shorter than ours, and it is measured in any direction.
        if (!isAcross(target.orientation, this.travel)) change.reserve();
        if (target.canScroll?.(pending) === false) change.offerToPage();
        return;
      }
      delta = excess;
      this.#start(change.position.minus(delta));
    }
    this.#tracker.addShifted(change, this.travel);
    const didMove = target.onDrag(delta, change);
    change.consume();
    // A swipe that is mostly across the axis is the page's, as it would be an outer scroller's.
    if (!didMove || isAcross(target.orientation, this.travel)) change.offerToPage();
  }

  #release(event: PointerEvent, up: PointerInputChange): void {
    this.#pointerId = event.changes.find(({ pressed }) => pressed)?.id ?? null;
    if (this.#pointerId !== null || !this.#drag.isOpen) return;
    const limit = this.#node.currentValueOf(LocalViewConfiguration).maximumFlingVelocity;
    this.#tracker.addShifted(up, this.travel);
    const { x, y } = onAxis(
      this.#target.orientation,
      this.#tracker.calculateVelocity(Velocity(limit, limit)),
    );
    up.consume();
    this.#end(Velocity(x, y));
  }

  #start(position: Offset): void {
    this.#drag.start(this.#target.interactionSource, DragInteraction.Start());
    this.#target.onDragStart(position);
  }

  #end(velocity: Velocity | null): void {
    this.#pending = null;
    if (!this.#drag.isOpen) return;
    this.#drag.end(velocity ? DragInteraction.Stop : DragInteraction.Cancel);
    this.#target.onDragEnd(velocity);
  }
}
