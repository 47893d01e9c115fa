import type { DrawScope } from "../../graphics/draw/draw-scope.js";
import { Offset } from "../../graphics/geometry/offset.js";
import type { Size } from "../../graphics/geometry/rect.js";
import { LayoutDirection } from "../../graphics/unit/density.js";
import { group } from "../../runtime/composition/composable.js";
import { remember } from "../../runtime/composition/remember.js";
import { DEFAULT_HOST_STYLE, type HostStyle, LocalHostStyle } from "../host/host-style.js";
import { Constraints } from "../layout/constraints.js";
import { LocalLayoutDirection } from "../layout/locals.js";
import { fontsVersion } from "./font/fonts-version.js";
import {
  checkLines,
  checkText,
  shaperOf,
  type TextFitOptions,
  TextLayout,
  type TextLayoutResult,
} from "./layout/text-layout.js";
import type { AnnotatedString } from "./rich/annotated-string.js";
import { resolveStyle } from "./style/resolved-style.js";
import { TextStyle } from "./style/text-style.js";

/** The options of `TextMeasurer.measure`. */
export interface MeasureTextOptions extends TextFitOptions {
  style?: TextStyle;
  constraints?: Constraints;
  layoutDirection?: LayoutDirection;
}

/** The options of `drawText` with a measurer. The text wraps in `size`, or the rest of the scope. */
export interface MeasureAndDrawOptions extends TextFitOptions {
  style?: TextStyle;
  topLeft?: Offset;
  size?: Size;
}

/** Lays text out by itself, for `drawText`. */
export interface TextMeasurer {
  /** Whoever calls it runs again when a font arrives. */
  measure(text: string | AnnotatedString, options?: MeasureTextOptions): TextLayoutResult;
  /** Does the work of `DrawScope.drawText`. */
  drawInto(scope: DrawScope, text: string | AnnotatedString, options?: MeasureAndDrawOptions): void;
}

function createMeasurer(host: HostStyle, defaultDirection: LayoutDirection): TextMeasurer {
  const measure: TextMeasurer["measure"] = (given, options = {}) => {
    const text = checkText("measure", given);
    checkLines("measure", options);
    void fontsVersion.value;
    const { style, constraints = Constraints(), layoutDirection = defaultDirection } = options;
    const base = resolveStyle(TextStyle.Default.merge(style), host);
    return new TextLayout(
      String(text),
      shaperOf(text, base),
      base,
      constraints,
      layoutDirection === LayoutDirection.Rtl,
      options,
    );
  };
  return {
    measure,
    drawInto(scope, text, options = {}) {
      const { topLeft = Offset.Zero, size } = options;
      const constraints = size
        ? Constraints.fixed(size.width, size.height)
        : Constraints({
            maxWidth: Math.max(0, scope.size.width - topLeft.x),
            maxHeight: Math.max(0, scope.size.height - topLeft.y),
          });
      measure(text, { ...options, constraints, layoutDirection: scope.layoutDirection }).drawInto(
        scope,
        { topLeft },
      );
    },
  };
}

/** Creates a `TextMeasurer` outside composition. It knows no host's font or colour. */
export function TextMeasurer(): TextMeasurer {
  return createMeasurer(DEFAULT_HOST_STYLE, LayoutDirection.Ltr);
}

/** A `TextMeasurer` with the host's font, colour and direction. */
export function rememberTextMeasurer(): TextMeasurer {
  return group("rememberTextMeasurer", rememberTextMeasurer, undefined, () => {
    const host = LocalHostStyle.current;
    const direction = LocalLayoutDirection.current;
    return remember(host, direction, fontsVersion.value, () => createMeasurer(host, direction));
  });
}
