import {
  type Alignment,
  type BuildContext,
  type Color,
  MultiChildRenderObjectWidget,
  type SemanticsAnnotation,
  SingleChildRenderObjectWidget,
  valuesEqual,
  type ViewportOffset,
} from '../../index.js';
import type { Cell, GridGeometry } from './geometry.js';
import { RenderGrid, RenderGridCell, RenderGridRow } from './render-grid.js';

interface PinningProps {
  geometry: GridGeometry;
  offset: ViewportOffset;
}

/** Holds the rows. */
export class GridBody extends MultiChildRenderObjectWidget<
  PinningProps & { semantics: SemanticsAnnotation; onReveal: (cell: Cell) => void }
> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderGrid {
    const grid = new RenderGrid(this.props.geometry, this.props.offset);
    this.updateRenderObject(context, grid);
    return grid;
  }

  override updateRenderObject(_context: BuildContext, grid: RenderGrid): void {
    const { geometry, offset, semantics, onReveal } = this.props;
    Object.assign(grid, { semantics, reveal: onReveal }).follow(geometry, offset);
  }
}

/** The props of `GridRow`. Its key must follow `index`. */
export interface GridRowProps extends PinningProps {
  index: number;
  color: Color | null;
  lineColor: Color;
  selected: boolean | null;
  /** Changes when layout moves the offset, so that the row is painted at the new one. */
  corrections: number;
}

/** Holds the cells of a row. */
export class GridRow extends MultiChildRenderObjectWidget<GridRowProps> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderGridRow {
    const row = new RenderGridRow(this.props.geometry, this.props.offset);
    this.updateRenderObject(context, row);
    return row;
  }

  override updateRenderObject(_context: BuildContext, row: RenderGridRow): void {
    const { geometry, offset, index, color, lineColor, selected } = this.props;
    Object.assign(row, { index, color, lineColor, selected }).follow(geometry, offset);
  }
}

/** The props of `GridCell`. Its key must follow `column`. */
export interface GridCellProps {
  column: number;
  alignment: Alignment | null;
  isActive: boolean;
  ringColor: Color | null;
}

/** Holds the widget of a cell. */
export class GridCell extends SingleChildRenderObjectWidget<GridCellProps> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderGridCell {
    const cell = new RenderGridCell();
    this.updateRenderObject(context, cell);
    return cell;
  }

  override updateRenderObject(_context: BuildContext, cell: RenderGridCell): void {
    const { column, alignment, isActive, ringColor } = this.props;
    if (!valuesEqual(alignment, cell.alignment)) cell.markNeedsLayout();
    if (isActive !== cell.isActive || !valuesEqual(ringColor, cell.ringColor)) cell.markNeedsPaint();
    Object.assign(cell, { column, alignment, isActive, ringColor });
  }
}
