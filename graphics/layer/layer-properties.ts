/** The default `cameraDistance`. Its unit is 72 px, so the camera is 576 px away. */
export const DefaultCameraDistance = 8;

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
  cameraDistance = DefaultCameraDistance;
  alpha = 1;
  clip = false;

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
      this.clip === other.clip
    );
  }
}
