import { FrameworkError } from '../../foundation/errors.js';
import { Value } from '../../foundation/value.js';
import type { BoxConstraints } from '../../layout/box-constraints.js';
import { axisDirectionIsReversed, type Maybe } from '../../painting/basic-types.js';
import { SCROLL_EPSILON, type SliverConstraints } from './sliver-protocol.js';

/** The place of one tile. */
export class SliverGridGeometry {
  /** Where it starts along the axis that scrolls. */
  readonly scrollOffset: number;
  /** Where it starts across, from the left or the top. */
  readonly crossAxisOffset: number;
  /** Its extent along the axis that scrolls. */
  readonly mainAxisExtent: number;
  /** Its extent across. */
  readonly crossAxisExtent: number;

  constructor(fields: Record<'scrollOffset' | 'crossAxisOffset' | 'mainAxisExtent' | 'crossAxisExtent', number>) {
    this.scrollOffset = fields.scrollOffset;
    this.crossAxisOffset = fields.crossAxisOffset;
    this.mainAxisExtent = fields.mainAxisExtent;
    this.crossAxisExtent = fields.crossAxisExtent;
  }

  /** Tight constraints of its size. */
  getBoxConstraints(constraints: SliverConstraints): BoxConstraints {
    const { mainAxisExtent: extent, crossAxisExtent } = this;
    return constraints.asBoxConstraints({ minExtent: extent, maxExtent: extent, crossAxisExtent });
  }
}

/** The places of all tiles of a grid. */
export abstract class SliverGridLayout {
  /** The first tile that reaches past `scrollOffset`. */
  abstract getMinChildIndexForScrollOffset(scrollOffset: number): number;
  /** The last tile that starts before `scrollOffset`. */
  abstract getMaxChildIndexForScrollOffset(scrollOffset: number): number;
  /** The place of a tile. */
  abstract getGeometryForChildIndex(index: number): SliverGridGeometry;
  /** The extent of that many tiles. */
  abstract computeMaxScrollOffset(childCount: number): number;
}

/** The measures of a `SliverGridRegularTileLayout`. A stride is a tile and the gap after it. */
export interface RegularTiles {
  /** How many tiles lie side by side. */
  crossAxisCount: number;
  /** From the start of one row to the start of the next. */
  mainAxisStride: number;
  /** From the start of one column to the start of the next. */
  crossAxisStride: number;
  /** A tile's extent along the scroll axis. */
  childMainAxisExtent: number;
  /** A tile's extent across it. */
  childCrossAxisExtent: number;
  /** Whether the columns run from the far side. */
  reverseCrossAxis: boolean;
}

/** Tiles of one size, evenly spaced. */
export class SliverGridRegularTileLayout extends SliverGridLayout {
  constructor(private readonly tiles: RegularTiles) {
    super();
  }

  getMinChildIndexForScrollOffset(scrollOffset: number): number {
    const { crossAxisCount, mainAxisStride } = this.tiles;
    return mainAxisStride > 0 ? crossAxisCount * Math.floor(scrollOffset / mainAxisStride) : 0;
  }

  getMaxChildIndexForScrollOffset(scrollOffset: number): number {
    const { crossAxisCount, mainAxisStride } = this.tiles;
    return mainAxisStride > 0 ? Math.max(0, crossAxisCount * Math.ceil(scrollOffset / mainAxisStride) - 1) : 0;
  }

  getGeometryForChildIndex(index: number): SliverGridGeometry {
    const { tiles } = this;
    const column = index % tiles.crossAxisCount;
    return new SliverGridGeometry({
      scrollOffset: Math.floor(index / tiles.crossAxisCount) * tiles.mainAxisStride,
      crossAxisOffset: (tiles.reverseCrossAxis ? tiles.crossAxisCount - 1 - column : column) * tiles.crossAxisStride,
      mainAxisExtent: tiles.childMainAxisExtent,
      crossAxisExtent: tiles.childCrossAxisExtent,
    });
  }

  computeMaxScrollOffset(childCount: number): number {
    return childCount > 0
      ? this.getGeometryForChildIndex(childCount - 1).scrollOffset + this.tiles.childMainAxisExtent
      : 0;
  }
}

/** Decides where the tiles of a grid go. It must not change once it is made. */
export abstract class SliverGridDelegate extends Value {
  /** The places of the tiles under these constraints. */
  abstract getLayout(constraints: SliverConstraints): SliverGridLayout;

  /** Whether the tiles may go elsewhere than under `oldDelegate`; by default, if any field differs. */
  shouldRelayout(oldDelegate: this): boolean {
    return !this.equals(oldDelegate);
  }
}

/** The gaps and the shape of a grid's tiles. */
export interface GridTileProps {
  /** The gap between tiles along the axis that scrolls. */
  mainAxisSpacing?: Maybe<number>;
  /** The gap between tiles across. */
  crossAxisSpacing?: Maybe<number>;
  /** A tile's extent across, over its extent along; 1 by default. */
  childAspectRatio?: Maybe<number>;
  /** A tile's extent along the axis that scrolls, in place of `childAspectRatio`. */
  mainAxisExtent?: Maybe<number>;
}

/** The base of the delegates whose tiles have one size. */
export abstract class RegularGridDelegate extends SliverGridDelegate {
  /** The gap between tiles along the axis that scrolls. */
  readonly mainAxisSpacing: number;
  /** The gap between tiles across. */
  readonly crossAxisSpacing: number;
  /** A tile's extent across, over its extent along. */
  readonly childAspectRatio: number;
  /** A tile's extent along the axis that scrolls, if that is fixed. */
  readonly mainAxisExtent: number | null;

  constructor(props: GridTileProps) {
    super();
    this.mainAxisSpacing = props.mainAxisSpacing ?? 0;
    this.crossAxisSpacing = props.crossAxisSpacing ?? 0;
    this.childAspectRatio = props.childAspectRatio ?? 1;
    this.mainAxisExtent = props.mainAxisExtent ?? null;
  }

  getLayout(constraints: SliverConstraints): SliverGridLayout {
    const { mainAxisSpacing, crossAxisSpacing, childAspectRatio } = this;
    const count = this.columnsIn(constraints.crossAxisExtent);
    if (!(
      Number.isInteger(count) &&
      count > 0 &&
      childAspectRatio > 0 &&
      mainAxisSpacing >= 0 &&
      crossAxisSpacing >= 0
    )) {
      throw new FrameworkError({
        summary: `A grid has ${count} columns, the childAspectRatio ${childAspectRatio} and the spacings ${mainAxisSpacing} and ${crossAxisSpacing}.`,
        hint: 'crossAxisCount must be a whole number above 0, maxCrossAxisExtent and childAspectRatio above 0, and the spacings not negative.',
      });
    }
    const across = Math.max(0, constraints.crossAxisExtent - crossAxisSpacing * (count - 1)) / count;
    const along = this.mainAxisExtent ?? across / childAspectRatio;
    return new SliverGridRegularTileLayout({
      crossAxisCount: count,
      mainAxisStride: along + mainAxisSpacing,
      crossAxisStride: across + crossAxisSpacing,
      childMainAxisExtent: along,
      childCrossAxisExtent: across,
      reverseCrossAxis: axisDirectionIsReversed(constraints.crossAxisDirection),
    });
  }

  /** @internal */
  protected abstract columnsIn(crossAxisExtent: number): number;
}

/** A grid with a given number of columns. */
export class SliverGridDelegateWithFixedCrossAxisCount extends RegularGridDelegate {
  /** The number of columns. */
  readonly crossAxisCount: number;

  constructor(props: GridTileProps & { crossAxisCount: number }) {
    super(props);
    this.crossAxisCount = props.crossAxisCount;
  }

  /** @internal */
  protected columnsIn(): number {
    return this.crossAxisCount;
  }
}

/** A grid with as few columns as keep each tile within `maxCrossAxisExtent`. */
export class SliverGridDelegateWithMaxCrossAxisExtent extends RegularGridDelegate {
  /** The most that a tile measures across. */
  readonly maxCrossAxisExtent: number;

  constructor(props: GridTileProps & { maxCrossAxisExtent: number }) {
    super(props);
    this.maxCrossAxisExtent = props.maxCrossAxisExtent;
  }

  /** @internal */
  protected columnsIn(crossAxisExtent: number): number {
    return Math.max(1, Math.ceil(crossAxisExtent / (this.maxCrossAxisExtent + this.crossAxisSpacing) - SCROLL_EPSILON));
  }
}
