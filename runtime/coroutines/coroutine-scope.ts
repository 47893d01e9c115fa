import type { SuspendOptions } from "./cancellation.js";

/** A handle on launched work. */
export interface Job {
  /** True until the work and all that it started have ended, or it is cancelled. */
  readonly isActive: boolean;
  readonly isCancelled: boolean;
  readonly isCompleted: boolean;
  cancel(): void;
  /** Resolves when the work has ended, however it did. */
  join(options?: SuspendOptions): Promise<void>;
}

/** The lifetime of asynchronous work. Its methods also work after an `await` of foreign code. */
export interface CoroutineScope {
  /** Aborts when the scope is cancelled. */
  readonly signal: AbortSignal;
  /** False once the scope is cancelled. */
  readonly isActive: boolean;
  /** Starts the block at once, as a child that is cancelled with this scope. */
  launch(block: (scope: CoroutineScope) => unknown): Job;
  delay(timeMillis: number): Promise<void>;
  /** Waits for the next frame, and gives its time or what `onFrame` makes of it. */
  withFrameNanos<Result = number>(onFrame?: (frameTimeNanos: number) => Result): Promise<Result>;
  cancel(): void;
}
