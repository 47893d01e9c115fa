import { optionsAt, type WithOptions } from "../../../runtime/support/arguments.js";
import { badArgument, checkLambda } from "../../../runtime/support/checks.js";
import { Modifier, ModifierNodeElement, registerModifier } from "../../../ui/modifier/modifier.js";
import { ToggleableState } from "../../../ui/semantics/semantics-properties.js";
import "../../../ui/semantics/semantics-modifiers.js";
import {
  type ClickableConfig,
  ClickableNode,
  type ClickHandlers,
  type ControlOptions,
} from "./clickable-node.js";

/** The options of `Modifier.clickable`. */
export interface ClickableOptions extends ControlOptions {
  /** What a click does, for assistive technology. */
  onClickLabel?: string | null;
}

/** The options of `Modifier.combinedClickable`. */
export interface CombinedClickableOptions extends ClickableOptions {
  onLongClickLabel?: string | null;
  /** Also called when Enter or Space is held. */
  onLongClick?: (() => unknown) | null;
  /** With it, a single click waits to see whether a second follows. */
  onDoubleClick?: (() => unknown) | null;
}

declare module "../../../ui/modifier/modifier.js" {
  interface Modifier {
    /** Makes the layout a control that a tap, a click, Enter, Space or assistive technology can work. */
    clickable(...args: WithOptions<ClickableOptions, () => unknown>): Modifier;
    /** `clickable` with long and double clicks. */
    combinedClickable(...args: WithOptions<CombinedClickableOptions, () => unknown>): Modifier;
    /** A `clickable` that is on or off. A click asks for the other value. */
    toggleable(
      value: boolean,
      ...args: WithOptions<ControlOptions, (value: boolean) => unknown>
    ): Modifier;
    /** A `clickable` that is on, off or in between. */
    triStateToggleable(
      state: ToggleableState,
      ...args: WithOptions<ControlOptions, () => unknown>
    ): Modifier;
    /** A `clickable` that is one choice among several. */
    selectable(selected: boolean, ...args: WithOptions<ControlOptions, () => unknown>): Modifier;
    /** Marks the parent of `selectable` layouts, of which one is chosen at a time. */
    selectableGroup(): Modifier;
  }
}

const element = ModifierNodeElement({
  create: (config: ClickableConfig, handlers: ClickHandlers) => new ClickableNode(config, handlers),
  update: (node, config, handlers) => node.update(config, handlers),
});

/** `value`, if there is one, is passed to the lambda. */
function control(
  name: string,
  args: readonly unknown[],
  facts?: ClickableConfig,
  value?: boolean,
): Modifier {
  const lambda = checkLambda<(value?: boolean) => unknown>(
    `Modifier.${name}`,
    "the last argument",
    args,
  );
  const { onLongClick, onDoubleClick, ...options } = optionsAt<CombinedClickableOptions>(args);
  if (typeof (options.enabled ?? true) !== "boolean") {
    badArgument(`Modifier.${name}`, "enabled", options.enabled, "true or false");
  }
  return element(
    { ...options, ...facts },
    { onClick: value === undefined ? lambda : () => lambda(value), onLongClick, onDoubleClick },
  );
}

registerModifier("clickable", (...args) => control("clickable", args));
registerModifier("combinedClickable", (...args) => control("combinedClickable", args));
registerModifier("toggleable", (value, ...args) =>
  control(
    "toggleable",
    args,
    { toggleableState: value ? ToggleableState.On : ToggleableState.Off },
    !value,
  ),
);
registerModifier("triStateToggleable", (toggleableState, ...args) =>
  control("triStateToggleable", args, { toggleableState }),
);
registerModifier("selectable", (selected, ...args) => control("selectable", args, { selected }));

const markGroup = (receiver: { selectableGroup(): void }) => receiver.selectableGroup();
registerModifier("selectableGroup", () => Modifier.semantics(markGroup));
