import { BoxConstraints } from '../../layout/box-constraints.js';
import type { TextBaseline, TextDirection } from '../../painting/basic-types.js';
import type { Offset } from '../../painting/offset.js';
import { Rect } from '../../painting/rect.js';
import type { Size } from '../../painting/size.js';
import { RenderContainerBox } from '../multi-child-box.js';
import type { PaintingContext } from '../painting-context.js';
import { BoxParentData } from '../parent-data.js';
import type { RenderBox } from '../render-box.js';
import type { RenderObject } from '../render-object.js';
import { type ChildLayouter, dryLayOutChild, largestOf, layOutChild, placeChild, sumOf } from './box-helpers.js';
import type { TableBorder } from './table-border.js';
import { FlexColumnWidth, type TableColumnWidth } from './table-column-width.js';
import { fitColumns, measureColumn, type TableColumn } from './table-columns.js';

/**
 * Where a cell lies in its row. `'fill'` takes the height that the other cells give the row; `'intrinsicHeight'` counts
 * towards that height and then takes it.
 */
export type TableCellVerticalAlignment = 'top' | 'middle' | 'bottom' | 'baseline' | 'fill' | 'intrinsicHeight';

/** What a table keeps on each cell. */
export class TableCellParentData extends BoxParentData {
  verticalAlignment: TableCellVerticalAlignment | null = null;
}

/**
 * One row of a table, which lays it out: the row only holds the cells, so that they keep their state when it moves.
 * The first child is its background, and the rest are the cells.
 */
export class RenderTableRow extends RenderContainerBox {
  /** The distance from its top to where its baseline-aligned cells meet, if it has any. */
  baseline: number | null = null;
  private widths: readonly number[] = [];

  get cells(): readonly RenderBox[] {
    return this.children.slice(1);
  }

  private get table(): RenderTable {
    return this.parent as RenderTable;
  }

  override setupParentData(child: RenderObject): void {
    child.parentData = new TableCellParentData();
  }

  /** Sets the widths of the cells. The same array twice means that neither they nor the table's settings changed. */
  setWidths(widths: readonly number[]): void {
    if (widths !== this.widths) this.needsLayout = true;
    this.widths = widths;
  }

  /** The height that the cells give it at these widths, with baselines left aside. */
  heightAt(widths: readonly number[], layOut: ChildLayouter): number {
    let height = 0;
    this.cells.forEach((cell, x) => {
      if (this.alignmentOf(cell) === 'fill') return;
      height = Math.max(height, layOut(cell, BoxConstraints.tightFor({ width: widths[x] ?? 0 })).height);
    });
    return height;
  }

  override performLayout(): void {
    const { cells, widths, table } = this;
    const natural = this.heightAt(widths, layOutChild);
    const baselines = cells.map((cell) =>
      this.alignmentOf(cell) === 'baseline' ? cell.getDistanceToActualBaseline(table.textBaseline) : null,
    );
    const ascent = largestOf(baselines, (baseline) => baseline ?? 0);
    this.baseline = baselines.some((baseline) => baseline !== null) ? ascent : null;
    const height = cells.reduce(
      (most, cell, x) => Math.max(most, ascent - (baselines[x] ?? Infinity) + cell.size.height),
      natural,
    );
    this.size = this.constraints.constrainDimensions(0, height);
    this.firstChild?.layout(BoxConstraints.tight(this.size));
    let start = 0;
    cells.forEach((cell, x) => {
      const alignment = this.alignmentOf(cell);
      const width = widths[x] ?? 0;
      if (alignment === 'fill' || alignment === 'intrinsicHeight') {
        // Asking makes the row depend on a cell that the tight constraints would otherwise cut off from it.
        if (alignment === 'intrinsicHeight') cell.getDistanceToActualBaseline(table.textBaseline);
        layOutChild(cell, BoxConstraints.tightFor({ width, height }));
      }
      const free = height - cell.size.height;
      const top = alignment === 'bottom' ? free : alignment === 'middle' ? free / 2 : ascent - (baselines[x] ?? ascent);
      placeChild(cell, table.textDirection === 'rtl' ? this.size.width - start - width : start, top);
      start += width;
    });
  }

  private alignmentOf(cell: RenderBox): TableCellVerticalAlignment {
    return (cell.parentData as TableCellParentData).verticalAlignment ?? this.table.defaultVerticalAlignment;
  }
}

/** The render object of `Table`. Its children are `RenderTableRow`s. After writing to a field, call `markNeedsLayout`. */
export class RenderTable extends RenderContainerBox {
  columnWidths: ReadonlyMap<number, TableColumnWidth> = new Map();
  defaultColumnWidth: TableColumnWidth = new FlexColumnWidth();
  border: TableBorder | null = null;
  defaultVerticalAlignment: TableCellVerticalAlignment = 'top';
  textBaseline: TextBaseline = 'alphabetic';
  textDirection: TextDirection = 'ltr';
  /** The widths that the rows were given. Empty it when a setting that the rows read changes. */
  widths: readonly number[] = [];

  private get rows(): readonly RenderTableRow[] {
    return this.children as RenderTableRow[];
  }

  override performLayout(): void {
    const { constraints, widths: old } = this;
    const widths = this.widthsUnder(constraints);
    if (widths.length !== old.length || widths.some((width, x) => width !== old[x])) this.widths = widths;
    const width = sumOf(widths, (each) => each);
    const inner = BoxConstraints.tightFor({ width });
    let top = 0;
    for (const row of this.rows) {
      row.setWidths(this.widths);
      placeChild(row, 0, top);
      top += layOutChild(row, inner).height;
    }
    this.size = constraints.constrainDimensions(width, top);
  }

  override computeDryLayout(constraints: BoxConstraints): Size {
    const widths = this.widthsUnder(constraints);
    const height = sumOf(this.rows, (row) => row.heightAt(widths, dryLayOutChild));
    return constraints.constrainDimensions(
      sumOf(widths, (width) => width),
      height,
    );
  }

  override computeMinIntrinsicWidth(): number {
    return sumOf(this.measureColumns(Infinity), (column) => column.least);
  }

  override computeMaxIntrinsicWidth(): number {
    return sumOf(this.measureColumns(Infinity), (column) => column.width);
  }

  override computeMinIntrinsicHeight(width: number): number {
    return this.computeMaxIntrinsicHeight(width);
  }

  override computeMaxIntrinsicHeight(width: number): number {
    const widths = this.widthsUnder(BoxConstraints.tightForFinite({ width }));
    const heightOf = (row: RenderTableRow): number =>
      row.cells.reduce((most, cell, x) => Math.max(most, cell.getMaxIntrinsicHeight(widths[x] ?? 0)), 0);
    return sumOf(this.rows, heightOf);
  }

  override computeDistanceToActualBaseline(): number | null {
    return this.rows[0]?.baseline ?? null;
  }

  override paint(context: PaintingContext, offset: Offset): void {
    super.paint(context, offset);
    const { border, rows, widths } = this;
    if (border === null) return;
    const ordered = this.textDirection === 'rtl' ? widths.toReversed() : widths;
    const columnEnds = runningTotals(ordered);
    const rowEnds = runningTotals(rows.map((row) => row.size.height));
    const rect = Rect.fromLTWH(offset.dx, offset.dy, columnEnds.pop() ?? this.size.width, rowEnds.pop() ?? 0);
    const canvas = context.createCanvas();
    border.paint(canvas, rect, { rows: rowEnds, columns: columnEnds });
    canvas.finish();
  }

  private measureColumns(containerWidth: number): TableColumn[] {
    const columns: RenderBox[][] = [];
    for (const row of this.rows) row.cells.forEach((cell, x) => (columns[x] ??= []).push(cell));
    return columns.map((cells, x) =>
      measureColumn(this.columnWidths.get(x) ?? this.defaultColumnWidth, cells, containerWidth),
    );
  }

  private widthsUnder(constraints: BoxConstraints): number[] {
    const columns = this.measureColumns(constraints.maxWidth);
    fitColumns(columns, constraints);
    return columns.map((column) => column.width);
  }
}

function runningTotals(extents: readonly number[]): number[] {
  let total = 0;
  return extents.map((extent) => (total += extent));
}
