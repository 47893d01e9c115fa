import { areEqual } from "../../../runtime/support/equality.js";

/** The items of a lazy layout. Make a new one when they change. */
export interface LazyLayoutItemProvider {
  readonly itemCount: number;
  /** Composes one item. */
  Item(index: number, key: unknown): void;
  /** The item's identity. With none, or `undefined`, that is its index. */
  getKey?(index: number): unknown;
  /** Items of one type reuse each other's nodes. */
  getContentType?(index: number): unknown;
}

const INDEX_KEY = "\0index ";

/** The item's key. That of an unkeyed item can never equal one of the user's. */
export function keyAt(provider: LazyLayoutItemProvider, index: number): unknown {
  return provider.getKey?.(index) ?? INDEX_KEY + index;
}

/** How far from where it was a key is looked for. Only a key that is gone costs the whole search. */
const MAX_KEY_DISTANCE = 10_000_000;

/**
 * Finds an item again after a change, or gives −1. It searches outwards from the item's old index
 * and from where an equal change in count before it would have put it, so edits of any size at
 * either end cost nothing.
 */
export function findKey(
  provider: LazyLayoutItemProvider,
  key: unknown,
  oldIndex: number,
  oldCount: number,
  maxDistance = MAX_KEY_DISTANCE,
): number {
  const count = provider.itemCount;
  const isAt = (index: number) =>
    index >= 0 && index < count && areEqual(keyAt(provider, index), key);
  if (isAt(oldIndex)) return oldIndex;
  if (typeof key === "string" && key.startsWith(INDEX_KEY)) return -1;
  const shifted = oldIndex + count - oldCount;
  const low = Math.min(oldIndex, shifted);
  const high = Math.max(oldIndex, shifted);
  const reach = Math.min(maxDistance, Math.max(low, count - high, high - low));
  for (let distance = 0; distance <= reach; distance++) {
    if (isAt(high + distance)) return high + distance;
    if (isAt(low - distance)) return low - distance;
    if (distance === 0 || 2 * distance > high - low) continue;
    if (isAt(low + distance)) return low + distance;
    if (isAt(high - distance)) return high - distance;
  }
  return -1;
}
