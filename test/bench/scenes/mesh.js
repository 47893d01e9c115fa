import { addCanvas, show } from "./floor.js";

// biome-ignore format: one row of vertices a line
const COLORS = [
  0xff3b2a78, 0xffe0559a, 0xfff7b267, 0xff2a9d8f,
  0xfff4f1de, 0xffe76f51, 0xff264653, 0xff4c7bd9,
  0xff9bc53d, 0xffb56576, 0xff6dd3ce, 0xff3b2a78,
  0xffe0559a, 0xfff7b267, 0xff2a9d8f, 0xfff4f1de,
];

function vertexAt(row, column, frame) {
  const sway = row % 3 === 0 || column % 3 === 0 ? 0 : 0.08;
  const phase = frame / 20 + 2 * row + column;
  return [column / 3 + sway * Math.sin(phase), row / 3 + sway * Math.cos(phase)];
}

export async function ours() {
  const { Box, Color, MeshGradientPainter, Modifier, mutableStateOf, Offset } = await import(
    "compose-elements"
  );
  const time = mutableStateOf(0);
  const painter = MeshGradientPainter(3, 3, { hasBicubicColor: true }, (mesh) => {
    COLORS.forEach((argb, index) => {
      const [row, column] = [index >> 2, index & 3];
      mesh.setVertex(row, column, Offset(...vertexAt(row, column, time.value)), Color(argb));
    });
  });
  await show(() => Box(Modifier.fillMaxSize().paint(painter)));
  return (frame) => {
    time.value = frame;
  };
}

const CELLS = 48;

/** Catmull-Rom weights and the four grid indices for a point. Positions extend past the border. */
function weightsAt(point) {
  const patch = Math.min(2, Math.floor(point / 16));
  const t = point / 16 - patch;
  const weights = [
    -t * t * t + 2 * t * t - t,
    3 * t * t * t - 5 * t * t + 2,
    -3 * t * t * t + 4 * t * t + t,
    t * t * t - t * t,
  ];
  return weights.map((weight, tap) => [Math.min(3, Math.max(0, patch - 1 + tap)), weight / 2]);
}

/** 4,608 triangles. Their colours are worked out once, in sRGB, which spares the peer that work. */
async function drawWithCanvasKit(makeSurface) {
  const [{ default: load }, { default: wasm }] = await Promise.all([
    import("canvaskit-wasm"),
    import("canvaskit-wasm/bin/canvaskit.wasm?url"),
  ]);
  const kit = await load({ locateFile: () => wasm });
  const surface = kit[makeSurface](addCanvas());
  const axis = Array.from({ length: CELLS + 1 }, (_, point) => weightsAt(point));
  const taps = axis.flatMap((rows) =>
    axis.map((columns) =>
      rows.flatMap(([row, a]) => columns.map(([column, b]) => [4 * row + column, a * b])),
    ),
  );
  const channel = (tap, shift) =>
    Math.min(
      255,
      Math.max(
        0,
        tap.reduce((sum, [index, weight]) => sum + weight * ((COLORS[index] >> shift) & 255), 0),
      ),
    );
  const colors = Uint32Array.from(
    taps,
    (tap) => (255 << 24) | (channel(tap, 16) << 16) | (channel(tap, 8) << 8) | channel(tap, 0),
  );
  const indices = taps.flatMap((_, at) =>
    at % (CELLS + 1) < CELLS && at < CELLS * (CELLS + 1)
      ? [at, at + 1, at + CELLS + 2, at, at + CELLS + 2, at + CELLS + 1]
      : [],
  );
  const positions = new Float32Array(2 * taps.length);
  const paint = new kit.Paint();

  const step = (frame) => {
    const moves = COLORS.map((_, index) => {
      const [x, y] = vertexAt(index >> 2, index & 3, frame);
      return [x - (index & 3) / 3, y - (index >> 2) / 3];
    });
    taps.forEach((tap, at) => {
      let x = (at % (CELLS + 1)) / CELLS;
      let y = Math.floor(at / (CELLS + 1)) / CELLS;
      for (const [index, weight] of tap) {
        x += weight * moves[index][0];
        y += weight * moves[index][1];
      }
      positions[2 * at] = 1280 * x;
      positions[2 * at + 1] = 720 * y;
    });
    const vertices = kit.MakeVertices(
      kit.VertexMode.Triangles,
      positions,
      null,
      colors,
      indices,
      true,
    );
    surface.getCanvas().drawVertices(vertices, kit.BlendMode.Dst, paint);
    surface.flush();
    vertices.delete();
  };
  step(0);
  return step;
}

export const canvaskitCpu = () => drawWithCanvasKit("MakeSWCanvasSurface");
export const canvaskitWebgl = () => drawWithCanvasKit("MakeWebGLCanvasSurface");
