import "./content/content-modifiers.js";

export {
  Animatable,
  type AnimatableOptions,
  type AnimateToOptions,
  AnimationEndReason,
  type AnimationResult,
} from "./animatable/animatable.js";
export {
  type AnimateAsStateOptions,
  animateColorAsState,
  animateDpAsState,
  animateFloatAsState,
  animateIntAsState,
  animateIntOffsetAsState,
  animateIntSizeAsState,
  animateOffsetAsState,
  animateRectAsState,
  animateSizeAsState,
  animateValueAsState,
} from "./animatable/animate-as-state.js";
export { animateInterpolatableAsState } from "./animatable/animate-interpolatable.js";
export { AnimatedContent, AnimatedVisibility, Crossfade } from "./content/composables.js";
export type { ContentSizeOptions, EnterExitOptions } from "./content/content-modifiers.js";
export { AnimatedContentTransitionScope } from "./content/content-scope.js";
export type { AnimatedContentOptions } from "./content/content-swap.js";
export { ContentTransform, SizeTransform } from "./content/content-transform.js";
export type { CrossfadeOptions } from "./content/crossfade.js";
export {
  EnterTransition,
  ExitTransition,
  expandHorizontally,
  expandIn,
  expandVertically,
  fadeIn,
  fadeOut,
  scaleIn,
  scaleOut,
  shrinkHorizontally,
  shrinkOut,
  shrinkVertically,
  slideIn,
  slideInHorizontally,
  slideInVertically,
  slideOut,
  slideOutHorizontally,
  slideOutVertically,
} from "./content/enter-exit.js";
export { EnterExitState } from "./content/enter-exit-modifier.js";
export type { AnimatedVisibilityOptions, AnimatedVisibilityScope } from "./content/visibility.js";
export {
  calculateTargetValue,
  type DecayAnimationSpec,
  type DecaySpec,
  type FloatDecayAnimationSpec,
  generateDecayAnimationSpec,
  type VectorizedDecayAnimationSpec,
} from "./decay/decay-spec.js";
export {
  type ExponentialDecayOptions,
  exponentialDecay,
  FloatExponentialDecaySpec,
} from "./decay/exponential-decay.js";
export {
  rememberSplineBasedDecay,
  SplineBasedFloatDecayAnimationSpec,
  splineBasedDecay,
} from "./decay/spline-decay.js";
export { type AnimateOptions, animate, animateDecay } from "./engine/animate.js";
export {
  type Animation,
  DecayAnimation,
  getVelocityFromNanos,
  TargetBasedAnimation,
} from "./engine/animation.js";
export {
  type AnimationScope,
  AnimationState,
  type AnimationStateOptions,
  type SequentialOptions,
} from "./engine/animation-state.js";
export { MotionDurationScale } from "./engine/motion-duration-scale.js";
export {
  type AnimationSpec,
  type DurationBasedAnimationSpec,
  type FiniteAnimationSpec,
  type FloatAnimationSpec,
  type VectorizedAnimationSpec,
  type VectorizedDurationBasedAnimationSpec,
  type VectorizedFiniteAnimationSpec,
  VectorizedFloatAnimationSpec,
} from "./specs/animation-spec.js";
export {
  CubicBezierEasing,
  Easing,
  type EasingLike,
  FastOutLinearInEasing,
  FastOutSlowInEasing,
  LinearEasing,
  LinearOutSlowInEasing,
} from "./specs/easing.js";
export {
  type KeyframeEntity,
  type KeyframesSpec,
  type KeyframesSpecConfig,
  keyframes,
} from "./specs/keyframes.js";
export * from "./specs/named-easings.js";
export {
  type InfiniteRepeatableSpec,
  infiniteRepeatable,
  type RepeatableSpec,
  RepeatMode,
  type RepeatOptions,
  repeatable,
  StartOffset,
  StartOffsetType,
} from "./specs/repeatable.js";
export { SnapSpec, snap } from "./specs/snap.js";
export { FloatSpringSpec, Spring, type SpringOptions, SpringSpec, spring } from "./specs/spring.js";
export {
  AnimationConstants,
  FloatTweenSpec,
  type TweenOptions,
  TweenSpec,
  tween,
} from "./specs/tween.js";
export {
  type InfiniteTransition,
  type LabelOptions,
  rememberInfiniteTransition,
} from "./transition/infinite-transition.js";
export {
  rememberTransition,
  type Transition,
  type TransitionAnimationOptions,
  updateTransition,
} from "./transition/transition.js";
export { MutableTransitionState } from "./transition/transition-state.js";
export {
  AnimationVector,
  AnimationVector1D,
  AnimationVector2D,
  AnimationVector3D,
  AnimationVector4D,
} from "./vectors/animation-vector.js";
export { TwoWayConverter, VectorConverter, VisibilityThreshold } from "./vectors/converters.js";
