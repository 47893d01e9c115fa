import type { Color } from "../color/color.js";
import type { Offset } from "../geometry/offset.js";
import type { Size } from "../geometry/rect.js";
import type { Density, LayoutDirection } from "../unit/density.js";

/** Records drawing, in CSS pixels from the top left. It is valid only inside its block. */
export interface DrawScope extends Density {
  readonly size: Size;
  readonly center: Offset;
  readonly layoutDirection: LayoutDirection;
  drawRect(color: Color, options?: { topLeft?: Offset; size?: Size; alpha?: number }): void;
}

/** A `DrawScope` that can also draw what it modifies. */
export interface ContentDrawScope extends DrawScope {
  drawContent(): void;
}
