import { Color } from "../../graphics/color/color.js";
import type { ContentDrawScope } from "../../graphics/draw/draw-scope.js";
import { compositionLocalOf } from "../../runtime/composition/composition-local.js";
import { mutableStateOf } from "../../runtime/state/state.js";
import { InputMode, LocalInputModeManager } from "../../ui/focus/focus-state.js";
import { Modifier } from "../../ui/modifier/modifier.js";
import type { InteractionSource } from "./interaction-source.js";
import { trackActive } from "./interaction-states.js";
import { FocusInteraction, HoverInteraction, PressInteraction } from "./interactions.js";

/** Shows a component's interactions, as a ripple does. Give it `equals` if it is made anew in each composition. */
export interface IndicationNodeFactory {
  /** A node, usually one that draws, which collects the source while it is attached. */
  create(interactionSource: InteractionSource): Modifier.Node;
}

/** Another name for `IndicationNodeFactory`. */
export type Indication = IndicationNodeFactory;

class ShadeNode extends Modifier.Node {
  readonly #source: InteractionSource;
  readonly #isPressed = mutableStateOf(false);
  readonly #isHovered = mutableStateOf(false);
  readonly #isFocused = mutableStateOf(false);

  constructor(source: InteractionSource) {
    super();
    this.#source = source;
  }

  override onAttach(): void {
    this.coroutineScope.launch(() => {
      trackActive(this.#source, PressInteraction.Press, "press", this.#isPressed);
      trackActive(this.#source, HoverInteraction.Enter, "enter", this.#isHovered);
      trackActive(this.#source, FocusInteraction.Focus, "focus", this.#isFocused);
    });
  }

  draw(scope: ContentDrawScope): void {
    scope.drawContent();
    const showsFocus =
      this.#isFocused.value &&
      this.currentValueOf(LocalInputModeManager).inputMode === InputMode.Keyboard;
    if (this.#isPressed.value) scope.drawRect(Color(0, 0, 0, 0.3));
    else if (this.#isHovered.value || showsFocus) scope.drawRect(Color(0, 0, 0, 0.1));
  }
}

/** The indication of clickables that are given none. By default it shades them; `MaterialTheme` provides a ripple. */
export const LocalIndication = compositionLocalOf<Indication>(() => ({
  create: (source) => new ShadeNode(source),
}));
