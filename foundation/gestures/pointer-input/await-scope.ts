import { Offset } from "../../../graphics/geometry/offset.js";
import type { Size } from "../../../graphics/geometry/rect.js";
import {
  CancellationError,
  type SuspendOptions,
} from "../../../runtime/coroutines/cancellation.js";
import { Task } from "../../../runtime/coroutines/task.js";
import {
  type PointerEvent,
  PointerEventPass,
  type PointerInputChange,
} from "../../../ui/input/pointer/pointer-event.js";
import {
  LocalViewConfiguration,
  type ViewConfiguration,
} from "../../../ui/input/pointer/view-configuration.js";
import { Orientation } from "../../../ui/layout/orientation.js";
import { isAcross, onAxis, overSlop, slopOf } from "../core/drag-recognizer.js";
import type { PointerInputNode } from "./pointer-input-node.js";

/** The options of the calls that wait for an event. */
export interface PassOptions extends SuspendOptions {
  /** `Main` by default. */
  pass?: PointerEventPass;
}

type OrNull<Value> = Promise<Value | null>;

/** What both scopes of `pointerInput` know. */
export class InputScope {
  /** @internal */
  protected readonly node: PointerInputNode;
  readonly #task: Task;

  /** @internal */
  constructor(node: PointerInputNode, task: Task) {
    this.node = node;
    this.#task = task;
  }

  /** Aborts when the block is restarted or leaves the tree. */
  get signal(): AbortSignal {
    return this.#task.signal;
  }

  get size(): Size {
    return this.node.requireLayoutCoordinates().size;
  }

  get viewConfiguration(): ViewConfiguration {
    return this.node.currentValueOf(LocalViewConfiguration);
  }

  /** @internal The task of a call: under the scope that made it, or else under this one. */
  protected taskFor(options?: SuspendOptions): Task {
    return Task.forCall({ signal: options?.signal ?? Task.inheritedSignal ?? this.signal });
  }
}

/** Waits for pointer events. What it consumes before it waits again is seen by the next handler of the same event. */
export class AwaitPointerEventScope extends InputScope {
  /** The event that is being, or was last, dispatched. */
  get currentEvent(): PointerEvent {
    return this.node.currentEvent as PointerEvent;
  }

  awaitPointerEvent(options?: PassOptions | PointerEventPass): Promise<PointerEvent> {
    const given = typeof options === "string" ? { pass: options } : options;
    return this.node.awaitEvent(this.taskFor(given), given?.pass ?? PointerEventPass.Main);
  }

  /** Waits for the first pointer to go down; by default, for one that nothing has consumed. */
  awaitFirstDown(
    options: PassOptions & { requireUnconsumed?: boolean } = {},
  ): Promise<PointerInputChange> {
    const isDown = (change: PointerInputChange) =>
      options.requireUnconsumed === false
        ? change.changedToDownIgnoreConsumed()
        : change.changedToDown();
    return this.#until(options, ({ changes }) => (changes.every(isDown) ? changes[0] : undefined));
  }

  /** Gives the release of the last pointer, or null if a change is consumed or leaves the bounds first. */
  waitForUpOrCancellation(options: PassOptions = {}): OrNull<PointerInputChange> {
    return this.taskFor(options).run(async () => {
      for (;;) {
        const { changes } = await this.awaitPointerEvent({ pass: options.pass });
        if (changes.every((change) => change.changedToUp())) return changes[0];
        if (changes.some((change) => change.isConsumed || change.isOutOfBounds(this.size)))
          return null;
        if (await this.#isConsumedLater()) return null;
      }
    });
  }

  /** Gives the pointer's latest change once it has been held long enough, or null if the press ends first. */
  awaitLongPressOrCancellation(
    pointerId: number,
    options?: SuspendOptions,
  ): OrNull<PointerInputChange> {
    return this.taskFor(options).run(async () => {
      const down = this.#changeOf(pointerId);
      if (!down?.pressed) return null;
      down.reserve();
      const hasEnded = await this.withTimeoutOrNull(
        this.viewConfiguration.longPressTimeoutMillis,
        async () => {
          await this.#isConsumedLater();
          await this.waitForUpOrCancellation();
          return true;
        },
      );
      return hasEnded ? null : (this.#changeOf(pointerId) ?? null);
    });
  }

  /** Gives the pointer's next move or its release, or null if that is consumed. */
  awaitDragOrCancellation(
    pointerId: number,
    options: SuspendOptions = {},
  ): OrNull<PointerInputChange> {
    return this.#nextDrag(pointerId, null, options);
  }

  /** Waits for the pointer to pass the slop, and for the lambda to consume that change. Gives null if it is released or taken. */
  awaitTouchSlopOrCancellation(
    pointerId: number,
    onTouchSlopReached: (change: PointerInputChange, overSlop: Offset) => void,
  ): OrNull<PointerInputChange> {
    return this.#awaitSlop(pointerId, null, onTouchSlopReached);
  }

  awaitHorizontalTouchSlopOrCancellation(
    pointerId: number,
    onTouchSlopReached: (change: PointerInputChange, overSlop: number) => void,
  ): OrNull<PointerInputChange> {
    return this.#awaitSlop(pointerId, Orientation.Horizontal, (change, { x }) =>
      onTouchSlopReached(change, x),
    );
  }

  awaitVerticalTouchSlopOrCancellation(
    pointerId: number,
    onTouchSlopReached: (change: PointerInputChange, overSlop: number) => void,
  ): OrNull<PointerInputChange> {
    return this.#awaitSlop(pointerId, Orientation.Vertical, (change, { y }) =>
      onTouchSlopReached(change, y),
    );
  }

  /** Calls the lambda with each move of the pointer. Gives true on its release, and false if it is taken. */
  drag(pointerId: number, onDrag: (change: PointerInputChange) => void): Promise<boolean> {
    return this.#drag(pointerId, null, onDrag);
  }

  horizontalDrag(
    pointerId: number,
    onDrag: (change: PointerInputChange) => void,
  ): Promise<boolean> {
    return this.#drag(pointerId, Orientation.Horizontal, onDrag);
  }

  verticalDrag(pointerId: number, onDrag: (change: PointerInputChange) => void): Promise<boolean> {
    return this.#drag(pointerId, Orientation.Vertical, onDrag);
  }

  /** Gives the block's result, or cancels it and gives null when the time is up. */
  withTimeoutOrNull<Result>(
    timeMillis: number,
    block: (scope: AwaitPointerEventScope) => Result | Promise<Result>,
  ): OrNull<Result> {
    return this.taskFor().run(async (task) => {
      const attempt = Task.forCall(task);
      const timeout = new CancellationError("The time is up.");
      const timer = task.launch(async (scope) => {
        await scope.delay(timeMillis);
        attempt.cancel(timeout);
      });
      try {
        return await attempt.run(() => block(new AwaitPointerEventScope(this.node, attempt)));
      } catch (error) {
        if (error === timeout) return null;
        throw error;
      } finally {
        timer.cancel();
      }
    });
  }

  #changeOf(pointerId: number): PointerInputChange | undefined {
    return this.currentEvent.changes.find(({ id }) => id === pointerId);
  }

  /** Waits for the first event of which `pick` makes something other than undefined. */
  #until<Result>(
    options: PassOptions,
    pick: (event: PointerEvent) => Result | undefined,
  ): Promise<Result> {
    return this.taskFor(options).run(async () => {
      for (;;) {
        const result = pick(await this.awaitPointerEvent({ pass: options.pass }));
        if (result !== undefined) return result;
      }
    });
  }

  #isConsumedLater(): Promise<boolean> {
    return this.#until({ pass: PointerEventPass.Final }, ({ changes }) =>
      changes.some(({ isConsumed }) => isConsumed),
    );
  }

  #nextDrag(
    pointerId: number,
    orientation: Orientation | null,
    options: SuspendOptions = {},
  ): OrNull<PointerInputChange> {
    if (!this.#changeOf(pointerId)?.pressed) return this.taskFor(options).run(() => null);
    return this.#until(options, () => {
      const change = this.#changeOf(pointerId);
      if (
        !change ||
        (change.pressed &&
          onAxis(orientation, change.positionChangeIgnoreConsumed()).equals(Offset.Zero))
      )
        return undefined;
      return change.isConsumed ? null : change;
    });
  }

  #drag(
    pointerId: number,
    orientation: Orientation | null,
    onDrag: (change: PointerInputChange) => void,
  ): Promise<boolean> {
    return this.taskFor().run(async () => {
      for (;;) {
        const change = await this.#nextDrag(pointerId, orientation);
        if (!change?.pressed) return change !== null;
        onDrag(change);
      }
    });
  }

  #awaitSlop(
    pointerId: number,
    orientation: Orientation | null,
    onReached: (change: PointerInputChange, overSlop: Offset) => void,
  ): OrNull<PointerInputChange> {
    return this.taskFor().run(async () => {
      for (let travel = Offset.Zero; ; ) {
        const change = await this.#nextDrag(pointerId, null);
        if (!change?.pressed) return null;
        travel = travel.plus(change.positionChange());
        const slop = slopOf(this.viewConfiguration.touchSlop, change.type);
        const excess = overSlop(onAxis(orientation, travel), slop);
        if (!excess) {
          if (!isAcross(orientation, travel)) change.reserve();
          if (await this.#isConsumedLater()) return null;
          continue;
        }
        onReached(change, excess);
        if (change.isConsumed) return change;
        travel = Offset.Zero;
      }
    });
  }
}
