import { AnimationState } from "../../../animation/engine/animation-state.js";
import { spring } from "../../../animation/specs/spring.js";
import { Offset } from "../../../graphics/geometry/offset.js";
import type { Job } from "../../../runtime/coroutines/coroutine-scope.js";
import { mutableStateOf } from "../../../runtime/state/state.js";
import { clamp } from "../../../runtime/support/math.js";
import { TransformOrigin } from "../../../ui/draw/graphics-layer-scope.js";
import { NestedScrollSource } from "../../../ui/input/nested-scroll/nested-scroll.js";
import { Velocity } from "../../../ui/input/velocity/velocity.js";
import type { Constraints } from "../../../ui/layout/constraints.js";
import {
  type LayerBlock,
  layout,
  type Measurable,
  type MeasureResult,
} from "../../../ui/layout/measure.js";
import { Modifier } from "../../../ui/modifier/modifier.js";
import { EDGE_TOLERANCE } from "../scroll-animation.js";
import type { OverscrollEffect } from "./overscroll-effect.js";

/** The share of its length by which the content grows under an endless pull. */
const MAX_STRETCH = 0.1;
/** The pull that gives half of that. */
const HALF_STRETCH_PULL = 150;
const RELEASE_STIFFNESS = 500;
/** A pull below this is about a pixel on screen, too little for a press to catch. */
const VISIBLE_PULL = 4;

function scaleFor(pull: number): number {
  return 1 + (MAX_STRETCH * Math.abs(pull)) / (Math.abs(pull) + HALF_STRETCH_PULL);
}

/** The part of a delta that takes back the pull. */
function slack(pull: number, delta: number): number {
  return clamp(delta, Math.min(0, -pull), Math.max(0, -pull));
}

/** The default effect: content stretches away from the edge that it is pulled or flung against. It is its own node. */
export class StretchOverscroll extends Modifier.Node implements OverscrollEffect {
  readonly #pull = mutableStateOf(Offset.Zero);
  #release: Job | undefined;

  get node(): Modifier.Node {
    return this;
  }

  get isInProgress(): boolean {
    return this.#pull.value.getDistance() > VISIBLE_PULL;
  }

  applyToScroll(
    delta: Offset,
    source: NestedScrollSource,
    performScroll: (delta: Offset) => Offset,
  ): Offset {
    if (source !== NestedScrollSource.UserInput || !this.isAttached) return performScroll(delta);
    this.#release?.cancel();
    const pull = this.#pull.peek();
    const relaxed = Offset(slack(pull.x, delta.x), slack(pull.y, delta.y));
    const available = delta.minus(relaxed);
    const left = available.minus(performScroll(available));
    this.#pull.value = pull
      .plus(relaxed)
      .plus(left.getDistance() > EDGE_TOLERANCE ? left : Offset.Zero);
    return delta;
  }

  async applyToFling(
    velocity: Velocity,
    performFling: (velocity: Velocity) => Promise<Velocity>,
  ): Promise<void> {
    const wasPulled = this.isInProgress;
    this.#springBack(Velocity.Zero);
    const left = velocity.minus(await performFling(velocity));
    if (!wasPulled) this.#springBack(left);
  }

  measure(measurable: Measurable, constraints: Constraints): MeasureResult {
    const placeable = measurable.measure(constraints);
    return layout(placeable.width, placeable.height, () => {
      if (this.#pull.value.equals(Offset.Zero)) placeable.place(0, 0);
      else placeable.placeWithLayer(0, 0, this.#stretch);
    });
  }

  override onDetach(): void {
    this.#pull.value = Offset.Zero;
  }

  readonly #stretch: LayerBlock = (layer) => {
    const { x, y } = this.#pull.value;
    layer.scaleX = scaleFor(x);
    layer.scaleY = scaleFor(y);
    layer.transformOrigin = TransformOrigin(x < 0 ? 1 : 0, y < 0 ? 1 : 0);
  };

  #springBack(velocity: Velocity): void {
    if (!this.isAttached) return;
    const pull = this.#pull;
    const settling = spring({ stiffness: RELEASE_STIFFNESS, visibilityThreshold: 1 });
    this.#release?.cancel();
    this.#release = this.coroutineScope.launch(() => {
      for (const axis of ["x", "y"] as const) {
        if (pull.peek()[axis] === 0 && Math.abs(velocity[axis]) <= 1) continue;
        AnimationState(pull.peek()[axis], { initialVelocity: velocity[axis] }).animateTo(
          0,
          settling,
          ({ value }) => {
            pull.value = pull.peek().copy({ [axis]: value });
          },
        );
      }
    });
  }
}
