import { badArgument } from "../../runtime/support/checks.js";
import {
  type PointerEvent,
  PointerEventPass,
  PointerEventType,
} from "../../ui/input/pointer/pointer-event.js";
import { Modifier, ModifierNodeElement, registerModifier } from "../../ui/modifier/modifier.js";
import type { Indication } from "./indication.js";
import {
  type InteractionSource,
  type MutableInteractionSource,
  OpenInteraction,
} from "./interaction-source.js";
import { HoverInteraction } from "./interactions.js";

declare module "../../ui/modifier/modifier.js" {
  interface Modifier {
    /** Tells the source when a mouse or pen comes over the layout, and when it leaves. */
    hoverable(
      interactionSource: MutableInteractionSource,
      options?: { enabled?: boolean },
    ): Modifier;
    /** Shows the source's interactions here. */
    indication(interactionSource: InteractionSource, indication: Indication | null): Modifier;
  }
}

/** Turns a node's pointer events into hover interactions. */
export class Hover extends OpenInteraction<HoverInteraction.Enter> {
  follow(event: PointerEvent, source: MutableInteractionSource): void {
    if (event.type === PointerEventType.Exit) this.exit();
    else if (event.type === PointerEventType.Enter && !this.isOpen)
      this.start(source, HoverInteraction.Enter());
  }

  exit(): void {
    this.end(HoverInteraction.Exit);
  }
}

class HoverableNode extends Modifier.Node {
  readonly #hover = new Hover();

  constructor(readonly source: MutableInteractionSource) {
    super();
  }

  onPointerEvent(event: PointerEvent, pass: PointerEventPass): void {
    if (pass === PointerEventPass.Main) this.#hover.follow(event, this.source);
  }

  onCancelPointerInput(): void {
    this.#hover.exit();
  }
}

const hoverable = ModifierNodeElement({
  create: (source: MutableInteractionSource) => new HoverableNode(source),
});
const indicate = ModifierNodeElement({
  create: (source: InteractionSource, indication: Indication) => indication.create(source),
});

registerModifier("hoverable", (source, options) => {
  if (!source?.tryEmit)
    badArgument("Modifier.hoverable", "interactionSource", source, "a MutableInteractionSource()");
  return options?.enabled === false ? Modifier : hoverable(source);
});
registerModifier("indication", (source, indication) =>
  indication ? indicate(source, indication) : Modifier,
);
