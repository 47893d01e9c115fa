import type { DrawBlock } from "../../graphics/draw/draw-scope.js";
import { badArgument, checkFunction } from "../../runtime/support/checks.js";
import "../../ui/draw/draw-modifiers.js";
import { defineLayout } from "../../ui/layout/layout.js";
import { isModifier, type Modifier } from "../../ui/modifier/modifier.js";
import { measureSpacer } from "../layout/box.js";
import { describeImage } from "./description.js";

const emit = defineLayout("Canvas");

/** An area to draw in, sized by its modifier. State read in the block repeats only the drawing. */
export function Canvas(modifier: Modifier, onDraw: DrawBlock): void;
export function Canvas(modifier: Modifier, contentDescription: string, onDraw: DrawBlock): void;
export function Canvas(modifier: Modifier, second: string | DrawBlock, third?: DrawBlock): void {
  if (!isModifier(modifier))
    badArgument(
      "Canvas",
      "modifier",
      modifier,
      "a Modifier with a size, such as Modifier.size(100)",
    );
  const drawn = modifier.drawBehind(
    checkFunction("Canvas", "onDraw", third ?? (second as DrawBlock)),
  );
  emit(typeof second === "string" ? drawn.andThen(describeImage(second)) : drawn, measureSpacer);
}
