import {
  Alignment,
  BoxConstraints,
  type BoxHitTestResult,
  type BoxParentData,
  type Color,
  Matrix4,
  Offset,
  Paint,
  type PaintingContext,
  type PipelineOwner,
  Rect,
  type RenderBox,
  RenderContainerBox,
  type RenderObject,
  RenderShiftedBox,
  type SemanticsAnnotation,
  type ShowOnScreenOptions,
  Size,
  type ViewportOffset,
} from '../../index.js';
import { type Cell, type GridGeometry, HEADER } from './geometry.js';

/** The room at each side of a cell's widget. */
export const CELL_PADDING = 12;

function place(child: RenderBox, x: number, y: number): void {
  const data = child.parentData as BoxParentData;
  if (data.offset.dx !== x || data.offset.dy !== y) data.offset = new Offset(x, y);
}

/** Some children stay put, and the rest lie in a clipped layer that scrolling moves. */
abstract class RenderPinningBox<Child extends RenderBox> extends RenderContainerBox {
  private readonly repaint = (): void => this.markNeedsPaint();

  constructor(
    protected geometry: GridGeometry,
    protected offset: ViewportOffset,
  ) {
    super();
  }

  /** Where the children that scroll can be seen. */
  protected abstract get window(): Rect;
  /** How far they are moved. */
  protected abstract get shift(): Offset;
  protected abstract isPinned(child: Child): boolean;

  protected get parts(): readonly Child[] {
    return this.children as readonly Child[];
  }

  follow(geometry: GridGeometry, offset: ViewportOffset): void {
    if (geometry !== this.geometry) this.markNeedsLayout();
    this.geometry = geometry;
    if (this.attached && offset !== this.offset) {
      this.offset.removeListener(this.repaint);
      offset.addListener(this.repaint);
    }
    this.offset = offset;
    // Layout corrects an offset without telling its listeners.
    this.markNeedsPaint();
  }

  override attach(owner: PipelineOwner): void {
    super.attach(owner);
    this.offset.addListener(this.repaint);
  }

  override detach(): void {
    this.offset.removeListener(this.repaint);
    super.detach();
  }

  override paint(context: PaintingContext, origin: Offset): void {
    const { dx, dy } = this.shift;
    const paintParts = (pinned: boolean, at: Offset): void => {
      for (const child of this.parts) {
        if (this.isPinned(child) === pinned)
          context.paintChild(child, at.add((child.parentData as BoxParentData).offset));
      }
    };
    context.pushClipRect(false, origin, this.window, (_, clipped) =>
      context.pushTransform(true, clipped, Matrix4.translationValues(dx, dy, 0), (_, at) => paintParts(false, at)),
    );
    paintParts(true, origin);
  }

  override hitTestChildren(result: BoxHitTestResult, { position }: { position: Offset }): boolean {
    const pinned = !this.window.contains(position);
    return this.parts.some(
      (child) =>
        this.isPinned(child) === pinned &&
        result.addWithPaintOffset({
          offset: this.offsetOf(child),
          position,
          hitTest: (inner, local) => child.hitTest(inner, { position: local }),
        }),
    );
  }

  override applyPaintTransform(child: RenderObject, transform: Matrix4): void {
    const { dx, dy } = this.offsetOf(child as Child);
    transform.translate(dx, dy);
  }

  private offsetOf(child: Child): Offset {
    const { offset } = child.parentData as BoxParentData;
    return this.isPinned(child) ? offset : offset.add(this.shift);
  }
}

/** The header and the rows in view. */
export class RenderGrid extends RenderPinningBox<RenderGridRow> {
  semantics: SemanticsAnnotation | null = null;
  /** Scrolls to a cell. */
  reveal: ((cell: Cell) => void) | null = null;

  protected get window(): Rect {
    return new Rect(0, this.geometry.headerHeight, this.size.width, this.size.height);
  }

  protected get shift(): Offset {
    return new Offset(0, this.geometry.headerHeight - this.offset.pixels);
  }

  protected isPinned(row: RenderGridRow): boolean {
    return row.index === HEADER;
  }

  override performLayout(): void {
    const { rowHeight, headerHeight, size } = this.geometry;
    this.size = size;
    const forRows = BoxConstraints.tight(new Size(size.width, rowHeight));
    for (const row of this.parts) {
      const isHeader = this.isPinned(row);
      row.layout(isHeader ? BoxConstraints.tight(new Size(size.width, Math.min(size.height, headerHeight))) : forRows);
      place(row, 0, isHeader ? 0 : row.index * rowHeight);
    }
  }

  override showOnScreen(options: ShowOnScreenOptions = {}): void {
    let cell = options.descendant;
    while (cell && cell.parent?.parent !== this) cell = cell.parent;
    if (cell instanceof RenderGridCell)
      this.reveal?.({ row: (cell.parent as RenderGridRow).index, column: cell.column });
    super.showOnScreen(options);
  }

  override describeSemantics(): SemanticsAnnotation | null {
    return this.semantics;
  }
}

/** The cells of one row that are in view. */
export class RenderGridRow extends RenderPinningBox<RenderGridCell> {
  index = 0;
  color: Color | null = null;
  lineColor: Color | null = null;
  selected: boolean | null = null;

  protected get window(): Rect {
    const { geometry, size } = this;
    return Rect.fromLTWH(
      geometry.leftOf(geometry.pinnedWidth, size.width),
      0,
      size.width - geometry.pinnedWidth,
      size.height,
    );
  }

  protected get shift(): Offset {
    return new Offset(this.geometry.isRtl ? this.offset.pixels : -this.offset.pixels, 0);
  }

  protected isPinned(cell: RenderGridCell): boolean {
    return cell.column < this.geometry.pinnedCount;
  }

  override performLayout(): void {
    const { geometry } = this;
    const { height } = (this.size = this.constraints.biggest);
    for (const cell of this.parts) {
      const { column } = cell;
      cell.layout(BoxConstraints.tight(new Size(geometry.widthOf(column), height)));
      place(cell, geometry.leftOf(geometry.edges[column], geometry.edges[column + 1]), 0);
    }
  }

  override paint(context: PaintingContext, origin: Offset): void {
    const { geometry, color } = this;
    const { width, height } = this.size;
    const fill = (rect: Rect, ink: Color | null): void => {
      if (ink) context.canvas.drawRect(rect.shift(origin), new Paint({ color: ink }));
    };
    fill(new Rect(0, 0, width, height), color);
    fill(new Rect(0, height - 1, width, height), this.lineColor);
    const seam = geometry.pinnedWidth;
    if (seam > 0 && this.offset.pixels > 0)
      fill(Rect.fromLTWH(geometry.leftOf(seam - 1, seam), 0, 1, height - 1), this.lineColor);
    super.paint(context, origin);
  }

  override describeSemantics(): SemanticsAnnotation {
    return { container: true, explicitChildNodes: true, role: 'row', selected: this.selected };
  }
}

/** Aligns a cell's widget. Its size is fixed, so whatever changes within it goes no further. */
export class RenderGridCell extends RenderShiftedBox {
  column = 0;
  /** `null` for a heading, which fills its cell. */
  alignment: Alignment | null = Alignment.centerLeft;
  /** The colour of the ring round the cell that the keys act on. */
  ringColor: Color | null = null;
  isActive = false;

  override performLayout(): void {
    const { child, alignment } = this;
    const { width, height } = (this.size = this.constraints.biggest);
    if (!child) return;
    if (!alignment) return child.layout(this.constraints);
    const room = new Size(Math.max(0, width - 2 * CELL_PADDING), height);
    child.layout(BoxConstraints.loose(room), { parentUsesSize: true });
    const { dx, dy } = alignment.alongOffset(new Offset(room.width - child.size.width, height - child.size.height));
    place(child, CELL_PADDING + dx, dy);
  }

  override paint(context: PaintingContext, origin: Offset): void {
    super.paint(context, origin);
    if (!this.ringColor) return;
    const pen = new Paint({ color: this.ringColor, style: 'stroke', strokeWidth: 2 });
    context.canvas.drawRect(this.paintBounds.shift(origin).deflate(1), pen);
  }

  override describeSemantics(): SemanticsAnnotation {
    const focus = this.isActive || null;
    return { container: true, role: this.alignment ? 'cell' : 'columnHeader', focusable: focus, focused: focus };
  }
}
