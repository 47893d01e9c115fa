import { badArgument } from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import { areFieldsEqual } from "../../runtime/support/equality.js";
import type { Color } from "../color/color.js";
import type { BlendOptions, DrawScope } from "../draw/draw-scope.js";
import { Offset } from "../geometry/offset.js";
import { Size } from "../geometry/rect.js";
import type { FilterQuality, ImageBitmap } from "../image/image-bitmap.js";
import { checkPaint } from "../paint/brush.js";
import type { ColorFilter } from "../paint/color-filter.js";
import type { Brush } from "../paint/gradients.js";
import { Painter } from "./painter.js";

/** A painter that makes one draw call, and so can hand it the alpha and the filter. */
abstract class SingleCallPainter extends Painter {
  readonly #blend: BlendOptions = {};

  protected get blend(): BlendOptions {
    return { ...this.#blend };
  }

  protected override applyAlpha(alpha: number): boolean {
    this.#blend.alpha = alpha;
    return true;
  }

  protected override applyColorFilter(colorFilter: ColorFilter | null): boolean {
    this.#blend.colorFilter = colorFilter;
    return true;
  }

  equals(other: unknown): boolean {
    return (
      other instanceof SingleCallPainter &&
      other.constructor === this.constructor &&
      areFieldsEqual(this, other)
    );
  }
}

class ColorFill extends SingleCallPainter {
  constructor(readonly color: Color) {
    super();
  }

  get intrinsicSize(): Size {
    return Size.Unspecified;
  }

  protected onDraw(scope: DrawScope): void {
    scope.drawRect(this.color, this.blend);
  }
}

/** A painter that fills its area with a colour. */
export interface ColorPainter extends ColorFill {}
/** Creates a `ColorPainter`. */
export const ColorPainter = constructorOf(
  ColorFill,
  (color: Color): ColorPainter => new ColorFill(checkPaint("ColorPainter", color)),
);

class BrushFill extends SingleCallPainter {
  constructor(readonly brush: Brush) {
    super();
  }

  get intrinsicSize(): Size {
    return this.brush.intrinsicSize;
  }

  protected onDraw(scope: DrawScope): void {
    scope.drawRect(this.brush, this.blend);
  }
}

/** A painter that fills its area with a brush. */
export interface BrushPainter extends BrushFill {}
/** Creates a `BrushPainter`. */
export const BrushPainter = constructorOf(
  BrushFill,
  (brush: Brush): BrushPainter => new BrushFill(checkPaint("BrushPainter", brush)),
);

/** The part of the image that a `BitmapPainter` shows, by default all, and how it is sampled. */
export interface BitmapPainterOptions {
  srcOffset?: Offset;
  srcSize?: Size;
  filterQuality?: FilterQuality;
}

class BitmapFill extends SingleCallPainter {
  constructor(
    private readonly image: ImageBitmap,
    private readonly srcOffset: Offset,
    private readonly srcSize: Size,
    private readonly filterQuality?: FilterQuality,
  ) {
    super();
  }

  get intrinsicSize(): Size {
    return this.srcSize;
  }

  protected onDraw(scope: DrawScope): void {
    const { image, srcOffset, srcSize, filterQuality } = this;
    scope.drawImage(image, {
      ...this.blend,
      srcOffset,
      srcSize,
      filterQuality,
      dstSize: scope.size.roundToIntSize(),
    });
  }
}

/** A painter that stretches an image over its area. */
export interface BitmapPainter extends BitmapFill {}
/** Creates a `BitmapPainter`. */
export const BitmapPainter = constructorOf(
  BitmapFill,
  (image: ImageBitmap, options: BitmapPainterOptions = {}): BitmapPainter => {
    if (!image?.createOp) badArgument("BitmapPainter", "image", image, "an ImageBitmap");
    const {
      srcOffset = Offset.Zero,
      srcSize = Size(image.width, image.height),
      filterQuality,
    } = options;
    if (
      !(
        Math.min(...srcOffset, ...srcSize) >= 0 &&
        srcSize.width <= image.width &&
        srcSize.height <= image.height
      )
    ) {
      badArgument(
        "BitmapPainter",
        "srcSize",
        srcSize,
        `a part of the ${image.width}×${image.height} image`,
      );
    }
    return new BitmapFill(image, srcOffset, srcSize, filterQuality);
  },
);
