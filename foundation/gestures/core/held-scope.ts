import type { SuspendOptions } from "../../../runtime/coroutines/cancellation.js";
import type { CoroutineScope, Job } from "../../../runtime/coroutines/coroutine-scope.js";
import { Task } from "../../../runtime/coroutines/task.js";

/**
 * Keeps a state's exclusive block open for the length of a gesture, so that each event can act on
 * the state at once. What arrives while an earlier block is still cleaning up waits its turn.
 */
export class HeldScope<Scope extends SuspendOptions> {
  /** Ends when the block has ended, whether it was released, refused or interrupted. */
  readonly job: Job;
  #scope: Scope | null = null;
  #waiting: ((scope: Scope) => unknown)[] = [];
  #isReleased = false;
  #resume: (() => void) | undefined;

  constructor(
    owner: CoroutineScope,
    open: (block: (scope: Scope) => Promise<void>) => Promise<unknown>,
  ) {
    this.job = owner.launch(() =>
      open((scope) =>
        Task.forCall(scope).suspend<void>(({ resume }) => {
          this.#scope = scope;
          this.#resume = resume;
          for (const action of this.#waiting.splice(0)) action(scope);
          if (this.#isReleased) resume();
          return () => {
            this.#scope = null;
          };
        }),
      ),
    );
  }

  /** Runs the action in the block. Returns its result, or undefined if it has to wait or the block is gone. */
  use<Result>(action: (scope: Scope) => Result): Result | undefined {
    if (this.#scope) return action(this.#scope);
    if (this.job.isActive) this.#waiting.push(action);
    return undefined;
  }

  release(): void {
    this.#isReleased = true;
    this.#resume?.();
  }
}
