import { badArgument } from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import { Color } from "../color/color.js";
import { SolidColor } from "../paint/brush.js";
import {
  type DrawStyle,
  Fill,
  Stroke,
  type StrokeCap,
  type StrokeJoin,
} from "../paint/draw-style.js";
import type { Brush } from "../paint/gradients.js";
import { type Path, PathFillType } from "../path/path.js";
import { parsePathData } from "../path/path-parser.js";

/** How one path of an `ImageVector` is drawn. */
export interface VectorPathOptions {
  pathFillType?: PathFillType;
  fill?: Color | Brush | null;
  fillAlpha?: number;
  stroke?: Color | Brush | null;
  strokeAlpha?: number;
  strokeLineWidth?: number;
  strokeLineCap?: StrokeCap;
  strokeLineJoin?: StrokeJoin;
  strokeLineMiter?: number;
}

/** One path of an `ImageVector`. SVG path data alone is filled in black. */
export type VectorPath = string | (VectorPathOptions & { pathData: string | Path });

/** The options of an `ImageVector`. Sizes are 24 by default, and the viewport follows them. */
export interface ImageVectorOptions {
  name?: string;
  defaultWidth?: number;
  defaultHeight?: number;
  viewportWidth?: number;
  viewportHeight?: number;
  /** Whether it is flipped in right-to-left layouts. */
  autoMirror?: boolean;
}

interface VectorDraw {
  readonly path: Path;
  readonly brush: Brush;
  readonly alpha: number;
  readonly style: DrawStyle;
}

function drawsOf(given: VectorPath): VectorDraw[] {
  const options = typeof given === "string" ? { pathData: given, fill: Color.Black } : given;
  const {
    pathData,
    fill,
    stroke,
    fillAlpha = 1,
    strokeAlpha = 1,
    strokeLineWidth: width = 1,
  } = options ?? {};
  const path =
    typeof pathData === "object" ? pathData.copy() : parsePathData("ImageVector", pathData);
  path.fillType = options.pathFillType ?? PathFillType.NonZero;
  const draw = (paint: Color | Brush | null | undefined, alpha: number, style: DrawStyle) =>
    paint ? [{ path, brush: "toCss" in paint ? SolidColor(paint) : paint, alpha, style }] : [];
  const outline = Stroke({
    width,
    cap: options.strokeLineCap,
    join: options.strokeLineJoin,
    miter: options.strokeLineMiter,
  });
  return [...draw(fill, fillAlpha, Fill), ...draw(stroke, strokeAlpha, outline)];
}

class Vector {
  readonly name: string;
  readonly defaultWidth: number;
  readonly defaultHeight: number;
  readonly viewportWidth: number;
  readonly viewportHeight: number;
  readonly autoMirror: boolean;
  /** @internal */
  readonly draws: readonly VectorDraw[];

  constructor(paths: readonly VectorPath[], options: ImageVectorOptions) {
    const positive = (name: `${"default" | "viewport"}${"Width" | "Height"}`, fallback: number) => {
      const value = options[name] ?? fallback;
      return value > 0 && value < Infinity
        ? value
        : badArgument("ImageVector", name, value, "a finite number above 0");
    };
    this.name = options.name ?? "";
    this.defaultWidth = positive("defaultWidth", 24);
    this.defaultHeight = positive("defaultHeight", 24);
    this.viewportWidth = positive("viewportWidth", this.defaultWidth);
    this.viewportHeight = positive("viewportHeight", this.defaultHeight);
    this.autoMirror = options.autoMirror ?? false;
    this.draws = paths.flatMap(drawsOf);
  }
}

/** A scalable picture made of paths, such as an icon. */
export interface ImageVector extends Vector {}

/** Creates an `ImageVector` from SVG path data, or from a list of paths that are drawn in order. */
export const ImageVector = constructorOf(
  Vector,
  (paths: VectorPath | readonly VectorPath[], options: ImageVectorOptions = {}): ImageVector =>
    new Vector([paths].flat() as VectorPath[], options),
);
