import { badArgument, checkFunction } from "../../runtime/support/checks.js";
import type { KeyEvent } from "../input/key/key-event.js";
import { Modifier, ModifierNodeElement, registerModifier } from "../modifier/modifier.js";
import type { AnyNode } from "../modifier/node-kinds.js";
import type { LayoutNode } from "../node/layout-node.js";
import { focusTargetsIn } from "./focus-search.js";
import { type FocusState, INACTIVE } from "./focus-state.js";
import { type FocusProperties, FocusTargetNode } from "./focus-target.js";

declare module "../modifier/modifier.js" {
  interface Modifier {
    /** Lets the layout hold focus. `focusable` also brings it into view. */
    focusTarget(): Modifier;
    /** Lets the requester give focus to the next focus target inwards. */
    focusRequester(focusRequester: FocusRequester): Modifier;
    /** Sets properties of the next focus targets inwards. State that the block reads is observed. */
    focusProperties(scope: (properties: FocusProperties) => void): Modifier;
    /** Is called when attached, and when the focus of the targets further in changes. */
    onFocusChanged(onFocusChanged: (state: FocusState) => void): Modifier;
    /** Hears keys on their way up from the focused layout. Return true to consume one. */
    onKeyEvent(onKeyEvent: (event: KeyEvent) => boolean): Modifier;
    /** Hears keys on their way down to the focused layout. Return true to consume one. */
    onPreviewKeyEvent(onPreviewKeyEvent: (event: KeyEvent) => boolean): Modifier;
  }
}

/** Gives focus to a layout from code. */
export interface FocusRequester {
  /** Focuses the first target after `Modifier.focusRequester`, and says whether there was one. */
  requestFocus(): boolean;
}

const requesterNodes = new WeakMap<FocusRequester, Set<AnyNode>>();

/** Creates a `FocusRequester`. Remember it. */
export function FocusRequester(): FocusRequester {
  const nodes = new Set<AnyNode>();
  const requester = {
    requestFocus() {
      if (nodes.size === 0)
        throw new Error(
          "requestFocus: no layout has this FocusRequester. Add Modifier.focusRequester, and call it from an effect or a handler.",
        );
      return [...nodes].some((node) => {
        const layoutNode = node.coordinator?.layoutNode as LayoutNode;
        return focusTargetsIn(layoutNode, layoutNode.chain.nodes.indexOf(node))[0]?.requestFocus();
      });
    },
  };
  requesterNodes.set(requester, nodes);
  return requester;
}

class RequesterNode extends Modifier.Node {
  constructor(readonly peers: Set<AnyNode>) {
    super();
  }

  override onAttach(): void {
    this.peers.add(this);
  }

  override onDetach(): void {
    this.peers.delete(this);
  }
}

class FocusChangedNode extends Modifier.Node {
  declare onFocusEvent: (state: FocusState) => void;

  override onAttach(): void {
    this.onFocusEvent(INACTIVE);
  }
}

/** A modifier whose node has the user's callback as one of its role methods. */
function callbackModifier(call: string, method: keyof AnyNode, Node = Modifier.Node) {
  const update = (node: AnyNode, callback: unknown) => Object.assign(node, { [method]: callback });
  const element = ModifierNodeElement({
    create: (callback: unknown) => update(new Node(), callback),
    update,
  });
  return (callback: unknown) => element(checkFunction(call, "the callback", callback));
}

class PropertiesNode extends Modifier.Node {
  constructor(readonly applyFocusProperties: (properties: FocusProperties) => void) {
    super();
  }

  override onAttach(): void {
    refreshTargets(this.coordinator?.layoutNode as LayoutNode);
  }

  override onDetach(): void {
    this.onAttach();
  }
}

function refreshTargets(layoutNode: LayoutNode): void {
  if (!layoutNode.isVisited) return;
  if (layoutNode.chain.nodes.some((node) => node instanceof FocusTargetNode))
    layoutNode.invalidateSemantics();
  layoutNode.children.forEach(refreshTargets);
}

const requesterElement = ModifierNodeElement({
  create: (peers: Set<AnyNode>) => new RequesterNode(peers),
});
const propertiesElement = ModifierNodeElement({
  create: (scope: (properties: FocusProperties) => void) => new PropertiesNode(scope),
});

registerModifier("focusTarget", ModifierNodeElement({ create: () => new FocusTargetNode() }));
registerModifier("focusRequester", (requester) =>
  requesterElement(
    requesterNodes.get(requester) ??
      badArgument("focusRequester", "focusRequester", requester, "a FocusRequester()"),
  ),
);
registerModifier("focusProperties", (scope) =>
  propertiesElement(checkFunction("focusProperties", "scope", scope)),
);
registerModifier(
  "onFocusChanged",
  callbackModifier("onFocusChanged", "onFocusEvent", FocusChangedNode),
);
registerModifier("onKeyEvent", callbackModifier("onKeyEvent", "onKeyEvent"));
registerModifier("onPreviewKeyEvent", callbackModifier("onPreviewKeyEvent", "onPreKeyEvent"));
