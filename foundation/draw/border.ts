import type { Color } from "../../graphics/color/color.js";
import type { DrawScope } from "../../graphics/draw/draw-scope.js";
import { ClipOp } from "../../graphics/draw/group-op.js";
import type { Recorder } from "../../graphics/draw/recorder.js";
import { CornerRadius } from "../../graphics/geometry/corner-radius.js";
import { RoundRect } from "../../graphics/geometry/round-rect.js";
import { BrushBase, SolidColor } from "../../graphics/paint/brush.js";
import { Stroke } from "../../graphics/paint/draw-style.js";
import type { Brush } from "../../graphics/paint/gradients.js";
import type { PathSink } from "../../graphics/path/figure.js";
import { Outline } from "../../graphics/shape/shape.js";
import { pixelRatio } from "../../graphics/unit/pixel-grid.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import { areFieldsEqual } from "../../runtime/support/equality.js";

class BorderStrokeValue {
  constructor(
    readonly width: number,
    readonly brush: Brush,
  ) {}

  copy({
    width = this.width,
    brush = this.brush,
  }: {
    width?: number;
    brush?: Brush;
  } = {}): BorderStroke {
    return new BorderStrokeValue(width, brush);
  }

  equals(other: unknown): boolean {
    return other instanceof BorderStrokeValue && areFieldsEqual(this, other);
  }
}

/** The width and brush of a border. */
export interface BorderStroke extends BorderStrokeValue {}

/** Creates a `BorderStroke`. */
export const BorderStroke = constructorOf(
  BorderStrokeValue,
  (width: number, color: Color | Brush): BorderStroke =>
    new BorderStrokeValue(width, color instanceof BrushBase ? color : SolidColor(color)),
);

function innerOutline(outline: Outline.Rectangle | Outline.Rounded, width: number): Outline {
  const box = outline.bounds.deflate(width);
  if (!("roundRect" in outline)) return Outline.Rectangle(box);
  const [topLeft, topRight, bottomRight, bottomLeft] = outline.roundRect.fittedRadii.map(
    ({ x, y }) => CornerRadius(x - width, y - width),
  );
  return Outline.Rounded(RoundRect(box, { topLeft, topRight, bottomRight, bottomLeft }));
}

/** Draws a border inside the outline. Its width rounds up to device pixels, and 0 is one of them. */
export function drawBorder(
  scope: DrawScope,
  outline: Outline,
  wanted: number,
  paint: Color | Brush,
): void {
  if (!(wanted >= 0) || scope.size.isEmpty()) return;
  const width = Math.max(Math.ceil(wanted * pixelRatio() - 1e-6), 1) / pixelRatio();
  const recorder = scope as Recorder;
  if (2 * width >= outline.bounds.minDimension) {
    scope.drawOutline(outline, paint);
  } else if ("path" in outline) {
    recorder.drawContext.isolate(() => {
      recorder.drawContext.openGroup(new ClipOp(outline, false));
      scope.drawOutline(outline, paint, { style: Stroke({ width: 2 * width }) });
    });
  } else {
    const inner = innerOutline(outline, width);
    const trace = (sink: PathSink) => {
      outline.trace(sink);
      inner.trace(sink);
    };
    recorder.drawFigure(
      "Modifier.border",
      { bounds: outline.bounds, fillRule: "evenodd", trace },
      paint,
    );
  }
}
