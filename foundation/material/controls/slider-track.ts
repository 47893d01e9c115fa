import type { Color } from "../../../graphics/color/color.js";
import type { DrawScope } from "../../../graphics/draw/draw-scope.js";
import { CornerRadius } from "../../../graphics/geometry/corner-radius.js";
import { Offset } from "../../../graphics/geometry/offset.js";
import { Rect, Size } from "../../../graphics/geometry/rect.js";
import { RoundRect } from "../../../graphics/geometry/round-rect.js";
import { Outline } from "../../../graphics/shape/shape.js";
import { LayoutDirection } from "../../../graphics/unit/density.js";

/** The thumb's size. Its centre stays half its width from each end. */
export const THUMB = { width: 4, height: 44 } as const;
const TRACK_HEIGHT = 16;
/** From the thumb's centre to each half of the track. */
const GAP = 8;
const TICK_RADIUS = 2;

/** What a slider shows. */
export interface SliderPicture {
  readonly fraction: number;
  readonly steps: number;
  /** The thumb narrows while it is held. */
  readonly isHeld: boolean;
  readonly thumb: Color;
  readonly active: Color;
  readonly inactive: Color;
}

function drawHalf(scope: DrawScope, color: Color, left: number, right: number, isStart: boolean) {
  if (right - left < TICK_RADIUS * 2) return;
  const top = scope.center.y - TRACK_HEIGHT / 2;
  const outer = CornerRadius(TRACK_HEIGHT / 2);
  const inner = CornerRadius(2);
  const [start, end] = isStart ? [outer, inner] : [inner, outer];
  const corners = { topLeft: start, bottomLeft: start, topRight: end, bottomRight: end };
  const shape = RoundRect(Rect(left, top, right, top + TRACK_HEIGHT), corners);
  scope.drawOutline(Outline.Rounded(shape), color);
}

function drawLeftToRight(scope: DrawScope, picture: SliderPicture): void {
  const { fraction, steps, isHeld, thumb, active, inactive } = picture;
  const { width } = scope.size;
  const { y } = scope.center;
  const xOf = (at: number) => THUMB.width / 2 + at * (width - THUMB.width);
  const thumbX = xOf(fraction);
  drawHalf(scope, active, 0, thumbX - GAP, true);
  drawHalf(scope, inactive, thumbX + GAP, width, false);

  // Ticks too dense to tell apart are left out; the one at the end always shows.
  const ticks = steps < width / (4 * TICK_RADIUS) ? steps : 0;
  for (let tick = 1; tick <= ticks + 1; tick++) {
    const x = Math.min(xOf(tick / (ticks + 1)), width - TRACK_HEIGHT / 2);
    if (Math.abs(x - thumbX) < GAP + TICK_RADIUS) continue;
    scope.drawCircle(x < thumbX ? inactive : active, { radius: TICK_RADIUS, center: Offset(x, y) });
  }

  const thumbWidth = isHeld ? THUMB.width / 2 : THUMB.width;
  scope.drawRoundRect(thumb, {
    topLeft: Offset(thumbX - thumbWidth / 2, y - THUMB.height / 2),
    size: Size(thumbWidth, THUMB.height),
    cornerRadius: CornerRadius(thumbWidth / 2),
  });
}

/** Draws a slider's track, ticks and thumb over the whole scope. */
export function drawSlider(scope: DrawScope, picture: SliderPicture): void {
  const mirror = scope.layoutDirection === LayoutDirection.Rtl ? -1 : 1;
  scope.scale(mirror, 1, (mirrored) => drawLeftToRight(mirrored, picture));
}
