import { type SemanticsNode, unclippedBoundsOf } from "./semantics-node.js";

const round = (value: number) => Math.round(value * 100) / 100;

function printValue(value: unknown): string {
  // The functions among the values are the figures of a scroll range.
  return JSON.stringify(value, (_, part) => (typeof part === "function" ? round(part()) : part));
}

/** One line for the node and one for each descendant down to `maxDepth`, indented by depth. */
export function printTree(node: SemanticsNode, maxDepth: number, indent = ""): string {
  const { left, top, width, height } = unclippedBoundsOf(node);
  const parts = [`Node (${round(left)}, ${round(top)}) ${round(width)}×${round(height)}`];
  const actions: string[] = [];
  for (const [name, value] of Object.entries(node.config)) {
    if (typeof value === "function") actions.push(name);
    else parts.push(`${name}=${printValue(value)}`);
  }
  if (actions.length > 0) parts.push(`actions=[${actions.sort().join(", ")}]`);
  const below = maxDepth > 0 ? node.children : [];
  return [
    indent + parts.join(" "),
    ...below.map((child) => printTree(child, maxDepth - 1, `${indent}  `)),
  ].join("\n");
}
