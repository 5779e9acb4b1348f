import { FrameworkError } from '../../foundation/errors.js';
import type { BoxConstraints } from '../../layout/box-constraints.js';
import { type AxisDirection, axisDirectionIsReversed } from '../../painting/basic-types.js';
import { clampDouble } from '../../painting/lerp.js';
import type { Matrix4 } from '../../painting/matrix4.js';
import type { Offset } from '../../painting/offset.js';
import type { Size } from '../../painting/size.js';
import type { BoxHitTestResult } from '../box-hit-test.js';
import { ChildList } from '../child-list.js';
import type { PaintingContext } from '../painting-context.js';
import { PARENT_USES_SIZE, type RenderObject, type RenderObjectVisitor } from '../render-object.js';
import { RenderAbstractViewport } from './abstract-viewport.js';
import { RenderLazySliver } from './lazy-sliver.js';
import type { RenderSliver } from './render-sliver.js';
import { RenderSliverPadding } from './sliver-padding.js';
import { type GrowthDirection, SliverConstraints } from './sliver-protocol.js';

/** How far beyond each edge rows are kept built. */
export const DEFAULT_CACHE_EXTENT = 250;
const ATTEMPTS_PER_SLIVER = 10;
const FLIPPED = { idle: 'idle', forward: 'reverse', reverse: 'forward' } as const;

/** Scrolls a sequence of slivers. */
export class RenderViewport extends RenderAbstractViewport {
  readonly childList: ChildList<RenderSliver> = new ChildList(this);
  crossAxisDirection: AxisDirection = 'right';
  cacheExtent = DEFAULT_CACHE_EXTENT;
  /** Whether `cacheExtent` counts viewports rather than pixels. */
  cachesViewports = false;
  /** Where the zero offset lies, as a share of the viewport. */
  anchor = 0;
  /** The sliver that starts at the zero offset. Those before it grow backwards. */
  centerIndex = 0;
  protected placedPixels = 0;

  override get childProtocol(): string {
    return 'sliver';
  }

  override get sizedByParent(): boolean {
    return true;
  }

  override visitChildren(visitor: RenderObjectVisitor): void {
    this.childList.visit(visitor);
  }

  override computeDryLayout(constraints: BoxConstraints): Size {
    this.checkBounded(constraints, true);
    return constraints.biggest;
  }

  override computeMinIntrinsicWidth(): number {
    throw new FrameworkError({
      summary: 'A scrolling list was asked for its intrinsic size.',
      description: 'It would have to build all its rows to answer.',
      hint: 'Give it a fixed size with a SizedBox, or use a SingleChildScrollView round a Column.',
    });
  }

  override computeMaxIntrinsicWidth(): number {
    return this.computeMinIntrinsicWidth();
  }

  override computeMinIntrinsicHeight(): number {
    return this.computeMinIntrinsicWidth();
  }

  override computeMaxIntrinsicHeight(): number {
    return this.computeMinIntrinsicWidth();
  }

  override performLayout(): void {
    const { offset, constraints } = this;
    const slivers = this.childList.items;
    const room = this.mainExtentOf(constraints.biggest);
    if (this.sizedByParent) offset.applyViewportDimension(room);
    for (let attempt = 0; attempt < ATTEMPTS_PER_SLIVER * (slivers.length + 1); attempt++) {
      this.placedPixels = offset.hasPixels ? offset.pixels : 0;
      const zero = (this.anchor === 0 ? 0 : room * this.anchor) - this.placedPixels;
      const correction = -this.layOutRun('reverse', room - zero, room) || this.layOutRun('forward', zero, room);
      if (correction !== 0) {
        offset.correctBy(correction);
        continue;
      }
      const accepted = this.settleSize();
      const extent = this.mainExtentOf(this.size);
      let [before, after] = [0, 0];
      for (let i = 0; i < slivers.length; i++) {
        const sliver = slivers[i];
        const { scrollExtent, paintExtent } = sliver.geometry;
        if (i < this.centerIndex) before += scrollExtent;
        else after += scrollExtent;
        if (sliver.constraints.isReversed) sliver.mainOffset = extent - sliver.mainOffset - paintExtent;
      }
      const min = Math.min(0, extent * this.anchor - before);
      if (offset.applyContentDimensions(min, Math.max(0, after - extent * (1 - this.anchor))) && accepted) {
        offset.directionSinceLayout = 'idle';
        return;
      }
    }
    throw new FrameworkError({
      summary: 'A scroll view could not settle on an offset.',
      hint: 'Look for rows that take another size each time they are built, or physics that keep adjusting the position.',
    });
  }

  /** The first lazy sliver, and the scroll offset that puts the start of its content at the leading edge. */
  findLazySliver(): { sliver: RenderLazySliver; offset: number } | null {
    for (let sliver of this.childList.items.slice(this.centerIndex) as (RenderSliver | null)[]) {
      while (sliver instanceof RenderSliverPadding) sliver = sliver.child;
      if (!(sliver instanceof RenderLazySliver) || sliver.layoutFailed || !sliver.constraints) continue;
      const zero = this.mainExtentOf(this.size) * this.anchor;
      return { sliver, offset: zero + sliver.constraints.precedingScrollExtent - this.obstructionBefore(sliver) };
    }
    return null;
  }

  override paint(context: PaintingContext): void {
    const slivers = this.childList.items;
    const { placedPixels, centerIndex } = this;
    const origin = axisDirectionIsReversed(this.axisDirection) ? placedPixels : -placedPixels;
    if (this.overflows) this.beginClip(context);
    // Earlier slivers lie on top. Neighbours that scroll share a layer.
    let inLayer = false;
    for (let i = 0; i < slivers.length; i++) {
      const sliver = slivers[i < centerIndex ? i : slivers.length - 1 - i + centerIndex];
      if (!sliver.isVisible) continue;
      if (inLayer && sliver.holdsStill) context.endGroup();
      else if (!inLayer && !sliver.holdsStill) this.beginContent(context, origin);
      inLayer = !sliver.holdsStill;
      sliver.paintInParent(context, inLayer ? origin : 0);
    }
  }

  override hitTestChildren(result: BoxHitTestResult, { position }: { position: Offset }): boolean {
    const slivers = this.childList.items;
    const frontFirst = [...slivers.slice(this.centerIndex), ...slivers.slice(0, this.centerIndex).reverse()];
    return frontFirst.some((sliver) => sliver.hitTestInParent(result, position));
  }

  override applyPaintTransform(child: RenderSliver, transform: Matrix4): void {
    const { dx, dy } = child.offsetInParent;
    transform.translate(dx, dy);
  }

  override paintsChild(child: RenderSliver): boolean {
    return child.isVisible;
  }

  /** Sets the size once the slivers are laid out. Returns `false` if that has changed the offset. */
  protected settleSize(): boolean {
    return true;
  }

  protected didScroll(): void {
    this.markNeedsLayout();
  }

  protected override obstructionBefore(target: RenderObject): number {
    let sliver = target;
    while (sliver.parent !== null && sliver.parent !== this) sliver = sliver.parent;
    const before = this.childList.items.slice(this.centerIndex, sliver.indexInParent);
    return before.reduce((sum, { geometry }) => sum + geometry.obstructionExtent, 0);
  }

  protected checkBounded({ hasBoundedWidth, hasBoundedHeight }: BoxConstraints, alongToo: boolean): void {
    const isVertical = this.axis === 'vertical';
    const [along, across] = isVertical ? ['height', 'width'] : ['width', 'height'];
    const name = isVertical ? 'Vertical' : 'Horizontal';
    if (!(isVertical ? hasBoundedWidth : hasBoundedHeight)) {
      throw new FrameworkError({
        summary: `${name} viewport was given unbounded ${across}.`,
        description: `A scroll view stretches its rows to its own ${across}, and its parent sets no limit to that.`,
        hint: `Wrap it in an Expanded, or in a SizedBox with a ${across}.`,
      });
    }
    if (alongToo && !(isVertical ? hasBoundedHeight : hasBoundedWidth)) {
      throw new FrameworkError({
        summary: `${name} viewport was given unbounded ${along}.`,
        description: `A scroll view takes all the ${along} there is, and a ${isVertical ? 'Column' : 'Row'} or another scroll view sets no limit.`,
        hint: `Wrap it in an Expanded or in a SizedBox with a ${along}, or set shrinkWrap: true if it is short.`,
      });
    }
  }

  /** Content that fits is not clipped, so that the shadows of its rows show whole. */
  private get overflows(): boolean {
    let total = 0;
    for (const { geometry } of this.childList.items) total += geometry.scrollExtent;
    return total > this.mainExtentOf(this.size) || this.placedPixels !== 0 || this.anchor !== 0 || this.centerIndex > 0;
  }

  /**
   * Lays out the slivers that grow one way from the zero offset, which lies `zero` past the edge that they grow away from.
   * Leaves in each `mainOffset` its distance from that edge. Returns a correction of the scroll offset, or 0.
   */
  private layOutRun(growthDirection: GrowthDirection, zero: number, room: number): number {
    const slivers = this.childList.items;
    const isForward = growthDirection === 'forward';
    if (!isForward && this.centerIndex === 0) return 0;
    const { userScrollDirection: now, directionSinceLayout } = this.offset;
    const userScrollDirection = now === 'idle' ? directionSinceLayout : now;
    const cache = this.cacheExtent * (this.cachesViewports && room < Infinity ? room : 1);
    const crossAxisExtent = this.axis === 'vertical' ? this.constraints.maxWidth : this.constraints.maxHeight;
    let scrollOffset = Math.max(0, -zero);
    let layoutOffset = Math.max(0, zero);
    let paintedTo = isForward && this.centerIndex === 0 ? 0 : layoutOffset;
    let cacheOrigin = clampDouble(zero, -cache, 0);
    let remainingCacheExtent = clampDouble(room + cache - zero, 0, room + 2 * cache);
    let precedingScrollExtent = 0;
    const step = isForward ? 1 : -1;
    for (let i = isForward ? this.centerIndex : this.centerIndex - 1; i >= 0 && i < slivers.length; i += step) {
      const sliver = slivers[i];
      const hidden = Math.max(0, scrollOffset);
      const ownCacheOrigin = Math.max(cacheOrigin, -hidden);
      const unusedCache = ownCacheOrigin - cacheOrigin;
      sliver.layout(
        new SliverConstraints({
          axisDirection: this.axisDirection,
          growthDirection,
          userScrollDirection: isForward ? userScrollDirection : FLIPPED[userScrollDirection],
          scrollOffset: hidden,
          precedingScrollExtent,
          overlap: paintedTo - layoutOffset,
          remainingPaintExtent: Math.max(0, room - layoutOffset),
          crossAxisExtent,
          crossAxisDirection: this.crossAxisDirection,
          viewportMainAxisExtent: room,
          remainingCacheExtent: Math.max(0, remainingCacheExtent - unusedCache),
          cacheOrigin: ownCacheOrigin,
        }),
        PARENT_USES_SIZE,
      );
      const { geometry } = sliver;
      if (geometry.scrollOffsetCorrection !== 0) {
        // It must be asked again even if its constraints come out the same.
        sliver.needsLayout = true;
        return geometry.scrollOffsetCorrection;
      }
      const paintOffset = layoutOffset + geometry.paintOrigin;
      // Slivers beyond the far edge get the places that they would have in a longer viewport.
      sliver.mainOffset =
        sliver.isVisible || scrollOffset > 0 ? paintOffset : Math.min(Math.max(0, zero) - scrollOffset, 1e15);
      paintedTo = Math.max(paintedTo, paintOffset + geometry.paintExtent);
      scrollOffset -= geometry.scrollExtent;
      precedingScrollExtent += geometry.scrollExtent;
      layoutOffset += geometry.layoutExtent;
      if (geometry.cacheExtent !== 0) {
        remainingCacheExtent -= geometry.cacheExtent + unusedCache;
        cacheOrigin = Math.min(ownCacheOrigin + geometry.cacheExtent, 0);
      }
    }
    return 0;
  }
}

/** A viewport that is only as long as its content. */
export class RenderShrinkWrappingViewport extends RenderViewport {
  override get sizedByParent(): boolean {
    return false;
  }

  override computeDryLayout(): Size {
    throw new FrameworkError({
      summary: 'A shrink-wrapped list was asked for its size without being laid out.',
      hint: 'Give it a fixed size with a SizedBox, or use a Column.',
    });
  }

  override performLayout(): void {
    this.checkBounded(this.constraints, false);
    super.performLayout();
  }

  protected override settleSize(): boolean {
    const { constraints } = this;
    const content = this.childList.items.reduce((sum, { geometry }) => sum + geometry.maxPaintExtent, 0);
    this.size =
      this.axis === 'vertical'
        ? constraints.constrainDimensions(constraints.maxWidth, content)
        : constraints.constrainDimensions(content, constraints.maxHeight);
    return this.offset.applyViewportDimension(this.mainExtentOf(this.size));
  }
}
