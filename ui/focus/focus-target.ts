import { mutableStateOf } from "../../runtime/state/state.js";
import { ModifierNode } from "../modifier/modifier-node.js";
import type { SemanticsModifierNode } from "../modifier/node-kinds.js";
import type { SemanticsConfiguration } from "../semantics/semantics-configuration.js";
import type { SemanticsPropertyReceiver } from "../semantics/semantics-properties.js";
import { type FocusState, INACTIVE } from "./focus-state.js";

/** What `Modifier.focusProperties` can set on the next focus target. */
export interface FocusProperties {
  canFocus: boolean;
}

/** A node that can hold focus. Give it to `delegate`, or use `Modifier.focusable`. */
export interface FocusTargetModifierNode extends ModifierNode {
  /** It is state: reading it subscribes the running phase. */
  readonly focusState: FocusState;
  /** Takes focus, and says whether it could. */
  requestFocus(): boolean;
}

/** The options of `FocusTargetModifierNode`. */
export interface FocusTargetOptions {
  onFocusChange?(previous: FocusState, current: FocusState): void;
}

/** The only kind of `FocusTargetModifierNode`. */
export class FocusTargetNode
  extends ModifierNode
  implements FocusTargetModifierNode, SemanticsModifierNode
{
  readonly #state = mutableStateOf(INACTIVE);
  readonly #options: FocusTargetOptions;

  constructor(options: FocusTargetOptions = {}) {
    super();
    this.#options = options;
  }

  get focusState(): FocusState {
    return this.#state.value;
  }

  /** Asks the focus properties between this target and the one before it. The outermost wins. */
  get canFocus(): boolean {
    const properties = { canFocus: true };
    this.findNearestAncestor((node) => {
      (node as { applyFocusProperties?(properties: FocusProperties): void }).applyFocusProperties?.(
        properties,
      );
      return node instanceof FocusTargetNode;
    });
    return properties.canFocus;
  }

  requestFocus(): boolean {
    if (!this.isAttached || !this.canFocus) return false;
    this.coordinator?.layoutNode.owner?.focus.moveTo(this);
    return true;
  }

  onFocusEvent(state: FocusState): void {
    const previous = this.#state.peek();
    this.#state.value = state;
    this.#options.onFocusChange?.(previous, state);
  }

  applySemantics(receiver: SemanticsPropertyReceiver): void {
    if (!this.canFocus) return;
    (receiver as SemanticsConfiguration).focusTarget = this;
    receiver.focused = this.focusState.isFocused;
    receiver.requestFocus(() => this.requestFocus());
  }

  override onDetach(): void {
    const focus = this.coordinator?.layoutNode.owner?.focus;
    if (focus?.target === this) focus.clearFocus();
  }

  override onReset(): void {
    this.onDetach();
  }
}

/** Creates a focus target. The nodes before it, its delegator first, get its focus and key events. */
export function FocusTargetModifierNode(options?: FocusTargetOptions): FocusTargetModifierNode {
  return new FocusTargetNode(options);
}
