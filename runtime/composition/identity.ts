// Which earlier call is "the same" as this one? Among siblings: the function called, the call site
// (with the build plugin), the values of `key`, the source text of the trailing lambda, and then
// the order among calls alike in all of those.

import { areListsEqual, isEquatable } from "../support/equality.js";
import type { Group, Lambda } from "./group.js";

/** The source text of the group's trailing lambda; empty if it has none. */
export function sourceOf(group: Group): string {
  if (typeof group.source !== "string") group.source = group.source.toString();
  return group.source;
}

/** Whether the group stands for a call with this identity, order aside. */
export function isSameCall(
  group: Group,
  type: object,
  site: number,
  keys: readonly unknown[] | null,
  lambda: Lambda | undefined,
): boolean {
  if (group.type !== type || group.site !== site) return false;
  if (keys && !areListsEqual(group.keys ?? [], keys)) return false;
  // A call site is a whole identity: there, as in Compose, a different lambda is only an argument.
  if (site !== 0 || group.source === lambda) return true;
  return sourceOf(group) === (lambda ? lambda.toString() : "");
}

/** A `Map` key that is the same for equal keys, and mostly different for others. */
function hashOf(type: object, keys: readonly unknown[] | null): unknown {
  if (!keys) return type;
  if (keys.length === 1) return isEquatable(keys[0]) ? String(keys[0]) : keys[0];
  const isPrimitive = (key: unknown) => Object(key) !== key;
  const primitives = keys.filter(isPrimitive).map(String).join();
  const byReference = keys.find((key) => !isPrimitive(key) && !isEquatable(key));
  return byReference ?? primitives;
}

/** The siblings that are left once the calls stop arriving in last time's order. */
export class UnclaimedGroups {
  /** Each list is in reverse call order, so that the usual claim is a `pop`. */
  readonly #byHash = new Map<unknown, Group[]>();
  /** For each function, the sources or sites that a search has already failed to find. */
  readonly #exhausted = new Map<object, Set<string | number>>();

  constructor(siblings: readonly Group[], start: number) {
    for (let index = siblings.length - 1; index >= start; index--) {
      const group = siblings[index] as Group;
      const hash = hashOf(group.type, group.keys);
      const alike = this.#byHash.get(hash);
      if (alike) alike.push(group);
      else this.#byHash.set(hash, [group]);
    }
  }

  /** Takes the first group with this identity. */
  claim(
    type: object,
    site: number,
    keys: readonly unknown[] | null,
    lambda: Lambda | undefined,
  ): Group | undefined {
    const alike = this.#byHash.get(hashOf(type, keys));
    if (!alike) return undefined;

    const nearest = alike.at(-1);
    if (nearest && isSameCall(nearest, type, site, keys, lambda)) return alike.pop();
    const variant = site === 0 ? (lambda?.toString() ?? "") : site;
    if (!keys && this.#exhausted.get(type)?.has(variant)) return undefined;
    const index = alike.findLastIndex((group) => isSameCall(group, type, site, keys, lambda));
    if (index >= 0) return alike.splice(index, 1)[0];
    if (!keys) this.#exhausted.set(type, (this.#exhausted.get(type) ?? new Set()).add(variant));
    return undefined;
  }

  /** The groups that no call claimed, in their old order. */
  rest(): Group[] {
    return [...this.#byHash.values()].flat().sort((a, b) => a.index - b.index);
  }
}
