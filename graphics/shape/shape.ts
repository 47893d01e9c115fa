import { badArgument } from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";
import type { CornerRadius } from "../geometry/corner-radius.js";
import { Offset } from "../geometry/offset.js";
import type { Rect, Size } from "../geometry/rect.js";
import type { RoundRect } from "../geometry/round-rect.js";
import {
  contoursContain,
  type Figure,
  flatten,
  type PathSink,
  traceRect,
  traceRoundRect,
} from "../path/figure.js";
import type { Path } from "../path/path.js";
import type { Density, LayoutDirection } from "../unit/density.js";

class RectangleOutline {
  constructor(readonly rect: Rect) {}

  get bounds(): Rect {
    return this.rect;
  }

  /** @internal */
  get isRect(): boolean {
    return true;
  }

  /** @internal */
  trace(sink: PathSink): void {
    traceRect(sink, this.rect);
  }

  /** @internal */
  containsPoint(x: number, y: number): boolean {
    return this.rect.contains(Offset(x, y));
  }

  equals(other: unknown): boolean {
    return other instanceof RectangleOutline && this.rect.equals(other.rect);
  }
}

class RoundedOutline {
  readonly bounds: Rect;
  readonly #radii: CornerRadius[];
  readonly #isSimple: boolean;

  constructor(readonly roundRect: RoundRect) {
    this.bounds = roundRect.boundingRect;
    this.#radii = roundRect.fittedRadii;
    this.#isSimple = roundRect.isSimple;
  }

  /** @internal */
  trace(sink: PathSink): void {
    const { left, top, width, height } = this.bounds;
    if (this.#isSimple && sink.roundRect)
      sink.roundRect(left, top, width, height, this.#radii[0].x);
    else traceRoundRect(sink, this.bounds, this.#radii);
  }

  /** @internal */
  containsPoint(x: number, y: number): boolean {
    return this.roundRect.contains(Offset(x, y));
  }

  equals(other: unknown): boolean {
    return other instanceof RoundedOutline && this.roundRect.equals(other.roundRect);
  }
}

class GenericOutline {
  readonly bounds: Rect;
  /** @internal */
  readonly fillRule: CanvasFillRule | undefined;
  readonly #figure: Figure;
  #contours: number[][] | undefined;

  constructor(readonly path: Path) {
    const figure = snapshotOf("Outline.Generic", path);
    this.#figure = figure;
    this.bounds = figure.bounds;
    this.fillRule = figure.fillRule;
  }

  /** @internal */
  trace(sink: PathSink): void {
    this.#figure.trace(sink);
  }

  /** @internal */
  containsPoint(x: number, y: number): boolean {
    this.#contours ??= flatten(this, 0.1);
    return contoursContain(this.#contours, this.fillRule, x, y);
  }
}

/** What the path is now. Anything but a path gets an error that names the call. */
export function snapshotOf(call: string, path: Path): Figure & { bounds: Rect } {
  return path?.snapshot?.() ?? badArgument(call, "path", path, "a Path");
}

/** The geometry of a shape at one size. */
export type Outline = Outline.Rectangle | Outline.Rounded | Outline.Generic;

/** The kinds of `Outline`. */
export declare namespace Outline {
  /** A plain rectangle. */
  interface Rectangle extends RectangleOutline {}
  /** A rectangle with rounded corners. */
  interface Rounded extends RoundedOutline {}
  /** What a path was when the outline was made. */
  interface Generic extends GenericOutline {}
}

/** The constructors of `Outline`. Each also works on the right of `instanceof`. */
export const Outline = {
  Rectangle: constructorOf(
    RectangleOutline,
    (rect: Rect): Outline.Rectangle => new RectangleOutline(rect),
  ),
  Rounded: constructorOf(
    RoundedOutline,
    (roundRect: RoundRect): Outline.Rounded => new RoundedOutline(roundRect),
  ),
  Generic: constructorOf(GenericOutline, (path: Path): Outline.Generic => new GenericOutline(path)),
};

/** Something that has an outline at any size. */
export interface Shape {
  createOutline(size: Size, layoutDirection: LayoutDirection, density: Density): Outline;
}

/** Whether the value is a `Shape`. */
export function isShape(value: unknown): value is Shape {
  return typeof (value as Shape | null)?.createOutline === "function";
}

/** Returns the value if it is a `Shape`. */
export function checkShape(call: string, shape: unknown): Shape {
  return isShape(shape)
    ? shape
    : badArgument(call, "shape", shape, "a Shape, such as RoundedCornerShape(8)");
}

/** The shape that fills its bounds. */
export const RectangleShape: Shape = {
  createOutline: (size) => Outline.Rectangle(size.toRect()),
};
