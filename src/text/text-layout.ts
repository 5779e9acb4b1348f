import { greaterChange, TextSpan, type InlineSpan } from '../painting/text/inline-span.js';
import { StrutStyle } from '../painting/text/strut-style.js';
import { compareStyles, TextStyle, UNSTYLED } from '../painting/text/text-style.js';
import type { RenderComparison } from '../painting/text/text-types.js';
import type { Fonts } from '../platform/fonts.js';
import { isSpace } from './characters.js';
import { FontCache } from './font-cache.js';
import { breakLines, FIT_TOLERANCE, intrinsicWidths, type LineRules, type Lines, type Strut } from './lines.js';
import { MeasuredText } from './measured-text.js';
import { checkMaxLines, compareOptions, type ParagraphOptions } from './paragraph-options.js';
import { alignmentFactor, LONGEST_FRAGMENT, Paragraph } from './paragraph.js';
import type { RunStyle } from './run-style.js';
import { flattenSpans, type PlaceholderDimensions, type TextRun } from './text-runs.js';

const NO_PLACEHOLDERS: readonly PlaceholderDimensions[] = [];

/** What is worked out once for a text that is more than a label, whatever its width. */
interface Analysis {
  measured: MeasuredText;
  rules: LineRules;
  readonly minWidth: number;
  readonly maxWidth: number;
  /** The latest lines, and the width that they were broken for. */
  lines: Lines | null;
  brokenAt: number;
}

/**
 * Lays out one text, for `RenderParagraph` and `TextPainter`, and keeps as much of the work as each change allows.
 *
 * Most text is a label: one short line of simple characters in one style. Laying that out is a sum of cached advances,
 * and allocates nothing. Clusters, bidi and line breaking wait until the text has to wrap or is asked about.
 */
export class TextLayout {
  /** The results of the last `layout`. */
  width = 0;
  height = 0;
  baseline = 0;
  /** The text, if the last `layout` found it to be a label that fits. */
  label: string | null = null;
  /** How far the label's ink may reach past its font's ascent and descent, and past its ends. */
  labelOverhang = 0;

  content: InlineSpan | string = '';
  /** The style around the content: `style` over `inherited`. */
  outerStyle: TextStyle | null = null;
  private style: TextStyle | null = null;
  private inherited: TextStyle | null = null;
  private placeholders = NO_PLACEHOLDERS;
  private cache: FontCache | null = null;
  private root: RunStyle | null = null;
  /** The width as a label: negative if the text is not one, NaN until it is known. */
  private labelWidth = NaN;
  private analysis: Analysis | null = null;
  private maxWidth = Infinity;
  private lines: Lines | null = null;
  private aligned: Paragraph | null = null;

  constructor(public options: ParagraphOptions) {
    checkMaxLines(options.maxLines);
  }

  /** The style at the root of the content, resolved. */
  get rootStyle(): RunStyle {
    if (this.root) return this.root;
    const own = typeof this.content === 'string' ? null : this.content.style;
    return (this.root = this.resolve(this.outerStyle?.merge(own) ?? own ?? UNSTYLED));
  }

  /** Whether the last `layout` left text out. */
  get truncated(): boolean {
    return this.lines?.truncated ?? false;
  }

  /** The width of the longest line of the last `layout`. */
  get longestLine(): number {
    return this.lines?.longestLine ?? this.labelWidth;
  }

  /** Where the `label` starts. */
  get labelLeft(): number {
    return (this.width - this.labelWidth) * alignmentFactor(this.options.textAlign, false);
  }

  /** The width of the widest word. */
  get minIntrinsicWidth(): number {
    return this.analyse().minWidth;
  }

  /** The width when nothing wraps. */
  get maxIntrinsicWidth(): number {
    return this.fitsAsLabel(Infinity) ? this.labelWidth : this.analyse().maxWidth;
  }

  /** The height of a line in the root style. */
  get preferredLineHeight(): number {
    const { ascent, descent } = this.rootStyle;
    const strut = this.strut() ?? { ascent, descent, forced: true };
    if (strut.forced) return Math.round(strut.ascent + strut.descent);
    return Math.round(Math.max(ascent, strut.ascent) + Math.max(descent, strut.descent));
  }

  /** The text with its clusters found. */
  get measured(): MeasuredText {
    return this.analyse().measured;
  }

  /** The lines of the last `layout`, aligned. */
  get paragraph(): Paragraph {
    if (this.aligned) return this.aligned;
    const { measured, rules } = this.analyse();
    const lines = this.lines ?? this.linesAt(this.maxWidth);
    return (this.aligned = new Paragraph(measured, rules, lines, this.width, this.options.textAlign));
  }

  /** Chooses the fonts to measure with; it comes before any measuring. True if earlier results are void. */
  useFonts(fonts: Fonts): boolean {
    const { cache } = this;
    if (cache !== null && cache.fonts === fonts && cache.revision === fonts.revision) return false;
    this.cache = FontCache.of(fonts);
    this.root = null;
    this.forgetMeasurements();
    return true;
  }

  /** Sets the text, and returns the work that this needs. `style` is laid over `inherited` only if one of them changed. */
  setText(content: InlineSpan | string, style: TextStyle | null, inherited: TextStyle | null): RenderComparison {
    const old = this.content;
    let change = compareStyles(this.style, style);
    if (change !== 'identical' || inherited !== this.inherited) {
      const outer = inherited ? inherited.merge(style) : style;
      if (inherited || this.inherited) change = compareStyles(this.outerStyle, outer);
      this.outerStyle = outer;
      this.style = style;
      this.inherited = inherited;
    }
    if (change !== 'identical' || typeof content !== 'string' || typeof old !== 'string') this.root = null;
    if (content !== old) {
      change =
        typeof content === 'string' || typeof old === 'string'
          ? 'layout'
          : greaterChange(change, old.compareTo(content));
    }
    this.content = content;
    if (change === 'layout') this.forgetMeasurements();
    else if (change !== 'identical') this.restyle();
    return change;
  }

  /** `setText` for a string that replaces a string, in the same style. */
  setString(text: string): void {
    this.content = text;
    this.forgetMeasurements();
  }

  /** Sets the options, and returns the work that this needs. */
  setOptions(options: ParagraphOptions): RenderComparison {
    const change = compareOptions(this.options, options);
    if (change === 'identical') return change;
    checkMaxLines(options.maxLines);
    this.options = options;
    this.aligned = null;
    if (change === 'layout') {
      this.root = null;
      this.forgetMeasurements();
    }
    return change;
  }

  /** Sets the sizes of the inline boxes. True if that needs a new layout. */
  setPlaceholders(placeholders: readonly PlaceholderDimensions[]): boolean {
    const old = this.placeholders;
    if (old.length === placeholders.length && old.every((box, i) => sameBox(box, placeholders[i]))) return false;
    this.placeholders = placeholders;
    this.forgetMeasurements();
    return true;
  }

  /** A copy to try other constraints on. It shares what has been measured, unless the inline boxes differ. */
  fork(placeholders: readonly PlaceholderDimensions[]): TextLayout {
    if (placeholders.length === 0 && !this.fitsAsLabel(Infinity)) this.analyse();
    const copy = Object.assign(new TextLayout(this.options), this);
    copy.setPlaceholders(placeholders);
    return copy;
  }

  /** Breaks the text into lines no wider than `maxWidth`, in a box at least `minWidth` wide. */
  layout(minWidth: number, maxWidth: number): void {
    let natural: number;
    this.maxWidth = maxWidth;
    this.aligned = null;
    if (this.fitsAsLabel(maxWidth)) {
      const { ascent, descent } = this.rootStyle;
      this.label = this.plainString();
      this.lines = null;
      this.height = Math.round(ascent + descent);
      this.baseline = ascent;
      natural = this.labelWidth;
    } else {
      const lines = (this.lines = this.linesAt(maxWidth));
      this.label = null;
      this.height = lines.height;
      this.baseline = lines.lines[0].baseline;
      natural = this.options.textWidthBasis === 'longestLine' ? 0 : this.analyse().maxWidth;
      // An ellipsis at a line break adds to the width.
      natural = Math.max(natural, lines.longestLine);
    }
    this.width = Math.max(minWidth < Infinity ? minWidth : 0, Math.min(maxWidth, natural));
  }

  private forgetMeasurements(): void {
    this.labelWidth = NaN;
    this.analysis = this.lines = this.aligned = null;
  }

  /** Takes new colours and recognizers into the measured text. */
  private restyle(): void {
    const { analysis } = this;
    this.aligned = null;
    if (!analysis) return;
    analysis.measured = analysis.measured.restyled(this.flatten().runs);
    analysis.rules = { ...analysis.rules, rootStyle: this.rootStyle };
  }

  /** The text, if it has one style. */
  private plainString(): string | null {
    const { content } = this;
    if (typeof content === 'string') return content;
    return content instanceof TextSpan && !content.children ? content.text : null;
  }

  private fitsAsLabel(maxWidth: number): boolean {
    if (Number.isNaN(this.labelWidth)) this.labelWidth = this.measureLabel();
    return this.labelWidth >= 0 && this.labelWidth <= maxWidth + FIT_TOLERANCE;
  }

  private measureLabel(): number {
    const text = this.plainString();
    const { textDirection, strutStyle, textHeightBehavior } = this.options;
    if (text === null || text.length > LONGEST_FRAGMENT) return -1;
    if (textDirection === 'rtl' || strutStyle || textHeightBehavior) return -1;
    if (text !== '' && isSpace(text.charCodeAt(text.length - 1))) return -1;
    const style = this.rootStyle;
    const width = style.font.shapesWords ? -1 : style.simpleWidth(text);
    this.labelOverhang = style.font.overhang;
    return width;
  }

  private resolve(style: TextStyle): RunStyle {
    return (this.cache as FontCache).resolve(style, this.options.textScaler, this.options.textHeightBehavior);
  }

  private flatten(): { text: string; runs: TextRun[] } {
    const { content } = this;
    const span = typeof content === 'string' ? new TextSpan({ text: content }) : content;
    return flattenSpans(span, this.rootStyle, (style) => this.resolve(style));
  }

  private analyse(): Analysis {
    if (this.analysis) return this.analysis;
    const { textDirection, maxLines, ellipsis, textHeightBehavior: heightBehavior } = this.options;
    const { text, runs } = this.flatten();
    const measured = new MeasuredText(text, runs, textDirection === 'rtl', this.placeholders);
    const rules = { rootStyle: this.rootStyle, maxLines, ellipsis, strut: this.strut(), heightBehavior };
    const { min, max } = intrinsicWidths(measured);
    const neverWraps = maxLines === null ? ellipsis !== null : maxLines === 1;
    return (this.analysis = {
      measured,
      rules,
      minWidth: neverWraps ? max : min,
      maxWidth: max,
      lines: null,
      brokenAt: 0,
    });
  }

  private linesAt(maxWidth: number): Lines {
    const analysis = this.analyse();
    const { lines, brokenAt } = analysis;
    const neitherWraps = Math.min(maxWidth, brokenAt) + FIT_TOLERANCE >= analysis.maxWidth;
    if (lines && (brokenAt === maxWidth || (neitherWraps && !lines.truncated))) return lines;
    analysis.brokenAt = maxWidth;
    return (analysis.lines = breakLines(analysis.measured, analysis.rules, maxWidth));
  }

  private strut(): Strut | null {
    const { strutStyle } = this.options;
    if (!strutStyle || strutStyle.equals(StrutStyle.disabled)) return null;
    const { ascent, descent, font } = this.resolve(new TextStyle(strutStyle));
    const half = ((strutStyle.leading ?? 0) * font.size) / 2;
    return { ascent: ascent + half, descent: descent + half, forced: strutStyle.forceStrutHeight ?? false };
  }
}

function sameBox(a: PlaceholderDimensions, b: PlaceholderDimensions): boolean {
  return a.size.equals(b.size) && a.alignment === b.alignment && a.baselineOffset === b.baselineOffset;
}
