import { Offset } from "../../../graphics/geometry/offset.js";
import {
  type PointerEvent,
  PointerEventPass,
  PointerEventType,
} from "../../../ui/input/pointer/pointer-event.js";
import { LocalViewConfiguration } from "../../../ui/input/pointer/view-configuration.js";
import type { Modifier } from "../../../ui/modifier/modifier.js";
import { slopOf } from "./drag-recognizer.js";
import type { Recognizer } from "./recognizer.js";

/** The wheel distance that zooms by a factor of e. Browsers scale a trackpad's pinch to match. */
const PINCH_PIXELS = 100;
/** Keeps one notch of a real wheel to a comfortable step. */
const MAX_PINCH_STEP = 25;

/** What a pan, pinch and twist are for. */
export interface TransformTarget {
  /** Whether a gesture that starts as a pan or zoom never rotates. */
  readonly locksRotation: boolean;
  canPan?(pan: Offset): boolean;
  onTransform(centroid: Offset, pan: Offset, zoom: number, rotation: number): void;
  onTransformEnd?(): void;
}

/** The one detector under `transformable` and `detectTransformGestures`. */
export class TransformRecognizer implements Recognizer {
  readonly #node: Modifier.Node;
  readonly #target: TransformTarget;
  #stage: "slop" | "free" | "locked" | "lost" = "slop";
  #pan = Offset.Zero;
  #zoom = 1;
  #rotation = 0;

  constructor(node: Modifier.Node, target: TransformTarget) {
    this.#node = node;
    this.#target = target;
  }

  onPointerEvent(event: PointerEvent, pass: PointerEventPass): void {
    if (pass !== PointerEventPass.Main) return;
    const moved = event.changes.filter(
      (change) => change.previousPressed && !change.position.equals(change.previousPosition),
    );
    if (event.type === PointerEventType.Scroll) this.#pinchWheel(event);
    else if (!event.changes.some(({ pressed }) => pressed)) this.#release(event);
    else if (moved.some(({ isConsumed }) => isConsumed)) this.#stage = "lost";
    else if (moved.length > 0 && this.#stage !== "lost" && this.#move(event)) {
      for (const change of moved) change.consume();
    }
  }

  cancel(): void {
    this.#stage = "slop";
    this.#pan = Offset.Zero;
    this.#zoom = 1;
    this.#rotation = 0;
    this.#target.onTransformEnd?.();
  }

  #release(event: PointerEvent): void {
    if (event.changes.some(({ previousPressed }) => previousPressed)) this.cancel();
  }

  /** Says whether the move was used. */
  #move(event: PointerEvent): boolean {
    const target = this.#target;
    const pan = event.calculatePan();
    const zoom = event.calculateZoom();
    const turn = event.calculateRotation();
    const canPan = target.canPan?.(pan) ?? true;
    if (this.#stage === "slop") {
      this.#pan = this.#pan.plus(pan);
      this.#zoom *= zoom;
      this.#rotation += turn;
      const slop = slopOf(
        this.#node.currentValueOf(LocalViewConfiguration).touchSlop,
        event.changes[0].type,
      );
      const radius = event.calculateCentroidSize({ useCurrent: false });
      const hasTurned = Math.abs((this.#rotation * Math.PI * radius) / 180) > slop;
      const hasZoomed = Math.abs(1 - this.#zoom) * radius > slop;
      if (!hasTurned && !hasZoomed && !(canPan && this.#pan.getDistance() > slop)) {
        if (canPan || radius > 0) for (const change of event.changes) change.reserve();
        return false;
      }
      this.#stage = target.locksRotation && !hasTurned ? "locked" : "free";
    }
    const rotation = this.#stage === "locked" ? 0 : turn;
    if (rotation !== 0 || zoom !== 1 || (canPan && !pan.equals(Offset.Zero))) {
      target.onTransform(event.calculateCentroid({ useCurrent: false }), pan, zoom, rotation);
    }
    return true;
  }

  /** Browsers report a pinch on a trackpad as the wheel with Ctrl. */
  #pinchWheel({ changes: [change], nativeEvent }: PointerEvent): void {
    if (!nativeEvent?.ctrlKey || change.isConsumed) return;
    const step = Math.max(-MAX_PINCH_STEP, Math.min(change.scrollDelta.y, MAX_PINCH_STEP));
    change.consume();
    this.#target.onTransform(change.position, Offset.Zero, Math.exp(-step / PINCH_PIXELS), 0);
    this.#target.onTransformEnd?.();
  }
}
