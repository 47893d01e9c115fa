import { badArgument } from "../../runtime/support/checks.js";
import { clamp, mix } from "../../runtime/support/math.js";
import { Color } from "../color/color.js";
import { Offset } from "../geometry/offset.js";
import { type Edges, FAR } from "../render/bounds.js";
import { type FillStyle, type Shader, TileMode } from "./brush.js";

/** The options of the gradient shaders. */
export interface GradientShaderOptions {
  /** Where each colour lies, from 0 to 1. Without them, the colours are evenly spaced. */
  colorStops?: readonly number[] | null;
  tileMode?: TileMode;
}

type Stop = readonly [position: number, css: string];

/** A repeating gradient is unrolled into stops, at most this many times. */
const MAX_REPEATS = 2048;
const FADE_STEPS = 16;

function css(red: number, green: number, blue: number, alpha: number): string {
  return `rgba(${Math.round(red * 255)},${Math.round(green * 255)},${Math.round(blue * 255)},${alpha.toFixed(4)})`;
}

/** Stops from 0 to 1. A canvas does not premultiply, so a change of alpha gets stops in between. */
function buildRamp(
  call: string,
  colors: readonly Color[],
  stops?: readonly number[] | null,
): Stop[] {
  if (
    !Array.isArray(colors) ||
    colors.length < (stops ? 1 : 2) ||
    !colors.every((it) => it instanceof Color)
  ) {
    badArgument(call, "colors", colors, "an array of at least two Colors");
  }
  if (stops && stops.length !== colors.length)
    badArgument(call, "colorStops", stops, `one for each of the ${colors.length} colours`);
  const ramp: Stop[] = [];
  let start = 0;
  for (let index = 0; index <= colors.length; index++) {
    const from: Color = colors[Math.max(index - 1, 0)];
    const to: Color = colors[index] ?? from;
    const given = index === colors.length ? 1 : (stops?.[index] ?? index / (colors.length - 1));
    const end = clamp(given || 0, start, 1);
    const steps = from.alpha === to.alpha || from.alpha * to.alpha === 0 ? 1 : FADE_STEPS;
    for (let step = 0; step <= steps; step++) {
      const t = step / steps;
      const alpha = mix(from.alpha, to.alpha, t);
      const weight = alpha > 0 ? (t * to.alpha) / alpha : Math.ceil(to.alpha);
      ramp.push([
        mix(start, end, t),
        css(
          mix(from.red, to.red, weight),
          mix(from.green, to.green, weight),
          mix(from.blue, to.blue, weight),
          alpha,
        ),
      ]);
    }
    start = end;
  }
  return ramp;
}

/** A shader that tiles the ramp. `create` makes a gradient from one ramp position to another. */
function tiled(
  ramp: Stop[],
  tileMode: TileMode,
  positionsIn: (corners: Offset[]) => number[],
  create: (context: CanvasRenderingContext2D, from: number, to: number) => CanvasGradient,
): Shader {
  const repeats = tileMode === TileMode.Repeated || tileMode === TileMode.Mirror;
  const clear = "rgba(0,0,0,0)";
  const forward: Stop[] = tileMode === TileMode.Decal ? [[0, clear], ...ramp, [1, clear]] : ramp;
  const backward = ramp.map(([position, color]): Stop => [1 - position, color]).reverse();
  let last: { from: number; to: number; style: FillStyle } | undefined;
  return {
    toFillStyle(context, area: Edges) {
      let from = 0;
      let to = 1;
      if (repeats) {
        const corners = [area.left, area.right].flatMap((x) =>
          [area.top, area.bottom].map((y) => Offset(clamp(x, -FAR, FAR), clamp(y, -FAR, FAR))),
        );
        const positions = positionsIn(corners);
        to = Math.min(Math.floor(Math.max(...positions)) + 1, MAX_REPEATS);
        from = Math.max(Math.floor(Math.min(...positions)), -MAX_REPEATS);
        if (!(from < to)) return ramp[0][1];
      }
      if (last?.from === from && last.to === to) return last.style;
      const style = create(context, from, to);
      for (let tile = from; tile < to; tile++) {
        for (const [position, color] of tileMode === TileMode.Mirror && tile & 1
          ? backward
          : forward) {
          style.addColorStop(clamp((tile - from + position) / (to - from), 0, 1), color);
        }
      }
      last = { from, to, style };
      return style;
    },
  };
}

/** A gradient with no extent shows its last colour, and one with no valid position nothing. */
function degenerate(ramp: Stop[], isShown: boolean): Shader {
  return { toFillStyle: () => (isShown ? ramp[ramp.length - 1][1] : "#0000") };
}

/** A shader whose colours run from one point to another. */
export function LinearGradientShader(
  from: Offset,
  to: Offset,
  colors: readonly Color[],
  options: GradientShaderOptions = {},
): Shader {
  const { colorStops, tileMode = TileMode.Clamp } = options;
  const ramp = buildRamp("LinearGradientShader", colors, colorStops);
  const axis = to.minus(from);
  const lengthSquared = axis.getDistanceSquared();
  if (!(lengthSquared > 0 && lengthSquared < Infinity))
    return degenerate(ramp, lengthSquared === 0 && tileMode !== TileMode.Decal);
  return tiled(
    ramp,
    tileMode,
    (corners) =>
      corners.map(({ x, y }) => ((x - from.x) * axis.x + (y - from.y) * axis.y) / lengthSquared),
    (context, start, end) =>
      context.createLinearGradient(
        from.x + axis.x * start,
        from.y + axis.y * start,
        from.x + axis.x * end,
        from.y + axis.y * end,
      ),
  );
}

/** A shader whose colours run outwards from a centre. */
export function RadialGradientShader(
  center: Offset,
  radius: number,
  colors: readonly Color[],
  options: GradientShaderOptions = {},
): Shader {
  const { colorStops, tileMode = TileMode.Clamp } = options;
  const ramp = buildRamp("RadialGradientShader", colors, colorStops);
  if (!(radius > 0 && radius < Infinity && center.isFinite))
    return degenerate(ramp, radius <= 0 && tileMode !== TileMode.Decal);
  return tiled(
    ramp,
    tileMode,
    (corners) => [0, ...corners.map((corner) => corner.minus(center).getDistance() / radius)],
    (context, _, end) =>
      context.createRadialGradient(center.x, center.y, 0, center.x, center.y, radius * end),
  );
}

/** A shader whose colours run clockwise around a centre, from 3 o'clock. */
export function SweepGradientShader(
  center: Offset,
  colors: readonly Color[],
  options: Pick<GradientShaderOptions, "colorStops"> = {},
): Shader {
  const ramp = buildRamp("SweepGradientShader", colors, options.colorStops);
  if (!center.isFinite) return degenerate(ramp, false);
  return tiled(
    ramp,
    TileMode.Clamp,
    () => [],
    (context) => context.createConicGradient(0, center.x, center.y),
  );
}
