export { AnimatedBuilder, type AnimatedBuilderProps, AnimatedWidget } from './animated-builder.js';
export {
  AnimatedCrossFade,
  type AnimatedCrossFadeBuilder,
  type AnimatedCrossFadeProps,
  type CrossFadeState,
} from './animated-cross-fade.js';
export { AnimatedSize, type AnimatedSizeProps } from './animated-size.js';
export {
  AnimatedSwitcher,
  type AnimatedSwitcherLayoutBuilder,
  type AnimatedSwitcherProps,
  type AnimatedSwitcherTransitionBuilder,
} from './animated-switcher.js';
export {
  AnimatedWidgetBaseState,
  type ImplicitAnimationProps,
  ImplicitlyAnimatedWidget,
  ImplicitlyAnimatedWidgetState,
  type TweenVisitor,
} from './implicit-animation.js';
export { AnimatedOpacity, AnimatedRotation, AnimatedScale, AnimatedSlide } from './implicit-effects.js';
export {
  AnimatedAlign,
  AnimatedContainer,
  type AnimatedContainerProps,
  AnimatedDefaultTextStyle,
  AnimatedFractionallySizedBox,
  AnimatedPadding,
  AnimatedPositioned,
  AnimatedPositionedDirectional,
} from './implicit-layout.js';
export {
  AlignTransition,
  type AlignTransitionProps,
  DecoratedBoxTransition,
  type DecoratedBoxTransitionProps,
  DefaultTextStyleTransition,
  PositionedTransition,
  RelativePositionedTransition,
  SizeTransition,
  type SizeTransitionProps,
} from './layout-transitions.js';
export { Matrix4Tween } from './matrix4-tween.js';
export {
  FadeTransition,
  MatrixTransition,
  type MatrixTransitionProps,
  RotationTransition,
  ScaleTransition,
  SlideTransition,
  type SlideTransitionProps,
} from './transitions.js';
export { TweenAnimationBuilder, type TweenAnimationBuilderProps } from './tween-animation-builder.js';
export {
  AlignmentGeometryTween,
  AlignmentTween,
  BorderRadiusTween,
  BorderTween,
  BoxConstraintsTween,
  DecorationTween,
  EdgeInsetsGeometryTween,
  EdgeInsetsTween,
  FractionalOffsetTween,
  RelativeRectTween,
  TextStyleTween,
} from './tweens.js';
