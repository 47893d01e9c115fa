import { Box, Color, Modifier, Offset } from "../../index.js";
import figures from "../graphics/compose-figures.json";

/** Shows a mesh in the form that `compareWithReference` takes. */
export function Mesh({ rows, columns, hasBicubicColor, size, vertices }) {
  const setVertices = (mesh) => {
    vertices.forEach(([x, y, color, controls = {}], index) => {
      const handles = Object.entries(controls).map(([side, [dx, dy]]) => [side, Offset(dx, dy)]);
      const [row, column] = [Math.floor(index / (columns + 1)), index % (columns + 1)];
      mesh.setVertex(row, column, Offset(x, y), Color(color), Object.fromEntries(handles));
    });
  };
  Box(Modifier.size(...size).meshGradient(rows, columns, { hasBicubicColor }, setVertices));
}

const VIVID = [
  "#ff0000ff",
  "#0000ffff",
  "#00ff00ff",
  "#ffff00ff",
  "#000000ff",
  "#00ffffff",
  "#ffffffff",
];

/** A grid of the most saturated colours, whose inner vertices sway. */
function vivid(rows, columns, hasBicubicColor, size) {
  const vertices = Array.from({ length: (rows + 1) * (columns + 1) }, (_, index) => {
    const [row, column] = [Math.floor(index / (columns + 1)), index % (columns + 1)];
    const sway = row % rows && column % columns ? 0.2 : 0;
    const x = (column + sway * Math.sin(2 * index)) / columns;
    return [x, (row + sway * Math.cos(index)) / rows, VIVID[index % VIVID.length]];
  });
  return { rows, columns, hasBicubicColor, size, vertices };
}

const WINDOW = [1280, 720];
const large = (index) => ({ ...figures.meshes[index], size: WINDOW });

/** Meshes to hold against the reference. Large ones are shaded at lower resolution on the CPU. */
export const meshes = {
  ...Object.fromEntries(figures.meshes.map((mesh, index) => [`figure ${index}`, mesh])),
  "a large curved outline": large(0),
  "a large 3×3": large(7),
  "a large translucent mesh": large(9),
  "a large fold": large(10),
  "a large mesh with long handles": large(11),
  "a large vivid bilinear 1×1": vivid(1, 1, false, WINDOW),
  "a large vivid bilinear 3×3": vivid(3, 3, false, WINDOW),
  "a large vivid bicubic 3×3": vivid(3, 3, true, WINDOW),
  "a vivid 2×2": vivid(2, 2, true, [500, 400]),
  "a vivid 8×8": vivid(8, 8, true, [600, 600]),
  "a translucent fold": {
    ...figures.meshes[10],
    vertices: figures.meshes[10].vertices.map((it) => it.with(2, `${it[2].slice(0, 7)}80`)),
  },
};

/** A stride that leaves about 60,000 pixels to compare. It is odd, to meet every phase of a grid. */
export function strideFor({ size: [width, height] }) {
  return Math.floor(Math.sqrt((width * height) / 60_000)) | 1;
}
