import type { Rect } from "../../../graphics/geometry/rect.js";
import type { ImageBitmap } from "../../../graphics/image/image-bitmap.js";
import type { InputDevices } from "../input/input-devices.js";
import { printTree } from "../semantics/print-tree.js";
import { descendantsOf, type SemanticsNode } from "../semantics/semantics-node.js";

/** What found nodes need from the rule. */
export interface TestHost {
  readonly devices: InputDevices;
  readTree(useUnmergedTree: boolean): SemanticsNode;
  /** Draws what is pending without passing time, even if the clock does not auto-advance. */
  flush(): Promise<void>;
  waitForIdle(): Promise<void>;
  capture(bounds: Rect): ImageBitmap;
}

type Step = (nodes: readonly SemanticsNode[]) => readonly SemanticsNode[];

/** A way to find nodes. It looks afresh on each use, so it may be kept while the content changes. */
export class Selection {
  constructor(
    readonly host: TestHost,
    readonly useUnmergedTree: boolean,
    readonly description: string,
    readonly select: Step,
  ) {}

  /** A selection that goes on from this one's nodes. */
  followedBy(description: string, step: Step): Selection {
    const words = `${this.description}, then ${description}`;
    return new Selection(this.host, this.useUnmergedTree, words, (all) => step(this.select(all)));
  }

  all(): readonly SemanticsNode[] {
    const root = this.host.readTree(this.useUnmergedTree);
    return this.select([root, ...descendantsOf(root)]);
  }

  one(call: string): SemanticsNode {
    return this.only(call, this.all());
  }

  /** The single node of those that this selection found. */
  only(call: string, nodes: readonly SemanticsNode[]): SemanticsNode {
    if (nodes.length === 1) return nodes[0];
    return this.fail(call, `expected 1 node, but found ${nodes.length}`, nodes);
  }

  /** Throws an error that shows the nodes at fault, or the whole tree if there are none. */
  fail(call: string, problem: string, nodes: readonly SemanticsNode[]): never {
    const lines = [`${call}: ${problem}.`, `Looked for: ${this.description}`];
    lines.push(...nodes.map((node) => printTree(node, 0)));
    if (nodes.length === 0) {
      const unmerged = new Selection(this.host, true, this.description, this.select);
      if (!this.useUnmergedTree && unmerged.all().length > 0)
        lines.push("It is merged into a parent. Pass { useUnmergedTree: true } to find it.");
      lines.push(printTree(this.host.readTree(this.useUnmergedTree), Infinity));
    }
    throw Object.assign(new Error(lines.join("\n")), { name: "AssertionError" });
  }
}
