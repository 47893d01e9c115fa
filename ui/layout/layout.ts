import type { Content } from "../../runtime/composition/composable.js";
import {
  claimScope,
  nestingError,
  nodeOwnerOf,
  runScope,
  updateNode,
} from "../../runtime/composition/composer.js";
import {
  type ComposeNode,
  type Lambda,
  NO_GROUPS,
  type Scope,
} from "../../runtime/composition/group.js";
import { badArgument } from "../../runtime/support/checks.js";
import { materialize } from "../modifier/composed-modifiers.js";
import {
  linkOf,
  Modifier,
  type ModifierLink,
  type ModifierOptions,
  readOptions,
} from "../modifier/modifier.js";
import { LayoutNode } from "../node/layout-node.js";
import type { MeasureFunction, MeasurePolicy } from "./measure.js";

/** How deeply layouts may nest. Measuring recurses, and this much fits every engine's stack. */
const MAX_LAYOUT_DEPTH = 300;

type AnyPolicy = MeasurePolicy | MeasureFunction;

function update(node: LayoutNode, modifier: ModifierLink, policy: AnyPolicy): void {
  node.setMeasurePolicy(policy);
  node.chain.setModifier(modifier);
}

function composeWithModifier(
  scope: Scope,
  modifier: ModifierLink,
  policy: AnyPolicy,
  content?: Content,
) {
  updateNode(scope, update, materialize(modifier), policy);
  content?.();
}

/** Emits a layout node, and returns it. `type` and `lambda` are the call's identity. */
export function emitLayout(
  name: string,
  type: object,
  lambda: Lambda | undefined,
  modifier: Modifier | undefined,
  policy: AnyPolicy,
  content?: Content,
): LayoutNode {
  const link = linkOf(name, modifier ?? Modifier);
  const scope = claimScope(name, type, lambda);
  if (!scope.node) {
    const depth = (nodeOwnerOf(scope).node as ComposeNode).depth + 1;
    if (depth > MAX_LAYOUT_DEPTH) throw nestingError(`${name} (past ${MAX_LAYOUT_DEPTH} layouts)`);
    scope.node = new LayoutNode(name, depth, scope.locals);
  }
  if (link.isComposed) {
    runScope(scope, composeWithModifier, [scope, link, policy, content]);
  } else {
    updateNode(scope, update, link, policy);
    runScope(scope, content, NO_GROUPS);
  }
  return scope.node as LayoutNode;
}

/**
 * Defines a kind of layout, as Box and Row are. The result emits one node; errors use the name,
 * and one kind never takes over the state of another.
 */
/* @__NO_SIDE_EFFECTS__ */
export function defineLayout(
  name: string,
): (
  modifier: Modifier | undefined,
  measurePolicy: MeasurePolicy | MeasureFunction,
  content?: Content,
) => void {
  return function emit(modifier, measurePolicy, content) {
    emitLayout(name, emit, content, modifier, measurePolicy, content);
  };
}

/** A layout that measures and places its content, if it has any, by the given policy. */
export function Layout(content: Content, measurePolicy: MeasurePolicy | MeasureFunction): void;
export function Layout(
  content: Content,
  options: Modifier | ModifierOptions,
  measurePolicy: MeasurePolicy | MeasureFunction,
): void;
export function Layout(
  options: Modifier | ModifierOptions,
  measurePolicy: MeasurePolicy | MeasureFunction,
): void;
export function Layout(measurePolicy: MeasurePolicy | MeasureFunction): void;
export function Layout(...args: unknown[]): void {
  const policy = args.pop() as AnyPolicy;
  if (typeof policy !== "function" && typeof policy?.measure !== "function") {
    badArgument("Layout", "measurePolicy", policy, "(measurables, constraints) => layout(…) last");
  }
  const content = typeof args[0] === "function" ? (args.shift() as Content) : undefined;
  const lambda = content ?? (typeof policy === "function" ? policy : undefined);
  emitLayout("Layout", Layout, lambda, readOptions(args).modifier, policy, content);
}
