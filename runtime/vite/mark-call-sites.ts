import type { Insertion } from "./insertions.js";
import { RUNTIME_ENTRY } from "./library.js";

/** A node of an ESTree syntax tree. */
export interface SyntaxNode {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly [field: string]: unknown;
}

const ENTER = "__composeEnter";
const EXIT = "__composeExit";
const OUTER = "__composeOuter";

/** Nodes whose code runs later than the module's top level, and so perhaps in composition. */
const DEFERRED = /^(Function(Declaration|Expression)|ArrowFunctionExpression|PropertyDefinition)$/;
const PURE_NOTE = /[@#]__PURE__\s*\*\/[\s(]*$/;

function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const values = Object.entries(node).flatMap(([name, value]) => (name === "parent" ? [] : value));
  return values.filter(
    (value): value is SyntaxNode => typeof (value as SyntaxNode | null)?.type === "string",
  );
}

/** Whether the code can be left midway and resumed under another composable. */
function suspends(node: SyntaxNode): boolean {
  if (node.type === "AwaitExpression" || node.type === "YieldExpression") return true;
  return !DEFERRED.test(node.type) && childrenOf(node).some(suspends);
}

/** FNV-1a, cut to the 30 bits that call paths use. */
function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    value = Math.imul(value ^ text.charCodeAt(index), 0x01000193);
  return value >>> 2;
}

/** The insertions that turn each call inside a function into `exit(enter(id), call)`. */
export function markCallSites(
  program: SyntaxNode,
  source: string,
  moduleName: string,
): Insertion[] {
  const insertions: Insertion[] = [];
  const insert = (at: number, text: string) => insertions.push({ at, text });

  function isMarkable(call: SyntaxNode): boolean {
    if (call.type !== "CallExpression" || (call.callee as SyntaxNode).type === "Super")
      return false;
    return (
      !PURE_NOTE.test(source.slice(Math.max(0, call.start - 40), call.start)) && !suspends(call)
    );
  }

  /** `isLink` is set inside an optional chain, which would no longer short-circuit if it were split. */
  function visit(node: SyntaxNode, isDeferred: boolean, isLink: boolean): void {
    if (node.type === "Decorator") return;
    const isChain = node.type === "ChainExpression";
    const isMarked =
      isDeferred && !isLink && isMarkable(isChain ? (node.expression as SyntaxNode) : node);
    const isGuarded = isDeferred && node.type === "TryStatement" && !suspends(node);
    if (isMarked) insert(node.start, ` ${EXIT}(${ENTER}(${hash(`${moduleName}:${node.start}`)}), `);
    if (isGuarded) {
      // A call that throws never restores the path, so whoever catches the error does.
      insert(node.start, `{ const ${OUTER} = ${ENTER}(0); ${EXIT}(${OUTER}); `);
      for (const block of [(node.handler as SyntaxNode | null)?.body, node.finalizer]) {
        if (block) insert((block as SyntaxNode).start + 1, ` ${EXIT}(${OUTER});`);
      }
    }
    for (const child of childrenOf(node)) {
      const continuesChain =
        isChain || (isLink && (child === node.callee || child === node.object));
      visit(child, isDeferred || DEFERRED.test(node.type), continuesChain);
    }
    if (isMarked) insert(node.end, ")");
    if (isGuarded) insert(node.end, " }");
  }

  visit(program, false, false);
  if (insertions.length === 0) return insertions;
  const first = (program.body as SyntaxNode[]).find(
    (statement) => !statement.directive,
  ) as SyntaxNode;
  const text = `import { enterCallSite as ${ENTER}, exitCallSite as ${EXIT} } from "${RUNTIME_ENTRY}"; `;
  return [{ at: first.start, text }, ...insertions];
}
