// The cursor that walks last time's groups while composables run. Groups are changed in place, and
// every change is logged with its undo, so that a scope that throws can be rolled back. Nodes that
// are already in the tree are touched only when the log is applied.

import { areArgumentsEqual } from "../support/equality.js";
import { type Change, collectNodes } from "./change-log.js";
import { type ComposeNode, type Group, type Lambda, NO_GROUPS, Scope } from "./group.js";
import { isSameCall, UnclaimedGroups } from "./identity.js";
import type { LocalMap } from "./local-map.js";

/** How deeply calls may nest in one composition. */
const MAX_GROUP_DEPTH = 1500;

/** The state of one open group. Cursors are reused, one for each level of nesting. */
class Cursor {
  group!: Group;
  scope!: Scope;
  locals!: LocalMap;
  /** The call site that the build plugin has entered since the group opened. */
  site = 0;
  /** How many of the old children have been matched in their old order. */
  matched = 0;
  /** The new children; null while they are just the first `matched` old ones. */
  next: Group[] | null = null;
  unclaimed: UnclaimedGroups | null = null;
}

const cursors: Cursor[] = [];
let openGroups = 0;
let cursor: Cursor | null = null;

/** The open group's cursor, or null outside composition. */
export function activeCursor(): Pick<Cursor, "group" | "scope" | "locals" | "site"> | null {
  return cursor;
}

/** The open group's cursor. Outside composition it throws an error that names the call. */
export function requireCursor(call: string): Pick<Cursor, "group" | "scope" | "locals"> {
  if (cursor) return cursor;
  throw new Error(
    `${call} was called outside composition. Call it from a composable or a content lambda, not ` +
      "from a handler, an effect, a draw or measure block, a lazy list's builder, or after an await.",
  );
}

/** Runs code that must not emit or remember, though a composition may be open around it. */
export function outsideComposition<Result>(block: () => Result): Result {
  const outer = cursor;
  cursor = null;
  try {
    return block();
  } finally {
    cursor = outer;
  }
}

/** Adds to the open composition's log. */
export function logChange(change: Change): void {
  (cursor as Cursor).scope.composition.log.push(change);
}

/** Finds the group of this call among last time's, or makes one of the given class. */
export function claimGroup<Kind extends Group>(
  call: string,
  GroupKind: new (...args: ConstructorParameters<typeof Group>) => Kind,
  type: object,
  keys: readonly unknown[] | null,
  lambda: Lambda | undefined,
): Kind {
  const open = requireCursor(call) as Cursor;
  const { group: parent, site } = open;
  const old = parent.children;
  if (!open.next) {
    const expected = old[open.matched];
    if (expected && isSameCall(expected, type, site, keys, lambda)) {
      open.matched++;
      return expected as Kind;
    }
    open.next = old.slice(0, open.matched);
    if (expected) open.unclaimed = new UnclaimedGroups(old, open.matched);
  }
  if (parent.depth >= MAX_GROUP_DEPTH) throw nestingError(open.scope.name);
  const claimed = open.unclaimed?.claim(type, site, keys, lambda) as Kind | undefined;
  const group = claimed ?? new GroupKind(parent, type, site, keys, lambda);
  open.next.push(group);
  return group;
}

/** The error for content that nests past a limit, or past the engine's stack. */
export function nestingError(name: string, cause?: unknown): Error {
  return new Error(
    `${name} is nested too deeply. Check for a composable that calls itself without end, ` +
      "or flatten the tree, for example with a lazy list.",
    { cause },
  );
}

/** Replaces an engine's bare stack overflow with an error that names the composable. */
export function explainOverflow(error: unknown, name: string): unknown {
  const overflowed =
    error instanceof Error && /call stack size|too much recursion/.test(error.message);
  return overflowed ? nestingError(name, error) : error;
}

/** Finds or makes the restartable scope of this call. */
export function claimScope(name: string, type: object, lambda: Lambda | undefined): Scope {
  const scope = claimGroup(name, Scope, type, null, lambda);
  if (scope.isNew) {
    const open = cursor as Cursor;
    scope.name = name;
    scope.composition = open.scope.composition;
    scope.locals = open.locals;
  }
  return scope;
}

function openGroup(group: Group, scope: Scope, locals: LocalMap): Cursor {
  if (openGroups === cursors.length) cursors.push(new Cursor());
  const open = cursors[openGroups++] as Cursor;
  open.group = group;
  open.scope = scope;
  open.locals = locals;
  open.site = 0;
  open.matched = 0;
  open.next = null;
  open.unclaimed = null;
  cursor = open;
  return open;
}

function setChildren(group: Group, children: readonly Group[], dropped: readonly Group[]): void {
  group.children = children;
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as Group;
    child.index = index;
    child.removed = false;
  }
  for (const child of dropped) child.removed = true;
}

/** The nearest scope, from this group outwards, that owns a node. */
export function nodeOwnerOf(group: Group): Scope {
  let owner = group;
  while (!(owner instanceof Scope && owner.node)) owner = owner.parent as Group;
  return owner;
}

/** Makes the calls seen by the cursor the group's children. */
function closeGroup(open: Cursor): void {
  const { group, scope, matched, next, unclaimed } = open;
  // A waiting cursor must not keep a disposed composition alive.
  open.group = open.scope = open.locals = open.next = open.unclaimed = null as never;
  const old = group.children;
  if (!next && matched === old.length) return;

  const dropped = next ? (unclaimed?.rest() ?? NO_GROUPS) : old.slice(matched);
  const children = next ?? old.slice(0, matched);
  setChildren(group, children, dropped);
  // A new scope is dropped whole if anything fails, and its parent logs the new nodes.
  if (scope.isNew) return;
  scope.composition.log.push({
    commit(batch) {
      for (const child of dropped) batch.release(child);
      batch.restructured.add(nodeOwnerOf(group));
    },
    revert() {
      setChildren(group, NO_GROUPS, children);
      setChildren(group, old, NO_GROUPS);
    },
  });
}

/** Runs the block inside a group, as part of the enclosing scope. */
export function runGroup<Result>(group: Group, block: () => Result, locals?: LocalMap): Result {
  const outer = cursor as Cursor;
  const level = openGroups;
  const open = openGroup(group, outer.scope, locals ?? outer.locals);
  try {
    return block();
  } finally {
    cursor = outer;
    openGroups = level;
    closeGroup(open);
  }
}

function invokeBody(scope: Scope): void {
  const result = (scope.body as (...args: unknown[]) => unknown)(...scope.args);
  if (result instanceof Promise) {
    throw new Error(
      `${scope.name} was given an async function. Composables run synchronously: ` +
        "move the asynchronous work into LaunchedEffect or produceState.",
    );
  }
}

/** Runs the scope's body, unless it is clean and would run the same body with equal arguments. */
export function runScope(scope: Scope, body: Lambda | undefined, args: readonly unknown[]): void {
  if (!scope.dirty && body === scope.body && areArgumentsEqual(scope.args, args)) {
    scope.isNew = false;
    return;
  }
  const { composition } = scope;
  const { log } = composition;
  const logStart = log.length;
  const outer = cursor;
  const level = openGroups;

  log.push(scope);
  scope.stopObserving();
  scope.dirty = false;
  scope.body = body;
  scope.args = args;
  const open = openGroup(scope, scope, scope.locals);
  try {
    try {
      if (body) {
        composition.recomposer.composedCount++;
        scope.observe(invokeBody);
      }
    } finally {
      cursor = outer;
      openGroups = level;
      closeGroup(open);
    }
    if (scope.isNew) scope.node?.setChildren(collectNodes(scope));
    scope.isNew = false;
  } catch (error) {
    composition.rollBack(scope, logStart);
    throw explainOverflow(error, scope.name);
  }
}

/** Changes the scope's node: at once if it is new, and otherwise when changes apply. */
export function updateNode<Node extends ComposeNode, A, B>(
  scope: Scope,
  update: (node: Node, a: A, b: B) => void,
  a: A,
  b: B,
): void {
  const node = scope.node as Node;
  if (scope.isNew) update(node, a, b);
  else logChange({ commit: (batch) => batch.nodeUpdates.push(() => update(node, a, b)) });
}
