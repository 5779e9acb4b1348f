export { Alignment, AlignmentDirectional, AlignmentGeometry, FractionalOffset } from './alignment.js';
export {
  type Axis,
  type AxisDirection,
  axisDirectionIsReversed,
  axisDirectionToAxis,
  type BlurStyle,
  type BoxShape,
  type Clip,
  type FilterQuality,
  flipAxis,
  flipAxisDirection,
  type TextBaseline,
  type TextDirection,
  textDirectionToAxisDirection,
  type TileMode,
  type VerticalDirection,
} from './basic-types.js';
export { Color, type ColorChannels, type ColorLike } from './color.js';
export { EdgeInsets, EdgeInsetsDirectional, EdgeInsetsGeometry } from './edge-insets.js';
export { clampDouble, lerpDouble } from './lerp.js';
export { Matrix4, MatrixUtils } from './matrix4.js';
export { Offset } from './offset.js';
export { Radius } from './radius.js';
export { Rect } from './rect.js';
export { type CornerRadii, RRect } from './rrect.js';
export { Size } from './size.js';
