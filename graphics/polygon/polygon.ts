import { activeCursor } from "../../runtime/composition/composer.js";
import { Slot } from "../../runtime/composition/group.js";
import { rememberAs } from "../../runtime/composition/remember.js";
import { badArgument, checkFinite, checkOptions } from "../../runtime/support/checks.js";
import { areFieldsEqual, areListsEqual } from "../../runtime/support/equality.js";
import { Matrix } from "../geometry/matrix.js";
import { Offset } from "../geometry/offset.js";
import type { Size } from "../geometry/rect.js";
import type { Cubic, PointTransformer } from "../path/cubic.js";
import { Path } from "../path/path.js";
import { Outline, type Shape } from "../shape/shape.js";
import { type Corner, outlineOf } from "./corners.js";
import {
  type BoundsArray,
  edgesAround,
  type PolygonBoundsOptions,
  type PolygonPathOptions,
  pathOf,
  writeBounds,
} from "./outline-curves.js";

class PolygonShape implements Shape {
  constructor(
    readonly polygon: Polygon,
    readonly startAngle: number,
  ) {}

  createOutline(size: Size): Outline {
    const path = this.polygon.toPath({ startAngle: this.startAngle, path: Path() });
    const stretch = Matrix();
    stretch.scale({ x: size.width, y: size.height });
    path.transform(stretch);
    path.translate(size.center.minus(path.getBounds().center));
    return Outline.Generic(path);
  }

  equals(other: unknown): boolean {
    return other instanceof PolygonShape && areFieldsEqual(this, other);
  }
}

/** What `RoundedPolygon` and its factories make. */
export class Polygon {
  readonly centerX: number;
  readonly centerY: number;
  /** The closed outline, from the middle of the first corner. */
  readonly cubics: readonly Cubic[];
  /** @internal */
  readonly corners: readonly Corner[];

  /** @internal */
  constructor(corners: readonly Corner[], center: Offset) {
    this.corners = corners;
    this.centerX = center.x;
    this.centerY = center.y;
    this.cubics = outlineOf(corners, center);
  }

  /** @internal */
  get center(): Offset {
    return Offset(this.centerX, this.centerY);
  }

  /** The left, top, right and bottom of the box around the outline. */
  calculateBounds(options: PolygonBoundsOptions = {}): BoundsArray {
    const edges = edgesAround(this.cubics, options.approximate ?? true);
    return writeBounds("RoundedPolygon.calculateBounds", edges, options);
  }

  /** The square about the centre that holds the polygon however it is turned. */
  calculateMaxBounds(options: Pick<PolygonBoundsOptions, "bounds"> = {}): BoundsArray {
    const { center } = this;
    const reach = this.cubics
      .flatMap((cubic) => [cubic.pointAt(0), cubic.pointAt(0.5)])
      .reduce((most, point) => Math.max(most, point.minus(center).getDistance()), 0);
    const edges = [center.x - reach, center.y - reach, center.x + reach, center.y + reach];
    return writeBounds("RoundedPolygon.calculateMaxBounds", edges, options);
  }

  /** The polygon scaled into the square from (0, 0) to (1, 1), and centred in it. */
  normalized(): Polygon {
    const [left, top, right, bottom] = edgesAround(this.cubics, true);
    const side = Math.max(right - left, bottom - top) || 1;
    return this.transformed((x, y) => [
      0.5 + (x - (left + right) / 2) / side,
      0.5 + (y - (top + bottom) / 2) / side,
    ]);
  }

  /** The polygon with every anchor and control point, and the centre, mapped. */
  transformed(f: PointTransformer | Matrix): Polygon {
    if (typeof f !== "function" && !(f instanceof Matrix))
      badArgument("RoundedPolygon.transformed", "f", f, "a function of x and y, or a Matrix");
    const map = typeof f === "function" ? f : (x: number, y: number) => f.map(Offset(x, y));
    const [x, y] = map(this.centerX, this.centerY);
    const corners = this.corners.map(({ cubics, isConvex }) => ({
      cubics: cubics.map((cubic) => cubic.transformed(map)),
      isConvex,
    }));
    return new Polygon(corners, Offset(x, y));
  }

  /** The outline as a closed path. In a composable, and without `path`, the result is remembered. */
  toPath(options: PolygonPathOptions = {}): Path {
    const create = () => pathOf("RoundedPolygon.toPath", this.cubics, this.center, options);
    return options.path ? create() : this.#remember(Path, options.startAngle, create);
  }

  /** A shape that stretches a unit square to its size, so `normalized` polygons fit it. */
  toShape(options: { startAngle?: number } = {}): Shape {
    const { startAngle = 0 } = checkOptions("RoundedPolygon.toShape", options);
    checkFinite("RoundedPolygon.toShape", "startAngle", startAngle);
    return this.#remember(PolygonShape, startAngle, () => new PolygonShape(this, startAngle));
  }

  equals(other: unknown): boolean {
    return this === other || (other instanceof Polygon && areListsEqual(this.cubics, other.cubics));
  }

  toString(): string {
    return `RoundedPolygon(center=${this.center}, cubics=[${this.cubics.join(", ")}])`;
  }

  #remember<T>(kind: object, startAngle: number | undefined, create: () => T): T {
    const open = activeCursor()?.group;
    // A slot is open while `remember` calculates, and nothing can be remembered inside that.
    if (!open || open instanceof Slot) return create();
    return rememberAs("RoundedPolygon", kind, undefined, [this, startAngle], create);
  }
}
