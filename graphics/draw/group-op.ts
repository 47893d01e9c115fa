import { type Figure, traceRect } from "../path/figure.js";
import { Bounds } from "../render/bounds.js";
import type { Projection } from "../render/projection.js";
import { scratchRaster } from "../render/raster.js";
import type { DrawOp, Renderer } from "../render/renderer.js";
import { applyTransform } from "../render/warp.js";

/** Ops that are drawn together under a transform or a clip. */
export abstract class GroupOp extends Bounds implements DrawOp {
  readonly ops: DrawOp[] = [];

  get isProjectable(): boolean {
    return true;
  }

  refreshBounds(): void {
    this.set(0, 0, 0, 0);
    for (const op of this.ops) {
      op.refreshBounds?.();
      this.include(op);
    }
  }

  abstract paint(renderer: Renderer): void;
}

/** Draws its ops under a transform. */
export class TransformOp extends GroupOp {
  constructor(readonly transform: Projection) {
    super();
  }

  override refreshBounds(): void {
    super.refreshBounds();
    this.transform.mapBounds(this);
  }

  paint(renderer: Renderer): void {
    renderer.save();
    if (applyTransform(renderer, this.transform)) renderer.paintOps(this.ops);
    renderer.restore();
  }
}

/** How many copies of a canvas are in use; each depth has its own. */
let nesting = 0;

/** Draws its ops only inside a figure, or only outside it. */
export class ClipOp extends GroupOp {
  constructor(
    readonly figure: Figure,
    readonly isOutside: boolean,
  ) {
    super();
  }

  override refreshBounds(): void {
    super.refreshBounds();
    const { left, top, right, bottom } = this.figure.bounds;
    if (!this.isOutside) this.intersect(left, top, right, bottom);
  }

  paint(renderer: Renderer): void {
    if (this.isOutside && this.figure.fillRule === "nonzero") {
      this.#paintAround(renderer);
      return;
    }
    renderer.save();
    renderer.pushClip(this.isOutside ? this.#outside(renderer) : this.figure);
    renderer.paintOps(this.ops);
    renderer.popClip();
    renderer.restore();
  }

  /** No fill rule gives the outside of a path that overlaps itself, so its inside is put back. */
  #paintAround(renderer: Renderer): void {
    const { canvas } = renderer.context;
    const key = `outside ${nesting++}`;
    const before = scratchRaster(key, canvas.width, canvas.height).context;
    before.drawImage(canvas, 0, 0);
    try {
      renderer.paintOps(this.ops);
    } finally {
      nesting--;
    }
    renderer.save();
    renderer.pushClip(this.figure);
    const context = renderer.prepareDevice();
    context.clearRect(0, 0, canvas.width, canvas.height);
    context.globalAlpha = 1;
    context.globalCompositeOperation = "lighter";
    context.drawImage(before.canvas, 0, 0);
    renderer.popClip();
    renderer.restore();
  }

  #outside({ visible }: Renderer): Figure {
    const bounds = new Bounds()
      .copyFrom(this)
      .outset(2, 2)
      .intersect(visible.left, visible.top, visible.right, visible.bottom);
    return {
      bounds,
      fillRule: "evenodd",
      trace: (sink) => {
        traceRect(sink, bounds);
        this.figure.trace(sink);
      },
    };
  }
}
