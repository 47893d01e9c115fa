import { readShortForm } from "../support/arguments.js";
import { badArgument, checkLambda } from "../support/checks.js";
import { CancellationError, type SuspendOptions } from "./cancellation.js";
import type { CoroutineScope } from "./coroutine-scope.js";
import { Task } from "./task.js";

/** Who may interrupt whom. An equal or higher priority takes over; a lower one is refused. */
export const MutatePriority = {
  Default: "Default",
  UserInput: "UserInput",
  PreventUserInput: "PreventUserInput",
} as const;
/** One of the `MutatePriority` values. */
export type MutatePriority = (typeof MutatePriority)[keyof typeof MutatePriority];

const RANKS: readonly unknown[] = ["Default", "UserInput", "PreventUserInput"];

/** The options of `MutatorMutex.mutate`. */
export interface MutateOptions extends SuspendOptions {
  priority?: MutatePriority;
}

type MutateBlock<Result> = (scope: CoroutineScope) => Result | Promise<Result>;

/** Lets one writer at a time change some state, with newer writers interrupting older ones. */
export interface MutatorMutex {
  /**
   * Cancels the current writer, waits for its clean-up, and runs the block; with no writer, the
   * block starts at once. Rejects with `CancellationError` if the writer has a higher priority.
   */
  mutate<Result>(
    ...args:
      | [block: MutateBlock<Result>]
      | [options: MutateOptions | MutatePriority, block: MutateBlock<Result>]
  ): Promise<Result>;
}

/** The mutex behind `MutatorMutex`, for state objects that bring their own task. */
export class TaskMutex implements MutatorMutex {
  /** The newest writer, running or waiting for its turn. */
  #newest: { task: Task; rank: number } | null = null;
  /** The task whose block is running, or still cleaning up. */
  #holder: Task | null = null;

  /** Whether no writer is running, cleaning up, or waiting for its turn. */
  get isFree(): boolean {
    return (this.#holder?.isIdle ?? true) && (this.#newest?.task.isIdle ?? true);
  }

  mutate<Result>(...args: unknown[]): Promise<Result> {
    const options = readShortForm<MutateOptions>(args, "priority", (it) => typeof it === "string");
    const block = checkLambda<MutateBlock<Result>>("mutate", "block", args);
    return this.run(Task.forCall(options), options.priority ?? MutatePriority.Default, block);
  }

  /** Runs the block as the given, not yet started, task. */
  run<Result>(
    task: Task,
    priority: MutatePriority,
    block: (task: Task) => Result | Promise<Result>,
  ): Promise<Result> {
    const rank = RANKS.indexOf(priority);
    if (rank < 0) badArgument("mutate", "priority", priority, "a MutatePriority");
    return task.run(() => {
      const previous = this.#newest;
      if (previous?.task.isActive && !previous.task.isIdle) {
        if (rank < previous.rank) throw new CancellationError("A higher priority holds the state.");
        previous.task.cancel(new CancellationError("A newer mutation took over."));
      }
      this.#newest = { task, rank };
      const enter = () => {
        if (task.cancellation) throw task.cancellation;
        this.#holder = task;
        return block(task);
      };
      const holder = this.#holder;
      if (!holder || holder.isIdle) return enter();
      const turn = Task.forCall().suspend<void>(({ resume }) => void holder.whenIdle(resume));
      return turn.then(enter);
    });
  }

  /** Cancels the current writer, whatever its priority. */
  cancel(): void {
    this.#newest?.task.cancel();
  }
}

/** Creates a `MutatorMutex`. */
export function MutatorMutex(): MutatorMutex {
  return new TaskMutex();
}
