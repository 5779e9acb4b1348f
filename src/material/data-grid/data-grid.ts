import {
  AlignmentDirectional,
  type AlignmentGeometry,
  type BoxConstraints,
  type BuildContext,
  Builder,
  callHandler,
  ChangeNotifier,
  type Color,
  DefaultTextStyle,
  Directionality,
  EdgeInsets,
  Focus,
  FocusNode,
  FontFeature,
  GestureDetector,
  HardwareKeyboard,
  type KeyEvent,
  type KeyEventResult,
  type KeyProp,
  KeyUpEvent,
  LayoutBuilder,
  Listenable,
  ListenableBuilder,
  listEquals,
  LogicalKeyboardKey as keys,
  MouseRegion,
  Offset,
  type PointerEvent,
  Scrollable,
  Scrollbar,
  ScrollConfiguration,
  ScrollController,
  State,
  StatefulWidget,
  type TapUpDetails,
  type TextDirection,
  toColor,
  type ViewportOffset,
  type Widget,
} from '../../index.js';
import { requireProps } from '../support/required.js';
import { Theme } from '../theme/theme.js';
import { type Cell, GridGeometry, HEADER } from './geometry.js';
import { GridHeading } from './heading.js';
import { moveByKey, nearestCell, rowsBetween } from './keys.js';
import { GridBody, type GridCellProps, type GridRowProps } from './parts.js';
import type { DataGridProps, DataGridSelectionMode } from './props.js';
import { RowCache, type RowSource } from './row-cache.js';

/** How much one press of a key resizes a column. */
const RESIZE_STEP = 16;

/**
 * A table that builds only the cells in view, however many rows and columns it has. Its header and its leading columns
 * stay put. It fills the room that it is given.
 *
 *     new DataGrid({ columns, rowCount: rows.length, cellBuilder: (_, row, column) => new Text(rows[row][column]) })
 */
export class DataGrid extends StatefulWidget<DataGridProps> {
  static override readonly constEqual = true;

  constructor(props: DataGridProps & KeyProp) {
    super(props);
    requireProps('DataGrid', props, 'columns', 'rowCount', 'cellBuilder');
  }

  createState(): State<DataGrid> {
    return new DataGridState();
  }
}

class Signal extends ChangeNotifier {
  readonly fire = (): void => this.notifyListeners();
}

class DataGridState extends State<DataGrid> implements RowSource {
  private readonly own = {
    vertical: new ScrollController(),
    horizontal: new ScrollController(),
    node: new FocusNode(),
  };
  private readonly keyboard = HardwareKeyboard.of(this.context);
  private readonly cache = new RowCache(this);
  /** Has the rows in view worked out again, with no cell built that was there before. */
  private readonly changes = new Signal();
  private readonly chosenWidths = new Map<number, number>();
  private offsets: readonly [across: ViewportOffset, down: ViewportOffset] | null = null;
  private geometry: GridGeometry = null as never;
  private measuredFor: BoxConstraints | null = null;
  /** The ranges of rows and columns that were built, and the row under the mouse. */
  private shown: unknown[] = [];
  /** Counts the times that layout moved the horizontal offset, which it does in silence. */
  private corrections = 0;
  private direction: TextDirection = 'ltr';
  private colors: Record<'line' | 'hover' | 'selected' | 'ring', Color> = null as never;
  private ownSelection: ReadonlySet<number> = new Set();
  private active: Cell = { row: 0, column: 0 };
  /** The row from which Shift extends the selection. */
  private anchor = 0;
  private showsRing = true;
  private mouse: Offset | null = null;
  private hoveredRow: number | undefined;
  private widthAtDragStart = 0;

  private get props(): DataGridProps {
    return this.widget.props;
  }

  private get node(): FocusNode {
    return this.props.focusNode ?? this.own.node;
  }

  private get selection(): ReadonlySet<number> {
    return this.props.selectedRows ?? this.ownSelection;
  }

  private get mode(): DataGridSelectionMode {
    return this.props.selectionMode ?? (this.props.onSelectionChanged ? 'single' : 'none');
  }

  private get scroll(): Offset {
    return new Offset(this.offsets?.[0].pixels ?? 0, this.offsets?.[1].pixels ?? 0);
  }

  private get isCommandPressed(): boolean {
    return this.keyboard.isControlPressed || this.keyboard.isMetaPressed;
  }

  override didUpdateWidget(old: DataGrid): void {
    if (old.props.columns.length !== this.props.columns.length) this.chosenWidths.clear();
    const { rowCount } = this.props;
    if (rowCount < old.props.rowCount) this.ownSelection = new Set([...this.ownSelection].filter((i) => i < rowCount));
  }

  override dispose(): void {
    this.offsets?.forEach((offset) => offset.removeListener(this.refresh));
    for (const each of [...Object.values(this.own), this.changes]) each.dispose();
  }

  build(context: BuildContext): Widget {
    const { props } = this;
    const { colorScheme, textTheme } = Theme.of(context);
    this.direction = Directionality.of(context);
    this.colors = {
      line: colorScheme.outlineVariant.withOpacity(0.5),
      hover: colorScheme.onSurface.withOpacity(0.05),
      selected: colorScheme.primary.withOpacity(0.12),
      ring: colorScheme.primary,
    };
    this.cache.clear();
    this.measuredFor = null;

    const vertical = props.verticalController ?? this.own.vertical;
    const horizontal = props.horizontalController ?? this.own.horizontal;
    const scrollBehavior = ScrollConfiguration.of(context).copyWith({ scrollbars: false });
    const scrollable = new Scrollable({
      controller: vertical,
      scrollBehavior,
      viewportBuilder: (_, down) =>
        new Scrollable({
          axisDirection: this.direction === 'rtl' ? 'left' : 'right',
          controller: horizontal,
          scrollBehavior,
          viewportBuilder: (_, across) => this.buildViewport(across, down),
        }),
    });
    return new DefaultTextStyle({
      style: textTheme.bodyMedium.copyWith({
        color: colorScheme.onSurface,
        fontFeatures: [FontFeature.tabularFigures()],
      }),
      softWrap: false,
      overflow: 'ellipsis',
      child: new Scrollbar({
        controller: vertical,
        thumbVisibility: true,
        padding: EdgeInsets.only({ top: Math.max(0, props.headerHeight ?? 44) || 0 }),
        child: new Scrollbar({
          controller: horizontal,
          thumbVisibility: true,
          padding: EdgeInsets.zero,
          child: scrollable,
        }),
      }),
    });
  }

  rowProps(row: number): GridRowProps {
    const { geometry, colors } = this;
    const selected = row === HEADER || this.mode === 'none' ? null : this.selection.has(row);
    const tint = selected ? colors.selected : row === this.hoveredRow ? colors.hover : null;
    const { headerColor } = this.props;
    const color = row !== HEADER ? tint : headerColor == null ? null : toColor(headerColor);
    const offset = this.offsets?.[0] as ViewportOffset;
    return { geometry, offset, index: row, color, lineColor: colors.line, selected, corrections: this.corrections };
  }

  cellProps(row: number, column: number): GridCellProps {
    const isActive = this.isActiveRow(row) && column === this.active.column;
    const alignment = row === HEADER ? null : this.alignmentOf(column).resolve(this.direction);
    return { column, alignment, isActive, ringColor: isActive && this.showsRing ? this.colors.ring : null };
  }

  cellInputs(row: number): unknown[] {
    return this.isActiveRow(row) ? [this.active.column, this.showsRing] : [];
  }

  content(row: number, column: number): Widget {
    const { columns, cellBuilder, sortColumnIndex, sortAscending, onSort } = this.props;
    if (row !== HEADER) return new Builder({ builder: (context) => cellBuilder(context, row, column) });
    const { label, numeric, sortable, resizable } = columns[column];
    return new GridHeading({
      column,
      label,
      alignment: this.alignmentOf(column),
      numeric: numeric ?? false,
      ascending: column === sortColumnIndex ? (sortAscending ?? true) : null,
      onPressed: onSort && sortable !== false ? this.sortBy : null,
      onResize: resizable !== false ? this.onResize : null,
    });
  }

  private isActiveRow(row: number): boolean {
    return row === this.active.row && this.node.hasPrimaryFocus;
  }

  private alignmentOf(column: number): AlignmentGeometry {
    const { alignment, numeric } = this.props.columns[column];
    return alignment ?? (numeric ? AlignmentDirectional.centerEnd : AlignmentDirectional.centerStart);
  }

  private buildViewport(across: ViewportOffset, down: ViewportOffset): Widget {
    if (!listEquals(this.offsets, [across, down])) {
      this.offsets?.forEach((offset) => offset.removeListener(this.refresh));
      this.offsets = [across, down];
      this.offsets.forEach((offset) => offset.addListener(this.refresh));
    }
    const builder = (_: BuildContext, constraints: BoxConstraints): Widget => this.buildRows(constraints, across, down);
    const listenable = Listenable.merge([this.changes, this.node]);
    const rows = new ListenableBuilder({ listenable, builder: () => new LayoutBuilder({ builder }) });
    return new Focus({
      focusNode: this.node,
      autofocus: this.props.autofocus,
      includeSemantics: false,
      onKeyEvent: this.onKeyEvent,
      onFocusChange: this.onFocusChange,
      child: new MouseRegion({
        onHover: this.onHover,
        onExit: this.onExit,
        child: new GestureDetector({
          behavior: 'opaque',
          excludeFromSemantics: true,
          onTapUp: this.onTapUp,
          child: rows,
        }),
      }),
    });
  }

  private buildRows(constraints: BoxConstraints, across: ViewportOffset, down: ViewportOffset): Widget {
    if (!this.measuredFor?.equals(constraints)) {
      const measured = new GridGeometry(this.props, constraints, this.chosenWidths, this.direction === 'rtl');
      if (!measured.equals(this.geometry)) this.geometry = measured;
      this.measuredFor = constraints;
      this.active = nearestCell(this.active, measured);
    }
    const { geometry } = this;
    const { maxScroll } = geometry;
    if (!fit(across, geometry.size.width - geometry.pinnedWidth, maxScroll.dx)) this.corrections++;
    fit(down, geometry.bodyHeight, maxScroll.dy);

    const [start, end] = geometry.rowsAt(down.pixels);
    const columns = geometry.columnsAt(across.pixels);
    this.shown = this.describeView();
    this.hoveredRow = this.shown[0] as number | undefined;
    const rows = [HEADER, ...Array.from({ length: end - start }, (_, i) => start + i)];
    const { row, column } = this.active;
    const showsActive =
      rows.includes(row) && (column < geometry.pinnedCount || (column >= columns[0] && column < columns[1]));
    return new GridBody({
      geometry,
      offset: down,
      onReveal: this.reveal,
      semantics: {
        container: true,
        explicitChildNodes: true,
        role: 'table',
        label: this.props.semanticLabel,
        hint: `${geometry.rowCount} rows, ${geometry.columnCount} columns`,
        focusable: true,
        focused: this.node.hasPrimaryFocus && !showsActive,
        onFocus: () => this.node.requestFocus(),
      },
      children: this.cache.build(rows, columns),
    });
  }

  private describeView(): unknown[] {
    const { geometry, scroll, mouse } = this;
    const isPressable = this.mode !== 'none' || this.props.onCellPressed;
    const hovered = mouse && isPressable ? geometry.cellAt(mouse, scroll)?.row : undefined;
    return [hovered, ...geometry.rowsAt(scroll.dy), ...geometry.columnsAt(scroll.dx)];
  }

  /** Builds only if other cells are in view, or another row is under the mouse. */
  private readonly refresh = (): void => {
    if (this.mounted && this.geometry && !listEquals(this.shown, this.describeView())) this.changes.fire();
  };

  private readonly onHover = (event: PointerEvent): void => {
    this.mouse = event.localPosition;
    this.refresh();
  };

  private readonly onExit = (): void => {
    this.mouse = null;
    this.refresh();
  };

  private readonly onFocusChange = (hasFocus: boolean): void => {
    if (!hasFocus) this.showsRing = true;
    else if (this.geometry && this.showsRing && this.node.hasPrimaryFocus) this.reveal(this.active);
  };

  private readonly reveal = (cell: Cell): void => {
    const { dx, dy } = this.geometry.scrollToShow(cell, this.scroll);
    this.offsets?.forEach((offset, axis) => {
      const wanted = axis === 0 ? dx : dy;
      if (Math.abs(wanted - offset.pixels) > 0) void offset.moveTo(wanted);
    });
  };

  private readonly onTapUp = ({ localPosition, kind }: TapUpDetails): void => {
    const cell = this.geometry?.cellAt(localPosition, this.scroll);
    if (!cell) return;
    this.node.requestFocus();
    this.moveTo(cell, false);
    // A finger has no Control key.
    this.select(cell.row, this.isCommandPressed || kind === 'touch');
    callHandler(() => this.props.onCellPressed?.(cell.row, cell.column));
  };

  private readonly onKeyEvent = (node: FocusNode, event: KeyEvent): KeyEventResult => {
    if (event instanceof KeyUpEvent || !node.hasPrimaryFocus || !this.geometry?.columnCount) return 'ignored';
    return !this.keyboard.isAltPressed && this.handleKey(event.logicalKey) ? 'handled' : 'ignored';
  };

  private handleKey(key: keys): boolean {
    const { active, geometry, isCommandPressed } = this;
    const sideways = Number(key.equals(keys.arrowRight)) - Number(key.equals(keys.arrowLeft));
    const target = moveByKey(key, isCommandPressed, active, geometry);
    if (active.row === HEADER && sideways !== 0 && this.keyboard.isShiftPressed) {
      if (this.props.columns[active.column].resizable === false) return false;
      this.onResize(active.column, null);
      this.onResize(active.column, sideways * RESIZE_STEP);
    } else if (target) {
      this.moveTo(target, true);
      this.reveal(target);
      if (target.row !== active.row && !isCommandPressed) this.select(target.row, false);
    } else if (key.equals(keys.enter) || key.equals(keys.space)) {
      this.moveTo(active, true);
      this.select(active.row, key.equals(keys.space));
      if (active.row === HEADER) this.sortBy(active.column);
      else if (key.equals(keys.enter)) callHandler(() => this.props.onCellPressed?.(active.row, active.column));
    } else if (key.equals(keys.keyA) && isCommandPressed && this.mode === 'multiple') {
      this.setSelection(rowsBetween(HEADER, geometry.rowCount - 1));
    } else {
      return false;
    }
    return true;
  }

  private moveTo(cell: Cell, showsRing: boolean): void {
    this.active = cell;
    this.showsRing = showsRing;
    this.changes.fire();
  }

  private select(row: number, toggles: boolean): void {
    const { mode, selection } = this;
    if (mode === 'none' || row === HEADER) return;
    if (mode === 'multiple' && this.keyboard.isShiftPressed) {
      return this.setSelection(rowsBetween(Math.min(this.anchor, this.geometry.rowCount - 1), row));
    }
    this.anchor = row;
    const rows = new Set(mode === 'multiple' && toggles ? selection : []).add(row);
    if (mode === 'multiple' && toggles && selection.has(row)) rows.delete(row);
    if (rows.size !== 1 || selection.size !== 1 || !selection.has(row)) this.setSelection(rows);
  }

  private setSelection(rows: ReadonlySet<number>): void {
    this.ownSelection = rows;
    this.changes.fire();
    callHandler(() => this.props.onSelectionChanged?.(rows));
  }

  private readonly sortBy = (column: number): void => {
    const { columns, onSort, sortColumnIndex, sortAscending } = this.props;
    if (columns[column].sortable === false) return;
    callHandler(() => onSort?.(column, column !== sortColumnIndex || !(sortAscending ?? true)));
  };

  private readonly onResize = (column: number, distance: number | null): void => {
    const { geometry, chosenWidths, props } = this;
    if (distance === null) {
      this.widthAtDragStart = geometry.widthOf(column);
      // If the columns before it gave way, its edge would not follow the pointer.
      for (let i = 0; i < column; i++) if (props.columns[i].flex) chosenWidths.set(i, geometry.widthOf(i));
      return;
    }
    const wanted = Math.round(this.widthAtDragStart + (geometry.isRtl ? -distance : distance));
    const width = Math.max(1, props.columns[column].minWidth ?? 48, wanted);
    if (width === chosenWidths.get(column)) return;
    chosenWidths.set(column, width);
    this.measuredFor = null;
    this.changes.fire();
    callHandler(() => props.onColumnResized?.(column, width));
  };
}

/** Tells `offset` how far it can go. Returns `false` if that moved it. */
function fit(offset: ViewportOffset, viewport: number, range: number): boolean {
  offset.applyViewportDimension(viewport);
  if (offset.applyContentDimensions(0, range)) return true;
  offset.applyContentDimensions(0, range);
  return false;
}
