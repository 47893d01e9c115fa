import * as ui from "compose-elements";
import { createComposeRule } from "compose-elements/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { mount } from "../support/mount.js";

const { BlendMode, Box, Brush, Color, Modifier, mutableStateOf, Offset, Size, Stroke } = ui;
const SIDE = 160;
const COLORS = [Color.Red, Color(0x800000ff), Color.Green, Color(0xc0ffaa00)];
const SHAPES = [ui.RectangleShape, ui.RoundedCornerShape(12), ui.CutCornerShape(9)];

/** Ways to draw a box. All but the first few reach past its bounds. */
const PAINTS = [
  () => {},
  (d, color) => d.drawRect(color),
  (d, color) => d.drawOval(Brush.linearGradient([color, Color.Black])),
  (d, color) => d.drawCircle(color, { radius: 30, style: Stroke({ width: 5 }) }),
  (d, color) => d.rotate(30, () => d.drawRect(color, { style: Stroke({ width: 6 }) })),
  (d, color) => d.drawLine(color, Offset(-10, -10), Offset(50, 30)),
  (d, color) => d.drawCircle(color, { radius: 25, blendMode: BlendMode.SrcIn }),
  (d, color) =>
    ui
      .MeshGradientPainter(1, 1, (mesh) => {
        mesh.setVertex(0, 0, Offset(-0.2, 0), color, { rightControlPoint: Offset(0.3, -0.6) });
        mesh.setVertex(0, 1, Offset(1, 0), Color.Cyan);
        mesh.setVertex(1, 0, Offset(0, 1), Color.White);
        mesh.setVertex(1, 1, Offset(1.3, 1), color);
      })
      .draw(d, d.size, { alpha: color.alpha }),
];

const WRAPS = [
  (d) => d.drawContent(),
  (d) => d.translate({ left: 9 }, () => d.drawContent()),
  (d) => d.clipRect({ left: 8 }, () => d.drawContent()),
  (d) => {
    d.drawContent();
    d.scale(0.5, () => d.drawContent());
  },
];

const LAYERS = [
  {},
  { translationX: 13.3 },
  { rotationZ: 33 },
  { scaleX: 1.7, scaleY: 0.6 },
  { rotationY: 50, cameraDistance: 2 },
  { rotationX: 40, rotationY: -20 },
  { alpha: 0.5 },
  { alpha: 0 },
  { alpha: 0.6, compositingStrategy: ui.CompositingStrategy.ModulateAlpha },
  { clip: true, shape: SHAPES[1] },
  { clip: true, shape: SHAPES[2] },
  { shadowElevation: 6, shape: SHAPES[1] },
  { blendMode: BlendMode.Xor },
  { blendMode: BlendMode.Src },
  { colorFilter: ui.ColorFilter.tint(Color.Magenta) },
  { renderEffect: ui.BlurEffect(4, { edgeTreatment: ui.TileMode.Decal }) },
  { renderEffect: ui.OffsetEffect(7, -5) },
];

const oneOf = (list) => fc.nat(list.length - 1);
const FIELDS = {
  x: fc.integer({ min: -10, max: 70 }),
  y: fc.integer({ min: -10, max: 70 }),
  side: fc.integer({ min: 0, max: 70 }),
  color: oneOf(COLORS),
  paint: oneOf(PAINTS),
  wrap: oneOf(WRAPS),
  layer: oneOf(LAYERS),
  moreLayer: oneOf(LAYERS),
  z: fc.nat(2),
  isShown: fc.constantFrom(true, true, true, false),
};

/** The children of each box, by index. */
const TREE = [[3, 4], [5], [], [6], [], [], []];

function Scene(boxes, indices = [0, 1, 2]) {
  for (const index of indices) {
    const box = boxes[index];
    if (!box.isShown.value) continue;
    const modifier = Modifier.zIndex(box.z.value)
      .offset(() => Offset(box.x.value, box.y.value))
      .graphicsLayer((it) =>
        Object.assign(it, LAYERS[box.layer.value], LAYERS[box.moreLayer.value]),
      )
      .drawBehind((d) => PAINTS[box.paint.value](d, COLORS[box.color.value]))
      .drawWithContent((d) => WRAPS[box.wrap.value](d))
      .requiredSize(box.side.value);
    ui.key(index, () => Box(modifier, () => Scene(boxes, TREE[index])));
  }
}

const change = fc.tuple(
  oneOf(TREE),
  fc.oneof(...Object.entries(FIELDS).map(([name, value]) => fc.tuple(fc.constant(name), value))),
);

/**
 * The pixels in which two pictures differ. A canvas antialiases a curve a little differently when
 * a clip cuts it, so on an edge they may differ by a part of that edge's contrast.
 */
function differences(actual, expected) {
  const { width, height } = expected;
  const weigh = ({ data }, at) => (at % 4 === 3 ? data[at] : (data[at] * data[at | 3]) / 255);
  const around = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => 4 * (dy * width + dx)));
  const found = [];
  for (let at = 0; at < 4 * width * height; at++) {
    const difference = Math.abs(weigh(actual, at) - weigh(expected, at));
    if (difference <= 2) continue;
    const near = around.map((step) => weigh(expected, at + step)).filter(Number.isFinite);
    if (difference > 2 + (Math.max(...near) - Math.min(...near)) / 2)
      found.push(`(${(at >> 2) % width}, ${Math.floor(at / 4 / width)}) by ${difference}`);
  }
  return found;
}

test("after random changes, the repainted picture is that of a new host", async () => {
  const property = fc.asyncProperty(
    fc.tuple(...TREE.map(() => fc.record(FIELDS))),
    fc.array(fc.array(change, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 6 }),
    fc.constantFrom(1, 1.5),
    async (initial, frames, pixelRatio) => {
      const boxes = initial.map((fields) =>
        Object.fromEntries(Object.entries(fields).map(([name, it]) => [name, mutableStateOf(it)])),
      );
      const pictureAfter = async (steps) => {
        const rule = createComposeRule({ width: SIDE, height: SIDE, pixelRatio });
        try {
          await rule.setContent(() => Box(Modifier.fillMaxSize(), () => Scene(boxes)));
          for (const changes of steps) {
            for (const [index, [name, value]] of changes) boxes[index][name].value = value;
            await rule.waitForIdle();
          }
          return rule.capturePixels();
        } finally {
          rule.dispose();
        }
      };
      expect(differences(await pictureAfter(frames), await pictureAfter([]))).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 150 });
});

test("moving one layer among many repaints only where it was and is, and records nothing", async () => {
  const shift = mutableStateOf(0);
  const rule = await mount(() => {
    for (let index = 0; index < 100; index++) {
      const placed = Modifier.offset(40 * (index % 10), 40 * Math.floor(index / 10));
      const layer = placed.graphicsLayer((it) => {
        it.translationX = index === 11 ? shift.value : 0;
      });
      Box(layer.size(20).background(Color.Red));
    }
  });
  const areas = [];
  rule.owner.compositor.onRepaint = (area) => areas.push(area);
  shift.value = 10;
  expect(await rule.frame()).toMatchObject({ composed: 0, measured: 0, recorded: 0 });
  expect(areas).toEqual([{ left: 39, top: 39, right: 71, bottom: 61 }]);
});

test("cached pictures stay within their budget", async () => {
  const layer = { compositingStrategy: ui.CompositingStrategy.Offscreen };
  const rule = await mount(() => {
    for (let index = 0; index < 9; index++)
      Box(Modifier.requiredSize(Size(1800, 1800)).graphicsLayer(layer).background(Color.Red));
  });
  const { bytes, budgetBytes } = ui.rasterCacheUsage();
  expect(bytes).toBeGreaterThan(budgetBytes / 2);
  expect(bytes).toBeLessThanOrEqual(budgetBytes);
  expect(rule.pixelAt(200, 200)).toEqual(Color.Red);
});

test("a mesh keeps one picture across recompositions, and frees it with its host", async () => {
  const color = mutableStateOf(Color.Red);
  const before = ui.rasterCacheUsage().bytes;
  const rule = createComposeRule();
  await rule.setContent(() => {
    const { value } = color;
    const painted = Modifier.fillMaxSize().meshGradient(1, 1, (mesh) => {
      for (const corner of [0, 1, 2, 3])
        mesh.setVertex(corner >> 1, corner & 1, Offset(corner & 1, corner >> 1), value);
    });
    Box(painted);
  });
  const shown = ui.rasterCacheUsage().bytes;
  color.value = Color.Blue;
  await rule.waitForIdle();
  const [pixel, recomposed] = [rule.pixelAt(9, 9), ui.rasterCacheUsage().bytes];
  rule.dispose();
  expect(shown).toBeGreaterThan(before);
  expect([pixel, recomposed, ui.rasterCacheUsage().bytes]).toEqual([Color.Blue, shown, before]);
});
