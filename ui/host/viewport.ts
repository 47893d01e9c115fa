import { Projection } from "../../graphics/render/projection.js";

/** Larger than any real bound: a host that grows to this has none. */
const PROBE_SIZE = 1e6;
const MARKER_DISTANCE = 100;

function pixels(length: string): number {
  return Number.parseFloat(length) || 0;
}

function part(parent: Node, className: string): HTMLElement {
  const element = parent.appendChild(document.createElement("div"));
  element.className = `ce-${className}`;
  return element;
}

/**
 * The host's box. An empty element in the flow gives the host its content's size wherever CSS
 * leaves that open, and growing it for a moment shows how much room CSS allows.
 */
export class Viewport {
  /** Lies on the host's content box, and holds the canvas and all that is above it. */
  readonly surface: HTMLElement;
  width = 0;
  height = 0;
  maxWidth = 0;
  maxHeight = 0;
  readonly #host: HTMLElement;
  readonly #sizer: HTMLElement;
  readonly #markers: HTMLElement[];
  #wrapsWidth = false;
  #contentWidth = 0;
  #contentHeight = 0;

  constructor(host: HTMLElement, container: Node) {
    this.#host = host;
    this.surface = part(container, "surface");
    this.#sizer = part(container, "sizer");
    this.#markers = [0, 1, 2].map((index) => {
      const marker = part(this.surface, "marker");
      marker.style.left = index === 1 ? `${MARKER_DISTANCE}px` : "0";
      marker.style.top = index === 2 ? `${MARKER_DISTANCE}px` : "0";
      return marker;
    });
  }

  /** The height of a host that has no bound, if CSS rather than its content decides it. */
  get floorHeight(): number {
    return this.maxHeight === Infinity && this.height > this.#contentHeight + 0.5 ? this.height : 0;
  }

  /** Reads the host's size, before CSS transforms, and the largest that its content may be. */
  measure(): void {
    this.#readSize();
    const { width } = this;
    // One axis at a time, since the scrollbar that a tall probe brings would change the width.
    this.#setSizer(PROBE_SIZE, this.#contentHeight);
    this.#readSize();
    this.#wrapsWidth ||= this.width > width;
    this.maxWidth = this.width >= PROBE_SIZE ? Infinity : this.width;
    this.#setSizer(this.#contentWidth, PROBE_SIZE);
    this.#readSize();
    this.maxHeight = this.height >= PROBE_SIZE ? Infinity : this.height;
    this.#setSizer(this.#contentWidth, this.#contentHeight);
    this.#readSize();
  }

  /** Lets the host follow its content's size, where CSS does not fix it. */
  fitContent(width: number, height: number): void {
    const contentWidth = this.#wrapsWidth ? width : 0;
    if (contentWidth === this.#contentWidth && height === this.#contentHeight) return;
    this.#contentWidth = contentWidth;
    this.#contentHeight = height;
    this.#setSizer(contentWidth, height);
    this.#readSize();
  }

  /** The transform from the host's coordinates to the browser viewport's, through CSS transforms. */
  toWindow(): Projection {
    const [origin, alongX, alongY] = this.#markers.map((marker) => marker.getBoundingClientRect());
    const transform = new Projection();
    transform.e = origin.x;
    transform.f = origin.y;
    const isLaidOut = alongX.x !== origin.x || alongX.y !== origin.y;
    if (!isLaidOut) return transform;
    // The browser's rectangles are single precision, which would blur exact positions.
    const slope = (distance: number) => Math.round((distance / MARKER_DISTANCE) * 1e5) / 1e5;
    transform.a = slope(alongX.x - origin.x);
    transform.b = slope(alongX.y - origin.y);
    transform.c = slope(alongY.x - origin.x);
    transform.d = slope(alongY.y - origin.y);
    return transform;
  }

  #setSizer(width: number, height: number): void {
    // A grid track asks for its width but, unlike a width, lets the host shrink below it.
    this.#sizer.style.gridTemplateColumns = `minmax(0, ${width}px)`;
    this.#sizer.style.height = `${height}px`;
  }

  #readSize(): void {
    const style = getComputedStyle(this.#host);
    const isBorderBox = style.boxSizing === "border-box";
    const edge = (side: string) =>
      isBorderBox
        ? pixels(style.getPropertyValue(`padding-${side}`)) +
          pixels(style.getPropertyValue(`border-${side}-width`))
        : 0;
    // A host that is not rendered reports its specified size, which may be a percentage.
    const length = (value: string) => (value.endsWith("px") ? pixels(value) : 0);
    this.width = Math.max(0, length(style.width) - edge("left") - edge("right"));
    this.height = Math.max(0, length(style.height) - edge("top") - edge("bottom"));
  }
}
