import { defineLayout } from "../layout/layout.js";
import {
  type ModifierArgs,
  ModifierNodeElement,
  type ModifierOptions,
  readOptions,
} from "../modifier/modifier.js";
import { checkLines, checkText } from "./layout/text-layout.js";
import type { AnnotatedString } from "./rich/annotated-string.js";
import { TextStyle } from "./style/text-style.js";
import { TEXT_POLICY, TextNode, type TextNodeOptions } from "./text-node.js";

/** The options of `BasicText`. */
export interface BasicTextOptions extends ModifierOptions, TextNodeOptions {
  style?: TextStyle;
}

const emitText = defineLayout("Text");

const plainText = ModifierNodeElement({
  create: (text: string | AnnotatedString, style: TextStyle, options: TextNodeOptions) =>
    new TextNode(text, style, options),
  update: (node, text, style, options) => node.update(text, style, options),
});

/** Shows text, which people can select and find. Its font and colour default to the host's CSS. */
export function BasicText(
  text: string | AnnotatedString,
  ...args: ModifierArgs<BasicTextOptions>
): void {
  const options = readOptions<BasicTextOptions>(args);
  const checked = checkText("Text", text);
  checkLines("Text", options);
  const { modifier, style = TextStyle.Default } = options;
  const element = typeof checked === "string" ? plainText : checked.engine.element;
  const last = element(
    checked,
    style instanceof TextStyle ? style : TextStyle.Default.merge(style),
    options,
  );
  emitText(modifier ? modifier.andThen(last) : last, TEXT_POLICY);
}
