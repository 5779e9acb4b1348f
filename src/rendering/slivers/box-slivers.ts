import { PARENT_USES_SIZE } from '../render-object.js';
import { RenderSliverWithBox } from './render-sliver.js';

/** Scrolls one box of any extent. */
export class RenderSliverToBoxAdapter extends RenderSliverWithBox {
  performLayout(): void {
    const { child, constraints } = this;
    child?.layout(constraints.asBoxConstraints(), PARENT_USES_SIZE);
    this.geometry.setScrolling(constraints, this.extentOf(child));
  }
}

/** Gives one box the room that the slivers before it leave. */
export class RenderSliverFillRemaining extends RenderSliverWithBox {
  hasScrollBody = true;
  fillOverscroll = false;

  performLayout(): void {
    const { child, constraints, geometry } = this;
    const { remainingPaintExtent, viewportMainAxisExtent, crossAxisExtent } = constraints;
    const inView = remainingPaintExtent - Math.min(constraints.overlap, 0);
    if (this.hasScrollBody) {
      const extent = inView > 0 ? inView : constraints.cacheExtentOf(0, viewportMainAxisExtent);
      child?.layout(constraints.asBoxConstraints({ minExtent: extent, maxExtent: extent }), PARENT_USES_SIZE);
      geometry.setScrolling(constraints, viewportMainAxisExtent);
      geometry.paintExtent = geometry.layoutExtent = geometry.maxPaintExtent = constraints.paintExtentOf(0, inView);
      return;
    }
    const needed = this.isVertical
      ? child?.getMaxIntrinsicHeight(crossAxisExtent)
      : child?.getMaxIntrinsicWidth(crossAxisExtent);
    const minExtent = Math.max(viewportMainAxisExtent - constraints.precedingScrollExtent, needed ?? 0);
    const maxExtent = this.fillOverscroll ? Math.max(minExtent, inView) : minExtent;
    child?.layout(constraints.asBoxConstraints({ minExtent, maxExtent }), PARENT_USES_SIZE);
    geometry.setScrolling(constraints, minExtent);
    if (this.fillOverscroll) geometry.paintExtent = geometry.layoutExtent = Math.min(maxExtent, remainingPaintExtent);
  }
}
