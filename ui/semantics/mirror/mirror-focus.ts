import { InputMode } from "../../focus/focus-state.js";
import type { FocusTargetNode } from "../../focus/focus-target.js";
import { keyEventOf } from "../../input/key/key-event.js";
import type { AnyNode } from "../../modifier/node-kinds.js";
import type { Owner } from "../../owner/owner.js";
import type { MirrorTree } from "./mirror-tree.js";

const TEXT_CONTROLS = "input:not([type=range]), textarea";

/** Keeps the page's focus and the owner's alike, and passes keys on. Tab order is the browser's. */
export class MirrorFocus {
  /** Whether the owner's focus has moved to an element that the next sync will make. */
  isPending = false;
  /** Whether a scroll now is the browser revealing a target, which brings itself into view. */
  isRevealing = false;
  readonly #owner: Owner;
  readonly #tree: MirrorTree;
  #isSyncing = false;
  #revealRequest = 0;

  constructor(owner: Owner, tree: MirrorTree, signal: AbortSignal) {
    const { focus } = owner;
    const { element } = tree.root;
    this.#owner = owner;
    this.#tree = tree;
    focus.onMoved = () => this.#follow();
    element.addEventListener("focusin", this.#onFocusIn, { signal });
    element.addEventListener("focusout", this.#onFocusOut, { signal });
    element.addEventListener("keydown", this.#onKey, { signal });
    element.addEventListener("keyup", this.#onKey, { signal });
  }

  get #active(): HTMLElement | null {
    return (this.#tree.root.element.getRootNode() as ShadowRoot)
      .activeElement as HTMLElement | null;
  }

  /** Runs a sync, and gives focus back if that took it away. */
  keepAcross(sync: () => void): void {
    const { focus } = this.#owner;
    const before = this.#active;
    this.#isSyncing = true;
    try {
      sync();
    } finally {
      this.#isSyncing = false;
    }
    const isLost = before !== null && before !== this.#active;
    if (isLost || this.isPending) this.#follow();
    if (isLost && !this.#active && before.isConnected) before.focus({ preventScroll: true });
    const isGone = this.isPending || (isLost && !this.#active);
    const target: Partial<FocusTargetNode> | null = focus.target;
    if (isGone || target?.isAttached === false || target?.canFocus === false) focus.clearFocus();
  }

  /** Moving the host takes the page's focus away, in some browsers with no event. */
  onHostChanged(): void {
    const { host } = this.#tree.root.element.getRootNode() as ShadowRoot;
    const hasFocus = host?.contains((host.getRootNode() as Document).activeElement);
    if (this.#owner.focus.target && !hasFocus && !this.isPending) this.#owner.focus.clearFocus();
  }

  /** The user is pointing, so focus need not be shown. */
  onPointerDown(): void {
    this.#owner.focus.inputMode = InputMode.Touch;
  }

  /** Scroll events come just before a frame's callbacks: the next frame's, or in WebKit maybe the one after. */
  #expectReveal(): void {
    this.isRevealing = true;
    cancelAnimationFrame(this.#revealRequest);
    this.#revealRequest = requestAnimationFrame(() => {
      this.#revealRequest = requestAnimationFrame(() => {
        this.isRevealing = false;
      });
    });
  }

  #follow(): void {
    const { target } = this.#owner.focus;
    const entry = this.#tree.entryOf(target?.coordinator?.layoutNode);
    const isShown =
      entry?.semantics.focusTarget !== undefined || entry?.semantics.content !== undefined;
    this.isPending = target !== null && !isShown;
    if (this.isPending) this.#owner.requestFrame();
    else if (!target) this.#active?.blur();
    else if (entry?.semantics.focusTarget && entry.semantics.content !== (target as unknown))
      entry.target.focus({ preventScroll: true });
  }

  readonly #onFocusIn = (event: FocusEvent): void => {
    const [entry] = this.#tree.entriesAt(event);
    const element = event.target as HTMLElement;
    const { focus } = this.#owner;
    let holder: typeof entry | null = entry;
    while (holder && holder.target !== element) holder = holder.parent;
    if (holder && !element.matches(":active")) this.#expectReveal();
    this.#owner.enter();
    if (!element.matches(TEXT_CONTROLS) && element.matches(":focus-visible"))
      focus.inputMode = InputMode.Keyboard;
    if (holder && holder.node === focus.target?.coordinator?.layoutNode) return;
    // Focus on a link or in embedded HTML counts as focus inside the layouts around it.
    const target =
      holder?.semantics.focusTarget ?? (entry.semantics.content as AnyNode | undefined);
    if (target?.isAttached) focus.moveTo(target);
  };

  readonly #onFocusOut = ({ relatedTarget, target }: FocusEvent): void => {
    // When the window loses focus, the element stays the active one.
    if (
      this.#isSyncing ||
      target === this.#active ||
      this.#tree.root.element.contains(relatedTarget as Node)
    )
      return;
    this.#owner.enter();
    this.#owner.focus.clearFocus();
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    // Safari ends a composition before it sends the Enter that ended it, with this code.
    if (event.defaultPrevented || event.isComposing || event.keyCode === 229) return;
    const { focus } = this.#owner;
    const [entry] = this.#tree.entriesAt(event);
    const isEditing = !!entry.semantics.content?.isLive;
    this.#owner.enter();
    if (!isEditing && !event.ctrlKey && !event.metaKey && event.key !== "Shift")
      focus.inputMode = InputMode.Keyboard;
    if (focus.dispatchKey(keyEventOf(event, event), isEditing)) event.preventDefault();
  };
}
