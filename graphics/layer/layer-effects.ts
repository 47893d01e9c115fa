import { badArgument, checkNumber } from "../../runtime/support/checks.js";
import { Color } from "../color/color.js";
import { ShapeOp } from "../draw/shape-op.js";
import { Rect } from "../geometry/rect.js";
import type { RoundRect } from "../geometry/round-rect.js";
import { BlendMode } from "../paint/blend-mode.js";
import { paintBlended } from "../render/blend.js";
import type { Bounds } from "../render/bounds.js";
import { Projection } from "../render/projection.js";
import { cachedRaster, drawRaster, planRaster } from "../render/raster.js";
import { dropRaster } from "../render/raster-cache.js";
import { type NodeEffects, RenderNode } from "../render/render-node.js";
import type { Renderer } from "../render/renderer.js";
import { applyTransform, warpedArea } from "../render/warp.js";
import { Outline } from "../shape/shape.js";
import { CompositingStrategy, LayerProperties } from "./layer-properties.js";
import { paintShadows, shadowBounds } from "./shadow.js";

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
  m.stretch = Math.max(Math.abs(layer.scaleX), Math.abs(layer.scaleY));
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

/** Refuses the values that no layer can show. */
export function checkLayerProperties(call: string, layer: LayerProperties): void {
  const { cameraDistance, blendMode, colorFilter, renderEffect } = layer;
  if (!(cameraDistance > 0))
    badArgument(call, "cameraDistance", cameraDistance, "a number above 0");
  checkNumber(call, "shadowElevation", layer.shadowElevation);
  const { compositingStrategy: strategy } = layer;
  if (strategy !== CompositingStrategy.Auto && !Object.hasOwn(CompositingStrategy, strategy))
    badArgument(call, "compositingStrategy", strategy, "a CompositingStrategy");
  if (blendMode !== BlendMode.SrcOver && !Object.values(BlendMode).includes(blendMode))
    badArgument(call, "blendMode", blendMode, "a BlendMode");
  if (colorFilter && !colorFilter.filterPixels)
    badArgument(call, "colorFilter", colorFilter, "a ColorFilter or null");
  if (renderEffect && !renderEffect.mapBounds)
    badArgument(call, "renderEffect", renderEffect, "a RenderEffect or null");
  if (!layer.ambientShadowColor?.toCss)
    badArgument(call, "ambientShadowColor", layer.ambientShadowColor, "a Color");
  if (!layer.spotShadowColor?.toCss)
    badArgument(call, "spotShadowColor", layer.spotShadowColor, "a Color");
}

/** Whether the node draws one thing at most, so that fading that is the same as fading the whole. */
function drawsOnce(node: RenderNode): boolean {
  const { ops } = node;
  if (ops.length !== 1) return ops.length === 0;
  const op = ops[0];
  return op instanceof RenderNode ? !op.effects && drawsOnce(op) : op.isSingleDraw === true;
}

/** Shows a render node's content the way a layer's properties say. */
export class LayerEffects implements NodeEffects {
  readonly transform = new Projection();
  readonly #node: RenderNode;
  readonly #properties = new LayerProperties();
  #pivotX = NaN;
  #pivotY = NaN;
  #width = 0;
  #height = 0;
  #outline: Outline | null = null;
  #clip: Outline | null = null;
  /** Whether it needs a buffer for more than its alpha. */
  #isComposited = false;
  #isOffscreen = false;
  /** Counts changes of the content, to tell when the buffer is out of date. */
  #version = 0;
  /** The `warpedArea` of the content, or undefined if that has changed since. */
  #warpedArea: number | undefined;

  constructor(node: RenderNode) {
    this.#node = node;
  }

  /** Takes over the properties, and damages the node if any differ. */
  update(
    properties: LayerProperties,
    pivotX: number,
    pivotY: number,
    outline: Outline | null,
    isClipped: boolean,
  ): void {
    const { width, height } = this.#node;
    const isSameBox =
      pivotX === this.#pivotX &&
      pivotY === this.#pivotY &&
      width === this.#width &&
      height === this.#height;
    if (isSameBox && outline === this.#outline && this.#properties.isSameAs(properties)) return;
    this.#properties.copyFrom(properties);
    this.#pivotX = pivotX;
    this.#pivotY = pivotY;
    this.#width = width;
    this.#height = height;
    this.#outline = outline;
    this.#clip = isClipped ? outline : null;
    const {
      alpha,
      blendMode,
      colorFilter,
      renderEffect,
      compositingStrategy: strategy,
    } = properties;
    const wasOffscreen = this.#isOffscreen;
    this.#isComposited =
      strategy === CompositingStrategy.Offscreen ||
      blendMode !== BlendMode.SrcOver ||
      Boolean(colorFilter || renderEffect);
    this.#isOffscreen =
      this.#isComposited || (alpha < 1 && strategy !== CompositingStrategy.ModulateAlpha);
    if (wasOffscreen && !this.#isOffscreen) this.release();
    computeTransform(this.transform, properties, pivotX, pivotY);
    this.#node.markChanged();
  }

  /** Frees the offscreen buffer. */
  release(): void {
    dropRaster(this);
  }

  get readsBackdrop(): boolean {
    return this.#properties.blendMode !== BlendMode.SrcOver;
  }

  get alpha(): number {
    return this.#properties.alpha;
  }

  mapContent(area: Bounds): void {
    this.#mapUntransformed(area);
    this.transform.mapBounds(area);
  }

  mapLayoutBounds(area: Bounds): void {
    this.#cut(area);
    this.transform.mapBounds(area);
  }

  mapBounds(bounds: Bounds): void {
    const { shadowElevation, blendMode, colorFilter } = this.#properties;
    // These two change the whole buffer, even where the content drew nothing.
    if (blendMode !== BlendMode.SrcOver || colorFilter) bounds.set(0, 0, this.#width, this.#height);
    this.#mapUntransformed(bounds);
    if (this.#outline && shadowElevation > 0)
      bounds.include(shadowBounds(this.#outline, shadowElevation + 0.25));
    this.transform.mapBounds(bounds);
  }

  get roundedClip(): RoundRect | undefined {
    return this.#clip && "roundRect" in this.#clip ? this.#clip.roundRect : undefined;
  }

  shows(x: number, y: number): boolean {
    return this.#clip?.containsPoint(x, y) ?? true;
  }

  contentChanged(): void {
    this.#version++;
    this.#warpedArea = undefined;
  }

  paint(renderer: Renderer): void {
    const properties = this.#properties;
    const node = this.#node;
    const clip = this.#clip;
    if (!(properties.alpha > 0) || !applyTransform(renderer, this.transform)) return;
    if (this.#outline && properties.shadowElevation > 0)
      paintShadows(renderer, this.#outline, properties);
    if (properties.alpha < 1) renderer.alpha *= properties.alpha;
    if (clip) renderer.pushClip(clip);
    if (this.#isOffscreen && !this.#canSkipBuffer()) this.#paintOffscreen(renderer);
    else if (!this.transform.isAffine && renderer.alpha === 1) this.#paintInPerspective(renderer);
    else node.paintContent(renderer);
    if (clip) renderer.popClip();
  }

  /** Pictures that overlap, such as text on a gradient, cost less if they are warped as one. */
  #paintInPerspective(renderer: Renderer): void {
    const node = this.#node;
    const content = Rect(node.contentLeft, node.contentTop, node.contentRight, node.contentBottom);
    this.#warpedArea ??= warpedArea(node.ops);
    const isWorthIt = this.#warpedArea > content.width * content.height;
    // A transparent border lets the picture's edges fade as antialiased ones do.
    const area = isWorthIt ? planRaster(renderer, content.inflate(1)) : null;
    if (!area) {
      node.paintContent(renderer);
      return;
    }
    const paintFlat = (flat: Renderer) => void node.paintContent(flat);
    drawRaster(renderer, cachedRaster(renderer, this, area, [this.#version], paintFlat));
  }

  #canSkipBuffer(): boolean {
    const node = this.#node;
    const isWithin =
      node.contentLeft >= 0 &&
      node.contentTop >= 0 &&
      node.contentRight <= this.#width &&
      node.contentBottom <= this.#height;
    return !this.#isComposited && isWithin && drawsOnce(node);
  }

  #paintOffscreen(renderer: Renderer): void {
    const { blendMode, colorFilter, renderEffect } = this.#properties;
    const area = planRaster(renderer, Rect(0, 0, this.#width, this.#height), renderEffect?.reach);
    if (!area) return;
    const raster = cachedRaster(
      renderer,
      this,
      area,
      [this.#version, colorFilter, renderEffect],
      (offscreen, buffer) => {
        this.#node.paintContent(offscreen);
        const result = renderEffect?.apply(buffer) ?? buffer;
        result.context.setTransform(1, 0, 0, 1, 0, 0);
        colorFilter?.filterPixels(result.context);
        return result;
      },
    );
    if (blendMode === BlendMode.SrcOver) {
      drawRaster(renderer, raster);
      return;
    }
    const coverage = new ShapeOp(
      Outline.Rectangle(Rect(raster.left, raster.top, raster.right, raster.bottom)),
      Color.Black,
      1,
      null,
    );
    paintBlended(
      renderer,
      blendMode,
      raster,
      () => drawRaster(renderer, raster),
      () => coverage.paint(renderer),
    );
  }

  /** Turns an area of the content into the area that it affects, before the transform. */
  #mapUntransformed(area: Bounds): void {
    if (area.isEmpty) return;
    if (this.#isOffscreen) {
      const { renderEffect } = this.#properties;
      if (renderEffect) renderEffect.mapBounds(area.set(0, 0, this.#width, this.#height));
      else area.intersect(0, 0, this.#width, this.#height);
      // Resampling the buffer carries a pixel into its neighbours.
      if (!area.isEmpty) area.outset(2, 2);
    } else if (!this.transform.isAffine) {
      area.outset(2, 2);
    }
    this.#cut(area);
  }

  #cut(area: Bounds): void {
    const clip = this.#clip?.bounds;
    if (clip) area.intersect(clip.left, clip.top, clip.right, clip.bottom);
  }
}
