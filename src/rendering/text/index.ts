export type { SelectionBoxOptions } from '../../text/paragraph-queries.js';
export type { PlaceholderDimensions } from '../../text/text-runs.js';
export { RenderParagraph } from './render-paragraph.js';
export { TextPainter, type TextPainterProps, type TextWidthLimits } from './text-painter.js';
