import "../../ui/draw/layer-modifiers.js";
import { Offset } from "../../graphics/geometry/offset.js";
import { Size } from "../../graphics/geometry/rect.js";
import { key } from "../../runtime/composition/composable.js";
import { SideEffect } from "../../runtime/composition/effects.js";
import { remember } from "../../runtime/composition/remember.js";
import type { State } from "../../runtime/state/state.js";
import { clamp } from "../../runtime/support/math.js";
import { TransformOrigin } from "../../ui/draw/graphics-layer-scope.js";
import type { Alignment } from "../../ui/layout/alignment.js";
import type { Constraints } from "../../ui/layout/constraints.js";
import {
  type LayerBlock,
  layout,
  type Measurable,
  type MeasureResult,
  type MeasureScope,
} from "../../ui/layout/measure.js";
import { Modifier, ModifierNodeElement } from "../../ui/modifier/modifier.js";
import type { FiniteAnimationSpec } from "../specs/animation-spec.js";
import type { Transition } from "../transition/transition.js";
import type { Segment } from "../transition/transition-state.js";
import { DeferredTrack } from "../transition/value-track.js";
import { AnimationVector2D } from "../vectors/animation-vector.js";
import { type TwoWayConverter, VectorConverter } from "../vectors/converters.js";
import type { Effect, Effects } from "./enter-exit.js";
import { ResizingNode, softSpring } from "./resizing-node.js";

/** The states of content that enters and exits. */
export const EnterExitState = {
  PreEnter: "PreEnter",
  Visible: "Visible",
  PostExit: "PostExit",
} as const;
/** One of the `EnterExitState` values. */
export type EnterExitState = (typeof EnterExitState)[keyof typeof EnterExitState];

/** The effects that apply in each state. */
type EffectsByState = Record<EnterExitState, Effects>;

const CALL = "An enter or exit transition";
const NONE: Effects = {};

const ORIGIN_CONVERTER: TwoWayConverter<TransformOrigin, AnimationVector2D> = {
  convertToVector: (origin) => AnimationVector2D(origin.pivotFractionX, origin.pivotFractionY),
  convertFromVector: (vector) => TransformOrigin(vector.v1, vector.v2),
};

/** A part's own spec holds for a plain enter or exit. Turning back midway takes the default. */
function specFor<T>(
  segment: Segment<EnterExitState>,
  enter: Effect<T, unknown> | undefined,
  exit: Effect<T, unknown> | undefined,
  threshold?: number,
): FiniteAnimationSpec<T> {
  if (segment.isTransitioningTo("PreEnter", "Visible") && enter?.spec) return enter.spec;
  return (segment.isTransitioningTo("Visible", "PostExit") && exit?.spec) || softSpring(threshold);
}

/** Animates the size and the position, which depend on the content's measured size. */
class EnterExitNode extends ResizingNode {
  readonly #size = new DeferredTrack<EnterExitState, Size>(CALL, VectorConverter.IntSize);
  readonly #slide = new DeferredTrack<EnterExitState, Offset>(CALL, VectorConverter.IntOffset);
  readonly #drift = new DeferredTrack<EnterExitState, Offset>(CALL, VectorConverter.IntOffset);
  /** The anchor that the run began with. If an exit with another interrupts it, `#drift` makes up the difference. */
  #anchor: Alignment | undefined;

  constructor(
    public transition: Transition<EnterExitState>,
    public effects: EffectsByState,
  ) {
    super();
  }

  override onDetach(): void {
    this.#releaseSize();
    this.#slide.release();
  }

  measure(
    measurable: Measurable,
    constraints: Constraints,
    { layoutDirection }: MeasureScope,
  ): MeasureResult {
    const { effects } = this;
    const { PreEnter: enter, PostExit: exit } = effects;
    const { timeline, segment } = this.transition;
    const placeable = measurable.measure(constraints);
    const full = Size(placeable.width, placeable.height);
    let size = full;
    let drift: State<Offset> | undefined;
    let slide: State<Offset> | undefined;

    const resize =
      segment.targetState === "Visible"
        ? (enter.resize ?? exit.resize)
        : (exit.resize ?? enter.resize);
    if (resize) {
      const sizeIn = (state: EnterExitState) => effects[state].resize?.hidden(full) ?? full;
      const anchor = this.#anchor ?? resize.alignment;
      this.#anchor = anchor;
      size = constraints.constrain(
        this.#size.animate(timeline, specFor(segment, enter.resize, exit.resize, 1), sizeIn).value,
      );
      drift = this.#drift.animate(timeline, softSpring(1), (state) => {
        if (state !== "PostExit") return Offset.Zero;
        const end = sizeIn(state);
        return resize.alignment
          .align(full, end, layoutDirection)
          .minus(anchor.align(full, end, layoutDirection));
      });
    } else {
      this.#releaseSize();
    }
    if (enter.slide || exit.slide) {
      const offsetIn = (state: EnterExitState) => effects[state].slide?.hidden(full) ?? Offset.Zero;
      slide = this.#slide.animate(timeline, specFor(segment, enter.slide, exit.slide, 1), offsetIn);
    } else {
      this.#slide.release();
    }

    const anchored = this.#anchor?.align(full, size, layoutDirection) ?? Offset.Zero;
    return layout(size.width, size.height, () => {
      placeable.place(anchored.plus(drift?.value ?? Offset.Zero).plus(slide?.value ?? Offset.Zero));
    });
  }

  #releaseSize(): void {
    this.#size.release();
    this.#drift.release();
    this.#anchor = undefined;
  }
}

const enterExitElement = /* @__PURE__ */ ModifierNodeElement({
  create: (transition: Transition<EnterExitState>, effects: EffectsByState) =>
    new EnterExitNode(transition, effects),
  update(node, transition, effects) {
    if (node.transition !== transition) node.onDetach();
    node.transition = transition;
    node.effects = effects;
  },
});

/** The effects in play: all that have been used since the content was last at rest, so that none is cut short. */
function rememberActiveEffects(
  transition: Transition<EnterExitState>,
  enter: Effects,
  exit: Effects,
): EffectsByState {
  const last = remember(transition, () => ({ PreEnter: NONE, PostExit: NONE }));
  const isEntering = transition.targetState === "Visible";
  const isAtRest = isEntering && transition.currentState === "Visible";
  let { PreEnter, PostExit } = last;
  if (isAtRest) PreEnter = PostExit = NONE;
  else if (isEntering) PreEnter = { ...PreEnter, ...enter };
  else PostExit = { ...PostExit, ...exit };
  SideEffect(() => Object.assign(last, { PreEnter, PostExit }));
  return { PreEnter, Visible: NONE, PostExit };
}

function animateLayer(transition: Transition<EnterExitState>, effects: EffectsByState): LayerBlock {
  const { PreEnter: enter, PostExit: exit } = effects;
  const animate = (kind: "fade" | "scale") =>
    (enter[kind] ?? exit[kind]) &&
    key(kind, () =>
      transition.animateFloat(
        { label: kind, transitionSpec: (segment) => specFor(segment, enter[kind], exit[kind]) },
        (state) => effects[state][kind]?.hidden ?? 1,
      ),
    );
  const alpha = animate("fade");
  const scale = animate("scale");
  const origin =
    scale &&
    transition.animateValue(ORIGIN_CONVERTER, (state) => {
      const prefersEnter =
        state === "PreEnter" ||
        (state === "Visible" && transition.segment.initialState === "PreEnter");
      return (
        (prefersEnter ? (enter.scale ?? exit.scale) : (exit.scale ?? enter.scale))?.origin ??
        TransformOrigin.Center
      );
    });
  return (layer) => {
    layer.alpha = clamp(alpha?.value ?? 1, 0, 1);
    layer.scaleX = layer.scaleY = scale?.value ?? 1;
    layer.transformOrigin = origin?.value ?? TransformOrigin.Center;
  };
}

/** The modifier that plays these effects as the transition's states change. It is composable. */
export function enterExitModifier(
  transition: Transition<EnterExitState>,
  enter: Effects,
  exit: Effects,
): Modifier {
  const effects = rememberActiveEffects(transition, enter, exit);
  const resizes = [effects.PreEnter.resize, effects.PostExit.resize].filter(
    (resize) => resize !== undefined,
  );
  const clip = resizes.length > 0 && resizes.every((resize) => resize.clip);
  return Modifier.graphicsLayer({ clip })
    .andThen(enterExitElement(transition, effects))
    .graphicsLayer(animateLayer(transition, effects));
}
