// A slow rendering of a mesh gradient that shares no code with the library. It finds (u, v) for
// each pixel on a very fine grid, and then works out that pixel's colour by itself.
// A mesh is { rows, columns, hasBicubicColor, size, vertices }, with [x, y, "#rrggbbaa", controls?]
// for each vertex, row by row.

const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
const times = (matrix, [x, y, z]) => matrix.map(([a, b, c]) => a * x + b * y + c * z);
const weigh = (weights, items) =>
  items[0].map((_, at) => items.reduce((sum, item, index) => sum + weights[index] * item[at], 0));

// biome-ignore format: one matrix a line
const [TO_LMS, TO_LAB, FROM_LAB, FROM_LMS] = [
  [[0.4122215, 0.5363325, 0.051446], [0.2119035, 0.6806995, 0.107397], [0.0883025, 0.2817188, 0.6299787]],
  [[0.2104543, 0.7936178, -0.004072], [1.9779985, -2.4285922, 0.4505937], [0.025904, 0.7827718, -0.8086758]],
  [[1, 0.3963378, 0.2158038], [1, -0.1055613, -0.0638542], [1, -0.0894842, -1.2914855]],
  [[4.0767417, -3.3077116, 0.2309699], [-1.268438, 2.6097574, -0.3413194], [-0.0041961, -0.7034186, 1.7076147]],
];

function toOklab([red, green, blue, alpha]) {
  const decode = (c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4);
  return [...times(TO_LAB, times(TO_LMS, [red, green, blue].map(decode)).map(Math.cbrt)), alpha];
}

function toSrgb(lab) {
  const encode = (c) => (c <= 0.0031308 ? 12.92 * c : 1.055 * c ** (1 / 2.4) - 0.055);
  const lms = times(FROM_LAB, lab).map((it) => it * it * it);
  return [...times(FROM_LMS, lms).map((it) => encode(clamp(it, 0, 1))), lab[3]];
}

function catmullRom(colors, t) {
  const weights = [
    (-t * t * t + 2 * t * t - t) / 2,
    (3 * t * t * t - 5 * t * t + 2) / 2,
    (-3 * t * t * t + 4 * t * t + t) / 2,
    (t * t * t - t * t) / 2,
  ];
  const [lightness, a, b, alpha] = weigh(weights, colors);
  return [clamp(lightness, 0, 1), clamp(a, -0.5, 0.5), clamp(b, -0.5, 0.5), clamp(alpha, 0, 1)];
}

const bernstein = (t) => [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
const SIDES = { left: [0, -1], top: [-1, 0], right: [0, 1], bottom: [1, 0] };

function patchOf(mesh, row, column) {
  const vertex = (r, c) =>
    mesh.vertices[clamp(r, 0, mesh.rows) * (mesh.columns + 1) + clamp(c, 0, mesh.columns)];
  const handle = (r, c, side) => {
    if (!side) return [0, 0];
    const [x, y, , controls] = vertex(r, c);
    const [down, across] = SIDES[side];
    const [nextX, nextY] = vertex(r + down, c + across);
    const [lastX, lastY] = vertex(r - down, c - across);
    const span = Math.hypot(nextX - lastX, nextY - lastY);
    const reach = span && (0.33 * Math.hypot(nextX - x, nextY - y)) / span;
    return controls?.[`${side}ControlPoint`] ?? [reach * (nextX - lastX), reach * (nextY - lastY)];
  };
  const net = [null, "bottom", "top", null].map((vertical, i) =>
    [null, "right", "left", null].map((horizontal, j) => {
      const [r, c] = [row + (i >> 1), column + (j >> 1)];
      const parts = [vertex(r, c).slice(0, 2), handle(r, c, vertical), handle(r, c, horizontal)];
      return weigh([1, 1, 1], parts).map((value, axis) => value * mesh.size[axis]);
    }),
  );
  const channels = (hex) => hex.match(/\w\w/g).map((pair) => Number.parseInt(pair, 16) / 255);
  const labs = [-1, 0, 1, 2].map((down) =>
    [-1, 0, 1, 2].map((across) => toOklab(channels(vertex(row + down, column + across)[2]))),
  );
  const lerp = (from, to, t) => toSrgb(weigh([1 - t, t], [from, to]));
  return {
    pointAt(u, v) {
      const curve = net.map((line) => weigh(bernstein(u), line));
      return weigh(bernstein(v), curve);
    },
    colorAt(u, v) {
      if (mesh.hasBicubicColor) {
        const shades = labs.map((line) => catmullRom(line, u));
        return toSrgb(catmullRom(shades, v));
      }
      const [top, bottom] = [1, 2].map((line) => toOklab(lerp(labs[line][1], labs[line][2], u)));
      return lerp(top, bottom, v);
    },
  };
}

/** Calls back with each pixel whose centre is in the triangle of [x, y, u, v] corners. */
function cover(a, b, c, [width, height], visit) {
  const side = (from, to, x, y) =>
    (to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0]);
  const area = side(a, b, c[0], c[1]);
  const first = (axis) => Math.max(Math.round(Math.min(a[axis], b[axis], c[axis])), 0);
  const end = (axis, limit) => Math.min(Math.max(a[axis], b[axis], c[axis]), limit);
  for (let y = first(1); y < end(1, height); y++) {
    for (let x = first(0); x < end(0, width); x++) {
      // The nudge keeps a centre from lying exactly on an edge that two triangles share.
      const [px, py] = [x + 0.500013, y + 0.500037];
      const [wa, wb] = [side(b, c, px, py) / area, side(c, a, px, py) / area];
      const wc = 1 - wa - wb;
      if (wa > 0 && wb > 0 && wc > 0)
        visit(x, y, wa * a[2] + wb * b[2] + wc * c[2], wa * a[3] + wb * b[3] + wc * c[3]);
    }
  }
}

/**
 * How a picture of the mesh differs from the reference, over every `stride`th pixel each way:
 * the share that is more than 4/255 off, and the worst difference. Pixels beside an outline or a
 * fold do not count, so an edge that is blurred over more than those shows as a large difference.
 */
export function compareWithReference(mesh, data, stride = 1) {
  const [width, height] = mesh.size;
  const cells = Math.ceil(clamp(200 / Math.max(mesh.rows, mesh.columns), 6, 100));
  const expected = new Float32Array(4 * width * height);
  const layers = new Uint8Array(width * height);
  for (let index = 0; index < mesh.rows * mesh.columns; index++) {
    const patch = patchOf(mesh, Math.floor(index / mesh.columns), index % mesh.columns);
    const steps = Array.from({ length: cells + 1 }, (_, step) => step / cells);
    const grid = steps.map((u) => steps.map((v) => [...patch.pointAt(u, v), u, v]));
    const paint = (x, y, u, v) => {
      const at = y * width + x;
      layers[at]++;
      if (x % stride || y % stride) return;
      const color = patch.colorAt(u, v);
      for (let channel = 0; channel < 4; channel++) {
        const source = 255 * color[3] * (channel < 3 ? color[channel] : 1);
        expected[4 * at + channel] = source + (1 - color[3]) * expected[4 * at + channel];
      }
    };
    for (let i = 0; i < cells; i++) {
      for (let j = 0; j < cells; j++) {
        cover(grid[i][j], grid[i + 1][j], grid[i + 1][j + 1], mesh.size, paint);
        cover(grid[i][j], grid[i + 1][j + 1], grid[i][j + 1], mesh.size, paint);
      }
    }
  }

  const around = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => dy * width + dx));
  let [counted, off, worst] = [0, 0, 0];
  for (let y = stride; y < height - 1; y += stride) {
    for (let x = stride; x < width - 1; x += stride) {
      const at = y * width + x;
      if (around.some((step) => layers[at + step] !== layers[at])) continue;
      let difference = 0;
      for (let channel = 0; channel < 4; channel++) {
        const actual = data[4 * at + channel] * (channel < 3 ? data[4 * at + 3] / 255 : 1);
        difference = Math.max(difference, Math.abs(actual - expected[4 * at + channel]));
      }
      counted++;
      if (difference > 4) off++;
      worst = Math.max(worst, difference);
    }
  }
  return { shareOff: off / counted, worst };
}
