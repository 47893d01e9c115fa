import { rememberAs } from "../../runtime/composition/remember.js";
import { badArgument } from "../../runtime/support/checks.js";
import type { DrawScope } from "../draw/draw-scope.js";
import { Offset } from "../geometry/offset.js";
import { Size } from "../geometry/rect.js";
import type { ColorFilter } from "../paint/color-filter.js";
import { Painter } from "../painter/painter.js";
import { LayoutDirection } from "../unit/density.js";
import { ImageVector } from "./image-vector.js";

class VectorPainter extends Painter {
  #alpha = 1;
  #colorFilter: ColorFilter | null = null;

  constructor(readonly image: ImageVector) {
    super();
  }

  get intrinsicSize(): Size {
    return Size(this.image.defaultWidth, this.image.defaultHeight);
  }

  /** Most icons are one path, which can be faded and tinted without a buffer. */
  get #isOneDraw(): boolean {
    return this.image.draws.length === 1;
  }

  protected override applyAlpha(alpha: number): boolean {
    this.#alpha = this.#isOneDraw ? alpha : 1;
    return this.#isOneDraw;
  }

  protected override applyColorFilter(colorFilter: ColorFilter | null): boolean {
    this.#colorFilter = this.#isOneDraw && !colorFilter?.fillsTransparency ? colorFilter : null;
    return this.#colorFilter !== null;
  }

  protected onDraw(scope: DrawScope): void {
    const { viewportWidth, viewportHeight, autoMirror, draws } = this.image;
    const { transform } = scope.drawContext;
    transform.clipRect();
    if (autoMirror && scope.layoutDirection === LayoutDirection.Rtl) transform.scale(-1, 1);
    transform.scale(scope.size.width / viewportWidth, scope.size.height / viewportHeight, {
      pivot: Offset.Zero,
    });
    scope.drawContext.size = Size(viewportWidth, viewportHeight);
    for (const { path, brush, alpha, style } of draws) {
      scope.drawPath(path, brush, {
        alpha: alpha * this.#alpha,
        style,
        colorFilter: this.#colorFilter,
      });
    }
  }
}

/** A painter of the vector, kept for as long as the vector stays the same. */
export function rememberVectorPainter(image: ImageVector): Painter {
  if (!(image instanceof ImageVector))
    badArgument(
      "rememberVectorPainter",
      "image",
      image,
      'an ImageVector, such as ImageVector("M4 4h16v16H4z")',
    );
  return rememberAs(
    "rememberVectorPainter",
    rememberVectorPainter,
    undefined,
    [image],
    () => new VectorPainter(image),
  );
}
