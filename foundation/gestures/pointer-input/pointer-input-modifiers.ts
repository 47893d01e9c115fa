import { checkLambda } from "../../../runtime/support/checks.js";
import { areListsEqual } from "../../../runtime/support/equality.js";
import { ModifierNodeElement, registerModifier } from "../../../ui/modifier/modifier.js";
import { PointerInputNode } from "./pointer-input-node.js";
import { PointerInputScope } from "./pointer-input-scope.js";

type Block = (scope: PointerInputScope) => unknown;

declare module "../../../ui/modifier/modifier.js" {
  interface Modifier {
    /** Runs the block from the first pointer event on, and anew after a key changes. A new lambda alone does not restart it. */
    pointerInput(
      ...args: [...keys: unknown[], block: (scope: PointerInputScope) => unknown]
    ): Modifier;
  }
}

function runnerOf(block: Block): PointerInputNode["run"] {
  return (node, task) => block(new PointerInputScope(node, task));
}

const pointerInput = ModifierNodeElement({
  create: (block: Block, ...keys: unknown[]) => new PointerInputNode(keys, runnerOf(block)),
  update(node, block, ...keys) {
    if (!areListsEqual(keys, node.keys)) node.restart();
    node.keys = keys;
    node.run = runnerOf(block);
  },
});

registerModifier("pointerInput", (...args) =>
  pointerInput(
    checkLambda<Block>("Modifier.pointerInput", "the last argument", args),
    ...args.slice(0, -1),
  ),
);
