import { Bounds, type Edges } from "./bounds.js";
import type { Projection } from "./projection.js";

/** One entry of a display list. Its edges bound what it can touch, in the list's coordinates. */
export interface DrawOp extends Edges {
  paint(renderer: Renderer): void;
  /** Present on ops whose edges depend on render nodes, which change after recording. */
  refreshBounds?(): void;
}

const STATE_SIZE = 11;

/**
 * Replays display lists onto a 2D context. The transform is tracked here and reaches the context
 * only when something is drawn, so walking the tree costs no canvas calls.
 */
export class Renderer {
  /** From local coordinates to device pixels. */
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  e = 0;
  f = 0;
  /** The alpha that every draw is multiplied by. */
  alpha = 1;
  /** What is being repainted, in local coordinates. Ops outside it are skipped. */
  readonly visible = new Bounds();
  #stack = new Float64Array(STATE_SIZE * 16);
  #top = 0;
  #contextIsCurrent = false;

  constructor(readonly context: CanvasRenderingContext2D) {}

  /** Starts over, to paint an area of device pixels at a scale. */
  reset(scale: number, area: Edges): void {
    this.a = this.d = scale;
    this.b = this.c = this.e = this.f = 0;
    this.alpha = 1;
    this.#top = 0;
    this.#contextIsCurrent = false;
    // Antialiasing reaches a pixel past an op's edges.
    const { left, top, right, bottom } = this.visible.copyFrom(area).outset(1, 1);
    this.visible.set(left / scale, top / scale, right / scale, bottom / scale);
  }

  /** The context with the current transform set, ready for drawing. */
  prepare(): CanvasRenderingContext2D {
    if (!this.#contextIsCurrent) {
      this.context.setTransform(this.a, this.b, this.c, this.d, this.e, this.f);
      this.#contextIsCurrent = true;
    }
    return this.context;
  }

  /** Must follow anything that changes the context's transform, such as its `restore`. */
  contextChanged(): void {
    this.#contextIsCurrent = false;
  }

  /** Saves the transform, alpha and visible area, but not the context's clip. */
  save(): void {
    if (this.#top === this.#stack.length) {
      const larger = new Float64Array(this.#top * 2);
      larger.set(this.#stack);
      this.#stack = larger;
    }
    const stack = this.#stack;
    const { visible } = this;
    let top = this.#top;
    stack[top++] = this.a;
    stack[top++] = this.b;
    stack[top++] = this.c;
    stack[top++] = this.d;
    stack[top++] = this.e;
    stack[top++] = this.f;
    stack[top++] = this.alpha;
    stack[top++] = visible.left;
    stack[top++] = visible.top;
    stack[top++] = visible.right;
    stack[top++] = visible.bottom;
    this.#top = top;
  }

  restore(): void {
    const stack = this.#stack;
    const { visible } = this;
    let top = this.#top;
    visible.bottom = stack[--top];
    visible.right = stack[--top];
    visible.top = stack[--top];
    visible.left = stack[--top];
    this.alpha = stack[--top];
    this.f = stack[--top];
    this.e = stack[--top];
    this.d = stack[--top];
    this.c = stack[--top];
    this.b = stack[--top];
    this.a = stack[--top];
    this.#top = top;
    this.#contextIsCurrent = false;
  }

  translate(dx: number, dy: number): void {
    this.e += this.a * dx + this.c * dy;
    this.f += this.b * dx + this.d * dy;
    this.visible.translate(-dx, -dy);
    this.#contextIsCurrent = false;
  }

  /** Applies an affine transform. Returns false if it collapses the plane, so nothing shows. */
  concat(m: Projection): boolean {
    const determinant = m.a * m.d - m.b * m.c;
    if (determinant === 0 || !Number.isFinite(determinant + m.e + m.f)) return false;
    this.translate(m.e, m.f);
    if (m.isTranslation) return true;
    const { a, b, c, d, visible } = this;
    this.a = a * m.a + c * m.b;
    this.b = b * m.a + d * m.b;
    this.c = a * m.c + c * m.d;
    this.d = b * m.c + d * m.d;

    // The visible box goes through the inverse, as a centre and two half-extents.
    const x = (visible.left + visible.right) / 2;
    const y = (visible.top + visible.bottom) / 2;
    const halfWidth = (visible.right - visible.left) / 2;
    const halfHeight = (visible.bottom - visible.top) / 2;
    const centerX = (m.d * x - m.c * y) / determinant;
    const centerY = (m.a * y - m.b * x) / determinant;
    const reachX = (Math.abs(m.d) * halfWidth + Math.abs(m.c) * halfHeight) / Math.abs(determinant);
    const reachY = (Math.abs(m.b) * halfWidth + Math.abs(m.a) * halfHeight) / Math.abs(determinant);
    visible.set(centerX - reachX, centerY - reachY, centerX + reachX, centerY + reachY);
    return true;
  }

  /** Paints the ops in `start..<end` that reach into the visible area. */
  paintOps(ops: readonly DrawOp[], start = 0, end = ops.length): void {
    for (let index = start; index < end; index++) {
      const op = ops[index];
      if (this.visible.overlaps(op)) op.paint(this);
    }
  }
}
