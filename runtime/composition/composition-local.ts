import { type MutableState, mutableStateOf, type StateOptions } from "../state/state.js";
import { optionsAt, type WithOptions } from "../support/arguments.js";
import { badArgument, checkLambda } from "../support/checks.js";
import type { Content } from "./composable.js";
import {
  claimGroup,
  claimScope,
  logChange,
  requireCursor,
  runGroup,
  runScope,
} from "./composer.js";
import { Group, NO_GROUPS } from "./group.js";
import { type LocalKey, LocalMap } from "./local-map.js";
import { writeWhileComposing } from "./remember.js";

/** A value that is passed down the tree without being a parameter. */
export interface CompositionLocal<T> {
  /** The value of the nearest provider. Readers recompose when it changes. */
  readonly current: T;
}

/** A local paired with a value, for `CompositionLocalProvider`. */
export interface ProvidedValue<T> {
  readonly compositionLocal: CompositionLocal<T>;
  readonly value: T;
  /** False if an outer provider takes precedence. */
  readonly canOverride: boolean;
}

/** A local that callers can give a value. */
export interface ProvidableCompositionLocal<T> extends CompositionLocal<T> {
  provides(value: T): ProvidedValue<T>;
  /** Provides the value only if nothing further out does. */
  providesDefault(value: T): ProvidedValue<T>;
}

class Local<T> implements ProvidableCompositionLocal<T>, LocalKey<T> {
  readonly #defaultFactory: () => T;
  #default: { value: T } | undefined;

  constructor(
    defaultFactory: () => T,
    readonly options?: StateOptions<T>,
  ) {
    this.#defaultFactory = defaultFactory;
  }

  get defaultValue(): T {
    this.#default ??= { value: this.#defaultFactory() };
    return this.#default.value;
  }

  get current(): T {
    return requireCursor(
      "CompositionLocal.current (behind Text and MaterialTheme, for one)",
    ).locals.read(this);
  }

  provides(value: T): ProvidedValue<T> {
    return { compositionLocal: this, value, canOverride: true };
  }

  providesDefault(value: T): ProvidedValue<T> {
    return { compositionLocal: this, value, canOverride: false };
  }
}

/** The key under which a `LocalMap` holds the local. */
export function localKey<T>(local: CompositionLocal<T>): LocalKey<T> {
  return local as Local<T>;
}

/** Creates a local. The factory gives its value where nothing provides one, and runs once. */
/* @__NO_SIDE_EFFECTS__ */
export function compositionLocalOf<T>(
  ...args: WithOptions<NoInfer<StateOptions<T>>, () => T>
): ProvidableCompositionLocal<T> {
  const factory = checkLambda<() => T>("compositionLocalOf", "defaultFactory", args);
  return new Local(factory, optionsAt(args));
}

/** The same as `compositionLocalOf`: here a change recomposes only the readers, either way. */
/* @__NO_SIDE_EFFECTS__ */
export function staticCompositionLocalOf<T>(factory: () => T): ProvidableCompositionLocal<T> {
  return compositionLocalOf(factory);
}

const PROVIDER = "CompositionLocalProvider";

class Provider extends Group {
  locals: LocalMap | null = null;
}

function provide(locals: LocalMap, values: readonly ProvidedValue<unknown>[], isNew: boolean) {
  const wanted = new Map<LocalKey<unknown>, unknown>();
  for (const provided of values) {
    const local = provided?.compositionLocal;
    if (!(local instanceof Local))
      badArgument(PROVIDER, "a value", provided, "local.provides(value)");
    if (provided.canOverride || !locals.parent?.find(local)) wanted.set(local, provided.value);
  }
  const old = locals.states;
  let sameLocals = wanted.size === old.size;
  for (const [local, value] of wanted) {
    const state = old.get(local);
    if (state) writeWhileComposing(state as MutableState<unknown>, value);
    else sameLocals = false;
  }
  if (sameLocals) return;

  const states = new Map(
    [...wanted].map(([local, value]) => {
      return [local, old.get(local) ?? mutableStateOf(value, (local as Local<unknown>).options)];
    }),
  );
  locals.states = states;
  if (isNew) return;
  writeWhileComposing(locals.shape, locals.shape.peek() + 1);
  logChange({
    revert() {
      locals.states = old;
    },
  });
}

/** Gives locals new values for the content. */
export function CompositionLocalProvider(
  ...args: [...values: ProvidedValue<unknown>[], content: Content]
): void {
  const content = checkLambda<Content>(PROVIDER, "content", args);
  const outer = requireCursor(PROVIDER).locals;
  const provider = claimGroup(PROVIDER, Provider, CompositionLocalProvider, null, content);
  const isNew = provider.locals === null;
  provider.locals ??= new LocalMap(outer);
  provide(provider.locals, args.slice(0, -1) as ProvidedValue<unknown>[], isNew);
  const run = () => runScope(claimScope(PROVIDER, Provider, undefined), content, NO_GROUPS);
  runGroup(provider, run, provider.locals);
}
