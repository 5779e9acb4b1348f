import type { BoxConstraints } from '../../layout/box-constraints.js';
import { PARENT_USES_SIZE } from '../render-object.js';
import { RenderAbstractViewport } from './abstract-viewport.js';
import { type Anchor, RenderLazySliver, type Row } from './lazy-sliver.js';
import { SCROLL_EPSILON } from './sliver-protocol.js';

/** A jump is measured row by row for this many, unless even rows as long as the viewport would not get there. */
const EXACT_ROWS = 1000;
/** A jump that looks like no more rows than this is measured to its end. */
const NEAR_ROWS = 1500;
/** The fewest rows that an estimate is made from. */
const SAMPLE_ROWS = 16;

/**
 * Rows that size themselves. Only the built ones have known places. After a leap their offsets are estimates, which are
 * put right, together with the scroll offset so that nothing is seen to move, when the first row comes near.
 */
export class RenderSliverList extends RenderLazySliver {
  private rowConstraints: BoxConstraints = null as never;
  private expected: { index: number; offset: number } | null = null;
  private estimatedExtent = 0;

  offsetOfIndex(index: number): number {
    const { rows } = this;
    if (rows.length === 0) return 0;
    const first = rows[0];
    if (index < first.index) return (first.offset * index) / first.index;
    return rows[index - first.index]?.offset ?? this.last.end + (index - this.last.index - 1) * this.meanExtent;
  }

  override expectIndex(index: number): void {
    this.expected = { index, offset: this.offsetOfIndex(index) };
    this.markNeedsLayout();
  }

  protected get contentExtent(): number {
    return this.estimatedExtent;
  }

  private get last(): Row {
    return this.rows[this.rows.length - 1];
  }

  /** Taken over all rows up to the last built, so that it hardly changes while scrolling and a scrollbar is steady. */
  private get meanExtent(): number {
    return Math.max(0, this.last.end) / (this.last.index + 1);
  }

  protected layOutRows(anchor: Anchor | null): number {
    const { constraints, rows, expected } = this;
    const wanted = constraints.asBoxConstraints();
    if (!wanted.equals(this.rowConstraints)) this.rowConstraints = wanted;
    const start = constraints.scrollOffset + constraints.cacheOrigin;
    const stop = start + constraints.remainingCacheExtent;

    this.expected = null;
    const isSeeded = expected !== null && this.restartAt(expected.index, expected.offset);
    const held = isSeeded ? null : anchor;
    if (!isSeeded && (rows.length === 0 || (held === null && constraints.scrollOffset === 0 && rows[0].index > 0))) {
      this.restartAt(0, 0);
    } else if (!isSeeded) {
      this.measureAround(held);
    }
    if (rows.length > 0) this.walkForward(start, stop);
    if (rows.length > 0) this.walkBack(held === null ? start : start - constraints.viewportMainAxisExtent, stop);
    if (rows.length === 0) {
      this.estimatedExtent = 0;
      return 0;
    }
    // A leap back leaves the end of the range to fill.
    this.walkForward(start, stop);

    const correction = this.findCorrection(held?.shift ?? 0);
    if (correction !== 0) {
      for (const row of rows) row.offset += correction;
      // At the very start there is nothing above to hold still.
      if (constraints.scrollOffset > 0 || held !== null || isSeeded) return correction;
      this.walkForward(start, stop);
    }
    this.trim(start, stop);
    this.estimatedExtent = this.estimateExtent();
    return 0;
  }

  private measure(row: Row): void {
    row.box?.layout(this.rowConstraints, PARENT_USES_SIZE);
    row.extent = this.extentOf(row.box);
  }

  /** Lays out the built rows again, holding one of them where it is. */
  private measureAround(anchor: Anchor | null): void {
    const { rows } = this;
    let pivot = 0;
    if (anchor !== null) {
      pivot = Math.max(0, rows.indexOf(anchor.row));
      rows[pivot].offset = anchor.offset;
    } else if (this.anchorVisibleContent) {
      pivot = Math.max(
        0,
        rows.findIndex((row) => row.end > this.constraints.scrollOffset),
      );
    }
    for (const row of rows) this.measure(row);
    for (let i = pivot + 1; i < rows.length; i++) rows[i].offset = rows[i - 1].end;
    for (let i = pivot - 1; i >= 0; i--) rows[i].offset = rows[i + 1].offset - rows[i].extent;
  }

  /** Goes on from the row at `index`, put at `offset`. Returns `false`, with nothing changed, if there is no such row. */
  private restartAt(index: number, offset: number): boolean {
    const { rows, source } = this;
    const built = rows[index - (rows[0]?.index ?? 0)] as Row | undefined;
    const row = built ?? source.obtainRow(index);
    if (row === null) return false;
    if (built === undefined) {
      this.keepRows(0, 0);
      rows.push(row);
    }
    this.measureAround({ row, offset, shift: 0 });
    return true;
  }

  private walkForward(start: number, stop: number): void {
    const { rows, source } = this;
    let walked = 0;
    for (let { last } = this; last.end < stop; last = this.last) {
      if (last.end < start && last.index >= SAMPLE_ROWS && walked >= 0) {
        const left = (source.count ?? Infinity) - 1 - last.index;
        if (this.isTooFar(walked++, left, this.aimsAtEnd(start) ? Infinity : start - last.end)) {
          this.leapForward(start);
          walked = -1;
          continue;
        }
      }
      const row = this.appendRow(last.index + 1);
      if (row === null) {
        source.findCount(last.index + 1);
        return;
      }
      row.offset = last.end;
      this.measure(row);
      if (rows.length > SAMPLE_ROWS && row.end < start) this.keepRows(rows[1].index, Infinity);
    }
  }

  /** Whether the view has been put at what was thought to be the end. */
  private aimsAtEnd(start: number): boolean {
    const { estimatedExtent, constraints } = this;
    const viewEnd = constraints.scrollOffset + constraints.remainingPaintExtent;
    return this.source.count !== null && start < estimatedExtent && viewEnd >= estimatedExtent - SCROLL_EPSILON;
  }

  private leapForward(start: number): void {
    const { source, meanExtent, last } = this;
    const index = last.index + 1 + Math.floor((start - last.end) / meanExtent);
    if (!Number.isFinite(index)) return;
    const isWithin = index < (source.count ?? Infinity) && !this.aimsAtEnd(start);
    if (isWithin && this.restartAt(index, this.offsetOfIndex(index))) return;
    // A jump to the estimated end shows the real end.
    const count = source.count ?? source.findCount(index);
    const end = this.offsetOfIndex(count);
    if (this.restartAt(count - 1, end)) this.last.offset = end - this.last.extent;
  }

  private walkBack(start: number, stop: number): void {
    const { rows, source } = this;
    let walked = 0;
    while (rows[0].index > 0 && rows[0].offset > start) {
      if (rows[0].offset > stop && walked >= 0 && this.isTooFar(walked++, rows[0].index, rows[0].offset - start)) {
        const index = Math.floor((Math.max(0, start) / rows[0].offset) * rows[0].index);
        this.restartAt(index, this.offsetOfIndex(index));
        walked = -1;
        continue;
      }
      const row = source.obtainRow(rows[0].index - 1);
      if (row === null) return;
      this.measure(row);
      row.offset = rows[0].offset - row.extent;
      rows.unshift(row);
      if (rows.length > SAMPLE_ROWS && row.offset > stop) this.keepRows(0, this.last.index);
    }
  }

  /** The mean extent of the built rows. */
  private get recentExtent(): number {
    return (this.last.end - this.rows[0].offset) / this.rows.length;
  }

  /** Whether to leap the `distance` that remains after measuring `walked` rows, with `left` more that way. */
  private isTooFar(walked: number, left: number, distance: number): boolean {
    const ahead = Math.min(left, distance / Math.max(this.meanExtent, this.recentExtent));
    if (!(ahead > SAMPLE_ROWS)) return false;
    // A dragged scrollbar and `animateToIndex` jump on every frame, and nobody could tell whether they are exact.
    if (RenderAbstractViewport.maybeOf(this)?.offset.isScrubbing) return true;
    if (walked + ahead <= NEAR_ROWS) return false;
    return walked >= EXACT_ROWS || distance > EXACT_ROWS * this.constraints.viewportMainAxisExtent;
  }

  /** How far the rows have to move for those before them to fit, given that `shift` rows have come in above. */
  private findCorrection(shift: number): number {
    const { index, offset } = this.rows[0];
    if (index === 0) return Math.abs(offset) > SCROLL_EPSILON ? -offset : 0;
    const { recentExtent } = this;
    const forShift = Math.round(shift * recentExtent);
    return offset + forShift > SCROLL_EPSILON ? forShift : Math.ceil(index * Math.max(1, recentExtent) - offset);
  }

  /** Releases the rows outside the range, but for one to go on from. */
  private trim(start: number, stop: number): void {
    const { rows } = this;
    let first = 0;
    let last = rows.length - 1;
    while (first < last && rows[first].end < start) first++;
    while (last > first && rows[last].offset >= stop) last--;
    this.keepRows(rows[first].index, rows[last].index + 1);
  }

  private estimateExtent(): number {
    const { source, last } = this;
    if (source.count === last.index + 1) return last.end;
    const estimate = source.estimateExtent(this.rows[0], last);
    if (estimate !== null) return Math.max(estimate, last.end);
    return source.count === null ? Infinity : this.offsetOfIndex(source.count);
  }
}
