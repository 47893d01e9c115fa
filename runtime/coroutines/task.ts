import { untracked } from "@preact/signals-core";
import { type Environment, pageEnvironment } from "../frame/environment.js";
import { noteResumption, soon } from "../frame/microtasks.js";
import { checkFunction, checkNumber } from "../support/checks.js";
import { CancellationError, type SuspendOptions } from "./cancellation.js";
import type { CoroutineScope, Job } from "./coroutine-scope.js";

/** Ends a suspension. Only the first call counts. */
export interface Continuation<T> {
  resume(value: T): void;
  fail(error: unknown): void;
}

/** Starts a suspension, and may return the clean-up that runs when it ends in any way. */
export type SuspendBlock<T> = (
  continuation: Continuation<T>,
  environment: Environment,
) => (() => void) | undefined;

/** The task whose signal a suspending call inherits. */
let ambient: Task | null = null;
const taskOfSignal = /* @__PURE__ */ new WeakMap<AbortSignal, Task>();

function ignore(): void {}

function clearAmbient(): void {
  ambient = null;
}

/**
 * A node in the tree of running work. Cancelling it cancels everything below it.
 * It stays in its parent while its block or any of its children runs.
 */
export class Task implements CoroutineScope {
  readonly environment: Environment;
  /** Why the task was cancelled, or null. */
  cancellation: CancellationError | null = null;
  readonly #parent: Task | null;
  #children: Set<Task> | null = null;
  #controller: AbortController | null = null;
  #running = false;
  #onCancel: ((reason: CancellationError) => void) | null = null;
  #onIdle: (() => void)[] | null = null;

  constructor(environment: Environment, parent: Task | null = null) {
    this.environment = environment;
    this.#parent = parent;
    this.cancellation = parent?.cancellation ?? null;
  }

  /** Creates the task of one suspending call, under its `signal` or else the inherited one. */
  static forCall(options?: SuspendOptions, environment?: Environment | null): Task {
    const signal = options?.signal;
    const parent = signal ? (taskOfSignal.get(signal) ?? null) : ambient;
    const inherited = (parent ?? ambient)?.environment;
    const task = new Task(environment ?? inherited ?? pageEnvironment(), parent);
    if (signal && !parent) {
      const cancel = () => task.cancel();
      if (signal.aborted) cancel();
      signal.addEventListener("abort", cancel);
      task.#onIdle = [() => signal.removeEventListener("abort", cancel)];
    }
    return task;
  }

  get signal(): AbortSignal {
    if (!this.#controller) {
      this.#controller = new AbortController();
      taskOfSignal.set(this.#controller.signal, this);
      if (this.cancellation) this.#controller.abort(this.cancellation);
    }
    return this.#controller.signal;
  }

  /** The signal that a suspending call made now would inherit. */
  static get inheritedSignal(): AbortSignal | undefined {
    return ambient?.signal;
  }

  get isActive(): boolean {
    return this.cancellation === null;
  }

  /** Whether neither the block nor any child is running. */
  get isIdle(): boolean {
    return !this.#running && !this.#children?.size;
  }

  cancel(reason?: CancellationError): void {
    if (this.cancellation) return;
    const cancellation = reason instanceof CancellationError ? reason : new CancellationError();
    this.cancellation = cancellation;
    for (const child of this.#children ?? []) child.cancel(cancellation);
    this.#onCancel?.(cancellation);
    this.#controller?.abort(cancellation);
  }

  launch(block: (scope: CoroutineScope) => unknown): Job {
    checkFunction("launch", "block", block);
    const child = new Task(this.environment, this);
    child.start(block);
    return new TaskJob(child);
  }

  delay(timeMillis: number): Promise<void> {
    return new Task(this.environment, this).awaitDelay(timeMillis);
  }

  withFrameNanos<Result = number>(onFrame?: (frameTimeNanos: number) => Result): Promise<Result> {
    return new Task(this.environment, this).awaitFrame(onFrame);
  }

  /** Runs the block as this task. Nobody awaits it, so its failure is reported. */
  start(block: (task: Task) => unknown): void {
    this.#execute(block, ignore, (error) => {
      if (error instanceof CancellationError) this.cancel(error);
      else this.environment.reportError(error);
    });
  }

  /** Runs the block as this task, and settles when it and its children have ended. */
  run<T>(block: (task: Task) => T | Promise<T>): Promise<T> {
    return this.#promise<T>((continuation) => {
      const succeed = (value: T) =>
        this.whenIdle(() => {
          if (this.cancellation) continuation.fail(this.cancellation);
          else continuation.resume(value);
        });
      this.#execute(block, succeed, (error) => {
        this.cancel();
        this.whenIdle(() => continuation.fail(error));
      });
    });
  }

  /** Makes this task one suspension, which ends through its continuation or by cancellation. */
  suspend<T>(block: SuspendBlock<T>): Promise<T> {
    return this.#promise<T>((continuation) => {
      let cleanUp: (() => void) | undefined;
      const endWith =
        <Value>(deliver: (value: Value) => void) =>
        (value: Value) => {
          if (!this.#running) return;
          this.#setRunning(false);
          cleanUp?.();
          deliver(value);
        };
      const fail = endWith(continuation.fail);
      this.#onCancel = fail;
      this.#setRunning(true);
      if (this.cancellation) return fail(this.cancellation);
      try {
        const ending = { resume: endWith(continuation.resume), fail };
        cleanUp = untracked(() => block(ending, this.environment));
        if (!this.#running) cleanUp?.();
      } catch (error) {
        fail(error);
      }
    });
  }

  /** Suspends for a time on the environment's clock. */
  awaitDelay(timeMillis: number): Promise<void> {
    checkNumber("delay", "timeMillis", timeMillis);
    return this.suspend<void>(({ resume }, { clock }) => {
      if (timeMillis === Infinity) return undefined;
      return clock.time.setTimer(Math.max(0, timeMillis), resume);
    });
  }

  /** Suspends until the next frame. */
  awaitFrame<Result>(onFrame?: (frameTimeNanos: number) => Result): Promise<Result> {
    let result: Result;
    const step = (frameTimeNanos: number) => {
      result = onFrame ? onFrame(frameTimeNanos) : (frameTimeNanos as Result);
      return false;
    };
    return this.awaitFrames(step, () => result);
  }

  /** Calls `step` on every frame for as long as it returns true, then gives `result()`. */
  awaitFrames<Result>(
    step: (frameTimeNanos: number) => boolean,
    result: () => Result,
    isEndless = false,
  ) {
    return this.suspend<Result>(({ resume, fail }, { clock }) => {
      const listener = (frameTimeNanos: number) => {
        try {
          if (!step(frameTimeNanos)) resume(result());
        } catch (error) {
          fail(error);
        }
      };
      clock.addListener(listener, isEndless);
      return () => clock.removeListener(listener);
    });
  }

  /** Calls back as soon as the task is idle. */
  whenIdle(callback: () => void): void {
    if (this.isIdle) callback();
    else this.#onIdle = [...(this.#onIdle ?? []), callback];
  }

  #execute<T>(
    block: (task: Task) => T | Promise<T>,
    onValue: (value: T) => void,
    onError: (error: unknown) => void,
  ): void {
    const finish =
      <Value>(deliver: (value: Value) => void) =>
      (value: Value) => {
        noteResumption();
        this.#setRunning(false);
        deliver(value);
      };
    const outer = ambient;
    let result: T | Promise<T>;
    this.#setRunning(true);
    ambient = this;
    try {
      if (this.cancellation) throw this.cancellation;
      result = untracked(() => block(this));
    } catch (error) {
      finish(onError)(error);
      return;
    } finally {
      ambient = outer;
    }
    if (result instanceof Promise) result.then(finish(onValue), finish(onError));
    else finish(onValue)(result);
  }

  /** A promise whose awaiting code runs with the caller's task as the ambient one. */
  #promise<T>(begin: (continuation: Continuation<T>) => void): Promise<T> {
    const caller = ambient ?? this.#parent;
    let returned = false;
    const promise = new Promise<T>((resolve, reject) => {
      const through = <Value>(settle: (value: Value) => void) =>
        function deliver(value: Value): void {
          noteResumption();
          // The caller has yet to await, so its continuation would miss the window below.
          if (!returned) {
            soon(() => deliver(value));
            return;
          }
          soon(() => {
            ambient = caller;
          });
          // Any other failure must surface, even if nobody awaits the call.
          if (value instanceof CancellationError) promise.catch(ignore);
          settle(value);
          soon(clearAmbient);
        };
      begin({ resume: through(resolve), fail: through(reject) });
    });
    returned = true;
    return promise;
  }

  #setRunning(running: boolean): void {
    this.#running = running;
    this.#syncWithParent();
  }

  #syncWithParent(): void {
    const parent = this.#parent;
    const idle = this.isIdle;
    if (parent) {
      parent.#children ??= new Set();
      if (idle) parent.#children.delete(this);
      else parent.#children.add(this);
      parent.#syncWithParent();
      // A task that had finished and left its parent missed the parent's cancellation.
      if (!idle && parent.cancellation) this.cancel(parent.cancellation);
    }
    const callbacks = this.#onIdle;
    if (!idle || !callbacks) return;
    this.#onIdle = null;
    for (const callback of callbacks) callback();
  }
}

class TaskJob implements Job {
  readonly #task: Task;

  constructor(task: Task) {
    this.#task = task;
  }

  get isActive(): boolean {
    return this.#task.isActive && !this.#task.isIdle;
  }

  get isCancelled(): boolean {
    return !this.#task.isActive;
  }

  get isCompleted(): boolean {
    return this.#task.isIdle;
  }

  cancel(): void {
    if (!this.#task.isIdle) this.#task.cancel();
  }

  join(options?: SuspendOptions): Promise<void> {
    return Task.forCall(options).suspend<void>(({ resume }) => void this.#task.whenIdle(resume));
  }
}
