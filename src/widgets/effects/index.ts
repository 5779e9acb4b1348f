export { CustomClipper, ShapeBorderClipper } from '../../rendering/effects/custom-clipper.js';
export { ClipOval, ClipPath, type ClipProps, ClipRect, ClipRRect, type ClipRRectProps } from './clip.js';
export { Opacity, type OpacityProps } from './opacity.js';
export {
  FractionalTranslation,
  type FractionalTranslationProps,
  RotatedBox,
  type ScaleOptions,
  Transform,
  type TransformProps,
} from './transform.js';
