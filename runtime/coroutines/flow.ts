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
  /** Waits for the first value, or the first that passes the test. */
  first(
    ...args: [options?: SuspendOptions] | WithOptions<SuspendOptions, (value: T) => boolean>
  ): Promise<T>;
  map<Result>(transform: (value: T) => Result): Flow<Result>;
  filter(predicate: (value: T) => boolean): Flow<T>;
  /** Drops each value that equals the one before it. */
  distinctUntilChanged(): Flow<T>;
}

/** What a step gives for a value that it drops. */
const DROPPED = /* @__PURE__ */ Symbol("dropped");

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

  /** `createStep` is called for each run, so that a step can have a memory. */
  const through = <Result>(createStep: () => (value: T) => Result | typeof DROPPED) =>
    flowOf<Result>((options) => {
      const signal = options.signal ?? Task.inheritedSignal;
      const source = iterate({ signal });
      const step = createStep();
      const pull = async (): Promise<IteratorResult<Result>> => {
        for (;;) {
          const value = step((await source.next()).value);
          if (value !== DROPPED) return { value, done: false };
        }
      };
      return {
        next: () => Task.forCall({ signal }).run(pull),
        return: async () => {
          await source.return?.();
          return { value: undefined, done: true };
        },
      };
    }, flowOptions);

  return {
    [Symbol.asyncIterator]: () => iterate(flowOptions),
    first(...args) {
      const predicate = trailingLambda<(value: T) => boolean>(args) ?? (() => true);
      const signal = optionsAt<SuspendOptions>(args).signal ?? flowOptions.signal;
      return Task.forCall({ signal }).run(async (task) => {
        const values = iterate(task);
        try {
          for (;;) {
            const { value } = await values.next();
            if (predicate(value)) return value;
          }
        } finally {
          values.return?.();
        }
      });
    },
    map(transform) {
      checkFunction("map", "transform", transform);
      return through(() => transform);
    },
    filter(predicate) {
      checkFunction("filter", "predicate", predicate);
      return through(() => (value) => (predicate(value) ? value : DROPPED));
    },
    distinctUntilChanged: () =>
      through(() => {
        let last: T | typeof DROPPED = DROPPED;
        return (value) => {
          if (areEqual(value, last)) return DROPPED;
          last = value;
          return value;
        };
      }),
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
