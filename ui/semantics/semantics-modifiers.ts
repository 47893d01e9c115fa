import { optionsAt, type WithOptions } from "../../runtime/support/arguments.js";
import {
  Modifier,
  ModifierNodeElement,
  readContent,
  registerModifier,
} from "../modifier/modifier.js";
import type { SemanticsModifierNode } from "../modifier/node-kinds.js";
import type { SemanticsPropertyReceiver } from "./semantics-properties.js";

type Properties = (semantics: SemanticsPropertyReceiver) => void;

declare module "../modifier/modifier.js" {
  interface Modifier {
    /** Describes the layout to assistive technology and tests. State that the block reads is observed. */
    semantics(...args: WithOptions<{ mergeDescendants?: boolean }, Properties>): Modifier;
    /** Replaces all that later modifiers and the content say with what the block says. */
    clearAndSetSemantics(properties: Properties): Modifier;
    /** Names the layout for tests. The DOM mirror gives it as `data-testid`. */
    testTag(tag: string): Modifier;
  }
}

class SemanticsNode extends Modifier.Node implements SemanticsModifierNode {
  constructor(
    /** A string stands for a test tag, which keeps equal tags equal elements. */
    public properties: Properties | string,
    public shouldMergeDescendantSemantics: boolean,
    public shouldClearDescendantSemantics: boolean,
  ) {
    super();
  }

  applySemantics(receiver: SemanticsPropertyReceiver): void {
    if (typeof this.properties === "string") receiver.testTag = this.properties;
    else this.properties(receiver);
  }
}

const semantics = ModifierNodeElement({
  create: (properties: Properties | string, merges: boolean, clears: boolean) =>
    new SemanticsNode(properties, merges, clears),
  update(node, properties, merges, clears) {
    node.properties = properties;
    node.shouldMergeDescendantSemantics = merges;
    node.shouldClearDescendantSemantics = clears;
  },
});

registerModifier("semantics", (...args) => {
  const { mergeDescendants = false } = optionsAt<{ mergeDescendants: boolean }>(args);
  return semantics(readContent<Properties>("semantics", args), mergeDescendants, false);
});
registerModifier("clearAndSetSemantics", (...args) =>
  semantics(readContent<Properties>("clearAndSetSemantics", args), false, true),
);
registerModifier("testTag", (tag) => semantics(String(tag), false, false));
