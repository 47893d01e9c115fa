import { Color } from "../../graphics/color/color.js";
import type { Content } from "../../runtime/composition/composable.js";
import {
  CompositionLocalProvider,
  compositionLocalOf,
} from "../../runtime/composition/composition-local.js";
import { type ModifierArgs, readOptions } from "../../ui/modifier/modifier.js";
import { BasicText, type BasicTextOptions } from "../../ui/text/basic-text.js";
import type { AnnotatedString } from "../../ui/text/rich/annotated-string.js";
import { TextStyle, type TextStyleOptions } from "../../ui/text/style/text-style.js";

/** The style of `Text` that is given none. */
export const LocalTextStyle = compositionLocalOf<TextStyle>(() => TextStyle.Default);

/** The colour of text and icons. Where nothing provides one it is unspecified: the host's CSS colour. */
export const LocalContentColor = compositionLocalOf<Color>(() => Color.Unspecified);

/** Lays a style over `LocalTextStyle` for the content. */
export function ProvideTextStyle(value: TextStyle, content: Content): void {
  CompositionLocalProvider(LocalTextStyle.provides(LocalTextStyle.current.merge(value)), content);
}

/** The options of `Text`. Those that a style also has override it. */
export interface TextOptions
  extends Omit<BasicTextOptions, "color">,
    Pick<
      TextStyleOptions,
      | "color"
      | "fontSize"
      | "fontStyle"
      | "fontWeight"
      | "fontFamily"
      | "letterSpacing"
      | "textDecoration"
      | "textAlign"
      | "lineHeight"
    > {}

/** Shows text in `LocalTextStyle` and `LocalContentColor`, unless the options say otherwise. */
export function Text(text: string | AnnotatedString, ...args: ModifierArgs<TextOptions>): void {
  const options = readOptions<TextOptions>(args);
  const { modifier, overflow, softWrap, maxLines, minLines, onTextLayout } = options;
  let style = options.style ?? LocalTextStyle.current;
  if (!(style instanceof TextStyle)) style = TextStyle.Default.merge(style);
  if (args.length > 0) style = style.merge(options);
  if (style.color.isUnspecified && !style.brush) {
    const color = LocalContentColor.current;
    if (!color.isUnspecified) style = style.merge({ color });
  }
  BasicText(text, { modifier, style, overflow, softWrap, maxLines, minLines, onTextLayout });
}
