import "../../ui/draw/layer-modifiers.js";
import { composable, key, runContent } from "../../runtime/composition/composable.js";
import { SideEffect } from "../../runtime/composition/effects.js";
import { remember } from "../../runtime/composition/remember.js";
import { areEqual } from "../../runtime/support/equality.js";
import { clamp } from "../../runtime/support/math.js";
import { Alignment } from "../../ui/layout/alignment.js";
import { defineLayout } from "../../ui/layout/layout.js";
import {
  Modifier,
  type ModifierOptions,
  readContent,
  readOptions,
} from "../../ui/modifier/modifier.js";
import type { FiniteAnimationSpec } from "../specs/animation-spec.js";
import { tween } from "../specs/tween.js";
import type { Transition } from "../transition/transition.js";
import { StackPolicy } from "./stack-policy.js";

/** The options of `Crossfade`. */
export interface CrossfadeOptions<S> extends ModifierOptions {
  /** `tween()` by default. */
  animationSpec?: FiniteAnimationSpec<number>;
  /** States with equal keys share their content, and change without fading. */
  contentKey?: (targetState: S) => unknown;
}

const CALL = "Crossfade";
const FadeLayout = defineLayout(CALL);

/** A stack that, like a Box, lets its children be smaller than itself. */
class LooseStackPolicy extends StackPolicy {
  override measure(...[measurables, constraints, scope]: Parameters<StackPolicy["measure"]>) {
    return super.measure(
      measurables,
      constraints,
      scope,
      constraints.copy({ minWidth: 0, minHeight: 0 }),
    );
  }
}

const Fade = composable(
  { name: CALL },
  (
    transition: Transition<unknown>,
    options: CrossfadeOptions<unknown>,
    content: (state: unknown) => void,
  ) => {
    const { modifier, animationSpec = tween(), contentKey = (state) => state } = options;
    const { currentState, targetState } = transition;
    const isSame = (a: unknown, b: unknown) => areEqual(contentKey(a), contentKey(b));
    const last = remember(transition, () => ({ states: [currentState] }));
    const states = areEqual(currentState, targetState) ? [] : [...last.states];
    const index = states.findIndex((state) => isSame(state, targetState));
    states[index < 0 ? states.length : index] = targetState;
    SideEffect(() => {
      last.states = states;
    });

    const policy = new LooseStackPolicy(Alignment.TopStart);
    FadeLayout(modifier, policy, () => {
      for (const state of states) {
        key(contentKey(state), () => {
          const alpha = transition.animateFloat(
            { label: CALL, transitionSpec: () => animationSpec },
            (other) => (isSame(other, state) ? 1 : 0),
          );
          const faded = Modifier.graphicsLayer((layer) => {
            layer.alpha = clamp(alpha.value, 0, 1);
          });
          FadeLayout(faded, policy, () => runContent(CALL, content, state));
        });
      }
    });
  },
);

/** The body of both forms of `Crossfade`. */
export function emitCrossfade<S>(transition: Transition<S>, args: readonly unknown[]): void {
  Fade(transition as Transition<unknown>, readOptions(args), readContent(CALL, args));
}
