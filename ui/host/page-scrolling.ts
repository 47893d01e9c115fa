/** The next element outwards in the rendered tree, through slots and shadow roots. */
function renderedParent(element: Element): Element | null {
  return (
    element.assignedSlot ??
    element.parentElement ??
    (element.getRootNode() as ShadowRoot).host ??
    null
  );
}

/** Whether an element from `start` outwards, short of `end`, can scroll along the larger part of this delta. */
export function canBrowserScroll(
  start: Element,
  x: number,
  y: number,
  end: Element | null = null,
): boolean {
  const isVertical = Math.abs(y) >= Math.abs(x);
  for (
    let element: Element | null = start;
    element && element !== end;
    element = renderedParent(element)
  ) {
    const range = isVertical
      ? element.scrollHeight - element.clientHeight
      : element.scrollWidth - element.clientWidth;
    if (range < 1) continue;
    const style = getComputedStyle(element);
    const overflow = isVertical ? style.overflowY : style.overflowX;
    const scrolls = element === document.scrollingElement ? /auto|scroll|visible/ : /auto|scroll/;
    if (!scrolls.test(overflow)) continue;
    const position = isVertical
      ? element.scrollTop
      : element.scrollLeft + (style.direction === "rtl" ? range : 0);
    if ((isVertical ? y : x) > 0 ? position <= range - 1 : position >= 1) return true;
  }
  // What lies around a frame cannot be seen, so it gets the benefit of the doubt.
  return end === null && window.parent !== window;
}
