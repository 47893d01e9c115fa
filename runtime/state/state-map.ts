import { areEqual } from "../support/equality.js";
import { mutableStateOf } from "./state.js";

/** A `Map` whose reads and writes are observed, with Kotlin's method names as well. */
export interface SnapshotStateMap<K, V> extends Map<K, V> {
  isEmpty(): boolean;
  containsKey(key: K): boolean;
  /** Sets the entry and returns its previous value. */
  put(key: K, value: V): V | undefined;
  /** Deletes the entry and returns its value. */
  remove(key: K): V | undefined;
}

class ObservedMap<K, V> extends Map<K, V> implements SnapshotStateMap<K, V> {
  readonly #revision = mutableStateOf(0);

  #read<T>(result: T): T {
    void this.#revision.value;
    return result;
  }

  #changed(): void {
    this.#revision.value = this.#revision.peek() + 1;
  }

  override get size(): number {
    return this.#read(super.size);
  }

  override get(key: K): V | undefined {
    return this.#read(super.get(key));
  }

  override has(key: K): boolean {
    return this.#read(super.has(key));
  }

  override keys(): MapIterator<K> {
    return this.#read(super.keys());
  }

  override values(): MapIterator<V> {
    return this.#read(super.values());
  }

  override entries(): MapIterator<[K, V]> {
    return this.#read(super.entries());
  }

  override [Symbol.iterator](): MapIterator<[K, V]> {
    return this.entries();
  }

  override forEach(action: (value: V, key: K, map: Map<K, V>) => void, thisArg?: unknown): void {
    super.forEach(this.#read(action), thisArg);
  }

  override set(key: K, value: V): this {
    if (super.has(key) && areEqual(super.get(key), value)) return this;
    super.set(key, value);
    this.#changed();
    return this;
  }

  override delete(key: K): boolean {
    const existed = super.delete(key);
    if (existed) this.#changed();
    return existed;
  }

  override clear(): void {
    if (super.size === 0) return;
    super.clear();
    this.#changed();
  }

  isEmpty(): boolean {
    return this.size === 0;
  }

  containsKey(key: K): boolean {
    return this.has(key);
  }

  put(key: K, value: V): V | undefined {
    const old = super.get(key);
    this.set(key, value);
    return old;
  }

  remove(key: K): V | undefined {
    const old = super.get(key);
    this.delete(key);
    return old;
  }
}

/** Creates an observed map of the given `[key, value]` pairs. Keys compare as a `Map`'s do. */
export function mutableStateMapOf<K, V>(...pairs: (readonly [K, V])[]): SnapshotStateMap<K, V> {
  const map = new ObservedMap<K, V>();
  for (const [key, value] of pairs) map.set(key, value);
  return map;
}
