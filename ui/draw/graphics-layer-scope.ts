import { Size } from "../../graphics/geometry/rect.js";
import { LayerProperties } from "../../graphics/layer/layer-properties.js";
import { RectangleShape, type Shape } from "../../graphics/shape/shape.js";
import type { Density } from "../../graphics/unit/density.js";
import { constructorOf } from "../../runtime/support/constructor.js";

class TransformOriginValue {
  constructor(
    readonly pivotFractionX: number,
    readonly pivotFractionY: number,
  ) {}

  equals(other: unknown): boolean {
    if (!(other instanceof TransformOriginValue)) return false;
    return (
      this.pivotFractionX === other.pivotFractionX && this.pivotFractionY === other.pivotFractionY
    );
  }
}

/** The pivot of a layer's scale and rotation, as fractions of its size. */
export interface TransformOrigin extends TransformOriginValue {}

/** Creates a `TransformOrigin`. */
export const TransformOrigin = constructorOf(
  TransformOriginValue,
  (pivotFractionX: number, pivotFractionY: number): TransformOrigin =>
    new TransformOriginValue(pivotFractionX, pivotFractionY),
  { Center: new TransformOriginValue(0.5, 0.5) as TransformOrigin },
);

/** The receiver of a layer block. Every property starts at its default each time the block runs. */
export interface GraphicsLayerScope extends LayerProperties, Density {
  transformOrigin: TransformOrigin;
  /** The outline of the clip and the shadow. */
  shape: Shape;
  readonly size: Size;
}

const DEFAULTS = /* @__PURE__ */ new LayerProperties();

/** The reusable `GraphicsLayerScope`. */
export class LayerScope extends LayerProperties implements GraphicsLayerScope {
  readonly density = 1;
  readonly fontScale = 1;
  transformOrigin = TransformOrigin.Center;
  shape = RectangleShape;
  #width = 0;
  #height = 0;

  get size(): Size {
    return Size(this.#width, this.#height);
  }

  reset(width: number, height: number): void {
    this.copyFrom(DEFAULTS);
    this.transformOrigin = TransformOrigin.Center;
    this.shape = RectangleShape;
    this.#width = width;
    this.#height = height;
  }
}
