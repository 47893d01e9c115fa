import type { Size } from "../../graphics/geometry/rect.js";
import { composable, group, runContent } from "../../runtime/composition/composable.js";
import { CompositionLocalProvider } from "../../runtime/composition/composition-local.js";
import { remember } from "../../runtime/composition/remember.js";
import { Alignment } from "../../ui/layout/alignment.js";
import { enclosingMainAxis } from "../../ui/layout/enclosing-axis.js";
import { defineLayout } from "../../ui/layout/layout.js";
import { Orientation } from "../../ui/layout/orientation.js";
import {
  Modifier,
  type ModifierOptions,
  readContent,
  readOptions,
} from "../../ui/modifier/modifier.js";
import type { Transition } from "../transition/transition.js";
import { type EnterExitOptions, LocalEnterExit } from "./content-modifiers.js";
import {
  type Effects,
  enterEffects,
  exitEffects,
  expandHorizontally,
  expandIn,
  expandVertically,
  fadeIn,
  fadeOut,
  shrinkHorizontally,
  shrinkOut,
  shrinkVertically,
} from "./enter-exit.js";
import { type EnterExitState, enterExitModifier } from "./enter-exit-modifier.js";
import { StackPolicy } from "./stack-policy.js";

/** The receiver of content that enters and exits. */
export interface AnimatedVisibilityScope {
  /** Animations added to it play with the content's own, and the content stays until they end. */
  readonly transition: Transition<EnterExitState>;
}

/** The content of `AnimatedVisibility`. */
export type AnimatedVisibilityBody = (scope: AnimatedVisibilityScope) => void;

/** The options of `AnimatedVisibility`. By default it fades and changes size, in a Row or Column along that axis only. */
export interface AnimatedVisibilityOptions extends ModifierOptions, EnterExitOptions {}

/** What `emitEnterExit` shows, and how. */
export interface EnterExitPlan<S> {
  readonly isVisible: (state: S) => boolean;
  readonly modifier: Modifier;
  readonly enter: Effects;
  readonly exit: Effects;
  /** Receives the content's full size. */
  readonly record?: { size: Size };
  readonly content: AnimatedVisibilityBody;
}

const CALL = "AnimatedVisibility";
const VisibilityLayout = defineLayout(CALL);

/** Shows content from the start of its enter transition to the end of its exit. */
export function emitEnterExit<S>(parent: Transition<S>, plan: EnterExitPlan<S>): void {
  const { isVisible, content } = plan;
  const isCurrent = isVisible(parent.currentState);
  if (!isCurrent && !isVisible(parent.targetState)) return;

  const history = remember(parent, () => ({ hasBeenVisible: false }));
  history.hasBeenVisible ||= isCurrent;
  const transition = parent.createChildTransition(
    { label: "EnterExitTransition" },
    (state): EnterExitState => {
      if (isVisible(state)) return "Visible";
      return history.hasBeenVisible ? "PostExit" : "PreEnter";
    },
  );
  if (transition.currentState === "PostExit" && transition.targetState === "PostExit") return;

  const scope = remember(transition, () => ({ transition }));
  const animateChild = remember(
    transition,
    () =>
      ({ enter = fadeIn(), exit = fadeOut() }: EnterExitOptions) => {
        return enterExitModifier(
          transition,
          enterEffects("animateEnterExit", enter),
          exitEffects("animateEnterExit", exit),
        );
      },
  );
  const modifier = plan.modifier.andThen(enterExitModifier(transition, plan.enter, plan.exit));
  VisibilityLayout(modifier, new StackPolicy(Alignment.TopStart, plan.record), () => {
    CompositionLocalProvider(LocalEnterExit.provides(animateChild), () =>
      runContent(CALL, content, scope),
    );
  });
}

function defaultsAlong(axis: Orientation | null) {
  if (axis === Orientation.Horizontal)
    return { expand: expandHorizontally, shrink: shrinkHorizontally };
  if (axis === Orientation.Vertical) return { expand: expandVertically, shrink: shrinkVertically };
  return { expand: expandIn, shrink: shrinkOut };
}

// A scope of its own, so that the start and end of a transition do not recompose the caller.
const Visibility = composable(
  { name: CALL, trailingHandler: true },
  (parent: Transition<unknown>, plan: EnterExitPlan<unknown>) => emitEnterExit(parent, plan),
);

/** The body of both forms of `AnimatedVisibility`. */
export function emitAnimatedVisibility<S>(
  parent: Transition<S>,
  isVisible: (state: S) => boolean,
  args: readonly unknown[],
): void {
  const content = readContent<AnimatedVisibilityBody>(CALL, args);
  group(CALL, emitAnimatedVisibility, content, () => {
    const { expand, shrink } = defaultsAlong(enclosingMainAxis());
    const {
      modifier = Modifier,
      enter = fadeIn().plus(expand()),
      exit = fadeOut().plus(shrink()),
    } = readOptions<AnimatedVisibilityOptions>(args);
    const plan = {
      isVisible,
      modifier,
      enter: enterEffects(CALL, enter),
      exit: exitEffects(CALL, exit),
      content,
    };
    Visibility(parent as Transition<unknown>, plan as EnterExitPlan<unknown>);
  });
}
