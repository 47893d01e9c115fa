import { badArgument, checkOptions } from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import type { DrawScope } from "../draw/draw-scope.js";
import type { Recorder } from "../draw/recorder.js";
import { buildNet, checkGrid } from "./mesh.js";
import { MeshOp } from "./mesh-op.js";

/** Control points as x and y for each vertex, relative to it. NaN pairs and null are inferred. */
export interface MeshGradientRendererOptions {
  leftBezierOffsets?: ArrayLike<number> | null;
  topBezierOffsets?: ArrayLike<number> | null;
  rightBezierOffsets?: ArrayLike<number> | null;
  bottomBezierOffsets?: ArrayLike<number> | null;
  /** Whether colours follow a spline through the vertices, which hides the patches' edges. */
  hasBicubicColor?: boolean;
}

const CALL = "MeshGradientRenderer.draw";
const CONTROLS = [
  "leftBezierOffsets",
  "topBezierOffsets",
  "rightBezierOffsets",
  "bottomBezierOffsets",
] as const;

function checkLength(name: string, values: ArrayLike<number>, length: number): ArrayLike<number> {
  if (values?.length >= length) return values;
  return badArgument(
    CALL,
    `${name}.length`,
    values?.length,
    `at least ${length} numbers for this grid`,
  );
}

class MeshRenderer {
  /** The recording that it last drew in, and the cache keys of its meshes there. */
  #recording: WeakRef<object> | undefined;
  readonly #keys: object[] = [];
  #drawn = 0;

  /**
   * Draws `rows` by `columns` patches. Vertices go row by row: `positions` holds x and y as
   * fractions of the scope's size, and `colors` holds 0xAARRGGBB. The arrays are not kept.
   */
  draw(
    scope: DrawScope,
    rows: number,
    columns: number,
    positions: ArrayLike<number>,
    colors: ArrayLike<number>,
    options: MeshGradientRendererOptions = {},
  ): void {
    const count = checkGrid(CALL, rows, columns);
    const { hasBicubicColor = false } = checkOptions(CALL, options);
    checkLength("positions", positions, 2 * count);
    checkLength("colors", colors, count);
    const controls = CONTROLS.map(
      (name) => options[name] && checkLength(name, options[name], 2 * count),
    );
    if (scope.size.isEmpty()) return;
    const net = buildNet(rows, columns, positions, controls, scope.size);
    const mesh = {
      rows,
      columns,
      net,
      colors: Int32Array.from({ length: count }, (_, index) => colors[index]),
      hasBicubicColor,
    };
    (scope as Recorder).addOp(new MeshOp(mesh, this.#nextKey(scope)));
  }

  #nextKey(scope: DrawScope): object {
    if (this.#recording?.deref() !== scope) {
      this.#recording = new WeakRef(scope);
      this.#drawn = 0;
    }
    this.#keys[this.#drawn] ??= {};
    return this.#keys[this.#drawn++];
  }
}

/** Draws mesh gradients from arrays. Keep one between frames, so that it reuses its buffers. */
export interface MeshGradientRenderer extends MeshRenderer {}

/** Creates a `MeshGradientRenderer`. */
export const MeshGradientRenderer = constructorOf(
  MeshRenderer,
  (): MeshGradientRenderer => new MeshRenderer(),
);
