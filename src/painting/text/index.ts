export { FontFeature, type FontFeatureTag } from './font-feature.js';
export { FontWeight, type FontWeightLike } from './font-weight.js';
export { InlineSpan, PlaceholderSpan, TextSpan } from './inline-span.js';
export type { PlaceholderSpanProps, PlainTextOptions, TextSpanProps } from './inline-span.js';
export { StrutStyle, type StrutStyleProps } from './strut-style.js';
export { TextBox, type LineMetrics } from './text-box.js';
export { TextDecoration, type TextDecorationLike, type TextDecorationStyle } from './text-decoration.js';
export { TextPosition, TextRange, TextSelection, type TextAffinity, type TextSelectionProps } from './text-range.js';
export { TextScaler, type TextScaleLimits } from './text-scaler.js';
export { kDefaultFontSize, kTextHeightNone, TextStyle } from './text-style.js';
export type { TextStyleAdjustments, TextStyleProps } from './text-style.js';
export { TextHeightBehavior } from './text-types.js';
export type {
  BoxHeightStyle,
  BoxWidthStyle,
  FontStyle,
  PlaceholderAlignment,
  RenderComparison,
  TextAlign,
  TextHeightBehaviorProps,
  TextLeadingDistribution,
  TextOverflow,
  TextWidthBasis,
} from './text-types.js';
