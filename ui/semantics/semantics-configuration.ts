import { checkInteger } from "../../runtime/support/checks.js";
import type { FocusTargetNode } from "../focus/focus-target.js";
import type { Coordinator } from "../node/coordinator.js";
import type { LayoutNode } from "../node/layout-node.js";
import type { SemanticsActionHandlers, SemanticsPropertyReceiver } from "./semantics-properties.js";

/** A modifier node that puts real DOM on its box: text, an input, or the page's own HTML. */
export interface DomContent {
  /** @internal */
  readonly coordinator: Coordinator | null;
  /** Whether people see it, so that it must follow its box in every frame. */
  readonly isLive: boolean;
  /** Fills the element. `previous` is what filled it last time. */
  renderInto(element: HTMLElement, previous: DomContent | undefined): void;
  /** The element that it rendered into is in the document now. */
  afterSync?(): void;
  /** The offset in its text where a selection ends that is dragged to this point of the window. */
  offsetNear?(x: number, y: number): number | undefined;
}

type ActionName = keyof SemanticsActionHandlers;

const ACTION_NAMES: readonly ActionName[] = [
  "onClick",
  "onLongClick",
  "scrollBy",
  "scrollByOffset",
  "scrollToIndex",
  "indexForKey",
  "pageLeft",
  "pageRight",
  "pageUp",
  "pageDown",
  "setProgress",
  "setText",
  "insertTextAtCursor",
  "setSelection",
  "onImeAction",
  "requestFocus",
  "expand",
  "collapse",
  "dismiss",
];

/** All that the modifiers of one layout have stated. */
export interface SemanticsConfiguration extends SemanticsPropertyReceiver {
  actions: Partial<SemanticsActionHandlers>;
  actionLabels?: Partial<Record<ActionName, string>>;
  headingLevel?: number;
  errorMessage?: string;
  isDisabled?: boolean;
  isPassword?: boolean;
  isSelectableGroup?: boolean;
  isDialog?: boolean;
  isHidden?: boolean;
  isMergingSemanticsOfDescendants?: boolean;
  isClearingSemantics?: boolean;
  /** @internal The box that gives the bounds. */
  box: Coordinator;
  /** @internal */
  focusTarget?: FocusTargetNode;
  /** @internal */
  content?: DomContent;
  /** @internal A native control that takes the attributes and the focus in the layout's place. */
  control?: HTMLElement;
}

const receiver: Partial<SemanticsConfiguration> & ThisType<SemanticsConfiguration> = {
  actions: {},
  heading({ level = 2 } = {}) {
    this.headingLevel = checkInteger("heading", "level", level, 1, 6);
  },
  disabled() {
    this.isDisabled = true;
  },
  password() {
    this.isPassword = true;
  },
  error(description) {
    this.errorMessage = description;
  },
  selectableGroup() {
    this.isSelectableGroup = true;
  },
  dialog() {
    this.isDialog = true;
  },
  hideFromAccessibility() {
    this.isHidden = true;
  },
};

for (const name of ACTION_NAMES) {
  receiver[name] = function (this: SemanticsConfiguration, ...args: unknown[]) {
    const handler = args.pop();
    const label = (args[0] as { label?: string } | undefined)?.label;
    if (handler) this.actions = { ...this.actions, [name]: handler };
    if (label) this.actionLabels = { ...this.actionLabels, [name]: label };
  };
}

/** A configuration that states nothing. */
export function emptyConfiguration(box: Coordinator): SemanticsConfiguration {
  const configuration: SemanticsConfiguration = Object.create(receiver);
  configuration.box = box;
  return configuration;
}

/** Whether any of the layout's modifiers has semantics. */
export function hasSemantics(layoutNode: LayoutNode): boolean {
  return layoutNode.chain.nodes.some((node) => node.applySemantics);
}

/** Whether every box of the layout is placed, so that its content can show. */
export function isFullyPlaced(layoutNode: LayoutNode): boolean {
  let box: Coordinator | null = layoutNode.chain.outermost;
  while (box?.isPlaced) box = box.inner;
  return box === null;
}

/** Asks the layout's modifiers, from the inside out, so that the outermost has the last word. */
export function readSemantics(layoutNode: LayoutNode): SemanticsConfiguration {
  const { nodes, innermost } = layoutNode.chain;
  let configuration = emptyConfiguration(innermost);
  for (let index = nodes.length - 1; index >= 0; index--) {
    const node = nodes[index];
    if (!node.applySemantics) continue;
    if (node.shouldClearDescendantSemantics) {
      // What the layout says goes, but what people can see and reach must stay.
      const { focusTarget, control, content } = configuration;
      configuration = Object.assign(emptyConfiguration(innermost), {
        focusTarget,
        control,
        content: content?.isLive ? content : undefined,
        isClearingSemantics: true,
      });
    }
    const merges = node.shouldMergeDescendantSemantics;
    if (merges || !configuration.isMergingSemanticsOfDescendants)
      configuration.box = node.coordinator as Coordinator;
    if (merges) configuration.isMergingSemanticsOfDescendants = true;
    try {
      node.applySemantics(configuration);
    } catch (error) {
      layoutNode.report(error);
    }
  }
  return configuration;
}

/** Visits the nearest placed layouts below this one that have semantics, in placement order. */
export function forEachSemanticsChild(
  layoutNode: LayoutNode,
  visit: (child: LayoutNode) => void,
): void {
  layoutNode.isVisited = true;
  for (const child of layoutNode.placedChildren) {
    if (!child.holdsSemantics || !child.owner) continue;
    child.isVisited = true;
    if (!isFullyPlaced(child)) continue;
    if (hasSemantics(child)) visit(child);
    else forEachSemanticsChild(child, visit);
  }
}
