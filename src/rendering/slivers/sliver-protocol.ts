import { BoxConstraints, Constraints } from '../../layout/box-constraints.js';
import {
  type Axis,
  type AxisDirection,
  axisDirectionIsReversed,
  axisDirectionToAxis,
} from '../../painting/basic-types.js';
import { clampDouble } from '../../painting/lerp.js';
import type { ScrollDirection } from './viewport-offset.js';

/** Offsets that differ by less are the same. Rounding errors reach a tenth of it a billion pixels down. */
export const SCROLL_EPSILON = 1e-6;

/** Whether a sliver's content runs with the viewport's direction, or against it as those before `center` do. */
export type GrowthDirection = 'forward' | 'reverse';

type SliverConstraintsFields = Pick<
  SliverConstraints,
  | 'axisDirection'
  | 'growthDirection'
  | 'userScrollDirection'
  | 'scrollOffset'
  | 'precedingScrollExtent'
  | 'overlap'
  | 'remainingPaintExtent'
  | 'crossAxisExtent'
  | 'crossAxisDirection'
  | 'viewportMainAxisExtent'
  | 'remainingCacheExtent'
  | 'cacheOrigin'
>;

/** What a viewport tells a sliver: which part of it is in view, and how much room there is. */
export class SliverConstraints extends Constraints {
  /** The way in which the scroll offset grows. */
  readonly axisDirection: AxisDirection;
  /** The way in which the content runs, relative to `axisDirection`. */
  readonly growthDirection: GrowthDirection;
  /** The way the user is scrolling, relative to the content. */
  readonly userScrollDirection: ScrollDirection;
  /** How much of this sliver has scrolled out of view. */
  readonly scrollOffset: number;
  /** The extent of the slivers before this one. */
  readonly precedingScrollExtent: number;
  /** How far earlier slivers, such as pinned headers, paint over this one. */
  readonly overlap: number;
  /** The room from here to the end of the viewport. */
  readonly remainingPaintExtent: number;
  /** The room across. */
  readonly crossAxisExtent: number;
  /** The way in which columns are filled. */
  readonly crossAxisDirection: AxisDirection;
  /** The extent of the viewport. */
  readonly viewportMainAxisExtent: number;
  /** How much content to keep laid out, from `cacheOrigin` on. */
  readonly remainingCacheExtent: number;
  /** Where the content to keep laid out starts, relative to `scrollOffset`. Never positive. */
  readonly cacheOrigin: number;

  constructor(fields: SliverConstraintsFields) {
    super();
    this.axisDirection = fields.axisDirection;
    this.growthDirection = fields.growthDirection;
    this.userScrollDirection = fields.userScrollDirection;
    this.scrollOffset = fields.scrollOffset;
    this.precedingScrollExtent = fields.precedingScrollExtent;
    this.overlap = fields.overlap;
    this.remainingPaintExtent = fields.remainingPaintExtent;
    this.crossAxisExtent = fields.crossAxisExtent;
    this.crossAxisDirection = fields.crossAxisDirection;
    this.viewportMainAxisExtent = fields.viewportMainAxisExtent;
    this.remainingCacheExtent = fields.remainingCacheExtent;
    this.cacheOrigin = fields.cacheOrigin;
  }

  /** The axis that scrolls. */
  get axis(): Axis {
    return axisDirectionToAxis(this.axisDirection);
  }

  /** @internal Whether the content runs up or to the left. */
  get isReversed(): boolean {
    return axisDirectionIsReversed(this.axisDirection) !== (this.growthDirection === 'reverse');
  }

  get isTight(): boolean {
    return false;
  }

  get isNormalized(): boolean {
    return this.scrollOffset >= 0 && this.crossAxisExtent >= 0 && this.remainingPaintExtent >= 0;
  }

  /** Constraints for a box that fills the cross axis. */
  asBoxConstraints(options: { minExtent?: number; maxExtent?: number; crossAxisExtent?: number } = {}): BoxConstraints {
    const { minExtent = 0, maxExtent = Infinity, crossAxisExtent: cross = this.crossAxisExtent } = options;
    return this.axis === 'vertical'
      ? new BoxConstraints(cross, cross, minExtent, maxExtent)
      : new BoxConstraints(minExtent, maxExtent, cross, cross);
  }

  /** @internal How much of the content between two offsets is in view. */
  paintExtentOf(from: number, to: number): number {
    return overlapOf(from, to, this.scrollOffset, this.remainingPaintExtent);
  }

  /** @internal How much of the content between two offsets is to be kept laid out. */
  cacheExtentOf(from: number, to: number): number {
    return overlapOf(from, to, this.scrollOffset + this.cacheOrigin, this.remainingCacheExtent);
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof SliverConstraints &&
      other.scrollOffset === this.scrollOffset &&
      other.remainingPaintExtent === this.remainingPaintExtent &&
      other.remainingCacheExtent === this.remainingCacheExtent &&
      other.cacheOrigin === this.cacheOrigin &&
      other.overlap === this.overlap &&
      other.precedingScrollExtent === this.precedingScrollExtent &&
      other.crossAxisExtent === this.crossAxisExtent &&
      other.viewportMainAxisExtent === this.viewportMainAxisExtent &&
      other.userScrollDirection === this.userScrollDirection &&
      other.axisDirection === this.axisDirection &&
      other.growthDirection === this.growthDirection &&
      other.crossAxisDirection === this.crossAxisDirection
    );
  }
}

function overlapOf(from: number, to: number, start: number, extent: number): number {
  const end = start + extent;
  return clampDouble(clampDouble(to, start, end) - clampDouble(from, start, end), 0, extent);
}

/** What a sliver answers its viewport. Each sliver has one, which it fills in anew at each layout. */
export class SliverGeometry {
  /** The extent of all its content. */
  scrollExtent = 0;
  /** How much of the viewport it paints. */
  paintExtent = 0;
  /** Where it starts to paint, relative to where it was laid out. */
  paintOrigin = 0;
  /** How far on the next sliver starts. */
  layoutExtent = 0;
  /** What it would paint in a viewport with no end. */
  maxPaintExtent = 0;
  /** How much of the viewport it can cover for good, as a pinned header does. */
  obstructionExtent = 0;
  /** How much of the room to keep laid out it has used. */
  cacheExtent = 0;
  /** If not 0, the viewport shifts its offset by this and lays out again. */
  scrollOffsetCorrection = 0;

  /** Describes content of this extent that simply scrolls by. */
  setScrolling(constraints: SliverConstraints, extent: number): void {
    this.scrollExtent = this.maxPaintExtent = extent;
    this.paintExtent = this.layoutExtent = constraints.paintExtentOf(0, extent);
    this.cacheExtent = constraints.cacheExtentOf(0, extent);
    this.paintOrigin = this.obstructionExtent = this.scrollOffsetCorrection = 0;
  }
}
