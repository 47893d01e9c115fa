import { BlendMode, Brush, Color, ColorFilter, ColorMatrix, Offset, Size } from "compose-elements";
import { Clear, draws, layerOf } from "./picture.js";

const SOURCE = Color(0xccc86432);
const DESTINATION = Color(0x993278dc);

/** The share of the source and of the destination that each Porter-Duff mode keeps. */
const SHARES = {
  Clear: () => [0, 0],
  Src: () => [1, 0],
  Dst: () => [0, 1],
  SrcOver: (s) => [1, 1 - s],
  DstOver: (_, d) => [1 - d, 1],
  SrcIn: (_, d) => [d, 0],
  DstIn: (s) => [0, s],
  SrcOut: (_, d) => [1 - d, 0],
  DstOut: (s) => [0, 1 - s],
  SrcAtop: (s, d) => [d, 1 - s],
  DstAtop: (s, d) => [1 - d, s],
  Xor: (s, d) => [1 - d, 1 - s],
  Plus: () => [1, 1],
};

const each = (mix) => (source, back) => source.map((s, at) => mix(s, back[at]));
const hardLight = (s, d) => (s <= 0.5 ? 2 * s * d : 1 - 2 * (1 - s) * (1 - d));
const luma = ([red, green, blue]) => 0.3 * red + 0.59 * green + 0.11 * blue;
const range = (color) => Math.max(...color) - Math.min(...color);
// The two colours are mild enough that no result leaves the gamut.
const withLuma = (color, like) => color.map((it) => it + luma(like) - luma(color));
const withRange = (color, like) => color.map((it) => (it * range(like)) / range(color));
const lifted = (d) => (d <= 0.25 ? ((16 * d - 12) * d + 4) * d : Math.sqrt(d));

/** What the other modes make of two opaque colours. */
const MIXES = {
  Screen: each((s, d) => s + d - s * d),
  Overlay: each((s, d) => hardLight(d, s)),
  Darken: each(Math.min),
  Lighten: each(Math.max),
  ColorDodge: each((s, d) => Math.min(1, d / (1 - s))),
  ColorBurn: each((s, d) => 1 - Math.min(1, (1 - d) / s)),
  Hardlight: each(hardLight),
  Softlight: each((s, d) => d + (2 * s - 1) * (s <= 0.5 ? d * (1 - d) : lifted(d) - d)),
  Difference: each((s, d) => Math.abs(s - d)),
  Exclusion: each((s, d) => s + d - 2 * s * d),
  Multiply: each((s, d) => s * d),
  Hue: (s, d) => withLuma(withRange(s, d), d),
  Saturation: (s, d) => withLuma(withRange(d, s), d),
  Color: (s, d) => withLuma(s, d),
  Luminosity: (s, d) => withLuma(d, s),
};

function blend(name) {
  const [source, back] = [SOURCE, DESTINATION].map((color) => [...color].slice(0, 3));
  const [s, d] = [SOURCE.alpha, DESTINATION.alpha];
  if (name === "Modulate") return Color(...MIXES.Multiply(source, back), s * d);
  const [ofSource, ofBack] = (SHARES[name] ?? SHARES.Xor)(s, d);
  const mixed = MIXES[name]?.(source, back);
  const alpha = Math.min(ofSource * s + ofBack * d + (mixed ? s * d : 0), 1);
  const channel = (at) =>
    ofSource * s * source[at] + ofBack * d * back[at] + (mixed ? s * d * mixed[at] : 0);
  return alpha === 0 ? Clear : Color(...[0, 1, 2].map((at) => channel(at) / alpha), alpha);
}

function blendsOf([name, blendMode]) {
  const probes = [
    [50, 50, blend(name)],
    [10, 10, DESTINATION],
  ];
  const onto = (block) => (d) => {
    d.drawRect(DESTINATION);
    block(d);
  };
  const circle = (d) => d.drawCircle(SOURCE, { blendMode });
  const layer = (d) => {
    const properties = { topLeft: Offset(30, 30), blendMode };
    d.drawLayer(layerOf(d, Size(40, 40), () => d.drawRect(SOURCE), properties));
  };
  const tint = (d) => {
    d.drawCircle(DESTINATION, { colorFilter: ColorFilter.tint(SOURCE, { blendMode }) });
  };
  return [
    [`${name} on a shape`, draws(onto(circle), probes, 4)],
    [`${name} on a layer`, draws(onto(layer), probes, 4)],
    [`${name} as a tint`, draws(tint, [probes[0], [10, 10, Clear]], 4)],
  ];
}

export const blendChecks = Object.fromEntries(Object.entries(BlendMode).flatMap(blendsOf));

const ORANGE = Color.rgb(200, 100, 50);
const grey = ColorMatrix();
grey.setToSaturation(0);
const invert = ColorMatrix([-1, 0, 0, 0, 255, 0, -1, 0, 0, 255, 0, 0, -1, 0, 255, 0, 0, 0, 1, 0]);

const FILTERS = {
  tint: [ColorFilter.tint(SOURCE), SOURCE],
  saturation: [ColorFilter.colorMatrix(grey), Color.rgb(118, 118, 118)],
  inversion: [ColorFilter.colorMatrix(invert), Color.rgb(55, 155, 205)],
  lighting: [ColorFilter.lighting(Color(0.5, 1, 0), Color.rgb(0, 20, 30)), Color.rgb(100, 120, 30)],
};

function filtersOf([name, [colorFilter, expected]]) {
  const probes = [
    [50, 50, expected],
    [5, 5, Clear],
  ];
  const gradient = Brush.linearGradient([ORANGE, ORANGE]);
  const layer = (d) => d.drawLayer(layerOf(d, d.size, () => d.drawCircle(ORANGE), { colorFilter }));
  return [
    [`${name} of a colour`, draws((d) => d.drawCircle(ORANGE, { colorFilter }), probes)],
    [`${name} of a gradient`, draws((d) => d.drawCircle(gradient, { colorFilter }), probes)],
    [`${name} of a layer`, draws(layer, probes)],
  ];
}

export const filterChecks = Object.fromEntries(Object.entries(FILTERS).flatMap(filtersOf));
