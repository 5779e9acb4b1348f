import type { TextBaseline } from '../painting/basic-types.js';
import type { Size } from '../painting/size.js';
import { PLACEHOLDER_CHARACTER, TextSpan, type InlineSpan } from '../painting/text/inline-span.js';
import type { TextStyle } from '../painting/text/text-style.js';
import type { PlaceholderAlignment } from '../painting/text/text-types.js';
import type { RunStyle } from './run-style.js';

/** The box to leave for one `WidgetSpan`. */
export interface PlaceholderDimensions {
  /** The size of the box. */
  readonly size: Size;
  /** Where the box stands in its line. */
  readonly alignment: PlaceholderAlignment;
  /** Which of the box's baselines `baselineOffset` is. */
  readonly baseline?: TextBaseline | null;
  /** From the top of the box to its baseline; its height by default. */
  readonly baselineOffset?: number | null;
}

/** The text of one span, or one inline box. */
export interface TextRun {
  start: number;
  end: number;
  style: RunStyle;
  span: InlineSpan;
  /** The number of inline boxes before this one, or -1 if this is text. */
  readonly placeholder: number;
}

/** Turns a tree of spans into its text and the runs that cover it, none of them empty. `rootStyle` includes the root's. */
export function flattenSpans(
  root: InlineSpan,
  rootStyle: RunStyle,
  resolve: (style: TextStyle) => RunStyle,
): { text: string; runs: TextRun[] } {
  const runs: TextRun[] = [];
  let text = '';
  let placeholders = 0;
  const visit = (span: InlineSpan, style: RunStyle): boolean => {
    const isText = span instanceof TextSpan;
    const own = isText ? span.text : PLACEHOLDER_CHARACTER;
    if (own) {
      const start = text.length;
      runs.push({ start, end: start + own.length, style, span, placeholder: isText ? -1 : placeholders++ });
      text += own;
    }
    return span.visitDirectChildren((child) =>
      visit(child, child.style ? resolve(style.style.merge(child.style)) : style),
    );
  };
  visit(root, rootStyle);
  return { text, runs };
}

/** The index of the first of `count` things for which `isPast` holds, given that it holds for all after that. */
export function firstWhere(count: number, isPast: (index: number) => boolean): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >>> 1;
    if (isPast(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
