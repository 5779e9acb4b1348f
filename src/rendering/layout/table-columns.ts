import { FrameworkError } from '../../foundation/errors.js';
import type { BoxConstraints } from '../../layout/box-constraints.js';
import type { RenderBox } from '../render-box.js';
import { sumOf } from './box-helpers.js';
import type { TableColumnWidth } from './table-column-width.js';

const NEGLIGIBLE = 1e-9;

/** One column of a table while its width is worked out. */
export interface TableColumn {
  readonly least: number;
  readonly flex: number;
  width: number;
}

/** What `rule` says of a column of `cells`, with `width` the one that it would like. */
export function measureColumn(
  rule: TableColumnWidth,
  cells: readonly RenderBox[],
  containerWidth: number,
): TableColumn {
  const least = rule.minIntrinsicWidth(cells, containerWidth);
  const width = rule.maxIntrinsicWidth(cells, containerWidth);
  const flex = rule.flex(cells) ?? 0;
  if (Math.min(least, width, flex) >= 0 && least + width + flex < Infinity) return { least, flex, width };
  throw new FrameworkError({
    summary: `A ${rule.constructor.name} gave its column the width ${width} and the flex ${flex}.`,
    hint: 'Give it a finite number of 0 or more.',
  });
}

/** Widens or narrows `columns` until together they satisfy `constraints`. */
export function fitColumns(columns: readonly TableColumn[], constraints: BoxConstraints): void {
  const { minWidth, maxWidth } = constraints;
  const total = (): number => sumOf(columns, (column) => column.width);
  const flexible = columns.filter((column) => column.flex > 0);
  const target = flexible.length > 0 && maxWidth < Infinity ? maxWidth : minWidth;
  const shortfall = target - total();
  if (shortfall > 0 && flexible.length === 0) {
    for (const column of columns) column.width += shortfall / columns.length;
  } else if (shortfall > 0) {
    const perFlex = (shortfall + sumOf(flexible, (column) => column.width)) / sumOf(flexible, (column) => column.flex);
    for (const column of flexible) column.width = Math.max(column.width, perFlex * column.flex);
  }
  // Flexible columns give way first, and only then the rest.
  narrow(flexible, total() - maxWidth, (column) => column.flex);
  narrow(columns, total() - maxWidth, () => 1);
}

/** Takes `excess` from the columns by weight, and passes on what one cannot give for having reached its least. */
function narrow(columns: readonly TableColumn[], excess: number, weightOf: (column: TableColumn) => number): void {
  let giving = columns;
  while (excess > NEGLIGIBLE) {
    giving = giving.filter((column) => column.width - column.least > NEGLIGIBLE);
    if (giving.length === 0) return;
    const perWeight = excess / sumOf(giving, weightOf);
    for (const column of giving) {
      const given = Math.min(perWeight * weightOf(column), column.width - column.least);
      column.width -= given;
      excess -= given;
    }
  }
}
