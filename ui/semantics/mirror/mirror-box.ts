import type { RoundRect } from "../../../graphics/geometry/round-rect.js";
import { Bounds } from "../../../graphics/render/bounds.js";
import { mapToAncestor } from "../../node/coordinates.js";
import type { Coordinator } from "../../node/coordinator.js";

const shown = /* @__PURE__ */ new Bounds();
const FAR = -1e7;

/** A new element of the mirror. */
export function createPart(className: string): HTMLElement {
  const element = document.createElement("div");
  element.className = className;
  return element;
}

/** The `border-radius` that rounds a focus ring, and HTML, as the canvas is clipped. */
function cornersOf(clip: RoundRect): string {
  return [
    clip.topLeftCornerRadius,
    clip.topRightCornerRadius,
    clip.bottomRightCornerRadius,
    clip.bottomLeftCornerRadius,
  ]
    .map(({ x }) => `${x}px`)
    .join(" ");
}

/** An element that lies on a box. Only styles that have changed are written. */
export class MirrorBox {
  readonly element = createPart("ce-box");
  /** Where the box is in its parent's, as of the last `locate`. */
  x = 0;
  y = 0;
  /** Where the element was put last. */
  left = Number.NaN;
  top = Number.NaN;
  #width = -1;
  #height = -1;
  readonly #rare = { transform: "", clipPath: "", overflow: "", opacity: "", borderRadius: "" };

  /** Follows the box's size, transform and clip. A scroller around it does its own clipping. */
  locate(box: Coordinator, parent: Coordinator, isInScroller: boolean): void {
    const { width, height, effects } = box.render;
    if (width !== this.#width) this.element.style.width = `${width}px`;
    if (height !== this.#height) {
      this.element.style.height = `${height}px`;
      // Texts stay in the flow, taking no room, since only then does a copy break lines between them.
      this.element.style.marginBottom = `${-height}px`;
    }
    this.#width = width;
    this.#height = height;
    this.x = this.y = 0;
    let hasLayers = false;
    let alpha = 1;
    let corners = "";
    shown.set(0, 0, width, height);
    for (let outer: Coordinator | null = box; outer && outer !== parent; outer = outer.parent) {
      const { x, y, effects: layer } = outer.render;
      const clip = layer?.roundedClip;
      const isOwnClip = clip?.width === width && clip.height === height && !this.x && !this.y;
      if (isOwnClip) corners ||= cornersOf(clip);
      this.x += x;
      this.y += y;
      hasLayers ||= layer !== null;
      alpha *= layer?.alpha ?? 1;
      if (!(isInScroller && outer.layoutNode === parent.layoutNode)) layer?.mapLayoutBounds(shown);
      shown.translate(x, y);
    }
    let transform = "";
    let clipPath = "";
    if (hasLayers && width > 0 && height > 0) {
      const [origin, right, bottom] = [
        { x: 0, y: 0 },
        { x: width, y: 0 },
        { x: 0, y: height },
      ].map((point) => {
        mapToAncestor(box, parent, point);
        return point;
      });
      const { x, y } = origin;
      const matrix = [
        (right.x - x) / width,
        (right.y - y) / width,
        (bottom.x - x) / height,
        (bottom.y - y) / height,
      ].map((it) => +it.toFixed(5));
      const [a, b, c, d] = matrix;
      this.x = x;
      this.y = y;
      if (a !== 1 || b || c || d !== 1) transform = `matrix(${matrix},0,0)`;
      const insets = [
        (shown.top - y) / d,
        (right.x - shown.right) / a,
        (bottom.y - shown.bottom) / d,
        (shown.left - x) / a,
      ];
      if (shown.isEmpty) clipPath = "inset(50%)";
      else if (!b && !c && a > 0 && d > 0 && Math.max(...insets) > 0.5)
        clipPath = `inset(${insets.join("px ")}px)`;
    }
    this.#set("transform", transform);
    this.#set("clipPath", clipPath);
    this.#set("borderRadius", corners);
    this.#set("overflow", corners || (effects && !effects.shows(FAR, FAR)) ? "clip" : "");
    this.#set("opacity", alpha < 1 ? `${alpha}` : "");
  }

  /** Puts the element where `locate` found the box, inside a container that is shifted so far. */
  moveTo(shiftX: number, shiftY: number): void {
    const left = this.x - shiftX;
    const top = this.y - shiftY;
    if (!(Math.abs(left - this.left) < 0.001)) this.element.style.left = `${left}px`;
    if (!(Math.abs(top - this.top) < 0.001)) this.element.style.top = `${top}px`;
    this.left = left;
    this.top = top;
  }

  #set(
    name: "transform" | "clipPath" | "overflow" | "opacity" | "borderRadius",
    value: string,
  ): void {
    if (this.#rare[name] === value) return;
    this.element.style[name] = this.#rare[name] = value;
  }
}
