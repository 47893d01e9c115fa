import { ReadObserver } from "../state/read-observer.js";
import type { Composition } from "./composition.js";
import type { LocalMap } from "./local-map.js";

/** Any function, where only its identity or source text matters. */
export type Lambda = (...args: never[]) => unknown;

/** What a composition builds a tree of. The runtime knows nothing else about nodes. */
export interface ComposeNode {
  /** How many nodes lie above this one. */
  readonly depth: number;
  setChildren(children: ComposeNode[]): void;
}

/** The children of a group that has none. Child lists are replaced, never changed in place. */
export const NO_GROUPS: readonly Group[] = [];

/** One call in a composition, kept so that the same call finds its state again. */
export class Group {
  children = NO_GROUPS;
  /** The position among the parent's children. */
  index = 0;
  /** Set as soon as the parent stops calling it, which is before it is disposed. */
  removed = false;
  /** The trailing lambda, replaced by its source text when that is first needed. */
  source: Lambda | string;
  readonly depth: number;

  constructor(
    readonly parent: Group | null,
    /** The function that was called. */
    readonly type: object,
    /** The call site given by the build plugin, or 0. */
    readonly site: number,
    /** The values given to `key`, if that is what was called. */
    readonly keys: readonly unknown[] | null,
    lambda: Lambda | undefined,
  ) {
    this.source = lambda ?? "";
    this.depth = parent ? parent.depth + 1 : 0;
  }
}

/** Told when a remembered value enters and leaves the composition. */
export interface RememberObserver {
  /** The composition that remembered it was applied. */
  onRemembered?(): void;
  /** It left the composition, or its keys changed. */
  onForgotten?(): void;
  /** The composition that remembered it failed, so it was never `onRemembered`. */
  onAbandoned?(): void;
}

/** A remembered value, and how far it has come in the life of a `RememberObserver`. */
export interface Memory {
  readonly value: unknown;
  readonly inputs: readonly unknown[];
  stage: "plain" | "pending" | "remembered" | "ended";
}

/** The group of one `remember` call. */
export class Slot extends Group {
  memory: Memory | null = null;
}

function invalidateScope(scope: Scope): void {
  scope.invalidate();
}

/** A group that can run again by itself, and may own a node. */
export class Scope extends Group {
  composition!: Composition;
  locals!: LocalMap;
  name = "";
  node: ComposeNode | null = null;
  body: Lambda | undefined = undefined;
  args: readonly unknown[] = NO_GROUPS;
  /** True until its first run has ended. */
  isNew = true;
  /** Whether it must run even if its arguments are unchanged. */
  dirty = false;
  /** Whether it waits in its composition's queue. */
  queued = false;
  /** After a failure: the outermost scope that threw, which retries for all that ran under it. */
  retryVia: Scope | null = null;
  /** After a failure: the scopes that were rolled back, still listening so that this one retries. */
  rolledBack: Scope[] | null = null;
  #observer: ReadObserver<Scope> | null = null;

  observe(block: (scope: Scope) => void): void {
    this.#observer ??= new ReadObserver<Scope>(this, invalidateScope);
    this.#observer.observe(block);
  }

  /** Schedules the scope to run again. */
  invalidate(): void {
    const target = this.retryVia ?? this;
    target.dirty = true;
    if (target.queued) return;
    target.queued = true;
    target.composition.enqueue(target);
  }

  /** Stops listening to state, here and in what was rolled back. */
  stopObserving(): void {
    this.#observer?.dispose();
    this.retryVia = null;
    const rolledBack = this.rolledBack;
    this.rolledBack = null;
    for (const scope of rolledBack ?? (NO_GROUPS as Scope[])) {
      if (scope.retryVia === this) scope.stopObserving();
    }
  }
}

/** Calls `visit` on the group and everything under it, in call order. */
export function visitGroups(group: Group, visit: (group: Group) => void): void {
  visit(group);
  for (const child of group.children) visitGroups(child, visit);
}

/** Orders two groups of one composition as they are called. */
export function compareCallOrder(a: Group, b: Group): number {
  let left = a;
  let right = b;
  while (left.depth > right.depth) left = left.parent as Group;
  while (right.depth > left.depth) right = right.parent as Group;
  if (left === right) return a.depth - b.depth;
  while (left.parent !== right.parent) {
    left = left.parent as Group;
    right = right.parent as Group;
  }
  return left.index - right.index;
}
