import { clamp, mix } from "../../runtime/support/math.js";
import { linearToOklab, oklabToLinear, srgbToOklab, type Triple } from "../color/oklab.js";
import { cubicAt } from "../path/figure.js";
import { type Triangles, VERTEX_SIZE } from "../rasterizer/rasterizer.js";
import type { RasterArea } from "../render/raster-cache.js";
import type { Mesh } from "./mesh.js";

// One set of buffers serves every mesh, so a result is valid only until the next is made.
let vertices = /* @__PURE__ */ new Float32Array(0);
let indices = /* @__PURE__ */ new Uint32Array(0);
let indexedGrid = "";
const triple: Triple = [0, 0, 0];

/**
 * Writes the Oklab and alpha at `t` between two entries of a list into `out`. Bicubic colour is a
 * Catmull-Rom spline whose ends repeat.
 */
function mixColors(
  list: Float64Array,
  start: number,
  last: number,
  index: number,
  t: number,
  isBicubic: boolean,
  out: Float64Array,
  to: number,
): void {
  const before = start + 4 * Math.max(index - 1, 0);
  const from = start + 4 * index;
  const after = start + 4 * Math.min(index + 2, last);
  for (let channel = 0; channel < 4; channel++) {
    const b = list[from + channel];
    const c = list[from + 4 + channel];
    const value = isBicubic
      ? cubicAt(b, b + (c - list[before + channel]) / 6, c - (list[after + channel] - b) / 6, c, t)
      : mix(b, c, t);
    const least = channel === 1 || channel === 2 ? -0.5 : 0;
    out[to + channel] = value < least ? least : Math.min(value, least + 1);
  }
}

/** Pulls an Oklab colour into the sRGB gamut, as each step of a bilinear blend does. */
function clipToGamut(colors: Float64Array, at: number): void {
  const light = oklabToLinear(colors[at], colors[at + 1], colors[at + 2], triple);
  linearToOklab(clamp(light[0], 0, 1), clamp(light[1], 0, 1), clamp(light[2], 0, 1), triple);
  colors.set(triple, at);
}

/** Patches come row by row, and their cells column by column: in a fold, later covers earlier. */
function buildIndices(rows: number, columns: number, down: number, across: number): void {
  const grid = `${rows} ${columns} ${down} ${across}`;
  if (grid === indexedGrid) return;
  indexedGrid = grid;
  const count = rows * columns * down * across * 6;
  if (indices.length < count) indices = new Uint32Array(count);
  const stride = columns * across + 1;
  let at = 0;
  for (let row = 0; row < rows; row++) {
    for (let x = 0; x < columns * across; x++) {
      for (let y = row * down; y < (row + 1) * down; y++) {
        const corner = y * stride + x;
        indices[at++] = corner;
        indices[at++] = corner + 1;
        indices[at++] = corner + stride + 1;
        indices[at++] = corner;
        indices[at++] = corner + stride + 1;
        indices[at++] = corner + stride;
      }
    }
  }
}

/** The vertices of `down` by `across` cells in each patch, row by row, in the pixels of `area`. */
export function sampleGrid(
  mesh: Mesh,
  down: number,
  across: number,
  area: RasterArea,
): Float32Array {
  const { rows, columns, net, colors, hasBicubicColor } = mesh;
  const cellsDown = rows * down;
  const cellsAcross = columns * across;
  const count = (cellsDown + 1) * (cellsAcross + 1) * VERTEX_SIZE;
  if (vertices.length < count) vertices = new Float32Array(count);

  const corners = new Float64Array(colors.length * 4);
  colors.forEach((argb, index) => {
    corners.set(
      srgbToOklab(
        ((argb >> 16) & 255) / 255,
        ((argb >> 8) & 255) / 255,
        (argb & 255) / 255,
        triple,
      ),
      index * 4,
    );
    corners[index * 4 + 3] = (argb >>> 24) / 255;
  });

  // Each column of the grid is a curve of its own: first find its control points and colours.
  const curve = new Float64Array(2 * (3 * rows + 1));
  const shades = new Float64Array(4 * (rows + 1));
  const shade = new Float64Array(4);
  const scaleX = area.width / (area.right - area.left);
  const scaleY = area.height / (area.bottom - area.top);
  const out = vertices;
  for (let x = 0; x <= cellsAcross; x++) {
    const column = Math.min(Math.floor(x / across), columns - 1);
    const u = x / across - column;
    for (let index = 0; index < curve.length; index++) {
      const at = 2 * ((index >> 1) * (3 * columns + 1) + 3 * column) + (index & 1);
      const value = cubicAt(net[at], net[at + 2], net[at + 4], net[at + 6], u);
      curve[index] = index & 1 ? (value - area.top) * scaleY : (value - area.left) * scaleX;
    }
    for (let row = 0; row <= rows; row++) {
      mixColors(
        corners,
        4 * row * (columns + 1),
        columns,
        column,
        u,
        hasBicubicColor,
        shades,
        4 * row,
      );
      if (!hasBicubicColor) clipToGamut(shades, 4 * row);
    }
    for (let y = 0; y <= cellsDown; y++) {
      const row = Math.min(Math.floor(y / down), rows - 1);
      const v = y / down - row;
      const from = 6 * row;
      const at = (y * (cellsAcross + 1) + x) * VERTEX_SIZE;
      mixColors(shades, 0, rows, row, v, hasBicubicColor, shade, 0);
      oklabToLinear(shade[0], shade[1], shade[2], triple);
      out[at] = cubicAt(curve[from], curve[from + 2], curve[from + 4], curve[from + 6], v);
      out[at + 1] = cubicAt(curve[from + 1], curve[from + 3], curve[from + 5], curve[from + 7], v);
      out[at + 2] = triple[0];
      out[at + 3] = triple[1];
      out[at + 4] = triple[2];
      out[at + 5] = shade[3];
    }
  }
  return vertices.subarray(0, count);
}

/** Cuts each patch into `down` by `across` cells, placed in the pixels of `area`. */
export function tessellate(mesh: Mesh, down: number, across: number, area: RasterArea): Triangles {
  const { rows, columns } = mesh;
  buildIndices(rows, columns, down, across);
  return {
    vertices: sampleGrid(mesh, down, across, area),
    indices: indices.subarray(0, rows * down * columns * across * 6),
  };
}
