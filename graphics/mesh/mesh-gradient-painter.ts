import { optionsAt, type WithOptions } from "../../runtime/support/arguments.js";
import {
  badArgument,
  checkFunction,
  checkInteger,
  checkOptions,
} from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import { Color } from "../color/color.js";
import type { DrawScope } from "../draw/draw-scope.js";
import { Offset } from "../geometry/offset.js";
import { Size } from "../geometry/rect.js";
import { Painter } from "../painter/painter.js";
import { checkGrid } from "./mesh.js";
import { MeshGradientRenderer } from "./mesh-gradient-renderer.js";

/** A vertex's Bézier handles, relative to it. Each one left out is inferred from the neighbours. */
export interface MeshControlPoints {
  leftControlPoint?: Offset;
  topControlPoint?: Offset;
  rightControlPoint?: Offset;
  bottomControlPoint?: Offset;
}

/** The receiver of a mesh's block. A vertex that it does not set is transparent, at (0, 0). */
export interface MeshGradientScope {
  readonly rows: number;
  readonly columns: number;
  /** `row` runs from 0 to `rows`, both included. Positions are fractions of the size drawn. */
  setVertex(
    row: number,
    column: number,
    position: Offset,
    color: Color,
    controlPoints?: MeshControlPoints,
  ): void;
}

/** A mesh's options, if any, and the block that sets its vertices on every draw. */
export type MeshGradientArgs = WithOptions<
  { hasBicubicColor?: boolean },
  (mesh: MeshGradientScope) => void
>;

const SIDES = [
  "leftControlPoint",
  "topControlPoint",
  "rightControlPoint",
  "bottomControlPoint",
] as const;

class Vertices implements MeshGradientScope {
  readonly positions: Float32Array;
  readonly colors: Int32Array;
  readonly controls: Float32Array[];

  constructor(
    readonly rows: number,
    readonly columns: number,
  ) {
    const count = checkGrid("MeshGradientPainter", rows, columns);
    this.positions = new Float32Array(2 * count);
    this.colors = new Int32Array(count);
    this.controls = SIDES.map(() => new Float32Array(2 * count));
  }

  reset(): void {
    this.positions.fill(0);
    this.colors.fill(0);
    for (const offsets of this.controls) offsets.fill(NaN);
  }

  setVertex(
    row: number,
    column: number,
    position: Offset,
    color: Color,
    controlPoints?: MeshControlPoints,
  ): void {
    const call = "setVertex";
    const index =
      checkInteger(call, "row", row, 0, this.rows) * (this.columns + 1) +
      checkInteger(call, "column", column, 0, this.columns);
    if (!(position instanceof Offset)) badArgument(call, "position", position, "an Offset");
    if (!(color instanceof Color)) badArgument(call, "color", color, "a Color");
    if (controlPoints) checkOptions(call, controlPoints);
    this.positions[2 * index] = position.x;
    this.positions[2 * index + 1] = position.y;
    this.colors[index] = color.toArgb();
    for (let side = 0; side < 4; side++) {
      const control = controlPoints?.[SIDES[side]] ?? Offset.Unspecified;
      if (!(control instanceof Offset)) badArgument(call, SIDES[side], control, "an Offset");
      this.controls[side][2 * index] = control.x;
      this.controls[side][2 * index + 1] = control.y;
    }
  }
}

class MeshPainter extends Painter {
  readonly #vertices: Vertices;
  readonly #hasBicubicColor: boolean;
  readonly #block: (mesh: MeshGradientScope) => void;
  #renderer = MeshGradientRenderer();

  constructor(rows: number, columns: number, args: MeshGradientArgs) {
    super();
    this.#vertices = new Vertices(rows, columns);
    this.#hasBicubicColor = optionsAt<{ hasBicubicColor: boolean }>(args).hasBicubicColor ?? false;
    this.#block = checkFunction(
      "MeshGradientPainter",
      "block",
      args.at(-1) as (mesh: MeshGradientScope) => void,
    );
    if (typeof args[0] === "boolean")
      badArgument("MeshGradientPainter", "options", args[0], "{ hasBicubicColor }");
  }

  get intrinsicSize(): Size {
    return Size.Unspecified;
  }

  /** @internal Takes over the buffers of a painter that it replaces. */
  succeed(old: MeshPainter): void {
    this.#renderer = old.#renderer;
  }

  protected onDraw(scope: DrawScope): void {
    const vertices = this.#vertices;
    vertices.reset();
    this.#block(vertices);
    const [leftBezierOffsets, topBezierOffsets, rightBezierOffsets, bottomBezierOffsets] =
      vertices.controls;
    this.#renderer.draw(
      scope,
      vertices.rows,
      vertices.columns,
      vertices.positions,
      vertices.colors,
      {
        leftBezierOffsets,
        topBezierOffsets,
        rightBezierOffsets,
        bottomBezierOffsets,
        hasBicubicColor: this.#hasBicubicColor,
      },
    );
  }

  equals(other: unknown): boolean {
    return (
      other instanceof MeshPainter && other.#block === this.#block && String(other) === String(this)
    );
  }

  override toString(): string {
    const { rows, columns } = this.#vertices;
    return `MeshGradientPainter(rows=${rows}, columns=${columns}, hasBicubicColor=${this.#hasBicubicColor})`;
  }
}

/** A painter of a mesh gradient. State that its block reads repeats only the drawing. */
export interface MeshGradientPainter extends MeshPainter {}

/** Creates a `MeshGradientPainter` of `rows` by `columns` patches, each from 1 to 256. */
export const MeshGradientPainter = constructorOf(
  MeshPainter,
  (rows: number, columns: number, ...args: MeshGradientArgs): MeshGradientPainter =>
    new MeshPainter(rows, columns, args),
);
