import { type Bounds, FAR } from "./bounds.js";

/** A point that is changed in place. */
export interface MutablePoint {
  x: number;
  y: number;
}

/**
 * A plane-to-plane transform, changed in place:
 * (x, y) → ((a·x + c·y + e) / w, (b·x + d·y + f) / w), where w = p·x + q·y + r.
 * It is affine when p and q are 0, and then r is 1.
 */
export class Projection {
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  e = 0;
  f = 0;
  p = 0;
  q = 0;
  r = 1;

  get isAffine(): boolean {
    return this.p === 0 && this.q === 0;
  }

  get isTranslation(): boolean {
    return this.a === 1 && this.d === 1 && this.b === 0 && this.c === 0 && this.isAffine;
  }

  mapPoint(point: MutablePoint): void {
    const { x, y } = point;
    const w = this.p * x + this.q * y + this.r;
    point.x = (this.a * x + this.c * y + this.e) / w;
    point.y = (this.b * x + this.d * y + this.f) / w;
  }

  /** Maps the point back. Where no point in front of the camera lands on it, it becomes infinite. */
  unmapPoint(point: MutablePoint): void {
    const { x, y } = point;
    const a = this.a - this.p * x;
    const c = this.c - this.q * x;
    const b = this.b - this.p * y;
    const d = this.d - this.q * y;
    const u = this.r * x - this.e;
    const v = this.r * y - this.f;
    const determinant = a * d - b * c;
    point.x = (u * d - c * v) / determinant;
    point.y = (a * v - u * b) / determinant;
    const isVisible = this.p * point.x + this.q * point.y + this.r > 0;
    if (!isVisible || !Number.isFinite(point.x + point.y)) point.x = point.y = Infinity;
  }

  /** Replaces the bounds by those of their image. */
  mapBounds(bounds: Bounds): void {
    if (bounds.isEmpty) return;
    bounds.intersect(-FAR, -FAR, FAR, FAR);
    const { left, top, right, bottom } = bounds;
    bounds.set(Infinity, Infinity, -Infinity, -Infinity);
    for (let corner = 0; corner < 4; corner++) {
      const x = corner & 1 ? right : left;
      const y = corner & 2 ? bottom : top;
      const w = this.p * x + this.q * y + this.r;
      if (w <= 0) {
        // Part of it is behind the camera, so the image reaches the horizon.
        bounds.set(-FAR, -FAR, FAR, FAR);
        return;
      }
      const mappedX = (this.a * x + this.c * y + this.e) / w;
      const mappedY = (this.b * x + this.d * y + this.f) / w;
      bounds.left = Math.min(bounds.left, mappedX);
      bounds.top = Math.min(bounds.top, mappedY);
      bounds.right = Math.max(bounds.right, mappedX);
      bounds.bottom = Math.max(bounds.bottom, mappedY);
    }
  }
}
