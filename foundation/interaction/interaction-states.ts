import { group } from "../../runtime/composition/composable.js";
import { LaunchedEffect } from "../../runtime/composition/effects.js";
import { remember } from "../../runtime/composition/remember.js";
import { type MutableState, mutableStateOf, type State } from "../../runtime/state/state.js";
import type { InteractionSource } from "./interaction-source.js";
import {
  DragInteraction,
  FocusInteraction,
  HoverInteraction,
  type Interaction,
  PressInteraction,
} from "./interactions.js";

type HasInteractions = Pick<InteractionSource, "interactions">;

type StartKind = (...args: never[]) => Interaction;

/** Keeps the state true while any interaction of one kind has started and not ended. An end names its start in `field`. */
export function trackActive(
  source: HasInteractions,
  Start: StartKind,
  field: string,
  isActive: MutableState<boolean>,
): Promise<void> {
  const active = new Set<unknown>();
  isActive.value = false;
  return source.interactions.collect((interaction) => {
    active.delete(Reflect.get(interaction, field));
    if (interaction instanceof Start) active.add(interaction);
    isActive.value = active.size > 0;
  });
}

function collectIsActive(source: HasInteractions, Start: StartKind, field: string): State<boolean> {
  return group("collectIs…AsState", Start, undefined, () => {
    const isActive = remember(() => mutableStateOf(false));
    LaunchedEffect(source, () => trackActive(source, Start, field, isActive));
    return isActive;
  });
}

/** Whether the component is pressed. */
export function collectIsPressedAsState(source: HasInteractions): State<boolean> {
  return collectIsActive(source, PressInteraction.Press, "press");
}

/** Whether the component is being dragged. */
export function collectIsDraggedAsState(source: HasInteractions): State<boolean> {
  return collectIsActive(source, DragInteraction.Start, "start");
}

/** Whether a mouse or pen is over the component. */
export function collectIsHoveredAsState(source: HasInteractions): State<boolean> {
  return collectIsActive(source, HoverInteraction.Enter, "enter");
}

/** Whether the component has focus. */
export function collectIsFocusedAsState(source: HasInteractions): State<boolean> {
  return collectIsActive(source, FocusInteraction.Focus, "focus");
}
