import type { MirrorEntry } from "./mirror-entry.js";
import type { MirrorFocus } from "./mirror-focus.js";
import type { MirrorTree } from "./mirror-tree.js";

/** A click this soon after a pointer's release is that pointer's, which the content has handled. */
const POINTER_CLICK_MILLIS = 500;

type PlainAction = "onClick" | "onLongClick" | "expand" | "collapse" | "dismiss";

/** Runs the innermost of these actions on an event's path, and says whether there was one. */
function perform(entries: MirrorEntry[], names: PlainAction[]): boolean {
  for (const { semantics } of entries) {
    const name = names.find((it) => semantics.actions[it]);
    if (!name) continue;
    if (!semantics.isDisabled) semantics.actions[name]?.();
    return true;
  }
  return false;
}

/** Passes what assistive technology and scripts do to the mirror on to semantics actions. */
export class MirrorActions {
  #releasedAt = -Infinity;
  #isPointerDown = false;
  /** Whether the last press hit an element that was not lying on its picture. */
  #isAheadOfCanvas = false;

  constructor(
    tree: MirrorTree,
    focus: MirrorFocus,
    surface: HTMLElement,
    signal: AbortSignal,
    onAction: () => void,
  ) {
    const on = (
      type: string,
      listener: (entries: MirrorEntry[], event: Event) => void,
      capture = false,
    ) => {
      const handle = (event: Event) => {
        const entries = tree.entriesAt(event);
        tree.root.node.owner?.enter();
        tree.root.node.guard(() => listener(entries, event));
      };
      surface.addEventListener(type, handle, { signal, capture });
    };
    on(
      "pointerdown",
      (entries) => {
        this.#isPointerDown = true;
        this.#isAheadOfCanvas = entries.some(({ port }) => port?.isDisplaced);
        focus.onPointerDown();
      },
      true,
    );
    // Automation scrolls an element into view and presses it before the canvas can follow. The
    // content must not see that press, so its click counts as one by assistive technology.
    tree.root.element.addEventListener(
      "pointerdown",
      (event) => this.#isAheadOfCanvas && event.stopPropagation(),
      { signal },
    );
    const release = (event: Event) => {
      if (this.#isPointerDown || event.composedPath().includes(surface))
        this.#releasedAt = event.timeStamp;
      this.#isPointerDown = false;
    };
    // On the window, because a drag can end outside the host.
    for (const type of ["pointerup", "pointercancel"])
      window.addEventListener(type, release, { signal, capture: true });
    on(
      "keydown",
      () => {
        this.#isPointerDown = false;
      },
      true,
    );
    on("mousedown", (entries, event) => {
      // A press on a field's decoration must not take focus from its input.
      const control = entries.find(({ semantics }) => semantics.focusTarget)?.semantics.control;
      if (control && control !== event.target) event.preventDefault();
    });
    on("click", (entries, event) => {
      onAction();
      const isLinkOrControl =
        entries[0]?.semantics.content?.isLive || (event.target as Element).closest("a");
      if (isLinkOrControl || (this.#isFromPointer(event) && !this.#isAheadOfCanvas)) return;
      perform(entries, ["onClick", "expand", "collapse"]);
    });
    on("contextmenu", (entries, event) => {
      // The menu key, or a screen reader's long press. A pointer's menu comes with a button.
      const isPointed = this.#isPointerDown || (event as MouseEvent).button === 2;
      if (!isPointed && perform(entries, ["onLongClick"])) event.preventDefault();
    });
    on("keydown", (entries, event) => {
      const { key, isComposing, defaultPrevented } = event as KeyboardEvent;
      if (key === "Escape" && !isComposing && !defaultPrevented && perform(entries, ["dismiss"]))
        event.preventDefault();
    });
    on("input", ([entry], event) => {
      const slider = event.target as HTMLInputElement;
      if (entry?.target !== slider || slider.type !== "range") return;
      if (!this.#isPointerDown && !this.#isFromPointer(event))
        entry.semantics.actions.setProgress?.(slider.valueAsNumber);
      entry.node.invalidateSemantics();
    });
    on(
      "scroll",
      ([entry], event) => {
        if (entry?.element !== event.target) return;
        if (entry.port?.onScroll(focus.isRevealing ? null : entry.semantics)) onAction();
      },
      true,
    );
  }

  #isFromPointer(event: Event): boolean {
    return event.isTrusted && event.timeStamp - this.#releasedAt < POINTER_CLICK_MILLIS;
  }
}
