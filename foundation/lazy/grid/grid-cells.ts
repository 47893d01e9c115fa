import { LayoutDirection } from "../../../graphics/unit/density.js";
import { pixelRatio, roundToPx, truncateToPx } from "../../../graphics/unit/pixel-grid.js";
import { badArgument, checkFinite, checkInteger } from "../../../runtime/support/checks.js";
import { Arrangement } from "../../layout/arrangement.js";
import { type LazyViewport, unboundedError } from "../core/lazy-viewport.js";

/** Decides how many cells a grid has across, and how large each is. */
export interface GridCells {
  calculateCrossAxisCellSizes(availableSize: number, spacing: number): number[];
}

/** The most cells that a grid may have across. */
const MAX_CELLS = 1000;

/** Equal cells. The first ones get the pixels that are left over. */
function divide(availableSize: number, spacing: number, count: number): number[] {
  const room = Math.max(0, availableSize - spacing * (count - 1));
  const size = truncateToPx(room / count);
  const sparePixels = Math.round((room - size * count) * pixelRatio());
  return Array.from({ length: count }, (_, cell) =>
    roundToPx(size + (cell < sparePixels ? 1 / pixelRatio() : 0)),
  );
}

function countFitting(availableSize: number, spacing: number, size: number): number {
  return Math.min(
    MAX_CELLS,
    Math.max(1, Math.floor((availableSize + spacing) / (size + spacing) + 1e-9)),
  );
}

class Cells implements GridCells {
  constructor(
    readonly kind: "Fixed" | "Adaptive" | "FixedSize",
    readonly value: number,
  ) {
    const call = `GridCells.${kind}`;
    if (kind === "Fixed") checkInteger(call, "count", value, 1, MAX_CELLS);
    else if (checkFinite(call, "the size", value) <= 0)
      badArgument(call, "the size", value, "a length above 0");
  }

  calculateCrossAxisCellSizes(availableSize: number, spacing: number): number[] {
    if (this.kind === "Fixed") return divide(availableSize, spacing, this.value);
    const size = roundToPx(this.value);
    const count = countFitting(availableSize, spacing, size);
    if (this.kind === "Adaptive") return divide(availableSize, spacing, count);
    return size >= availableSize ? [availableSize] : new Array(count).fill(size);
  }

  equals(other: unknown): boolean {
    return other instanceof Cells && this.kind === other.kind && this.value === other.value;
  }
}

/** The usual ways to divide a grid. */
export const GridCells = {
  /** This many equal cells. */
  Fixed: (count: number): GridCells => new Cells("Fixed", count),
  /** As many equal cells as fit with at least this size. */
  Adaptive: (minSize: number): GridCells => new Cells("Adaptive", minSize),
  /** As many cells of exactly this size as fit. */
  FixedSize: (size: number): GridCells => new Cells("FixedSize", size),
} as const;

/** The cells of a staggered grid, which are divided in the same ways. */
export type StaggeredGridCells = GridCells;
/** The cells of a staggered grid, which are divided in the same ways. */
export const StaggeredGridCells: typeof GridCells = GridCells;

/** Where a grid's cells lie across its axis, counted from the start. */
export class CellTrack {
  readonly count: number;
  readonly #sizes: number[];
  readonly #positions: number[] = [];
  readonly #viewport: LazyViewport;

  constructor(
    name: string,
    viewport: LazyViewport,
    cells: GridCells,
    arrangement = Arrangement.Start,
  ) {
    const room = viewport.crossAvailable;
    if (room === Infinity) throw unboundedError(name, !viewport.isVertical);
    if (typeof cells?.calculateCrossAxisCellSizes !== "function")
      badArgument(name, "the first argument", cells, "cells, such as GridCells.Fixed(3)");
    const sizes = cells.calculateCrossAxisCellSizes(room, roundToPx(arrangement.spacing ?? 0));
    checkInteger(name, "the number of cells", sizes.length, 1, MAX_CELLS);
    const direction = viewport.isVertical ? viewport.layoutDirection : LayoutDirection.Ltr;
    arrangement.arrange(room, sizes, direction, this.#positions);
    if (direction === LayoutDirection.Rtl) {
      this.#positions = this.#positions.map((position, cell) => room - position - sizes[cell]);
      // An absolute arrangement keeps the first cell on the left, but spans are counted from the start.
      this.#positions.sort((a, b) => a - b);
    }
    this.count = sizes.length;
    this.#sizes = sizes;
    this.#viewport = viewport;
  }

  offsetOf(cell: number): number {
    return this.#positions[cell];
  }

  /** The constraints of an item that covers `span` cells from this one. */
  constraintsOf(cell: number, span: number) {
    const last = cell + span - 1;
    const size = Math.max(0, this.#positions[last] + this.#sizes[last] - this.#positions[cell]);
    return this.#viewport.constraintsFor(size, size);
  }
}
