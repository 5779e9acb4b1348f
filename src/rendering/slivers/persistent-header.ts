import { FrameworkError } from '../../foundation/errors.js';
import { BoxConstraints } from '../../layout/box-constraints.js';
import { clampDouble } from '../../painting/lerp.js';
import { PARENT_USES_SIZE } from '../render-object.js';
import { RenderSliverWithBox } from './render-sliver.js';

/** The room for a header, with what its builder is told. A change of either builds it again. */
export class HeaderConstraints extends BoxConstraints {
  constructor(
    room: BoxConstraints,
    readonly shrinkOffset: number,
    readonly overlapsContent: boolean,
  ) {
    super(room.minWidth, room.maxWidth, room.minHeight, room.maxHeight);
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof HeaderConstraints &&
      other.shrinkOffset === this.shrinkOffset &&
      other.overlapsContent === this.overlapsContent &&
      super.equals(other)
    );
  }
}

/** A box that shrinks as it reaches the leading edge, and then scrolls away, stays, or returns with the first scroll back. */
export class RenderSliverPersistentHeader extends RenderSliverWithBox {
  minExtent = 0;
  maxExtent = 0;
  pinned = false;
  floating = false;
  private distance = 0;
  private lastScrollOffset: number | null = null;
  /** How far it looks scrolled. A floating header comes back before its place does. */
  private shownOffset = 0;

  override get holdsStill(): boolean {
    return this.pinned || this.floating;
  }

  protected override get childDistance(): number {
    return this.distance;
  }

  override get recordingOrigin(): number {
    return this.holdsStill ? 0 : super.recordingOrigin + this.shrunk * (this.constraints.isReversed ? -1 : 1);
  }

  /** How far the box of a header that scrolls away starts from the start of the sliver. */
  private get shrunk(): number {
    return this.distance + this.constraints.scrollOffset;
  }

  performLayout(): void {
    const { child, constraints, geometry, minExtent, maxExtent, pinned, floating } = this;
    const { scrollOffset, overlap, remainingPaintExtent } = constraints;
    if (!(minExtent <= maxExtent)) {
      throw new FrameworkError({
        summary: `A SliverPersistentHeaderDelegate has the minExtent ${minExtent} and the maxExtent ${maxExtent}.`,
        hint: 'Define both getters, with a minExtent that is no greater than the maxExtent.',
      });
    }
    const shown = this.followScroll();
    const shrinkOffset = Math.min(shown, maxExtent);
    const room = constraints.asBoxConstraints({ maxExtent: Math.max(minExtent, maxExtent - shrinkOffset) });
    const overlapsContent = floating ? shown < scrollOffset : pinned && overlap > 0;
    child?.layout(new HeaderConstraints(room, shrinkOffset, overlapsContent), PARENT_USES_SIZE);
    const extent = this.extentOf(child);

    geometry.setScrolling(constraints, maxExtent);
    const staysBelow = pinned && !floating;
    const available = staysBelow ? Math.max(0, remainingPaintExtent - overlap) : remainingPaintExtent;
    const wanted = staysBelow ? extent : Math.max(maxExtent - shown, pinned ? minExtent : 0);
    geometry.paintOrigin = staysBelow ? overlap : Math.min(overlap, 0);
    geometry.paintExtent = Math.min(wanted, available);
    geometry.layoutExtent = clampDouble(maxExtent - scrollOffset, 0, available);
    geometry.obstructionExtent = pinned ? minExtent : 0;
    this.distance = pinned ? 0 : Math.min(0, maxExtent - shown - extent);
  }

  private followScroll(): number {
    const { scrollOffset, userScrollDirection } = this.constraints;
    const { lastScrollOffset: last, maxExtent } = this;
    this.lastScrollOffset = scrollOffset;
    if (!this.floating || last === null || (scrollOffset >= last && this.shownOffset >= maxExtent)) {
      return (this.shownOffset = scrollOffset);
    }
    // Only the user brings it back: a jump made by code leaves it hidden.
    const byUser = userScrollDirection === 'forward';
    const from = byUser ? Math.min(this.shownOffset, maxExtent) : this.shownOffset;
    const step = byUser ? scrollOffset - last : Math.max(0, scrollOffset - last);
    return (this.shownOffset = clampDouble(from + step, 0, scrollOffset));
  }
}
