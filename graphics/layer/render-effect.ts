import { badArgument, checkFinite, checkOptions } from "../../runtime/support/checks.js";
import { areFieldsEqual } from "../../runtime/support/equality.js";
import { Offset } from "../geometry/offset.js";
import { TileMode } from "../paint/brush.js";
import { BLUR_REACH, blurRaster } from "../render/blur.js";
import type { Bounds } from "../render/bounds.js";
import type { Raster } from "../render/raster-cache.js";

/** Changes a layer's picture after its content is drawn. */
export abstract class RenderEffect {
  /** True in every browser. */
  isSupported(): boolean {
    return true;
  }

  equals(other: unknown): boolean {
    return (
      other instanceof RenderEffect &&
      other.constructor === this.constructor &&
      areFieldsEqual(this, other)
    );
  }

  /** @internal How far away a pixel of the content can have an effect. */
  abstract get reach(): number;
  /** @internal Turns the content's area into the result's. */
  abstract mapBounds(bounds: Bounds): void;
  /** @internal */
  abstract apply(source: Raster): Raster;
}

function sigmaOf(radius: number): number {
  return radius > 0 ? 0.57735 * radius + 0.5 : 0;
}

class Blur extends RenderEffect {
  constructor(
    readonly inner: RenderEffect | null,
    readonly sigmaX: number,
    readonly sigmaY: number,
    readonly edges: TileMode,
  ) {
    super();
  }

  get reach(): number {
    return (this.inner?.reach ?? 0) + BLUR_REACH * Math.max(this.sigmaX, this.sigmaY);
  }

  mapBounds(bounds: Bounds): void {
    this.inner?.mapBounds(bounds);
    if (this.edges === TileMode.Decal)
      bounds.outset((BLUR_REACH + 1) * this.sigmaX + 2, (BLUR_REACH + 1) * this.sigmaY + 2);
  }

  apply(source: Raster): Raster {
    return blurRaster(this.inner?.apply(source) ?? source, this.sigmaX, this.sigmaY, this.edges);
  }
}

class Shift extends RenderEffect {
  constructor(
    readonly inner: RenderEffect | null,
    readonly offset: Offset,
  ) {
    super();
  }

  get reach(): number {
    return (this.inner?.reach ?? 0) + this.offset.getDistance();
  }

  mapBounds(bounds: Bounds): void {
    this.inner?.mapBounds(bounds);
    bounds.translate(this.offset.x, this.offset.y);
  }

  apply(source: Raster): Raster {
    const raster = this.inner?.apply(source) ?? source;
    const { x, y } = this.offset;
    return {
      ...raster,
      left: raster.left + x,
      top: raster.top + y,
      right: raster.right + x,
      bottom: raster.bottom + y,
    };
  }
}

/** The options of `BlurEffect`. */
export interface BlurEffectOptions {
  radiusY?: number;
  /** What the blur finds past the layer's edges. `Clamp` by default; only `Decal` spreads out. */
  edgeTreatment?: TileMode;
}

/** A Gaussian blur, of the content or of another effect's result. */
export function BlurEffect(radiusX: number, options?: BlurEffectOptions): RenderEffect;
export function BlurEffect(
  radiusX: number,
  radiusY: number,
  options?: Omit<BlurEffectOptions, "radiusY">,
): RenderEffect;
export function BlurEffect(
  renderEffect: RenderEffect | null,
  radiusX: number,
  options?: BlurEffectOptions,
): RenderEffect;
export function BlurEffect(...args: unknown[]): RenderEffect {
  const inner =
    args[0] === null || args[0] instanceof RenderEffect
      ? (args.shift() as RenderEffect | null)
      : null;
  const radiusX = checkFinite("BlurEffect", "radiusX", args.shift());
  const second = typeof args[0] === "number" ? args.shift() : radiusX;
  const { radiusY = second, edgeTreatment = TileMode.Clamp } = checkOptions(
    "BlurEffect",
    (args[0] ?? {}) as BlurEffectOptions,
  );
  if (!(edgeTreatment in TileMode))
    badArgument("BlurEffect", "edgeTreatment", edgeTreatment, "a TileMode");
  return new Blur(
    inner,
    sigmaOf(radiusX),
    sigmaOf(checkFinite("BlurEffect", "radiusY", radiusY)),
    edgeTreatment,
  );
}

/** Moves the content, or another effect's result. */
export function OffsetEffect(
  ...args: [offsetX: number, offsetY: number] | [renderEffect: RenderEffect | null, offset: Offset]
): RenderEffect {
  const [first, second] = args;
  const [x, y] = typeof second === "number" ? [first, second] : second;
  const offset = Offset(
    checkFinite("OffsetEffect", "offsetX", x),
    checkFinite("OffsetEffect", "offsetY", y),
  );
  return new Shift(typeof first === "number" ? null : first, offset);
}
