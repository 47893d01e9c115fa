import { Rect } from "../../graphics/geometry/rect.js";
import { Outline, type Shape } from "../../graphics/shape/shape.js";
import { MutatePriority } from "../../runtime/coroutines/mutator-mutex.js";
import { Key } from "../../ui/input/key/key-event.js";
import type { Constraints } from "../../ui/layout/constraints.js";
import {
  type LayerBlock,
  layout,
  type Measurable,
  type MeasureResult,
} from "../../ui/layout/measure.js";
import type { Modifier } from "../../ui/modifier/modifier.js";
import { ScrollableDefaults } from "./fling-behavior.js";
import {
  LocalOverscrollFactory,
  type OverscrollEffect,
  type OverscrollFactory,
} from "./overscroll/overscroll-effect.js";
import { type ScrollableConfig, ScrollableNode } from "./scrollable-node.js";

/** Room on the cross axis for the shadows of items. */
const SHADOW_ROOM = 30;
/** Further than any content, and still exact in sums. */
const WHOLE_WAY = 2 ** 43;

function clipShape(x: number, y: number): Shape {
  return {
    createOutline: ({ width, height }) => Outline.Rectangle(Rect(-x, -y, width + x, height + y)),
  };
}

const VERTICAL_CLIP = clipShape(SHADOW_ROOM, 0);
const HORIZONTAL_CLIP = clipShape(0, SHADOW_ROOM);

/** The node of `Modifier.scrollableArea`. It adds clipping, overscroll drawing, Home and End. */
export class ScrollableAreaNode extends ScrollableNode {
  #default: { factory: OverscrollFactory | null; effect?: OverscrollEffect } | undefined;
  #overscrollNode: Modifier.Node | undefined;

  protected override get isReversed(): boolean {
    return ScrollableDefaults.reverseDirection(
      this.layoutDirection,
      this.orientation,
      this.config.reverseScrolling ?? false,
    );
  }

  protected override get overscrollEffect(): OverscrollEffect | null | undefined {
    const given = this.config.overscrollEffect;
    return given === undefined ? this.#default?.effect : given;
  }

  override update(config: ScrollableConfig): void {
    super.update(config);
    if (this.isAttached) this.#showOverscroll();
  }

  override onAttach(): void {
    this.onObservedReadsChanged();
  }

  override onObservedReadsChanged(): void {
    let factory: OverscrollFactory | null = null;
    this.observeReads(() => {
      factory = this.currentValueOf(LocalOverscrollFactory);
    });
    if (factory !== this.#default?.factory) this.#default = { factory };
    this.#showOverscroll();
  }

  measure(measurable: Measurable, constraints: Constraints): MeasureResult {
    const placeable = measurable.measure(constraints);
    return layout(placeable.width, placeable.height, () =>
      placeable.placeWithLayer(0, 0, this.#clip),
    );
  }

  protected override onKeyDown(key: Key): boolean {
    if (key !== Key.MoveHome && key !== Key.MoveEnd) return super.onKeyDown(key);
    const { state } = this.config;
    const isForward = key === Key.MoveEnd;
    if ((isForward ? state.canScrollForward : state.canScrollBackward) === false) return false;
    this.coroutineScope.launch(() =>
      state.scroll(MutatePriority.UserInput, (scope) =>
        scope.scrollBy(isForward ? WHOLE_WAY : -WHOLE_WAY),
      ),
    );
    return true;
  }

  readonly #clip: LayerBlock = (layer) => {
    layer.clip = true;
    layer.shape = this.isVertical ? VERTICAL_CLIP : HORIZONTAL_CLIP;
  };

  #showOverscroll(): void {
    if (this.#default && this.config.overscrollEffect === undefined)
      this.#default.effect ??= this.#default.factory?.createOverscrollEffect();
    const node = this.overscrollEffect?.node;
    if (node === this.#overscrollNode) return;
    if (this.#overscrollNode) this.undelegate(this.#overscrollNode);
    // A node that `Modifier.overscroll` shows elsewhere stays there.
    this.#overscrollNode = node && !node.isAttached ? this.delegate(node) : undefined;
  }
}
