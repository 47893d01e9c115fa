import { InputMode, LocalInputModeManager } from "../../ui/focus/focus-state.js";
import { FocusTargetModifierNode } from "../../ui/focus/focus-target.js";
import { Modifier, ModifierNodeElement, registerModifier } from "../../ui/modifier/modifier.js";
import {
  type MutableInteractionSource,
  OpenInteraction,
} from "../interaction/interaction-source.js";
import { FocusInteraction } from "../interaction/interactions.js";
import { bringIntoView } from "../scroll/bring-into-view/bring-into-view.js";

/** The options of `Modifier.focusable`. */
export interface FocusableOptions {
  enabled?: boolean;
  /** Is told when focus comes and goes. */
  interactionSource?: MutableInteractionSource | null;
}

declare module "../../ui/modifier/modifier.js" {
  interface Modifier {
    /** Puts the layout in the Tab order, and scrolls it into view when it gains focus. */
    focusable(options?: FocusableOptions): Modifier;
  }
}

/** The node of `Modifier.focusable`, for controls to `delegate` to. */
export class FocusableNode extends Modifier.Node {
  readonly target = this.delegate(
    FocusTargetModifierNode({
      onFocusChange: (previous, { isFocused }) => {
        if (isFocused !== previous.isFocused) this.#onFocusChange(isFocused);
      },
    }),
  );
  readonly #focus = new OpenInteraction<FocusInteraction.Focus>();
  #source: MutableInteractionSource | null | undefined;

  constructor(interactionSource?: MutableInteractionSource | null) {
    super();
    this.#source = interactionSource;
  }

  setInteractionSource(source: MutableInteractionSource | null | undefined): void {
    if (source === this.#source) return;
    this.#source = source;
    this.#emit(this.#focus.isOpen);
  }

  override onDetach(): void {
    this.#emit(false);
  }

  #emit(isFocused: boolean): void {
    this.#focus.end(FocusInteraction.Unfocus);
    if (isFocused) this.#focus.start(this.#source, FocusInteraction.Focus());
  }

  #onFocusChange(isFocused: boolean): void {
    this.#emit(isFocused);
    if (!isFocused) return;
    // What a pointer focuses must not move from under it.
    const isByPointer = this.currentValueOf(LocalInputModeManager).inputMode === InputMode.Touch;
    if (isByPointer && !this.requireLayoutCoordinates().boundsInRoot().isEmpty) return;
    this.coroutineScope.launch(() => bringIntoView(this));
  }
}

const focusable = ModifierNodeElement({
  create: (source: FocusableOptions["interactionSource"]) => new FocusableNode(source),
  update: (node, source) => node.setInteractionSource(source),
});

registerModifier("focusable", ({ enabled = true, interactionSource } = {}) =>
  enabled ? focusable(interactionSource) : Modifier,
);
