export {
  AnimationController,
  type AnimateToOptions,
  type AnimationBehavior,
  type AnimationControllerProps,
  type FlingOptions,
  type RepeatOptions,
} from './animation-controller.js';
export {
  AlwaysStoppedAnimation,
  Animation,
  type AnimationStatus,
  type AnimationStatusListener,
  kAlwaysCompleteAnimation,
  kAlwaysDismissedAnimation,
} from './animation.js';
export {
  AnimationMax,
  AnimationMean,
  AnimationMin,
  CompoundAnimation,
  CurvedAnimation,
  type CurvedAnimationProps,
  ProxyAnimation,
  ReverseAnimation,
  TrainHoppingAnimation,
} from './animations.js';
export {
  Cubic,
  Curve,
  ElasticInCurve,
  ElasticInOutCurve,
  ElasticOutCurve,
  FlippedCurve,
  Interval,
  SawTooth,
  Split,
  ThreePointCubic,
  Threshold,
} from './curve.js';
export { Curves } from './curves.js';
export { BoundedFrictionSimulation, FrictionSimulation } from './physics/friction-simulation.js';
export { GravitySimulation } from './physics/gravity-simulation.js';
export {
  ClampedSimulation,
  nearEqual,
  nearZero,
  Simulation,
  type SimulationOptions,
  Tolerance,
} from './physics/simulation.js';
export {
  ScrollSpringSimulation,
  SpringDescription,
  SpringSimulation,
  type SpringType,
} from './physics/spring-simulation.js';
export { FlippedTweenSequence, TweenSequence, TweenSequenceItem } from './tween-sequence.js';
export {
  Animatable,
  ColorTween,
  ConstantTween,
  CurveTween,
  IntTween,
  RectTween,
  ReverseTween,
  SizeTween,
  StepTween,
  Tween,
  type TweenProps,
} from './tween.js';
