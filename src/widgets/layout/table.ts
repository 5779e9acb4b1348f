import { FrameworkError } from '../../foundation/errors.js';
import { valuesEqual } from '../../foundation/value.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { Element } from '../../framework/element.js';
import { ParentDataWidget } from '../../framework/proxy.js';
import { RenderObjectWidget } from '../../framework/render-object-element.js';
import { type ChildrenProp, MultiChildRenderObjectElement } from '../../framework/render-object-widgets.js';
import { presentWidgets } from '../../framework/update-children.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe, TextBaseline, TextDirection } from '../../painting/basic-types.js';
import type { Decoration } from '../../painting/decoration.js';
import { assignChanged, updateLayoutFields } from '../../rendering/layout/box-helpers.js';
import {
  RenderTable,
  RenderTableRow,
  TableCellParentData,
  type TableCellVerticalAlignment,
} from '../../rendering/layout/table.js';
import type { TableBorder } from '../../rendering/layout/table-border.js';
import { FlexColumnWidth, type TableColumnWidth } from '../../rendering/layout/table-column-width.js';
import type { RenderObject } from '../../rendering/render-object.js';
import type { SemanticsAnnotation } from '../../rendering/semantics/properties.js';
import type { RenderBox } from '../../rendering/render-box.js';
import { Directionality } from '../ambient/directionality.js';
import { DecoratedBox } from '../painting/decorated-box.js';
import { IgnorePointer } from '../pointer/ignore-pointer.js';
import { configured } from '../props/configured.js';

/** The props of `Table`. */
export interface TableProps {
  /** The rows, which must all have as many cells. `false`, `null` and `undefined` are dropped. */
  children?: Maybe<readonly (TableRow | false | null | undefined)[]>;
  /** The rules for particular columns, by index. */
  columnWidths?: Maybe<Readonly<Record<number, TableColumnWidth>>>;
  /** The rule for the other columns; equal shares of the width by default. */
  defaultColumnWidth?: Maybe<TableColumnWidth>;
  /** The lines around and between the cells. */
  border?: Maybe<TableBorder>;
  /** Where a cell lies in its row, unless a `TableCell` says otherwise; `'top'` by default. */
  defaultVerticalAlignment?: Maybe<TableCellVerticalAlignment>;
  /** The baseline to align on; `'alphabetic'` by default. */
  textBaseline?: Maybe<TextBaseline>;
  /** The side of the first column; the ambient `Directionality` by default. */
  textDirection?: Maybe<TextDirection>;
}

/** A grid whose columns are sized by rules and whose rows are as tall as their cells. Every row is built and laid out. */
export class Table extends RenderObjectWidget<TableProps> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderBox {
    return configured(this, context, new RenderTable());
  }

  /** @internal */
  override updateRenderObject(context: BuildContext, table: RenderTable): void {
    const { props } = this;
    const rules = Object.entries(props.columnWidths ?? {}).map(([x, rule]) => [Number(x), rule] as const);
    const old = table.columnWidths;
    if (rules.length !== old.size || rules.some(([x, rule]) => !valuesEqual(rule, old.get(x)))) {
      updateLayoutFields(table, { columnWidths: new Map(rules) });
    }
    updateLayoutFields(table, { defaultColumnWidth: props.defaultColumnWidth ?? new FlexColumnWidth() });
    const readByRows = {
      defaultVerticalAlignment: props.defaultVerticalAlignment ?? 'top',
      textBaseline: props.textBaseline ?? 'alphabetic',
      textDirection: props.textDirection ?? Directionality.of(context),
    };
    if (assignChanged(table, readByRows)) updateLayoutFields(table, { widths: [] });
    if (assignChanged(table, { border: props.border ?? null })) table.markNeedsPaint();
  }

  createElement(): Element {
    return new TableElement(this);
  }
}

class TableElement extends MultiChildRenderObjectElement<Table> {
  protected override childWidgets(): readonly Widget[] {
    const given = presentWidgets(this.widget.props.children);
    const rows = given.filter((row) => row instanceof TableRow);
    const lengths = new Set(rows.map((row) => presentWidgets(row.props.children).length));
    if (rows.length < given.length) {
      this.report(
        new FrameworkError({
          summary: 'A child of a Table is not a TableRow.',
          description: 'It is left out.',
          hint: 'Put the cells of each row in a TableRow.',
        }),
      );
    } else if (lengths.size > 1) {
      this.report(
        new FrameworkError({
          summary: `The rows of a Table have different numbers of cells: ${[...lengths].join(', ')}.`,
          hint: 'Fill the gaps with SizedBox.shrink(). A cell that is false or null is dropped, and leaves no gap.',
        }),
      );
    }
    return rows;
  }
}

/** One row of a `Table`: its cells, and a `decoration` behind them. With a key, the cells' state moves with it. */
export class TableRow extends RenderObjectWidget<
  {
    decoration?: Maybe<Decoration>;
    /** `'row'` tells screen readers that it is a row of data. Give the table and the cells their roles with `Semantics`. */
    role?: Maybe<'row'>;
  } & ChildrenProp
> {
  static override readonly constEqual = true;

  /** @internal */
  describeSemantics(): SemanticsAnnotation | null {
    return this.props.role ? { role: this.props.role } : null;
  }

  /** @internal */
  override updateRenderObject(_context: BuildContext, row: RenderTableRow): void {
    row.markNeedsSemanticsUpdate();
  }

  createRenderObject(context: BuildContext): RenderBox {
    if ((context as Element).parent instanceof TableElement) return new RenderTableRow();
    throw new FrameworkError({
      summary: 'A TableRow is outside a Table.',
      hint: 'Make it one of the children of a Table, or use a Row.',
    });
  }

  createElement(): Element {
    return new TableRowElement(this);
  }
}

class TableRowElement extends MultiChildRenderObjectElement<TableRow> {
  protected override childWidgets(): readonly Widget[] {
    const { decoration, children } = this.widget.props;
    return [new IgnorePointer({ child: decoration && new DecoratedBox({ decoration }) }), ...presentWidgets(children)];
  }
}

/** Says where one cell of a `Table` lies in its row. */
export class TableCell extends ParentDataWidget<{ verticalAlignment?: Maybe<TableCellVerticalAlignment> }> {
  static override readonly constEqual = true;

  applyParentData(cell: RenderObject): void {
    const verticalAlignment = this.props.verticalAlignment ?? null;
    if (assignChanged(cell.parentData as TableCellParentData, { verticalAlignment })) cell.parent?.markNeedsLayout();
  }

  override debugIsValidRenderObject(cell: RenderObject): boolean {
    return cell.parentData instanceof TableCellParentData;
  }

  override get debugTypicalAncestorWidgetDescription(): string {
    return 'a TableRow';
  }
}
