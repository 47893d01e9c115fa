import { Size } from "../../graphics/geometry/rect.js";
import { roundToPx } from "../../graphics/unit/pixel-grid.js";
import { badArgument, checkOptions } from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import { clamp } from "../../runtime/support/math.js";

/** The limits that make up `Constraints`. */
export interface ConstraintsOptions {
  minWidth?: number;
  maxWidth?: number;
  minHeight?: number;
  maxHeight?: number;
}

class ConstraintsValue {
  constructor(
    readonly minWidth: number,
    readonly maxWidth: number,
    readonly minHeight: number,
    readonly maxHeight: number,
  ) {}

  get hasBoundedWidth(): boolean {
    return this.maxWidth !== Infinity;
  }

  get hasBoundedHeight(): boolean {
    return this.maxHeight !== Infinity;
  }

  get hasFixedWidth(): boolean {
    return this.minWidth === this.maxWidth;
  }

  get hasFixedHeight(): boolean {
    return this.minHeight === this.maxHeight;
  }

  /** Whether the largest size allowed has no area. */
  get isZero(): boolean {
    return this.maxWidth === 0 || this.maxHeight === 0;
  }

  copy(limits: ConstraintsOptions = {}): Constraints {
    const { minWidth = this.minWidth, maxWidth = this.maxWidth } = limits;
    const { minHeight = this.minHeight, maxHeight = this.maxHeight } = limits;
    return createConstraints(minWidth, maxWidth, minHeight, maxHeight);
  }

  /** The same maximums, with minimums of 0. */
  copyMaxDimensions(): Constraints {
    if (this.minWidth === 0 && this.minHeight === 0) return this;
    return new ConstraintsValue(0, this.maxWidth, 0, this.maxHeight);
  }

  constrainWidth(width: number): number {
    return clamp(width, this.minWidth, this.maxWidth);
  }

  constrainHeight(height: number): number {
    return clamp(height, this.minHeight, this.maxHeight);
  }

  /** The nearest size, or the nearest constraints, that lie within these. */
  constrain(size: Size): Size;
  constrain(other: Constraints): Constraints;
  constrain(other: Size | Constraints): Size | Constraints {
    if ("width" in other)
      return Size(this.constrainWidth(other.width), this.constrainHeight(other.height));
    return new ConstraintsValue(
      this.constrainWidth(other.minWidth),
      this.constrainWidth(other.maxWidth),
      this.constrainHeight(other.minHeight),
      this.constrainHeight(other.maxHeight),
    );
  }

  isSatisfiedBy({ width, height }: Size): boolean {
    return this.constrainWidth(width) === width && this.constrainHeight(height) === height;
  }

  /** Every limit moved by the amount of its axis, but not below 0. */
  offset(amounts: { horizontal?: number; vertical?: number } = {}): Constraints {
    const { horizontal = 0, vertical = 0 } = checkOptions("Constraints.offset", amounts);
    return createConstraints(
      Math.max(0, this.minWidth + horizontal),
      Math.max(0, this.maxWidth + horizontal),
      Math.max(0, this.minHeight + vertical),
      Math.max(0, this.maxHeight + vertical),
    );
  }

  equals(other: unknown): boolean {
    return (
      other instanceof ConstraintsValue &&
      this.minWidth === other.minWidth &&
      this.maxWidth === other.maxWidth &&
      this.minHeight === other.minHeight &&
      this.maxHeight === other.maxHeight
    );
  }

  toString(): string {
    return `Constraints(width ${this.minWidth}..${this.maxWidth}, height ${this.minHeight}..${this.maxHeight})`;
  }
}

/** The range of sizes that a parent allows a child, in whole device pixels. */
export interface Constraints extends ConstraintsValue {}

function checkAxis(axis: string, min: number, max: number): void {
  if (!(min >= 0 && min < Infinity))
    badArgument("Constraints", `min${axis}`, min, "a finite length of 0 or more");
  if (!(max >= min)) badArgument("Constraints", `max${axis}`, max, `at least min${axis} (${min})`);
}

function createConstraints(
  minWidth: number,
  maxWidth: number,
  minHeight: number,
  maxHeight: number,
): Constraints {
  const constraints = new ConstraintsValue(
    roundToPx(minWidth),
    roundToPx(maxWidth),
    roundToPx(minHeight),
    roundToPx(maxHeight),
  );
  checkAxis("Width", constraints.minWidth, constraints.maxWidth);
  checkAxis("Height", constraints.minHeight, constraints.maxHeight);
  return constraints;
}

/** Creates constraints. Minimums default to 0 and maximums to `Infinity`. */
export const Constraints = constructorOf(
  ConstraintsValue,
  ({
    minWidth = 0,
    maxWidth = Infinity,
    minHeight = 0,
    maxHeight = Infinity,
  }: ConstraintsOptions = {}) => createConstraints(minWidth, maxWidth, minHeight, maxHeight),
  {
    /** The maximum of an unbounded axis. */
    Infinity: Infinity,
    fixed: (width: number, height: number) => createConstraints(width, width, height, height),
    fixedWidth: (width: number) => createConstraints(width, width, 0, Infinity),
    fixedHeight: (height: number) => createConstraints(0, Infinity, height, height),
  },
);
