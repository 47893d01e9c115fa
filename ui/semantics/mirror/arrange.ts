/**
 * Puts the elements into the container in this order. Moving an element costs it its focus, selection
 * and frames, so the focused one, or else the middle one, stays, and all that are in order around it.
 * Those that are moved or put in are added to `inserted`.
 */
export function arrange(
  container: HTMLElement,
  elements: readonly HTMLElement[],
  inserted: Set<Element>,
): void {
  const ranks = new Map<Element, number>();
  for (let child = container.firstElementChild; child; child = child.nextElementSibling)
    ranks.set(child, ranks.size);
  const present = elements.filter((element) => ranks.has(element));
  if (present.length === 0) {
    for (const element of elements) inserted.add(container.appendChild(element));
    return;
  }
  const focused = (container.getRootNode() as ShadowRoot).activeElement;
  const anchor =
    (focused && present.find((element) => element.contains(focused))) ||
    present[present.length >> 1];
  for (const step of [1, -1]) {
    let reached = ranks.get(anchor) as number;
    for (let index = elements.indexOf(anchor) + step; elements[index]; index += step) {
      const element = elements[index];
      const rank = ranks.get(element) ?? reached;
      if (step * (rank - reached) > 0) {
        reached = rank;
      } else {
        elements[index - step][step > 0 ? "after" : "before"](element);
        inserted.add(element);
      }
    }
  }
}
