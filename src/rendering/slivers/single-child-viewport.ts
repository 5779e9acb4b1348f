import type { BoxConstraints } from '../../layout/box-constraints.js';
import { axisDirectionIsReversed } from '../../painting/basic-types.js';
import { clampDouble } from '../../painting/lerp.js';
import type { Matrix4 } from '../../painting/matrix4.js';
import { Offset } from '../../painting/offset.js';
import type { Size } from '../../painting/size.js';
import type { BoxHitTestResult } from '../box-hit-test.js';
import { replaceChild } from '../child-list.js';
import type { PaintingContext } from '../painting-context.js';
import type { RenderBox } from '../render-box.js';
import { PARENT_USES_SIZE, type RenderObject, type RenderObjectVisitor } from '../render-object.js';
import { RenderAbstractViewport } from './abstract-viewport.js';

/** Scrolls one box, which is laid out whole. Scrolling lays out nothing. */
export class RenderSingleChildViewport extends RenderAbstractViewport {
  private _child: RenderBox | null = null;

  get child(): RenderBox | null {
    return this._child;
  }

  set child(value: RenderBox | null) {
    this._child = replaceChild(this, this._child, value);
  }

  override visitChildren(visitor: RenderObjectVisitor): void {
    if (this._child) visitor(this._child);
  }

  override computeMinIntrinsicWidth(height: number): number {
    return this.child?.getMinIntrinsicWidth(height) ?? 0;
  }

  override computeMaxIntrinsicWidth(height: number): number {
    return this.child?.getMaxIntrinsicWidth(height) ?? 0;
  }

  override computeMinIntrinsicHeight(width: number): number {
    return this.child?.getMinIntrinsicHeight(width) ?? 0;
  }

  override computeMaxIntrinsicHeight(width: number): number {
    return this.child?.getMaxIntrinsicHeight(width) ?? 0;
  }

  override computeDryLayout(constraints: BoxConstraints): Size {
    return constraints.constrain(this.child?.getDryLayout(this.inner(constraints)) ?? constraints.smallest);
  }

  override performLayout(): void {
    const { child, constraints, offset } = this;
    child?.layout(this.inner(constraints), PARENT_USES_SIZE);
    this.size = constraints.constrain(child?.size ?? constraints.smallest);
    const { range } = this;
    if (offset.hasPixels) {
      const excess = offset.pixels - clampDouble(offset.pixels, 0, range);
      if (excess !== 0) offset.correctBy(-excess);
    }
    offset.applyViewportDimension(this.mainExtentOf(this.size));
    if (!offset.applyContentDimensions(0, range)) offset.applyContentDimensions(0, range);
  }

  override paint(context: PaintingContext): void {
    if (this.child === null) return;
    if (this.range > 0 || this.shift !== 0) this.beginClip(context);
    this.beginContent(context, this.shift);
    context.paintChildAt(this.child, 0, 0);
  }

  override hitTestChildren(result: BoxHitTestResult, { position }: { position: Offset }): boolean {
    return this.child !== null && result.addChildAt(this.child, this.childOffset, position);
  }

  override applyPaintTransform(_child: RenderObject, transform: Matrix4): void {
    const { dx, dy } = this.childOffset;
    transform.translate(dx, dy);
  }

  protected get placedPixels(): number {
    return this.offset.pixels;
  }

  protected didScroll(): void {
    this.markNeedsPaint();
  }

  private get range(): number {
    return this.child === null ? 0 : Math.max(0, this.mainExtentOf(this.child.size) - this.mainExtentOf(this.size));
  }

  private get shift(): number {
    return axisDirectionIsReversed(this.axisDirection) ? this.offset.pixels - this.range : 0 - this.offset.pixels;
  }

  private get childOffset(): Offset {
    return this.axis === 'vertical' ? new Offset(0, this.shift) : new Offset(this.shift, 0);
  }

  private inner(constraints: BoxConstraints): BoxConstraints {
    return this.axis === 'vertical' ? constraints.widthConstraints() : constraints.heightConstraints();
  }
}
