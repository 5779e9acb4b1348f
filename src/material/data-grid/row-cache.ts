import { listEquals, type Widget } from '../../index.js';
import type { Range } from './geometry.js';
import { GridCell, type GridCellProps, GridRow, type GridRowProps } from './parts.js';

interface BuiltRow {
  inputs: unknown[];
  widget: Widget;
  /** What each cell in view holds, by column. */
  contents: Map<number, Widget>;
}

/** What the rows in view are built from. */
export interface RowSource {
  rowProps(row: number): GridRowProps;
  cellProps(row: number, column: number): GridCellProps;
  /** A widget that builds the content of a cell. */
  content(row: number, column: number): Widget;
  /** All that `cellProps` depends on and that may change between calls of `clear`. */
  cellInputs(row: number): unknown[];
}

/** Hands out the same widgets for what stays in view, which reconciliation skips at a glance. */
export class RowCache {
  private rows = new Map<number, BuiltRow>();

  constructor(private readonly source: RowSource) {}

  /** Has every cell built anew. */
  clear(): void {
    this.rows.clear();
  }

  /** The widgets of `rows`, each with the pinned columns and those in `columns`. All others are forgotten. */
  build(rows: readonly number[], columns: Range): Widget[] {
    const old = this.rows;
    this.rows = new Map();
    return rows.map((row) => {
      const built = this.buildRow(row, columns, old.get(row));
      this.rows.set(row, built);
      return built.widget;
    });
  }

  private buildRow(row: number, [start, end]: Range, old: BuiltRow | undefined): BuiltRow {
    const { source } = this;
    const props = source.rowProps(row);
    const { geometry, offset, color, selected, corrections } = props;
    const inputs = [offset, color, selected, corrections, start, end, ...source.cellInputs(row)];
    if (old && (old.widget as GridRow).props.geometry === geometry && listEquals(inputs, old.inputs)) return old;

    const contents = new Map<number, Widget>();
    const children: Widget[] = [];
    const add = (column: number): void => {
      const child = old?.contents.get(column) ?? source.content(row, column);
      contents.set(column, child);
      children.push(new GridCell({ key: column, ...source.cellProps(row, column), child }));
    };
    for (let column = 0; column < geometry.pinnedCount; column++) add(column);
    for (let column = start; column < end; column++) add(column);
    return { inputs, contents, widget: new GridRow({ key: row, ...props, children }) };
  }
}
