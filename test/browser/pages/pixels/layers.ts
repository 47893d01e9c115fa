import {
  BlurEffect,
  BlurredEdgeTreatment,
  Box,
  Brush,
  Canvas,
  Color,
  CompositingStrategy,
  Density,
  FilterQuality,
  ImageBitmap,
  LayoutDirection,
  loadImageBitmap,
  Modifier,
  Offset,
  OffsetEffect,
  PathParser,
  Size,
  TileMode,
} from "compose-elements";
import * as picture from "./picture.js";

const { Blue, Clear, draw, expectPixels, expectWithin, Green, HalfRed, layerOf, Red } = picture;
const { pixelAt, show } = picture;
const fill = (d) => d.drawRect(Red);
const overflow = (d) => d.drawRect(Red, { topLeft: Offset(-20, -20), size: Size(80, 80) });
const overlap = (d) => {
  overflow(d);
  d.drawRect(Blue, { size: Size(20, 40) });
};

/**
 * A check of a layer of 40 by 40 at (30, 30). It changes only after it has been shown, so the
 * change must reach the screen without the block running again.
 */
function changes(change, probes, content = fill, tolerance = 2) {
  return async () => {
    let layer;
    const read = await show(() =>
      Canvas(Modifier.fillMaxSize(), (d) => {
        layer = layerOf(d, Size(40, 40), content, { topLeft: Offset(30, 30) });
        d.drawLayer(layer);
      }),
    );
    if (typeof change === "function") change(layer);
    else Object.assign(layer, change);
    expectPixels(await read(), probes, tolerance);
  };
}

const clippedTo = (setOutline) => (layer) => {
  layer.clip = true;
  setOutline(layer);
};
const triangle = PathParser().parsePathString("M0 0h40L0 40z").toPath();
const { ModulateAlpha, Offscreen } = CompositingStrategy;

async function shadowOf(properties) {
  const options = { topLeft: Offset(100, 100), shadowElevation: 20, ...properties };
  return draw((d) => d.drawLayer(layerOf(d, Size(100, 100), overflow, options)), [300, 300]);
}

// biome-ignore format: one check a line
export const layerChecks = {
  topLeft: changes({ topLeft: Offset(5, 10) }, [[5, 10, Red], [4, 10, Clear], [60, 60, Clear]]),
  translationX: changes({ translationX: 20 }, [[49, 50, Clear], [89, 50, Red]]),
  translationY: changes({ translationY: -20 }, [[50, 10, Red], [50, 50, Clear]]),
  scaleX: changes({ scaleX: 2 }, [[10, 30, Red], [9, 50, Clear], [50, 29, Clear]]),
  scaleY: changes({ scaleY: 0.5 }, [[30, 40, Red], [50, 39, Clear]]),
  rotationZ: changes({ rotationZ: 90 }, [[35, 35, Blue], [65, 35, Blue], [35, 65, Red]], overlap),
  pivotOffset: changes({ pivotOffset: Offset.Zero, scaleX: 1.5 }, [[29, 50, Clear], [89, 50, Red]]),
  "nothing is cut by default": changes({}, [[15, 15, Red]], overflow),
  clip: changes({ clip: true }, [[29, 29, Clear], [30, 30, Red]], overflow),
  "a rectangular outline": changes(clippedTo((it) => it.setRectOutline({ topLeft: Offset(10, 0), size: Size(10, 20) })), [[40, 49, Red], [39, 40, Clear], [45, 50, Clear]]),
  "a rounded outline": changes(clippedTo((it) => it.setRoundRectOutline({ cornerRadius: 20 })), [[33, 33, Clear], [50, 31, Red]]),
  "a path outline": changes(clippedTo((it) => it.setPathOutline(triangle)), [[45, 45, Red], [55, 55, Clear]]),
  "alpha fades one picture, cut to the layer": changes({ alpha: 0.5 }, [[35, 50, Color(0x800000ff)], [60, 50, HalfRed], [15, 15, Clear]], overlap),
  "alpha of a single draw": changes({ alpha: 0.5 }, [[50, 50, HalfRed]]),
  "ModulateAlpha fades each draw": changes({ alpha: 0.5, compositingStrategy: ModulateAlpha }, [[35, 50, Color(1 / 3, 0, 2 / 3, 0.75)], [15, 15, HalfRed]], overlap),
  "Offscreen cuts": changes({ compositingStrategy: Offscreen }, [[29, 29, Clear], [30, 30, Red]], overflow),
  OffsetEffect: changes({ renderEffect: OffsetEffect(10, 5) }, [[40, 35, Red], [39, 50, Clear], [79, 74, Red]]),
  release: changes((layer) => layer.release(), [[50, 50, Clear]]),
  "recording again": changes((layer) => layer.record(Density(1), LayoutDirection.Ltr, Size(10, 10), (d) => d.drawRect(Green)), [[35, 35, Green], [50, 50, Clear]]),
  async "a shadow falls downwards, and its elevation clips"() {
    const image = await shadowOf({});
    const alphaAt = (x, y) => pixelAt(image, x, y)[3];
    expectWithin("the shadow below", alphaAt(150, 202), 25, 45);
    expectWithin("the shadow above", alphaAt(150, 97), 8, 22);
    expectWithin("the shadow far below", alphaAt(150, 260), 0, 1);
    expectWithin("the content outside", pixelAt(image, 90, 90)[0], 0, 0);
  },
  async "each shadow has its colour"() {
    const image = await shadowOf({ ambientShadowColor: Green, spotShadowColor: Blue });
    const [red, ambient, spot] = pixelAt(image, 150, 200);
    expectWithin("red", red, 0, 0);
    expectWithin("the ambient shadow", ambient, 5, 10);
    expectWithin("the spot shadow", spot, 20, 40);
  },
  async "toImageBitmap survives a trip through a PNG"() {
    let layer;
    await draw((d) => {
      layer = layerOf(d, Size(40, 40), overlap);
    });
    const image = await loadImageBitmap(await (await layer.toImageBitmap()).toBlob());
    expectWithin("the width", image.width, 40, 40);
    expectPixels(image.toImageData(), [[19, 39, Blue], [20, 0, Red]]);
  },
};

/** The share of a Gaussian of this blur radius that lies before the distance. */
function blurredEdge(radius, distance) {
  const sigma = 0.57735 * radius + 0.5;
  let sum = 0;
  for (let x = distance - 0.005; x > -6 * sigma; x -= 0.01)
    sum += Math.exp(-((x / sigma) ** 2) / 2);
  return (0.01 * sum) / (sigma * Math.sqrt(2 * Math.PI));
}

const halves = (d) => {
  d.drawRect(Red);
  d.drawRect(Blue, { topLeft: Offset(d.center.x, 0) });
};
const acrossEdge = (radius, edge, colorAt) =>
  [-6, -3, -1, 0, 2, 5].map((dx) => [edge + dx, 50, colorAt(blurredEdge(radius, dx + 0.5))]);
const toBlue = (t) => Color(1 - t, 0, t);
const fadeIn = (alpha) => Red.copy({ alpha });
const blurs = (renderEffect, probes, content) => changes({ renderEffect }, probes, content, 6);
const purple = toBlue(0.5);

function blurredBox(options, probes) {
  const modifier = Modifier.padding(30).blur(4, options).background(Red).size(40);
  return async () => expectPixels(await (await show(() => Box(modifier)))(), probes, 6);
}

// biome-ignore format: one check a line
export const blurChecks = {
  "a small radius": blurs(BlurEffect(2), acrossEdge(2, 50, toBlue), halves),
  "a large radius": blurs(BlurEffect(10), acrossEdge(10, 50, toBlue), halves),
  "Clamp keeps the edges": blurs(BlurEffect(6), [[30, 30, Red], [29, 50, Clear]]),
  "Decal spreads": blurs(BlurEffect(6, { edgeTreatment: TileMode.Decal }), acrossEdge(6, 30, fadeIn)),
  "Repeated wraps round": blurs(BlurEffect(3, { edgeTreatment: TileMode.Repeated }), [[30, 50, toBlue(blurredEdge(3, -0.5))]], halves),
  "one axis alone": blurs(BlurEffect(0, 6), [[49, 50, Red], [50, 50, Blue]], halves),
  "a huge radius": blurs(BlurEffect(1e6, { edgeTreatment: TileMode.Mirror }), [[50, 50, purple]], halves),
  "Modifier.blur stays in its bounds": blurredBox({}, [[30, 50, Red], [29, 50, Clear]]),
  "Modifier.blur unbounded": blurredBox({ edgeTreatment: BlurredEdgeTreatment.Unbounded }, acrossEdge(4, 30, fadeIn)),
};

/** Where a point of a layer of 200 by 200 at (100, 100) lands. */
function project({ rotationX = 0, rotationY = 0, rotationZ = 0, cameraDistance = 8 }, x, y) {
  const [a, b, c] = [rotationX, rotationY, rotationZ].map((degrees) => (degrees * Math.PI) / 180);
  const { sin, cos } = Math;
  const x1 = (x - 100) * cos(c) - (y - 100) * sin(c);
  const y1 = (x - 100) * sin(c) + (y - 100) * cos(c);
  const w = 1 + (x1 * sin(b) * cos(a) - y1 * sin(a)) / (72 * cameraDistance);
  const landed = [(x1 * cos(b)) / w, (y1 * cos(a) + x1 * sin(a) * sin(b)) / w];
  return w > 0.2 ? landed.map((it) => Math.floor(200 + it)) : null;
}

const cells = Array.from({ length: 25 }, (_, index) => ({
  topLeft: Offset(40 * (index % 5), 40 * Math.floor(index / 5)),
  color: [Red, Blue, Green][index % 3],
}));
const size = Size(40, 40);
const bytes = cells.flatMap(({ color }) => [...color].map((channel) => 255 * channel));

/** One board of coloured cells, drawn in ways that each take another route through perspective. */
const BOARDS = {
  fills: (d) => {
    for (const { topLeft, color } of cells) d.drawRect(color, { topLeft, size });
  },
  gradients: (d) => {
    for (const { topLeft, color } of cells)
      d.drawRect(Brush.linearGradient([color, color]), { topLeft, size });
  },
  "an image": (d) => {
    const image = ImageBitmap(new ImageData(Uint8ClampedArray.from(bytes), 5));
    d.drawImage(image, { dstSize: d.size, filterQuality: FilterQuality.None });
  },
};

const POSES = [
  { rotationX: 45 },
  { rotationY: 45, cameraDistance: 5 },
  { rotationY: 150 },
  { rotationX: -30, rotationY: 35, rotationZ: 20 },
  { rotationY: 30, rotationX: 20, alpha: 0.5 },
  { rotationX: 50, cameraDistance: 1 },
];

function tilts(pose, board) {
  return async () => {
    const properties = { topLeft: Offset(100, 100), ...pose };
    const image = await draw(
      (d) => d.drawLayer(layerOf(d, Size(200, 200), board, properties)),
      [400, 400],
    );
    const margin = pose.cameraDistance === 1 ? 15 : 5;
    const steps = Array.from({ length: 41 - 2 * margin }, (_, step) => margin + step);
    const inside = cells.flatMap(({ topLeft: { x, y }, color }) =>
      steps.flatMap((dx) => steps.map((dy) => [x + dx, y + dy, color.copy({ alpha: pose.alpha })])),
    );
    const outside = [
      [-2 * margin, 100, Clear],
      [100, -2 * margin, Clear],
      [200 + 2 * margin, 100, Clear],
    ];
    const probes = [...inside, ...outside].flatMap(([x, y, color]) => {
      const point = project(pose, x, y);
      return point?.every((it) => it >= 0 && it < 400) ? [[...point, color]] : [];
    });
    expectWithin("the number of probes", probes.length, 1000, Infinity);
    expectPixels(image, probes, 3);
  };
}

export const perspectiveChecks = {
  ...Object.fromEntries(
    POSES.flatMap((pose) =>
      Object.entries(BOARDS).map(([name, board]) => [
        `${name} at ${JSON.stringify(pose)}`,
        tilts(pose, board),
      ]),
    ),
  ),
  async "a slight tilt leaves a shadow as it is"() {
    const [flat, tilted] = [0, 0.5].map((rotationY) => (d) => {
      const properties = { topLeft: Offset(50, 50), shadowElevation: 8, rotationY };
      d.drawLayer(layerOf(d, Size(300, 300), () => {}, properties));
    });
    const expected = await draw(flat, [400, 400]);
    const probes = Array.from({ length: 400 }, (_, at) => {
      const alpha = pixelAt(expected, at, at)[3];
      return [at, at, Color.rgb(0, 0, 0, alpha)];
    });
    expectWithin("the shadow's middle", pixelAt(expected, 200, 200)[3], 50, 60);
    expectPixels(await draw(tilted, [400, 400]), probes, 4);
  },
};
