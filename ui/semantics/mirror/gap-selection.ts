import type { MirrorTree } from "./mirror-tree.js";

type Caret = [node: Node, offset: number];

/** As in flowing text, the line that the pointer is level with wins over one that is nearer. */
const VERTICAL_WEIGHT = 100;

function isIn(event: Event, selector: string): boolean {
  return event.composedPath().some((target) => (target as Element).matches?.(selector));
}

/** The place of a text's offset among the nodes that show it. */
function caretAt(element: Element, offset: number): Caret {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  let left = offset;
  for (let node = walker.nextNode() as Text | null; node; node = walker.nextNode() as Text | null) {
    if (left <= node.length) return [node, left];
    left -= node.length;
  }
  return [element, element.childNodes.length];
}

/** The caret nearest to the pointer, in the innermost box around it that holds any text. */
function caretNear(
  tree: MirrorTree,
  { clientX, clientY }: MouseEvent,
  from: Element,
): Caret | null {
  let around = from.closest(".ce-text")?.parentElement ?? from;
  while (around !== tree.root.element && !around.querySelector(".ce-text"))
    around = around.parentElement ?? tree.root.element;
  let nearest: Element | undefined;
  let shortest = Infinity;
  for (const text of around.querySelectorAll(".ce-text:not(.ce-clickable *)")) {
    const { left, top, right, bottom } = text.getBoundingClientRect();
    const distance =
      Math.max(0, left - clientX, clientX - right) +
      Math.max(0, top - clientY, clientY - bottom) * VERTICAL_WEIGHT;
    if (distance < shortest) [nearest, shortest] = [text, distance];
  }
  const offset =
    nearest && tree.entryHolding(nearest)?.semantics.content?.offsetNear?.(clientX, clientY);
  return nearest && offset !== undefined ? caretAt(nearest, offset) : null;
}

/**
 * Lets a mouse selection start in, and pass over, the space between texts. Browsers find no text near
 * such a point when every box is positioned, and would select from the start of the box instead.
 */
export function selectAcrossGaps(tree: MirrorTree, signal: AbortSignal): void {
  const { element } = tree.root;
  let drag: { press: MouseEvent; target: Element; anchor?: Caret | null } | null = null;
  let request = 0;
  const onDown = (press: MouseEvent) => {
    const selects = press.detail === 1 && !press.shiftKey;
    const isPlain = selects && !isIn(press, ".ce-clickable, .ce-html, .ce-input, .ce-slider");
    drag = isPlain ? { press, target: press.target as Element } : null;
  };
  const onMove = (move: MouseEvent) => {
    if (move.buttons !== 1) drag = null;
    const current = drag;
    const target = move.target as Element;
    if (!current || (current.target.closest(".ce-text") && target.closest(".ce-text"))) return;
    // The browser makes its own selection after this event, and paints after the frame's callbacks.
    cancelAnimationFrame(request);
    request = requestAnimationFrame(() => {
      const selection = getSelection();
      // A gesture that takes the drag removes the selection.
      if (!selection?.rangeCount || signal.aborted) return;
      current.anchor ??= caretNear(tree, current.press, current.target);
      const focus = caretNear(tree, move, target);
      if (current.anchor && focus) selection.setBaseAndExtent(...current.anchor, ...focus);
    });
  };
  element.addEventListener("mousedown", onDown, { signal });
  element.addEventListener("mousemove", onMove, { signal });
}
