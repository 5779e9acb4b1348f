import {
  Alignment,
  AlignmentDirectional,
  AnimatedOpacity,
  AnimatedRotation,
  Border,
  BoxConstraints,
  BoxDecoration,
  type BuildContext,
  Center,
  type Clip,
  ColoredBox,
  type ColorLike,
  Container,
  DefaultTextStyle,
  EdgeInsetsDirectional,
  Expanded,
  FixedColumnWidth,
  FrameworkError,
  GestureDetector,
  Icon,
  IntrinsicColumnWidth,
  type KeyProp,
  type Maybe,
  MouseRegion,
  Row,
  Semantics,
  SizedBox,
  State,
  StatefulWidget,
  SystemMouseCursors,
  Table,
  type TableBorder,
  type TableColumnWidth,
  TableRow,
  type ValueChanged,
  ValueListenableBuilder,
  ValueNotifier,
  type Widget,
  type WidgetState,
} from '../../index.js';
import { editGlyph, upGlyph } from '../icons/glyphs.js';
import { InkWell } from '../ink/ink-well.js';
import { Checkbox } from '../selection/checkbox.js';
import { requireProps } from '../support/required.js';
import { resolveFirst } from '../support/states.js';
import { Divider } from '../surfaces/divider.js';
import { Material } from '../surfaces/material.js';
import { Tooltip } from '../surfaces/tooltip.js';
import { type DataTableSettings, DataTableTheme } from '../theme/components/data-table.js';
import { overTheme } from '../theme/style-data.js';
import { Theme } from '../theme/theme.js';
import type { DataCell, DataColumn, DataRow } from './table-parts.js';

/** The props of a `DataTable`. */
export interface DataTableProps extends DataTableSettings {
  /** The columns. */
  columns: readonly DataColumn[];
  /** The rows, in the order to show them in. The table does not sort them. */
  rows: readonly DataRow[];
  /** The column that the rows are sorted by, which gets an arrow. */
  sortColumnIndex?: Maybe<number>;
  /** Whether that order is ascending; true by default. */
  sortAscending?: Maybe<boolean>;
  /** Called by the heading's checkbox, in place of each row's `onSelectChanged`. */
  onSelectAll?: Maybe<ValueChanged<boolean>>;
  /** Whether rows that can be selected have checkboxes; true by default. */
  showCheckboxColumn?: Maybe<boolean>;
  /** Whether there is a line under the last row. */
  showBottomBorder?: Maybe<boolean>;
  /** Lines round and between the cells. */
  border?: Maybe<TableBorder>;
  /** Whether the content is cut to the corners of `border`. */
  clipBehavior?: Maybe<Clip>;
}

/** A table with headings that sort and rows that can be selected. It builds every cell, so keep it to hundreds of rows. */
export class DataTable extends StatefulWidget<DataTableProps> {
  static override readonly constEqual = true;

  constructor(props: DataTableProps & KeyProp) {
    super(props);
    requireProps('DataTable', props, 'columns', 'rows');
  }

  createState(): State<DataTable> {
    return new DataTableState();
  }
}

const CHECKBOX_WIDTH = 18;
const ARROW_DURATION = 150;

/** What the cells of one build share. */
interface Layout extends DataTableProps {
  hasCheckboxes: boolean;
  margin: number;
}

class DataTableState extends State<DataTable> {
  /** Whether each row is hovered. Its cells listen, so that hovering builds one row. */
  private hovered: (ValueNotifier<boolean> | null)[] = [];

  build(context: BuildContext): Widget {
    const { colorScheme } = Theme.of(context);
    const props = overTheme(this.widget.props, DataTableTheme.of(context));
    const { columns, rows, border } = props;
    checkRows(props);
    // A row that goes, or stops answering, is never told that the mouse has left it.
    this.hovered = rows.map(({ props: row }, y) =>
      row.onSelectChanged || row.onLongPress ? (this.hovered[y] ?? new ValueNotifier(false)) : null,
    );
    const selectable = rows.filter((row) => row.props.onSelectChanged);
    const table: Layout = {
      ...props,
      hasCheckboxes: props.showCheckboxColumn !== false && selectable.length > 0,
      margin: props.horizontalMargin ?? 24,
    };

    // A table with one column of text gives that column the space that is left.
    const hasOneTextColumn = columns.filter((column) => !column.props.numeric).length === 1;
    const widths: TableColumnWidth[] = columns.map(
      ({ props: { columnWidth, numeric } }) =>
        columnWidth ?? new IntrinsicColumnWidth({ flex: hasOneTextColumn && !numeric ? 1 : null }),
    );
    if (table.hasCheckboxes) widths.unshift(new FixedColumnWidth(checkboxPadding(table).horizontal + CHECKBOX_WIDTH));

    const line = Divider.createBorderSide(context, { width: props.dividerThickness ?? 1 });
    const decorate = (color: Maybe<ColorLike>, isHeading: boolean): BoxDecoration => {
      const side = props.showBottomBorder ? 'bottom' : !isHeading && 'top';
      return new BoxDecoration({ color, border: side && line.width > 0 ? new Border({ [side]: line }) : null });
    };
    const heading = new TableRow({
      role: 'row',
      decoration: decorate(resolveFirst(new Set(), props.headingRowColor), true),
      children: [
        table.hasCheckboxes && buildSelectAll(table, selectable),
        ...columns.map((_, x) => new Semantics({ role: 'columnHeader', child: buildHeading(context, table, x) })),
      ],
    });
    const body = rows.map(({ props: row }, y) => {
      const states = new Set<WidgetState>(row.selected ? ['selected'] : []);
      if (selectable.length > 0 && !row.onSelectChanged) states.add('disabled');
      const color = resolveFirst(
        states,
        row.color,
        props.dataRowColor,
        row.selected ? colorScheme.primary.withOpacity(0.08) : null,
      );
      const checkbox =
        table.hasCheckboxes &&
        this.inRow(context, table, y, buildCheckbox(table, row.selected ?? false, row.onSelectChanged, 'Select row'));
      const cells = [checkbox, ...row.cells.map((cell, x) => this.buildCell(context, table, cell, x, y))];
      return new TableRow({
        key: row.key,
        role: 'row',
        decoration: decorate(color, false),
        children: cells.map((child) => child && new Semantics({ role: 'cell', explicitChildNodes: true, child })),
      });
    });
    const child = new Semantics({
      role: 'table',
      child: new Table({
        columnWidths: { ...widths },
        defaultVerticalAlignment: 'intrinsicHeight',
        border,
        children: [heading, ...body],
      }),
    });
    return new Container({
      decoration: props.decoration,
      child: new Material({
        type: 'transparency',
        borderRadius: border?.borderRadius,
        clipBehavior: props.clipBehavior,
        child,
      }),
    });
  }

  private buildCell(context: BuildContext, table: Layout, { props }: DataCell, x: number, y: number): Widget {
    const { numeric } = table.columns[x].props;
    const style = Theme.of(context).textTheme.bodyMedium.merge(table.dataTextStyle);
    const minHeight = table.dataRowMinHeight ?? Math.min(48, table.dataRowMaxHeight ?? 48);
    const content = props.showEditIcon
      ? new Row({
          textDirection: numeric ? 'rtl' : null,
          children: [new Expanded({ child: props.child }), new Icon(editGlyph, { size: 18 })],
        })
      : props.child;
    const child = new Container({
      padding: cellPadding(table, x),
      constraints: new BoxConstraints({ minHeight, maxHeight: table.dataRowMaxHeight ?? Math.max(minHeight, 48) }),
      alignment: numeric ? Alignment.centerRight : AlignmentDirectional.centerStart,
      child: new DefaultTextStyle({
        style: props.placeholder ? style.copyWith({ color: style.color?.withOpacity(0.6) }) : style,
        child: content,
      }),
    });
    const { onTap, onDoubleTap, onLongPress, onTapDown, onTapCancel } = props;
    if (onTap ?? onDoubleTap ?? onLongPress ?? onTapDown)
      return new InkWell({ onTap, onDoubleTap, onLongPress, onTapDown, onTapCancel, child });
    const { onSelectChanged, selected } = table.rows[y].props;
    // With no checkbox, the first cell is the way to select a row by keyboard.
    const isStop = x === 0 && !table.hasCheckboxes && onSelectChanged;
    return this.inRow(
      context,
      table,
      y,
      isStop ? new InkWell({ hoverColor: 'transparent', onTap: () => onSelectChanged(!selected), child }) : child,
    );
  }

  /** Makes a cell answer for its whole row. */
  private inRow(context: BuildContext, table: Layout, y: number, cell: Widget): Widget {
    const { onSelectChanged, onLongPress, selected } = table.rows[y].props;
    const hovered = this.hovered[y];
    if (!hovered) return cell;
    const { hoverColor } = Theme.of(context);
    return new MouseRegion({
      cursor: SystemMouseCursors.click,
      onEnter: () => (hovered.value = true),
      onExit: () => (hovered.value = false),
      child: new GestureDetector({
        behavior: 'opaque',
        excludeFromSemantics: true,
        onTap: onSelectChanged && (() => onSelectChanged(!selected)),
        onLongPress,
        child: new ValueListenableBuilder({
          valueListenable: hovered,
          builder: (_, isHovered) => new ColoredBox({ color: isHovered ? hoverColor : 'transparent', child: cell }),
        }),
      }),
    });
  }
}

function checkRows({ columns, rows }: DataTableProps): void {
  const y = rows.findIndex((row) => row.props.cells.length !== columns.length);
  if (y < 0) return;
  throw new FrameworkError({
    summary: `Row ${y} of a DataTable has ${rows[y].props.cells.length} cells, but there are ${columns.length} columns.`,
    hint: 'Fill the gaps with DataCell.empty.',
  });
}

function cellPadding(
  { margin, hasCheckboxes, columnSpacing, checkboxHorizontalMargin, columns }: Layout,
  x: number,
): EdgeInsetsDirectional {
  const half = (columnSpacing ?? 56) / 2;
  const first = hasCheckboxes && checkboxHorizontalMargin == null ? margin / 2 : margin;
  return EdgeInsetsDirectional.only({ start: x === 0 ? first : half, end: x === columns.length - 1 ? margin : half });
}

function checkboxPadding({ margin, checkboxHorizontalMargin: own }: Layout): EdgeInsetsDirectional {
  return EdgeInsetsDirectional.only({ start: own ?? margin, end: own ?? margin / 2 });
}

function buildCheckbox(
  table: Layout,
  value: boolean | null,
  onToggle: Maybe<ValueChanged<boolean>>,
  semanticLabel: string,
): Widget {
  const onChanged = onToggle && (() => onToggle(!value));
  const checkbox = new Checkbox({ value, tristate: value === null, onChanged, semanticLabel });
  return new Container({ padding: checkboxPadding(table), child: new Center({ child: checkbox }) });
}

function buildSelectAll(table: Layout, rows: readonly DataRow[]): Widget {
  const count = rows.filter((row) => row.props.selected).length;
  const selectEach = (selected: boolean): void => {
    for (const { props } of rows) if ((props.selected ?? false) !== selected) props.onSelectChanged?.(selected);
  };
  const value = count === 0 ? false : count === rows.length || null;
  const child = buildCheckbox(table, value, table.onSelectAll ?? selectEach, 'Select all');
  return new Semantics({ role: 'cell', explicitChildNodes: true, child });
}

function buildHeading(context: BuildContext, table: Layout, x: number): Widget {
  const { label, numeric, onSort, tooltip, headingRowAlignment } = table.columns[x].props;
  const isSorted = x === table.sortColumnIndex;
  const ascending = table.sortAscending ?? true;
  const arrow =
    onSort &&
    new AnimatedOpacity({
      opacity: Number(isSorted),
      duration: ARROW_DURATION,
      child: new AnimatedRotation({
        turns: isSorted && !ascending ? 0.5 : 0,
        duration: ARROW_DURATION,
        child: new Icon(upGlyph, { size: 16 }),
      }),
    });
  const row = new Row({
    textDirection: numeric ? 'rtl' : null,
    mainAxisAlignment: headingRowAlignment,
    children: [label, arrow, arrow && new SizedBox({ width: 2 })],
  });
  const cell = new Container({
    padding: cellPadding(table, x),
    height: table.headingRowHeight ?? 56,
    child: new DefaultTextStyle({
      style: Theme.of(context).textTheme.titleSmall.merge(table.headingTextStyle),
      softWrap: false,
      child: row,
    }),
  });
  const child = tooltip ? new Tooltip({ message: tooltip, child: cell }) : cell;
  if (!onSort) return child;
  return new Semantics({
    hint: isSorted ? `Sorted ${ascending ? 'ascending' : 'descending'}` : 'Sorts the table',
    child: new InkWell({ onTap: () => onSort(x, !isSorted || !ascending), child }),
  });
}
