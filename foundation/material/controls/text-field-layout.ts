import { lerp } from "../../../graphics/interpolation/lerp.js";
import { LayoutDirection } from "../../../graphics/unit/density.js";
import type { State } from "../../../runtime/state/state.js";
import { TransformOrigin } from "../../../ui/draw/graphics-layer-scope.js";
import { Constraints } from "../../../ui/layout/constraints.js";
import { layout, type MeasureFunction } from "../../../ui/layout/measure.js";

const MIN_HEIGHT = 56;
const PADDING = 16;
const PADDING_WITH_LABEL = 8;
/** An icon's box has padding of its own. */
const ICON_GAP = 4;
/** From the large body style to the small one. */
const RAISED_LABEL_SCALE = 0.75;

/**
 * Lays out a text field's container, label, placeholder, leading icon, text, trailing icon and
 * supporting text, in that order. `raised` moves the label up, and repeats only the placement.
 */
export function textFieldPolicy(raised: State<number>): MeasureFunction {
  return (parts, constraints, { layoutDirection }) => {
    const [
      container,
      labelPart,
      placeholderPart,
      leadingPart,
      textPart,
      trailingPart,
      supportPart,
    ] = parts;
    const loose = constraints.copy({ minWidth: 0, minHeight: 0 });
    const leading = leadingPart.measure(loose);
    const trailing = trailingPart.measure(loose);
    const start = leading.width > 0 ? leading.width + ICON_GAP : PADDING;
    const end = trailing.width > 0 ? trailing.width + ICON_GAP : PADDING;
    const inner = loose.offset({ horizontal: -start - end });

    const label = labelPart.measure(inner);
    const placeholder = placeholderPart.measure(inner);
    const padding = label.height > 0 ? PADDING_WITH_LABEL : PADDING;
    const textTop = padding + label.height * (2 / 3);
    const widest = Math.max(constraints.minWidth - start - end, label.width, placeholder.width);
    const text = textPart.measure(
      inner
        .offset({ vertical: -textTop - padding })
        .copy({ minWidth: Math.min(widest, inner.maxWidth) }),
    );
    const width = constraints.constrainWidth(start + text.width + end);
    const support = supportPart.measure(loose.copy({ maxWidth: width }));
    const wanted = Math.max(
      MIN_HEIGHT,
      textTop + Math.max(text.height, placeholder.height) + padding,
    );
    const height = constraints.constrainHeight(wanted + support.height);
    const boxHeight = Math.max(0, height - support.height);
    const background = container.measure(Constraints.fixed(width, boxHeight));

    return layout(width, height, () => {
      background.placeRelative(0, 0);
      const scale = lerp(1, RAISED_LABEL_SCALE, raised.value);
      const resting = Math.min(PADDING, (boxHeight - label.height) / 2);
      const labelTop = lerp(resting, PADDING_WITH_LABEL - 1, raised.value);
      label.placeRelativeWithLayer(start, labelTop, (layer) => {
        layer.transformOrigin = TransformOrigin(layoutDirection === LayoutDirection.Rtl ? 1 : 0, 0);
        layer.scaleX = layer.scaleY = scale;
      });
      placeholder.placeRelative(start, textTop);
      leading.placeRelative(0, (boxHeight - leading.height) / 2);
      text.placeRelative(start, textTop);
      trailing.placeRelative(width - trailing.width, (boxHeight - trailing.height) / 2);
      support.placeRelative(0, boxHeight);
    });
  };
}
