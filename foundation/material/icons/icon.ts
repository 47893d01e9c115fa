import type { Color } from "../../../graphics/color/color.js";
import type { ImageBitmap } from "../../../graphics/image/image-bitmap.js";
import { ColorFilter } from "../../../graphics/paint/color-filter.js";
import { Painter } from "../../../graphics/painter/painter.js";
import type { ImageVector } from "../../../graphics/vector/image-vector.js";
import { LocalHostStyle } from "../../../ui/host/host-style.js";
import {
  Modifier,
  type ModifierArgs,
  type ModifierOptions,
  readOptions,
} from "../../../ui/modifier/modifier.js";
import { checkDescription } from "../../draw/description.js";
import { Image } from "../../draw/image.js";
import "../../layout/index.js";
import { LocalContentColor } from "../text.js";

/** The options of `Icon`. */
export interface IconOptions extends ModifierOptions {
  /** `LocalContentColor` by default. `Color.Unspecified` keeps the picture's own colours. */
  tint?: Color;
}

/** `LocalContentColor`, or else the host's CSS colour. */
export function currentContentColor(): Color {
  return LocalContentColor.current.takeOrElse(() => LocalHostStyle.current.color);
}

/** Shows a picture in one colour, 24 by 24 if it has no size. A null description marks decoration. */
export function Icon(
  source: ImageVector | Painter | ImageBitmap,
  contentDescription: string | null,
  ...args: ModifierArgs<IconOptions>
): void {
  const { modifier = Modifier, tint = currentContentColor() } = readOptions<IconOptions>(args);
  checkDescription("Icon", contentDescription);
  const hasNoSize = source instanceof Painter && !source.intrinsicSize.isSpecified;
  Image(source, contentDescription, {
    modifier: hasNoSize ? modifier.size(24) : modifier,
    colorFilter: tint.isUnspecified ? null : ColorFilter.tint(tint),
  });
}
