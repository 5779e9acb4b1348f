export { DefaultTextStyle, type DefaultTextStyleMergeProps, type DefaultTextStyleProps } from './default-text-style.js';
export { RichText, type RichTextProps } from './rich-text.js';
export { Text, type TextProps } from './text.js';
export { WidgetSpan, type WidgetSpanProps } from './widget-span.js';
