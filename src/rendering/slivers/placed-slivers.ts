import { FrameworkError } from '../../foundation/errors.js';
import type { BoxConstraints } from '../../layout/box-constraints.js';
import { Offset } from '../../painting/offset.js';
import type { RenderBox } from '../render-box.js';
import { PARENT_USES_SIZE, type RenderObject, type RenderObjectVisitor } from '../render-object.js';
import type { SliverGridDelegate, SliverGridLayout } from './grid-layout.js';
import { type Anchor, RenderLazySliver, type Row } from './lazy-sliver.js';
import { SCROLL_EPSILON } from './sliver-protocol.js';

/** A lazy sliver that can tell where any row is without building it. */
abstract class RenderPlacedSliver extends RenderLazySliver {
  /** Readies the other methods for the current constraints. */
  protected abstract prepare(): void;
  /** The first row that ends after `offset`. */
  protected abstract firstIndexAt(offset: number): number;
  /** The last row that starts before `offset`. */
  protected abstract lastIndexAt(offset: number): number;
  protected abstract extentOfRows(count: number): number;
  /** Sets the row's place, and returns the constraints for its box. */
  protected abstract place(row: Row): BoxConstraints;

  protected get contentExtent(): number {
    const { rows, source } = this;
    if (source.count !== null) return this.extentOfRows(source.count);
    return (rows.length > 0 ? source.estimateExtent(rows[0], rows[rows.length - 1]) : null) ?? Infinity;
  }

  protected layOutRows(anchor: Anchor | null): number {
    const { constraints, source } = this;
    this.prepare();
    const correction = anchor === null ? 0 : this.offsetOfIndex(anchor.row.index) - anchor.offset;
    if (correction !== 0) return correction;

    const start = constraints.scrollOffset + constraints.cacheOrigin;
    const stop = start + constraints.remainingCacheExtent;
    const first = Math.max(0, this.firstIndexAt(start));
    // One row is built even out of view, so that a list of unknown length learns whether it has any.
    const last = stop === Infinity ? Infinity : Math.max(first, this.lastIndexAt(stop));
    const end = Math.min(last + 1, source.count ?? Infinity);
    this.keepRows(first, end);
    const { rows } = this;
    while (rows.length > 0 && rows[0].index > first) {
      const row = source.obtainRow(rows[0].index - 1);
      if (row === null) this.keepRows(0, 0);
      else rows.unshift(row);
    }
    let index = first + rows.length;
    while (index < end && this.appendRow(index) !== null) index++;
    if (index < end) source.findCount(index);
    for (const row of rows) {
      const boxConstraints = this.place(row);
      row.box?.layout(boxConstraints);
    }
    return 0;
  }
}

/** Rows that all have one extent. */
export class RenderSliverFixedExtentList extends RenderPlacedSliver {
  itemExtent = 0;
  /** Empty room before the first row and after the last. */
  protected margin = 0;
  private rowConstraints: BoxConstraints = null as never;

  offsetOfIndex(index: number): number {
    return this.margin + index * this.itemExtent;
  }

  protected prepare(): void {
    const extent = checkedExtent(this.itemExtent);
    const wanted = this.constraints.asBoxConstraints({ minExtent: extent, maxExtent: extent });
    // With the same object, each row that stays sees at a glance that it has nothing to do.
    if (!wanted.equals(this.rowConstraints)) this.rowConstraints = wanted;
  }

  protected firstIndexAt(offset: number): number {
    return this.itemExtent > 0 ? Math.floor((offset - this.margin + SCROLL_EPSILON) / this.itemExtent) : 0;
  }

  protected lastIndexAt(offset: number): number {
    return this.itemExtent > 0 ? Math.floor((offset - this.margin - SCROLL_EPSILON) / this.itemExtent) : 0;
  }

  protected extentOfRows(count: number): number {
    return count * this.itemExtent + 2 * this.margin;
  }

  protected place(row: Row): BoxConstraints {
    row.offset = this.offsetOfIndex(row.index);
    row.extent = this.itemExtent;
    return this.rowConstraints;
  }
}

/** Rows that each take a share of the viewport. */
export class RenderSliverFillViewport extends RenderSliverFixedExtentList {
  viewportFraction = 1;
  padEnds = true;

  protected override prepare(): void {
    const { viewportMainAxisExtent } = this.constraints;
    this.itemExtent = viewportMainAxisExtent * this.viewportFraction;
    this.margin = this.padEnds ? Math.max(0, viewportMainAxisExtent - this.itemExtent) / 2 : 0;
    super.prepare();
  }
}

/** Rows that all have the extent of a box that is laid out but never shown. */
export class RenderSliverPrototypeExtentList extends RenderSliverFixedExtentList {
  prototype: RenderBox | null = null;

  override visitChildren(visitor: RenderObjectVisitor): void {
    if (this.prototype !== null) visitor(this.prototype);
    super.visitChildren(visitor);
  }

  protected override prepare(): void {
    this.prototype?.layout(this.constraints.asBoxConstraints(), PARENT_USES_SIZE);
    this.itemExtent = this.extentOf(this.prototype);
    super.prepare();
  }

  protected override offsetOfChild(child: RenderObject): Offset {
    return child === this.prototype ? Offset.zero : super.offsetOfChild(child);
  }
}

/** What an `ItemExtentBuilder` may depend on. */
export interface SliverLayoutDimensions {
  /** How much of the sliver has scrolled out of view. */
  readonly scrollOffset: number;
  /** The extent of the slivers before this one. */
  readonly precedingScrollExtent: number;
  /** The extent of the viewport. */
  readonly viewportMainAxisExtent: number;
  /** The room across. */
  readonly crossAxisExtent: number;
}

/** Gives the extent of the row at `index`, or `null` past the end. Answers are kept until the list is rebuilt or resized. */
export type ItemExtentBuilder = (index: number, dimensions: SliverLayoutDimensions) => number | null | undefined;

/** Rows whose extents a function gives. */
export class RenderSliverVariedExtentList extends RenderPlacedSliver {
  itemExtentBuilder: ItemExtentBuilder = () => null;
  /** Where each row starts, as far as that has been asked for. */
  private starts = [0];
  private measuredIn = '';

  override didRebuildRows(): void {
    this.starts = [0];
    this.markNeedsLayout();
  }

  offsetOfIndex(index: number): number {
    const { starts } = this;
    while (starts.length <= index && this.measureNext());
    return starts[Math.min(index, starts.length - 1)];
  }

  protected prepare(): void {
    const { viewportMainAxisExtent, crossAxisExtent } = this.constraints;
    const room = `${viewportMainAxisExtent} ${crossAxisExtent}`;
    if (room !== this.measuredIn) this.starts = [0];
    this.measuredIn = room;
  }

  protected firstIndexAt(offset: number): number {
    return this.lastIndexAt(offset + 2 * SCROLL_EPSILON);
  }

  protected lastIndexAt(offset: number): number {
    const { starts } = this;
    while (starts[starts.length - 1] < offset && this.measureNext());
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] < offset - SCROLL_EPSILON) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  protected extentOfRows(count: number): number {
    return this.offsetOfIndex(count);
  }

  protected place(row: Row): BoxConstraints {
    row.offset = this.offsetOfIndex(row.index);
    row.extent = this.offsetOfIndex(row.index + 1) - row.offset;
    return this.constraints.asBoxConstraints({ minExtent: row.extent, maxExtent: row.extent });
  }

  private measureNext(): boolean {
    const { starts } = this;
    const index = starts.length - 1;
    const extent = index < (this.source.count ?? Infinity) ? this.itemExtentBuilder(index, this.constraints) : null;
    if (extent != null) starts.push(starts[index] + checkedExtent(extent));
    return extent != null;
  }
}

/** Tiles in the places that a delegate gives them. */
export class RenderSliverGrid extends RenderPlacedSliver {
  private delegate: SliverGridDelegate | null = null;
  private tiles: SliverGridLayout = null as never;

  setDelegate(delegate: SliverGridDelegate): void {
    const old = this.delegate;
    this.delegate = delegate;
    if (old === delegate) return;
    if (old?.constructor !== delegate.constructor || delegate.shouldRelayout(old)) this.markNeedsLayout();
  }

  offsetOfIndex(index: number): number {
    return this.tiles.getGeometryForChildIndex(index).scrollOffset;
  }

  protected prepare(): void {
    this.tiles = (this.delegate as SliverGridDelegate).getLayout(this.constraints);
  }

  protected firstIndexAt(offset: number): number {
    return this.tiles.getMinChildIndexForScrollOffset(offset);
  }

  protected lastIndexAt(offset: number): number {
    return this.tiles.getMaxChildIndexForScrollOffset(offset);
  }

  protected extentOfRows(count: number): number {
    return this.tiles.computeMaxScrollOffset(count);
  }

  protected place(row: Row): BoxConstraints {
    const tile = this.tiles.getGeometryForChildIndex(row.index);
    row.offset = tile.scrollOffset;
    row.extent = tile.mainAxisExtent;
    row.crossOffset = tile.crossAxisOffset;
    return tile.getBoxConstraints(this.constraints);
  }
}

function checkedExtent(extent: number): number {
  if (extent >= 0 && extent < Infinity) return extent;
  throw new FrameworkError({
    summary: `A list was given ${extent} as the extent of a row.`,
    hint: 'Give it a finite number that is not negative, or leave itemExtent out to let the rows size themselves.',
  });
}
