import type { Offset } from "../../../graphics/geometry/offset.js";
import {
  CancellationError,
  type SuspendOptions,
} from "../../../runtime/coroutines/cancellation.js";
import { optionsAt, trailingLambda, type WithOptions } from "../../../runtime/support/arguments.js";
import { checkLambda } from "../../../runtime/support/checks.js";
import {
  PointerEventPass,
  type PointerInputChange,
} from "../../../ui/input/pointer/pointer-event.js";
import { Orientation } from "../../../ui/layout/orientation.js";
import { DragRecognizer } from "../core/drag-recognizer.js";
import { TapRecognizer } from "../core/tap-recognizer.js";
import { TransformRecognizer } from "../core/transform-recognizer.js";
import { AwaitPointerEventScope, InputScope } from "./await-scope.js";

/** Lets `onPress` wait for the end of its press. */
export interface PressGestureScope {
  /** Gives true when the press is released, and false if it is cancelled. */
  tryAwaitRelease(): Promise<boolean>;
  /** Waits for the release. A cancelled press cancels the caller. */
  awaitRelease(): Promise<void>;
}

/** The handlers of `detectTapGestures`. */
export interface TapGestureOptions extends SuspendOptions {
  /** With it, a single tap waits to see whether a second follows. */
  onDoubleTap?: ((position: Offset) => unknown) | null;
  onLongPress?: ((position: Offset) => unknown) | null;
  onPress?(position: Offset, scope: PressGestureScope): unknown;
  onTap?: ((position: Offset) => unknown) | null;
}

/** The handlers of the drag detectors. */
export interface DragGestureOptions extends SuspendOptions {
  onDragStart?(position: Offset): unknown;
  onDragEnd?(): unknown;
  onDragCancel?(): unknown;
}

type OnDrag<Amount> = (change: PointerInputChange, dragAmount: Amount) => unknown;
type DragArgs<Amount> = WithOptions<DragGestureOptions, OnDrag<Amount>>;
type OnGesture = (centroid: Offset, pan: Offset, zoom: number, rotation: number) => unknown;
type AwaitBlock<Result> = (scope: AwaitPointerEventScope) => Result | Promise<Result>;

/** The receiver of `Modifier.pointerInput`. Its detectors run until the block is cancelled, and several can run at once. */
export class PointerInputScope extends InputScope {
  /** Runs a block that waits for pointer events. */
  awaitPointerEventScope<Result>(
    ...args: WithOptions<SuspendOptions, AwaitBlock<Result>>
  ): Promise<Result> {
    const block = checkLambda<AwaitBlock<Result>>("awaitPointerEventScope", "block", args);
    return this.taskFor(optionsAt(args)).run((task) =>
      block(new AwaitPointerEventScope(this.node, task)),
    );
  }

  /** Runs the block for one gesture after another, waiting in between until every pointer is up. */
  awaitEachGesture(...args: WithOptions<SuspendOptions, AwaitBlock<unknown>>): Promise<never> {
    const block = checkLambda<AwaitBlock<unknown>>("awaitEachGesture", "block", args);
    return this.awaitPointerEventScope(optionsAt(args), async (scope) => {
      for (;;) {
        const before = scope.currentEvent;
        try {
          await this.awaitPointerEventScope(scope, block);
        } catch (error) {
          if (scope.signal.aborted || !(error instanceof CancellationError)) throw error;
        }
        // A block that waited for no event would otherwise spin for ever.
        if (scope.currentEvent === before) await scope.awaitPointerEvent(PointerEventPass.Final);
        while (scope.currentEvent.changes.some(({ pressed }) => pressed)) {
          await scope.awaitPointerEvent(PointerEventPass.Final);
        }
      }
    });
  }

  /** Detects taps, double taps and long presses. A trailing lambda is `onTap`. */
  detectTapGestures(
    ...args:
      | [options?: TapGestureOptions]
      | WithOptions<TapGestureOptions, (position: Offset) => unknown>
  ): Promise<never> {
    const options = optionsAt<TapGestureOptions>(args);
    const task = this.taskFor(options);
    let endPress: (isReleased: boolean) => void;
    const onPressStart = ({ position }: PointerInputChange) => {
      const outcome = new Promise<boolean>((resolve) => {
        endPress = resolve;
      });
      const awaitEnd = <Result>(result: (isReleased: boolean) => Result) =>
        this.taskFor().run(() => outcome.then(result));
      const scope: PressGestureScope = {
        tryAwaitRelease: () => awaitEnd(Boolean),
        awaitRelease: () =>
          awaitEnd((isReleased) => {
            if (!isReleased) throw new CancellationError("The press was cancelled.");
          }),
      };
      task.launch(() => options.onPress?.(position, scope));
    };
    const onTap = trailingLambda<(position: Offset) => unknown>(args) ?? options.onTap;
    return this.node.recognize(
      task,
      new TapRecognizer(this.node, {
        ...options,
        onTap,
        onPressStart,
        onPressEnd: (isReleased) => endPress(isReleased),
      }),
    );
  }

  /** Detects drags in any direction, and consumes their moves. */
  detectDragGestures(...args: DragArgs<Offset>): Promise<never> {
    return this.#detectDrags("detectDragGestures", null, args, (delta) => delta);
  }

  detectHorizontalDragGestures(...args: DragArgs<number>): Promise<never> {
    return this.#detectDrags(
      "detectHorizontalDragGestures",
      Orientation.Horizontal,
      args,
      ({ x }) => x,
    );
  }

  detectVerticalDragGestures(...args: DragArgs<number>): Promise<never> {
    return this.#detectDrags(
      "detectVerticalDragGestures",
      Orientation.Vertical,
      args,
      ({ y }) => y,
    );
  }

  /** Detects drags that start with a long press, and need no slop. */
  detectDragGesturesAfterLongPress(...args: DragArgs<Offset>): Promise<never> {
    const options = optionsAt<DragGestureOptions>(args);
    const onDrag = checkLambda<OnDrag<Offset>>("detectDragGesturesAfterLongPress", "onDrag", args);
    return this.awaitEachGesture(options, async (scope) => {
      const down = await scope.awaitFirstDown({ requireUnconsumed: false });
      const held = await scope.awaitLongPressOrCancellation(down.id);
      if (!held) return;
      let isReleased = false;
      try {
        options.onDragStart?.(held.position);
        isReleased = await scope.drag(held.id, (change) => {
          onDrag(change, change.positionChange());
          change.consume();
        });
        for (const change of scope.currentEvent.changes) change.consume();
      } finally {
        (isReleased ? options.onDragEnd : options.onDragCancel)?.();
      }
    });
  }

  /** Detects pans, pinches and twists. With `panZoomLock`, one that starts as a pan or zoom never rotates. */
  detectTransformGestures(
    ...args: WithOptions<SuspendOptions & { panZoomLock?: boolean }, OnGesture>
  ): Promise<never> {
    const options = optionsAt<SuspendOptions & { panZoomLock?: boolean }>(args);
    const onTransform = checkLambda<OnGesture>("detectTransformGestures", "onGesture", args);
    return this.node.recognize(
      this.taskFor(options),
      new TransformRecognizer(this.node, {
        locksRotation: options.panZoomLock ?? false,
        onTransform,
      }),
    );
  }

  #detectDrags<Amount>(
    call: string,
    orientation: Orientation | null,
    args: DragArgs<Amount>,
    amountOf: (delta: Offset) => Amount,
  ): Promise<never> {
    const options = optionsAt<DragGestureOptions>(args);
    const onDrag = checkLambda<OnDrag<Amount>>(call, "the last argument", args);
    const recognizer = new DragRecognizer(this.node, {
      orientation,
      onDragStart: (position) => options.onDragStart?.(position),
      onDrag(delta, change) {
        onDrag(change, amountOf(delta));
        return true;
      },
      onDragEnd: (velocity) => (velocity ? options.onDragEnd : options.onDragCancel)?.(),
    });
    return this.node.recognize(this.taskFor(options), recognizer);
  }
}
