import type { Offset } from "../../../graphics/geometry/offset.js";
import { MutatePriority } from "../../../runtime/coroutines/mutator-mutex.js";
import { badArgument } from "../../../runtime/support/checks.js";
import type { PointerEvent, PointerEventPass } from "../../../ui/input/pointer/pointer-event.js";
import { Modifier, ModifierNodeElement, registerModifier } from "../../../ui/modifier/modifier.js";
import { HeldScope } from "../core/held-scope.js";
import { TransformRecognizer, type TransformTarget } from "../core/transform-recognizer.js";
import type { TransformableState, TransformScope } from "./transformable-state.js";

/** The options of `Modifier.transformable`. */
export interface TransformableOptions {
  /** Whether a pan this way may start the gesture. If not, a scroller around it can have it. */
  canPan?(pan: Offset): boolean;
  /** Keeps a gesture that starts as a pan or zoom from rotating. */
  lockRotationOnZoomPan?: boolean;
  enabled?: boolean;
}

declare module "../../../ui/modifier/modifier.js" {
  interface Modifier {
    /** Feeds pans, pinches and twists to a state. A trackpad's pinch, or the wheel with Ctrl, zooms. */
    transformable(state: TransformableState, options?: TransformableOptions): Modifier;
  }
}

class TransformableNode extends Modifier.Node implements TransformTarget {
  readonly #recognizer = new TransformRecognizer(this, this);
  #held: HeldScope<TransformScope> | undefined;

  constructor(
    public state: TransformableState,
    public options: TransformableOptions,
  ) {
    super();
  }

  get locksRotation(): boolean {
    return this.options.lockRotationOnZoomPan ?? false;
  }

  onPointerEvent(event: PointerEvent, pass: PointerEventPass): void {
    if (this.options.enabled !== false) this.#recognizer.onPointerEvent(event, pass);
  }

  onCancelPointerInput(): void {
    this.#recognizer.cancel();
  }

  canPan(pan: Offset): boolean {
    return this.options.canPan?.(pan) ?? true;
  }

  onTransform(
    _centroid: Offset,
    panChange: Offset,
    zoomChange: number,
    rotationChange: number,
  ): void {
    this.#held ??= new HeldScope(this.coroutineScope, (block) =>
      this.state.transform(MutatePriority.UserInput, block),
    );
    this.#held.use((scope) => scope.transformBy({ zoomChange, panChange, rotationChange }));
  }

  onTransformEnd(): void {
    this.#held?.release();
    this.#held = undefined;
  }
}

const transformable = ModifierNodeElement({
  create: (state: TransformableState, options: TransformableOptions) =>
    new TransformableNode(state, options),
  update(node, state, options) {
    if (state !== node.state || options.enabled === false) node.onCancelPointerInput();
    Object.assign(node, { state, options });
  },
});

registerModifier("transformable", (state, options = {}) => {
  if (!state?.transform)
    badArgument("Modifier.transformable", "state", state, "a TransformableState");
  return transformable(state, options);
});
