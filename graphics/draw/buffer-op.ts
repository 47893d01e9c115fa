import type { ColorFilter } from "../paint/color-filter.js";
import type { Edges } from "../render/bounds.js";
import { cachedRaster, drawRaster, planRaster } from "../render/raster.js";
import { type DisplayList, flushes } from "../render/render-node.js";
import type { Renderer } from "../render/renderer.js";
import { GroupOp } from "./group-op.js";

/** Draws its ops into a buffer, and then that buffer with an alpha and a filter. */
export class BufferOp extends GroupOp {
  constructor(
    readonly list: DisplayList,
    readonly box: Edges,
    readonly alpha: number,
    readonly filter: ColorFilter | null,
  ) {
    super();
  }

  override refreshBounds(): void {
    super.refreshBounds();
    this.copyFrom(this.box).outset(2, 2);
  }

  paint(renderer: Renderer): void {
    if (this.#needsNoBuffer()) {
      renderer.save();
      renderer.alpha *= this.alpha;
      renderer.paintOps(this.ops);
      renderer.restore();
      return;
    }
    const area = planRaster(renderer, this.box);
    if (!area) return;
    // Render nodes can change after recording, so a buffer that may hold one lasts only a frame.
    const version = this.list.nodes.length > 0 ? flushes.count : 0;
    const raster = cachedRaster(renderer, this, area, [version], (offscreen) => {
      offscreen.paintOps(this.ops);
      this.filter?.filterPixels(offscreen.prepareDevice());
    });
    renderer.save();
    renderer.alpha *= this.alpha;
    drawRaster(renderer, raster);
    renderer.restore();
  }

  /** Fading a single draw that the box does not cut is the same as fading its picture. */
  #needsNoBuffer(): boolean {
    const { ops, box } = this;
    if (this.filter || ops.length !== 1 || !ops[0].isSingleDraw) return false;
    const { left, top, right, bottom } = ops[0];
    return Math.max(box.left - left, box.top - top, right - box.right, bottom - box.bottom) < 0.01;
  }
}
