/** Three channels, reused between calls to avoid allocation. */
export type Triple = [number, number, number];

type Matrix3 = readonly [...Triple, ...Triple, ...Triple];

// biome-ignore format: one row a line
const LINEAR_TO_LMS: Matrix3 = [
  0.41217223, 0.5362847, 0.05143174,
  0.21190702, 0.68073149, 0.10738181,
  0.08834391, 0.2818596, 0.63017506,
];
// biome-ignore format: one row a line
const LMS_TO_LAB: Matrix3 = [
  0.2104542553, 0.793617785, -0.0040720468,
  1.9779984951, -2.428592205, 0.4505937099,
  0.0259040371, 0.7827717662, -0.808675766,
];
const LAB_TO_LMS = /* @__PURE__ */ invert(LMS_TO_LAB);
const LMS_TO_LINEAR = /* @__PURE__ */ invert(LINEAR_TO_LMS);

function invert([a, b, c, d, e, f, g, h, i]: Matrix3): Matrix3 {
  // biome-ignore format: one row a line
  const adjugate: Matrix3 = [
    e * i - f * h, c * h - b * i, b * f - c * e,
    f * g - d * i, a * i - c * g, c * d - a * f,
    d * h - e * g, b * g - a * h, a * e - b * d,
  ];
  const determinant = a * adjugate[0] + b * adjugate[3] + c * adjugate[6];
  return adjugate.map((entry) => entry / determinant) as unknown as Matrix3;
}

function transform(m: Matrix3, x: number, y: number, z: number, out: Triple): Triple {
  out[0] = m[0] * x + m[1] * y + m[2] * z;
  out[1] = m[3] * x + m[4] * y + m[5] * z;
  out[2] = m[6] * x + m[7] * y + m[8] * z;
  return out;
}

/** An sRGB channel as linear light. */
export function toLinear(channel: number): number {
  return channel < 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
}

/** Linear light as an sRGB channel. It is not clamped. */
export function fromLinear(light: number): number {
  return light < 0.04045 / 12.92 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055;
}

/** Writes the Oklab L, a and b of an sRGB colour into `out`. */
export function srgbToOklab(red: number, green: number, blue: number, out: Triple): Triple {
  return linearToOklab(toLinear(red), toLinear(green), toLinear(blue), out);
}

/** The same for a colour in linear light. */
export function linearToOklab(red: number, green: number, blue: number, out: Triple): Triple {
  transform(LINEAR_TO_LMS, red, green, blue, out);
  return transform(LMS_TO_LAB, Math.cbrt(out[0]), Math.cbrt(out[1]), Math.cbrt(out[2]), out);
}

/** Writes the linear-light red, green and blue of an Oklab colour into `out`, unclamped. */
export function oklabToLinear(lightness: number, a: number, b: number, out: Triple): Triple {
  transform(LAB_TO_LMS, lightness, a, b, out);
  const l = out[0];
  const m = out[1];
  const s = out[2];
  return transform(LMS_TO_LINEAR, l * l * l, m * m * m, s * s * s, out);
}

/** Rounds to a 16-bit float, ties away from zero, as Compose stores an Oklab channel. */
export function toHalfPrecision(value: number): number {
  const magnitude = Math.abs(value);
  const step = 2 ** (Math.max(Math.floor(Math.log2(magnitude)), -14) - 10);
  return Math.sign(value) * Math.round(magnitude / step) * step;
}
