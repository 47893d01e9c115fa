import { optionsAt, trailingLambda, type WithOptions } from "../support/arguments.js";
import { checkFunction } from "../support/checks.js";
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

/** The endless flow whose every run is one iterator, which must end with the signal that it is given. */
export function flowOf<T>(
  iterate: (options: SuspendOptions) => AsyncIterator<T>,
  flowOptions: SuspendOptions = {},
): Flow<T> {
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
