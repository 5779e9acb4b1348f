import { EdgeInsets } from '../../painting/edge-insets.js';
import type { Offset } from '../../painting/offset.js';
import type { BoxHitTestResult } from '../box-hit-test.js';
import type { PaintingContext } from '../painting-context.js';
import { PARENT_USES_SIZE } from '../render-object.js';
import { type RenderSliver, RenderSliverWithChild } from './render-sliver.js';
import { SliverConstraints, SliverGeometry } from './sliver-protocol.js';

/** Leaves room around another sliver. */
export class RenderSliverPadding extends RenderSliverWithChild<RenderSliver> {
  padding: EdgeInsets = EdgeInsets.zero;

  override get childProtocol(): string {
    return 'sliver';
  }

  override get holdsStill(): boolean {
    return this.child?.holdsStill ?? false;
  }

  /** The padding that comes before the child's content. */
  get before(): number {
    const { padding } = this;
    if (this.constraints.isReversed) return this.isVertical ? padding.bottom : padding.right;
    return this.isVertical ? padding.top : padding.left;
  }

  performLayout(): void {
    const { child, constraints, geometry, padding, before, isVertical } = this;
    const { scrollOffset, overlap, remainingPaintExtent, remainingCacheExtent } = constraints;
    const along = isVertical ? padding.vertical : padding.horizontal;
    const beforeInView = constraints.paintExtentOf(0, before);
    const beforeInCache = constraints.cacheExtentOf(0, before);
    child?.layout(
      new SliverConstraints({
        ...constraints,
        scrollOffset: Math.max(0, scrollOffset - before),
        cacheOrigin: Math.max(constraints.cacheOrigin, Math.min(0, before - scrollOffset)),
        overlap: overlap > 0 ? Math.max(0, overlap - beforeInView) : overlap,
        remainingPaintExtent: remainingPaintExtent - beforeInView,
        remainingCacheExtent: remainingCacheExtent - beforeInCache,
        crossAxisExtent: Math.max(
          0,
          constraints.crossAxisExtent - (isVertical ? padding.horizontal : padding.vertical),
        ),
        precedingScrollExtent: constraints.precedingScrollExtent + before,
      }),
      PARENT_USES_SIZE,
    );
    const inner = child?.geometry ?? new SliverGeometry();
    const [end, total] = [before + inner.scrollExtent, along + inner.scrollExtent];
    const used = inner.layoutExtent + constraints.paintExtentOf(end, total);
    geometry.scrollOffsetCorrection = inner.scrollOffsetCorrection;
    if (child !== null && inner.scrollOffsetCorrection !== 0) child.needsLayout = true;
    geometry.scrollExtent = total;
    geometry.paintOrigin = inner.paintOrigin;
    geometry.paintExtent = Math.min(beforeInView + Math.max(inner.paintExtent, used), remainingPaintExtent);
    geometry.layoutExtent = Math.min(beforeInView + used, geometry.paintExtent);
    geometry.cacheExtent = Math.min(
      beforeInCache + inner.cacheExtent + constraints.cacheExtentOf(end, total),
      remainingCacheExtent,
    );
    geometry.maxPaintExtent = along + inner.maxPaintExtent;
    geometry.obstructionExtent = inner.obstructionExtent;
    if (child === null) return;
    child.mainOffset = this.mainOffsetAt(Math.max(0, before - scrollOffset), inner.paintExtent);
    child.crossOffset = isVertical ? padding.left : padding.top;
  }

  override paint(context: PaintingContext): void {
    if (this.child?.isVisible) this.child.paintInParent(context, this.recordingOrigin);
  }

  protected hitTestChildren(result: BoxHitTestResult, position: Offset): boolean {
    return this.child?.hitTestInParent(result, position) ?? false;
  }

  protected offsetOfChild(child: RenderSliver): Offset {
    return child.offsetInParent;
  }
}
