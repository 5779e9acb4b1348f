export { DefaultTextStyle, type DefaultTextStyleMergeProps, type DefaultTextStyleProps } from './default-text-style.js';
export type { ParagraphWidgetProps } from './paragraph-widget.js';
export { RichText, type RichTextProps } from './rich-text.js';
export { Text, type TextContent, type TextProps } from './text.js';
export { WidgetSpan, type WidgetSpanProps } from './widget-span.js';
