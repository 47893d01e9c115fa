import type { Offset } from "../../../graphics/geometry/offset.js";
import { Rect, type Size } from "../../../graphics/geometry/rect.js";
import type { LayoutDirection } from "../../../graphics/unit/density.js";
import type { LayoutCoordinates } from "../../layout/layout-coordinates.js";
import type { LayoutNode } from "../../node/layout-node.js";
import {
  forEachSemanticsChild,
  readSemantics,
  type SemanticsConfiguration,
} from "../../semantics/semantics-configuration.js";
import type {
  SemanticsActionHandlers,
  SemanticsProperties,
} from "../../semantics/semantics-properties.js";

/** What a node states, and what it can be asked to do. A merged node lists all its texts. */
export interface SemanticsConfig
  extends Omit<SemanticsProperties, "text" | "contentDescription">,
    Partial<SemanticsActionHandlers> {
  text?: string[];
  contentDescription?: string[];
  /** The heading's level. */
  heading?: number;
  error?: string;
  disabled?: boolean;
  password?: boolean;
  selectableGroup?: boolean;
  dialog?: boolean;
  hideFromAccessibility?: boolean;
}

/** A placed layout that has semantics, as it was when a finder looked. */
export interface SemanticsNode {
  readonly config: Readonly<SemanticsConfig>;
  readonly parent: SemanticsNode | null;
  readonly children: readonly SemanticsNode[];
  readonly coordinates: LayoutCoordinates;
  readonly layoutDirection: LayoutDirection;
  readonly size: Size;
  readonly positionInRoot: Offset;
  /** The part that no ancestor clips away, in the host's coordinates. */
  readonly boundsInRoot: Rect;
}

function configOf(stated: SemanticsConfiguration): SemanticsConfig {
  const {
    actions,
    text,
    contentDescription,
    headingLevel: heading,
    errorMessage: error,
    isDisabled: disabled,
    isPassword: password,
    isSelectableGroup: selectableGroup,
    isDialog: dialog,
    isHidden: hideFromAccessibility,
    // These serve the DOM mirror, and are nothing that a layout states.
    actionLabels: _labels,
    isMergingSemanticsOfDescendants: _merges,
    isClearingSemantics: _clears,
    box: _box,
    focusTarget: _focusTarget,
    content: _content,
    control: _control,
    ...properties
  } = { ...stated };
  const entries = Object.entries({
    ...properties,
    text: text === undefined ? undefined : [text.toString()],
    contentDescription: contentDescription === undefined ? undefined : [contentDescription],
    ...{ heading, error, disabled, password, selectableGroup, dialog, hideFromAccessibility },
    ...actions,
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Texts and descriptions add up, a child's identity is dropped, and otherwise the parent wins. */
function absorb(parent: SemanticsConfig, child: SemanticsConfig): void {
  const { testTag: _tag, role: _role, text, contentDescription, ...rest } = child;
  Object.assign(parent, { ...rest, ...parent });
  if (text) parent.text = [...(parent.text ?? []), ...text];
  if (contentDescription)
    parent.contentDescription = [...(parent.contentDescription ?? []), ...contentDescription];
}

function readNode(
  layoutNode: LayoutNode,
  stated: SemanticsConfiguration,
  parent: SemanticsNode | null,
  isMergedTree: boolean,
): SemanticsNode {
  const { coordinates } = stated.box;
  const config = configOf(stated);
  const children: SemanticsNode[] = [];
  const node = {
    config,
    parent,
    children,
    coordinates,
    layoutDirection: layoutNode.layoutDirection,
    size: coordinates.size,
    positionInRoot: coordinates.positionInRoot(),
    boundsInRoot: coordinates.boundsInRoot(),
  };
  const merges = isMergedTree && stated.isMergingSemanticsOfDescendants;
  const visit = (child: LayoutNode) => {
    const below = readSemantics(child);
    if (!merges || below.isMergingSemanticsOfDescendants) {
      children.push(readNode(child, below, node, isMergedTree));
      return;
    }
    absorb(config, configOf(below));
    if (!below.isClearingSemantics) forEachSemanticsChild(child, visit);
  };
  if (!isMergedTree || !stated.isClearingSemantics) forEachSemanticsChild(layoutNode, visit);
  return node;
}

/** The host's semantics tree as it is now. */
export function readSemanticsTree(root: LayoutNode, useUnmergedTree: boolean): SemanticsNode {
  return readNode(root, readSemantics(root), null, !useUnmergedTree);
}

/** All nodes below this one, parents first. */
export function descendantsOf(node: SemanticsNode): SemanticsNode[] {
  return node.children.flatMap((child) => [child, ...descendantsOf(child)]);
}

/** All nodes above this one, the nearest first. */
export function ancestorsOf({ parent }: SemanticsNode): SemanticsNode[] {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** The other children of the node's parent. */
export function siblingsOf(node: SemanticsNode): SemanticsNode[] {
  return node.parent?.children.filter((child) => child !== node) ?? [];
}

/** The node's own size at its position in the host, whatever clips it. */
export function unclippedBoundsOf({ positionInRoot, size }: SemanticsNode): Rect {
  return Rect(positionInRoot, size);
}

/** The part of the node that is neither clipped away nor outside the host. */
export function visibleBoundsOf({ boundsInRoot, coordinates }: SemanticsNode): Rect {
  return boundsInRoot.intersect(coordinates.findRootCoordinates().size.toRect());
}
