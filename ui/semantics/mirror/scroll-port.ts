import { Offset } from "../../../graphics/geometry/offset.js";
import { LayoutDirection } from "../../../graphics/unit/density.js";
import { clamp } from "../../../runtime/support/math.js";
import type { SemanticsConfiguration } from "../semantics-configuration.js";
import type { ScrollAxisRange } from "../semantics-properties.js";
import { createPart } from "./mirror-box.js";

/** Browsers lay out in single precision, so no offset is left to grow past this. */
export const MAX_OFFSET = 100_000;

/** How far a range can scroll towards the top or left, and the other way. */
function roomOf(range: ScrollAxisRange | undefined, isFlipped: boolean): number[] {
  const value = range?.value() ?? 0;
  const room = [value, (range?.maxValue() ?? 0) - value].map((length) =>
    Math.round(clamp(length || 0, 0, MAX_OFFSET)),
  );
  return isFlipped ? room.reverse() : room;
}

/**
 * Makes a scroller's element one that the browser can scroll, as it does for find-in-page, a screen
 * reader or `scrollIntoView`. Each such scroll is undone before it shows, and goes to the scroller.
 */
export class ScrollPort {
  /** Holds the children. When they all move alike, only this does. */
  readonly content = createPart("ce-box");
  shiftX = 0;
  shiftY = 0;
  readonly #element: HTMLElement;
  readonly #room = createPart("ce-box ce-room");
  #restX = 0;
  #restY = 0;
  #wantedX = 0;
  #wantedY = 0;
  #flipsX = false;
  #flipsY = false;

  constructor(element: HTMLElement) {
    this.#element = element;
    element.classList.add("ce-scroller");
    element.append(this.#room, this.content);
  }

  /** Whether the browser has scrolled the element, and has yet to say so. */
  get isDisplaced(): boolean {
    return this.#element.scrollLeft !== this.#restX || this.#element.scrollTop !== this.#restY;
  }

  /** Puts the children where the shift says. */
  placeContent(): void {
    this.content.style.left = `${this.#wantedX + this.shiftX}px`;
    this.content.style.top = `${this.#wantedY + this.shiftY}px`;
  }

  /** Leaves as much room on each side as the scroller has. Says whether `rest` must follow. */
  makeRoom({
    horizontalScrollAxisRange: across,
    verticalScrollAxisRange: down,
    box,
  }: SemanticsConfiguration): boolean {
    this.#flipsX = !!across?.reverseScrolling !== (box.layoutDirection === LayoutDirection.Rtl);
    this.#flipsY = !!down?.reverseScrolling;
    const [left, right] = roomOf(across, this.#flipsX);
    const [top, bottom] = roomOf(down, this.#flipsY);
    this.#wantedX = left;
    this.#wantedY = top;
    this.#room.style.padding = `0 ${left + right}px ${top + bottom}px 0`;
    this.placeContent();
    return Math.abs(left - this.#restX) >= 1 || Math.abs(top - this.#restY) >= 1;
  }

  /** The element was moved in the DOM, which scrolled it back to its start. */
  onMoved(): void {
    this.#wantedX = this.#wantedY = this.#restX = this.#restY = 0;
    this.placeContent();
  }

  /** Scrolls the element to where it agrees with the canvas. It forces layout, so it comes last. */
  rest(): void {
    const element = this.#element;
    element.scrollLeft = this.#wantedX;
    element.scrollTop = this.#wantedY;
    this.#restX = element.scrollLeft;
    this.#restY = element.scrollTop;
  }

  /**
   * Undoes a scroll by the browser, and asks the same of the scroller, if given its semantics.
   * Says whether it asked.
   */
  onScroll(semantics: SemanticsConfiguration | null): boolean {
    const x = this.#element.scrollLeft - this.#restX;
    const y = this.#element.scrollTop - this.#restY;
    if (x === 0 && y === 0) return false;
    this.rest();
    if (!semantics) return false;
    const { actions, horizontalScrollAxisRange, verticalScrollAxisRange } = semantics;
    const delta = Offset(
      horizontalScrollAxisRange ? (this.#flipsX ? -x : x) : 0,
      verticalScrollAxisRange ? (this.#flipsY ? -y : y) : 0,
    );
    if (delta.getDistance() < 1) return false;
    const turnPage = delta.x
      ? x < 0
        ? actions.pageLeft
        : actions.pageRight
      : y < 0
        ? actions.pageUp
        : actions.pageDown;
    if (turnPage) turnPage();
    else if (actions.scrollByOffset) actions.scrollByOffset(delta);
    else actions.scrollBy?.(delta.x, delta.y);
    return true;
  }
}
