import { effect, untracked } from "@preact/signals-core";
import type { Projection } from "../../graphics/render/projection.js";
import { LayoutDirection } from "../../graphics/unit/density.js";
import { roundToPx } from "../../graphics/unit/pixel-grid.js";
import type { Environment } from "../../runtime/frame/environment.js";
import type { LayoutNode } from "../node/layout-node.js";
import { Owner, type Platform } from "../owner/owner.js";
import { DomMirror } from "../semantics/mirror/dom-mirror.js";
import { fontsVersion } from "../text/font/fonts-version.js";
import { connectPointers } from "./pointer-bridge.js";
import { StyleProbe } from "./style-probe.js";
import { Viewport } from "./viewport.js";

/** Shows an owner inside an element, from its connection until its removal. */
export class DomPlatform implements Platform {
  readonly owner: Owner;
  readonly context: CanvasRenderingContext2D | null;
  readonly hasDom = true;
  readonly #mirror: DomMirror;
  readonly #probe: StyleProbe;
  readonly #host: HTMLElement;
  readonly #container: HTMLElement;
  readonly #viewport: Viewport;
  readonly #canvas = document.createElement("canvas");
  readonly #lifetime = new AbortController();
  readonly #paintWaiters: (() => void)[] = [];
  #viewportStale = true;
  #isInView = true;
  #floorHeight = 0;
  #hasWarned = false;
  /** How many more frames those who wait for the picture are kept for, while it follows the DOM. */
  #followUps = 0;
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
    this.#mirror = new DomMirror(this.owner, this.#viewport.surface, this.#lifetime.signal);
    this.#probe = new StyleProbe(this.#container, this.invalidateViewport, this.#lifetime.signal);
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
    this.#followUps = 2;
    return new Promise((resolve) => this.#paintWaiters.push(resolve));
  }

  rootToWindow(): Projection {
    return this.#viewport.toWindow();
  }

  watchFont(font: string): void {
    this.#probe.watchFont(font);
  }

  beforeFrame(): void {
    const pixelRatio = window.devicePixelRatio || 1;
    if (!this.#viewportStale && pixelRatio === this.owner.pixelRatio) return;
    this.#viewportStale = false;
    const viewport = this.#viewport;
    viewport.measure();
    const isRtl = getComputedStyle(this.#host).direction === "rtl";
    this.owner.layoutDirection.value = isRtl ? LayoutDirection.Rtl : LayoutDirection.Ltr;
    this.owner.hostStyle.value = this.#probe.read(this.owner.hostStyle.peek());
    this.#floorHeight = viewport.floorHeight;
    this.owner.setViewport(viewport, pixelRatio);
    this.#mirror.hostChanged();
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
    if (height === 0) this.#warnIfBlank();
    return this.#isInView;
  }

  afterPaint(): void {
    const isAwaited = this.#paintWaiters.length > 0;
    if (!this.#lifetime.signal.aborted) {
      const wasPending = this.owner.hasPendingFrame;
      this.#mirror.afterFrame(isAwaited);
      if (this.#viewport.floorHeight !== this.#floorHeight) this.invalidateViewport();
      if (this.owner.hasPendingFrame && !wasPending && this.#followUps-- > 0) return;
    }
    if (!isAwaited) return;
    for (const resolve of this.#paintWaiters.splice(0)) resolve();
  }

  dispose(): void {
    this.#lifetime.abort();
    this.owner.dispose();
    this.#container.remove();
    this.afterPaint();
  }

  #warnIfBlank(): void {
    const draws = (node: LayoutNode): boolean =>
      node.chain.nodes.some((it) => it.draw) || node.placedChildren.some(draws);
    if (this.#hasWarned || this.#viewport.maxHeight < Infinity || !draws(this.owner.root)) return;
    this.#hasWarned = true;
    console.warn(
      `<${this.#host.localName}> shows nothing, because neither it nor its content has a height. Give it a CSS height.`,
    );
  }

  #observeHost(): void {
    const { signal } = this.#lifetime;
    // Texts do not each subscribe to these, which would cost every label two subscriptions.
    const stopWatchingText = effect(() => {
      void [fontsVersion.value, this.owner.hostStyle.value];
      untracked(() => this.owner.invalidateAll());
    });
    signal.addEventListener("abort", stopWatchingText);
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
