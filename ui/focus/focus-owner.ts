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

/** Which of a host's targets has focus. In a browser, the DOM mirror keeps it and the page's alike. */
export class FocusOwner implements FocusManager, InputModeManager {
  target: FocusTargetNode | null = null;
  /** Called when the target has changed. */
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

  moveTo(target: FocusTargetNode | null): void {
    if (target === this.target) return;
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

  /** Sends a key down to the focused layout and back up. Says whether a node consumed it. */
  dispatchKey(event: KeyEvent, from: AnyNode | null = this.target): boolean {
    const own = from?.coordinator?.layoutNode;
    if (!own) return false;
    // Key modifiers after the target in its own chain hear it too.
    const path = pathFrom(own.chain.nodes.at(-1) as AnyNode);
    const offer = (node: AnyNode, method: "onPreKeyEvent" | "onKeyEvent") =>
      node.isAttached && own.guard(() => node[method]?.(event));
    return (
      [...path].reverse().some((node) => offer(node, "onPreKeyEvent")) ||
      path.some((node) => offer(node, "onKeyEvent"))
    );
  }
}

/** The node and all that come before it, from the inside out. */
function pathFrom(first: AnyNode | null): AnyNode[] {
  const path = first ? [first] : [];
  first?.findNearestAncestor((node) => path.push(node) < 0);
  return path;
}
