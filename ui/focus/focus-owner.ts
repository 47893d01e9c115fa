import { mutableStateOf } from "../../runtime/state/state.js";
import type { KeyEvent } from "../input/key/key-event.js";
import type { AnyNode } from "../modifier/node-kinds.js";
import type { LayoutNode } from "../node/layout-node.js";
import { findFocusTarget } from "./focus-search.js";
import {
  ACTIVE,
  ACTIVE_PARENT,
  type FocusDirection,
  type FocusManager,
  type FocusState,
  INACTIVE,
  InputMode,
  type InputModeManager,
} from "./focus-state.js";
import { FocusTargetNode } from "./focus-target.js";

const EDITING_KEYS = /^(Arrow|Page|Home|End|Enter|Backspace|Delete)/;

/** Which of a host's targets has focus. In a browser, the DOM mirror keeps it and the page's alike. */
export class FocusOwner implements FocusManager, InputModeManager {
  /** A focus target, or the content, such as a link or HTML, that the page's focus is in. */
  target: AnyNode | null = null;
  /** Called after each move, even to the same target. */
  onMoved: (() => void) | undefined;
  readonly #root: LayoutNode;
  readonly #inputMode = mutableStateOf<InputMode>(InputMode.Touch);
  /** What each node on the path to the target was told last. */
  readonly #told = new Map<AnyNode, FocusState>();

  constructor(root: LayoutNode) {
    this.#root = root;
  }

  get inputMode(): InputMode {
    return this.#inputMode.value;
  }

  set inputMode(mode: InputMode) {
    this.#inputMode.value = mode;
  }

  clearFocus(): void {
    this.moveTo(null);
  }

  moveFocus(direction: FocusDirection): boolean {
    return findFocusTarget(this.#root, this.target, direction)?.requestFocus() ?? false;
  }

  moveTo(target: AnyNode | null): void {
    this.target = target;
    const states = new Map<AnyNode, FocusState>();
    let state = ACTIVE;
    for (const node of pathFrom(target)) {
      if (node !== target && node instanceof FocusTargetNode) state = ACTIVE_PARENT;
      if (node.onFocusEvent) states.set(node, state);
    }
    const losers = [...this.#told.keys()].filter((node) => !states.has(node));
    for (const node of [...losers, ...states.keys()]) {
      // A listener may have moved focus on, and that move has told everyone.
      if (target !== this.target) return;
      const next = states.get(node) ?? INACTIVE;
      if (next === (this.#told.get(node) ?? INACTIVE)) continue;
      if (next === INACTIVE) this.#told.delete(node);
      else this.#told.set(node, next);
      if (node.isAttached) node.coordinator?.layoutNode.guard(() => node.onFocusEvent?.(next));
    }
    this.onMoved?.();
  }

  /**
   * Sends a key down to the focused layout and back up, and says whether a node consumed it.
   * While text is being edited, the keys that edit it do not come back up past that layout.
   */
  dispatchKey(event: KeyEvent, isEditing: boolean): boolean {
    const own = this.target?.coordinator?.layoutNode;
    if (!own) return false;
    // Key modifiers after the target in its own chain hear it too.
    const path = pathFrom(own.chain.nodes.at(-1) as AnyNode);
    const isCharacter = event.utf16CodePoint > 0 && !event.isCtrlPressed && !event.isMetaPressed;
    const staysInside = isEditing && (isCharacter || EDITING_KEYS.test(event.key));
    const offer = (node: AnyNode, method: "onPreKeyEvent" | "onKeyEvent") =>
      node.isAttached && own.guard(() => node[method]?.(event));
    if ([...path].reverse().some((node) => offer(node, "onPreKeyEvent"))) return true;
    return (staysInside ? path.slice(0, own.chain.nodes.length) : path).some((node) =>
      offer(node, "onKeyEvent"),
    );
  }
}

/** The node and all that come before it, from the inside out. */
function pathFrom(first: AnyNode | null): AnyNode[] {
  const path = first ? [first] : [];
  first?.findNearestAncestor((node) => path.push(node) < 0);
  return path;
}
