import { Bounds, type Edges } from "./bounds.js";
import { DamageRegion, flushChanges } from "./damage.js";
import { beginPaint, dropRasters, dropRastersOf } from "./raster-cache.js";
import { type DamageSink, RenderNode } from "./render-node.js";
import { Renderer } from "./renderer.js";

/** iOS fails silently on a canvas with more pixels than this. */
const MAX_SURFACE_PIXELS = 4096 * 4096;
const MAX_SURFACE_SIDE = 32767;

let lastId = 0;

/** Keeps one canvas showing a tree of render nodes, repainting only what changed. */
export class Compositor implements DamageSink {
  readonly id = ++lastId;
  readonly root = new RenderNode();
  /** Told of each repainted rectangle, in CSS pixels; for the inspector and tests. */
  onRepaint: ((area: Edges) => void) | null = null;
  readonly #renderer: Renderer | null;
  readonly #region = new DamageRegion();
  readonly #scratch = new Bounds();
  #pixelWidth = 0;
  #pixelHeight = 0;
  #scale = 1;

  /** Without a context, as in jsdom, changes are tracked but nothing is painted. */
  constructor(
    context: CanvasRenderingContext2D | null,
    readonly wake: () => void,
  ) {
    this.#renderer = context && new Renderer(context);
    this.root.sink = this;
  }

  /** Sets the size in CSS pixels. A surface past the canvas limits is drawn at lower resolution. */
  resize(width: number, height: number, pixelRatio: number): void {
    const scale = Math.min(
      pixelRatio,
      Math.sqrt(MAX_SURFACE_PIXELS / ((width + 1) * (height + 1))),
      MAX_SURFACE_SIDE / Math.max(width, height),
    );
    const pixelWidth = Math.round(width * scale);
    const pixelHeight = Math.round(height * scale);
    const isSameSize = pixelWidth === this.#pixelWidth && pixelHeight === this.#pixelHeight;
    if (isSameSize && scale === this.#scale) return;
    this.root.width = width;
    this.root.height = height;
    this.#pixelWidth = pixelWidth;
    this.#pixelHeight = pixelHeight;
    this.#scale = scale;
    // A host that is hidden or disposed has no size.
    if (pixelWidth * pixelHeight === 0) dropRastersOf(this.id);
    const z = (500 * (Math.min(width, height) / 450 + 2)) / 3;
    if (this.#renderer) this.#renderer.light = { x: pixelWidth / 2, y: 0, z };
    this.#damageSurface();
  }

  damage(area: Edges): void {
    const scale = this.#scale;
    const pixels = this.#scratch.set(
      area.left * scale,
      area.top * scale,
      area.right * scale,
      area.bottom * scale,
    );
    this.#region.add(
      pixels.outset(1, 1).intersect(0, 0, this.#pixelWidth, this.#pixelHeight).roundOut(),
    );
  }

  /** Repaints everything from the display lists, as is needed after the context was lost. */
  damageAll(): void {
    dropRasters();
    this.#damageSurface();
  }

  #damageSurface(): void {
    this.#region.count = 0;
    this.#region.add(this.#scratch.set(0, 0, this.#pixelWidth, this.#pixelHeight));
  }

  /** Repaints the damaged rectangles. */
  paint(): void {
    flushChanges();
    const region = this.#region;
    const count = region.count;
    region.count = 0;
    const canvas = this.#renderer?.context.canvas;
    // Resizing clears a canvas, so it waits until the picture can follow at once.
    if (canvas && canvas.width !== this.#pixelWidth) canvas.width = this.#pixelWidth;
    if (canvas && canvas.height !== this.#pixelHeight) canvas.height = this.#pixelHeight;
    if (count > 0) beginPaint(this.id);
    for (let index = 0; index < count; index++) this.#repaint(region.rectangles[index]);
  }

  #repaint(area: Bounds): void {
    const { left, top, right, bottom } = area;
    const scale = this.#scale;
    this.onRepaint?.({
      left: left / scale,
      top: top / scale,
      right: right / scale,
      bottom: bottom / scale,
    });
    const renderer = this.#renderer;
    if (!renderer) return;
    const { context } = renderer;
    context.save();
    try {
      // A browser that sees all of a canvas cleared, with no clip, need not copy the last frame.
      if (right - left < this.#pixelWidth || bottom - top < this.#pixelHeight) {
        context.beginPath();
        context.rect(left, top, right - left, bottom - top);
        context.clip();
      }
      context.clearRect(left, top, right - left, bottom - top);
      renderer.reset(scale, area);
      this.root.paint(renderer);
    } finally {
      context.restore();
    }
  }
}
