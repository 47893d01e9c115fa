import type { State } from "../../../runtime/state/state.js";
import { clamp } from "../../../runtime/support/math.js";
import { Key, type KeyEvent, KeyEventType } from "../../../ui/input/key/key-event.js";
import { Modifier } from "../../../ui/modifier/modifier.js";
import type { PointerInputScope } from "../../gestures/index.js";
import {
  type MutableInteractionSource,
  OpenInteraction,
} from "../../interaction/interaction-source.js";
import { DragInteraction } from "../../interaction/interactions.js";
import { THUMB } from "./slider-track.js";

/** A slider's arguments, as of its last composition. */
export interface SliderModel {
  readonly value: number;
  readonly range: readonly [number, number];
  readonly steps: number;
  readonly isRtl: boolean;
  readonly interactionSource: MutableInteractionSource;
  readonly onValueChange: (value: number) => unknown;
  readonly onValueChangeFinished?: (() => unknown) | null;
}

/** How far along the range a value lies, from 0 to 1, moved to the nearest stop if there are any. */
export function fractionOf({ range: [start, end], steps }: SliderModel, value: number): number {
  const fraction = end > start ? clamp((value - start) / (end - start), 0, 1) : 0;
  return steps > 0 ? Math.round(fraction * (steps + 1)) / (steps + 1) : fraction;
}

/** Turns taps, drags and keys into requests for a value. */
export class SliderInput {
  readonly #model: State<SliderModel>;
  /** The last request, which keys build on until the next composition answers it. */
  #asked: { model: SliderModel; value: number } | null = null;
  readonly modifier: Modifier;

  constructor(model: State<SliderModel>) {
    this.#model = model;
    this.modifier = Modifier.onKeyEvent((event) => this.#onKey(event))
      .pointerInput(this, (scope) => this.#detectTaps(scope))
      .pointerInput(this, (scope) => this.#detectDrags(scope));
  }

  /** Asks for a value as one whole gesture. Says whether that is a change. */
  setOnce(value: number): boolean {
    const hasChanged = this.#ask(value);
    this.#model.value.onValueChangeFinished?.();
    return hasChanged;
  }

  get #value(): number {
    const model = this.#model.value;
    return this.#asked?.model === model ? this.#asked.value : model.value;
  }

  #ask(wanted: number): boolean {
    const model = this.#model.value;
    const [start, end] = model.range;
    // Twelve digits remove the noise of the division, so that whole steps give whole numbers.
    const value = Number((start + fractionOf(model, wanted) * (end - start)).toPrecision(12));
    if (value === model.value && value === this.#value) return false;
    this.#asked = { model, value };
    model.onValueChange(value);
    return true;
  }

  #valueAt(x: number, width: number): number {
    const { range, isRtl } = this.#model.value;
    const fraction = (x - THUMB.width / 2) / Math.max(1, width - THUMB.width);
    return range[0] + (isRtl ? 1 - fraction : fraction) * (range[1] - range[0]);
  }

  #detectTaps(scope: PointerInputScope) {
    return scope.detectTapGestures({
      onTap: ({ x }) => this.setOnce(this.#valueAt(x, scope.size.width)),
    });
  }

  async #detectDrags(scope: PointerInputScope) {
    const drag = new OpenInteraction<DragInteraction.Start>();
    const finish = (End: typeof DragInteraction.Stop) => {
      drag.end(End);
      this.#model.value.onValueChangeFinished?.();
    };
    const handlers = {
      onDragStart: () => drag.start(this.#model.value.interactionSource, DragInteraction.Start()),
      onDragEnd: () => finish(DragInteraction.Stop),
      onDragCancel: () => finish(DragInteraction.Cancel),
    };
    try {
      await scope.detectHorizontalDragGestures(handlers, ({ position }) =>
        this.#ask(this.#valueAt(position.x, scope.size.width)),
      );
    } finally {
      drag.end(DragInteraction.Cancel);
    }
  }

  #onKey({ key, type }: KeyEvent): boolean {
    const { range, steps, isRtl, onValueChangeFinished } = this.#model.value;
    const intervals = steps > 0 ? steps + 1 : 100;
    const page = clamp(Math.floor(intervals / 10), 1, 10);
    const right = isRtl ? -1 : 1;
    const moves = new Map<Key, number>([
      [Key.DirectionRight, right],
      [Key.DirectionLeft, -right],
      [Key.DirectionUp, 1],
      [Key.DirectionDown, -1],
      [Key.PageUp, page],
      [Key.PageDown, -page],
      [Key.MoveEnd, intervals],
      [Key.MoveHome, -intervals],
    ]);
    const move = moves.get(key);
    if (move === undefined) return false;
    if (type === KeyEventType.KeyDown)
      this.#ask(this.#value + (move * (range[1] - range[0])) / intervals);
    else onValueChangeFinished?.();
    return true;
  }
}
