import { areEqual } from "../../runtime/support/equality.js";
import { Color } from "../color/color.js";
import { BlendMode } from "../paint/blend-mode.js";
import type { ColorFilter } from "../paint/color-filter.js";
import type { RenderEffect } from "./render-effect.js";

/** The default `cameraDistance`. Its unit is 72 px, so the camera is 576 px away. */
export const DefaultCameraDistance = 8;

/** The default colour of both shadows. */
export const DefaultShadowColor: Color = Color.Black;

/** Whether a layer is drawn through an offscreen buffer, which cuts it to its size. */
export const CompositingStrategy = {
  /** Through a buffer when it has alpha, a filter, an effect or a blend mode. */
  Auto: "Auto",
  /** Always, so that blend modes inside it see only its own content. */
  Offscreen: "Offscreen",
  /** Alpha fades each draw call by itself: cheaper, but overlaps show. */
  ModulateAlpha: "ModulateAlpha",
} as const;
/** One of the `CompositingStrategy` values. */
export type CompositingStrategy = (typeof CompositingStrategy)[keyof typeof CompositingStrategy];

/** The properties of a layer that change how its content is shown, but not the content. */
export class LayerProperties {
  scaleX = 1;
  scaleY = 1;
  translationX = 0;
  translationY = 0;
  /** Degrees; positive sends the top away. */
  rotationX = 0;
  /** Degrees; positive sends the right side away. */
  rotationY = 0;
  /** Degrees, clockwise. */
  rotationZ = 0;
  /** How far away the camera is, in units of 72 px. */
  cameraDistance: number = DefaultCameraDistance;
  alpha = 1;
  /** Whether drawing and hit testing are cut to the outline. */
  clip = false;
  /** The height from which the outline casts its shadow. */
  shadowElevation = 0;
  ambientShadowColor = DefaultShadowColor;
  spotShadowColor = DefaultShadowColor;
  blendMode: BlendMode = BlendMode.SrcOver;
  colorFilter: ColorFilter | null = null;
  renderEffect: RenderEffect | null = null;
  compositingStrategy: CompositingStrategy = CompositingStrategy.Auto;

  /** @internal */
  copyFrom(other: LayerProperties): void {
    this.scaleX = other.scaleX;
    this.scaleY = other.scaleY;
    this.translationX = other.translationX;
    this.translationY = other.translationY;
    this.rotationX = other.rotationX;
    this.rotationY = other.rotationY;
    this.rotationZ = other.rotationZ;
    this.cameraDistance = other.cameraDistance;
    this.alpha = other.alpha;
    this.clip = other.clip;
    this.shadowElevation = other.shadowElevation;
    this.ambientShadowColor = other.ambientShadowColor;
    this.spotShadowColor = other.spotShadowColor;
    this.blendMode = other.blendMode;
    this.colorFilter = other.colorFilter;
    this.renderEffect = other.renderEffect;
    this.compositingStrategy = other.compositingStrategy;
  }

  /** @internal */
  isSameAs(other: LayerProperties): boolean {
    return (
      this.scaleX === other.scaleX &&
      this.scaleY === other.scaleY &&
      this.translationX === other.translationX &&
      this.translationY === other.translationY &&
      this.rotationX === other.rotationX &&
      this.rotationY === other.rotationY &&
      this.rotationZ === other.rotationZ &&
      this.cameraDistance === other.cameraDistance &&
      this.alpha === other.alpha &&
      this.clip === other.clip &&
      this.shadowElevation === other.shadowElevation &&
      this.blendMode === other.blendMode &&
      this.compositingStrategy === other.compositingStrategy &&
      areEqual(this.ambientShadowColor, other.ambientShadowColor) &&
      areEqual(this.spotShadowColor, other.spotShadowColor) &&
      areEqual(this.colorFilter, other.colorFilter) &&
      areEqual(this.renderEffect, other.renderEffect)
    );
  }
}
