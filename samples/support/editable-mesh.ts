import {
  Color,
  type MeshControlPoints,
  type MeshGradientScope,
  mutableStateOf,
  Offset,
} from "compose-elements";

/** The number of patches each way. */
export const PATCHES = 2;

export const PALETTE = {
  Indigo: Color("#3b2a78"),
  Rose: Color("#e0559a"),
  Apricot: Color("#f7b267"),
  Teal: Color("#2a9d8f"),
  Cream: Color("#f4f1de"),
  Coral: Color("#e76f51"),
  Pine: Color("#264653"),
  Azure: Color("#4c7bd9"),
  Lime: Color("#9bc53d"),
};

/** The step in rows and columns towards each side's neighbour. */
const STEPS = { left: [0, -1], top: [-1, 0], right: [0, 1], bottom: [1, 0] };
export type Side = keyof typeof STEPS;

const isInGrid = (index: number) => index >= 0 && index <= PATCHES;
const codeOf = ({ x, y }: Offset) => `Offset(${+x.toFixed(2)}, ${+y.toFixed(2)})`;

function createVertex(color: Color, index: number) {
  const row = Math.floor(index / (PATCHES + 1));
  const column = index % (PATCHES + 1);
  return {
    row,
    column,
    position: mutableStateOf(Offset(column / PATCHES, row / PATCHES)),
    color: mutableStateOf(color),
    /** Only the handles that were moved. The mesh infers the others. */
    handles: mutableStateOf<MeshControlPoints>({}),
  };
}

export type Vertex = ReturnType<typeof createVertex>;

/** A mesh whose every part is state. */
export class EditableMesh {
  readonly vertices = Object.values(PALETTE).map(createVertex);
  readonly isBicubic = mutableStateOf(true);

  setVertices(mesh: MeshGradientScope): void {
    for (const { row, column, position, color, handles } of this.vertices)
      mesh.setVertex(row, column, position.value, color.value, handles.value);
  }

  /** The sides on which the vertex has a neighbour. */
  sidesOf({ row, column }: Vertex): Side[] {
    return (Object.keys(STEPS) as Side[]).filter(
      (side) => isInGrid(row + STEPS[side][0]) && isInGrid(column + STEPS[side][1]),
    );
  }

  /** The vertex on that side or, with −1, opposite it. Past the border it is the vertex itself. */
  neighbour(vertex: Vertex, side: Side, direction = 1): Vertex {
    const row = vertex.row + direction * STEPS[side][0];
    const column = vertex.column + direction * STEPS[side][1];
    return isInGrid(row) && isInGrid(column) ? this.vertices[row * (PATCHES + 1) + column] : vertex;
  }

  /** A handle's offset from its vertex: the one that was set, or the one that the mesh infers. */
  handleOf(vertex: Vertex, side: Side): Offset {
    const ahead = this.neighbour(vertex, side).position.value;
    const span = ahead.minus(this.neighbour(vertex, side, -1).position.value);
    const reach = 0.33 * ahead.minus(vertex.position.value).getDistance();
    const inferred = span.times(reach / (span.getDistance() || 1));
    return vertex.handles.value[`${side}ControlPoint`] ?? inferred;
  }

  /** The source of a painter that draws the mesh as it is now. */
  get code(): string {
    const lines = this.vertices.map(({ row, column, position, color, handles }) => {
      const named = Object.entries(handles.value).map(([name, it]) => `${name}: ${codeOf(it)}`);
      const options = named.length > 0 ? `, { ${named.join(", ")} }` : "";
      const hex = color.value.toCss().slice(0, 7);
      return `  mesh.setVertex(${row}, ${column}, ${codeOf(position.value)}, Color("${hex}")${options});`;
    });
    const options = `{ hasBicubicColor: ${this.isBicubic.value} }`;
    return [
      `MeshGradientPainter(${PATCHES}, ${PATCHES}, ${options}, (mesh) => {`,
      ...lines,
      "})",
    ].join("\n");
  }
}
