import { untracked } from "@preact/signals-core";
import { type RepeatingWork, settle } from "../state/settle.js";
import { ApplyBatch, type Change } from "./change-log.js";
import { outsideComposition, runScope } from "./composer.js";
import {
  type ComposeNode,
  compareCallOrder,
  type Group,
  type Lambda,
  NO_GROUPS,
  Scope,
} from "./group.js";
import type { CompositionContext, LocalMap } from "./local-map.js";
import type { Recomposer } from "./recomposer.js";

function isRemoved(scope: Scope): boolean {
  for (let group: Group | null = scope; group; group = group.parent) {
    if (group.removed) return true;
  }
  return false;
}

/** The groups of one piece of content, which keep the children of one node up to date. */
export class Composition implements RepeatingWork {
  /** What has been composed but not yet applied: the scopes that ran, and their changes. */
  readonly log: (Change | Scope)[] = [];
  /** How many compositions lie around this one. */
  readonly level: number;
  /** Whether its owner is about to set the content anew, so that recomposing now would be stale. */
  isDeferred: () => boolean = () => false;
  readonly #root: Scope;
  #queue: Scope[] = [];
  #active = true;

  constructor(
    name: string,
    node: ComposeNode,
    readonly recomposer: Recomposer,
    parent: CompositionContext | LocalMap,
  ) {
    const isNested = "composition" in parent;
    const root = new Scope(null, Composition, 0, null, undefined);
    root.name = name;
    root.node = node;
    root.isNew = false;
    root.composition = this;
    root.locals = isNested ? parent.locals : parent;
    this.#root = root;
    this.level = isNested ? parent.composition.level + 1 : 0;
  }

  /** Composes the content with these arguments and applies it, skipping what has not changed. */
  setContent(content: Lambda | undefined, args: readonly unknown[] = NO_GROUPS): void {
    this.#active = true;
    this.#attempt(this.#root, content, args);
    this.recompose();
  }

  /**
   * `setContent` for a new or deactivated composition, which has no good picture to fall back on.
   * A failure leaves it empty and goes to the caller, and it retries like any failed scope.
   */
  startContent(content: Lambda): void {
    this.#active = true;
    try {
      runScope(this.#root, content, NO_GROUPS);
    } catch (error) {
      this.#removeNodes();
      throw error;
    }
    this.recompose();
  }

  /** Runs the invalidated scopes, applies all changes and runs the effects. */
  recompose(): void {
    settle(this);
    if (this.log.length === 0) return;
    const batch = new ApplyBatch();
    for (const entry of this.log) {
      if (!(entry instanceof Scope)) entry.commit?.(batch);
    }
    this.log.length = 0;
    this.#run(batch);
  }

  /** Forgets all state and ends all effects, but keeps the nodes for the next content to reuse. */
  deactivate(): void {
    const batch = new ApplyBatch();
    batch.release(this.#root);
    this.#active = false;
    this.clearQueue();
    this.#run(batch);
  }

  /** Ends all effects and removes the nodes. */
  dispose(): void {
    this.deactivate();
    this.#removeNodes();
  }

  #removeNodes(): void {
    this.#root.children = NO_GROUPS;
    this.#root.node?.setChildren([]);
  }

  enqueue(scope: Scope): void {
    this.#queue.push(scope);
    this.recomposer.schedule(this);
  }

  /** Undoes what was logged since `failed` started. All that ran keeps listening, to retry it. */
  rollBack(failed: Scope, logStart: number): void {
    const ran: Scope[] = [];
    for (const entry of this.log.splice(logStart).reverse()) {
      if (entry instanceof Scope) {
        ran.push(entry);
        for (const inner of entry.rolledBack ?? []) ran.push(inner);
      } else {
        this.#guard(() => entry.revert?.());
      }
    }
    if (failed.isNew) failed.children = NO_GROUPS;
    failed.isNew = false;
    for (const scope of ran) {
      scope.dirty = true;
      scope.rolledBack = null;
      scope.retryVia = scope === failed ? null : failed;
    }
    failed.rolledBack = ran;
    // It stays in the log so that a failure further out takes over its retry.
    this.log.push(failed);
  }

  firstDirty(): string | undefined {
    return this.#queue[0]?.name;
  }

  runPass(): void {
    const scopes = this.#queue.sort(compareCallOrder);
    this.#queue = [];
    for (const scope of scopes) {
      scope.queued = false;
      if (!this.#active || !scope.dirty || scope.retryVia || isRemoved(scope)) continue;
      this.#attempt(scope, scope.body, scope.args);
    }
  }

  abandon(error: Error): void {
    this.clearQueue();
    this.recomposer.environment.reportError(error);
  }

  clearQueue(): void {
    for (const scope of this.#queue) scope.queued = false;
    this.#queue = [];
  }

  #attempt(scope: Scope, body: Lambda | undefined, args: readonly unknown[]): void {
    try {
      runScope(scope, body, args);
    } catch (error) {
      // Its own writes, and their undoing, are no reason to try again.
      if (scope.queued) this.#queue = this.#queue.filter((queued) => queued !== scope);
      scope.queued = false;
      untracked(() => this.recomposer.environment.reportError(error, scope.name));
    }
  }

  #guard(action: () => void): void {
    try {
      untracked(action);
    } catch (error) {
      this.recomposer.environment.reportError(error);
    }
  }

  #run(batch: ApplyBatch): void {
    outsideComposition(() => batch.run(this.recomposer.environment.reportError));
  }
}
