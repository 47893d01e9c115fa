import { Offset } from "../../../graphics/geometry/offset.js";
import { LayoutDirection } from "../../../graphics/unit/density.js";
import type { SemanticsMatcher } from "../semantics/matchers.js";
import { ancestorsOf, descendantsOf, type SemanticsNode } from "../semantics/semantics-node.js";
import type { Selection } from "./selection.js";

/** How many viewports `performScrollToNode` looks through, since a list may have no end. */
const MAX_VIEWPORTS = 1000;

const scrollersAround = (node: SemanticsNode) =>
  ancestorsOf(node).filter(({ config }) => config.scrollByOffset);

/** The least move that brings a span into a viewport, or that fills the viewport with it. */
function distanceToShow(start: number, end: number, viewport: number): number {
  const overhang = end - viewport;
  if (Math.sign(start) !== Math.sign(overhang)) return 0;
  return Math.abs(start) < Math.abs(overhang) ? start : overhang;
}

/** Scrolls by an amount that counts towards the scroller's end. */
async function scrollBy({ host }: Selection, scroller: SemanticsNode, delta: Offset) {
  const consumed = await scroller.config.scrollByOffset?.(delta);
  await host.flush();
  return consumed ?? Offset.Zero;
}

/** Scrolls every scroller around the selected node, the innermost first, until it shows. */
export async function scrollTo(call: string, selection: Selection): Promise<void> {
  const node = selection.one(call);
  const scrollers = scrollersAround(node);
  if (scrollers.length === 0) selection.fail(call, "nothing around the node scrolls", [node]);
  for (const scroller of scrollers) await reveal(selection, scroller, node);
}

async function reveal(selection: Selection, scroller: SemanticsNode, node: SemanticsNode) {
  const { coordinates, size, config } = scroller;
  const box = coordinates.localBoundingBoxOf(node.coordinates, { clipBounds: false });
  const x = distanceToShow(box.left, box.right, size.width);
  const y = distanceToShow(box.top, box.bottom, size.height);
  const { horizontalScrollAxisRange: across, verticalScrollAxisRange: down } = config;
  const isRtl = scroller.layoutDirection === LayoutDirection.Rtl;
  const isMirrored = across !== undefined && across.reverseScrolling !== isRtl;
  await scrollBy(selection, scroller, Offset(isMirrored ? -x : x, down?.reverseScrolling ? -y : y));
}

/** Searches the selected scroller from its start, a viewport at a time, and shows the first match. */
export async function scrollToNode(selection: Selection, matcher: SemanticsMatcher): Promise<void> {
  const call = "performScrollToNode";
  const find = () => descendantsOf(selection.one(call)).find((node) => matcher.matches(node));
  const scroller = selection.one(call);
  if (!scroller.config.scrollByOffset) selection.fail(call, "the node does not scroll", [scroller]);
  if (!find()) {
    await scroller.config.scrollToIndex?.(0);
    await selection.host.flush();
  }
  for (let viewports = 0; viewports < MAX_VIEWPORTS; viewports++) {
    const found = find();
    if (found) return reveal(selection, scroller, found);
    const { width, height } = scroller.size;
    const consumed = await scrollBy(selection, scroller, Offset(width, height));
    if (consumed.getDistance() === 0) break;
  }
  selection.fail(call, `nothing in the scroller matches ${matcher.description}`, [scroller]);
}
