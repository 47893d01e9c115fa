import "./interaction-modifiers.js";

export { type Indication, type IndicationNodeFactory, LocalIndication } from "./indication.js";
export { type InteractionSource, MutableInteractionSource } from "./interaction-source.js";
export {
  collectIsDraggedAsState,
  collectIsFocusedAsState,
  collectIsHoveredAsState,
  collectIsPressedAsState,
} from "./interaction-states.js";
export {
  DragInteraction,
  FocusInteraction,
  HoverInteraction,
  type Interaction,
  PressInteraction,
} from "./interactions.js";
