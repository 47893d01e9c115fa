import { Canvas, Color, GraphicsLayer, Modifier } from "compose-elements";

export const { Red, Green, Blue, White, Black, Transparent: Clear } = Color;
export const HalfRed = Color(0x80ff0000);

/** Shows content in a new host, and returns a reader of that host's own pixels. */
export async function show(content, [width, height] = [100, 100]) {
  const errors = [];
  const report = (event) => errors.push(event.error) && event.preventDefault();
  window.addEventListener("error", report);
  const host = await mount(content, `width: ${width}px; height: ${height}px`);
  window.removeEventListener("error", report);
  if (errors.length > 0) throw errors[0];
  return async () => {
    await host.updateComplete;
    const copy = Object.assign(document.createElement("canvas"), { width, height });
    const context = copy.getContext("2d", { willReadFrequently: true });
    context.drawImage(host.shadowRoot.querySelector("canvas"), 0, 0);
    return context.getImageData(0, 0, width, height);
  };
}

/** The picture that a block draws. */
export async function draw(block, size) {
  return (await show(() => Canvas(Modifier.fillMaxSize(), block), size))();
}

/** A pixel as bytes, with the colour premultiplied: only so is a faint pixel's colour exact. */
export function pixelAt({ data, width }, x, y) {
  const [red, green, blue, alpha] = data.subarray(4 * (y * width + x));
  return [red, green, blue, 255].map((channel) => Math.round((channel * alpha) / 255));
}

/** Throws unless each `[x, y, color]` holds, within the tolerance in 255ths. */
export function expectPixels(picture, probes, tolerance = 2) {
  const wrong = probes.flatMap(([x, y, color]) => {
    const actual = pixelAt(picture, x, y);
    const expected = [color.red, color.green, color.blue, 1].map((channel) =>
      Math.round(255 * channel * color.alpha),
    );
    const isNear = actual.every((byte, at) => Math.abs(byte - expected[at]) <= tolerance);
    return isNear ? [] : [`(${x}, ${y}) is ${actual}, not ${expected}`];
  });
  if (wrong.length > 0) throw new Error(wrong.slice(0, 5).join("; "));
}

/** Throws unless the value lies in `low..high`. */
export function expectWithin(name, value, low, high) {
  if (!(value >= low && value <= high)) throw new Error(`${name} is ${value}, not ${low}..${high}`);
}

/** A check that a block draws these pixels in a scope of 100 by 100. */
export function draws(block, probes, tolerance) {
  return async () => expectPixels(await draw(block), probes, tolerance);
}

/** A layer of this size, with its content and then its properties. */
export function layerOf(scope, size, content, properties = {}) {
  const layer = GraphicsLayer();
  scope.record(layer, { size }, content);
  return Object.assign(layer, properties);
}
