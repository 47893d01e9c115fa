import type { Size } from "../../graphics/geometry/rect.js";

/** How much to scale along each axis. */
export interface ScaleFactor {
  readonly scaleX: number;
  readonly scaleY: number;
}

/** Creates a `ScaleFactor`. */
export function ScaleFactor(scaleX: number, scaleY: number): ScaleFactor {
  return { scaleX, scaleY };
}

/** A rule for scaling a picture into a box. */
export interface ContentScale {
  computeScaleFactor(srcSize: Size, dstSize: Size): ScaleFactor;
}

/** A rule that picks one factor from those that would fill the width and the height. */
/* @__NO_SIDE_EFFECTS__ */
function uniform(pick: (x: number, y: number) => number): ContentScale {
  return {
    computeScaleFactor(source, box) {
      const scale = pick(box.width / source.width, box.height / source.height);
      return ScaleFactor(scale, scale);
    },
  };
}

/** The built-in rules. All but `FillBounds` keep the aspect ratio. */
export const ContentScale = {
  /** Covers the box. */
  Crop: uniform(Math.max),
  /** As large as fits in the box. */
  Fit: uniform(Math.min),
  FillWidth: uniform((x) => x),
  FillHeight: uniform((_, y) => y),
  /** Like `Fit`, but never larger than it is. */
  Inside: uniform((x, y) => Math.min(1, x, y)),
  None: uniform(() => 1),
  FillBounds: {
    computeScaleFactor: (source, box) =>
      ScaleFactor(box.width / source.width, box.height / source.height),
  } as ContentScale,
} as const;
