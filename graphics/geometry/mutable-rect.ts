import { constructorOf } from "../../runtime/support/constructor.js";
import { formatFloats } from "./floats.js";
import type { Offset } from "./offset.js";
import { createRect, type EdgeList, edgesOf, Rect, type RectArgs, RectBase } from "./rect.js";

class MutableRectValue extends RectBase {
  declare left: number;
  declare top: number;
  declare right: number;
  declare bottom: number;

  set(left: number, top: number, right: number, bottom: number): void {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
  }

  translate(...by: [offset: Offset] | [translateX: number, translateY: number]): void {
    const [x, y] = by.length === 1 ? by[0] : by;
    this.set(this.left + x, this.top + y, this.right + x, this.bottom + y);
  }

  /** Moves every edge outwards. */
  inflate(delta: number): void {
    this.set(this.left - delta, this.top - delta, this.right + delta, this.bottom + delta);
  }

  deflate(delta: number): void {
    this.inflate(-delta);
  }

  /** Shrinks to the area shared with these edges. */
  intersect(...edges: EdgeList): void {
    this.set(...edgesOf(this.toRect().intersect(...edges)));
  }

  toRect(): Rect {
    return Rect(...edgesOf(this));
  }

  override toString(): string {
    return `MutableRect(${formatFloats(...edgesOf(this))})`;
  }
}

/** An axis-aligned rectangle that is changed in place. */
export interface MutableRect extends MutableRectValue {}

/** Creates a `MutableRect`. */
export const MutableRect = constructorOf(
  MutableRectValue,
  (...args: RectArgs): MutableRect => new MutableRectValue(...edgesOf(createRect(...args))),
);
