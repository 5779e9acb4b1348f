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
  type Maybe,
  type TextBaseline,
  type TextDirection,
  textDirectionToAxisDirection,
  type TileMode,
  type VerticalDirection,
} from './basic-types.js';
export { Color, type ColorChannels, type ColorLike, toColor } from './color.js';
export { EdgeInsets, EdgeInsetsDirectional, EdgeInsetsGeometry } from './edge-insets.js';
export { clampDouble, lerpDouble } from './lerp.js';
export { Matrix4, MatrixUtils } from './matrix4.js';
export { Offset } from './offset.js';
export { Radius } from './radius.js';
export { Rect } from './rect.js';
export { type CornerRadii, RRect } from './rrect.js';
export { Size } from './size.js';
export { BorderRadius, BorderRadiusDirectional, BorderRadiusGeometry } from './border-radius.js';
export { BorderSide, type BorderSideProps, type BorderStyle } from './border-side.js';
export { Border, BorderDirectional, BoxBorder, type BoxBorderPaintOptions } from './box-border.js';
export { BoxDecoration, type BoxDecorationProps } from './box-decoration.js';
export { applyBoxFit, type BoxFit, FittedSizes } from './box-fit.js';
export { Canvas, type PointMode } from './canvas.js';
export { DecorationImage, type DecorationImagePainter, type DecorationImageProps } from './decoration-image.js';
export { BoxPainter, Decoration } from './decoration.js';
export {
  Gradient,
  type GradientProps,
  GradientRotation,
  GradientTransform,
  LinearGradient,
  type LinearGradientProps,
  RadialGradient,
  type RadialGradientProps,
  SweepGradient,
  type SweepGradientProps,
} from './gradient.js';
export {
  type ImageConfiguration,
  ImageProvider,
  type ImageSource,
  MemoryImage,
  NetworkImage,
  TextureImage,
} from './image-provider.js';
export { type ImageChunkEvent, type ImageInfo, type ImageStream, ImageStreamListener } from './image-stream.js';
export {
  BeveledRectangleBorder,
  CircleBorder,
  OvalBorder,
  RoundedRectangleBorder,
  StadiumBorder,
} from './outlined-borders.js';
export { type ImageRepeat, paintImage, type PaintImageOptions } from './paint-image.js';
export {
  type BlendMode,
  ColorFilter,
  MaskFilter,
  Paint,
  type PaintingStyle,
  type PaintProps,
  type StrokeCap,
  type StrokeJoin,
} from './paint.js';
export type { PathMetric, Tangent } from './path-metric.js';
export { type ArcToPointOptions, type MatrixLike, Path, type PathFillType } from './path.js';
export { RelativeRect } from './relative-rect.js';
export type { Shader } from './shader.js';
export { BoxShadow, type BoxShadowProps, Shadow, type ShadowProps } from './shadow.js';
export { type DirectionOptions, OutlinedBorder, ShapeBorder } from './shape-border.js';
export { ShapeDecoration, type ShapeDecorationProps } from './shape-decoration.js';
export { parseSvgPath } from './svg-path.js';
export { IconData, type IconDataOptions } from './icon-data.js';
