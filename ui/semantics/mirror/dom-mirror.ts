import { InputMode } from "../../focus/focus-state.js";
import type { Owner } from "../../owner/owner.js";
import { MirrorActions } from "./mirror-actions.js";
import { MirrorFocus } from "./mirror-focus.js";
import { MirrorTree } from "./mirror-tree.js";

/** The time between syncs during continuous change. With a slow frame on top, it stays under 200 ms. */
const THROTTLE_MILLIS = 140;
/** Changing frames that come closer together than this make a continuous change. */
const STREAK_GAP_MILLIS = 100;
const CONTINUOUS_STREAK = 4;
/** A sync of so few elements costs too little to keep anyone who awaits it waiting. */
const CHEAP_SYNC = 12;

/** Keeps real DOM in step with an owner's semantics, and decides when that is worth its cost. */
export class DomMirror {
  readonly #owner: Owner;
  readonly #tree: MirrorTree;
  readonly #focus: MirrorFocus;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #syncedAt = -Infinity;
  #changedAt = -Infinity;
  #streak = 0;
  #lastSyncSize = 0;
  #wasLive = false;
  #isVeiled = false;

  constructor(owner: Owner, surface: HTMLElement, signal: AbortSignal) {
    const tree = new MirrorTree(owner.root);
    this.#owner = owner;
    this.#tree = tree;
    this.#focus = new MirrorFocus(owner, tree, signal);
    new MirrorActions(tree, this.#focus, surface, signal);
    tree.root.element.classList.add("ce-mirror");
    surface.append(tree.root.element);
    owner.listeners.push(tree);
    for (const type of ["keydown", "pointerdown"])
      surface.addEventListener(type, this.#catchUp, { signal, capture: true });
    signal.addEventListener("abort", () => {
      clearTimeout(this.#timer);
      tree.dispose();
    });
  }

  /** Inputs, HTML and the focus ring are seen, so they cannot lag. */
  get #isLive(): boolean {
    const { focus, liveContentCount } = this.#owner;
    return (
      liveContentCount > 0 || (focus.target !== null && focus.inputMode === InputMode.Keyboard)
    );
  }

  /** Syncs now or later. `isAwaited` says that somebody waits for this frame. */
  afterFrame(isAwaited: boolean): void {
    if (!this.#tree.isDirty && !this.#focus.isPending) return;
    const now = performance.now();
    this.#streak = now - this.#changedAt < STREAK_GAP_MILLIS ? this.#streak + 1 : 0;
    this.#changedAt = now;
    const isContinuous = this.#streak >= CONTINUOUS_STREAK;
    const isWanted = isAwaited
      ? !isContinuous || this.#lastSyncSize <= CHEAP_SYNC
      : this.#streak === 0;
    const isUrgent = this.#isLive || this.#wasLive || this.#focus.isPending;
    if (isUrgent || isWanted || now - this.#syncedAt >= THROTTLE_MILLIS) {
      this.#sync();
      this.#veil(isContinuous && !isUrgent);
    }
    if (this.#tree.isDirty || this.#isVeiled)
      this.#timer ??= setTimeout(this.#onTimer, this.#syncedAt + THROTTLE_MILLIS - now);
  }

  /** The host was moved, shown or resized. */
  hostChanged(): void {
    this.#tree.restoreScrollers();
  }

  readonly #onTimer = (): void => {
    this.#timer = undefined;
    const isAtRest = performance.now() - this.#changedAt > STREAK_GAP_MILLIS / 2;
    if (this.#tree.isDirty && !this.#isLive) this.#sync();
    this.#veil(!isAtRest && this.#streak >= CONTINUOUS_STREAK && !this.#isLive);
    if (this.#isVeiled) this.#timer = setTimeout(this.#onTimer, THROTTLE_MILLIS);
  };

  /** Live content is synced by every frame, and between frames its state may be half applied. */
  readonly #catchUp = (): void => {
    if (this.#tree.isDirty && !this.#isLive) this.#sync();
    this.#veil(false);
  };

  #sync(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#syncedAt = performance.now();
    this.#wasLive = this.#owner.liveContentCount > 0;
    this.#owner.enter();
    this.#focus.keepAcross(() => {
      this.#lastSyncSize = this.#tree.sync();
    });
  }

  /**
   * Transparent text is still painted, and blended over the canvas in every frame. That is spared
   * while things move, unless a selection or the find bar, which takes focus, may be marking it.
   */
  #veil(isMoving: boolean): void {
    const isVeiled = isMoving && document.hasFocus() && getSelection()?.type !== "Range";
    if (isVeiled === this.#isVeiled) return;
    this.#isVeiled = isVeiled;
    this.#tree.root.element.classList.toggle("ce-veiled", isVeiled);
  }
}
