import { DiagnosticsProperty, type DiagnosticPropertiesBuilder } from '../../foundation/diagnostics.js';
import { HitTestEntry } from '../../gestures/hit-test.js';
import type { BoxConstraints } from '../../layout/box-constraints.js';
import type { TextBaseline } from '../../painting/basic-types.js';
import { Matrix4 } from '../../painting/matrix4.js';
import type { Offset } from '../../painting/offset.js';
import type { Rect } from '../../painting/rect.js';
import { Size } from '../../painting/size.js';
import { greaterChange, TextSpan, type InlineSpan } from '../../painting/text/inline-span.js';
import type { TextBox } from '../../painting/text/text-box.js';
import type { TextPosition, TextRange } from '../../painting/text/text-range.js';
import type { TextStyle } from '../../painting/text/text-style.js';
import type { TextOverflow } from '../../painting/text/text-types.js';
import { ambientFonts } from '../../platform/ambient-fonts.js';
import { Affine } from '../../scene/affine.js';
import { ClipShape } from '../../scene/clip-shape.js';
import type { DrawOp } from '../../scene/draw-op.js';
import { Effect } from '../../scene/effect.js';
import { labelOp, textOps } from '../../scene/text/record-text.js';
import { FadedOp } from '../../scene/text/text-ops.js';
import { FIT_TOLERANCE } from '../../text/lines.js';
import { ELLIPSIS, type ParagraphOptions } from '../../text/paragraph-options.js';
import { boxesFor, caretAt, caretOffset, positionAt, runAt, wordAt } from '../../text/paragraph-queries.js';
import type { SelectionBoxOptions } from '../../text/paragraph-queries.js';
import { TextLayout } from '../../text/text-layout.js';
import type { BoxHitTestResult } from '../box-hit-test.js';
import { RenderContainerBox } from '../multi-child-box.js';
import type { PaintingContext } from '../painting-context.js';
import type { RenderBox } from '../render-box.js';
import type { RenderObject } from '../render-object.js';
import { drySizer, layoutSizer, narrowestSizer, widestSizer, type Sizer } from './inline-boxes.js';
import { InlineParentData, measureInlineBoxes, placeInlineBoxes } from './inline-boxes.js';
import { SpanTarget } from './span-target.js';

/** All that a `RenderParagraph` shows. */
export interface ParagraphConfiguration extends ParagraphOptions {
  readonly content: InlineSpan | string;
  /** The style around `content`, and the one that it is laid over. */
  readonly style: TextStyle | null;
  readonly inheritedStyle: TextStyle | null;
  readonly softWrap: boolean;
  readonly overflow: TextOverflow;
}

/** The render object of `Text` and `RichText`. Its children are those of the `WidgetSpan`s. */
export class RenderParagraph extends RenderContainerBox {
  private readonly textLayout: TextLayout;
  private wraps: boolean;
  private overflowMode: TextOverflow;
  /** Whether an ancestor may depend on more of it than its size and baseline. */
  private wasMeasured = false;
  /** By the index of their run. */
  private targets: Map<number, SpanTarget> | null = null;

  /** @internal */
  constructor(configuration: ParagraphConfiguration) {
    super();
    this.textLayout = new TextLayout(configuration);
    this.textLayout.setText(configuration.content, configuration.style, configuration.inheritedStyle);
    this.wraps = configuration.softWrap;
    this.overflowMode = configuration.overflow;
  }

  /** What it shows, with the inherited style at the root. */
  get text(): InlineSpan {
    const { content, outerStyle: style } = this.textLayout;
    if (typeof content === 'string') return new TextSpan({ text: content, style });
    return style ? new TextSpan({ style, children: [content] }) : content;
  }

  /** The most lines that it shows. */
  get maxLines(): number | null {
    return this.textLayout.options.maxLines;
  }

  /** Whether lines break where they run out of room. */
  get softWrap(): boolean {
    return this.wraps;
  }

  /** What becomes of text that does not fit. */
  get overflow(): TextOverflow {
    return this.overflowMode;
  }

  /** Whether text was left out, because of `maxLines` or for an ellipsis. */
  get didExceedMaxLines(): boolean {
    return this.textLayout.truncated;
  }

  /** The size of the text itself, which is more than `size` if it overflows. */
  get textSize(): Size {
    return new Size(this.textLayout.width, this.textLayout.height);
  }

  /** @internal Takes on `configuration`, and marks the least work that it needs. */
  update(configuration: ParagraphConfiguration): void {
    const { textLayout } = this;
    const { content, style, inheritedStyle, softWrap, overflow } = configuration;
    const realigned = configuration.textAlign !== textLayout.options.textAlign;
    let change = greaterChange(
      textLayout.setOptions(configuration),
      textLayout.setText(content, style, inheritedStyle),
    );
    if (softWrap !== this.wraps || (realigned && this.childCount > 0)) change = 'layout';
    else if (overflow !== this.overflowMode) change = greaterChange(change, 'paint');
    this.wraps = softWrap;
    this.overflowMode = overflow;
    if (change === 'layout' && !this.relayoutAlone()) this.markNeedsLayout();
    else if (change === 'layout' || change === 'paint') this.markNeedsPaint();
  }

  /** @internal `update` for a string that replaces a string, with all else as it was. */
  updateString(text: string): void {
    if (text === this.textLayout.content) return;
    this.textLayout.setString(text);
    if (!this.relayoutAlone()) this.markNeedsLayout();
    else this.markNeedsPaint();
  }

  override setupParentData(child: RenderObject): void {
    child.parentData = new InlineParentData();
  }

  override markNeedsLayout(): void {
    this.wasMeasured = false;
    super.markNeedsLayout();
  }

  override computeMinIntrinsicWidth(): number {
    return this.trial(Infinity, narrowestSizer).minIntrinsicWidth;
  }

  override computeMaxIntrinsicWidth(): number {
    return this.trial(Infinity, widestSizer).maxIntrinsicWidth;
  }

  override computeMinIntrinsicHeight(width: number): number {
    return this.fit(this.trial(width, drySizer), 0, width).height;
  }

  override computeMaxIntrinsicHeight(width: number): number {
    return this.computeMinIntrinsicHeight(width);
  }

  override computeDryLayout(constraints: BoxConstraints): Size {
    const { minWidth, maxWidth } = constraints;
    const { width, height } = this.fit(this.trial(maxWidth, drySizer), minWidth, maxWidth);
    return constraints.constrainDimensions(width, height);
  }

  override computeDistanceToActualBaseline(baseline: TextBaseline): number {
    const { textLayout } = this;
    return textLayout.baseline + (baseline === 'ideographic' ? textLayout.rootStyle.font.descent : 0);
  }

  override performLayout(): void {
    const { textLayout, constraints } = this;
    const children = typeof textLayout.content === 'string' ? null : this.children;
    textLayout.useFonts(this.owner?.platform.fonts ?? ambientFonts());
    if (children !== null) {
      textLayout.setPlaceholders(measureInlineBoxes(textLayout, children, constraints.maxWidth, layoutSizer));
    }
    const { width, height } = this.fit(textLayout, constraints.minWidth, constraints.maxWidth);
    if (children !== null && children.length > 0) placeInlineBoxes(textLayout, children);
    this.size = constraints.constrainDimensions(width, height);
  }

  override paint(context: PaintingContext): void {
    const { textLayout, size } = this;
    const tooWide = textLayout.width > size.width + FIT_TOLERANCE;
    const overflows = tooWide || textLayout.height > size.height + FIT_TOLERANCE || textLayout.truncated;
    const clips = overflows && this.overflowMode !== 'visible';
    const label = clips ? null : labelOp(textLayout, 0, 0);
    if (label !== null) return context.add(label);

    if (clips) context.beginGroup(0, 0, Effect.clip(new ClipShape(this.paintBounds)), false);
    const ops = textOps(textLayout, 0, 0);
    for (const op of ops) {
      // A layer gets its quads only once it comes into view.
      if (ops.length > 1) context.beginGroup(0, 0, Effect.none, true);
      context.add(overflows && this.overflowMode === 'fade' ? this.faded(op, tooWide) : op);
      if (ops.length > 1) context.endGroup();
    }
    for (const child of this.children) {
      const { shown, offset, scale } = child.parentData as InlineParentData;
      if (!shown) continue;
      if (scale !== 1)
        context.beginGroup(offset.dx, offset.dy, Effect.transform(new Affine(scale, 0, 0, scale, 0, 0)), false);
      context.paintChildAt(child, scale === 1 ? offset.dx : 0, scale === 1 ? offset.dy : 0);
      if (scale !== 1) context.endGroup();
    }
  }

  override paintsChild(child: RenderObject): boolean {
    return (child.parentData as InlineParentData).shown;
  }

  override applyPaintTransform(child: RenderObject, transform: Matrix4): void {
    const { scale } = child.parentData as InlineParentData;
    super.applyPaintTransform(child, transform);
    transform.scale(scale, scale, 1);
  }

  override hitTestSelf(): boolean {
    return true;
  }

  override hitTestChildren(result: BoxHitTestResult, { position }: { position: Offset }): boolean {
    if (typeof this.textLayout.content === 'string' || this.needsLayout) return false;
    if (this.children.some((child) => this.hitTestChild(child, result, position))) return true;
    const { paragraph } = this.textLayout;
    const run = runAt(paragraph, position.dx, position.dy);
    if (!(run?.span instanceof TextSpan && SpanTarget.isNeededBy(run.span))) return false;
    const index = paragraph.measured.runIndexAt(run.start);
    const target = (this.targets ??= new Map<number, SpanTarget>()).get(index) ?? new SpanTarget(this, run.span);
    this.targets.set(index, target);
    target.span = run.span;
    result.add(new HitTestEntry(target));
    return true;
  }

  /** The top left of a caret at `position`, which is as wide as `caretPrototype`. */
  getOffsetForCaret(position: TextPosition, caretPrototype?: Rect | null): Offset {
    return caretOffset(this.textLayout.paragraph, position, caretPrototype);
  }

  /** The height of a caret at `position`. */
  getFullHeightForCaret(position: TextPosition): number {
    return caretAt(this.textLayout.paragraph, position).height;
  }

  /** The boxes that cover `selection`: one for each line, style and direction in it. */
  getBoxesForSelection(selection: TextRange, options: SelectionBoxOptions = {}): TextBox[] {
    return boxesFor(this.textLayout.paragraph, selection, options);
  }

  /** The position in the text that is nearest to `offset`. */
  getPositionForOffset(offset: Offset): TextPosition {
    return positionAt(this.textLayout.paragraph, offset.dx, offset.dy);
  }

  /** The word at `position`. */
  getWordBoundary(position: TextPosition): TextRange {
    return wordAt(this.textLayout.paragraph, position);
  }

  override debugFillProperties(properties: DiagnosticPropertiesBuilder): void {
    super.debugFillProperties(properties);
    properties.add(new DiagnosticsProperty('text', this.text.toPlainText()));
    properties.add(new DiagnosticsProperty('maxLines', this.maxLines, { defaultValue: null }));
  }

  /**
   * Lays out a changed label on the spot, and returns whether it kept its size and baseline. A number that ticks mostly
   * does, and then no ancestor has to be laid out.
   */
  private relayoutAlone(): boolean {
    const { textLayout, owner, constraints, size } = this;
    if (this.needsLayout || this.wasMeasured || this.layoutFailed || owner === null) return false;
    if (textLayout.label === null || typeof textLayout.content !== 'string') return false;
    const { baseline } = textLayout;
    const { width, height } = this.fit(textLayout, constraints.minWidth, constraints.maxWidth);
    const sameSize =
      constraints.constrainWidth(width) === size.width && constraints.constrainHeight(height) === size.height;
    if (!sameSize || baseline !== textLayout.baseline) return false;
    owner.scheduler.stats.laidOut++;
    return true;
  }

  private fit(layout: TextLayout, minWidth: number, maxWidth: number): TextLayout {
    layout.layout(minWidth, this.wraps || this.overflowMode === 'ellipsis' ? maxWidth : Infinity);
    return layout;
  }

  /** A layout to answer a question with, which leaves the real one as it is. */
  private trial(maxWidth: number, sizer: Sizer): TextLayout {
    const { textLayout } = this;
    this.wasMeasured = true;
    textLayout.useFonts(this.owner?.platform.fonts ?? ambientFonts());
    return textLayout.fork(measureInlineBoxes(textLayout, this.children, maxWidth, sizer));
  }

  private faded(op: DrawOp, tooWide: boolean): DrawOp {
    const { width, height } = this.size;
    const { rootStyle, options } = this.textLayout;
    if (!tooWide)
      return new FadedOp(op, 'bottom', Math.max(0, height - (rootStyle.ascent + rootStyle.descent) / 2), height);
    const length = Math.min(width, rootStyle.simpleWidth(ELLIPSIS));
    return options.textDirection === 'rtl'
      ? new FadedOp(op, 'left', length, 0)
      : new FadedOp(op, 'right', width - length, width);
  }

  private hitTestChild(child: RenderBox, result: BoxHitTestResult, position: Offset): boolean {
    if (!this.paintsChild(child)) return false;
    const transform = Matrix4.identity();
    this.applyPaintTransform(child, transform);
    return result.addWithPaintTransform({
      transform,
      position,
      hitTest: (inner, at) => child.hitTest(inner, { position: at }),
    });
  }
}
