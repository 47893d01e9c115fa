import type { Projection } from "../../graphics/render/projection.js";
import { LayoutDirection } from "../../graphics/unit/density.js";
import { roundToPx } from "../../graphics/unit/pixel-grid.js";
import type { Environment } from "../../runtime/frame/environment.js";
import { Owner, type Platform } from "../owner/owner.js";
import { connectPointers } from "./pointer-bridge.js";
import { Viewport } from "./viewport.js";

/** Shows an owner inside an element, from its connection until its removal. */
export class DomPlatform implements Platform {
  readonly owner: Owner;
  readonly context: CanvasRenderingContext2D | null;
  readonly #host: HTMLElement;
  readonly #container: HTMLElement;
  readonly #viewport: Viewport;
  readonly #canvas = document.createElement("canvas");
  readonly #lifetime = new AbortController();
  readonly #paintWaiters: (() => void)[] = [];
  #viewportStale = true;
  #isInView = true;
  #shownWidth = -1;
  #shownHeight = -1;

  constructor(host: HTMLElement, root: Node, environment: Environment) {
    this.#host = host;
    this.#container = root.appendChild(document.createElement("div"));
    this.#viewport = new Viewport(host, this.#container);
    this.#viewport.surface.append(this.#canvas);
    this.#canvas.setAttribute("aria-hidden", "true");
    this.context =
      typeof CanvasRenderingContext2D === "undefined" ? null : this.#canvas.getContext("2d");
    this.owner = new Owner(environment, this);
    connectPointers(this.#viewport.surface, this.owner, this.#lifetime.signal);
    this.#observeHost();
  }

  /** Reads the host's size and styles again before the next frame. */
  readonly invalidateViewport = (): void => {
    this.#viewportStale = true;
    this.owner.requestFrame();
  };

  /** Resolves when the pending frame, if there is one, has been painted. */
  whenPainted(): Promise<void> | undefined {
    if (!this.owner.hasPendingFrame) return undefined;
    return new Promise((resolve) => this.#paintWaiters.push(resolve));
  }

  rootToWindow(): Projection {
    return this.#viewport.toWindow();
  }

  beforeFrame(): void {
    const pixelRatio = window.devicePixelRatio || 1;
    if (!this.#viewportStale && pixelRatio === this.owner.pixelRatio) return;
    this.#viewportStale = false;
    const viewport = this.#viewport;
    viewport.measure();
    const isRtl = getComputedStyle(this.#host).direction === "rtl";
    this.owner.layoutDirection.value = isRtl ? LayoutDirection.Rtl : LayoutDirection.Ltr;
    this.owner.setViewport(viewport, pixelRatio);
  }

  afterLayout(): boolean {
    const { owner } = this;
    const viewport = this.#viewport;
    viewport.fitContent(owner.contentWidth, owner.contentHeight);
    const width = roundToPx(viewport.width);
    const height = roundToPx(viewport.height);
    owner.setSurfaceSize(width, height);
    if (width !== this.#shownWidth || height !== this.#shownHeight) {
      this.#shownWidth = width;
      this.#shownHeight = height;
      viewport.surface.style.width = `${width}px`;
      viewport.surface.style.height = `${height}px`;
    }
    return this.#isInView;
  }

  afterPaint(): void {
    if (this.#paintWaiters.length === 0) return;
    for (const resolve of this.#paintWaiters.splice(0)) resolve();
  }

  dispose(): void {
    this.#lifetime.abort();
    this.owner.dispose();
    this.#container.remove();
    this.afterPaint();
  }

  #observeHost(): void {
    const { signal } = this.#lifetime;
    const repaint = () => {
      this.owner.compositor.damageAll();
      this.owner.requestFrame();
    };
    this.#canvas.addEventListener("contextrestored", repaint, { signal });
    this.#watchPixelRatio();
    if (typeof ResizeObserver === "undefined") return;

    const resizes = new ResizeObserver(([{ contentRect }]) => {
      const { width, height } = this.#viewport;
      if (Math.abs(contentRect.width - width) + Math.abs(contentRect.height - height) > 0.01)
        this.invalidateViewport();
    });
    const visibility = new IntersectionObserver(
      (entries) => {
        const wasInView = this.#isInView;
        this.#isInView = entries[entries.length - 1].isIntersecting;
        if (this.#isInView && !wasInView) this.invalidateViewport();
      },
      { rootMargin: "200px" },
    );
    for (const observer of [resizes, visibility]) {
      observer.observe(this.#host);
      signal.addEventListener("abort", () => observer.disconnect());
    }
  }

  #watchPixelRatio(): void {
    const onChange = () => {
      this.invalidateViewport();
      this.#watchPixelRatio();
    };
    const query = window.matchMedia?.(`(resolution: ${window.devicePixelRatio}dppx)`);
    query?.addEventListener("change", onChange, { once: true, signal: this.#lifetime.signal });
  }
}
