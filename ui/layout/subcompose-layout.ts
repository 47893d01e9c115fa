import { type Content, group } from "../../runtime/composition/composable.js";
import { logChange, requireCursor } from "../../runtime/composition/composer.js";
import { remember } from "../../runtime/composition/remember.js";
import type { WithOptions } from "../../runtime/support/arguments.js";
import { checkInteger } from "../../runtime/support/checks.js";
import {
  type ContentArgs,
  type ModifierOptions,
  readContent,
  readOptions,
} from "../modifier/modifier.js";
import { Subcompositions } from "../node/subcompositions.js";
import type { Constraints } from "./constraints.js";
import { emitLayout } from "./layout.js";
import type { Measurable, MeasureResult, MeasureScope } from "./measure.js";

/** The options of a subcomposed slot. */
export interface SlotOptions {
  /** Only the nodes of a slot with the same type are reused for this one. */
  contentType?: unknown;
  /** Asked when the slot falls out of use. Return false to keep its nodes from being reused. */
  canReuse?: () => boolean;
}

/** A `MeasureScope` that can compose children while it measures. */
export interface SubcomposeMeasureScope extends MeasureScope {
  /** Composes the content under an id that is unique in this pass. Unused slots are disposed. */
  subcompose(slotId: unknown, ...args: WithOptions<SlotOptions, Content>): readonly Measurable[];
}

/** Content that was composed ahead of need. */
export interface PrecomposedSlotHandle {
  /** Measures the content, so that the same constraints cost nothing later. */
  premeasure(constraints: Constraints): void;
  /** Lets go of the slot. If no measure pass is using it, it is disposed. */
  dispose(): void;
}

/** The slots of one `SubcomposeLayout`. */
export interface SubcomposeLayoutState {
  /** Composes a slot outside of measuring, and keeps it until its handle is disposed. */
  precompose(slotId: unknown, ...args: WithOptions<SlotOptions, Content>): PrecomposedSlotHandle;
  /** Measures the layout again at once, with its last constraints. */
  forceRemeasure(): void;
}

/** Creates the state of a `SubcomposeLayout` that keeps unused nodes, per content type, for reuse. */
export function SubcomposeLayoutState(
  options: { maxSlotsToRetainForReuse?: number } = {},
): SubcomposeLayoutState {
  const { maxSlotsToRetainForReuse = 0 } = options;
  checkInteger("SubcomposeLayoutState", "maxSlotsToRetainForReuse", maxSlotsToRetainForReuse, 0);
  return new Subcompositions(maxSlotsToRetainForReuse);
}

/** The options of `SubcomposeLayout`. */
export interface SubcomposeLayoutOptions extends ModifierOptions {
  state?: SubcomposeLayoutState;
  /** The name in error messages. */
  name?: string;
}

/** The policy of a `SubcomposeLayout`. */
export type SubcomposeMeasurePolicy = (
  constraints: Constraints,
  scope: SubcomposeMeasureScope,
) => MeasureResult;

/** A layout that decides what to compose while it measures. It has no intrinsic size. */
export function SubcomposeLayout(
  ...args: ContentArgs<SubcomposeLayoutOptions, SubcomposeMeasurePolicy>
): void {
  const { modifier, state, name = "SubcomposeLayout" } = readOptions<SubcomposeLayoutOptions>(args);
  const measure = readContent<SubcomposeMeasurePolicy>(name, args);
  group(name, SubcomposeLayout, measure, () => {
    const slots = remember(state, () => (state ?? SubcomposeLayoutState()) as Subcompositions);
    const policy = remember(slots, measure, () => slots.policyFor(name, measure));
    const { scope, locals } = requireCursor(name);
    const node = emitLayout(name, SubcomposeLayout, undefined, modifier, policy);
    const context = { composition: scope.composition, locals };
    logChange({ commit: (batch) => batch.sideEffects.push(() => slots.bind(node, context)) });
  });
}
