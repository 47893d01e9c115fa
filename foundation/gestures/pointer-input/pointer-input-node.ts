import type { Size } from "../../../graphics/geometry/rect.js";
import type { Job } from "../../../runtime/coroutines/coroutine-scope.js";
import type { Task } from "../../../runtime/coroutines/task.js";
import { drainMicrotasks } from "../../../runtime/frame/microtasks.js";
import { type PointerEvent, PointerEventPass } from "../../../ui/input/pointer/pointer-event.js";
import { Modifier } from "../../../ui/modifier/modifier.js";
import type { Recognizer } from "../core/recognizer.js";

interface Waiter {
  readonly pass: PointerEventPass;
  resume(event: PointerEvent): void;
}

/** Runs a suspending block, and holds each event until the code that it resumed waits again. */
export class PointerInputNode extends Modifier.Node {
  /** The event that is being, or was last, dispatched. */
  currentEvent: PointerEvent | null = null;
  readonly #waiters = new Set<Waiter>();
  readonly #recognizers = new Set<Recognizer>();
  #job: Job | undefined;

  constructor(
    public keys: readonly unknown[],
    public run: (node: PointerInputNode, task: Task) => unknown,
  ) {
    super();
  }

  onPointerEvent(
    event: PointerEvent,
    pass: PointerEventPass,
    bounds: Size,
  ): Promise<void> | undefined {
    this.currentEvent = event;
    this.#job ??= this.coroutineScope.launch((task) => this.run(this, task as Task));
    for (const recognizer of this.#recognizers) recognizer.onPointerEvent(event, pass, bounds);
    return this.#resumeWaiters(event, pass);
  }

  /** Awaiting code sees a cancellation as the consumed release of every pointer. */
  onCancelPointerInput(): void {
    for (const recognizer of this.#recognizers) recognizer.cancel();
    if (!this.currentEvent?.changes.some(({ pressed }) => pressed)) return;
    const event = this.currentEvent.asCancelled();
    this.currentEvent = event;
    this.coroutineScope.launch(async () => {
      for (const pass of Object.values(PointerEventPass)) await this.#resumeWaiters(event, pass);
    });
  }

  /** Ends the block. It starts again with the next event. */
  restart(): void {
    this.#job?.cancel();
    this.#job = undefined;
  }

  override onDetach(): void {
    this.restart();
    this.currentEvent = null;
  }

  /** Suspends the task until the next event of this pass. */
  awaitEvent(task: Task, pass: PointerEventPass): Promise<PointerEvent> {
    return task.suspend(({ resume }) => {
      const waiter = { pass, resume };
      this.#waiters.add(waiter);
      return () => this.#waiters.delete(waiter);
    });
  }

  /** Feeds the recognizer until the task is cancelled. */
  recognize(task: Task, recognizer: Recognizer): Promise<never> {
    return task.suspend(() => {
      this.#recognizers.add(recognizer);
      return () => {
        this.#recognizers.delete(recognizer);
        recognizer.cancel();
      };
    });
  }

  #resumeWaiters(event: PointerEvent, pass: PointerEventPass): Promise<void> | undefined {
    const due = [...this.#waiters].filter((waiter) => waiter.pass === pass);
    if (due.length === 0) return undefined;
    // One at a time, so that each sees what the one before consumed.
    const resumeInTurn = async () => {
      for (const waiter of pass === PointerEventPass.Main ? due.reverse() : due) {
        waiter.resume(event);
        await drainMicrotasks();
      }
    };
    return resumeInTurn();
  }
}
