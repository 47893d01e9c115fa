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
  /** Under perspective, how much it magnifies before projecting. */
  stretch = 1;

  get isAffine(): boolean {
    return this.p === 0 && this.q === 0;
  }

  get isTranslation(): boolean {
    return this.a === 1 && this.d === 1 && this.b === 0 && this.c === 0 && this.isAffine;
  }

  /** The transform that applies `first` and then this one. */
  after(first: Projection): Projection {
    const { a, b, c, d, e, f, p, q, r } = this;
    return Object.assign(new Projection(), {
      a: a * first.a + c * first.b + e * first.p,
      b: b * first.a + d * first.b + f * first.p,
      p: p * first.a + q * first.b + r * first.p,
      c: a * first.c + c * first.d + e * first.q,
      d: b * first.c + d * first.d + f * first.q,
      q: p * first.c + q * first.d + r * first.q,
      e: a * first.e + c * first.f + e * first.r,
      f: b * first.e + d * first.f + f * first.r,
      r: p * first.e + q * first.f + r * first.r,
    });
  }

  /** The transform that undoes this one. Its entries are not finite if there is none. */
  inverse(): Projection {
    const { a, b, c, d, e, f, p, q, r } = this;
    const scale = 1 / (a * (d * r - f * q) - c * (b * r - f * p) + e * (b * q - d * p));
    return Object.assign(new Projection(), {
      a: (d * r - f * q) * scale,
      b: (f * p - b * r) * scale,
      p: (b * q - d * p) * scale,
      c: (e * q - c * r) * scale,
      d: (a * r - e * p) * scale,
      q: (c * p - a * q) * scale,
      e: (c * f - e * d) * scale,
      f: (e * b - a * f) * scale,
      r: (a * d - c * b) * scale,
    });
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
