import { InputMode } from "../../focus/focus-state.js";
import type { LayoutNode } from "../../node/layout-node.js";
import type { Owner } from "../../owner/owner.js";
import { selectAcrossGaps } from "./gap-selection.js";
import { MirrorActions } from "./mirror-actions.js";
import { MirrorFocus } from "./mirror-focus.js";
import { MirrorTree } from "./mirror-tree.js";

/** The pause between syncs during continuous change. With a slow frame on top, it stays under 200 ms. */
const THROTTLE_MILLIS = 140;
/** So many changing frames, each within the throttle's time of the last, make a continuous change. */
const CONTINUOUS_STREAK = 4;
/** A continuous change has ended when nothing has changed for this long. */
const REST_MILLIS = 100;
/** A sync of so few elements costs too little to keep anyone who awaits it waiting. */
const CHEAP_SYNC = 12;

/** Keeps real DOM in step with an owner's semantics, and decides when that is worth its cost. */
export class DomMirror {
  readonly #owner: Owner;
  readonly #tree: MirrorTree;
  readonly #focus: MirrorFocus;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Both leave out the time that a sync takes, so that slow syncs do not bring on more of them. */
  #syncedAt = -Infinity;
  #changedAt = -Infinity;
  #streak = 0;
  #lastSyncSize = 0;
  #isMoving = false;

  constructor(owner: Owner, surface: HTMLElement, signal: AbortSignal) {
    const tree = new MirrorTree(owner.root);
    this.#owner = owner;
    this.#tree = tree;
    this.#focus = new MirrorFocus(owner, tree, signal);
    // Whoever acts on the mirror looks for the outcome there next.
    new MirrorActions(tree, this.#focus, surface, signal, () => {
      this.#syncedAt = -Infinity;
    });
    selectAcrossGaps(tree, signal);
    tree.root.element.classList.add("ce-mirror");
    surface.append(tree.root.element);
    owner.listeners.push(tree);
    for (const type of ["keydown", "pointerdown"])
      surface.addEventListener(type, () => this.#catchUp(false), { signal, capture: true });
    signal.addEventListener("abort", () => {
      clearTimeout(this.#timer);
      tree.dispose();
    });
  }

  /** The layout whose focus ring is showing. */
  get #ringed(): LayoutNode | undefined {
    const { target, inputMode } = this.#owner.focus;
    return inputMode === InputMode.Keyboard ? target?.coordinator?.layoutNode : undefined;
  }

  /** Inputs, HTML and the focus ring are seen, so no change that reaches one of them can wait. */
  get #isUrgent(): boolean {
    const tree = this.#tree;
    if (this.#focus.isPending || tree.hasLostLiveContent || tree.affects(this.#ringed)) return true;
    for (const node of this.#owner.liveContent) {
      if (tree.affects(node)) return true;
    }
    return false;
  }

  /** Syncs now or later. `isAwaited` says that somebody waits for this frame. */
  afterFrame(isAwaited: boolean): void {
    if (!this.#tree.isDirty && !this.#focus.isPending) return;
    const now = performance.now();
    this.#streak = now - this.#changedAt < THROTTLE_MILLIS ? this.#streak + 1 : 0;
    const isContinuous = this.#streak >= CONTINUOUS_STREAK;
    const isWanted = isAwaited && (!isContinuous || this.#lastSyncSize <= CHEAP_SYNC);
    if (isWanted || now - this.#syncedAt >= THROTTLE_MILLIS || this.#isUrgent)
      this.#sync(isContinuous);
    this.#changedAt = performance.now();
    this.#schedule();
  }

  /** The host was moved, shown or resized. */
  hostChanged(): void {
    this.#tree.restoreScrollers();
    this.#focus.onHostChanged();
  }

  #schedule(): void {
    if (!this.#tree.isDirty && !this.#isMoving) return;
    this.#timer ??= setTimeout(this.#onTimer, this.#syncedAt + THROTTLE_MILLIS - performance.now());
  }

  readonly #onTimer = (): void => {
    this.#timer = undefined;
    const isRecent = performance.now() - this.#changedAt < REST_MILLIS;
    this.#catchUp(isRecent && this.#streak >= CONTINUOUS_STREAK);
  };

  #catchUp(isMoving: boolean): void {
    if (!this.#tree.isDirty && !this.#isMoving) return;
    // That frame will sync, and until it has run an input's state may be half applied.
    if (this.#owner.hasPendingFrame && this.#isUrgent) return;
    const start = performance.now();
    this.#sync(isMoving);
    this.#changedAt += this.#syncedAt - start;
    this.#schedule();
  }

  #sync(isMoving: boolean): void {
    const tree = this.#tree;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#isMoving = isMoving;
    this.#owner.enter();
    // Asking for the selection after the writes would force a layout.
    tree.root.element.classList.toggle("ce-veiled", isMoving && this.#mayVeil);
    this.#focus.keepAcross(() => {
      this.#lastSyncSize = tree.sync();
    });
    if (!isMoving) tree.settleScrollers();
    this.#syncedAt = performance.now();
  }

  /**
   * Transparent text is still painted, and blended over the canvas in every frame. That is spared
   * while things move, unless a selection or the find bar, which takes focus, may be marking it.
   */
  get #mayVeil(): boolean {
    const isSeen = this.#owner.liveContent.size > 0 || this.#ringed !== undefined;
    return !isSeen && document.hasFocus() && getSelection()?.type !== "Range";
  }
}
