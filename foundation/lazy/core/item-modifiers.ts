import type { FiniteAnimationSpec } from "../../../animation/specs/animation-spec.js";
import type { Offset } from "../../../graphics/geometry/offset.js";
import type { Constraints } from "../../../ui/layout/constraints.js";
import type { Measurable, MeasureResult } from "../../../ui/layout/measure.js";
import { Modifier, ModifierNodeElement, registerModifier } from "../../../ui/modifier/modifier.js";
import { type FillArgs, readFraction, type Side } from "../../layout/fill-fraction.js";
import { measuringElement, SettingsNode, wrapMeasured } from "../../layout/measuring-element.js";
import { ItemNode } from "./item-node.js";

/** The options of `Modifier.animateItem`. Each is a soft spring by default; null turns it off. */
export interface ItemAnimationSpecs {
  fadeInSpec?: FiniteAnimationSpec<number> | null;
  placementSpec?: FiniteAnimationSpec<Offset> | null;
  fadeOutSpec?: FiniteAnimationSpec<number> | null;
}

declare module "../../../ui/modifier/modifier.js" {
  interface Modifier {
    /** In a lazy list or grid: animates a keyed item as it is added, moved and removed. */
    animateItem(options?: ItemAnimationSpecs): Modifier;
    /** In a lazy layout: takes a fraction, 1 by default, of the viewport inside its padding. */
    fillParentMaxSize(...args: FillArgs): Modifier;
    fillParentMaxWidth(...args: FillArgs): Modifier;
    fillParentMaxHeight(...args: FillArgs): Modifier;
  }
}

function enclosingItem(node: Modifier.Node, name: string): ItemNode | null {
  const item = node.findNearestAncestor((ancestor) => ancestor instanceof ItemNode);
  if (!item)
    console.warn(`Modifier.${name} has no effect here. Use it in an item of a lazy list or grid.`);
  return item;
}

class AnimateItemNode extends Modifier.Node {
  #specs: ItemAnimationSpecs;
  #item: ItemNode | null = null;

  constructor(specs: ItemAnimationSpecs) {
    super();
    this.#specs = specs;
  }

  setSpecs(specs: ItemAnimationSpecs): void {
    this.#specs = specs;
    if (this.#item) this.#item.animationSpecs = specs;
  }

  override onAttach(): void {
    this.#item = enclosingItem(this, "animateItem");
    this.setSpecs(this.#specs);
    this.#item?.invalidateParentData();
  }

  override onDetach(): void {
    if (this.#item?.animationSpecs === this.#specs) this.#item.animationSpecs = null;
    this.#item = null;
  }
}

class FillParentNode extends SettingsNode<{ side: Side; fraction: number }> {
  #item: ItemNode | null = null;

  override onAttach(): void {
    this.#item = enclosingItem(this, `fillParentMax${this.settings.side}`);
  }

  measure(measurable: Measurable, constraints: Constraints): MeasureResult {
    const { side, fraction } = this.settings;
    const room = this.#item?.owner.availableSize;
    const share = (length = Infinity) => (length === Infinity ? undefined : length * fraction);
    const width = side === "Height" ? undefined : share(room?.width);
    const height = side === "Width" ? undefined : share(room?.height);
    return wrapMeasured(
      measurable,
      constraints.copy({ minWidth: width, maxWidth: width, minHeight: height, maxHeight: height }),
    );
  }
}

const animated = ModifierNodeElement({
  create: (specs: ItemAnimationSpecs) => new AnimateItemNode(specs),
  update: (node, specs) => node.setSpecs(specs),
});
const fillingParent = measuringElement(FillParentNode);

function fillParentMax(side: Side, args: FillArgs): Modifier {
  return fillingParent({ side, fraction: readFraction(`Modifier.fillParentMax${side}`, args) });
}

registerModifier("animateItem", (options = {}) => animated(options));
registerModifier("fillParentMaxSize", (...args) => fillParentMax("Size", args));
registerModifier("fillParentMaxWidth", (...args) => fillParentMax("Width", args));
registerModifier("fillParentMaxHeight", (...args) => fillParentMax("Height", args));
