import { composingEnvironment, group } from "../../../runtime/composition/composable.js";
import { remember, rememberUpdatedState } from "../../../runtime/composition/remember.js";
import type { SuspendOptions } from "../../../runtime/coroutines/cancellation.js";
import { MutatePriority, TaskMutex } from "../../../runtime/coroutines/mutator-mutex.js";
import { Task } from "../../../runtime/coroutines/task.js";
import { mutableStateOf } from "../../../runtime/state/state.js";
import { readShortForm } from "../../../runtime/support/arguments.js";
import { checkFunction, checkLambda } from "../../../runtime/support/checks.js";

/** The arguments of `scroll`, `drag` and `transform`. The priority may stand bare. */
export type ExclusiveArgs<Priority extends string, Scope> =
  | [block: (scope: Scope) => unknown]
  | [
      options: MutatePriority | (SuspendOptions & { [Name in Priority]?: MutatePriority }),
      block: (scope: Scope) => unknown,
    ]
  | [priority: MutatePriority, options: SuspendOptions, block: (scope: Scope) => unknown];

/** Reads `(priority?, options?)`, where the options name the priority as given. */
export function readPriority(
  args: readonly unknown[],
  name: string,
): [SuspendOptions, MutatePriority] {
  const options = readShortForm<Record<string, unknown>>(
    args,
    name,
    (first) => typeof first === "string",
  );
  return [options, (options[name] as MutatePriority | undefined) ?? MutatePriority.Default];
}

/** Lets one block at a time move some state, on the clock of the composition that made it. */
export class Exclusive {
  /** Whether a block is running. It stays true while one block hands over to the next. */
  readonly isBusy = mutableStateOf(false);
  readonly #mutex = new TaskMutex();
  readonly #environment = composingEnvironment();

  run<Result>(
    options: SuspendOptions | undefined,
    priority: MutatePriority,
    block: (task: Task) => Result | Promise<Result>,
  ): Promise<Result> {
    const task = Task.forCall(options, this.#environment);
    const result = this.#mutex.run(task, priority, () => {
      this.isBusy.value = true;
      return block(task);
    });
    task.whenIdle(() => {
      if (this.#mutex.isFree) this.isBusy.value = false;
    });
    return result;
  }

  /** Runs the block among `ExclusiveArgs`, with these methods and its signal as its scope. */
  runWith(
    call: string,
    priorityName: string,
    args: readonly unknown[],
    methods: object,
  ): Promise<void> {
    const block = checkLambda<(scope: object) => void>(call, "block", args);
    return this.run(...readPriority(args, priorityName), ({ signal }) =>
      block({ ...methods, signal }),
    );
  }

  cancel(): void {
    this.#mutex.cancel();
  }
}

/** Remembers a state made from a callback, which always calls the newest lambda. */
export function rememberCallbackState<Args extends unknown[], Result, State>(
  call: string,
  create: (callback: (...args: Args) => Result) => State,
  callback: (...args: Args) => Result,
): State {
  return group(call, create, checkFunction(call, "the lambda", callback), () => {
    const latest = rememberUpdatedState(callback);
    return remember(() => create((...args) => latest.value(...args)));
  });
}
