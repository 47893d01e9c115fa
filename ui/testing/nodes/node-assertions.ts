import type { Rect } from "../../../graphics/geometry/rect.js";
import type { ProgressBarRangeInfo } from "../../semantics/semantics-properties.js";
import * as match from "../semantics/matchers.js";
import { printTree } from "../semantics/print-tree.js";
import {
  type SemanticsNode,
  unclippedBoundsOf,
  visibleBoundsOf,
} from "../semantics/semantics-node.js";
import type { Selection } from "./selection.js";

/** Layout rounds to device pixels, so lengths count as equal within half a pixel. */
const TOLERANCE = 0.5;

/** What can be asked of one node. Each call looks at the last frame, and throws if it fails. */
export class NodeAssertions {
  /** @internal */
  protected readonly selection: Selection;

  /** @internal */
  constructor(selection: Selection) {
    this.selection = selection;
  }

  fetchSemanticsNode(): SemanticsNode {
    return this.selection.one("fetchSemanticsNode");
  }

  /** The part that no ancestor clips away, in the host's coordinates. */
  getBoundsInRoot(): Rect {
    return this.selection.one("getBoundsInRoot").boundsInRoot;
  }

  /** The node's own size, at its position in the host. */
  getUnclippedBoundsInRoot(): Rect {
    return unclippedBoundsOf(this.selection.one("getUnclippedBoundsInRoot"));
  }

  /** The node and its descendants, one on each line. */
  printToString({ maxDepth = Infinity } = {}): string {
    return printTree(this.selection.one("printToString"), maxDepth);
  }

  /** Whether the node exists, and some of it lies in the host and is not clipped away. */
  isDisplayed(): boolean {
    const nodes = this.selection.all();
    return nodes.length > 0 && !visibleBoundsOf(this.selection.only("isDisplayed", nodes)).isEmpty;
  }

  isNotDisplayed(): boolean {
    return !this.isDisplayed();
  }

  assertExists(): this {
    this.selection.one("assertExists");
    return this;
  }

  assertDoesNotExist(): void {
    const nodes = this.selection.all();
    if (nodes.length > 0)
      this.selection.fail(
        "assertDoesNotExist",
        `expected no node, but found ${nodes.length}`,
        nodes,
      );
  }

  assertIsDisplayed(): this {
    const node = this.selection.one("assertIsDisplayed");
    if (visibleBoundsOf(node).isEmpty)
      this.selection.fail("assertIsDisplayed", "the node is empty, or out of sight", [node]);
    return this;
  }

  /** It also passes if there is no such node. */
  assertIsNotDisplayed(): this {
    if (this.isDisplayed())
      this.selection.fail("assertIsNotDisplayed", "the node is in sight", this.selection.all());
    return this;
  }

  assert(matcher: match.SemanticsMatcher): this {
    return this.#expect("assert", match.checkMatcher("assert", matcher));
  }

  /** The node shows these texts and no other. A field's content counts as one. */
  assertTextEquals(...values: string[]): this {
    return this.#expect("assertTextEquals", match.hasTextExactly(...values));
  }

  /** One of the node's texts is this one. */
  assertTextContains(value: string, options?: match.TextMatchOptions): this {
    return this.#expect("assertTextContains", match.hasText(value, options));
  }

  assertContentDescriptionEquals(...values: string[]): this {
    const matcher = match.hasContentDescriptionExactly(...values);
    return this.#expect("assertContentDescriptionEquals", matcher);
  }

  assertContentDescriptionContains(value: string, options?: match.TextMatchOptions): this {
    const matcher = match.hasContentDescription(value, options);
    return this.#expect("assertContentDescriptionContains", matcher);
  }

  /** The node has this state description. */
  assertValueEquals(value: string): this {
    return this.#expect("assertValueEquals", match.hasStateDescription(value));
  }

  assertRangeInfoEquals(value: ProgressBarRangeInfo): this {
    return this.#expect("assertRangeInfoEquals", match.hasProgressBarRangeInfo(value));
  }

  assertIsEnabled(): this {
    return this.#expect("assertIsEnabled", match.isEnabled());
  }

  assertIsNotEnabled(): this {
    return this.#expect("assertIsNotEnabled", match.isNotEnabled());
  }

  assertIsToggleable(): this {
    return this.#expect("assertIsToggleable", match.isToggleable());
  }

  assertIsOn(): this {
    return this.#expect("assertIsOn", match.isOn());
  }

  assertIsOff(): this {
    return this.#expect("assertIsOff", match.isOff());
  }

  assertIsSelectable(): this {
    return this.#expect("assertIsSelectable", match.isSelectable());
  }

  assertIsSelected(): this {
    return this.#expect("assertIsSelected", match.isSelected());
  }

  assertIsNotSelected(): this {
    return this.#expect("assertIsNotSelected", match.isNotSelected());
  }

  assertIsFocused(): this {
    return this.#expect("assertIsFocused", match.isFocused());
  }

  assertIsNotFocused(): this {
    return this.#expect("assertIsNotFocused", match.isNotFocused());
  }

  assertHasClickAction(): this {
    return this.#expect("assertHasClickAction", match.hasClickAction());
  }

  assertHasNoClickAction(): this {
    return this.#expect("assertHasNoClickAction", match.hasNoClickAction());
  }

  assertWidthIsEqualTo(expectedWidth: number): this {
    return this.#measure("assertWidthIsEqualTo", "width", expectedWidth);
  }

  assertHeightIsEqualTo(expectedHeight: number): this {
    return this.#measure("assertHeightIsEqualTo", "height", expectedHeight);
  }

  assertWidthIsAtLeast(expectedMinWidth: number): this {
    return this.#measure("assertWidthIsAtLeast", "width", expectedMinWidth, { orMore: true });
  }

  assertHeightIsAtLeast(expectedMinHeight: number): this {
    return this.#measure("assertHeightIsAtLeast", "height", expectedMinHeight, { orMore: true });
  }

  assertLeftPositionInRootIsEqualTo(expectedLeft: number): this {
    return this.#measure("assertLeftPositionInRootIsEqualTo", "left", expectedLeft);
  }

  assertTopPositionInRootIsEqualTo(expectedTop: number): this {
    return this.#measure("assertTopPositionInRootIsEqualTo", "top", expectedTop);
  }

  assertPositionInRootIsEqualTo(expectedLeft: number, expectedTop: number): this {
    this.#measure("assertPositionInRootIsEqualTo", "left", expectedLeft);
    return this.#measure("assertPositionInRootIsEqualTo", "top", expectedTop);
  }

  #expect(call: string, matcher: match.SemanticsMatcher): this {
    const node = this.selection.one(call);
    if (!matcher.matches(node))
      this.selection.fail(call, `expected ${matcher.description}`, [node]);
    return this;
  }

  #measure(
    call: string,
    side: "left" | "top" | "width" | "height",
    expected: number,
    { orMore = false } = {},
  ): this {
    const node = this.selection.one(call);
    const actual = unclippedBoundsOf(node)[side];
    if (Math.abs(actual - expected) <= TOLERANCE || (orMore && actual > expected)) return this;
    const problem = `the ${side} is ${actual}, not ${expected}${orMore ? " or more" : ""}`;
    return this.selection.fail(call, problem, [node]);
  }
}
