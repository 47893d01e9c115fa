import * as ui from "compose-elements";
import { describe, expect, test } from "vitest";
import { mount } from "../support/mount.js";

const { Box, Brush, Canvas, Color, GraphicsLayer, Modifier, Offset, Path, Rect, Size, Stroke } = ui;
const { CornerRounding, MeshGradientPainter, MeshGradientRenderer, RoundedPolygon } = ui;
const { Red } = Color;
const drawing = (block) => mount(() => Canvas(Modifier.fillMaxSize(), block));
const nothing = () => {};
const quad = [0, 0, 1, 0, 0, 1, 1, 1];
const reds = Array(4).fill(Red.toArgb());

// biome-ignore format: one case a line
test.for([
  [() => MeshGradientPainter(0, 1, nothing), "MeshGradientPainter: rows is 0"],
  [() => Modifier.meshGradient(1, 257, nothing), "columns is 257. Pass a whole number from 1 to 256"],
  [() => MeshGradientPainter(1, 1, true, nothing), "{ hasBicubicColor }"],
  [() => RoundedPolygon(2), "numVertices is 2"],
  [() => RoundedPolygon(1e9), "from 3 to 4096"],
  [() => RoundedPolygon([0, 0, 1, 0, 1, 1, 0]), "vertices is an array of 7"],
  [() => RoundedPolygon([0, 0, 1, NaN, 1, 1]), "vertices[3] is NaN"],
  [() => RoundedPolygon(3, { rounding: 0.2 }), "Pass a CornerRounding"],
  [() => RoundedPolygon(4, { perVertexRounding: [CornerRounding(1)] }), "each of 4 vertices"],
  [() => RoundedPolygon.star(5, { innerRadius: 1 }), "innerRadius is 1"],
  [() => RoundedPolygon.pill({ width: 0 }), "width is 0"],
  [() => RoundedPolygon.pillStar({ innerRadiusRatio: 0 }), "innerRadiusRatio is 0"],
  [() => RoundedPolygon(3).calculateBounds({ bounds: [0] }), "bounds.length is 1"],
  [() => ui.Morph(RoundedPolygon(3), RoundedPolygon(513)), "512 at most"],
  [() => CornerRounding(-1), "radius is -1"],
  [() => ui.RoundedCornerShape({ percent: 101 }), "percent is 101"],
  [() => ui.PathParser().parsePathString("M0 0L5"), "pathData from index 6"],
  [() => ui.PathEffect.dashPathEffect([1, 2, 3]), "an even number"],
  [() => ui.ImageBitmap(5000, 5000), "the height is 5000"],
  [() => ui.BlurEffect(NaN), "radiusX is NaN"],
  [() => Modifier.background("red"), 'color is "red"'],
  [() => Modifier.graphicsLayer({ rotation: 4 }), '"rotation"'],
  [() => Object.assign(GraphicsLayer(), { cameraDistance: 0 }), "cameraDistance is 0"],
  [() => Object.assign(GraphicsLayer(), { alpha: "1" }), 'alpha is "1"'],
  [() => Object.assign(GraphicsLayer(), { pivotOffset: null }), "pivotOffset is null"],
  [() => Object.assign(GraphicsLayer(), { compositingStrategy: "On" }), "a CompositingStrategy"],
  [() => GraphicsLayer().setOutline(ui.CircleShape), "Pass an Outline"],
])("a call is refused with $1", ([call, message]) => {
  expect(call).toThrow(message);
});

const vertexAt = (row, column) => (d) =>
  MeshGradientPainter(1, 2, (mesh) => mesh.setVertex(row, column, Offset.Zero, Red)).draw(
    d,
    d.size,
  );

// biome-ignore format: one case a line
test.for([
  [vertexAt(2, 0), "setVertex: row is 2. Pass a whole number from 0 to 1"],
  [vertexAt(0, -1), "setVertex: column is -1"],
  [(d) => MeshGradientRenderer().draw(d, 1, 1, quad.slice(1), reds), "positions.length is 7"],
  [(d) => MeshGradientRenderer().draw(d, 1, 1, quad, [0]), "colors.length is 1"],
  [(d) => MeshGradientRenderer().draw(d, 1, 1, quad, reds, { topBezierOffsets: [0] }), "topBezierOffsets.length"],
  [(d) => d.drawRect(Brush.linearGradient([Red])), "at least two Colors"],
  [(d) => d.drawRect(Red, Offset.Zero), "an object that names each option"],
  [(d) => d.drawRect(Red, { blendMode: "Multiply" }), "Pass a BlendMode"],
  [(d) => d.drawRect(Red, { colorFilter: Red }), "Pass a ColorFilter"],
  [(d) => d.drawRect(Red, { style: Stroke }), "Pass Fill or"],
  [(d) => d.drawPath(Red, Path()), "Pass a Path"],
  [(d) => d.drawText("Hello"), "a TextMeasurer"],
  [(d) => d.inset(300, nothing), "insets that fit"],
  [(d) => d.drawContext.canvas.restore(), "nothing was saved"],
])("drawing is refused with $1", async ([block, message]) => {
  await expect(drawing(block)).rejects.toThrow(message);
});

describe("a layer", () => {
  test("refuses every use once it is released", async () => {
    const layer = GraphicsLayer();
    layer.release();
    expect(() => Object.assign(layer, { alpha: 0 })).toThrow("alpha: the layer was released");
    await expect(layer.toImageBitmap()).rejects.toThrow("the layer was released");
    await expect(drawing((d) => d.record(layer, nothing))).rejects.toThrow(
      "the layer was released",
    );
    await expect(drawing((d) => d.drawLayer(layer))).rejects.toThrow("the layer was released");
  });

  test("refuses to draw itself, even through another, and keeps its content", async () => {
    const [a, b] = [GraphicsLayer(), GraphicsLayer()];
    const rule = await drawing((d) => {
      d.record(a, () => d.drawRect(Red));
      d.record(b, () => d.drawLayer(a));
      expect(() => d.record(a, () => d.drawLayer(a))).toThrow("would draw itself");
      expect(() => d.record(a, () => d.drawLayer(b))).toThrow("would draw itself");
      d.drawLayer(b);
    });
    expect(rule.pixelAt(5, 5)).toEqual(Red);
  });
});

function strangeDraws(n) {
  const point = Offset(n, n);
  const path = Path();
  path.lineTo(50, n);
  path.cubicTo(n, 0, 5, 5, 20, 20);
  path.addArc(Rect(0, 0, n, 10), n, n);
  const ramp = [Red, Color.Green];
  const tileMode = ui.TileMode.Mirror;
  const pathEffect = ui.PathEffect.dashPathEffect([1, 1]);
  const fill = (d) => d.drawRect(Red);
  const mesh = (d, positions, options) =>
    MeshGradientRenderer().draw(d, 1, 1, positions, reds, options);
  return [
    (d) => d.drawRect(Red, { size: Size(n, n), alpha: n, blendMode: ui.BlendMode.Modulate }),
    (d) => d.drawRoundRect(Red, { topLeft: point, cornerRadius: ui.CornerRadius(n) }),
    (d) => d.drawRoundRect(Red, { cornerRadius: ui.CornerRadius(n), style: Stroke({ width: n }) }),
    (d) =>
      d.drawCircle(Brush.sweepGradient(ramp), { radius: n, colorFilter: ui.ColorFilter.tint(Red) }),
    (d) => d.drawArc(Red, n, n, true),
    (d) => d.drawLine(Red, Offset.Zero, point, { pathEffect }),
    (d) => d.drawPath(path, Red),
    (d) => d.drawImage(ui.ImageBitmap(2, 2), { dstSize: Size(n, n), srcOffset: point }),
    (d) => d.drawRect(Brush.linearGradient(ramp, { end: point, tileMode })),
    (d) => d.drawRect(Brush.radialGradient(ramp, { radius: n, tileMode })),
    (d) => d.scale(n, fill),
    (d) => d.rotate(n, fill),
    (d) => d.translate({ left: n }, fill),
    (d) => d.clipRect({ right: n }, fill),
    (d) => d.clipPath(path, { clipOp: ui.ClipOp.Difference }, fill),
    (d) => mesh(d, quad.with(6, n)),
    (d) =>
      mesh(
        d,
        quad.map((it) => it * n),
      ),
    (d) => mesh(d, quad, { rightBezierOffsets: quad.with(0, n) }),
  ];
}

const STRANGE = [NaN, Infinity, -Infinity, 0, -5, 1e-30, 1e30];

/** Shows something strange under a blue box, then takes it away, and checks both pictures. */
async function expectNoHarm(strange) {
  const isShown = ui.mutableStateOf(true);
  const content = () => {
    Box(Modifier.fillMaxSize(), () => isShown.value && strange());
    Box(Modifier.offset(10, 10).size(20).background(Color.Blue));
  };
  const rule = await mount(content, { width: 100, height: 100 });
  expect([rule.pixelAt(10, 10), rule.pixelAt(29, 29)]).toEqual([Color.Blue, Color.Blue]);
  isShown.value = false;
  await rule.waitForIdle();
  const painted = new Uint32Array(rule.capturePixels().data.buffer).filter(Boolean);
  expect(painted.length).toBe(400);
}

test.for(STRANGE)("%d in a draw call harms no other drawing", async (n) => {
  for (const rotationY of [0, 30]) {
    await expectNoHarm(() => {
      for (const block of strangeDraws(n))
        Canvas(Modifier.size(60).graphicsLayer({ rotationY }), block);
    });
  }
});

test.for(STRANGE)("%d in a layer property harms no other drawing", async (n) => {
  const poses = ["scaleX", "translationY", "rotationX", "rotationZ", "alpha"].map((name) => ({
    [name]: n,
  }));
  if (n > 0) poses.push({ shadowElevation: n }, { cameraDistance: n, rotationY: 40 });
  if (Number.isFinite(n))
    poses.push({ renderEffect: ui.BlurEffect(n, { edgeTreatment: ui.TileMode.Decal }) });
  poses.push({ transformOrigin: ui.TransformOrigin(n, n), rotationY: 20 });
  const brush = Brush.linearGradient([Red, Color.Green]);
  for (const more of [{}, { rotationY: 89.99, alpha: 0.5, shadowElevation: 2 }]) {
    await expectNoHarm(() => {
      for (const pose of poses)
        Box(
          Modifier.size(60)
            .graphicsLayer({ ...more, ...pose })
            .background(brush),
        );
    });
  }
});
