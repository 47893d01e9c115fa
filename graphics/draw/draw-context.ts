import { badArgument, checkOptions } from "../../runtime/support/checks.js";
import type { Matrix } from "../geometry/matrix.js";
import { Offset } from "../geometry/offset.js";
import { Rect, Size } from "../geometry/rect.js";
import type { Path } from "../path/path.js";
import { Projection } from "../render/projection.js";
import { Outline, snapshotOf } from "../shape/shape.js";
import {
  ClipOp,
  type ClipRectOptions,
  type DrawCanvas,
  type DrawTransform,
  type InsetArgs,
  type PivotOptions,
  type ScaleArgs,
} from "./draw-scope.js";
import { ClipOp as ClipGroup, type GroupOp, TransformOp } from "./group-op.js";

/** What transforms act on. */
export interface TransformTarget {
  size: Size;
  /** Makes later ops go into the group. */
  openGroup(group: GroupOp): void;
  save(): void;
  restore(): void;
}

/** The `DrawTransform` of a recording. */
export class RecordingTransform implements DrawTransform {
  readonly #target: TransformTarget;

  constructor(target: TransformTarget) {
    this.#target = target;
  }

  get size(): Size {
    return this.#target.size;
  }

  get center(): Offset {
    return this.size.center;
  }

  inset(...args: InsetArgs): void {
    const [first = {}] = args;
    const [left, top = left, right = left, bottom = top] =
      typeof first === "number" ? (args as number[]) : [first.horizontal ?? 0, first.vertical ?? 0];
    const size = Size(this.size.width - left - right, this.size.height - top - bottom);
    if (size.width < 0 || size.height < 0)
      badArgument("inset", "the size left", size, `insets that fit in ${this.size}`);
    this.#target.size = size;
    this.translate({ left, top });
  }

  translate(options: { left?: number; top?: number } = {}): void {
    const { left = 0, top = 0 } = checkOptions("translate", options);
    this.#concat({ e: left, f: top });
  }

  rotate(degrees: number, options?: PivotOptions): void {
    this.rotateRad((degrees * Math.PI) / 180, options);
  }

  rotateRad(radians: number, options?: PivotOptions): void {
    const cos = Math.cos(radians);
    const sin = Math.sin(radians);
    this.#aboutPivot("rotate", cos, sin, -sin, cos, options);
  }

  scale(...[scaleX, second, third]: ScaleArgs): void {
    const hasY = typeof second === "number";
    this.#aboutPivot("scale", scaleX, 0, 0, hasY ? second : scaleX, hasY ? third : second);
  }

  transform({ values }: Matrix): void {
    const [a, b, , p, c, d, , q, , , , , e, f, , r] = values;
    const isAffine = p === 0 && q === 0;
    this.#concat(
      isAffine
        ? { a: a / r, b: b / r, c: c / r, d: d / r, e: e / r, f: f / r }
        : { a, b, c, d, e, f, p, q, r },
    );
  }

  clipRect(options: ClipRectOptions = {}): void {
    const {
      left = 0,
      top = 0,
      right = this.size.width,
      bottom = this.size.height,
      clipOp,
    } = checkOptions("clipRect", options);
    this.#target.openGroup(
      new ClipGroup(
        Outline.Rectangle(Rect(left, top, right, bottom)),
        clipOp === ClipOp.Difference,
      ),
    );
  }

  clipPath(path: Path, options: { clipOp?: ClipOp } = {}): void {
    const { clipOp } = checkOptions("clipPath", options);
    this.#target.openGroup(
      new ClipGroup(snapshotOf("clipPath", path), clipOp === ClipOp.Difference),
    );
  }

  #aboutPivot(
    call: string,
    a: number,
    b: number,
    c: number,
    d: number,
    options: PivotOptions = {},
  ): void {
    const { x, y } = checkOptions(call, options).pivot ?? this.center;
    this.#concat({ a, b, c, d, e: x - a * x - c * y, f: y - b * x - d * y });
  }

  #concat(entries: Partial<Projection>): void {
    this.#target.openGroup(new TransformOp(Object.assign(new Projection(), entries)));
  }
}

/** The `DrawCanvas` of a recording. */
export function canvasOf(target: TransformTarget, transform: DrawTransform): DrawCanvas {
  const origin = { pivot: Offset.Zero };
  return {
    save: () => target.save(),
    restore: () => target.restore(),
    translate: (left, top) => transform.translate({ left, top }),
    scale: (sx, sy = sx) => transform.scale(sx, sy, origin),
    rotate: (degrees) => transform.rotate(degrees, origin),
    concat: (matrix) => transform.transform(matrix),
    clipRect: ({ left, top, right, bottom }, options) =>
      transform.clipRect({ left, top, right, bottom, ...options }),
    clipPath: (path, options) => transform.clipPath(path, options),
  };
}
