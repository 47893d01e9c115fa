import type { Figure } from "../path/figure.js";
import { Bounds, type Edges } from "./bounds.js";
import type { Projection } from "./projection.js";
import type { Warp } from "./warp.js";

/** One entry of a display list. Its edges bound what it can touch, in the list's coordinates. */
export interface DrawOp extends Edges {
  paint(renderer: Renderer): void;
  /** Present on ops whose edges depend on render nodes, which change after recording. */
  refreshBounds?(): void;
  /** Whether it draws only through `Renderer.trace` and `drawRaster`, which know perspective. */
  readonly isProjectable?: boolean;
  /** Whether its result depends on what lies under it, as that of a blend mode does. */
  readonly readsBackdrop?: boolean;
  /** The ops that it draws, if it is a group or a render node. */
  readonly ops?: readonly DrawOp[];
  /** Whether it touches each pixel once, so that fading it needs no offscreen buffer. */
  readonly isSingleDraw?: boolean;
  /** The same area in an opaque colour, which is where a blend mode or a filter takes effect. */
  coverage?(): DrawOp;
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
  /** Under perspective, `a` to `f` lead to a plane, and this leads from there to the device. */
  warp: Warp | null = null;
  /** The light that casts shadows: x and y where `a` to `f` lead, and its height in CSS pixels. */
  light = { x: 0, y: 0, z: 500 };
  /** Whether anything painted so far depends on where the light is. */
  isLit = false;
  readonly #warps: (Warp | null)[] = [];
  #stack = new Float64Array(STATE_SIZE * 16);
  #top = 0;
  #contextIsCurrent = false;

  constructor(public context: CanvasRenderingContext2D) {}

  /** Device pixels per local unit, along the axis that is stretched most. */
  get scale(): number {
    const { a, b, c, d } = this;
    return Math.sqrt(Math.max(a * a + b * b, c * c + d * d)) * (this.warp?.scale ?? 1);
  }

  /** The light's position in local coordinates. */
  localLight(): { x: number; y: number; z: number } {
    const { a, b, c, d, light } = this;
    const x = (light.x - this.e) / (a * d - b * c);
    const y = (light.y - this.f) / (a * d - b * c);
    return { x: d * x - c * y, y: a * y - b * x, z: light.z };
  }

  /** Starts over, to paint an area of device pixels at a scale. */
  reset(scale: number, area: Edges): void {
    this.a = this.d = scale;
    this.b = this.c = this.e = this.f = 0;
    this.alpha = 1;
    this.warp = null;
    this.#warps.length = this.#top = 0;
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

  /** Makes the figure the context's current path, ready to be filled or clipped to. */
  trace(figure: Pick<Figure, "trace">): CanvasRenderingContext2D {
    if (this.warp) return this.warp.trace(this, figure);
    const context = this.prepare();
    context.beginPath();
    figure.trace(context);
    return context;
  }

  /** The context with no transform, for drawing in device pixels. */
  prepareDevice(): CanvasRenderingContext2D {
    this.context.setTransform(1, 0, 0, 1, 0, 0);
    this.#contextIsCurrent = false;
    return this.context;
  }

  /** Cuts drawing to the figure until `popClip`. */
  pushClip(figure: Figure): void {
    this.context.save();
    this.trace(figure).clip(figure.fillRule ?? "nonzero");
    const { left, top, right, bottom } = figure.bounds;
    const pixel = 1 / this.scale;
    this.visible.intersect(left - pixel, top - pixel, right + pixel, bottom + pixel);
  }

  popClip(): void {
    this.context.restore();
    this.#contextIsCurrent = false;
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
    this.#warps.push(this.warp);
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
    const warp = this.#warps.pop() ?? null;
    if (this.warp && warp !== this.warp) this.light = this.warp.outerLight;
    this.warp = warp;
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
      if (this.visible.overlaps(op)) this.paintOp(op);
    }
  }

  paintOp(op: DrawOp): void {
    if (this.warp && !op.isProjectable) this.warp.paintFlat(this, op);
    else op.paint(this);
  }
}
