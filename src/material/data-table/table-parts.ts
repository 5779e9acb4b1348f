import {
  type ColorLike,
  type KeyLike,
  type MainAxisAlignment,
  type Maybe,
  SizedBox,
  type TableColumnWidth,
  type TapDownDetails,
  type ValueChanged,
  type VoidCallback,
  type Widget,
} from '../../index.js';
import { Part } from '../support/part.js';
import { requireProps } from '../support/required.js';
import type { ByState } from '../theme/button-style.js';

/** The arguments of a `DataColumn`. */
export interface DataColumnProps {
  /** The heading. */
  label: Widget;
  /** The heading's tooltip. */
  tooltip?: Maybe<string>;
  /** Whether it holds numbers, which go at the end of their cells. */
  numeric?: Maybe<boolean>;
  /** Called when the heading is pressed, with the order that is asked for. */
  onSort?: Maybe<(columnIndex: number, ascending: boolean) => void>;
  /** The width; by default that of the content. */
  columnWidth?: Maybe<TableColumnWidth>;
  /** Where the heading goes in its cell. */
  headingRowAlignment?: Maybe<MainAxisAlignment>;
}

/** A column of a `DataTable`. */
export class DataColumn extends Part<DataColumnProps> {
  /** The heading. */
  get label(): Widget {
    return this.props.label;
  }

  /** Whether it holds numbers. */
  get numeric(): boolean {
    return this.props.numeric ?? false;
  }
}

/** The arguments of a `DataRow`. */
export interface DataRowProps {
  /** Keeps the state of its cells when rows move. */
  key?: Maybe<KeyLike>;
  /** One for each column. */
  cells: readonly DataCell[];
  /** Whether it is selected. */
  selected?: Maybe<boolean>;
  /** Called to select it, or not. If any row has this, the table has checkboxes. */
  onSelectChanged?: Maybe<ValueChanged<boolean>>;
  /** Called on a long press. */
  onLongPress?: Maybe<VoidCallback>;
  /** The fill. */
  color?: ByState<ColorLike>;
}

/** A row of a `DataTable`. */
export class DataRow extends Part<DataRowProps> {
  /** A row whose key is its index. */
  static byIndex({ index, ...props }: Omit<DataRowProps, 'key'> & { index: number }): DataRow {
    return new DataRow({ ...props, key: index });
  }

  constructor(props: DataRowProps) {
    super(props);
    requireProps('DataRow', props, 'cells');
  }

  /** One for each column. */
  get cells(): readonly DataCell[] {
    return this.props.cells;
  }

  /** Whether it is selected. */
  get selected(): boolean {
    return this.props.selected ?? false;
  }
}

/** The named arguments of a `DataCell`. A cell with a handler takes the taps that would go to its row. */
export interface DataCellProps {
  /** Whether its text is faded, as it stands in for missing data. */
  placeholder?: Maybe<boolean>;
  /** Whether a pencil follows the child. */
  showEditIcon?: Maybe<boolean>;
  /** Called on a tap. */
  onTap?: Maybe<VoidCallback>;
  /** Called on a double tap. */
  onDoubleTap?: Maybe<VoidCallback>;
  /** Called on a long press. */
  onLongPress?: Maybe<VoidCallback>;
  /** Called when a tap may have begun. */
  onTapDown?: Maybe<ValueChanged<TapDownDetails>>;
  /** Called when that turns out not to be a tap. */
  onTapCancel?: Maybe<VoidCallback>;
}

/** A cell of a `DataTable`. */
export class DataCell extends Part<DataCellProps & { child: Widget }> {
  /** A cell with nothing in it. */
  static get empty(): DataCell {
    return new DataCell(SizedBox.shrink());
  }

  constructor(child: Widget, props?: DataCellProps) {
    super({ ...props, child });
  }

  /** What it shows. */
  get child(): Widget {
    return this.props.child;
  }
}
