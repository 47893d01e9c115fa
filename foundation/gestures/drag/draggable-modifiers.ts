import type { Offset } from "../../../graphics/geometry/offset.js";
import type { CoroutineScope } from "../../../runtime/coroutines/coroutine-scope.js";
import { MutatePriority } from "../../../runtime/coroutines/mutator-mutex.js";
import { badArgument } from "../../../runtime/support/checks.js";
import type { PointerEvent, PointerEventPass } from "../../../ui/input/pointer/pointer-event.js";
import type { Velocity } from "../../../ui/input/velocity/velocity.js";
import type { Orientation } from "../../../ui/layout/orientation.js";
import { Modifier, ModifierNodeElement, registerModifier } from "../../../ui/modifier/modifier.js";
import type { MutableInteractionSource } from "../../interaction/interaction-source.js";
import { checkOrientation, DragRecognizer, type DragTarget } from "../core/drag-recognizer.js";
import { HeldScope } from "../core/held-scope.js";
import type { DraggableState, DragScope } from "./draggable-state.js";

/** The options of `Modifier.draggable`. */
export interface DraggableOptions {
  enabled?: boolean;
  interactionSource?: MutableInteractionSource | null;
  /** Makes a press a drag with no slop, to catch something that is moving. */
  startDragImmediately?: boolean;
  onDragStarted?(startedPosition: Offset, scope: CoroutineScope): unknown;
  /** The velocity is 0 if the drag was cancelled. */
  onDragStopped?(velocity: number, scope: CoroutineScope): unknown;
  /** Makes up or left positive. */
  reverseDirection?: boolean;
}

declare module "../../../ui/modifier/modifier.js" {
  interface Modifier {
    /** Feeds drags along one axis to a state. Down or right is positive. It moves nothing itself. */
    draggable(
      state: DraggableState,
      orientation: Orientation,
      options?: DraggableOptions,
    ): Modifier;
  }
}

class DraggableNode extends Modifier.Node implements DragTarget {
  readonly #drag = new DragRecognizer(this, this);
  #held: HeldScope<DragScope> | undefined;

  constructor(
    public state: DraggableState,
    public orientation: Orientation,
    public options: DraggableOptions,
  ) {
    super();
  }

  get interactionSource(): MutableInteractionSource | null | undefined {
    return this.options.interactionSource;
  }

  onPointerEvent(event: PointerEvent, pass: PointerEventPass): void {
    if (this.options.enabled !== false) this.#drag.onPointerEvent(event, pass);
  }

  onCancelPointerInput(): void {
    this.#drag.cancel();
  }

  startsDragImmediately(): boolean {
    return this.options.startDragImmediately ?? false;
  }

  onDragStart(position: Offset): void {
    this.#held = new HeldScope(this.coroutineScope, (block) =>
      this.state.drag(MutatePriority.UserInput, block),
    );
    this.coroutineScope.launch((scope) => this.options.onDragStarted?.(position, scope));
  }

  onDrag(delta: Offset): boolean {
    this.#held?.use((scope) => scope.dragBy(this.#signed(delta)));
    return true;
  }

  onDragEnd(velocity: Velocity | null): void {
    const held = this.#held;
    held?.release();
    this.coroutineScope.launch(async (scope) => {
      // The handler may start a drag block of its own, which the user's would refuse.
      if (velocity) await held?.job.join();
      await this.options.onDragStopped?.(velocity ? this.#signed(velocity) : 0, scope);
    });
  }

  /** The other axis is 0 already. */
  #signed({ x, y }: Offset | Velocity): number {
    return this.options.reverseDirection ? 0 - (x + y) : x + y;
  }
}

const draggable = ModifierNodeElement({
  create: (state: DraggableState, orientation: Orientation, options: DraggableOptions) =>
    new DraggableNode(state, orientation, options),
  update(node, state, orientation, options) {
    if (state !== node.state || orientation !== node.orientation || options.enabled === false)
      node.onCancelPointerInput();
    Object.assign(node, { state, orientation, options });
  },
});

registerModifier("draggable", (state, orientation, options = {}) => {
  if (!state?.drag) badArgument("Modifier.draggable", "state", state, "a DraggableState");
  return draggable(state, checkOrientation("Modifier.draggable", orientation), options);
});
