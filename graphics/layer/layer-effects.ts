import type { Bounds } from "../render/bounds.js";
import { Projection } from "../render/projection.js";
import type { NodeEffects, RenderNode } from "../render/render-node.js";
import type { Renderer } from "../render/renderer.js";
import type { Outline } from "../shape/shape.js";
import { LayerProperties } from "./layer-properties.js";

const RADIANS = Math.PI / 180;
const CAMERA_UNIT = 72;

/** Scale, then rotation about Z, Y and X, projection, and translation, all about the pivot. */
function computeTransform(m: Projection, layer: LayerProperties, pivotX: number, pivotY: number) {
  const sinZ = Math.sin(layer.rotationZ * RADIANS);
  const cosZ = Math.cos(layer.rotationZ * RADIANS);
  m.a = cosZ * layer.scaleX;
  m.b = sinZ * layer.scaleX;
  m.c = -sinZ * layer.scaleY;
  m.d = cosZ * layer.scaleY;
  m.p = m.q = 0;
  if (layer.rotationX !== 0 || layer.rotationY !== 0) {
    const sinX = Math.sin(layer.rotationX * RADIANS);
    const cosX = Math.cos(layer.rotationX * RADIANS);
    const sinY = Math.sin(layer.rotationY * RADIANS);
    const cosY = Math.cos(layer.rotationY * RADIANS);
    const depth = CAMERA_UNIT * layer.cameraDistance;
    m.p = (m.a * sinY * cosX - m.b * sinX) / depth;
    m.q = (m.c * sinY * cosX - m.d * sinX) / depth;
    m.b = m.b * cosX + m.a * sinX * sinY;
    m.d = m.d * cosX + m.c * sinX * sinY;
    m.a *= cosY;
    m.c *= cosY;
  }
  const originX = pivotX + layer.translationX;
  const originY = pivotY + layer.translationY;
  m.r = 1 - m.p * pivotX - m.q * pivotY;
  m.e = originX * m.r - m.a * pivotX - m.c * pivotY;
  m.f = originY * m.r - m.b * pivotX - m.d * pivotY;
  m.a += originX * m.p;
  m.c += originX * m.q;
  m.b += originY * m.p;
  m.d += originY * m.q;
}

/** Shows a render node's content the way a layer's properties say. */
export class LayerEffects implements NodeEffects {
  readonly transform = new Projection();
  readonly #node: RenderNode;
  readonly #properties = new LayerProperties();
  #pivotX = NaN;
  #pivotY = NaN;
  #outline: Outline | null = null;

  constructor(node: RenderNode) {
    this.#node = node;
  }

  /** Takes over the properties, and damages the node if any differ. */
  update(
    properties: LayerProperties,
    pivotX: number,
    pivotY: number,
    outline: Outline | null,
  ): void {
    const isSamePivot = pivotX === this.#pivotX && pivotY === this.#pivotY;
    if (isSamePivot && outline === this.#outline && this.#properties.isSameAs(properties)) return;
    this.#properties.copyFrom(properties);
    this.#pivotX = pivotX;
    this.#pivotY = pivotY;
    this.#outline = outline;
    computeTransform(this.transform, properties, pivotX, pivotY);
    this.#node.markChanged();
  }

  get #clip(): Outline | null {
    return this.#properties.clip ? this.#outline : null;
  }

  mapContent(area: Bounds): void {
    this.mapLayoutBounds(area);
  }

  mapLayoutBounds(area: Bounds): void {
    const clip = this.#clip?.bounds;
    if (clip) area.intersect(clip.left, clip.top, clip.right, clip.bottom);
    this.transform.mapBounds(area);
  }

  mapBounds(bounds: Bounds): void {
    this.mapContent(bounds);
  }

  shows(x: number, y: number): boolean {
    return this.#clip?.containsPoint(x, y) ?? true;
  }

  contentChanged(): void {}

  paint(renderer: Renderer): void {
    const { alpha } = this.#properties;
    if (!(alpha > 0) || !renderer.concat(this.transform)) return;
    renderer.alpha *= Math.min(alpha, 1);
    const clip = this.#clip;
    if (!clip) {
      this.#node.paintContent(renderer);
      return;
    }
    const context = renderer.prepare();
    const { left, top, right, bottom } = clip.bounds;
    context.save();
    context.beginPath();
    clip.trace(context);
    context.clip();
    renderer.visible.intersect(left, top, right, bottom);
    this.#node.paintContent(renderer);
    context.restore();
    renderer.contextChanged();
  }
}
