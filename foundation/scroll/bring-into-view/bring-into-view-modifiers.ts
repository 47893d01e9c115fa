import type { Rect } from "../../../graphics/geometry/rect.js";
import type { SuspendOptions } from "../../../runtime/coroutines/cancellation.js";
import { Task } from "../../../runtime/coroutines/task.js";
import { badArgument } from "../../../runtime/support/checks.js";
import { constructorOf } from "../../../runtime/support/constructor.js";
import { Modifier, ModifierNodeElement, registerModifier } from "../../../ui/modifier/modifier.js";
import { bringIntoView } from "./bring-into-view.js";

declare module "../../../ui/modifier/modifier.js" {
  interface Modifier {
    /** Lets the requester scroll this layout into view. */
    bringIntoViewRequester(bringIntoViewRequester: BringIntoViewRequester): Modifier;
  }
}

class Requester {
  /** @internal */
  readonly nodes = new Set<Modifier.Node>();

  /** Animates every scroller around the layout until it, or a rectangle in its coordinates, is in view. */
  bringIntoView(options: SuspendOptions & { rect?: Rect | null } = {}): Promise<void> {
    const rect = "left" in options ? (options as Rect) : options.rect;
    return Task.forCall(options).run(async () => {
      for (const node of [...this.nodes]) await bringIntoView(node, { rect });
    });
  }
}

/** Scrolls a layout into view from code. */
export interface BringIntoViewRequester extends Requester {}

/** Creates a `BringIntoViewRequester`. Remember it. */
export const BringIntoViewRequester = constructorOf(
  Requester,
  (): BringIntoViewRequester => new Requester(),
);

class RequesterNode extends Modifier.Node {
  constructor(readonly requester: Requester) {
    super();
  }

  override onAttach(): void {
    this.requester.nodes.add(this);
  }

  override onDetach(): void {
    this.requester.nodes.delete(this);
  }
}

const element = ModifierNodeElement({
  create: (requester: Requester) => new RequesterNode(requester),
});

registerModifier("bringIntoViewRequester", (requester) =>
  element(
    requester?.nodes
      ? requester
      : badArgument(
          "Modifier.bringIntoViewRequester",
          "the requester",
          requester,
          "a BringIntoViewRequester()",
        ),
  ),
);
