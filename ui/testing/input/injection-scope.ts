import { Offset } from "../../../graphics/geometry/offset.js";
import type { Rect, Size } from "../../../graphics/geometry/rect.js";
import { badArgument, checkFinite, checkNonNegative } from "../../../runtime/support/checks.js";
import type { InputScript } from "./input-devices.js";

/**
 * Lists input events, which are sent once the block has returned. Positions count from the top
 * left corner of the node's visible part; `right` and `bottom` are its last pixels.
 */
export class InjectionScope {
  readonly left: number = 0;
  readonly top: number = 0;
  readonly right: number;
  readonly bottom: number;
  readonly width: number;
  readonly height: number;
  readonly visibleSize: Size;
  readonly centerX: number;
  readonly centerY: number;
  readonly topLeft: Offset;
  readonly topCenter: Offset;
  readonly topRight: Offset;
  readonly centerLeft: Offset;
  readonly center: Offset;
  readonly centerRight: Offset;
  readonly bottomLeft: Offset;
  readonly bottomCenter: Offset;
  readonly bottomRight: Offset;
  /** The default time between two moves: one frame. */
  readonly eventPeriodMillis: number;
  /** @internal */
  protected readonly script: InputScript;
  readonly #origin: Offset;

  /** @internal */
  constructor(script: InputScript, bounds: Rect) {
    this.script = script;
    this.eventPeriodMillis = script.eventPeriodMillis;
    this.#origin = bounds.topLeft;
    this.visibleSize = bounds.size;
    this.width = bounds.width;
    this.height = bounds.height;
    this.right = Math.max(0, this.width - 1);
    this.bottom = Math.max(0, this.height - 1);
    this.centerX = this.width / 2;
    this.centerY = this.height / 2;
    const row = (y: number) => [0, this.centerX, this.right].map((x) => Offset(x, y));
    [this.topLeft, this.topCenter, this.topRight] = row(0);
    [this.centerLeft, this.center, this.centerRight] = row(this.centerY);
    [this.bottomLeft, this.bottomCenter, this.bottomRight] = row(this.bottom);
  }

  /** The position at these fractions of the width and the height. */
  percentOffset(x = 0, y = 0): Offset {
    return Offset(x * this.width, y * this.height);
  }

  /** Lets time pass before the next event, with its frames and timers. */
  advanceEventTime(durationMillis: number = this.eventPeriodMillis): void {
    checkFinite("advanceEventTime", "durationMillis", durationMillis);
    this.script.wait(checkNonNegative("advanceEventTime", "durationMillis", durationMillis));
  }

  /** @internal */
  protected toHost(call: string, position: Offset): Offset {
    if (Number.isFinite(position?.x + position?.y)) return this.#origin.plus(position);
    return badArgument(call, "position", position, "a finite Offset");
  }

  /** @internal */
  protected toLocal(position: Offset): Offset {
    return position.minus(this.#origin);
  }

  /** @internal Divides a duration into even steps of about a frame, and calls `move` after each. */
  protected inSteps(call: string, durationMillis: number, move: (fraction: number) => void): void {
    checkFinite(call, "durationMillis", durationMillis);
    checkNonNegative(call, "durationMillis", durationMillis);
    const steps = Math.max(1, Math.round(durationMillis / this.eventPeriodMillis));
    for (let step = 1; step <= steps; step++) {
      this.advanceEventTime(durationMillis / steps);
      move(step / steps);
    }
  }
}
