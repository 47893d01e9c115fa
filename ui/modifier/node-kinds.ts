// The roles that a `Modifier.Node` can take. A node has a role when it has the role's method.

import type { ContentDrawScope } from "../../graphics/draw/draw-scope.js";
import type { Size } from "../../graphics/geometry/rect.js";
import type { FocusState } from "../focus/focus-state.js";
import type { KeyEvent } from "../input/key/key-event.js";
import type { PointerEvent, PointerEventPass } from "../input/pointer/pointer-event.js";
import type { Constraints } from "../layout/constraints.js";
import type { LayoutCoordinates } from "../layout/layout-coordinates.js";
import type {
  IntrinsicMeasurable,
  IntrinsicsOf,
  Measurable,
  MeasureResult,
  MeasureScope,
} from "../layout/measure.js";
import type { SemanticsPropertyReceiver } from "../semantics/semantics-properties.js";
import type { ModifierNode } from "./modifier-node.js";

/** Changes how the rest of the chain is measured and placed. */
export interface LayoutModifierNode extends IntrinsicsOf<IntrinsicMeasurable> {
  measure(measurable: Measurable, constraints: Constraints, scope: MeasureScope): MeasureResult;
}

/** Draws. The rest of the chain and the children show only if it calls `drawContent`. */
export interface DrawModifierNode {
  draw(scope: ContentDrawScope): void;
}

/** Gives the parent layout data about this child. Inner modifiers are asked first. */
export interface ParentDataModifierNode {
  modifyParentData(parentData: unknown): unknown;
}

/** Is told of its size after each measure, and of its coordinates after each placement. */
export interface LayoutAwareModifierNode {
  onRemeasured?(size: Size): void;
  onPlaced?(coordinates: LayoutCoordinates): void;
}

/** Is told, after layout, whenever its bounds in the host have changed. */
export interface GlobalPositionAwareModifierNode {
  onGloballyPositioned(coordinates: LayoutCoordinates): void;
}

/** Receives the events of pointers that hit it, once in each pass. */
export interface PointerInputModifierNode {
  /** Return a promise to hold the event back from other nodes until it settles. */
  onPointerEvent(event: PointerEvent, pass: PointerEventPass, bounds: Size): void | Promise<void>;
  /** Its pointers were taken away, by the browser or because it left the tree. */
  onCancelPointerInput(): void;
  /** Whether siblings under this layout are hit as well. */
  sharePointerInputWithSiblings?(): boolean;
  /** @internal The icon that a mouse shows over it. A fallback gives way to any icon further out. */
  readonly pointerIcon?: { readonly cursor: string; readonly isFallback?: boolean };
  /** @internal */
  readonly overridesPointerIcons?: boolean;
}

/** Describes its layout to assistive technology and to tests. State that it reads is observed. */
export interface SemanticsModifierNode {
  readonly shouldMergeDescendantSemantics?: boolean;
  readonly shouldClearDescendantSemantics?: boolean;
  applySemantics(receiver: SemanticsPropertyReceiver): void;
}

/** Is told when the focus of the targets after it, in its chain or below, changes. */
export interface FocusEventModifierNode {
  onFocusEvent(focusState: FocusState): void;
}

/** Hears keys while focus is in or below its layout. Returning true consumes the key. */
export interface KeyInputModifierNode {
  /** On the way up from the focused layout. */
  onKeyEvent(event: KeyEvent): boolean;
  /** On the way down to it. */
  onPreKeyEvent?(event: KeyEvent): boolean;
}

/** A node as the engine sees it: with any of the roles. */
export type AnyNode = ModifierNode &
  Partial<
    LayoutModifierNode &
      DrawModifierNode &
      ParentDataModifierNode &
      LayoutAwareModifierNode &
      GlobalPositionAwareModifierNode &
      PointerInputModifierNode &
      FocusEventModifierNode &
      KeyInputModifierNode &
      SemanticsModifierNode
  >;
