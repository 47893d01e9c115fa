import type { ImageBitmap } from "../../../graphics/image/image-bitmap.js";
import { checkFunction, checkInteger, describe } from "../../../runtime/support/checks.js";
import type { SemanticsActionHandlers } from "../../semantics/semantics-properties.js";
import type { TextRange } from "../../text/input/text-field-value.js";
import type { InjectionScope } from "../input/injection-scope.js";
import { KeyInjectionScope } from "../input/key-injection.js";
import { MouseInjectionScope } from "../input/mouse-injection.js";
import { TouchInjectionScope } from "../input/touch-injection.js";
import { checkMatcher, type SemanticsMatcher } from "../semantics/matchers.js";
import { printTree } from "../semantics/print-tree.js";
import {
  ancestorsOf,
  type SemanticsNode,
  siblingsOf,
  visibleBoundsOf,
} from "../semantics/semantics-node.js";
import { NodeAssertions } from "./node-assertions.js";
import { scrollTo, scrollToNode } from "./scrolling.js";
import type { Selection } from "./selection.js";

type ActionName = keyof SemanticsActionHandlers;
type ScopeClass<Scope> = new (...args: ConstructorParameters<typeof InjectionScope>) => Scope;

/**
 * One node, which is looked up again by each call. An action waits for idle before and after it
 * acts, if the clock auto-advances, and so must be awaited.
 */
export class SemanticsNodeInteraction extends NodeAssertions {
  onParent(): SemanticsNodeInteraction {
    return this.#relatives("its parent", (node) => ancestorsOf(node).slice(0, 1)).onFirst();
  }

  onChildren(): SemanticsNodeInteractionCollection {
    return this.#relatives("its children", (node) => node.children);
  }

  /** The only child. */
  onChild(): SemanticsNodeInteraction {
    return new SemanticsNodeInteraction(this.onChildren().selection);
  }

  onChildAt(index: number): SemanticsNodeInteraction {
    return this.onChildren().get(index);
  }

  onSiblings(): SemanticsNodeInteractionCollection {
    return this.#relatives("its siblings", siblingsOf);
  }

  /** The only sibling. */
  onSibling(): SemanticsNodeInteraction {
    return new SemanticsNodeInteraction(this.onSiblings().selection);
  }

  onAncestors(): SemanticsNodeInteractionCollection {
    return this.#relatives("its ancestors", ancestorsOf);
  }

  /** The host's device pixels within the node's visible bounds. It needs a canvas. */
  captureToImage(): ImageBitmap {
    return this.selection.host.capture(this.#visibleBounds("captureToImage"));
  }

  /** Taps the middle of the node's visible part, so whatever covers that gets the tap. */
  performClick(): Promise<this> {
    return this.#inject("performClick", TouchInjectionScope, (touch) => touch.click());
  }

  /** Plays the touches that the block lists. Fingers stay down from one call to the next. */
  performTouchInput(block: (touch: TouchInjectionScope) => void): Promise<this> {
    return this.#inject("performTouchInput", TouchInjectionScope, block);
  }

  /** Plays the mouse events that the block lists. */
  performMouseInput(block: (mouse: MouseInjectionScope) => void): Promise<this> {
    return this.#inject("performMouseInput", MouseInjectionScope, block);
  }

  /** Plays the keys that the block lists. They go to whatever has focus. */
  performKeyInput(block: (keys: KeyInjectionScope) => void): Promise<this> {
    return this.#inject("performKeyInput", KeyInjectionScope, block);
  }

  requestFocus(): Promise<this> {
    return this.#act(() => this.#action("requestFocus", "requestFocus")());
  }

  /** Focuses the field, and types the text at its caret. */
  performTextInput(text: string): Promise<this> {
    return this.#edit("performTextInput", "insertTextAtCursor", text);
  }

  performTextReplacement(text: string): Promise<this> {
    return this.#edit("performTextReplacement", "setText", text);
  }

  performTextClearance(): Promise<this> {
    return this.#edit("performTextClearance", "setText", "");
  }

  performTextInputSelection({ start, end }: TextRange): Promise<this> {
    return this.#edit("performTextInputSelection", "setSelection", start, end);
  }

  /** Presses the action key of the field's keyboard. */
  performImeAction(): Promise<this> {
    return this.#edit("performImeAction", "onImeAction");
  }

  /** Scrolls what is around the node until it shows. For a lazy item, see `performScrollToNode`. */
  performScrollTo(): Promise<this> {
    return this.#act(() => scrollTo("performScrollTo", this.selection));
  }

  /** Scrolls this lazy layout or pager to an item. */
  performScrollToIndex(index: number): Promise<this> {
    const call = "performScrollToIndex";
    return this.#act(() =>
      this.#action(call, "scrollToIndex")(checkInteger(call, "index", index, 0)),
    );
  }

  /** Scrolls this lazy layout or pager to the item with this key. */
  performScrollToKey(key: unknown): Promise<this> {
    const call = "performScrollToKey";
    return this.#act(() => {
      const index = this.#action(call, "indexForKey")(key);
      if (index < 0) this.selection.fail(call, `no item has the key ${describe(key)}`, []);
      return this.#action(call, "scrollToIndex")(index);
    });
  }

  /** Scrolls through this scroller until a node that matches shows. */
  performScrollToNode(matcher: SemanticsMatcher): Promise<this> {
    return this.#act(() =>
      scrollToNode(this.selection, checkMatcher("performScrollToNode", matcher)),
    );
  }

  /** Calls one of the node's actions, as assistive technology would; without a block, with no arguments. */
  performSemanticsAction<Name extends ActionName>(
    key: Name,
    invocation: (action: SemanticsActionHandlers[Name]) => void = (action) =>
      (action as () => unknown)(),
  ): Promise<this> {
    // An action that animates ends only as time passes, so its result is not awaited.
    return this.#act(() => void invocation(this.#action("performSemanticsAction", key)));
  }

  async #act(action: () => unknown): Promise<this> {
    const { host } = this.selection;
    await host.waitForIdle();
    await action();
    await host.waitForIdle();
    return this;
  }

  #action<Name extends ActionName>(call: string, name: Name): SemanticsActionHandlers[Name] {
    const node = this.selection.one(call);
    const action = node.config[name] as SemanticsActionHandlers[Name] | undefined;
    return action ?? this.selection.fail(call, `the node has no ${name} action`, [node]);
  }

  #edit<Name extends ActionName>(
    call: string,
    name: Name,
    ...args: Parameters<SemanticsActionHandlers[Name]>
  ): Promise<this> {
    return this.#act(() => {
      const edit = this.#action(call, name) as (...args: unknown[]) => unknown;
      this.selection.one(call).config.requestFocus?.();
      edit(...args);
    });
  }

  #inject<Scope>(call: string, Scope: ScopeClass<Scope>, block: (scope: Scope) => void) {
    return this.#act(() => {
      checkFunction(call, "block", block);
      const bounds = this.#visibleBounds(call);
      return this.selection.host.devices.play((script) => block(new Scope(script, bounds)));
    });
  }

  #visibleBounds(call: string) {
    const node = this.selection.one(call);
    const bounds = visibleBoundsOf(node);
    if (!bounds.isEmpty) return bounds;
    return this.selection.fail(call, "the node is empty, or out of sight; scroll to it", [node]);
  }

  #relatives(description: string, of: (node: SemanticsNode) => readonly SemanticsNode[]) {
    const { selection } = this;
    return new SemanticsNodeInteractionCollection(
      selection.followedBy(description, (nodes) =>
        nodes.length === 0 ? [] : of(selection.only(description, nodes)),
      ),
    );
  }
}

/** Any number of nodes, in the tree's order, which are looked up again by each call. */
export class SemanticsNodeInteractionCollection {
  /** @internal */
  readonly selection: Selection;

  /** @internal */
  constructor(selection: Selection) {
    this.selection = selection;
  }

  fetchSemanticsNodes(): readonly SemanticsNode[] {
    return this.selection.all();
  }

  get(index: number): SemanticsNodeInteraction {
    checkInteger("get", "index", index, 0);
    return new SemanticsNodeInteraction(
      this.selection.followedBy(`index ${index}`, (nodes) => nodes.slice(index, index + 1)),
    );
  }

  onFirst(): SemanticsNodeInteraction {
    return this.get(0);
  }

  onLast(): SemanticsNodeInteraction {
    return new SemanticsNodeInteraction(
      this.selection.followedBy("the last", (nodes) => nodes.slice(-1)),
    );
  }

  filter(matcher: SemanticsMatcher): SemanticsNodeInteractionCollection {
    return new SemanticsNodeInteractionCollection(
      this.selection.followedBy(checkMatcher("filter", matcher).description, (nodes) =>
        nodes.filter((node) => matcher.matches(node)),
      ),
    );
  }

  filterToOne(matcher: SemanticsMatcher): SemanticsNodeInteraction {
    return new SemanticsNodeInteraction(this.filter(matcher).selection);
  }

  assertCountEquals(expectedSize: number): this {
    const nodes = this.selection.all();
    if (nodes.length === expectedSize) return this;
    const problem = `expected ${expectedSize} nodes, but found ${nodes.length}`;
    return this.selection.fail("assertCountEquals", problem, nodes);
  }

  assertAny(matcher: SemanticsMatcher): this {
    if (this.filter(matcher).selection.all().length > 0) return this;
    const problem = `no node matches ${matcher.description}`;
    return this.selection.fail("assertAny", problem, this.selection.all());
  }

  /** It also passes if there are no nodes. */
  assertAll(matcher: SemanticsMatcher): this {
    const others = this.filter(checkMatcher("assertAll", matcher).not()).selection.all();
    if (others.length === 0) return this;
    return this.selection.fail("assertAll", `expected ${matcher.description}`, others);
  }

  /** The nodes, one on each line, with their descendants down to `maxDepth`. */
  printToString({ maxDepth = 0 } = {}): string {
    return this.selection
      .all()
      .map((node) => printTree(node, maxDepth))
      .join("\n");
  }
}
