import { badArgument } from "../../runtime/support/checks.js";
import type { Alignment } from "../../ui/layout/alignment.js";
import { type AlignmentLine, FirstBaseline } from "../../ui/layout/alignment-line.js";
import type { IntrinsicMeasurable, Placeable } from "../../ui/layout/measure.js";
import { Modifier, ModifierNodeElement, registerModifier } from "../../ui/modifier/modifier.js";
import type {
  LayoutAwareModifierNode,
  ParentDataModifierNode,
} from "../../ui/modifier/node-kinds.js";

declare module "../../ui/modifier/modifier.js" {
  interface Modifier {
    /** In a Row or Column: takes this share of the space that unweighted children leave. */
    weight(weight: number, options?: { fill?: boolean }): Modifier;
    /** Overrides the parent's alignment: a vertical one in a Row, a horizontal one in a Column, both in a Box. */
    align(alignment: Alignment | Alignment.Horizontal | Alignment.Vertical): Modifier;
    /** In a Row or Column: lines up with the siblings that also use `alignBy`. */
    alignBy(line: AlignmentLine | ((measured: Placeable) => number)): Modifier;
    /** In a Row: lines up by the first baseline. */
    alignByBaseline(): Modifier;
    /** In a Box: takes the Box's size without affecting it. */
    matchParentSize(): Modifier;
  }
}

/** What the scoped modifiers tell a Box, Row or Column. */
export class ChildData {
  weight = 0;
  fill = true;
  alignment: Alignment | Alignment.Horizontal | Alignment.Vertical | null = null;
  line: AlignmentLine | ((measured: Placeable) => number) | null = null;
  matchesParent = false;
  /** The modifiers that made it, for the parent to tick off. */
  readonly sources: ScopedNode[] = [];
}

const NO_DATA = /* @__PURE__ */ new ChildData();

/** The child's data. `understands` says which scoped modifiers this parent acts on. */
export function childDataOf(
  child: IntrinsicMeasurable,
  understands: (node: ScopedNode) => boolean,
): ChildData {
  const data = child.parentData;
  if (!(data instanceof ChildData)) return NO_DATA;
  const accepted = new ChildData();
  for (const node of data.sources) {
    node.isUnderstood = understands(node);
    if (node.isUnderstood) Object.assign(accepted, node.values);
  }
  return accepted;
}

/** A modifier that means something only to certain parents, and warns under any other. */
export class ScopedNode
  extends Modifier.Node
  implements ParentDataModifierNode, LayoutAwareModifierNode
{
  isUnderstood = false;
  #hasWarned = false;

  constructor(
    readonly name: string,
    readonly needs: string,
    public values: Partial<ChildData>,
  ) {
    super();
  }

  modifyParentData(parentData: unknown): unknown {
    const data = parentData instanceof ChildData ? parentData : new ChildData();
    data.sources.push(this);
    return data;
  }

  onPlaced(): void {
    if (this.isUnderstood || this.#hasWarned) return;
    this.#hasWarned = true;
    console.warn(
      `Modifier.${this.name} has no effect here. Use it on a direct child of ${this.needs}.`,
    );
  }
}

function scoped(name: string, needs: string) {
  return ModifierNodeElement({
    create: (values: Partial<ChildData>) => new ScopedNode(name, needs, values),
    update(node, values) {
      node.values = values;
    },
  });
}

const weighted = scoped("weight", "a Row or Column");
const aligned = scoped(
  "align",
  "a Box (as Alignment.Center), a Row (as Alignment.Top) or a Column (as Alignment.Start)",
);
const alignedBy = scoped("alignBy", "a Row or Column");
const matching = scoped("matchParentSize", "a Box");

registerModifier("weight", (weight, options) => {
  if (!(weight > 0)) badArgument("Modifier.weight", "weight", weight, "a number above 0");
  return weighted({ weight: Math.min(weight, 1e30), fill: options?.fill ?? true });
});
registerModifier("align", (alignment) => {
  if (typeof alignment?.align !== "function")
    badArgument("Modifier.align", "alignment", alignment, "an Alignment");
  return aligned({ alignment, line: null });
});
registerModifier("alignBy", (line) => alignedBy({ line }));
registerModifier("alignByBaseline", () => alignedBy({ line: FirstBaseline }));
registerModifier("matchParentSize", () => matching({ matchesParent: true }));

/** Which axes an alignment works on, found by what it makes of plain numbers. */
export function axesOf(
  alignment: NonNullable<ChildData["alignment"]>,
): "both" | "vertical" | "horizontal" {
  if (typeof (alignment as Alignment.Vertical).align(0, 0) !== "number") return "both";
  return (alignment as Alignment.Vertical).isVertical || alignment.align.length === 2
    ? "vertical"
    : "horizontal";
}
