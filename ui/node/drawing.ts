import type { ContentDrawScope } from "../../graphics/draw/draw-scope.js";
import { Recorder } from "../../graphics/draw/recorder.js";
import { RenderNode } from "../../graphics/render/render-node.js";
import { ReadObserver } from "../../runtime/state/read-observer.js";
import type { AnyNode } from "../modifier/node-kinds.js";
import type { Coordinator } from "./coordinator.js";

/** Records a box's draw modifiers, each of which reaches the next through `drawContent`. */
class ChainRecorder extends Recorder implements ContentDrawScope {
  readonly #nodes: readonly AnyNode[];
  readonly #content: RenderNode | null;
  #next = 0;

  constructor(coordinator: Coordinator, content: RenderNode | null) {
    super(coordinator.size, coordinator.layoutDirection, coordinator.render);
    this.#nodes = coordinator.nodes;
    this.#content = content;
  }

  drawContent(): void {
    const nodes = this.#nodes;
    const start = this.#next;
    let index = start;
    while (index < nodes.length && !nodes[index].draw) index++;
    if (index === nodes.length) {
      if (this.#content) this.addNode(this.#content);
      return;
    }
    this.#next = index + 1;
    try {
      nodes[index].draw?.(this);
    } finally {
      this.#next = start;
    }
  }
}

function invalidate(drawing: Drawing): void {
  drawing.invalidate();
}

function record(drawing: Drawing): void {
  const { coordinator } = drawing;
  const recorder = new ChainRecorder(coordinator, drawing.content);
  recorder.drawContent();
  coordinator.render.setDisplayList(recorder.drawContext);
}

/** The draw phase of a box that has draw modifiers. A failed recording keeps the last good one. */
export class Drawing {
  /** What `drawContent` ends in. It is drawn by reference, so children change without recording. */
  content: RenderNode | null = null;
  #dirty = true;
  #queued = false;
  readonly #observer = new ReadObserver<Drawing>(this, invalidate);

  constructor(readonly coordinator: Coordinator) {}

  get name(): string {
    return this.coordinator.name;
  }

  setContent(nodes: readonly RenderNode[]): void {
    const old = this.content;
    if (this.coordinator.inner) {
      this.content = nodes[0] ?? null;
    } else if (old || nodes.length > 0) {
      this.content = old ?? new RenderNode();
      this.content.setChildren(nodes);
    }
    if (this.content !== old) this.invalidate();
  }

  invalidate(): void {
    this.#dirty = true;
    if (this.coordinator.isPlaced) this.schedule();
  }

  /** Queues the recording if it is out of date. */
  schedule(): void {
    const { owner } = this.coordinator.layoutNode;
    if (!this.#dirty || this.#queued || !owner) return;
    this.#queued = true;
    owner.requestRecording(this);
  }

  run(): void {
    const { layoutNode, isPlaced } = this.coordinator;
    const wasQueued = this.#queued;
    this.#queued = false;
    if (!wasQueued || !isPlaced || !layoutNode.owner) return;
    this.#dirty = false;
    layoutNode.owner.counts.recorded++;
    try {
      this.#observer.observe(record);
    } catch (error) {
      layoutNode.report(error);
    }
  }

  stop(): void {
    this.#observer.dispose();
    this.#dirty = true;
    this.#queued = false;
  }
}
