import { badArgument } from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import { mix } from "../../runtime/support/math.js";
import { mixWith } from "../interpolation/lerp.js";
import { roundToPx } from "../unit/pixel-grid.js";
import { formatFloats, packFloats, sameNumber, unpackFloats } from "./floats.js";
import { Offset } from "./offset.js";

// Size and Rect each produce the other, so they share a module.

class SizeValue {
  constructor(
    readonly width: number,
    readonly height: number,
  ) {}

  /** Both sides as 32-bit floats, `width` in the high half. */
  get packedValue(): bigint {
    return packFloats(this.width, this.height);
  }

  get isUnspecified(): boolean {
    return Number.isNaN(this.width) && Number.isNaN(this.height);
  }

  get isSpecified(): boolean {
    return !this.isUnspecified;
  }

  get minDimension(): number {
    return Math.min(Math.abs(this.width), Math.abs(this.height));
  }

  get maxDimension(): number {
    return Math.max(Math.abs(this.width), Math.abs(this.height));
  }

  get center(): Offset {
    return Offset(this.width / 2, this.height / 2);
  }

  /** Whether it is unspecified or has a side of 0 or less. */
  isEmpty(): boolean {
    return this.isUnspecified || this.width <= 0 || this.height <= 0;
  }

  takeOrElse(block: () => Size): Size {
    return this.isSpecified ? this : block();
  }

  copy({
    width = this.width,
    height = this.height,
  }: {
    width?: number;
    height?: number;
  } = {}): Size {
    return new SizeValue(width, height);
  }

  times(operand: number): Size {
    return new SizeValue(this.width * operand, this.height * operand);
  }

  div(operand: number): Size {
    return new SizeValue(this.width / operand, this.height / operand);
  }

  /** The nearest size in whole device pixels. */
  roundToIntSize(): Size {
    return new SizeValue(roundToPx(this.width), roundToPx(this.height));
  }

  component1(): number {
    return this.width;
  }

  component2(): number {
    return this.height;
  }

  toRect(): Rect {
    return new RectValue(0, 0, this.width, this.height);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof SizeValue)) return false;
    return sameNumber(this.width, other.width) && sameNumber(this.height, other.height);
  }

  toString(): string {
    return this.isSpecified ? `Size(${formatFloats(this.width, this.height)})` : "Size.Unspecified";
  }

  [Symbol.iterator](): Iterator<number> {
    return [this.width, this.height].values();
  }

  [mixWith](stop: Size, fraction: number): Size {
    const width = mix(this.width, stop.width, fraction);
    return new SizeValue(width, mix(this.height, stop.height, fraction));
  }
}

/** An immutable width and height. */
export interface Size extends SizeValue {}

function createSize(width: number, height: number): Size;
function createSize(packedValue: bigint): Size;
function createSize(width: number | bigint, height?: number): Size {
  if (typeof width === "bigint") return new SizeValue(...unpackFloats(width));
  return new SizeValue(width, height as number);
}

/** Creates a `Size`. */
export const Size = constructorOf(SizeValue, createSize, {
  Zero: /* @__PURE__ */ createSize(0, 0),
  /** Stands for "no size": both sides are NaN. */
  Unspecified: /* @__PURE__ */ createSize(NaN, NaN),
});

/** Another name for `Size`. */
export type IntSize = Size;
/** Another name for `Size`. */
export const IntSize: typeof Size = Size;
/** Another name for `Size`. */
export type DpSize = Size;
/** Another name for `Size`. */
export const DpSize: typeof Size = Size;

/**
 * Equal rectangles must give the very same `size` when asked in turn: Jest's and Vitest's `toEqual`
 * take an iterable with a `size` for a collection, and compare that with `===`.
 */
let lastSize: Size = Size.Zero;

/** What `Rect` and `MutableRect` can tell from their edges. */
export class RectBase {
  constructor(
    readonly left: number,
    readonly top: number,
    readonly right: number,
    readonly bottom: number,
  ) {}

  get width(): number {
    return this.right - this.left;
  }

  get height(): number {
    return this.bottom - this.top;
  }

  get size(): Size {
    const { width, height } = this;
    if (width !== lastSize.width || height !== lastSize.height) lastSize = Size(width, height);
    return lastSize;
  }

  get minDimension(): number {
    return this.size.minDimension;
  }

  get maxDimension(): number {
    return this.size.maxDimension;
  }

  get topLeft(): Offset {
    return Offset(this.left, this.top);
  }

  get topCenter(): Offset {
    return Offset(this.center.x, this.top);
  }

  get topRight(): Offset {
    return Offset(this.right, this.top);
  }

  get centerLeft(): Offset {
    return Offset(this.left, this.center.y);
  }

  get center(): Offset {
    return Offset(this.left + this.width / 2, this.top + this.height / 2);
  }

  get centerRight(): Offset {
    return Offset(this.right, this.center.y);
  }

  get bottomLeft(): Offset {
    return Offset(this.left, this.bottom);
  }

  get bottomCenter(): Offset {
    return Offset(this.center.x, this.bottom);
  }

  get bottomRight(): Offset {
    return Offset(this.right, this.bottom);
  }

  get isEmpty(): boolean {
    return this.left >= this.right || this.top >= this.bottom;
  }

  get isFinite(): boolean {
    return edgesOf(this).every(Number.isFinite);
  }

  /** Whether any edge is positive infinity. */
  get isInfinite(): boolean {
    return edgesOf(this).includes(Infinity);
  }

  /** The left and top edges count as inside, the right and bottom ones do not. */
  contains({ x, y }: Offset): boolean {
    return x >= this.left && x < this.right && y >= this.top && y < this.bottom;
  }

  /** Whether they share any area. Edges that only touch do not count. */
  overlaps(other: RectBase): boolean {
    return (
      this.left < other.right &&
      other.left < this.right &&
      this.top < other.bottom &&
      other.top < this.bottom
    );
  }
}

/** Left, top, right and bottom. */
export type EdgeList = [left: number, top: number, right: number, bottom: number];

/** The edges of a rectangle as a list. */
export function edgesOf({
  left,
  top,
  right,
  bottom,
}: Pick<RectBase, "left" | "top" | "right" | "bottom">): EdgeList {
  return [left, top, right, bottom];
}

class RectValue extends RectBase {
  copy(edges: { left?: number; top?: number; right?: number; bottom?: number } = {}): Rect {
    const { left = this.left, top = this.top, right = this.right, bottom = this.bottom } = edges;
    return new RectValue(left, top, right, bottom);
  }

  translate(...by: [offset: Offset] | [translateX: number, translateY: number]): Rect {
    const [x, y] = by.length === 1 ? by[0] : by;
    return new RectValue(this.left + x, this.top + y, this.right + x, this.bottom + y);
  }

  /** Moves every edge outwards. */
  inflate(delta: number): Rect {
    return new RectValue(
      this.left - delta,
      this.top - delta,
      this.right + delta,
      this.bottom + delta,
    );
  }

  deflate(delta: number): Rect {
    return this.inflate(-delta);
  }

  /** The shared area. Where there is none, the width or height is negative. */
  intersect(...other: [other: Rect] | EdgeList): Rect {
    const [left, top, right, bottom] = other.length === 1 ? edgesOf(other[0]) : other;
    return new RectValue(
      Math.max(this.left, left),
      Math.max(this.top, top),
      Math.min(this.right, right),
      Math.min(this.bottom, bottom),
    );
  }

  equals(other: unknown): boolean {
    return (
      other instanceof RectValue &&
      sameNumber(this.left, other.left) &&
      sameNumber(this.top, other.top) &&
      sameNumber(this.right, other.right) &&
      sameNumber(this.bottom, other.bottom)
    );
  }

  override toString(): string {
    return `Rect.fromLTRB(${formatFloats(...edgesOf(this))})`;
  }

  [Symbol.iterator](): Iterator<number> {
    return edgesOf(this).values();
  }

  [mixWith](stop: Rect, t: number): Rect {
    return new RectValue(
      mix(this.left, stop.left, t),
      mix(this.top, stop.top, t),
      mix(this.right, stop.right, t),
      mix(this.bottom, stop.bottom, t),
    );
  }
}

/** An immutable, axis-aligned rectangle. Its edges are kept as given, never sorted. */
export interface Rect extends RectValue {}

/** The ways to describe a rectangle. */
export type RectArgs =
  | EdgeList
  | [offset: Offset, size: Size]
  | [topLeft: Offset, bottomRight: Offset]
  | [center: Offset, radius: number];

/** Creates a `Rect` from any of its descriptions. */
export function createRect(...args: RectArgs): Rect {
  if (args.length === 4) return new RectValue(args[0], args[1], args[2], args[3]);
  const [{ x, y }, extent] = args;
  if (typeof extent === "number") return new RectValue(x, y, x, y).inflate(extent);
  if (extent instanceof SizeValue) return new RectValue(x, y, x + extent.width, y + extent.height);
  if (!(extent instanceof Offset))
    badArgument("Rect", "the second argument", extent, "a Size, an Offset or a radius");
  return new RectValue(x, y, extent.x, extent.y);
}

/** Creates a `Rect`. */
export const Rect = constructorOf(RectValue, createRect, {
  Zero: /* @__PURE__ */ createRect(0, 0, 0, 0),
});
