import { untracked } from "@preact/signals-core";
import {
  type ComposeNode,
  type Group,
  type Memory,
  type RememberObserver,
  Scope,
  Slot,
  visitGroups,
} from "./group.js";

/** One effect of composing, which is either committed when changes apply or reverted. */
export interface Change {
  commit?(batch: ApplyBatch): void;
  revert?(): void;
}

/** The nodes directly under a group: those of its descendants, but not their children. */
export function collectNodes(group: Group, nodes: ComposeNode[] = []): ComposeNode[] {
  for (const child of group.children) {
    if (child instanceof Scope && child.node) nodes.push(child.node);
    else collectNodes(child, nodes);
  }
  return nodes;
}

/** Moves a `RememberObserver` to its last stage, and tells it which way it ended. */
export function endMemory(memory: Memory): void {
  const { stage } = memory;
  const observer = memory.value as RememberObserver;
  memory.stage = "ended";
  if (stage === "remembered") observer.onForgotten?.();
  else if (stage === "pending") observer.onAbandoned?.();
}

/** Gathers committed changes, then runs them in Compose's order. */
export class ApplyBatch {
  readonly nodeUpdates: (() => void)[] = [];
  /** The scopes whose node has a different list of children. */
  readonly restructured = new Set<Scope>();
  readonly leaving: Memory[] = [];
  readonly entering: Memory[] = [];
  readonly sideEffects: (() => void)[] = [];

  /** Forgets everything remembered under the group and stops its scopes. */
  release(root: Group): void {
    visitGroups(root, (group) => {
      if (group instanceof Scope) {
        group.stopObserving();
        group.dirty = true;
      } else if (group instanceof Slot && group.memory) {
        if (group.memory.stage !== "plain") this.leaving.push(group.memory);
        group.memory = null;
      }
    });
  }

  /** A callback that throws is reported, and the others still run. */
  run(reportError: (error: unknown) => void): void {
    const each = <Item>(items: Iterable<Item>, action: (item: Item) => void) => {
      for (const item of items) {
        try {
          action(item);
        } catch (error) {
          reportError(error);
        }
      }
    };
    untracked(() => {
      each(this.nodeUpdates, (update) => update());
      each(this.restructured, (scope) => scope.node?.setChildren(collectNodes(scope)));
      each(this.leaving.reverse(), endMemory);
      each(this.entering, (memory) => {
        if (memory.stage !== "pending") return;
        memory.stage = "remembered";
        (memory.value as RememberObserver).onRemembered?.();
      });
      each(this.sideEffects, (effect) => effect());
    });
  }
}
