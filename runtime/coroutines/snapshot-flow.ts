import { noteResumption, soon } from "../frame/microtasks.js";
import { ReadObserver } from "../state/read-observer.js";
import { optionsAt, type WithOptions } from "../support/arguments.js";
import { checkLambda } from "../support/checks.js";
import { areEqual } from "../support/equality.js";
import type { SuspendOptions } from "./cancellation.js";
import { type Flow, flowOf } from "./flow.js";
import { Task } from "./task.js";

/** Suspends until the block's result differs from `last`. Nothing is observed in between. */
function nextResult<T>(task: Task, block: () => T, last: IteratorResult<T> | null) {
  return task.suspend<IteratorResult<T>>(({ resume, fail }) => {
    let waiting = true;
    const evaluate = () => {
      if (!waiting) return;
      try {
        let value = undefined as T;
        observer.observe(() => {
          value = block();
        });
        if (!last || !areEqual(last.value, value)) resume({ value, done: false });
      } catch (error) {
        fail(error);
      }
    };
    // Evaluating later folds a run of writes into one value.
    const observer = new ReadObserver(evaluate, () => {
      noteResumption();
      soon(evaluate);
    });
    evaluate();
    return () => {
      waiting = false;
      observer.dispose();
    };
  });
}

/**
 * The block's result now, and again whenever the state it reads changes it. Equal results are
 * dropped, and a slow consumer sees only the newest. It ends with the scope that iterates it.
 */
export function snapshotFlow<T>(...args: WithOptions<SuspendOptions, () => T>): Flow<T> {
  const block = checkLambda<() => T>("snapshotFlow", "block", args);
  const flowOptions = optionsAt<SuspendOptions>(args);

  const iterate = (options: SuspendOptions): AsyncIterator<T> => {
    // Captured once, so that foreign awaits in the loop's body do not lose the scope.
    const signal = options.signal ?? Task.inheritedSignal;
    let last: IteratorResult<T> | null = null;
    return {
      next() {
        const result = nextResult(Task.forCall({ signal }), block, last);
        result.then(
          (delivered) => {
            last = delivered;
          },
          () => {},
        );
        return result;
      },
    };
  };

  return flowOf(iterate, flowOptions);
}
