import { checkLayerProperties, LayerEffects } from "../../graphics/layer/layer-effects.js";
import { checkShape, type Outline, type Shape } from "../../graphics/shape/shape.js";
import { type LayoutDirection, UNIT_DENSITY } from "../../graphics/unit/density.js";
import { ReadObserver } from "../../runtime/state/read-observer.js";
import { areEqual } from "../../runtime/support/equality.js";
import { LayerScope } from "../draw/graphics-layer-scope.js";
import type { LayerBlock } from "../layout/measure.js";
import type { Coordinator } from "./coordinator.js";

/** Layer blocks never nest, so one receiver serves them all. Sealed, it refuses a misspelt property. */
const scope = /* @__PURE__ */ Object.seal(/* @__PURE__ */ new LayerScope());

function invalidate(layer: OwnedLayer): void {
  layer.invalidate();
}

function apply(layer: OwnedLayer): void {
  layer.apply();
}

/** The graphics layer of a box that was placed with one, kept in step with its block. */
export class OwnedLayer {
  readonly #coordinator: Coordinator;
  readonly #effects: LayerEffects;
  readonly #observer = new ReadObserver<OwnedLayer>(this, invalidate);
  #block: LayerBlock | null = null;
  #dirty = true;
  #outline: {
    value: Outline;
    shape: Shape;
    width: number;
    height: number;
    direction: LayoutDirection;
  } | null = null;

  constructor(coordinator: Coordinator) {
    this.#coordinator = coordinator;
    this.#effects = new LayerEffects(coordinator.render);
    coordinator.render.effects = this.#effects;
  }

  get name(): string {
    return this.#coordinator.name;
  }

  setBlock(block: LayerBlock): void {
    if (block !== this.#block) this.#dirty = true;
    this.#block = block;
    this.run();
  }

  invalidate(): void {
    if (this.#dirty) return;
    this.#dirty = true;
    this.#coordinator.layoutNode.owner?.requestLayerUpdate(this);
  }

  run(): void {
    const { layoutNode } = this.#coordinator;
    if (!this.#dirty || !this.#block || !layoutNode.owner) return;
    this.#dirty = false;
    try {
      this.#observer.observe(apply);
    } catch (error) {
      layoutNode.report(error);
    }
    layoutNode.owner?.geometryChanged(layoutNode);
  }

  /** Runs the block and hands its properties to the layer. */
  apply(): void {
    const { width, height } = this.#coordinator.render;
    scope.reset(width, height);
    this.#block?.(scope);
    const { pivotFractionX, pivotFractionY } = scope.transformOrigin;
    checkLayerProperties("graphicsLayer", scope);
    const outline =
      scope.clip || scope.shadowElevation > 0 ? this.#outlineOf(scope.shape, width, height) : null;
    this.#effects.update(
      scope,
      pivotFractionX * width,
      pivotFractionY * height,
      outline,
      scope.clip,
    );
  }

  stop(): void {
    this.#observer.dispose();
    this.#effects.release();
    this.#block = null;
    this.#dirty = true;
  }

  remove(): void {
    const { render } = this.#coordinator;
    this.stop();
    render.effects = null;
    render.markChanged();
  }

  #outlineOf(shape: Shape, width: number, height: number): Outline {
    const direction = this.#coordinator.layoutDirection;
    const last = this.#outline;
    if (
      last?.width === width &&
      last.height === height &&
      last.direction === direction &&
      areEqual(last.shape, shape)
    ) {
      return last.value;
    }
    const value = checkShape("graphicsLayer", shape).createOutline(
      scope.size,
      direction,
      UNIT_DENSITY,
    );
    this.#outline = { value, shape, width, height, direction };
    return value;
  }
}
