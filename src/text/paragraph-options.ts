import { describeValue } from '../foundation/diagnostics.js';
import { FrameworkError } from '../foundation/errors.js';
import { valuesEqual } from '../foundation/value.js';
import type { TextDirection } from '../painting/basic-types.js';
import type { StrutStyle } from '../painting/text/strut-style.js';
import type { TextScaler } from '../painting/text/text-scaler.js';
import type { RenderComparison, TextAlign, TextHeightBehavior, TextWidthBasis } from '../painting/text/text-types.js';

/** What the overflow mode `ellipsis` puts at the end. */
export const ELLIPSIS = '\u2026';

/** The settings that hold for a whole paragraph. */
export interface ParagraphProps {
  /** Where lines stand in the width of the paragraph. `start` by default. */
  textAlign?: TextAlign | null;
  /** The direction in which the paragraph is read. It decides `start` and `end`, and the order of mixed scripts. */
  textDirection?: TextDirection | null;
  /** What enlarges the font sizes. */
  textScaler?: TextScaler | null;
  /** The most lines to show. No limit by default. */
  maxLines?: number | null;
  /** The least height of every line. */
  strutStyle?: StrutStyle | null;
  /** How wide wrapped text is. `parent` by default. */
  textWidthBasis?: TextWidthBasis | null;
  /** How `TextStyle.height` applies. */
  textHeightBehavior?: TextHeightBehavior | null;
}

/** Those settings, with the defaults filled in. */
export interface ParagraphOptions {
  readonly textAlign: TextAlign;
  readonly textDirection: TextDirection;
  readonly textScaler: TextScaler;
  readonly maxLines: number | null;
  readonly ellipsis: string | null;
  readonly strutStyle: StrutStyle | null;
  readonly textWidthBasis: TextWidthBasis;
  readonly textHeightBehavior: TextHeightBehavior | null;
}

/** The work needed to go from the options `a` to `b`. */
export function compareOptions(a: ParagraphOptions, b: ParagraphOptions): RenderComparison {
  if (a === b) return 'identical';
  const sameLayout =
    a.textDirection === b.textDirection &&
    a.maxLines === b.maxLines &&
    a.ellipsis === b.ellipsis &&
    a.textWidthBasis === b.textWidthBasis &&
    valuesEqual(a.textScaler, b.textScaler) &&
    valuesEqual(a.strutStyle, b.strutStyle) &&
    valuesEqual(a.textHeightBehavior, b.textHeightBehavior);
  return !sameLayout ? 'layout' : a.textAlign === b.textAlign ? 'identical' : 'paint';
}

/** Throws unless `maxLines` allows at least one line. */
export function checkMaxLines(maxLines: number | null): void {
  if (maxLines === null || maxLines >= 1) return;
  throw new FrameworkError({
    summary: `Text was given a maxLines of ${describeValue(maxLines)}.`,
    hint: 'Give maxLines as 1 or more, or leave it out for no limit.',
  });
}
