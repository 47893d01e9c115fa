import { LayoutDirection } from "../../graphics/unit/density.js";
import { badArgument, checkNames } from "../../runtime/support/checks.js";
import { constructorOf } from "../../runtime/support/constructor.js";

/** The sides of a padding. Those left out are 0. */
export interface PaddingOptions {
  start?: number;
  top?: number;
  end?: number;
  bottom?: number;
  horizontal?: number;
  vertical?: number;
  all?: number;
}

/** The sides of a padding that ignores the layout direction. */
export interface AbsolutePaddingOptions {
  left?: number;
  top?: number;
  right?: number;
  bottom?: number;
}

class Padding {
  readonly #start: number;
  readonly #top: number;
  readonly #end: number;
  readonly #bottom: number;
  readonly #mirrors: boolean;

  /** @internal */
  constructor(start: number, top: number, end: number, bottom: number, mirrors: boolean) {
    this.#start = checkSide(start);
    this.#top = checkSide(top);
    this.#end = checkSide(end);
    this.#bottom = checkSide(bottom);
    this.#mirrors = mirrors;
  }

  calculateLeftPadding(layoutDirection: LayoutDirection): number {
    return this.#mirrors && layoutDirection === LayoutDirection.Rtl ? this.#end : this.#start;
  }

  calculateRightPadding(layoutDirection: LayoutDirection): number {
    return this.#mirrors && layoutDirection === LayoutDirection.Rtl ? this.#start : this.#end;
  }

  calculateStartPadding(layoutDirection: LayoutDirection): number {
    return !this.#mirrors && layoutDirection === LayoutDirection.Rtl ? this.#end : this.#start;
  }

  calculateEndPadding(layoutDirection: LayoutDirection): number {
    return !this.#mirrors && layoutDirection === LayoutDirection.Rtl ? this.#start : this.#end;
  }

  calculateTopPadding(): number {
    return this.#top;
  }

  calculateBottomPadding(): number {
    return this.#bottom;
  }

  equals(other: unknown): boolean {
    return (
      other instanceof Padding &&
      this.#start === other.#start &&
      this.#top === other.#top &&
      this.#end === other.#end &&
      this.#bottom === other.#bottom &&
      this.#mirrors === other.#mirrors
    );
  }
}

/** Space on the four sides of something. */
export interface PaddingValues extends Padding {}

function checkSide(length: number): number {
  if (length >= 0 && Number.isFinite(length)) return length;
  return badArgument(
    "padding",
    "a side",
    length,
    "a finite length of 0 or more; offset moves content outwards",
  );
}

/** One length for all sides, one for each axis, one for each side, or named sides. */
export type PaddingArgs =
  | [all?: number | PaddingOptions | PaddingValues]
  | [horizontal: number, vertical: number]
  | [start: number, top: number, end: number, bottom: number];

const SIDES = ["start", "top", "end", "bottom", "horizontal", "vertical", "all"];

function createPadding(...args: PaddingArgs): PaddingValues {
  const [first = 0, second, third, fourth] = args;
  if (first instanceof Padding) return first;
  if (typeof first !== "object")
    return new Padding(first, second ?? first, third ?? first, fourth ?? second ?? first, true);
  const { all = 0, horizontal = all, vertical = all } = checkNames("padding", first, SIDES);
  const { start = horizontal, top = vertical, end = horizontal, bottom = vertical } = first;
  return new Padding(start, top, end, bottom, true);
}

/** Creates `PaddingValues`. */
export const PaddingValues = constructorOf(Padding, createPadding, {
  Zero: /* @__PURE__ */ createPadding(),
  /** Padding by left and right, whatever the layout direction. */
  Absolute: ({
    left = 0,
    top = 0,
    right = 0,
    bottom = 0,
  }: AbsolutePaddingOptions = {}): PaddingValues => new Padding(left, top, right, bottom, false),
});
