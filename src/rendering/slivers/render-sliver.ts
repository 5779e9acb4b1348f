import type { Matrix4 } from '../../painting/matrix4.js';
import { Offset } from '../../painting/offset.js';
import { Rect } from '../../painting/rect.js';
import type { BoxHitTestResult } from '../box-hit-test.js';
import { replaceChild } from '../child-list.js';
import type { PaintingContext } from '../painting-context.js';
import type { RenderBox } from '../render-box.js';
import { RenderObject, type RenderObjectVisitor } from '../render-object.js';
import { type SliverConstraints, SliverGeometry } from './sliver-protocol.js';

/**
 * A stretch of a viewport's content. Its coordinates start at the top left of the part that is in view, but it records
 * its painting from the start of its content, so that scrolling leaves the recording as it is.
 */
export abstract class RenderSliver extends RenderObject<SliverConstraints> {
  readonly geometry = new SliverGeometry();
  /** Where its parent has put it along the main axis. */
  mainOffset = 0;
  /** Where its parent has put it along the cross axis. */
  crossOffset = 0;

  get protocol(): string {
    return 'sliver';
  }

  override get childProtocol(): string {
    return 'box';
  }

  get isVertical(): boolean {
    return this.constraints.axis === 'vertical';
  }

  /** Whether any of it is in view. */
  get isVisible(): boolean {
    return this.geometry.paintExtent > 0;
  }

  /** Whether it stays in view while the content moves, and so is painted outside the layer that scrolls. */
  get holdsStill(): boolean {
    return false;
  }

  /** Where the zero of its recording lies along the main axis, in its own coordinates. */
  get recordingOrigin(): number {
    if (this.holdsStill) return 0;
    const { isReversed, scrollOffset } = this.constraints;
    return isReversed ? this.geometry.paintExtent + scrollOffset : -scrollOffset;
  }

  get paintBounds(): Rect {
    const { dx, dy } = this.offsetAt(this.geometry.paintExtent, this.constraints.crossAxisExtent);
    return new Rect(0, 0, dx, dy);
  }

  /** Its top left in its parent. */
  get offsetInParent(): Offset {
    return this.offsetAt(this.mainOffset, this.crossOffset);
  }

  useFallbackLayout(): void {
    this.geometry.setScrolling(this.constraints, 0);
  }

  /** Hit tests it at a position in its parent's coordinates. */
  hitTestInParent(result: BoxHitTestResult, positionInParent: Offset): boolean {
    if (!this.isVisible) return false;
    const offset = this.offsetInParent;
    const position = positionInParent.subtract(offset);
    if (!this.paintBounds.contains(position)) return false;
    result.pushOffset(offset.negate());
    const isHit = this.hitTestChildren(result, position);
    result.popTransform();
    return isHit;
  }

  /** Shows it in a recording whose zero lies at `origin` on its parent's main axis. */
  paintInParent(context: PaintingContext, origin: number): void {
    // The terms cancel while it scrolls, but for rounding errors, which would count as movement.
    const main = Math.round((this.mainOffset + this.recordingOrigin - origin) * 65536) / 65536;
    if (this.isVertical) context.paintChildAt(this, this.crossOffset, main);
    else context.paintChildAt(this, main, this.crossOffset);
  }

  override applyPaintTransform(child: RenderObject, transform: Matrix4): void {
    const { dx, dy } = this.offsetOfChild(child);
    transform.translate(dx, dy);
  }

  protected abstract hitTestChildren(result: BoxHitTestResult, position: Offset): boolean;

  /** The child's top left, in this sliver's coordinates. */
  protected abstract offsetOfChild(child: RenderObject): Offset;

  protected offsetAt(main: number, cross: number): Offset {
    return this.isVertical ? new Offset(cross, main) : new Offset(main, cross);
  }

  protected extentOf(box: RenderBox | null): number {
    return box === null ? 0 : this.isVertical ? box.size.height : box.size.width;
  }

  /** The main-axis coordinate of something `extent` long that starts `distance` past the leading edge of what is in view. */
  protected mainOffsetAt(distance: number, extent: number): number {
    return this.constraints.isReversed ? this.geometry.paintExtent - distance - extent : distance;
  }
}

/** A sliver with at most one child. */
export abstract class RenderSliverWithChild<Child extends RenderObject> extends RenderSliver {
  private _child: Child | null = null;

  get child(): Child | null {
    return this._child;
  }

  set child(value: Child | null) {
    this._child = replaceChild(this, this._child, value);
  }

  override visitChildren(visitor: RenderObjectVisitor): void {
    if (this._child !== null) visitor(this._child);
  }
}

/** A sliver that shows one box. */
export abstract class RenderSliverWithBox extends RenderSliverWithChild<RenderBox> {
  /** How far past the leading edge of what is in view the box starts. */
  protected get childDistance(): number {
    return -this.constraints.scrollOffset;
  }

  override paint(context: PaintingContext): void {
    const { child } = this;
    if (child === null) return;
    const extent = this.extentOf(child);
    const scrolling = this.constraints.isReversed ? -extent : 0;
    const main = this.holdsStill ? this.mainOffsetAt(this.childDistance, extent) : scrolling;
    context.paintChild(child, this.offsetAt(main, 0));
  }

  protected hitTestChildren(result: BoxHitTestResult, position: Offset): boolean {
    return this.child !== null && result.addChildAt(this.child, this.offsetOfChild(), position);
  }

  protected offsetOfChild(): Offset {
    return this.offsetAt(this.mainOffsetAt(this.childDistance, this.extentOf(this.child)), 0);
  }
}
