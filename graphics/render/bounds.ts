/** The edges of a rectangle. It is empty unless left < right and top < bottom. */
export interface Edges {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** A rectangle that is changed in place, for paths that must not allocate. */
export class Bounds implements Edges {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;

  get isEmpty(): boolean {
    return !(this.left < this.right && this.top < this.bottom);
  }

  set(left: number, top: number, right: number, bottom: number): this {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
    return this;
  }

  copyFrom(other: Edges): this {
    return this.set(other.left, other.top, other.right, other.bottom);
  }

  translate(dx: number, dy: number): this {
    return this.set(this.left + dx, this.top + dy, this.right + dx, this.bottom + dy);
  }

  outset(dx: number, dy: number): this {
    return this.set(this.left - dx, this.top - dy, this.right + dx, this.bottom + dy);
  }

  /** Grows to cover the other rectangle. Empty rectangles, and those with NaN, add nothing. */
  include(other: Edges): this {
    if (!(other.left < other.right && other.top < other.bottom)) return this;
    if (this.isEmpty) return this.copyFrom(other);
    if (other.left < this.left) this.left = other.left;
    if (other.top < this.top) this.top = other.top;
    if (other.right > this.right) this.right = other.right;
    if (other.bottom > this.bottom) this.bottom = other.bottom;
    return this;
  }

  intersect(left: number, top: number, right: number, bottom: number): this {
    if (left > this.left) this.left = left;
    if (top > this.top) this.top = top;
    if (right < this.right) this.right = right;
    if (bottom < this.bottom) this.bottom = bottom;
    return this;
  }

  overlaps(other: Edges): boolean {
    return (
      other.left < this.right &&
      other.right > this.left &&
      other.top < this.bottom &&
      other.bottom > this.top
    );
  }

  /** Grows to whole numbers within ±`FAR`, which engines store without boxing. */
  roundOut(): this {
    if (this.isEmpty) return this.set(0, 0, 0, 0);
    this.intersect(-FAR, -FAR, FAR, FAR);
    if (this.isEmpty) return this.set(0, 0, 0, 0);
    return this.set(
      Math.floor(this.left),
      Math.floor(this.top),
      Math.ceil(this.right),
      Math.ceil(this.bottom),
    );
  }
}

/** Stands for an infinite coordinate. Nothing further out is drawn. */
export const FAR = 2 ** 29;
