import type { Offset } from "../../../graphics/geometry/offset.js";
import type { Size } from "../../../graphics/geometry/rect.js";
import type { Job } from "../../../runtime/coroutines/coroutine-scope.js";
import {
  type PointerEvent,
  PointerEventPass,
  PointerEventType,
  type PointerInputChange,
  PointerType,
} from "../../../ui/input/pointer/pointer-event.js";
import { LocalViewConfiguration } from "../../../ui/input/pointer/view-configuration.js";
import type { Modifier } from "../../../ui/modifier/modifier.js";
import { after, type Recognizer } from "./recognizer.js";

/** What taps are for. A missing handler is a gesture that is not waited for. */
export interface TapTarget {
  onPressStart(down: PointerInputChange): void;
  onPressEnd(isReleased: boolean): void;
  readonly onTap?: ((position: Offset) => unknown) | null;
  readonly onDoubleTap?: ((position: Offset) => unknown) | null;
  readonly onLongPress?: ((position: Offset) => unknown) | null;
}

/** The one tap detector under `clickable` and `detectTapGestures`. */
export class TapRecognizer implements Recognizer {
  readonly #node: Modifier.Node;
  readonly #target: TapTarget;
  /** The event that began the present press. */
  #press: PointerEvent | null = null;
  #isLong = false;
  /** A release that may yet be the first half of a double tap. */
  #firstUp: PointerInputChange | null = null;
  #timer: Job | undefined;

  constructor(node: Modifier.Node, target: TapTarget) {
    this.#node = node;
    this.#target = target;
  }

  onPointerEvent(event: PointerEvent, pass: PointerEventPass, bounds: Size): void {
    if (
      pass === PointerEventPass.Initial ||
      event === this.#press ||
      event.type === PointerEventType.Scroll
    )
      return;
    const isMain = pass === PointerEventPass.Main;
    // A mouse that hovers has no part in a finger's press.
    const changes = event.changes.filter(
      ({ pressed, previousPressed }) => pressed || previousPressed,
    );
    if (changes.length === 0) return;
    if (!this.#press) {
      if (isMain && changes.every((change) => change.changedToDown()))
        this.#down(event, changes[0]);
    } else if (this.#isLong) {
      for (const change of changes) change.consume();
      if (!changes.some(({ pressed }) => pressed)) this.#endPress(true);
    } else if (isMain && changes.every((change) => change.changedToUp())) {
      this.#up(changes[0]);
    } else if (changes.some((change) => change.isConsumed || change.isOutOfBounds(bounds))) {
      this.#endPress(false);
      this.#finishFirstTap();
    }
  }

  cancel(): void {
    this.#firstUp = null;
    this.#endPress(false);
  }

  #down(event: PointerEvent, down: PointerInputChange): void {
    const { doubleTapMinTimeMillis, longPressTimeoutMillis } =
      this.#node.currentValueOf(LocalViewConfiguration);
    const isBounce =
      this.#firstUp &&
      down.type !== PointerType.Mouse &&
      down.uptimeMillis - this.#firstUp.uptimeMillis < doubleTapMinTimeMillis;
    if (isBounce) return;
    down.consume();
    this.#timer?.cancel();
    this.#press = event;
    this.#isLong = false;
    this.#target.onPressStart(down);
    if (!this.#target.onLongPress) return;
    down.reserve();
    this.#timer = after(this.#node, longPressTimeoutMillis, () => {
      this.#isLong = true;
      this.#finishFirstTap();
      this.#target.onLongPress?.(down.position);
    });
  }

  #up(up: PointerInputChange): void {
    const target = this.#target;
    up.consume();
    this.#endPress(true);
    if (this.#firstUp) {
      this.#firstUp = null;
      target.onDoubleTap?.(up.position);
    } else if (target.onDoubleTap) {
      this.#firstUp = up;
      this.#timer = after(
        this.#node,
        this.#node.currentValueOf(LocalViewConfiguration).doubleTapTimeoutMillis,
        () => this.#finishFirstTap(),
      );
    } else {
      target.onTap?.(up.position);
    }
  }

  #endPress(isReleased: boolean): void {
    this.#timer?.cancel();
    if (!this.#press) return;
    this.#press = null;
    this.#target.onPressEnd(isReleased);
  }

  #finishFirstTap(): void {
    const up = this.#firstUp;
    this.#firstUp = null;
    if (up) this.#target.onTap?.(up.position);
  }
}
