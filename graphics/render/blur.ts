import { clamp } from "../../runtime/support/math.js";
import { TileMode } from "../paint/brush.js";
import { createRaster } from "./raster.js";
import type { Raster, RasterArea } from "./raster-cache.js";

// WebKit has no `ctx.filter`, so blurring is done here, and looks the same in every engine.

/** A Gaussian counts as zero past this many standard deviations. */
export const BLUR_REACH = 3;
/** A picture is shrunk until its blur is no wider than this, so the cost stays low at any radius. */
const MAX_SIGMA = 2;
/** Results up to this size are scaled up once, so that drawing them later is a plain copy. */
const MAX_RESTORED_PIXELS = 2 ** 19;

function resample(source: Raster, area: RasterArea): Raster {
  if (area.width === source.width && area.height === source.height) return source;
  // Halving step by step averages every pixel, which one large step would not.
  const width = Math.max(area.width, Math.ceil(source.width / 2));
  const height = Math.max(area.height, Math.ceil(source.height / 2));
  const result = createRaster({ ...area, width, height });
  result.context.drawImage(source.context.canvas, 0, 0, width, height);
  return resample(result, area);
}

/** The index that stands for one past the ends, or -1 for a transparent pixel. */
function tile(index: number, count: number, mode: TileMode): number {
  if (mode === TileMode.Clamp) return clamp(index, 0, count - 1);
  if (mode === TileMode.Decal) return index < count ? Math.max(index, -1) : -1;
  const period = mode === TileMode.Mirror ? 2 * count : count;
  const within = ((index % period) + period) % period;
  return within < count ? within : period - 1 - within;
}

/** Blurs along the rows, each made longer by `pad` at both ends, and returns them as columns. */
function blurRows(
  source: Float32Array,
  width: number,
  sigma: number,
  pad: number,
  mode: TileMode,
): Float32Array {
  const height = source.length / 4 / width;
  const radius = Math.ceil(BLUR_REACH * sigma);
  const bell = Float32Array.from({ length: 2 * radius + 1 }, (_, tap) =>
    sigma > 0 ? Math.exp(-(((tap - radius) / sigma) ** 2) / 2) : 1,
  );
  const total = bell.reduce((sum, weight) => sum + weight);
  const length = width + 2 * pad;
  const columns = Int32Array.from({ length: length + 2 * radius }, (_, at) =>
    tile(at - pad - radius, width, mode),
  );
  const result = new Float32Array(length * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < length; x++) {
      let red = 0;
      let green = 0;
      let blue = 0;
      let alpha = 0;
      for (let tap = 0; tap < bell.length; tap++) {
        if (columns[x + tap] < 0) continue;
        const from = (y * width + columns[x + tap]) * 4;
        red += source[from] * bell[tap];
        green += source[from + 1] * bell[tap];
        blue += source[from + 2] * bell[tap];
        alpha += source[from + 3] * bell[tap];
      }
      const to = (x * height + y) * 4;
      result[to] = red / total;
      result[to + 1] = green / total;
      result[to + 2] = blue / total;
      result[to + 3] = alpha / total;
    }
  }
  return result;
}

/** How one axis is blurred: its pixels once shrunk, and the blur, padding and growth that follow. */
function planAxis(pixels: number, extent: number, sigma: number, mode: TileMode) {
  const count = Math.min(pixels, Math.ceil((extent * MAX_SIGMA) / sigma));
  const wanted = Math.min((sigma * count) / extent, 4 * MAX_SIGMA);
  // Shrinking and scaling up again blur a little by themselves.
  const blur = count < pixels ? Math.sqrt(Math.max(wanted * wanted - 0.25, 0)) : wanted;
  const pad = mode === TileMode.Decal ? Math.ceil(BLUR_REACH * blur) : 0;
  const grownPixels = Math.floor((pad * pixels) / count);
  return { count, blur, pad, growth: (pad * extent) / count, restored: pixels + 2 * grownPixels };
}

/** The raster under a Gaussian blur, with deviations in local units. `Decal` makes it larger. */
export function blurRaster(source: Raster, sigmaX: number, sigmaY: number, mode: TileMode): Raster {
  const { left, top, right, bottom } = source;
  const x = planAxis(source.width, right - left, sigmaX, mode);
  const y = planAxis(source.height, bottom - top, sigmaY, mode);
  const { data } = resample(source, {
    ...source,
    width: x.count,
    height: y.count,
  }).context.getImageData(0, 0, x.count, y.count);
  const premultiplied = new Float32Array(data.length);
  for (let at = 0; at < data.length; at++)
    premultiplied[at] = (at & 3) === 3 ? data[at] : data[at] * data[at | 3];
  const blurred = blurRows(
    blurRows(premultiplied, x.count, x.blur, x.pad, mode),
    y.count,
    y.blur,
    y.pad,
    mode,
  );

  const width = x.count + 2 * x.pad;
  const height = y.count + 2 * y.pad;
  const result = createRaster({
    left: left - x.growth,
    top: top - y.growth,
    right: right + x.growth,
    bottom: bottom + y.growth,
    width,
    height,
  });
  const image = result.context.createImageData(width, height);
  const bytes = image.data;
  for (let at = 0; at < blurred.length; at++)
    bytes[at] = (at & 3) === 3 ? blurred[at] : blurred[at] / blurred[at | 3];
  result.context.putImageData(image, 0, 0);
  if (x.restored * y.restored > MAX_RESTORED_PIXELS) return result;
  return resample(result, { ...result, width: x.restored, height: y.restored });
}
