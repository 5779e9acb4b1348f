import type { BoxConstraints } from '../../layout/box-constraints.js';
import type { Offset } from '../../painting/offset.js';
import { Size } from '../../painting/size.js';
import type { Fonts } from '../../platform/fonts.js';
import type { BoxHitTestResult } from '../box-hit-test.js';
import type { PaintingContext } from '../painting-context.js';
import type { PipelineOwner } from '../pipeline-owner.js';
import { RenderProxyBox } from '../single-child-box.js';
import type { CustomPainter } from './custom-painter.js';

/** Lets one painter draw behind its child, and one in front of it. */
export class RenderCustomPaint extends RenderProxyBox {
  private _painter: CustomPainter | null = null;
  private _foregroundPainter: CustomPainter | null = null;
  private _preferredSize = Size.zero;
  /** Set once a painter has drawn text, which a font that arrives changes. */
  private fonts: Fonts | null = null;
  private readonly repaint = (): void => this.markNeedsPaint();

  get painter(): CustomPainter | null {
    return this._painter;
  }

  set painter(value: CustomPainter | null) {
    const old = this._painter;
    this._painter = value;
    this.replacePainter(old, value);
  }

  get foregroundPainter(): CustomPainter | null {
    return this._foregroundPainter;
  }

  set foregroundPainter(value: CustomPainter | null) {
    const old = this._foregroundPainter;
    this._foregroundPainter = value;
    this.replacePainter(old, value);
  }

  get preferredSize(): Size {
    return this._preferredSize;
  }

  set preferredSize(value: Size) {
    if (value.equals(this._preferredSize)) return;
    this._preferredSize = value;
    this.markNeedsLayout();
  }

  override attach(owner: PipelineOwner): void {
    super.attach(owner);
    this._painter?.addListener(this.repaint);
    this._foregroundPainter?.addListener(this.repaint);
    // They may have fired while nothing listened.
    this.markNeedsPaint();
  }

  override detach(): void {
    this._painter?.removeListener(this.repaint);
    this._foregroundPainter?.removeListener(this.repaint);
    this.fonts?.removeListener(this.repaint);
    this.fonts = null;
    super.detach();
  }

  override computeSizeForNoChild(constraints: BoxConstraints): Size {
    return constraints.constrain(this._preferredSize);
  }

  override computeMinIntrinsicWidth(height: number): number {
    return this.child ? super.computeMinIntrinsicWidth(height) : finite(this._preferredSize.width);
  }

  override computeMaxIntrinsicWidth(height: number): number {
    return this.child ? super.computeMaxIntrinsicWidth(height) : finite(this._preferredSize.width);
  }

  override computeMinIntrinsicHeight(width: number): number {
    return this.child ? super.computeMinIntrinsicHeight(width) : finite(this._preferredSize.height);
  }

  override computeMaxIntrinsicHeight(width: number): number {
    return this.child ? super.computeMaxIntrinsicHeight(width) : finite(this._preferredSize.height);
  }

  override hitTestChildren(result: BoxHitTestResult, options: { position: Offset }): boolean {
    return this._foregroundPainter?.hitTest(options.position) === true || super.hitTestChildren(result, options);
  }

  override hitTestSelf(position: Offset): boolean {
    return this._painter !== null && (this._painter.hitTest(position) ?? true);
  }

  override paint(context: PaintingContext, offset: Offset): void {
    if (this._painter) this.paintWith(this._painter, context, offset);
    super.paint(context, offset);
    if (this._foregroundPainter) this.paintWith(this._foregroundPainter, context, offset);
  }

  private paintWith(painter: CustomPainter, context: PaintingContext, offset: Offset): void {
    const canvas = context.createCanvas();
    canvas.mergesPaths = true;
    canvas.translate(offset.dx, offset.dy);
    try {
      painter.paint(canvas, this.size);
    } catch (thrown) {
      // Caught here, so that the child is still shown.
      this.reportProblem(thrown);
    }
    canvas.finish();
    if (!canvas.hasForeignOps || this.fonts || !this.owner) return;
    this.fonts = this.owner.platform.fonts;
    this.fonts.addListener(this.repaint);
  }

  private replacePainter(old: CustomPainter | null, next: CustomPainter | null): void {
    if (old === next) return;
    if (this.attached) {
      old?.removeListener(this.repaint);
      next?.addListener(this.repaint);
    }
    if (!old || !next || old.constructor !== next.constructor || next.shouldRepaint(old)) this.markNeedsPaint();
  }
}

function finite(length: number): number {
  return Number.isFinite(length) ? length : 0;
}
