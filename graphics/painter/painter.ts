import { checkOptions } from "../../runtime/support/checks.js";
import { BufferOp } from "../draw/buffer-op.js";
import type { DrawScope } from "../draw/draw-scope.js";
import type { Recorder } from "../draw/recorder.js";
import type { Size } from "../geometry/rect.js";
import type { ColorFilter } from "../paint/color-filter.js";
import type { LayoutDirection } from "../unit/density.js";

/** The options of `Painter.draw`. */
export interface PainterDrawOptions {
  alpha?: number;
  colorFilter?: ColorFilter | null;
}

/** Something that can be drawn at any size. Extend it with `intrinsicSize` and `onDraw`. */
export abstract class Painter {
  /** The size that it would like. Either side may be NaN; `Size.Unspecified` fills any space. */
  abstract get intrinsicSize(): Size;

  /** Draws at `scope.size`. State that it reads repeats only the drawing. */
  protected abstract onDraw(scope: DrawScope): void;

  /** Return true to apply the alpha in `onDraw`, which saves an offscreen buffer. */
  protected applyAlpha(_alpha: number): boolean {
    return false;
  }

  /** Return true to apply the filter in `onDraw`, which saves an offscreen buffer. */
  protected applyColorFilter(_colorFilter: ColorFilter | null): boolean {
    return false;
  }

  /** Told the layout direction before each draw. */
  protected applyLayoutDirection(_layoutDirection: LayoutDirection): boolean {
    return false;
  }

  /** Draws at this size from the scope's origin. */
  draw(scope: DrawScope, size: Size, options: PainterDrawOptions = {}): void {
    const { alpha = 1, colorFilter = null } = checkOptions("Painter.draw", options);
    const alphaLeft = this.applyAlpha(alpha) ? 1 : alpha;
    const filterLeft = this.applyColorFilter(colorFilter) ? null : colorFilter;
    this.applyLayoutDirection(scope.layoutDirection);
    if (!(alpha > 0 && size.width > 0 && size.height > 0)) return;
    const list = (scope as Recorder).drawContext;
    list.isolate(() => {
      list.size = size;
      if (alphaLeft < 1 || filterLeft)
        list.openGroup(new BufferOp(list, size.toRect(), Math.min(alphaLeft, 1), filterLeft));
      this.onDraw(scope);
    });
  }
}
