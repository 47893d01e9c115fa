import {
  Brush,
  Color,
  LinearGradientShader,
  Offset,
  ShaderBrush,
  TileMode,
} from "compose-elements";
import { Blue, Clear, draws, HalfRed, Red } from "./picture.js";

const ramp = [Red, Blue];
const along = (t) => Color(1 - t, 0, t);
const fills = (brush, probes) => draws((d) => d.drawRect(brush), probes, 6);

/** What each mode shows a quarter of the way into the second tile. */
const BEYOND = { Clamp: Blue, Repeated: along(0.25), Mirror: along(0.75), Decal: Clear };

const tiled = Object.values(TileMode).flatMap((tileMode) => {
  const center = Offset(0.5, 0.5);
  const probes = [
    [10, 0, along(0.25)],
    [50, 0, BEYOND[tileMode]],
  ];
  return [
    [
      `linear, ${tileMode}`,
      fills(Brush.horizontalGradient(ramp, { startX: 0.5, endX: 40.5, tileMode }), probes),
    ],
    [
      `radial, ${tileMode}`,
      fills(Brush.radialGradient(ramp, { center, radius: 40, tileMode }), probes),
    ],
  ];
});

class HalfWide extends ShaderBrush {
  createShader({ width }) {
    return LinearGradientShader(Offset.Zero, Offset(width / 2, 0), ramp);
  }
}

// biome-ignore format: one check a line
export const brushChecks = {
  ...Object.fromEntries(tiled),
  "linear runs corner to corner": fills(Brush.linearGradient(ramp), [[0, 0, Red], [99, 0, along(0.5)], [99, 99, Blue]]),
  vertical: fills(Brush.verticalGradient(ramp), [[90, 25, along(0.25)]]),
  "radial fills the largest circle": fills(Brush.radialGradient(ramp), [[75, 50, along(0.5)], [0, 0, Blue]]),
  "sweep runs clockwise from 3 o'clock": fills(Brush.sweepGradient(ramp), [[50, 95, along(0.25)], [50, 5, along(0.75)]]),
  stops: fills(Brush.horizontalGradient([0.5, Red], [0.9, Blue]), [[45, 0, Red], [70, 0, along(0.51)], [95, 0, Blue]]),
  "fading keeps the colour": fills(Brush.horizontalGradient([Red, Clear]), [[49, 0, HalfRed]]),
  "ramps are premultiplied": fills(Brush.horizontalGradient([Red, Color(0x330000ff)]), [[49, 0, Color(5 / 6, 0, 1 / 6, 0.6)]]),
  "a ShaderBrush subclass": fills(new HalfWide(), [[25, 0, along(0.51)], [60, 0, Blue]]),
  "a ShaderBrush of a shader": fills(ShaderBrush(new HalfWide().createShader({ width: 200 })), [[25, 0, along(0.25)]]),
};
