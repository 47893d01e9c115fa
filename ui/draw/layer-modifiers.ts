import type { Color } from "../../graphics/color/color.js";
import { LayerProperties } from "../../graphics/layer/layer-properties.js";
import { BlurEffect } from "../../graphics/layer/render-effect.js";
import { TileMode } from "../../graphics/paint/brush.js";
import { checkShape, isShape, RectangleShape, type Shape } from "../../graphics/shape/shape.js";
import { optionsAt, readShortForm, type ShortForm } from "../../runtime/support/arguments.js";
import { badArgument, checkNumber } from "../../runtime/support/checks.js";
import type { Constraints } from "../layout/constraints.js";
import { type LayerBlock, layout, type Measurable, type MeasureResult } from "../layout/measure.js";
import { Modifier, ModifierNodeElement, registerModifier } from "../modifier/modifier.js";
import type { LayoutModifierNode } from "../modifier/node-kinds.js";
import type { GraphicsLayerScope } from "./graphics-layer-scope.js";

/** The fixed form of a layer's properties. */
export type GraphicsLayerOptions = Partial<
  Omit<GraphicsLayerScope, "size" | "density" | "fontScale">
>;

/** The options of `Modifier.shadow`. It clips by default whenever there is a shadow. */
export interface ShadowOptions {
  shape?: Shape;
  clip?: boolean;
  ambientColor?: Color;
  spotColor?: Color;
}

/** The shape that a blur is cut to, or null for a blur that spreads freely. */
export interface BlurredEdgeTreatment {
  readonly shape: Shape | null;
}

/** Creates a `BlurredEdgeTreatment`. */
export const BlurredEdgeTreatment = Object.assign(
  (shape: Shape | null): BlurredEdgeTreatment => ({ shape }),
  {
    Rectangle: { shape: RectangleShape } as BlurredEdgeTreatment,
    Unbounded: { shape: null } as BlurredEdgeTreatment,
  },
);

type BlurOptions = { edgeTreatment?: BlurredEdgeTreatment };

declare module "../modifier/modifier.js" {
  interface Modifier {
    /** Draws the rest in a layer. State read in the block updates the layer and nothing else. */
    graphicsLayer(properties?: GraphicsLayerOptions | LayerBlock): Modifier;
    /** Cuts drawing and hit testing to the shape. */
    clip(shape: Shape): Modifier;
    clipToBounds(): Modifier;
    /** Below 1, the content is drawn as one picture, cut to its bounds, and then faded. */
    alpha(alpha: number): Modifier;
    /** Turns the drawing clockwise about its centre. The layout stays. */
    rotate(degrees: number): Modifier;
    /** Scales the drawing about its centre. The layout stays. */
    scale(...factors: [scale: number] | [scaleX: number, scaleY: number]): Modifier;
    /** Casts the shape's shadow from this height. */
    shadow(elevation: number, ...options: ShortForm<ShadowOptions, "shape">): Modifier;
    /** Blurs the drawing, by default within its bounds. */
    blur(
      ...args:
        | [radius: number, options?: BlurOptions]
        | [radiusX: number, radiusY: number, options?: BlurOptions]
    ): Modifier;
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

const SETTABLE = [...Object.keys(new LayerProperties()), "transformOrigin", "shape"];

registerModifier("graphicsLayer", (properties = {}) => {
  for (const name in properties) {
    if (!SETTABLE.includes(name))
      badArgument("Modifier.graphicsLayer", "a property's name", name, SETTABLE.join(", "));
  }
  return layer(properties);
});
registerModifier("clip", (shape) =>
  layer({ shape: checkShape("Modifier.clip", shape), clip: true }),
);
registerModifier("rotate", (degrees) => layer({ rotationZ: degrees }));
registerModifier("scale", (...[scaleX, scaleY = scaleX]) => layer({ scaleX, scaleY }));
registerModifier("shadow", (elevation, ...args) => {
  const {
    shape,
    clip = elevation > 0,
    ambientColor,
    spotColor,
  } = readShortForm<ShadowOptions>(args, "shape", isShape);
  const shadowElevation = checkNumber("Modifier.shadow", "elevation", elevation);
  return layer({
    shadowElevation,
    shape,
    clip,
    ambientShadowColor: ambientColor,
    spotShadowColor: spotColor,
  });
});
registerModifier("blur", (radiusX, ...rest: unknown[]) => {
  checkNumber("Modifier.blur", "radius", radiusX);
  const radiusY = typeof rest[0] === "number" ? (rest.shift() as number) : radiusX;
  const { shape } = optionsAt<BlurOptions>(rest).edgeTreatment ?? BlurredEdgeTreatment.Rectangle;
  const edgeTreatment = shape ? TileMode.Clamp : TileMode.Decal;
  const renderEffect =
    radiusX > 0 && radiusY > 0 ? BlurEffect(radiusX, radiusY, { edgeTreatment }) : null;
  return layer({ renderEffect, shape: shape ?? RectangleShape, clip: shape !== null });
});
registerModifier("clipToBounds", () => layer({ shape: RectangleShape, clip: true }));
registerModifier("alpha", (alpha) => layer({ alpha }));
