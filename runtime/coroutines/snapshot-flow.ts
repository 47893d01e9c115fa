import { noteResumption, soon } from "../frame/microtasks.js";
import { ReadObserver } from "../state/read-observer.js";
import { optionsAt, trailingLambda, type WithOptions } from "../support/arguments.js";
import { checkFunction } from "../support/checks.js";
import { areEqual } from "../support/equality.js";
import type { SuspendOptions } from "./cancellation.js";
import type { CoroutineScope } from "./coroutine-scope.js";
import { Task } from "./task.js";

type Collector<T> = (value: T, scope: CoroutineScope) => unknown;

/** A cold stream of values. Each `for await` or `collect` starts it anew. */
export interface Flow<T> extends AsyncIterable<T> {
  /** Calls the collector with each value, awaiting it, until cancelled. */
  collect(...args: WithOptions<SuspendOptions, Collector<T>>): Promise<void>;
  /** Like `collect`, but a new value cancels the collector's work on the last one. */
  collectLatest(...args: WithOptions<SuspendOptions, Collector<T>>): Promise<void>;
}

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
  const block = checkFunction("snapshotFlow", "block", trailingLambda<() => T>(args));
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

  const collect = (collectArgs: unknown[], wrap: (collector: Collector<T>) => Collector<T>) => {
    const given = trailingLambda<Collector<T>>(collectArgs);
    const collector = wrap(checkFunction("collect", "collector", given));
    const signal = optionsAt<SuspendOptions>(collectArgs).signal ?? flowOptions.signal;
    return Task.forCall({ signal }).run<void>(async (task) => {
      const values = iterate(task);
      for (;;) await collector((await values.next()).value, task);
    });
  };

  return {
    [Symbol.asyncIterator]: () => iterate(flowOptions),
    collect: (...collectArgs) => collect(collectArgs, (collector) => collector),
    collectLatest: (...collectArgs) =>
      collect(collectArgs, (collector) => {
        let latest: { cancel(): void } | undefined;
        return (value, scope) => {
          latest?.cancel();
          latest = scope.launch((child) => collector(value, child));
        };
      }),
  };
}
