import { RectangleShape, type Shape } from "../../graphics/shape/shape.js";
import type { Constraints } from "../layout/constraints.js";
import { type LayerBlock, layout, type Measurable, type MeasureResult } from "../layout/measure.js";
import { Modifier, ModifierNodeElement, registerModifier } from "../modifier/modifier.js";
import type { LayoutModifierNode } from "../modifier/node-kinds.js";
import type { GraphicsLayerScope } from "./graphics-layer-scope.js";

/** The fixed form of a layer's properties. */
export type GraphicsLayerOptions = Partial<
  Omit<GraphicsLayerScope, "size" | "density" | "fontScale">
>;

declare module "../modifier/modifier.js" {
  interface Modifier {
    /** Draws the rest in a layer. State read in the block updates the layer and nothing else. */
    graphicsLayer(properties?: GraphicsLayerOptions | LayerBlock): Modifier;
    /** Cuts drawing and hit testing to the shape. */
    clip(shape: Shape): Modifier;
    clipToBounds(): Modifier;
    /** Below 1, the content is drawn as one picture, cut to its bounds, and then faded. */
    alpha(alpha: number): Modifier;
  }
}

function blockOf(properties: GraphicsLayerOptions | LayerBlock): LayerBlock {
  if (typeof properties === "function") return properties;
  const given = Object.fromEntries(
    Object.entries(properties).filter(([, value]) => value !== undefined),
  );
  return (layer) => Object.assign(layer, given);
}

class LayerNode extends Modifier.Node implements LayoutModifierNode {
  constructor(public block: LayerBlock) {
    super();
  }

  override get shouldAutoInvalidate(): boolean {
    return false;
  }

  measure(measurable: Measurable, constraints: Constraints): MeasureResult {
    const placeable = measurable.measure(constraints);
    return layout(placeable.width, placeable.height, () =>
      placeable.placeWithLayer(0, 0, this.block),
    );
  }
}

const layer = ModifierNodeElement({
  create: (properties: GraphicsLayerOptions | LayerBlock) => new LayerNode(blockOf(properties)),
  update(node, properties) {
    node.block = blockOf(properties);
    node.invalidatePlacement();
  },
});

registerModifier("graphicsLayer", (properties = {}) => layer(properties));
registerModifier("clip", (shape) => layer({ shape, clip: true }));
registerModifier("clipToBounds", () => layer({ shape: RectangleShape, clip: true }));
registerModifier("alpha", (alpha) => layer({ alpha }));
