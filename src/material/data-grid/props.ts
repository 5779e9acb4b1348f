import type {
  AlignmentGeometry,
  BuildContext,
  ColorLike,
  FocusNode,
  Maybe,
  ScrollController,
  ValueChanged,
  Widget,
} from '../../index.js';

/** One column of a `DataGrid`. */
export interface DataGridColumn {
  /** Its heading. */
  label: string | Widget;
  /** Its width until the user drags it; 120 by default. */
  width?: Maybe<number>;
  /** The narrowest that the user can make it; 48 by default. */
  minWidth?: Maybe<number>;
  /** Its share of the room that the columns leave over; none by default. */
  flex?: Maybe<number>;
  /** Whether it holds numbers, which are aligned to its end. */
  numeric?: Maybe<boolean>;
  /** Where a cell's widget lies in the cell, in place of what `numeric` implies. */
  alignment?: Maybe<AlignmentGeometry>;
  /** Whether its heading calls the grid's `onSort`; `true` by default. */
  sortable?: Maybe<boolean>;
  /** Whether the user can change its width; `true` by default. */
  resizable?: Maybe<boolean>;
}

/** Builds what a cell shows. */
export type DataGridCellBuilder = (context: BuildContext, row: number, column: number) => Widget;

/** How many rows the user can select. */
export type DataGridSelectionMode = 'none' | 'single' | 'multiple';

/** The props of `DataGrid`. */
export interface DataGridProps {
  /** The columns, in reading order. */
  columns: readonly DataGridColumn[];
  /** How many rows there are, not counting the header. */
  rowCount: number;
  /** Called for the cells in view: as they enter, and again whenever the grid is built with new props. */
  cellBuilder: DataGridCellBuilder;
  /** How many leading columns stay put. Those that would cover most of a narrow grid scroll after all. */
  pinnedColumnCount?: Maybe<number>;
  /** The height of every row; 40 by default. */
  rowHeight?: Maybe<number>;
  /** The height of the header; 44 by default. */
  headerHeight?: Maybe<number>;
  /** The colour behind the header; by default none. */
  headerColor?: Maybe<ColorLike>;
  /** The column whose heading shows that the rows are sorted by it. */
  sortColumnIndex?: Maybe<number>;
  /** The way in which they are sorted; `true` by default. */
  sortAscending?: Maybe<boolean>;
  /** Called when the user asks for an order. Sort your rows, and build the grid with the new `sortColumnIndex`. */
  onSort?: Maybe<(columnIndex: number, ascending: boolean) => void>;
  /** By default `'single'` if there is an `onSelectionChanged`, and else `'none'`. */
  selectionMode?: Maybe<DataGridSelectionMode>;
  /** The indices of the selected rows. Without it, the grid keeps the selection itself. */
  selectedRows?: Maybe<ReadonlySet<number>>;
  /** Called with the rows that the user wants selected. */
  onSelectionChanged?: Maybe<ValueChanged<ReadonlySet<number>>>;
  /** Called when a cell is tapped, or Enter is pressed on it. */
  onCellPressed?: Maybe<(row: number, column: number) => void>;
  /** Called as the user changes the width of a column. */
  onColumnResized?: Maybe<(columnIndex: number, width: number) => void>;
  /** Reads and sets the vertical offset. */
  verticalController?: Maybe<ScrollController>;
  /** Reads and sets the horizontal offset. */
  horizontalController?: Maybe<ScrollController>;
  /** The node by which it takes the keyboard focus. */
  focusNode?: Maybe<FocusNode>;
  /** Whether it takes the focus when it appears. */
  autofocus?: Maybe<boolean>;
  /** Its name for screen readers. */
  semanticLabel?: Maybe<string>;
}
