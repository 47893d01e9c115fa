import "../../ui/layout/layout-modifiers.js";
import { Size } from "../../graphics/geometry/rect.js";
import { composable, key } from "../../runtime/composition/composable.js";
import { remember } from "../../runtime/composition/remember.js";
import { badArgument } from "../../runtime/support/checks.js";
import { areEqual } from "../../runtime/support/equality.js";
import { Alignment } from "../../ui/layout/alignment.js";
import type { Constraints } from "../../ui/layout/constraints.js";
import { defineLayout } from "../../ui/layout/layout.js";
import { LocalLayoutDirection } from "../../ui/layout/locals.js";
import {
  layout,
  type Measurable,
  type MeasureResult,
  type MeasureScope,
} from "../../ui/layout/measure.js";
import {
  Modifier,
  ModifierNodeElement,
  type ModifierOptions,
  readContent,
  readOptions,
} from "../../ui/modifier/modifier.js";
import { tween } from "../specs/tween.js";
import type { Transition } from "../transition/transition.js";
import { DeferredTrack } from "../transition/value-track.js";
import { VectorConverter } from "../vectors/converters.js";
import { type AnimatedContentTransitionScope, type Container, SwapScope } from "./content-scope.js";
import type { ContentTransform, SizeTransform } from "./content-transform.js";
import { enterEffects, exitEffects, fadeIn, fadeOut, scaleIn } from "./enter-exit.js";
import { ResizingNode } from "./resizing-node.js";
import { StackPolicy } from "./stack-policy.js";
import { type AnimatedVisibilityScope, emitEnterExit } from "./visibility.js";

/** The content of `AnimatedContent`. It must show the state it is given, which may be an old one. */
export type AnimatedContentBody<S> = (targetState: S, scope: AnimatedVisibilityScope) => void;

/** The options of `AnimatedContent`. */
export interface AnimatedContentOptions<S> extends ModifierOptions {
  /** Chooses the animations for a change. By default the old fades out, then the new fades and scales in. */
  transitionSpec?: (scope: AnimatedContentTransitionScope<S>) => ContentTransform;
  /** `Alignment.TopStart` by default. */
  contentAlignment?: Alignment;
  /** States with equal keys share their content, and change without animating. */
  contentKey?: (targetState: S) => unknown;
}

const CALL = "AnimatedContent";
const SwapLayout = defineLayout(CALL);

function defaultTransform(): ContentTransform {
  const late = tween(220, { delayMillis: 90 });
  return fadeIn(late)
    .plus(scaleIn(late, { initialScale: 0.92 }))
    .togetherWith(fadeOut(tween(90)));
}

interface Sizing {
  readonly transition: Transition<unknown>;
  /** Null while the size is not animated. */
  readonly transform: SizeTransform | null;
  readonly alignment: Alignment;
  readonly container: Container;
  readonly sizeOf: (state: unknown) => Size;
}

class ContainerNode extends ResizingNode {
  readonly #size = new DeferredTrack<unknown, Size>(CALL, VectorConverter.IntSize);

  constructor(public sizing: Sizing) {
    super();
  }

  override onDetach(): void {
    this.#size.release();
  }

  measure(measurable: Measurable, constraints: Constraints, scope: MeasureScope): MeasureResult {
    const { transition, transform, alignment, container, sizeOf } = this.sizing;
    const placeable = measurable.measure(constraints);
    const full = Size(placeable.width, placeable.height);
    let size = full;
    if (transform) {
      const { initialState, targetState } = transition.segment;
      const spec = transform.createAnimationSpec(sizeOf(initialState), sizeOf(targetState));
      size = constraints.constrain(this.#size.animate(transition.timeline, spec, sizeOf).value);
    } else {
      this.#size.release();
    }
    // Slides start from where the container stood, so they must not follow its animation.
    if (!transform || !container.size.width) container.size = size;
    return layout(size.width, size.height, () =>
      placeable.place(alignment.align(full, size, scope.layoutDirection)),
    );
  }
}

const containerElement = /* @__PURE__ */ ModifierNodeElement({
  create: (sizing: Sizing) => new ContainerNode(sizing),
  update(node, sizing) {
    if (node.sizing.transition !== sizing.transition) node.onDetach();
    node.sizing = sizing;
  },
});

const Swap = composable(
  { name: CALL },
  (
    transition: Transition<unknown>,
    options: AnimatedContentOptions<unknown>,
    content: AnimatedContentBody<unknown>,
  ) => {
    const {
      modifier = Modifier,
      transitionSpec = defaultTransform,
      contentAlignment = Alignment.TopStart,
      contentKey = (state) => state,
    } = options;
    const { currentState, targetState, segment } = transition;
    const isSame = (a: unknown, b: unknown) => areEqual(contentKey(a), contentKey(b));
    const isSwapping = !isSame(currentState, targetState);
    const direction = LocalLayoutDirection.current;

    const shown = remember(transition, () => new Set<{ state: unknown; size: Size }>());
    const sizeOf = (state: unknown) =>
      [...shown].find((it) => isSame(it.state, state))?.size ?? Size.Zero;
    const container = remember(transition, () => ({
      size: Size.Zero,
      targetSize: () => Size.Zero,
    }));
    container.targetSize = () => sizeOf(transition.targetState);
    const transform = remember(segment, () =>
      transitionSpec(new SwapScope(segment, contentAlignment, container, direction)),
    );
    if (!transform?.targetContentEnter)
      badArgument(CALL, "the result of transitionSpec", transform, "enter.togetherWith(exit)");

    const sizeTransform = isSwapping ? transform.sizeTransform : null;
    const sizing = {
      transition,
      transform: sizeTransform,
      alignment: contentAlignment,
      container,
      sizeOf,
    };
    const sized = modifier
      .graphicsLayer({ clip: sizeTransform?.clip ?? false })
      .andThen(containerElement(sizing));

    SwapLayout(sized, new StackPolicy(contentAlignment), () => {
      for (const state of isSwapping ? [currentState, targetState] : [targetState]) {
        key(contentKey(state), () => {
          const entry = remember(shown, () => {
            const created = {
              state,
              size: Size.Zero,
              transform,
              onRemembered: () => void shown.add(created),
              onForgotten: () => void shown.delete(created),
            };
            return created;
          });
          emitEnterExit(transition, {
            isVisible: (other) => isSame(other, state),
            modifier: Modifier.zIndex(entry.transform.targetContentZIndex),
            enter: enterEffects(CALL, entry.transform.targetContentEnter),
            exit: exitEffects(CALL, transform.initialContentExit),
            record: entry,
            content: remember(
              content,
              state,
              () => (scope: AnimatedVisibilityScope) => content(state, scope),
            ),
          });
        });
      }
    });
  },
);

/** The body of both forms of `AnimatedContent`. */
export function emitAnimatedContent<S>(transition: Transition<S>, args: readonly unknown[]): void {
  Swap(transition as Transition<unknown>, readOptions(args), readContent(CALL, args));
}
