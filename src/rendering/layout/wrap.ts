import { BoxConstraints } from '../../layout/box-constraints.js';
import type { Distribution, LineAlignment } from '../../layout/flow-solver.js';
import type { TextBaseline } from '../../painting/basic-types.js';
import type { Size } from '../../painting/size.js';
import { type ChildLayouter, dryLayOutChild, largestOf, layOutChild, placeChild, sumOf } from './box-helpers.js';
import { RenderFlowContainer } from './clipping-container.js';
import { OVERFLOW_TOLERANCE } from './overflow.js';

/** Where the free space of a run, or between the runs, goes. */
export type WrapAlignment = Distribution;

/** Where children lie across their run. */
export type WrapCrossAlignment = LineAlignment;

/** The render object of `Wrap`. After writing to a field, call `markNeedsLayout`. */
export class RenderWrap extends RenderFlowContainer {
  /** Where the free space of a run goes. */
  alignment: WrapAlignment = 'start';
  /** The space between two children of a run. */
  spacing = 0;
  /** Where the space that the runs leave goes. */
  runAlignment: WrapAlignment = 'start';
  /** The space between two runs. */
  runSpacing = 0;
  /** Where children lie across their run. */
  crossAxisAlignment: WrapCrossAlignment = 'start';

  override performLayout(): void {
    this.arrange(this.pack(this.constraints, layOutChild));
  }

  // Apart from `performLayout`, so that its variables are not on the stack for each level of a deep tree.
  private arrange(positions: readonly number[]): void {
    const { children, constraints, flipsMain, flipsCross } = this;
    const isRow = this.direction === 'horizontal';
    this.size = this.sizeAround(positions, constraints);
    const { width, height } = this.size;
    const main = isRow ? width : height;
    // Runs that do not fit start at the edge, whatever their alignment.
    const cross = Math.max(isRow ? height : width, positions[positions.length - 1]);
    this.hasOverflow = cross > (isRow ? height : width) + OVERFLOW_TOLERANCE;
    if (this.alignment !== 'start' || this.runAlignment !== 'start')
      positions = this.solver.alignRuns(main, cross, this);
    for (let i = 0; i < children.length; i++) {
      const child = children[i];
      const { size } = child;
      const along = flipsMain ? main - positions[2 * i] - (isRow ? size.width : size.height) : positions[2 * i];
      const across = flipsCross
        ? cross - positions[2 * i + 1] - (isRow ? size.height : size.width)
        : positions[2 * i + 1];
      if (isRow) placeChild(child, along, across);
      else placeChild(child, across, along);
    }
  }

  override computeDryLayout(constraints: BoxConstraints): Size {
    return this.sizeAround(this.pack(constraints, dryLayOutChild), constraints);
  }

  override computeMinIntrinsicWidth(height: number): number {
    if (this.direction === 'vertical') return this.getDryLayout(new BoxConstraints({ maxHeight: height })).width;
    return largestOf(this.children, (child) => child.getMinIntrinsicWidth(Infinity));
  }

  override computeMaxIntrinsicWidth(height: number): number {
    if (this.direction === 'vertical') return this.computeMinIntrinsicWidth(height);
    return this.gapsInOneRun + sumOf(this.children, (child) => child.getMaxIntrinsicWidth(Infinity));
  }

  override computeMinIntrinsicHeight(width: number): number {
    if (this.direction === 'horizontal') return this.getDryLayout(new BoxConstraints({ maxWidth: width })).height;
    return largestOf(this.children, (child) => child.getMinIntrinsicHeight(Infinity));
  }

  override computeMaxIntrinsicHeight(width: number): number {
    if (this.direction === 'horizontal') return this.computeMinIntrinsicHeight(width);
    return this.gapsInOneRun + sumOf(this.children, (child) => child.getMaxIntrinsicHeight(Infinity));
  }

  override computeDistanceToActualBaseline(baseline: TextBaseline): number | null {
    return this.defaultComputeDistanceToHighestActualBaseline(baseline);
  }

  private get gapsInOneRun(): number {
    return this.spacing * Math.max(0, this.children.length - 1);
  }

  /** Sizes the children, and has them packed into runs. */
  private pack({ maxWidth, maxHeight }: BoxConstraints, layOut: ChildLayouter): readonly number[] {
    const isRow = this.direction === 'horizontal';
    const inner = BoxConstraints.of(0, isRow ? maxWidth : Infinity, 0, isRow ? Infinity : maxHeight);
    // A child's layout may use the solver too, so all are sized before the question is begun.
    const sizes: Size[] = [];
    for (let i = 0; i < this.children.length; i++) sizes.push(layOut(this.children[i], inner));
    return this.packSizes(sizes, isRow ? maxWidth : maxHeight);
  }

  private packSizes(sizes: readonly Size[], room: number): readonly number[] {
    const { solver } = this;
    const isRow = this.direction === 'horizontal';
    solver.begin();
    for (const { width, height } of sizes) solver.add(isRow ? width : height, isRow ? height : width);
    return solver.pack(room, this);
  }

  private sizeAround(packed: readonly number[], constraints: BoxConstraints): Size {
    const main = packed[packed.length - 2];
    const cross = packed[packed.length - 1];
    return this.direction === 'horizontal'
      ? constraints.constrainDimensions(main, cross)
      : constraints.constrainDimensions(cross, main);
  }
}
