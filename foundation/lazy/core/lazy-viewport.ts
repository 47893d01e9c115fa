import { Size } from "../../../graphics/geometry/rect.js";
import { LayoutDirection } from "../../../graphics/unit/density.js";
import { roundToPx } from "../../../graphics/unit/pixel-grid.js";
import { Constraints } from "../../../ui/layout/constraints.js";
import { Orientation } from "../../../ui/layout/orientation.js";
import type { PaddingValues } from "../../layout/padding-values.js";

/** What every lazy layout's `layoutInfo` says of its viewport. */
export interface LazyViewportInfo {
  /** The layout's size, with its content padding. */
  readonly viewportSize: Size;
  /** Offsets count from the inner edge of the leading padding, so this is minus that padding. */
  readonly viewportStartOffset: number;
  readonly viewportEndOffset: number;
  readonly beforeContentPadding: number;
  readonly afterContentPadding: number;
  readonly orientation: Orientation;
  readonly reverseLayout: boolean;
}

/** The viewport info before the first layout. */
export const EMPTY_VIEWPORT: LazyViewportInfo = {
  viewportSize: Size.Zero,
  viewportStartOffset: 0,
  viewportEndOffset: 0,
  beforeContentPadding: 0,
  afterContentPadding: 0,
  orientation: Orientation.Vertical,
  reverseLayout: false,
};

/**
 * One measure pass's geometry, along and across the scrolling axis. Offsets along it grow with the
 * index; only `toMain` knows of reversed and right-to-left layouts.
 */
export class LazyViewport {
  readonly isVertical: boolean;
  /** Whether offsets grow upwards or to the left. */
  readonly isMirrored: boolean;
  readonly before: number;
  readonly after: number;
  /** The padding at the top or left, across the axis. */
  readonly crossBefore: number;
  /** The room between the paddings. It is negative if they overlap. */
  readonly available: number;
  readonly crossAvailable: number;
  /** The layout's size along the axis, and its content's across; set by `fit`. */
  mainSize = 0;
  crossSize = 0;
  readonly #crossPadding: number;
  readonly #constraints: Constraints;

  constructor(
    name: string,
    constraints: Constraints,
    readonly orientation: Orientation,
    readonly reverseLayout: boolean,
    padding: PaddingValues,
    readonly layoutDirection: LayoutDirection,
  ) {
    const isVertical = orientation === Orientation.Vertical;
    const left = roundToPx(padding.calculateLeftPadding(layoutDirection));
    const right = roundToPx(padding.calculateRightPadding(layoutDirection));
    const top = roundToPx(padding.calculateTopPadding());
    const bottom = roundToPx(padding.calculateBottomPadding());
    const [near, far] = isVertical ? [top, bottom] : [left, right];
    const mainMax = isVertical ? constraints.maxHeight : constraints.maxWidth;
    if (mainMax === Infinity) throw unboundedError(name, isVertical);

    this.isVertical = isVertical;
    this.isMirrored = reverseLayout !== (!isVertical && layoutDirection === LayoutDirection.Rtl);
    this.before = this.isMirrored ? far : near;
    this.after = this.isMirrored ? near : far;
    this.crossBefore = isVertical ? left : top;
    this.#crossPadding = isVertical ? left + right : top + bottom;
    this.available = roundToPx(mainMax - near - far);
    this.crossAvailable = Math.max(
      0,
      (isVertical ? constraints.maxWidth : constraints.maxHeight) - this.#crossPadding,
    );
    this.#constraints = constraints;
  }

  /** The offsets between which items show, paddings included. */
  get start(): number {
    return 0 - this.before;
  }

  get end(): number {
    return this.available + this.after;
  }

  get size(): Size {
    const cross = roundToPx(this.crossSize + this.#crossPadding);
    const size = this.isVertical ? Size(cross, this.mainSize) : Size(this.mainSize, cross);
    return this.#constraints.constrain(size);
  }

  get info(): LazyViewportInfo {
    return {
      viewportSize: this.size,
      viewportStartOffset: this.start,
      viewportEndOffset: this.end,
      beforeContentPadding: this.before,
      afterContentPadding: this.after,
      orientation: this.orientation,
      reverseLayout: this.reverseLayout,
    };
  }

  /** Sizes the layout around content of this size, within its constraints. */
  fit(contentMain: number, contentCross: number): void {
    const constraints = this.#constraints;
    const main = roundToPx(contentMain + this.before + this.after);
    const cross = contentCross + this.#crossPadding;
    const outerCross = this.isVertical
      ? constraints.constrainWidth(cross)
      : constraints.constrainHeight(cross);
    this.mainSize = this.isVertical
      ? constraints.constrainHeight(main)
      : constraints.constrainWidth(main);
    this.crossSize = Math.max(0, outerCross - this.#crossPadding);
  }

  /** The x or y of something at this offset. */
  toMain(offset: number, size: number): number {
    return this.isMirrored ? this.mainSize - this.before - offset - size : this.before + offset;
  }

  /** An item's constraints. */
  constraintsFor(minCross: number, maxCross: number, maxMain = Infinity): Constraints {
    return Constraints(
      this.isVertical
        ? { minWidth: minCross, maxWidth: maxCross, maxHeight: maxMain }
        : { minHeight: minCross, maxHeight: maxCross, maxWidth: maxMain },
    );
  }
}

/** The error of a lazy layout that was given an infinite height or width. */
export function unboundedError(name: string, isHeight: boolean): Error {
  const side = isHeight ? "height" : "width";
  return new Error(
    `${name} was given an infinite ${side}. Give it one (Modifier.${side} or weight), set a CSS ` +
      `${side} on the host element, or take it out of the scroller around it.`,
  );
}
