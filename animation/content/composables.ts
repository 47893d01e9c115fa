import { group } from "../../runtime/composition/composable.js";
import { badArgument } from "../../runtime/support/checks.js";
import {
  type ContentArgs,
  type ModifierOptions,
  readContent,
  readOptions,
} from "../../ui/modifier/modifier.js";
import type { LabelOptions } from "../transition/infinite-transition.js";
import { type Transition, updateTransition } from "../transition/transition.js";
import { MutableTransitionState } from "../transition/transition-state.js";
import {
  type AnimatedContentBody,
  type AnimatedContentOptions,
  emitAnimatedContent,
} from "./content-swap.js";
import { type CrossfadeOptions, emitCrossfade } from "./crossfade.js";
import {
  type AnimatedVisibilityBody,
  type AnimatedVisibilityOptions,
  emitAnimatedVisibility,
} from "./visibility.js";

function withOwnTransition<S>(
  call: string,
  target: S | MutableTransitionState<S>,
  args: readonly unknown[],
  emit: (transition: Transition<S>, args: readonly unknown[]) => void,
): void {
  const { label = call } = readOptions<ModifierOptions & LabelOptions>(args);
  group(call, emit, readContent(call, args), () => emit(updateTransition(target, { label }), args));
}

function emitWhileTrue(transition: Transition<boolean>, args: readonly unknown[]): void {
  emitAnimatedVisibility(transition, Boolean, args);
}

/** Animates its content in and out. The content leaves the composition once its exit has ended. */
export function AnimatedVisibility(
  visible: boolean | MutableTransitionState<boolean>,
  ...args: ContentArgs<AnimatedVisibilityOptions & LabelOptions, AnimatedVisibilityBody>
): void {
  const call = "AnimatedVisibility";
  if (typeof visible !== "boolean" && !(visible instanceof MutableTransitionState)) {
    badArgument(call, "visible", visible, "a boolean or a MutableTransitionState");
  }
  withOwnTransition(call, visible, args, emitWhileTrue);
}

/** Animates from the content of the old state to that of the new one, and between their sizes. */
export function AnimatedContent<S>(
  targetState: S,
  ...args: ContentArgs<AnimatedContentOptions<S> & LabelOptions, AnimatedContentBody<S>>
): void {
  withOwnTransition("AnimatedContent", targetState, args, emitAnimatedContent);
}

/** Fades from the content of the old state to that of the new one. */
export function Crossfade<S>(
  targetState: S,
  ...args: ContentArgs<CrossfadeOptions<S> & LabelOptions, (targetState: S) => void>
): void {
  withOwnTransition("Crossfade", targetState, args, emitCrossfade);
}
