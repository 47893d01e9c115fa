export {
  Animatable,
  type AnimatableOptions,
  type AnimateToOptions,
  AnimationEndReason,
  type AnimationResult,
} from "./animatable/animatable.js";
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
  AnimationVector,
  AnimationVector1D,
  AnimationVector2D,
  AnimationVector3D,
  AnimationVector4D,
} from "./vectors/animation-vector.js";
export { TwoWayConverter, VectorConverter, VisibilityThreshold } from "./vectors/converters.js";
