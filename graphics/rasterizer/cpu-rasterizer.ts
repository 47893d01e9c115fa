import { fromLinear } from "../color/oklab.js";
import type { Projection } from "../render/projection.js";
import type { Raster } from "../render/raster-cache.js";
import { type Rasterizer, type Triangles, VERTEX_SIZE } from "./rasterizer.js";

const LIGHT_STEPS = 4095;
/** The sRGB byte of each step of linear light. */
let encoded: Uint8Array | undefined;

/** The pixels being drawn. They are reused while the size stays the same. */
let image: ImageData | undefined;
let pixels = /* @__PURE__ */ new Uint32Array(0);

/** Marks a drawn pixel that is transparent, since 0 marks one that nothing has touched. */
const DRAWN_CLEAR = 1;

function begin({ width, height, context }: Raster): ImageData {
  if (image?.width === width && image.height === height) {
    pixels.fill(0);
  } else {
    image = context.createImageData(width, height);
    pixels = new Uint32Array(image.data.buffer, image.data.byteOffset, width * height);
  }
  return image;
}

/** Source-over for two pixels whose alpha is not premultiplied. */
function over(source: number, behind: number): number {
  const front = source >>> 24;
  const back = ((behind >>> 24) * (255 - front)) / 255;
  const alpha = front + back;
  if (alpha === 0) return DRAWN_CLEAR;
  let result = Math.round(alpha) << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    result |=
      Math.round((((source >> shift) & 255) * front + ((behind >> shift) & 255) * back) / alpha) <<
      shift;
  }
  return result;
}

/** Fills the pixels whose centres the triangle covers. Returns whether any was drawn before. */
function fillTriangle(
  v: Float32Array,
  first: number,
  second: number,
  third: number,
  width: number,
  height: number,
  bytes: Uint8Array,
): boolean {
  // With corners in order from the top, neighbours compute a shared edge alike, and leave no seam.
  let a = first;
  let b = second;
  let c = third;
  if (v[a + 1] > v[b + 1]) {
    a = second;
    b = first;
  }
  if (v[b + 1] > v[c + 1]) {
    c = b;
    b = third;
    if (v[a + 1] > v[b + 1]) {
      b = a;
      a = third;
    }
  }
  const ax = v[a];
  const ay = v[a + 1];
  const by = v[b + 1];
  const top = Math.max(Math.ceil(ay - 0.5), 0);
  const bottom = Math.min(Math.ceil(v[c + 1] - 0.5), height);
  const abX = v[b] - ax;
  const abY = by - ay;
  const acX = v[c] - ax;
  const acY = v[c + 1] - ay;
  const scale = 1 / (abX * acY - acX * abY);
  if (!(top < bottom) || !Number.isFinite(scale)) return false;

  const longSlope = acX / acY;
  const upperSlope = abX / abY;
  const lowerSlope = (v[c] - v[b]) / (v[c + 1] - by);
  const red = v[a + 2] * LIGHT_STEPS;
  const green = v[a + 3] * LIGHT_STEPS;
  const blue = v[a + 4] * LIGHT_STEPS;
  const alpha = v[a + 5] * 255;
  const redB = v[b + 2] * LIGHT_STEPS - red;
  const greenB = v[b + 3] * LIGHT_STEPS - green;
  const blueB = v[b + 4] * LIGHT_STEPS - blue;
  const alphaB = v[b + 5] * 255 - alpha;
  const redC = v[c + 2] * LIGHT_STEPS - red;
  const greenC = v[c + 3] * LIGHT_STEPS - green;
  const blueC = v[c + 4] * LIGHT_STEPS - blue;
  const alphaC = v[c + 5] * 255 - alpha;
  const target = pixels;
  let overlaps = false;
  for (let row = top; row < bottom; row++) {
    const y = row + 0.5;
    const long = ax + (y - ay) * longSlope;
    const short = y < by ? ax + (y - ay) * upperSlope : v[b] + (y - by) * lowerSlope;
    const left = Math.max(Math.ceil(Math.min(long, short) - 0.5), 0);
    const right = Math.min(Math.ceil(Math.max(long, short) - 0.5), width);
    if (!(left < right)) continue;
    let towardB = ((left + 0.5 - ax) * acY - (y - ay) * acX) * scale;
    let towardC = ((y - ay) * abX - (left + 0.5 - ax) * abY) * scale;
    const end = (row * width + right) | 0;
    for (let at = (row * width + left) | 0; at < end; at++) {
      const opacity = (alpha + towardB * alphaB + towardC * alphaC + 0.5) & 255;
      let pixel =
        bytes[step(red + towardB * redB + towardC * redC)] |
        (bytes[step(green + towardB * greenB + towardC * greenC)] << 8) |
        (bytes[step(blue + towardB * blueB + towardC * blueC)] << 16) |
        (opacity << 24);
      if (target[at] !== 0) {
        overlaps = true;
        if (opacity < 255) pixel = over(pixel, target[at]);
      }
      target[at] = pixel || DRAWN_CLEAR;
      towardB += acY * scale;
      towardC -= abY * scale;
    }
  }
  return overlaps;
}

function step(light: number): number {
  const whole = (light + 0.5) | 0;
  return whole < 0 ? 0 : Math.min(whole, LIGHT_STEPS);
}

/** Copies drawn pixels into untouched neighbours, so that scaling up does not fade the outline. */
function spread(width: number): void {
  for (let pass = 0; pass < 3 && pixels.includes(0); pass++) {
    const old = pixels.slice();
    for (let at = old.indexOf(0); at >= 0; at = old.indexOf(0, at + 1)) {
      const column = at % width;
      pixels[at] =
        (column > 0 && old[at - 1]) ||
        (column < width - 1 && old[at + 1]) ||
        (at >= width && old[at - width]) ||
        (at + width < old.length && old[at + width]) ||
        0;
    }
  }
}

function fillTriangles(
  target: Raster,
  { vertices, indices }: Triangles,
  isReduced: boolean,
): boolean {
  encoded ??= Uint8Array.from({ length: LIGHT_STEPS + 1 }, (_, light) =>
    Math.round(fromLinear(light / LIGHT_STEPS) * 255),
  );
  const result = begin(target);
  const { width, height } = target;
  for (let at = 0; at < indices.length; at += 3) {
    const overlaps = fillTriangle(
      vertices,
      indices[at] * VERTEX_SIZE,
      indices[at + 1] * VERTEX_SIZE,
      indices[at + 2] * VERTEX_SIZE,
      width,
      height,
      encoded,
    );
    if (overlaps && isReduced) return false;
  }
  if (isReduced) spread(width);
  target.context.putImageData(result, 0, 0);
  return true;
}

function warp(target: Raster, source: Raster, m: Projection): void {
  const { width, height } = source;
  source.pixels ??= source.context.getImageData(0, 0, width, height);
  const from = source.pixels.data;
  const result = target.context.createImageData(target.width, target.height);
  const to = result.data;
  for (let y = 0.5, at = 0; y < target.height; y++) {
    for (let x = 0.5; x < target.width; x++, at += 4) {
      const w = m.p * x + m.q * y + m.r;
      const u = (m.a * x + m.c * y + m.e) / w - 0.5;
      const v = (m.b * x + m.d * y + m.f) / w - 0.5;
      if (!(w > 0 && u > -1 && v > -1 && u < width && v < height)) continue;
      const left = Math.floor(u) | 0;
      const top = Math.floor(v) | 0;
      let red = 0;
      let green = 0;
      let blue = 0;
      let alpha = 0;
      for (let corner = 0; corner < 4; corner++) {
        const column = left + (corner & 1);
        const row = top + (corner >> 1);
        if (column < 0 || row < 0 || column >= width || row >= height) continue;
        const texel = (row * width + column) * 4;
        const weight = (1 - Math.abs(u - column)) * (1 - Math.abs(v - row)) * from[texel + 3];
        red += weight * from[texel];
        green += weight * from[texel + 1];
        blue += weight * from[texel + 2];
        alpha += weight;
      }
      if (alpha === 0) continue;
      to[at] = red / alpha;
      to[at + 1] = green / alpha;
      to[at + 2] = blue / alpha;
      to[at + 3] = alpha;
    }
  }
  target.context.putImageData(result, 0, 0);
}

/** The back end that needs nothing but typed arrays. */
export const cpuRasterizer: Rasterizer = { isSlow: true, fillTriangles, warp };
