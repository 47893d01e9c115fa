import { clamp } from "../../runtime/support/math.js";
import { srgbBytes, stepOfLight, VERTEX_SIZE } from "../rasterizer/rasterizer.js";
import type { Mesh } from "./mesh.js";
import { sampleGrid } from "./tessellate.js";

// Soft palettes need few triangles and few pixels; saturated ones, which bend sharply where they
// leave the gamut, need many. A coarse look at the mesh tells which it is. The factors are fitted
// so that 99.9% of the pixels stay within 4/255 of the exact colour.

/** How finely a mesh must be drawn. */
export interface MeshDetail {
  /** The cells of each patch. */
  readonly down: number;
  readonly across: number;
  /** How many device pixels may lie between two shaded ones. */
  readonly step: number;
  /** The side of the squares of device pixels that may have one colour, since it changes so slowly. */
  readonly block: number;
}

const PROBE_CELLS = 8;
const CELLS_PER_ROOT_OF_BEND = 2.9;
const STEP_AT_UNIT_DENSITY = 4.4;
const MAX_STEP = 8;
/** How far, in 255ths, a pixel at the side of a block may be from the block's colour. */
const BLOCK_ERROR = 1.25;
const MAX_BLOCK = 4;
/** How many device pixels a cell's edge may stray from the curve. */
const FLATNESS = 0.3;
const MIN_CELL_PIXELS = 2;
const MAX_CELLS_ACROSS = 512;
const UNIT_AREA = { left: 0, top: 0, right: 1, bottom: 1, width: 1, height: 1 };

function lengthOf(x: number, y: number): number {
  return Math.sqrt(x * x + y * y) || 0;
}

/** The greatest length and bend of the net's curves along one axis, in the mesh's units. */
function measureCurves({ rows, columns, net }: Mesh, isDown: boolean) {
  const line = 2 * (3 * columns + 1);
  const [along, aside] = isDown ? [line, 2] : [2, line];
  const [patches, curves] = isDown ? [rows, 3 * columns + 1] : [columns, 3 * rows + 1];
  let length = 0;
  let bend = 0;
  for (let curve = 0; curve < curves; curve++) {
    for (let patch = 0; patch < patches; patch++) {
      let sum = 0;
      for (let leg = 0; leg < 3; leg++) {
        const at = curve * aside + (3 * patch + leg) * along;
        const x = net[at + along] - net[at];
        const y = net[at + along + 1] - net[at + 1];
        sum += lengthOf(x, y);
        if (leg === 0) continue;
        const turn = lengthOf(x - net[at] + net[at - along], y - net[at + 1] + net[at - along + 1]);
        bend = Math.max(bend, turn);
      }
      length = Math.max(length, sum);
    }
  }
  return { length, bend };
}

/**
 * The most that any channel bends from one probe to the next, in 255ths, the most for each unit of
 * length between them, and the steepest slope.
 */
function measureColors(mesh: Mesh) {
  const grid = sampleGrid(mesh, PROBE_CELLS, PROBE_CELLS, UNIT_AREA);
  const bytes = srgbBytes();
  for (let at = 0; at < grid.length; at += VERTEX_SIZE) {
    const alpha = grid[at + 5];
    for (let channel = at + 2; channel < at + 5; channel++)
      grid[channel] = bytes[stepOfLight(grid[channel])] * alpha;
    grid[at + 5] = 255 * alpha;
  }
  const line = (mesh.columns * PROBE_CELLS + 1) * VERTEX_SIZE;
  let bend = 0;
  let density = 0;
  let slope = 0;
  const look = (at: number, reach: number) => {
    let most = 0;
    let rise = 0;
    for (let channel = at + 2; channel < at + VERTEX_SIZE; channel++) {
      const change = grid[channel - reach] - 2 * grid[channel] + grid[channel + reach];
      most = Math.max(most, Math.abs(change));
      rise = Math.max(
        rise,
        Math.abs(grid[channel + reach] - grid[channel - reach]) + Math.abs(change),
      );
    }
    const span = lengthOf(
      grid[at + reach] - grid[at - reach],
      grid[at + reach + 1] - grid[at - reach + 1],
    );
    bend = Math.max(bend, most);
    density = Math.max(density, (2 * most) / span || 0);
    slope = Math.max(slope, rise / span || 0);
  };
  for (let at = 0; at < grid.length; at += VERTEX_SIZE) {
    if (at % line > 0 && (at + VERTEX_SIZE) % line > 0) look(at, VERTEX_SIZE);
    if (at >= line && at + line < grid.length) look(at, line);
  }
  return { bend, density, slope };
}

/** The detail that a mesh needs at this many device pixels for each of its units. */
export function detailOf(mesh: Mesh, scale: number): MeshDetail {
  const vertical = measureCurves(mesh, true);
  const horizontal = measureCurves(mesh, false);
  const mostCells = (length: number, patches: number) =>
    clamp(Math.ceil((length * scale) / MIN_CELL_PIXELS), 1, Math.floor(MAX_CELLS_ACROSS / patches));
  const down = mostCells(vertical.length, mesh.rows);
  const across = mostCells(horizontal.length, mesh.columns);
  if (Math.min(down, across) <= PROBE_CELLS) return { down, across, step: 1, block: 1 };

  const colors = measureColors(mesh);
  const forColor = Math.max(CELLS_PER_ROOT_OF_BEND * Math.sqrt(colors.bend), PROBE_CELLS);
  // Even counts change less often while the mesh moves.
  const cells = (bend: number) =>
    2 * Math.ceil(Math.max(forColor, Math.sqrt((0.75 * bend * scale) / FLATNESS)) / 2);
  return {
    down: Math.min(cells(vertical.bend), down),
    across: Math.min(cells(horizontal.bend), across),
    step: Math.min(STEP_AT_UNIT_DENSITY * Math.sqrt(scale / colors.density), MAX_STEP),
    block: Math.min(Math.floor(1 + (2 * BLOCK_ERROR * scale) / colors.slope), MAX_BLOCK),
  };
}
