import type { Raster } from "../render/raster-cache.js";
import {
  LIGHT_STEPS,
  type Rasterizer,
  srgbBytes,
  type Triangles,
  VERTEX_SIZE,
} from "./rasterizer.js";
import { warpInTiles } from "./tiles.js";

/** The pixels being drawn. They are reused while the size stays the same. */
let image: ImageData | undefined;
let pixels = /* @__PURE__ */ new Int32Array(0);

/** Marks a drawn pixel that is transparent, since 0 marks one that nothing has touched. */
const DRAWN_CLEAR = 1;

function begin({ width, height, context }: Raster): ImageData {
  if (image?.width === width && image.height === height) {
    pixels.fill(0);
  } else {
    image = context.createImageData(width, height);
    pixels = new Int32Array(image.data.buffer, image.data.byteOffset, width * height);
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
  const top = firstCenterFrom(ay, height);
  const bottom = firstCenterFrom(v[c + 1], height);
  if (top >= bottom) return false;
  const abX = v[b] - ax;
  const abY = by - ay;
  const acX = v[c] - ax;
  const acY = v[c + 1] - ay;
  const scale = 1 / (abX * acY - acX * abY);
  if (!Number.isFinite(scale)) return false;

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
  // What one pixel to the right, and one down, add to each channel.
  const redX = (redB * acY - redC * abY) * scale;
  const greenX = (greenB * acY - greenC * abY) * scale;
  const blueX = (blueB * acY - blueC * abY) * scale;
  const alphaX = (alphaB * acY - alphaC * abY) * scale;
  const redY = (redC * abX - redB * acX) * scale;
  const greenY = (greenC * abX - greenB * acX) * scale;
  const blueY = (blueC * abX - blueB * acX) * scale;
  const alphaY = (alphaC * abX - alphaB * acX) * scale;
  const target = pixels;
  let overlaps = false;
  for (let row = top; row < bottom; row++) {
    const y = row + 0.5 - ay;
    const long = ax + y * longSlope;
    const short = row + 0.5 < by ? ax + y * upperSlope : v[b] + (row + 0.5 - by) * lowerSlope;
    const left = firstCenterFrom(Math.min(long, short), width);
    const right = firstCenterFrom(Math.max(long, short), width);
    const x = left + 0.5 - ax;
    let redHere = red + x * redX + y * redY + 0.5;
    let greenHere = green + x * greenX + y * greenY + 0.5;
    let blueHere = blue + x * blueX + y * blueY + 0.5;
    let opacity = alpha + x * alphaX + y * alphaY + 0.5;
    for (let at = row * width + left, end = row * width + right; at < end; at++) {
      let pixel =
        bytes[held(redHere)] |
        (bytes[held(greenHere)] << 8) |
        (bytes[held(blueHere)] << 16) |
        (opacity << 24);
      if (target[at] !== 0) {
        overlaps = true;
        if (opacity < 255) pixel = over(pixel, target[at]);
      }
      target[at] = pixel || DRAWN_CLEAR;
      redHere += redX;
      greenHere += greenX;
      blueHere += blueX;
      opacity += alphaX;
    }
  }
  return overlaps;
}

/** The first pixel whose centre is not before the coordinate, within `0..count`. */
function firstCenterFrom(coordinate: number, count: number): number {
  if (!(coordinate > 0)) return 0;
  return coordinate < count ? Math.ceil(coordinate - 0.5) | 0 : count;
}

/** A step of light, held within the gamut. */
function held(step: number): number {
  const whole = step | 0;
  return whole >>> 0 <= LIGHT_STEPS ? whole : ~(whole >> 31) & LIGHT_STEPS;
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
  const encoded = srgbBytes();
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

/** The back end that needs no GPU. */
export const cpuRasterizer: Rasterizer = { isSlow: true, fillTriangles, warp: warpInTiles };
