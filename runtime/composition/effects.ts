import type { CoroutineScope } from "../coroutines/coroutine-scope.js";
import { Task } from "../coroutines/task.js";
import type { Environment } from "../frame/environment.js";
import { noteResumption, soon } from "../frame/microtasks.js";
import { mutableStateOf, type State } from "../state/state.js";
import { badArgument, checkFunction, checkLambda } from "../support/checks.js";
import { composingEnvironment, group } from "./composable.js";
import { logChange, requireCursor } from "./composer.js";
import { NO_GROUPS, type RememberObserver } from "./group.js";
import { remember, rememberAs } from "./remember.js";

/** Runs after every successful composition of its scope, once changes have applied. */
export function SideEffect(effect: () => void): void {
  requireCursor("SideEffect");
  checkFunction("SideEffect", "effect", effect);
  logChange({ commit: (batch) => batch.sideEffects.push(effect) });
}

/** The receiver of a `DisposableEffect`. */
export interface DisposableEffectScope {
  /** Marks the clean-up. Returning the function itself does the same. */
  onDispose(dispose: () => void): () => void;
}

// biome-ignore lint/suspicious/noConfusingVoidType: the block may end with a bare onDispose call.
type DisposableBlock = (scope: DisposableEffectScope) => (() => void) | void;

/** Sets something up when it enters or a key changes, and cleans it up before the next set-up. */
export function DisposableEffect(...args: [...keys: unknown[], effect: DisposableBlock]): void {
  const call = "DisposableEffect";
  const effect = checkLambda<DisposableBlock>(call, "the last argument", args);
  rememberAs(call, DisposableEffect, effect, args.slice(0, -1), (): RememberObserver => {
    let dispose: (() => void) | undefined;
    return {
      onRemembered() {
        const onDispose = (cleanUp: () => void) => {
          dispose = cleanUp;
          return cleanUp;
        };
        const result = effect({ onDispose }) ?? dispose;
        if (typeof result !== "function") {
          badArgument(call, "the effect's result", result, "scope.onDispose(() => …) back from it");
        }
        dispose = result;
      },
      onForgotten: () => dispose?.(),
    };
  });
}

/** A task that lives as long as it is remembered. */
class RememberedTask extends Task implements RememberObserver {
  readonly #block: ((task: Task) => unknown) | undefined;

  constructor(block?: (task: Task) => unknown) {
    super(composingEnvironment() as Environment);
    this.#block = block;
  }

  onRemembered(): void {
    const block = this.#block;
    if (!block) return;
    // As in Compose, it starts after the other effects and after the frame's layout.
    noteResumption();
    soon(() => this.start(block));
  }

  onForgotten(): void {
    this.cancel();
  }

  onAbandoned(): void {
    this.cancel();
  }
}

type EffectBlock = (scope: CoroutineScope) => unknown;

/** Starts asynchronous work when it enters or a key changes, and cancels it when that ends. */
export function LaunchedEffect(...args: [...keys: unknown[], block: EffectBlock]): void {
  const call = "LaunchedEffect";
  const block = checkLambda<EffectBlock>(call, "the last argument", args);
  rememberAs(call, LaunchedEffect, block, args.slice(0, -1), () => new RememberedTask(block));
}

/** A scope for launching work from event handlers. It is cancelled when the caller leaves. */
export function rememberCoroutineScope(): CoroutineScope {
  const create = () => new RememberedTask();
  return rememberAs("rememberCoroutineScope", rememberCoroutineScope, undefined, NO_GROUPS, create);
}

/** The receiver of `produceState`: a coroutine scope, and the state to write. */
export interface ProduceStateScope<T> extends CoroutineScope {
  value: T;
  /** Waits until the producer is cancelled, then cleans up. */
  awaitDispose(onDispose: () => void): Promise<never>;
}

type Producer<T> = (scope: ProduceStateScope<T>) => unknown;

/** State that an asynchronous producer writes. A changed key restarts it and keeps the value. */
export function produceState<T>(
  initialValue: T,
  ...args: [...keys: unknown[], producer: Producer<T>]
): State<T> {
  const call = "produceState";
  const producer = checkLambda<Producer<T>>(call, "the last argument", args);
  return group(call, produceState, producer, () => {
    const state = remember(() => mutableStateOf(initialValue));
    LaunchedEffect(...args.slice(0, -1), (task) => {
      const scope = Object.defineProperty(task, "value", {
        get: () => state.value,
        // A foreign await cannot be interrupted, so a stale producer may still finish.
        set(value: T) {
          if (task.isActive) state.value = value;
        },
      }) as ProduceStateScope<T>;
      scope.awaitDispose = (onDispose) => Task.forCall(task).suspend<never>(() => onDispose);
      return producer(scope);
    });
    return state;
  });
}
