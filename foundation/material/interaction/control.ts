import { remember } from "../../../runtime/composition/remember.js";
import { layout } from "../../../ui/layout/measure.js";
import { Modifier, type ModifierOptions } from "../../../ui/modifier/modifier.js";
import "../../../ui/layout/layout-modifiers.js";
import { MutableInteractionSource } from "../../interaction/interaction-source.js";

/** The options that every Material control takes. */
export interface MaterialControlOptions extends ModifierOptions {
  enabled?: boolean;
  /** Is told of presses, hovering, focus and drags. */
  interactionSource?: MutableInteractionSource | null;
}

const MIN_TARGET_SIZE = 48;

/** Centres a control in at least 48 by 48, so that neighbours leave room for a finger. */
export const minimumInteractiveSize = /* @__PURE__ */ Modifier.layout((measurable, constraints) => {
  const placeable = measurable.measure(constraints);
  const width = constraints.constrainWidth(Math.max(placeable.width, MIN_TARGET_SIZE));
  const height = constraints.constrainHeight(Math.max(placeable.height, MIN_TARGET_SIZE));
  return layout(width, height, () =>
    placeable.place((width - placeable.width) / 2, (height - placeable.height) / 2),
  );
});

/** The caller's interaction source, or else one of the control's own. */
export function rememberSource(options: MaterialControlOptions): MutableInteractionSource {
  const own = remember(() => MutableInteractionSource());
  return options.interactionSource ?? own;
}
