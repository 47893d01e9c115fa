import type { FilterQuality, ImageBitmap } from "../../graphics/image/image-bitmap.js";
import { Painter } from "../../graphics/painter/painter.js";
import { BitmapPainter } from "../../graphics/painter/simple-painters.js";
import type { ImageVector } from "../../graphics/vector/image-vector.js";
import { rememberVectorPainter } from "../../graphics/vector/vector-painter.js";
import { badArgument } from "../../runtime/support/checks.js";
import { ContentScale } from "../../ui/draw/content-scale.js";
import { checkDescription } from "./description.js";
import "../../ui/draw/layer-modifiers.js";
import "../../ui/draw/paint-modifiers.js";
import type { PaintOptions } from "../../ui/draw/paint-modifiers.js";
import { defineLayout } from "../../ui/layout/layout.js";
import { layout, type MeasureFunction } from "../../ui/layout/measure.js";
import {
  Modifier,
  type ModifierArgs,
  type ModifierOptions,
  readOptions,
} from "../../ui/modifier/modifier.js";
import { describeImage } from "./description.js";

/** The options of `Image`. `contentScale` is `Fit` by default. */
export interface ImageOptions extends ModifierOptions, Omit<PaintOptions, "sizeToIntrinsics"> {
  /** How a bitmap is sampled. */
  filterQuality?: FilterQuality;
}

const emit = defineLayout("Image");
const measureLeast: MeasureFunction = (_, { minWidth, minHeight }) =>
  layout(minWidth, minHeight, () => {});

function painterOf(
  source: Painter | ImageBitmap | ImageVector,
  filterQuality?: FilterQuality,
): Painter {
  if (source instanceof Painter) return source;
  if (typeof source !== "object" || source === null)
    badArgument("Image", "the source", source, "a Painter, an ImageBitmap or an ImageVector");
  return "draws" in source
    ? rememberVectorPainter(source)
    : BitmapPainter(source, { filterQuality });
}

/** Shows a picture, at its own size unless told otherwise. A null description marks decoration. */
export function Image(
  source: Painter | ImageBitmap | ImageVector,
  contentDescription: string | null,
  ...args: ModifierArgs<ImageOptions>
): void {
  checkDescription("Image", contentDescription);
  const {
    modifier = Modifier,
    filterQuality,
    contentScale = ContentScale.Fit,
    ...rest
  } = readOptions<ImageOptions>(args);
  const described =
    contentDescription === null ? modifier : modifier.andThen(describeImage(contentDescription));
  emit(
    described.clipToBounds().paint(painterOf(source, filterQuality), { ...rest, contentScale }),
    measureLeast,
  );
}
