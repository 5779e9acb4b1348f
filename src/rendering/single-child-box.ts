import type { BoxConstraints } from '../layout/box-constraints.js';
import type { TextBaseline } from '../painting/basic-types.js';
import type { Offset } from '../painting/offset.js';
import type { Size } from '../painting/size.js';
import type { BoxHitTestResult } from './box-hit-test.js';
import { replaceChild } from './child-list.js';
import type { PaintingContext } from './painting-context.js';
import { offsetOf, RenderBox } from './render-box.js';
import { PARENT_USES_SIZE, type RenderObject, type RenderObjectVisitor } from './render-object.js';

/**
 * A box with at most one child, which it paints and hit tests at the child's `BoxParentData.offset`. Its intrinsic
 * sizes are the child's. A subclass lays the child out and places it.
 */
export abstract class RenderShiftedBox extends RenderBox {
  private _child: RenderBox | null = null;

  constructor(child?: RenderBox | null) {
    super();
    if (child) this.child = child;
  }

  /** The child, if there is one. */
  get child(): RenderBox | null {
    return this._child;
  }

  set child(value: RenderBox | null) {
    this._child = replaceChild(this, this._child, value);
  }

  override visitChildren(visitor: RenderObjectVisitor): void {
    if (this._child !== null) visitor(this._child);
  }

  override computeMinIntrinsicWidth(height: number): number {
    return this._child?.getMinIntrinsicWidth(height) ?? 0;
  }

  override computeMaxIntrinsicWidth(height: number): number {
    return this._child?.getMaxIntrinsicWidth(height) ?? 0;
  }

  override computeMinIntrinsicHeight(width: number): number {
    return this._child?.getMinIntrinsicHeight(width) ?? 0;
  }

  override computeMaxIntrinsicHeight(width: number): number {
    return this._child?.getMaxIntrinsicHeight(width) ?? 0;
  }

  override computeDistanceToActualBaseline(baseline: TextBaseline): number | null {
    const child = this._child;
    const distance = child?.getDistanceToActualBaseline(baseline) ?? null;
    return child === null || distance === null ? null : distance + offsetOf(child).dy;
  }

  override paint(context: PaintingContext, offset: Offset): void {
    const child = this._child;
    if (child === null) return;
    const { dx, dy } = offsetOf(child);
    context.paintChildAt(child, offset.dx + dx, offset.dy + dy);
  }

  /** @internal */
  override followLayout(): boolean {
    return this.paint === RenderShiftedBox.prototype.paint && this.isChildInPlace();
  }

  /** @internal Whether its recording has the child where layout put it. */
  protected isChildInPlace(): boolean {
    const child = this._child;
    if (child === null || child.parentData === null) return true;
    const { dx, dy } = offsetOf(child);
    return child.node.parent === this.node && child.node.x === dx && child.node.y === dy;
  }

  override hitTestChildren(result: BoxHitTestResult, { position }: { position: Offset }): boolean {
    return this._child !== null && result.addChildAt(this._child, offsetOf(this._child), position);
  }
}

/** A box that takes the size and place of its child, and passes everything on to it. Override what should differ. */
export class RenderProxyBox extends RenderShiftedBox {
  // The child is never moved, so it needs no position.
  override setupParentData(_child: RenderObject): void {}

  override performLayout(): void {
    const { child, constraints } = this;
    child?.layout(constraints, PARENT_USES_SIZE);
    this.size = child?.size ?? this.computeSizeForNoChild(constraints);
  }

  override computeDryLayout(constraints: BoxConstraints): Size {
    return this.child?.getDryLayout(constraints) ?? this.computeSizeForNoChild(constraints);
  }

  /** The size to take when there is no child; by default the smallest. */
  computeSizeForNoChild(constraints: BoxConstraints): Size {
    return constraints.smallest;
  }

  override hitTestChildren(result: BoxHitTestResult, options: { position: Offset }): boolean {
    return this.child?.hitTest(result, options) ?? false;
  }
}

/** A box whose subtree always has a layer of its own. */
export class RenderRepaintBoundary extends RenderProxyBox {
  override get isRepaintBoundary(): boolean {
    return true;
  }
}
