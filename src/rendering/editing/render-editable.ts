import { FrameworkError } from '../../foundation/errors.js';
import { BoxConstraints } from '../../layout/box-constraints.js';
import type { Color } from '../../painting/color.js';
import { Offset } from '../../painting/offset.js';
import { Rect } from '../../painting/rect.js';
import type { Size } from '../../painting/size.js';
import type { InlineSpan } from '../../painting/text/inline-span.js';
import { TextPosition, type TextRange, type TextSelection } from '../../painting/text/text-range.js';
import { ambientFonts } from '../../platform/ambient-fonts.js';
import { ClipShape } from '../../scene/clip-shape.js';
import { type DrawOp, RectOp } from '../../scene/draw-op.js';
import { Effect } from '../../scene/effect.js';
import { textOps } from '../../scene/text/record-text.js';
import type { ParagraphOptions } from '../../text/paragraph-options.js';
import { boxesFor, caretAt, lineRangeAt, positionAt } from '../../text/paragraph-queries.js';
import { TextLayout } from '../../text/text-layout.js';
import type { PaintingContext } from '../painting-context.js';
import { RenderBox } from '../render-box.js';

/** All that a `RenderEditable` shows. */
export interface EditableSettings {
  text: InlineSpan;
  options: ParagraphOptions;
  selection: TextSelection;
  /** `null` hides the selection. */
  selectionColor: Color | null;
  /** `null` hides the caret. */
  cursorColor: Color | null;
  cursorWidth: number;
  cursorHeight: number | null;
  minLines: number | null;
  maxLines: number | null;
  expands: boolean;
  /** Whether it takes all the width that it may, however short the text. */
  forceLine: boolean;
}

const SIZE_SETTINGS = ['cursorWidth', 'minLines', 'maxLines', 'expands', 'forceLine'] as const;
/** Between the longest line and the caret after it. */
const CARET_GAP = 1;

/** The render object of an `EditableText`: text that scrolls within its box, with a selection and a caret. */
export class RenderEditable extends RenderBox {
  private readonly textLayout: TextLayout;
  /** Kept so that a blink or a scroll records no text again. */
  private ops: readonly DrawOp[] | null = null;
  private scroll = 0;
  private scrollLimit = 0;
  private caretLit = true;
  private toReveal: TextPosition | null = null;

  /** @internal */
  constructor(private settings: EditableSettings) {
    super();
    this.textLayout = new TextLayout(settings.options);
    this.textLayout.setText(settings.text, null, null);
  }

  /** @internal Whether it scrolls up and down, rather than sideways. */
  get isMultiline(): boolean {
    return this.settings.maxLines !== 1;
  }

  /** @internal How far the text is scrolled. */
  get scrollOffset(): number {
    return this.scroll;
  }

  /** @internal */
  set scrollOffset(value: number) {
    const next = Math.max(0, Math.min(value, this.scrollLimit));
    if (next === this.scroll) return;
    this.scroll = next;
    this.markNeedsPaint();
  }

  /** How far the text can be scrolled. */
  get maxScrollExtent(): number {
    return this.scrollLimit;
  }

  /** The height of one line. */
  get preferredLineHeight(): number {
    return this.withFonts().preferredLineHeight;
  }

  /** @internal Lights the caret or puts it out, which costs one paint and no build. */
  set isCaretLit(value: boolean) {
    if (value !== this.caretLit) this.markNeedsPaint();
    this.caretLit = value;
  }

  /** @internal */
  update(settings: EditableSettings): void {
    const { textLayout, settings: old } = this;
    this.settings = settings;
    const changes = [textLayout.setOptions(settings.options), textLayout.setText(settings.text, null, null)];
    if (changes.includes('paint')) this.ops = null;
    if (changes.includes('layout') || SIZE_SETTINGS.some((name) => old[name] !== settings[name])) {
      this.markNeedsLayout();
    } else {
      this.markNeedsPaint();
    }
  }

  /** @internal Scrolls in the next frame, if that is needed for `position` to be seen. */
  reveal(position: TextPosition): void {
    this.toReveal = position;
    this.markNeedsPaint();
  }

  /** The caret at `position`, in the coordinates of this box. */
  getLocalRectForCaret(position: TextPosition): Rect {
    const { cursorWidth, cursorHeight } = this.settings;
    const { x, top, height, rtl } = caretAt(this.paragraph, position);
    const length = cursorHeight ?? height;
    const left = Math.max(0, rtl ? x - cursorWidth : x);
    return Rect.fromLTWH(left, top + (height - length) / 2, cursorWidth, length).shift(this.origin);
  }

  /** The position in the text that is nearest to a point in root coordinates. */
  getPositionForPoint(globalPosition: Offset): TextPosition {
    return this.positionAt(this.globalToLocal(globalPosition));
  }

  /** @internal The same for a point of this box. */
  positionAt(point: Offset): TextPosition {
    const { dx, dy } = point.subtract(this.origin);
    return positionAt(this.paragraph, dx, dy);
  }

  /** The line that shows `position`. */
  getLineAtOffset(position: TextPosition): TextRange {
    return lineRangeAt(this.paragraph, position);
  }

  override computeMinIntrinsicWidth(): number {
    return this.withFonts().minIntrinsicWidth;
  }

  override computeMaxIntrinsicWidth(): number {
    return this.withFonts().maxIntrinsicWidth + this.caretMargin;
  }

  override computeMinIntrinsicHeight(width: number): number {
    return this.heightOf(this.fit(this.withFonts().fork([]), new BoxConstraints({ maxWidth: width })));
  }

  override computeMaxIntrinsicHeight(width: number): number {
    return this.computeMinIntrinsicHeight(width);
  }

  override computeDryLayout(constraints: BoxConstraints): Size {
    return this.sizeOf(this.fit(this.withFonts().fork([]), constraints), constraints);
  }

  override computeDistanceToActualBaseline(): number {
    return this.textLayout.baseline;
  }

  override performLayout(): void {
    const { constraints } = this;
    if (this.settings.forceLine && constraints.maxWidth === Infinity) {
      throw new FrameworkError({
        summary: 'A text field was given no limit to its width.',
        description: 'It takes all the width there is, and a Row or a horizontal list sets no limit.',
        hint: 'Wrap it in an Expanded, or in a SizedBox with a width.',
      });
    }
    const layout = this.fit(this.withFonts(), constraints);
    const { width, height } = (this.size = this.sizeOf(layout, constraints));
    this.ops = null;
    if (this.isMultiline) {
      this.scrollLimit = Math.max(0, layout.height - height);
    } else {
      // Spaces at the end are no part of the text's width, and the caret still goes past them.
      const end = caretAt(layout.paragraph, new TextPosition({ offset: layout.measured.text.length })).x;
      this.scrollLimit = Math.max(0, Math.max(layout.width, end) + this.caretMargin - width);
      if (this.scrollLimit < 0.01) this.scrollLimit = 0;
    }
    this.scroll = Math.min(this.scroll, this.scrollLimit);
  }

  override paint(context: PaintingContext): void {
    if (this.toReveal !== null) this.scrollTo(this.getLocalRectForCaret(this.toReveal));
    this.toReveal = null;
    const { selection, selectionColor, cursorColor } = this.settings;
    const { origin, size } = this;
    const clip = this.scrollLimit > 0 ? Effect.clip(new ClipShape(this.paintBounds)) : Effect.none;
    context.beginGroup(0, 0, clip, false);
    context.beginGroup(origin.dx, origin.dy, Effect.snap, false);
    if (selectionColor !== null && !selection.isCollapsed) {
      for (const { left, top, right, bottom } of boxesFor(this.paragraph, selection, { boxHeightStyle: 'max' })) {
        context.add(new RectOp(left, top, right, bottom, selectionColor.value));
      }
    }
    const ops = (this.ops ??= textOps(this.textLayout, 0, 0));
    for (const op of ops) {
      // A long text comes in parts, and only those in view are given quads.
      context.beginGroup(0, 0, Effect.none, ops.length > 1);
      context.add(op);
      context.endGroup();
    }
    context.endGroup();
    if (cursorColor !== null && this.caretLit && selection.isCollapsed) {
      const { left, top, width, bottom } = this.getLocalRectForCaret(selection.extent);
      const x = this.isMultiline ? Math.min(left, size.width - width) : left;
      context.add(new RectOp(x, top, x + width, bottom, cursorColor.value));
    }
  }

  override hitTestSelf(): boolean {
    return true;
  }

  private get caretMargin(): number {
    return this.settings.cursorWidth + CARET_GAP;
  }

  /** Where the text's top left corner is. A line that is read from the right starts scrolled to its right end. */
  private get origin(): Offset {
    if (this.isMultiline) return new Offset(0, -this.scroll);
    return new Offset(this.isReversed ? this.scroll - this.scrollLimit : -this.scroll, 0);
  }

  private get isReversed(): boolean {
    return !this.isMultiline && this.settings.options.textDirection === 'rtl';
  }

  /** The lines of the present text. Keys can ask for them between a change and the next layout. */
  private get paragraph(): TextLayout['paragraph'] {
    if (this.needsLayout && this.hasSize) this.fit(this.withFonts(), this.constraints);
    return this.withFonts().paragraph;
  }

  private withFonts(): TextLayout {
    const { textLayout } = this;
    if (textLayout.useFonts(this.owner?.platform.fonts ?? ambientFonts()) && this.hasSize) {
      this.fit(textLayout, this.constraints);
      this.ops = null;
    }
    return textLayout;
  }

  private fit(layout: TextLayout, { minWidth, maxWidth }: BoxConstraints): TextLayout {
    const room = Math.max(0, maxWidth - this.caretMargin);
    const least = this.settings.forceLine && room < Infinity ? room : Math.max(0, minWidth - this.caretMargin);
    layout.layout(least, this.isMultiline ? room : Infinity);
    return layout;
  }

  private sizeOf(layout: TextLayout, constraints: BoxConstraints): Size {
    const { forceLine, expands } = this.settings;
    return constraints.constrainDimensions(
      forceLine ? constraints.maxWidth : layout.width + this.caretMargin,
      expands && constraints.hasBoundedHeight ? constraints.maxHeight : this.heightOf(layout),
    );
  }

  private heightOf({ height, preferredLineHeight: line }: TextLayout): number {
    const { minLines, maxLines } = this.settings;
    if (maxLines === 1) return Math.max(height, line);
    return Math.min(Math.max(height, line * (minLines ?? maxLines ?? 1)), line * (maxLines ?? Infinity));
  }

  private scrollTo({ left, top, right, bottom }: Rect): void {
    const { width, height } = this.size;
    const [before, after] = this.isMultiline ? [top, bottom - height] : [left, right - width];
    const shift = before < 0 ? before : Math.max(0, after);
    this.scroll = Math.max(0, Math.min(this.scroll + (this.isReversed ? -shift : shift), this.scrollLimit));
  }
}
