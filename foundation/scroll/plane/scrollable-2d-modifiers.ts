import { Offset } from "../../../graphics/geometry/offset.js";
import type { Size } from "../../../graphics/geometry/rect.js";
import { MutatePriority } from "../../../runtime/coroutines/mutator-mutex.js";
import { badArgument } from "../../../runtime/support/checks.js";
import type { Velocity } from "../../../ui/input/velocity/velocity.js";
import { ModifierNodeElement, registerModifier } from "../../../ui/modifier/modifier.js";
import type { SemanticsPropertyReceiver } from "../../../ui/semantics/semantics-properties.js";
import { scrollWith } from "../scrollable-state.js";
import {
  type PointerScrollScope,
  ScrollingNode,
  type ScrollingOptions,
} from "../scrolling-node.js";
import type { Scrollable2DState } from "./scrollable-2d-state.js";

declare module "../../../ui/modifier/modifier.js" {
  interface Modifier {
    /** Feeds drags, flings, the wheel and keys on both axes to a state. A pointer moving down or right is positive. */
    scrollable2D(state: Scrollable2DState, options?: ScrollingOptions): Modifier;
  }
}

type Config = ScrollingOptions & { state: Scrollable2DState };

class Scrollable2DNode extends ScrollingNode<Config> {
  readonly orientation = null;
  protected readonly hasRange = true;

  /** The state is always offered the delta: its `canScroll` is about overscroll alone. */
  canScroll(): boolean {
    return true;
  }

  applySemantics(receiver: SemanticsPropertyReceiver): void {
    if (!this.isEnabled) return;
    const scrollByOffset = (delta: Offset) =>
      scrollWith(this.config.state, this.coroutineScope, MutatePriority.Default, (scope) =>
        scope.scrollBy(delta),
      );
    receiver.scrollByOffset(scrollByOffset);
    receiver.scrollBy((x, y) => this.coroutineScope.launch(() => scrollByOffset(Offset(x, y))));
  }

  protected override showsOverscroll(delta: Offset): boolean {
    return this.config.state.canScroll(delta);
  }

  protected flingDirection({ x, y }: Velocity): Offset {
    const speed = Math.hypot(x, y);
    return speed === 0 ? Offset(1, 0) : Offset(x / speed, y / speed);
  }

  protected pageDelta({ height }: Size): Offset {
    return Offset(0, -height);
  }

  protected scroll(
    priority: MutatePriority,
    block: (scope: PointerScrollScope) => unknown,
  ): Promise<unknown> {
    return this.config.state.scroll(priority, (scope) =>
      block({ signal: scope.signal, scrollBy: (delta) => scope.scrollBy(delta) }),
    );
  }

  protected dispatchRawDelta(delta: Offset): Offset {
    return this.config.state.dispatchRawDelta(delta);
  }
}

const element = ModifierNodeElement({
  create: (config: Config) => new Scrollable2DNode(config),
  update: (node, config) => node.update(config),
});

registerModifier("scrollable2D", (state, options) => {
  if (!state?.canScroll)
    badArgument("Modifier.scrollable2D", "state", state, "a Scrollable2DState");
  return element({ ...options, state });
});
