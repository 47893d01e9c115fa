import { badArgument, checkNumber, checkRange } from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import { clamp, mix } from "../../runtime/support/math.js";
import { mixWith } from "../interpolation/lerp.js";
import {
  fromLinear,
  oklabToLinear,
  srgbToOklab,
  type Triple,
  toHalfPrecision,
  toLinear,
} from "./oklab.js";

/** The channels that `Color.copy` can replace, each in 0..1. */
export interface ColorChannels {
  alpha?: number;
  red?: number;
  green?: number;
  blue?: number;
}

class ColorValue {
  /** Alpha, red, green and blue, 8 bits each, as a signed 32-bit integer. */
  private readonly argb: number;
  #css: string | undefined;

  constructor(
    argb: number,
    /** False only for `Color.Unspecified`. */
    readonly isSpecified = true,
  ) {
    this.argb = argb | 0;
  }

  get alpha(): number {
    return (this.argb >>> 24) / 255;
  }

  get red(): number {
    return ((this.argb >>> 16) & 255) / 255;
  }

  get green(): number {
    return ((this.argb >>> 8) & 255) / 255;
  }

  get blue(): number {
    return (this.argb & 255) / 255;
  }

  get isUnspecified(): boolean {
    return !this.isSpecified;
  }

  takeOrElse(block: () => Color): Color {
    return this.isSpecified ? this : block();
  }

  copy(channels: ColorChannels = {}): Color {
    const { red = this.red, green = this.green, blue = this.blue, alpha = this.alpha } = channels;
    return fromChannels(red, green, blue, alpha);
  }

  /** The colour as an unsigned `0xAARRGGBB`, so that it equals the literal it was made from. */
  toArgb(): number {
    return this.argb >>> 0;
  }

  /** The colour as CSS `#rrggbbaa`. */
  toCss(): string {
    this.#css ??= `#${(((this.argb << 8) | (this.argb >>> 24)) >>> 0).toString(16).padStart(8, "0")}`;
    return this.#css;
  }

  /** Relative luminance in 0..1. Alpha is ignored. */
  luminance(): number {
    return (
      0.2126 * toLinear(this.red) + 0.7152 * toLinear(this.green) + 0.0722 * toLinear(this.blue)
    );
  }

  /** This colour drawn on top of the background. */
  compositeOver(background: Color): Color {
    const behind = background.alpha * (1 - this.alpha);
    const alpha = this.alpha + behind;
    const blend = (front: number, back: number) =>
      alpha === 0 ? 0 : (front * this.alpha + back * behind) / alpha;
    const red = blend(this.red, background.red);
    const green = blend(this.green, background.green);
    return fromChannels(red, green, blend(this.blue, background.blue), alpha);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof ColorValue)) return false;
    return this.argb === other.argb && this.isSpecified === other.isSpecified;
  }

  toString(): string {
    if (!this.isSpecified) return "Color.Unspecified";
    return `Color(0x${this.toArgb().toString(16).padStart(8, "0")})`;
  }

  /** Red, green, blue and alpha, for destructuring. */
  [Symbol.iterator](): Iterator<number> {
    return [this.red, this.green, this.blue, this.alpha].values();
  }

  [mixWith](stop: Color, fraction: number): Color {
    const t = clamp(checkNumber("lerp", "fraction", fraction), 0, 1);
    const from = colorToOklab(this, scratch);
    const to = colorToOklab(stop, otherScratch);
    const alpha = mix(toTenBits(this.alpha), toTenBits(stop.alpha), t);
    return colorFromOklab(
      mix(from[0], to[0], t),
      mix(from[1], to[1], t),
      mix(from[2], to[2], t),
      alpha,
    );
  }
}

/** An immutable sRGB colour with 8 bits a channel. */
export interface Color extends ColorValue {}

const scratch: Triple = [0, 0, 0];
const otherScratch: Triple = [0, 0, 0];

function toByte(name: string, channel: number): number {
  return Math.floor(clamp(checkNumber("Color", name, channel), 0, 1) * 255 + 0.5);
}

function fromBytes(red: number, green: number, blue: number, alpha = 255): Color {
  return new ColorValue((alpha << 24) | ((red & 255) << 16) | ((green & 255) << 8) | (blue & 255));
}

function fromChannels(red: number, green: number, blue: number, alpha: number): Color {
  return fromBytes(
    toByte("red", red),
    toByte("green", green),
    toByte("blue", blue),
    toByte("alpha", alpha),
  );
}

/** Rounds an alpha to the 1023ths in which Compose stores it beside Oklab channels. */
export function toTenBits(alpha: number): number {
  return Math.floor(clamp(alpha, 0, 1) * 1023 + 0.5) / 1023;
}

/** Writes the colour's Oklab channels into `out`, at the precision that Compose keeps. */
export function colorToOklab(color: Color, out: Triple): Triple {
  srgbToOklab(color.red, color.green, color.blue, out);
  out[0] = toHalfPrecision(out[0]);
  out[1] = toHalfPrecision(out[1]);
  out[2] = toHalfPrecision(out[2]);
  return out;
}

/** The sRGB colour of Oklab channels, which are first clamped and rounded as Compose does. */
export function colorFromOklab(lightness: number, a: number, b: number, alpha: number): Color {
  const [red, green, blue] = oklabToLinear(
    toHalfPrecision(clamp(lightness, 0, 1)),
    toHalfPrecision(clamp(a, -0.5, 0.5)),
    toHalfPrecision(clamp(b, -0.5, 0.5)),
    scratch,
  );
  return fromChannels(fromLinear(red), fromLinear(green), fromLinear(blue), toTenBits(alpha));
}

function parseHex(text: string): Color {
  if (!/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text)) {
    badArgument("Color", "the text", text, '"#rgb", "#rgba", "#rrggbb" or "#rrggbbaa"');
  }
  const digits = text.length <= 5 ? text.slice(1).replace(/./g, "$&$&") : text.slice(1);
  const rgba = Number.parseInt(digits.padEnd(8, "f"), 16);
  return new ColorValue((rgba << 24) | (rgba >>> 8));
}

function createColor(argbOrHex: number | string): Color;
function createColor(red: number, green: number, blue: number, alpha?: number): Color;
function createColor(first: number | string, green?: number, blue?: number, alpha = 1): Color {
  if (typeof first === "string") return parseHex(first);
  if (green !== undefined) {
    // Channels are clamped, but whole numbers above 1 are bytes, and would all come out white.
    const most = Math.max(first, green, blue as number);
    if (most > 1 && [first, green, blue].every(Number.isInteger)) {
      badArgument("Color", "a channel", most, "channels in 0..1, or use Color.rgb for 0..255");
    }
    return fromChannels(first, green, blue as number, alpha);
  }
  if (!Number.isInteger(first) || first < -(2 ** 31) || first >= 2 ** 32) {
    badArgument(
      "Color",
      "the value",
      first,
      "0xAARRGGBB, a hex string, or red, green and blue in 0..1",
    );
  }
  return new ColorValue(first);
}

function checkHue(call: string, hue: number, saturation: number, name: string, third: number) {
  checkRange(call, "hue", hue, 0, 360);
  checkRange(call, "saturation", saturation, 0, 1);
  checkRange(call, name, third, 0, 1);
}

/** Creates a colour from `0xAARRGGBB`, from CSS hex, or from channels in 0..1, which are clamped. */
export const Color = constructorOf(ColorValue, createColor, {
  Black: createColor(0xff000000),
  DarkGray: createColor(0xff444444),
  Gray: createColor(0xff888888),
  LightGray: createColor(0xffcccccc),
  White: createColor(0xffffffff),
  Red: createColor(0xffff0000),
  Green: createColor(0xff00ff00),
  Blue: createColor(0xff0000ff),
  Yellow: createColor(0xffffff00),
  Cyan: createColor(0xff00ffff),
  Magenta: createColor(0xffff00ff),
  Transparent: createColor(0),
  /** Stands for "no colour". It draws as transparent. */
  Unspecified: new ColorValue(0, false) as Color,

  /** A colour from channels in 0..255. */
  rgb: fromBytes,

  /** A colour from hue in 0..360, and saturation and value in 0..1. */
  hsv(hue: number, saturation: number, value: number, alpha = 1): Color {
    checkHue("Color.hsv", hue, saturation, "value", value);
    const channel = (offset: number) => {
      const sector = (offset + hue / 60) % 6;
      return value - value * saturation * clamp(Math.min(sector, 4 - sector), 0, 1);
    };
    return fromChannels(channel(5), channel(3), channel(1), alpha);
  },

  /** A colour from hue in 0..360, and saturation and lightness in 0..1. */
  hsl(hue: number, saturation: number, lightness: number, alpha = 1): Color {
    checkHue("Color.hsl", hue, saturation, "lightness", lightness);
    const reach = saturation * Math.min(lightness, 1 - lightness);
    const channel = (offset: number) => {
      const sector = (offset + hue / 30) % 12;
      return lightness - reach * clamp(Math.min(sector - 3, 9 - sector), -1, 1);
    };
    return fromChannels(channel(0), channel(8), channel(4), alpha);
  },
});
