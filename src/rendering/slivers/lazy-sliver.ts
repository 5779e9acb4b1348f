import { FrameworkError } from '../../foundation/errors.js';
import { Offset } from '../../painting/offset.js';
import type { BoxHitTestResult } from '../box-hit-test.js';
import type { PaintingContext } from '../painting-context.js';
import { ParentData } from '../parent-data.js';
import type { RenderBox } from '../render-box.js';
import type { RenderObject, RenderObjectVisitor } from '../render-object.js';
import { RenderSliver } from './render-sliver.js';
import { SCROLL_EPSILON } from './sliver-protocol.js';

/** A list of unknown length that has this many rows built at once is taken to have no end. */
const MAX_ENDLESS_ROWS = 20_000;

/** One built child of a lazy list. It stays the same object when the child moves to another index. */
export class Row extends ParentData {
  box: RenderBox | null = null;
  /** Where it starts, from the start of the sliver's content. */
  offset = 0;
  extent = 0;
  crossOffset = 0;

  constructor(public index: number) {
    super();
  }

  get end(): number {
    return this.offset + this.extent;
  }
}

/** What builds the rows of a lazy list. */
export interface RowSource {
  /** How many rows there are, if that is known. */
  readonly count: number | null;
  /** How many rows each of the user's items takes: two where separators lie between them. */
  readonly rowsPerItem: number;
  /** The row at `index`, built now unless it was kept alive; `null` past the end. */
  obtainRow(index: number): Row | null;
  /** Disposes a row, unless it is to be kept alive. */
  releaseRow(row: Row): void;
  /** Finds how many rows there are, given that there is none at `index`. */
  findCount(index: number): number;
  /** Visits the boxes that are not among the sliver's `rows`. */
  visitKeptBoxes(visitor: RenderObjectVisitor): void;
  /** The delegate's own estimate of the whole extent, if it has one. */
  estimateExtent(first: Row, last: Row): number | null;
  didFinishLayout(): void;
}

/** A row that is to stay where it is on screen, although its index has changed by `shift`. */
export interface Anchor {
  row: Row;
  offset: number;
  shift: number;
}

/** A sliver that has only the rows in and near the view built. */
export abstract class RenderLazySliver extends RenderSliver {
  /** The built rows, with consecutive indexes. */
  rows: Row[] = [];
  anchorVisibleContent = false;
  /** Set by a build that moved the rows, for the next layout. */
  anchor: Anchor | null = null;

  constructor(readonly source: RowSource) {
    super();
  }

  /** Where the row at `index` starts, or is thought to. */
  abstract offsetOfIndex(index: number): number;

  /** Makes `offsetOfIndex(index)` true at the next layout. */
  expectIndex(_index: number): void {}

  /** Called when the rows have been built from a new delegate. */
  didRebuildRows(): void {}

  /** Whether any of the row is in view. */
  shows(row: Row): boolean {
    const { scrollOffset, remainingPaintExtent } = this.constraints;
    const start = row.offset - scrollOffset;
    return start < remainingPaintExtent - SCROLL_EPSILON && start + row.extent > SCROLL_EPSILON;
  }

  performLayout(): void {
    const { anchor } = this;
    this.anchor = null;
    const correction = this.layOutRows(anchor);
    if (correction !== 0) {
      this.geometry.scrollOffsetCorrection = correction;
      return;
    }
    this.geometry.setScrolling(this.constraints, this.contentExtent);
    this.source.didFinishLayout();
  }

  override visitChildren(visitor: RenderObjectVisitor): void {
    for (const { box } of this.rows) if (box !== null) visitor(box);
    this.source.visitKeptBoxes(visitor);
  }

  override paintsChild(child: RenderObject): boolean {
    const row = child.parentData as Row;
    return this.rows.includes(row) && this.shows(row);
  }

  // The rows just out of view let a screen reader go on, which scrolls the list.
  override unpaintedPlaceOf(child: RenderObject): Offset | null {
    const row = child.parentData as Row;
    if (!this.rows.includes(row)) return null;
    const main = this.constraints.isReversed ? -row.end : row.offset;
    return this.isVertical ? new Offset(row.crossOffset, main) : new Offset(main, row.crossOffset);
  }

  override paint(context: PaintingContext): void {
    const { isVertical } = this;
    const { isReversed } = this.constraints;
    for (const row of this.rows) {
      if (row.box === null || !this.shows(row)) continue;
      const main = isReversed ? -row.end : row.offset;
      if (isVertical) context.paintChildAt(row.box, row.crossOffset, main);
      else context.paintChildAt(row.box, main, row.crossOffset);
    }
  }

  /** The extent of all rows, known or estimated, after `layOutRows`. */
  protected abstract get contentExtent(): number;

  /** Builds, lays out and releases rows. Returns by how much the scroll offset has to shift first, or 0. */
  protected abstract layOutRows(anchor: Anchor | null): number;

  protected hitTestChildren(result: BoxHitTestResult, position: Offset): boolean {
    for (let i = this.rows.length - 1; i >= 0; i--) {
      const row = this.rows[i];
      if (row.box !== null && this.shows(row) && result.addChildAt(row.box, this.offsetOfRow(row), position))
        return true;
    }
    return false;
  }

  protected offsetOfChild(child: RenderObject): Offset {
    return this.offsetOfRow(child.parentData as Row);
  }

  /** Builds the row after the last, or that at `index` if there is none. */
  protected appendRow(index: number): Row | null {
    if (this.rows.length > MAX_ENDLESS_ROWS && this.source.count === null) {
      this.keepRows(0, 0);
      throw new FrameworkError({
        summary: `A list with no itemCount built ${MAX_ENDLESS_ROWS} rows and still had room for more.`,
        hint: 'Give it an itemCount, or rows that have an extent. A list with no end cannot use shrinkWrap.',
      });
    }
    const row = this.source.obtainRow(index);
    if (row !== null) this.rows.push(row);
    return row;
  }

  /** Releases the rows whose index is not in `[first, end)`. */
  protected keepRows(first: number, end: number): void {
    const { rows, source } = this;
    while (rows.length > 0 && rows[rows.length - 1].index >= end) source.releaseRow(rows.pop() as Row);
    while (rows.length > 0 && rows[0].index < first) source.releaseRow(rows.shift() as Row);
  }

  private offsetOfRow(row: Row): Offset {
    return this.offsetAt(this.mainOffsetAt(row.offset - this.constraints.scrollOffset, row.extent), row.crossOffset);
  }
}
