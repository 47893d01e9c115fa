import { badArgument, checkInteger } from "../support/checks.js";
import { areEqual, areListsEqual } from "../support/equality.js";
import { mutableStateOf, neverEqualPolicy } from "./state.js";

/** An array whose reads and writes are observed, with Kotlin's `MutableList` methods as well. */
export interface SnapshotStateList<T> extends Array<T> {
  readonly size: number;
  isEmpty(): boolean;
  contains(element: T): boolean;
  get(index: number): T;
  /** Replaces the element and returns the old one. */
  set(index: number, element: T): T;
  add(element: T): void;
  add(index: number, element: T): void;
  addAll(elements: Iterable<T>): void;
  /** Removes the first equal element, and says whether there was one. */
  remove(element: T): boolean;
  removeAt(index: number): T;
  /** Removes every match, and says whether there was one. */
  removeAll(predicate: (element: T) => boolean): boolean;
  clear(): void;
  /** A plain copy. */
  toList(): T[];
}

const MUTATORS = [
  "copyWithin",
  "fill",
  "pop",
  "push",
  "reverse",
  "shift",
  "sort",
  "splice",
  "unshift",
] as const;

/** Creates an observed list of the given elements. */
export function mutableStateListOf<T>(...elements: T[]): SnapshotStateList<T> {
  return toMutableStateList(elements);
}

/** Creates an observed list holding a copy of the elements. */
export function toMutableStateList<T>(elements: Iterable<T>): SnapshotStateList<T> {
  const items = [...elements];
  const state = mutableStateOf(items, { policy: neverEqualPolicy() });
  const changed = <Result>(result: Result): Result => {
    state.value = items;
    return result;
  };
  const checkIndex = (method: string, index: number, end = items.length - 1) => {
    const call = `SnapshotStateList.${method}`;
    if (end < 0) badArgument(call, "index", index, "one only when there is something to index");
    return checkInteger(call, "index", index, 0, end);
  };

  // Mutators work on the array itself, so that they notify once and do not count as reads.
  const methods = new Map<PropertyKey, unknown>(
    Object.entries({
      isEmpty: () => state.value.length === 0,
      contains: (element: T) => state.value.some((item) => areEqual(item, element)),
      get: (index: number) => state.value[checkIndex("get", index)],
      set(index: number, element: T) {
        const old = items[checkIndex("set", index)];
        list[index] = element;
        return old;
      },
      add(...args: [T] | [number, T]) {
        if (args.length === 1) list.push(args[0]);
        else list.splice(checkIndex("add", args[0], items.length), 0, args[1]);
      },
      addAll(added: Iterable<T>) {
        const before = items.length;
        for (const element of [...added]) items.push(element);
        if (items.length !== before) changed(items);
      },
      remove(element: T) {
        const index = items.findIndex((item) => areEqual(item, element));
        if (index >= 0) list.splice(index, 1);
        return index >= 0;
      },
      removeAt: (index: number) => list.splice(checkIndex("removeAt", index), 1)[0],
      removeAll(predicate: (element: T) => boolean) {
        const kept = items.filter((item) => !predicate(item));
        if (areListsEqual(kept, items, Object.is)) return false;
        items.length = 0;
        for (const element of kept) items.push(element);
        return changed(true);
      },
      clear() {
        list.length = 0;
      },
      toList: () => state.value.slice(),
    }),
  );
  for (const name of MUTATORS) {
    methods.set(name, (...args: unknown[]) => {
      const result = changed(Reflect.apply(items[name], items, args));
      return result === items ? list : result;
    });
  }

  const list = new Proxy(items, {
    get: (_, name) =>
      methods.get(name) ?? Reflect.get(state.value, name === "size" ? "length" : name),
    has: (_, name) => name in state.value,
    ownKeys: () => Reflect.ownKeys(state.value),
    set(_, name, value) {
      if (name in items && areEqual(Reflect.get(items, name), value)) return true;
      return changed(Reflect.set(items, name, value));
    },
    deleteProperty: (_, name) => changed(Reflect.deleteProperty(items, name)),
  }) as SnapshotStateList<T>;
  return list;
}
