import type { Edges } from "../../graphics/render/bounds.js";
import { soon } from "../../runtime/frame/microtasks.js";
import { badArgument } from "../../runtime/support/checks.js";
import { ComposeElement } from "../host/compose-element.js";
import type { DomPlatform } from "../host/dom-platform.js";
import { mapToAncestor } from "../node/coordinates.js";
import type { LayoutNode } from "../node/layout-node.js";
import type { TreeListener, WorkCounts } from "../owner/owner.js";

const FLASH_MILLIS = 400;
/** Outlining more than this would make the inspector the slowest thing on the page. */
const MAX_OUTLINES = 3000;

/** A canvas over one host's own, on which its layout and its work are drawn. */
class Overlay implements TreeListener {
  readonly #canvas = document.createElement("canvas");
  readonly #platform: DomPlatform;
  #flashes: { area: Edges; time: number }[] = [];
  #lastCounts: WorkCounts;
  #summary = "waiting for a frame";
  #outlinesLeft = 0;

  constructor(platform: DomPlatform) {
    const { owner } = platform;
    this.#platform = platform;
    this.#lastCounts = { ...owner.counts };
    this.#canvas.style.pointerEvents = "none";
    this.#canvas.setAttribute("aria-hidden", "true");
    this.#canvas.className = "inspector";
    platform.context?.canvas.after(this.#canvas);
    owner.listeners.push(this);
    owner.compositor.onRepaint = (area) =>
      this.#flashes.push({ area, time: owner.environment.clock.time.nowMillis() });
    owner.requestFrame();
  }

  frameEnded(): void {
    const { counts, environment } = this.#platform.owner;
    const done = (name: keyof WorkCounts) => `${counts[name] - this.#lastCounts[name]} ${name}`;
    this.#summary = `${done("composed")} · ${done("measured")} · ${done("recorded")}`;
    this.#lastCounts = { ...counts };
    this.#draw();
    if (this.#flashes.length > 0) environment.clock.addListener(this.#fade, true);
  }

  remove(): void {
    const { owner } = this.#platform;
    owner.listeners.splice(owner.listeners.indexOf(this), 1);
    owner.compositor.onRepaint = null;
    owner.environment.clock.removeListener(this.#fade);
    this.#canvas.remove();
  }

  readonly #fade = (): void => {
    const { owner } = this.#platform;
    if (!owner.hasPendingFrame) this.#draw();
    if (this.#flashes.length === 0) owner.environment.clock.removeListener(this.#fade);
  };

  #draw(): void {
    const { owner, context: hostContext } = this.#platform;
    const now = owner.environment.clock.time.nowMillis();
    // Only the newest few, or a moving picture would disappear under them.
    this.#flashes = this.#flashes.filter(({ time }) => now - time < FLASH_MILLIS).slice(-8);
    const context = hostContext && this.#canvas.getContext("2d");
    if (!context) return;
    this.#canvas.width = hostContext.canvas.width;
    this.#canvas.height = hostContext.canvas.height;
    const scale = hostContext.canvas.width / owner.compositor.root.width;
    context.scale(scale, scale);

    for (const { area, time } of this.#flashes) {
      context.fillStyle = `rgb(255 170 0 / ${(0.3 * (1 - (now - time) / FLASH_MILLIS)) / Math.sqrt(this.#flashes.length)})`;
      context.clearRect(area.left, area.top, area.right - area.left, area.bottom - area.top);
      context.fillRect(area.left, area.top, area.right - area.left, area.bottom - area.top);
    }
    this.#outlinesLeft = MAX_OUTLINES;
    context.strokeStyle = "rgb(255 0 140 / 0.7)";
    context.beginPath();
    for (const child of owner.root.placedChildren) this.#outline(context, child);
    context.stroke();

    context.font = "12px ui-monospace, monospace";
    context.fillStyle = "rgb(0 0 0 / 0.8)";
    context.fillRect(8, 8, context.measureText(this.#summary).width + 16, 24);
    context.fillStyle = "white";
    context.fillText(this.#summary, 16, 24);
    this.#canvas.dataset.summary = this.#summary;
  }

  #outline(context: CanvasRenderingContext2D, node: LayoutNode): void {
    if (this.#outlinesLeft-- <= 0) return;
    const box = node.chain.outermost;
    const right = box.measuredWidth - 0.5;
    const bottom = box.measuredHeight - 0.5;
    if (!box.coordinates.boundsInRoot().isEmpty) {
      for (const [corner, [x, y]] of [
        [0.5, 0.5],
        [right, 0.5],
        [right, bottom],
        [0.5, bottom],
      ].entries()) {
        const point = { x, y };
        mapToAncestor(box, null, point);
        if (corner === 0) context.moveTo(point.x, point.y);
        else context.lineTo(point.x, point.y);
      }
      context.closePath();
    }
    for (const child of node.placedChildren) this.#outline(context, child);
  }
}

/**
 * Outlines the host's layouts, flashes what it repaints, and shows how much each frame composed,
 * measured and recorded. Returns the function that turns it off again.
 */
export function inspect(host: ComposeElement): () => void {
  if (!(host instanceof ComposeElement))
    badArgument("inspect", "host", host, "a <compose-view> or another ComposeElement");
  let overlay: Overlay | null = null;
  let isOn = true;
  const hostDisconnected = () => {
    overlay?.remove();
    overlay = null;
  };
  // Controllers hear of a connection before the host has set itself up.
  const hostConnected = () =>
    soon(() => {
      if (isOn && !overlay && host.isConnected && host.platform)
        overlay = new Overlay(host.platform);
    });
  const controller = { hostConnected, hostDisconnected };
  host.addController(controller);
  return () => {
    isOn = false;
    host.removeController(controller);
    hostDisconnected();
  };
}
