import { type BoxConstraints, FrameworkError, Offset, type Size, Value } from '../../index.js';
import type { DataGridProps } from './props.js';

/** The row index of the header. */
export const HEADER = -1;
/** The most of the grid's width that pinned columns may take. */
const PINNED_SHARE = 0.7;

/** A place in the grid. */
export interface Cell {
  readonly row: number;
  readonly column: number;
}

/** Indices from `start` up to, but without, `end`. */
export type Range = readonly [start: number, end: number];

/** Where the rows and columns of a grid lie. Distances along x run in the reading direction unless said otherwise. */
export class GridGeometry extends Value {
  readonly size: Size;
  readonly rowCount: number;
  readonly rowHeight: number;
  readonly headerHeight: number;
  /** Where each column starts, and then where the last one ends. */
  readonly edges: readonly number[];
  readonly pinnedCount: number;

  constructor(
    props: DataGridProps,
    constraints: BoxConstraints,
    /** The widths that the user has chosen. */
    chosen: ReadonlyMap<number, number>,
    readonly isRtl: boolean,
  ) {
    super();
    if (!constraints.hasBoundedWidth || !constraints.hasBoundedHeight) {
      throw new FrameworkError({
        summary: `A DataGrid was given an unlimited ${constraints.hasBoundedWidth ? 'height' : 'width'}.`,
        description: 'It fills the room that it is given, and builds only the cells that fit.',
        hint: 'Wrap it in an Expanded, or give it a size with a SizedBox.',
      });
    }
    const { width } = (this.size = constraints.biggest);
    this.rowCount = Math.floor(checked('rowCount', props.rowCount, 0));
    this.rowHeight = checked('rowHeight', props.rowHeight ?? 40, 1);
    this.headerHeight = checked('headerHeight', props.headerHeight ?? 44, 0);

    const widths = props.columns.map(
      (column, i) => chosen.get(i) ?? checked(`columns[${i}].width`, column.width ?? 120, 1),
    );
    const flexes = props.columns.map((column, i) =>
      chosen.has(i) ? 0 : checked(`columns[${i}].flex`, column.flex ?? 0, 0),
    );
    const perFlex = Math.max(0, width - sum(widths)) / (sum(flexes) || 1);
    let end = 0;
    // Whole pixels keep text sharp, and a sum that is off by a rounding error from making the grid scroll.
    const edges = [0, ...widths.map((each, i) => Math.floor((end += each + flexes[i] * perFlex) + 1e-6))];
    this.edges = Object.freeze(edges);
    let pinned = Math.min(widths.length, Math.floor(checked('pinnedColumnCount', props.pinnedColumnCount ?? 0, 0)));
    while (pinned > 0 && edges[pinned] > width * PINNED_SHARE) pinned--;
    this.pinnedCount = pinned;
  }

  get columnCount(): number {
    return this.edges.length - 1;
  }

  get pinnedWidth(): number {
    return this.edges[this.pinnedCount];
  }

  get bodyHeight(): number {
    return Math.max(0, this.size.height - this.headerHeight);
  }

  /** How far it can scroll each way. */
  get maxScroll(): Offset {
    const across = this.edges[this.columnCount] - this.size.width;
    return new Offset(Math.max(0, across), Math.max(0, this.rowCount * this.rowHeight - this.bodyHeight));
  }

  widthOf(column: number): number {
    return this.edges[column + 1] - this.edges[column];
  }

  /** The distance from the left of the grid to the left of what lies from `start` to `end`. */
  leftOf(start: number, end: number): number {
    return this.isRtl ? this.size.width - end : start;
  }

  /** The rows that show at the vertical offset `y`. */
  rowsAt(y: number): Range {
    const within = (row: number): number => Math.max(0, Math.min(this.rowCount, row));
    return [within(Math.floor(y / this.rowHeight)), within(Math.ceil((y + this.bodyHeight) / this.rowHeight))];
  }

  /** The columns that show beside the pinned ones at the horizontal offset `x`. */
  columnsAt(x: number): Range {
    const start = Math.max(this.pinnedCount, this.columnAt(x + this.pinnedWidth));
    return [start, Math.max(start, Math.min(this.columnCount, this.columnAt(x + this.size.width - 1e-6) + 1))];
  }

  /** The row at `position` in the grid, when it is scrolled by `scroll`, and the column that is nearest. */
  cellAt({ dx, dy }: Offset, scroll: Offset): Cell | null {
    const along = this.leftOf(dx, dx);
    const column = Math.min(this.columnCount - 1, this.columnAt(along < this.pinnedWidth ? along : along + scroll.dx));
    const row = Math.floor((dy - this.headerHeight + scroll.dy) / this.rowHeight);
    return dy < this.headerHeight || row < 0 || row >= this.rowCount || column < 0 ? null : { row, column };
  }

  /** The offsets nearest to `scroll` at which `cell` shows. */
  scrollToShow({ row, column }: Cell, scroll: Offset): Offset {
    const { edges, rowHeight } = this;
    const x = Math.min(edges[column] - this.pinnedWidth, Math.max(scroll.dx, edges[column + 1] - this.size.width));
    const y = Math.min(row * rowHeight, Math.max(scroll.dy, (row + 1) * rowHeight - this.bodyHeight));
    return new Offset(column < this.pinnedCount ? scroll.dx : x, row === HEADER ? scroll.dy : y);
  }

  /** The column that holds `x`, or `columnCount` beyond the last. */
  private columnAt(x: number): number {
    let [low, high] = [0, this.columnCount];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.edges[middle] <= x) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function checked(name: string, value: number, least: number): number {
  if (Number.isFinite(value) && value >= least) return value;
  throw new FrameworkError({
    summary: `A DataGrid was given ${value} as its ${name}.`,
    hint: `Give it a finite number of at least ${least}.`,
  });
}
