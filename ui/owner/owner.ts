import { Compositor } from "../../graphics/render/compositor.js";
import type { Projection } from "../../graphics/render/projection.js";
import { LayoutDirection } from "../../graphics/unit/density.js";
import { setPixelRatio } from "../../graphics/unit/pixel-grid.js";
import type { Content } from "../../runtime/composition/composable.js";
import { Composition } from "../../runtime/composition/composition.js";
import { type CompositionLocal, localKey } from "../../runtime/composition/composition-local.js";
import { LocalMap } from "../../runtime/composition/local-map.js";
import { Recomposer } from "../../runtime/composition/recomposer.js";
import type { Environment } from "../../runtime/frame/environment.js";
import { type RepeatingWork, settle } from "../../runtime/state/settle.js";
import { mutableStateOf, type State } from "../../runtime/state/state.js";
import { FocusOwner } from "../focus/focus-owner.js";
import { LocalFocusManager, LocalInputModeManager } from "../focus/focus-state.js";
import { DEFAULT_HOST_STYLE, LocalHostStyle } from "../host/host-style.js";
import { PointerDispatcher } from "../input/pointer/pointer-dispatcher.js";
import { Constraints } from "../layout/constraints.js";
import { LocalLayoutDirection } from "../layout/locals.js";
import { layout, type MeasureFunction } from "../layout/measure.js";
import type { Coordinator } from "../node/coordinator.js";
import type { Drawing } from "../node/drawing.js";
import { LayoutNode } from "../node/layout-node.js";
import type { OwnedLayer } from "../node/owned-layer.js";
import { PositionWatcher } from "./position-watcher.js";

/** What an owner needs from the element, or the test rule, that shows it. */
export interface Platform {
  readonly context: CanvasRenderingContext2D | null;
  /** The transform from the host's coordinates to the browser viewport's. */
  rootToWindow(): Projection;
  /** Brings the owner's viewport up to date. */
  beforeFrame(): void;
  /** Sizes the surface, now that the content's size is known. Returns false to skip painting. */
  afterLayout(): boolean;
  afterPaint(): void;
  /** Whether a DOM mirror shows inputs and HTML. */
  readonly hasDom?: boolean;
  /** Has text measured again if this font comes to look different. */
  watchFont?(font: string): void;
}

/** Follows changes to the tree, as the DOM mirror does. Calls come in the middle of a frame. */
export interface TreeListener {
  /** One of the node's boxes moved, resized or had its layer updated. */
  geometryChanged?(node: LayoutNode): void;
  /** The node's placed children, or whether its content is placed at all, changed. */
  structureChanged?(node: LayoutNode): void;
  semanticsChanged?(node: LayoutNode): void;
  nodeDetached?(node: LayoutNode): void;
  /** The frame has been painted. */
  frameEnded?(): void;
}

/** How much work has been done. */
export interface WorkCounts {
  /** Scopes that ran. */
  composed: number;
  /** Layout nodes that were measured. */
  measured: number;
  /** Placement blocks that ran. */
  placed: number;
  /** Display lists that were recorded. */
  recorded: number;
}

function shallowestFirst(a: { depth: number }, b: { depth: number }): number {
  return a.depth - b.depth;
}

/** One host's tree, and the queues that take it through a frame. It knows nothing of the DOM. */
export class Owner implements RepeatingWork {
  readonly root: LayoutNode;
  readonly compositor: Compositor;
  readonly focus: FocusOwner;
  readonly pointers = new PointerDispatcher(this);
  readonly positions = new PositionWatcher();
  readonly listeners: TreeListener[] = [];
  readonly layoutDirection = mutableStateOf<LayoutDirection>(LayoutDirection.Ltr);
  readonly hostStyle = mutableStateOf(DEFAULT_HOST_STYLE);
  readonly counts: WorkCounts = { composed: 0, measured: 0, placed: 0, recorded: 0 };
  pixelRatio = 1;
  /** The layouts of inputs and HTML views. */
  readonly liveContent = new Set<LayoutNode>();
  /** What CSS makes an unbounded host at least. Content that is shorter gets it as its bound. */
  #floorHeight = 0;
  /** The size of the content itself, which may be less than the host's. */
  contentWidth = 0;
  contentHeight = 0;
  readonly #locals = new LocalMap(null);
  readonly #recomposer: Recomposer;
  readonly #composition: Composition;
  #newContent: Content | null = null;
  #constraints = Constraints.fixed(0, 0);
  #toMeasure: LayoutNode[] = [];
  #toPlace: Coordinator[] = [];
  #layersToUpdate: OwnedLayer[] = [];
  #toRecord: Drawing[] = [];
  /** True from a request until the frame's phases have settled. */
  #frameRequested = false;
  #disposed = false;

  constructor(
    readonly environment: Environment,
    readonly platform: Platform,
  ) {
    this.provide(LocalLayoutDirection, this.layoutDirection);
    this.provide(LocalHostStyle, this.hostStyle);
    this.compositor = new Compositor(platform.context, this.requestFrame);
    this.#recomposer = new Recomposer(environment, this.requestFrame);
    this.root = new LayoutNode("The host", 0, this.#locals);
    this.focus = new FocusOwner(this.root);
    this.provide(LocalFocusManager, mutableStateOf(this.focus));
    this.provide(LocalInputModeManager, mutableStateOf(this.focus));
    this.root.setMeasurePolicy(this.#measureRoot);
    this.root.attach(this);
    this.root.constraints = this.#constraints;
    this.root.invalidateMeasure();
    this.root.chain.outermost.isPlaced = true;
    this.compositor.root.setChildren([this.root.chain.outermost.render]);
    this.#composition = new Composition(
      "The host's content",
      this.root,
      this.#recomposer,
      this.#locals,
    );
  }

  get hasPendingFrame(): boolean {
    return this.#frameRequested;
  }

  /** Provides a local to all content. Call it before the first frame. */
  provide<T>(local: CompositionLocal<T>, state: State<T>): void {
    this.#locals.states.set(localKey(local), state);
  }

  /** Shows this content from the next frame on. */
  setContent(content: Content): void {
    this.#newContent = content;
    this.requestFrame();
  }

  /** Sets the host's present size, and the largest that the content may be. */
  setViewport(
    box: {
      width: number;
      height: number;
      maxWidth: number;
      maxHeight: number;
      floorHeight?: number;
    },
    pixelRatio: number,
  ) {
    if (pixelRatio !== this.pixelRatio) this.invalidateAll();
    this.pixelRatio = pixelRatio;
    this.enter();
    const constraints = Constraints({
      minWidth: Math.min(box.width, box.maxWidth),
      maxWidth: box.maxWidth,
      minHeight: Math.min(box.height, box.maxHeight),
      maxHeight: box.maxHeight,
    });
    const { floorHeight = 0 } = box;
    if (constraints.equals(this.#constraints) && floorHeight === this.#floorHeight) return;
    this.#floorHeight = floorHeight;
    this.root.constraints = this.#constraints = constraints;
    this.root.invalidateMeasure();
  }

  /** Sets the size of the picture. */
  setSurfaceSize(width: number, height: number): void {
    this.compositor.resize(width, height, this.pixelRatio);
  }

  /** Measures and records everything again. */
  invalidateAll(node = this.root): void {
    node.invalidateMeasure();
    for (let box: Coordinator | null = node.chain.outermost; box; box = box.inner)
      box.invalidateDraw();
    for (const child of node.children) this.invalidateAll(child);
  }

  /** Makes this host's pixel grid the current one. It must precede any of the content's code. */
  enter(): void {
    setPixelRatio(this.pixelRatio);
  }

  readonly requestFrame = (): void => {
    if (this.#frameRequested || this.#disposed) return;
    this.#frameRequested = true;
    this.environment.clock.requestRender(this.#render);
  };

  requestMeasure(node: LayoutNode): void {
    if (node.measureQueued) return;
    node.measureQueued = true;
    this.#toMeasure.push(node);
    this.requestFrame();
  }

  requestPlacement(box: Coordinator): void {
    this.#toPlace.push(box);
    this.requestFrame();
  }

  requestLayerUpdate(layer: OwnedLayer): void {
    this.#layersToUpdate.push(layer);
    this.requestFrame();
  }

  requestRecording(drawing: Drawing): void {
    this.#toRecord.push(drawing);
    this.requestFrame();
  }

  geometryChanged(node: LayoutNode): void {
    this.positions.dirty = true;
    for (const listener of this.listeners) listener.geometryChanged?.(node);
  }

  structureChanged(node: LayoutNode): void {
    this.positions.dirty = true;
    for (const listener of this.listeners) listener.structureChanged?.(node);
  }

  semanticsChanged(node: LayoutNode): void {
    for (const listener of this.listeners) listener.semanticsChanged?.(node);
    this.requestFrame();
  }

  nodeDetached(node: LayoutNode): void {
    for (const listener of this.listeners) listener.nodeDetached?.(node);
  }

  /** Ends all effects, stops all observation and gives up the frame request. */
  dispose(): void {
    this.#disposed = true;
    this.#frameRequested = false;
    this.environment.clock.cancelRender(this.#render);
    this.#composition.dispose();
    this.root.detach();
    this.compositor.root.setChildren([]);
    this.compositor.resize(0, 0, 1);
    this.compositor.paint();
  }

  firstDirty(): string | undefined {
    if (this.#newContent) return this.root.name;
    const inLayout = this.#toMeasure[0] ?? this.#toPlace[0] ?? this.#layersToUpdate[0];
    const name = this.#recomposer.firstDirty() ?? (inLayout ?? this.#toRecord[0])?.name;
    return name ?? (this.positions.dirty ? this.root.name : undefined);
  }

  runPass(): void {
    const content = this.#newContent;
    this.#newContent = null;
    if (content) this.#composition.setContent(content);
    this.#recomposer.recompose();
    this.#measure();
    this.#place();
    const layers = this.#layersToUpdate;
    this.#layersToUpdate = [];
    for (const layer of layers) layer.run();
    this.positions.dispatch();
    // Recording now would be wasted if layout has asked for another pass.
    if (this.#toMeasure.length > 0 || this.#recomposer.firstDirty() !== undefined) return;
    this.#record();
  }

  abandon(error: Error): void {
    this.#recomposer.clear();
    for (const node of this.#toMeasure) node.measureQueued = false;
    this.#record();
    for (const drawing of this.#toRecord) drawing.stop();
    this.#toMeasure = [];
    this.#toPlace = [];
    this.#layersToUpdate = [];
    this.#toRecord = [];
    this.environment.reportError(error);
  }

  /** The content's layouts lie on top of each other at the top start, each as large as it likes. */
  readonly #measureRoot: MeasureFunction = (measurables, constraints) => {
    const placeables = measurables.map((child) => child.measure(constraints.copyMaxDimensions()));
    this.contentWidth = placeables.reduce((widest, { width }) => Math.max(widest, width), 0);
    this.contentHeight = placeables.reduce((tallest, { height }) => Math.max(tallest, height), 0);
    if (this.contentHeight < this.#floorHeight) {
      const bounded = Constraints({ maxWidth: constraints.maxWidth, maxHeight: this.#floorHeight });
      for (const child of this.root.children) child.measureIfNeeded(bounded);
    }
    return layout(
      constraints.constrainWidth(this.contentWidth),
      constraints.constrainHeight(this.contentHeight),
      () => {
        for (const placeable of placeables) placeable.placeRelative(0, 0);
      },
    );
  };

  readonly #render = (): void => {
    try {
      this.platform.beforeFrame();
      this.enter();
      settle(this);
      this.counts.composed = this.#recomposer.composedCount;
      if (this.#disposed) return;
      if (this.platform.afterLayout()) this.compositor.paint();
    } catch (error) {
      this.environment.reportError(error);
    } finally {
      this.#frameRequested = false;
    }
    if (this.firstDirty() !== undefined) this.requestFrame();
    for (const listener of this.listeners) listener.frameEnded?.();
    this.platform.afterPaint();
  };

  /** Measures from the top down, then lets changed sizes climb for as long as they matter. */
  #measure(): void {
    let nodes = this.#toMeasure.sort(shallowestFirst);
    this.#toMeasure = [];
    for (const node of nodes) node.measureQueued = false;
    while (nodes.length > 0) {
      const parents: LayoutNode[] = [];
      for (const node of nodes) {
        const { parent } = node;
        if (!node.remeasure() || !parent || parent.measureDirty) continue;
        parent.measureDirty = true;
        parent.invalidateQueries();
        parents.push(parent);
      }
      nodes = parents.reverse();
    }
  }

  #place(): void {
    const boxes = this.#toPlace.sort(shallowestFirst);
    this.#toPlace = [];
    for (const box of boxes) {
      // A node that waits to be measured again is placed after that.
      if (box.isPlaced && !box.layoutNode.awaitsMeasure) box.placeContent();
    }
  }

  #record(): void {
    const drawings = this.#toRecord;
    this.#toRecord = [];
    for (const drawing of drawings) drawing.run();
  }
}
