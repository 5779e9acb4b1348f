import { FrameworkError } from '../../foundation/errors.js';
import type { TextBaseline, TextDirection } from '../../painting/basic-types.js';
import type { Canvas } from '../../painting/canvas.js';
import type { Offset } from '../../painting/offset.js';
import type { Rect } from '../../painting/rect.js';
import { Size } from '../../painting/size.js';
import { checkedSpan, type InlineSpan } from '../../painting/text/inline-span.js';
import type { StrutStyle } from '../../painting/text/strut-style.js';
import type { LineMetrics, TextBox } from '../../painting/text/text-box.js';
import type { TextPosition, TextRange } from '../../painting/text/text-range.js';
import { TextScaler } from '../../painting/text/text-scaler.js';
import type { TextAlign, TextHeightBehavior, TextWidthBasis } from '../../painting/text/text-types.js';
import { ambientFonts } from '../../platform/ambient-fonts.js';
import { labelOp, textOps } from '../../scene/text/record-text.js';
import type { ParagraphOptions, ParagraphProps } from '../../text/paragraph-options.js';
import { boxesFor, caretAt, caretOffset, lineMetrics, lineRangeAt } from '../../text/paragraph-queries.js';
import { placeholderBoxes, positionAt, wordAt, type SelectionBoxOptions } from '../../text/paragraph-queries.js';
import { TextLayout } from '../../text/text-layout.js';
import type { PlaceholderDimensions } from '../../text/text-runs.js';

/** What a `TextPainter` starts with. Each can be set again later. */
export interface TextPainterProps extends ParagraphProps {
  /** The text to lay out. */
  text?: InlineSpan | null;
  /** What to put at the end of text that is cut off. With no `maxLines`, the text is cut off where it would first wrap. */
  ellipsis?: string | null;
}

/** The widths that `TextPainter.layout` keeps within. */
export interface TextWidthLimits {
  /** The least width of the box that lines are aligned in. 0 by default. */
  minWidth?: number | null;
  /** The width at which lines wrap. No limit by default. */
  maxWidth?: number | null;
}

/**
 * Measures text, and draws it on a `Canvas`. Call `layout` once before anything else; after that, the painter follows
 * changes to its fields, and fonts that arrive, within the same limits.
 */
export class TextPainter {
  /** The width of some text. */
  static computeWidth(props: TextPainterProps & TextWidthLimits): number {
    const painter = new TextPainter(props);
    painter.layout(props);
    return painter.width;
  }

  /** The width of some text when nothing wraps. */
  static computeMaxIntrinsicWidth(props: TextPainterProps): number {
    return new TextPainter(props).maxIntrinsicWidth;
  }

  private readonly textLayout: TextLayout;
  private span: InlineSpan | null = null;
  private limits: { minWidth: number; maxWidth: number } | null = null;
  private isStale = true;

  constructor(props: TextPainterProps = {}) {
    this.textLayout = new TextLayout({
      textAlign: props.textAlign ?? 'start',
      textDirection: props.textDirection ?? 'ltr',
      textScaler: props.textScaler ?? TextScaler.noScaling,
      maxLines: props.maxLines ?? null,
      ellipsis: props.ellipsis ?? null,
      strutStyle: props.strutStyle ?? null,
      textWidthBasis: props.textWidthBasis ?? 'parent',
      textHeightBehavior: props.textHeightBehavior ?? null,
    });
    this.text = props.text;
  }

  /** The text to lay out. */
  get text(): InlineSpan | null {
    return this.span;
  }

  set text(value: InlineSpan | null | undefined) {
    this.span = value == null ? null : checkedSpan(value);
    if (this.textLayout.setText(value ?? '', null, null) === 'layout') this.isStale = true;
  }

  /** Where lines stand in the width. */
  get textAlign(): TextAlign {
    return this.textLayout.options.textAlign;
  }

  set textAlign(value: TextAlign) {
    this.configure({ textAlign: value });
  }

  /** The direction in which the paragraph is read. */
  get textDirection(): TextDirection {
    return this.textLayout.options.textDirection;
  }

  set textDirection(value: TextDirection) {
    this.configure({ textDirection: value });
  }

  /** What enlarges the font sizes. */
  get textScaler(): TextScaler {
    return this.textLayout.options.textScaler;
  }

  set textScaler(value: TextScaler) {
    this.configure({ textScaler: value });
  }

  /** The most lines to show. */
  get maxLines(): number | null {
    return this.textLayout.options.maxLines;
  }

  set maxLines(value: number | null | undefined) {
    this.configure({ maxLines: value ?? null });
  }

  /** What is put at the end of text that is cut off. */
  get ellipsis(): string | null {
    return this.textLayout.options.ellipsis;
  }

  set ellipsis(value: string | null | undefined) {
    this.configure({ ellipsis: value ?? null });
  }

  /** The least height of every line. */
  get strutStyle(): StrutStyle | null {
    return this.textLayout.options.strutStyle;
  }

  set strutStyle(value: StrutStyle | null | undefined) {
    this.configure({ strutStyle: value ?? null });
  }

  /** How wide wrapped text is. */
  get textWidthBasis(): TextWidthBasis {
    return this.textLayout.options.textWidthBasis;
  }

  set textWidthBasis(value: TextWidthBasis) {
    this.configure({ textWidthBasis: value });
  }

  /** How `TextStyle.height` applies. */
  get textHeightBehavior(): TextHeightBehavior | null {
    return this.textLayout.options.textHeightBehavior;
  }

  set textHeightBehavior(value: TextHeightBehavior | null | undefined) {
    this.configure({ textHeightBehavior: value ?? null });
  }

  /** The text as a string, with U+FFFC for each inline box. Positions count its code units. */
  get plainText(): string {
    return this.span?.toPlainText({ includeSemanticsLabels: false }) ?? '';
  }

  /** The width of the box that the lines are aligned in. */
  get width(): number {
    return this.laidOut().width;
  }

  /** The height of all the lines. */
  get height(): number {
    return this.laidOut().height;
  }

  /** The width and the height. */
  get size(): Size {
    return new Size(this.width, this.height);
  }

  /** The width of the widest word. */
  get minIntrinsicWidth(): number {
    return this.withFonts().minIntrinsicWidth;
  }

  /** The width when nothing wraps. */
  get maxIntrinsicWidth(): number {
    return this.withFonts().maxIntrinsicWidth;
  }

  /** The height of a line in the style at the root of `text`. It needs no layout. */
  get preferredLineHeight(): number {
    return this.withFonts().preferredLineHeight;
  }

  /** Whether text was left out, because of `maxLines` or for the ellipsis. */
  get didExceedMaxLines(): boolean {
    return this.laidOut().truncated;
  }

  /** Where the inline boxes that are shown lie, in the order of their spans. */
  get inlinePlaceholderBoxes(): TextBox[] {
    return placeholderBoxes(this.laidOut().paragraph);
  }

  /** Gives the size of each `WidgetSpan` in the text, in order. The painter leaves room for them, and draws nothing there. */
  setPlaceholderDimensions(dimensions: readonly PlaceholderDimensions[] | null | undefined): void {
    if (this.textLayout.setPlaceholders([...(dimensions ?? [])])) this.isStale = true;
  }

  /** Breaks the text into lines. */
  layout(limits: TextWidthLimits = {}): void {
    const minWidth = limits.minWidth ?? 0;
    const maxWidth = limits.maxWidth ?? Infinity;
    if (!(minWidth >= 0 && maxWidth >= minWidth)) {
      throw new FrameworkError({
        summary: `A TextPainter was laid out with a minWidth of ${minWidth} and a maxWidth of ${maxWidth}.`,
        hint: 'Give widths that are not negative or NaN, with minWidth no more than maxWidth.',
      });
    }
    if (minWidth !== this.limits?.minWidth || maxWidth !== this.limits.maxWidth) this.isStale = true;
    this.limits = { minWidth, maxWidth };
    this.laidOut();
  }

  /** Draws the text with its top left at `offset`. */
  paint(canvas: Canvas, offset: Offset): void {
    const layout = this.laidOut();
    const label = labelOp(layout, 0, 0);
    for (const op of label ? [label] : textOps(layout, 0, 0)) canvas.addOp(op, offset.dx, offset.dy);
  }

  /** How far below the top the first line's baseline lies. The ideographic one is at the foot of the font. */
  computeDistanceToActualBaseline(baseline: TextBaseline): number {
    const layout = this.laidOut();
    return layout.baseline + (baseline === 'ideographic' ? layout.rootStyle.font.descent : 0);
  }

  /** The measurements of each line. Empty text has none. */
  computeLineMetrics(): LineMetrics[] {
    return lineMetrics(this.laidOut().paragraph);
  }

  /** Where to draw a caret for `position`. In right-to-left text it lies to the left by the width of `caretPrototype`. */
  getOffsetForCaret(position: TextPosition, caretPrototype?: Rect | null): Offset {
    return caretOffset(this.laidOut().paragraph, position, caretPrototype);
  }

  /** How tall to draw a caret for `position`. */
  getFullHeightForCaret(position: TextPosition, _caretPrototype?: Rect | null): number {
    return caretAt(this.laidOut().paragraph, position).height;
  }

  /** The boxes of the clusters within `selection`, line by line and from left to right. */
  getBoxesForSelection(selection: TextRange, options: SelectionBoxOptions = {}): TextBox[] {
    return boxesFor(this.laidOut().paragraph, selection, options);
  }

  /** Where a click at `offset` puts the caret. It is never inside a cluster. */
  getPositionForOffset(offset: Offset): TextPosition {
    return positionAt(this.laidOut().paragraph, offset.dx, offset.dy);
  }

  /** The word, the stretch of spaces or the punctuation mark at `position`. */
  getWordBoundary(position: TextPosition): TextRange {
    return wordAt(this.laidOut().paragraph, position);
  }

  /** The line that shows `position`, without its line break character. */
  getLineBoundary(position: TextPosition): TextRange {
    return lineRangeAt(this.laidOut().paragraph, position);
  }

  /** The next place for a caret, a whole cluster on from `offset`; `null` at the end. It needs no layout. */
  getOffsetAfter(offset: number): number | null {
    const { measured } = this.withFonts();
    return offset >= 0 && offset < measured.text.length ? measured.clusterEnd(offset) : null;
  }

  /** The previous place for a caret, a whole cluster back from `offset`; `null` at the start. It needs no layout. */
  getOffsetBefore(offset: number): number | null {
    const { measured } = this.withFonts();
    return offset > 0 && offset <= measured.text.length ? measured.clusterStart(offset - 1) : null;
  }

  /** Lets go of the text and its measurements. A painter holds nothing else, so calling this is optional. */
  dispose(): void {
    this.text = this.limits = null;
  }

  private configure(changes: Partial<ParagraphOptions>): void {
    if (this.textLayout.setOptions({ ...this.textLayout.options, ...changes }) === 'layout') this.isStale = true;
  }

  private withFonts(): TextLayout {
    if (this.textLayout.useFonts(ambientFonts())) this.isStale = true;
    return this.textLayout;
  }

  private laidOut(): TextLayout {
    const { limits } = this;
    if (limits === null) {
      throw new FrameworkError({
        summary: 'A TextPainter was used before it was laid out.',
        hint: 'Call painter.layout(), or painter.layout({ maxWidth }), first.',
      });
    }
    const layout = this.withFonts();
    if (this.isStale) layout.layout(limits.minWidth, limits.maxWidth);
    this.isStale = false;
    return layout;
  }
}
