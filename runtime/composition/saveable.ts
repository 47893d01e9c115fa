import { Signal } from "@preact/signals-core";
import { mutableStateOf } from "../state/state.js";
import { checkLambda } from "../support/checks.js";
import { areListsEqual, isPlainObject } from "../support/equality.js";
import { type Content, group, key } from "./composable.js";
import { requireCursor } from "./composer.js";
import { CompositionLocalProvider, compositionLocalOf } from "./composition-local.js";
import { type Group, type Lambda, NO_GROUPS, type RememberObserver } from "./group.js";
import { sourceOf } from "./identity.js";
import { remember, rememberAs } from "./remember.js";

/** Turns a value into what is kept while its content is away, and back. */
export interface Saver<Original, Saved> {
  save(value: Original): Saved | null;
  restore(saved: Saved): Original | null;
}

/** Creates a `Saver`. Returning null from either function means "start afresh". */
export function Saver<Original, Saved>(
  save: (value: Original) => Saved | null,
  restore: (saved: Saved) => Original | null,
): Saver<Original, Saved> {
  return { save, restore };
}

/** A `Saver` that keeps a value as a list. */
export const listSaver: <Original, Item>(
  save: (value: Original) => Item[],
  restore: (list: Item[]) => Original | null,
) => Saver<Original, Item[]> = Saver;

/** A `Saver` that keeps a value as named fields. */
export const mapSaver: <Original>(
  save: (value: Original) => Record<string, unknown>,
  restore: (map: Record<string, unknown>) => Original | null,
) => Saver<Original, Record<string, unknown>> = Saver;

/** The options of `rememberSaveable`. With neither saver, the value itself is kept. */
export interface SaveableOptions<T> {
  saver?: Saver<T, unknown>;
  /** A saver for the value inside a `MutableState`. */
  stateSaver?: T extends Signal<infer Value> ? Saver<Value, unknown> : never;
}

/** One saved value, with the path of calls that led to it and the inputs it was made for. */
interface SavedEntry {
  readonly path: readonly unknown[];
  readonly inputs: readonly unknown[];
  readonly saved: unknown;
}

/** The saveable values of one piece of content. */
export class SaveableRegistry {
  readonly live = new Set<() => SavedEntry>();
  readonly #restored: SavedEntry[];

  constructor(restored: SavedEntry[] = []) {
    this.#restored = restored;
  }

  /** Takes what the call with this path saved. Alike calls get theirs in order. */
  consume(path: readonly unknown[]): SavedEntry | undefined {
    const index = this.#restored.findIndex((entry) => areListsEqual(entry.path, path));
    return index < 0 ? undefined : this.#restored.splice(index, 1)[0];
  }

  /** A registry holding the present values, for the next time the content is composed. */
  save(): SaveableRegistry | undefined {
    const entries = [...this.#restored, ...[...this.live].map((save) => save())];
    return entries.length > 0 ? new SaveableRegistry(entries) : undefined;
  }
}

/** The registry that `rememberSaveable` uses. */
export const LocalSaveableRegistry = compositionLocalOf<SaveableRegistry | null>(() => null);

/** The identities of the groups up to the nearest provider or composition root. */
function callPath(from: Group, init: Lambda): unknown[] {
  const path: unknown[] = [init.toString()];
  for (let group: Group | null = from; group; group = group.parent) {
    if (group.type === SaveableRegistry) break;
    path.push(group.type, group.site, sourceOf(group), ...(group.keys ?? NO_GROUPS));
  }
  return path;
}

function saverOf<T>(options: SaveableOptions<T> | undefined): Saver<T, unknown> {
  const stateSaver = options?.stateSaver as Saver<unknown, unknown> | undefined;
  if (!stateSaver)
    return (
      options?.saver ??
      Saver(
        (value) => value,
        (saved) => saved as T,
      )
    );
  return Saver(
    (state) => (state instanceof Signal ? stateSaver.save(state.peek()) : null),
    (saved) => {
      const value = stateSaver.restore(saved);
      return value === null ? null : (mutableStateOf(value) as T);
    },
  );
}

/**
 * Like `remember`, but the value survives while its content is away: a lazy item that scrolled
 * out, or an element that was removed and attached again. It is kept in memory only.
 */
export function rememberSaveable<T>(
  ...args: [...inputs: unknown[], init: () => T] | [...unknown[], SaveableOptions<T>, () => T]
): T {
  const call = "rememberSaveable";
  const init = checkLambda<() => T>(call, "the last argument", args);
  const last = args.at(-2);
  const hasOptions = isPlainObject(last) && ("saver" in last || "stateSaver" in last);
  const inputs = args.slice(0, hasOptions ? -2 : -1);
  const parent = requireCursor(call).group;
  const registry = LocalSaveableRegistry.current;

  return rememberAs(call, rememberSaveable, init, inputs, () => {
    const saver = saverOf<T>(hasOptions ? last : undefined);
    const path = callPath(parent, init);
    const entry = registry?.consume(path);
    const canRestore = entry && entry.saved !== null && areListsEqual(entry.inputs, inputs);
    const value = (canRestore ? saver.restore(entry.saved) : null) ?? init();
    const save = () => ({ path, inputs, saved: saver.save(value) });
    const inner = (value ?? {}) as RememberObserver;
    return {
      value,
      onRemembered() {
        registry?.live.add(save);
        inner.onRemembered?.();
      },
      onForgotten() {
        registry?.live.delete(save);
        inner.onForgotten?.();
      },
      onAbandoned: () => inner.onAbandoned?.(),
    };
  }).value;
}

/** Keeps the `rememberSaveable` state of content that is not composed at the moment. */
export interface SaveableStateHolder {
  /** Composes the content with the state last saved under the key. Keys compare as a `Map`'s do. */
  SaveableStateProvider(key: unknown, content: Content): void;
  /** Drops what is saved under the key. */
  removeState(key: unknown): void;
}

/** A holder, with a form of its provider for hosts of content that keep their own identity. */
export interface ReusableStateHolder extends SaveableStateHolder {
  /** Provides the key's state without keying the content, so that its nodes can be reused. */
  provide(key: unknown, content: Content): void;
}

/** Creates a holder that belongs to no composition. */
export function createStateHolder(): ReusableStateHolder {
  const saved = new Map<unknown, SaveableRegistry>();
  const shown = new Map<unknown, SaveableRegistry>();

  const open = (stateKey: unknown) => {
    const registry = shown.get(stateKey)?.save() ?? saved.get(stateKey) ?? new SaveableRegistry();
    // Leaving runs in reverse, so this is remembered last and saves before the values are gone.
    const saveOnLeaving: RememberObserver = {
      onRemembered() {
        saved.delete(stateKey);
        shown.set(stateKey, registry);
      },
      onForgotten() {
        if (shown.get(stateKey) !== registry) return;
        shown.delete(stateKey);
        const state = registry.save();
        if (state) saved.set(stateKey, state);
      },
    };
    return { registry, saveOnLeaving };
  };

  const provide = (stateKey: unknown, content: Content) =>
    group("SaveableStateProvider", SaveableRegistry, undefined, () => {
      const { registry, saveOnLeaving } = remember(stateKey, () => open(stateKey));
      CompositionLocalProvider(LocalSaveableRegistry.provides(registry), content);
      remember(saveOnLeaving, () => saveOnLeaving);
    });

  return {
    provide,
    SaveableStateProvider: (stateKey, content) => key(stateKey, () => provide(stateKey, content)),
    removeState(stateKey) {
      saved.delete(stateKey);
      shown.delete(stateKey);
    },
  };
}

/** Creates a `SaveableStateHolder`, which is itself saved with the content around it. */
export function rememberSaveableStateHolder(): SaveableStateHolder {
  return rememberSaveable(createStateHolder);
}
