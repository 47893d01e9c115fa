import "../../ui/modifier/composed-modifiers.js";
import { Size } from "../../graphics/geometry/rect.js";
import { compositionLocalOf } from "../../runtime/composition/composition-local.js";
import { trailingLambda } from "../../runtime/support/arguments.js";
import type { Alignment } from "../../ui/layout/alignment.js";
import type { Constraints } from "../../ui/layout/constraints.js";
import {
  layout,
  type Measurable,
  type MeasureResult,
  type MeasureScope,
} from "../../ui/layout/measure.js";
import { Modifier, ModifierNodeElement, registerModifier } from "../../ui/modifier/modifier.js";
import { Animatable } from "../animatable/animatable.js";
import { readSpecOptions, type SpecArguments } from "../engine/animation-state.js";
import type { FiniteAnimationSpec } from "../specs/animation-spec.js";
import { VectorConverter } from "../vectors/converters.js";
import type { EnterTransition, ExitTransition } from "./enter-exit.js";
import { ResizingNode, softSpring } from "./resizing-node.js";

/** How something enters and exits. */
export interface EnterExitOptions {
  enter?: EnterTransition;
  exit?: ExitTransition;
}

type SizeListener = (initialValue: Size, targetValue: Size) => void;

/** The options of `Modifier.animateContentSize`, besides `animationSpec`. */
export interface ContentSizeOptions {
  /** Where the content lies while the size differs from its own. The top start by default. */
  alignment?: Alignment;
  /** Called when an animation ends without being interrupted. */
  finishedListener?: SizeListener | null;
}

declare module "../../ui/modifier/modifier.js" {
  interface Modifier {
    /** Animates, clipped, to each new size of the rest of the chain. The first size is not animated. */
    animateContentSize(...args: SpecArguments<Size, ContentSizeOptions, SizeListener>): Modifier;
    /** Adds an enter and exit of its own, fades by default, to a part of `AnimatedVisibility` or `AnimatedContent`. */
    animateEnterExit(options?: EnterExitOptions): Modifier;
  }
}

/** Provided by content that enters and exits, so that only programs with such content carry its code. */
export const LocalEnterExit = compositionLocalOf<((options: EnterExitOptions) => Modifier) | null>(
  () => null,
);

type SizeOptions = ContentSizeOptions & { animationSpec?: FiniteAnimationSpec<Size> };

class ContentSizeNode extends ResizingNode {
  #size: Animatable<Size> | null = null;
  #target = Size.Zero;

  constructor(public options: SizeOptions) {
    super();
  }

  override onDetach(): void {
    this.#size = null;
  }

  measure(measurable: Measurable, constraints: Constraints, scope: MeasureScope): MeasureResult {
    const placeable = measurable.measure(constraints);
    const full = Size(placeable.width, placeable.height);
    const size = constraints.constrain(this.#follow(full));
    return layout(size.width, size.height, () => {
      const { alignment } = this.options;
      if (alignment) placeable.place(alignment.align(full, size, scope.layoutDirection));
      else placeable.placeRelative(0, 0);
    });
  }

  #follow(target: Size): Size {
    const size = this.#size;
    const hasChanged = !target.equals(this.#target);
    this.#target = target;
    this.#size ??= Animatable(target, VectorConverter.IntSize);
    if (size && hasChanged) {
      this.coroutineScope.launch(async () => {
        const start = size.value;
        await size.animateTo(target, this.options.animationSpec ?? softSpring(1));
        this.options.finishedListener?.(start, target);
      });
    }
    return this.#size.value;
  }
}

const contentSize = ModifierNodeElement({
  create: (options: SizeOptions) => new ContentSizeNode(options),
  update(node, options) {
    node.options = options;
  },
});

registerModifier("animateContentSize", (...args) => {
  const options = readSpecOptions<Size, ContentSizeOptions>("animateContentSize", args);
  const finishedListener = trailingLambda<SizeListener>(args) ?? options.finishedListener;
  // Any program that can show a layout has the layer modifier. Importing it would make `Animatable` carry it too.
  return Modifier.graphicsLayer({ clip: true }).andThen(
    contentSize({ ...options, finishedListener }),
  );
});

registerModifier("animateEnterExit", (options = {}) =>
  Modifier.composed(() => {
    const animate = LocalEnterExit.current;
    if (!animate)
      console.warn(
        "Modifier.animateEnterExit has no effect outside AnimatedVisibility and AnimatedContent.",
      );
    return animate?.(options) ?? Modifier;
  }),
);
