import { DEV } from '../../foundation/dev.js';
import { FrameworkError } from '../../foundation/errors.js';
import { BoxConstraints } from '../../layout/box-constraints.js';
import type { Distribution, LineAlignment } from '../../layout/flow-solver.js';
import type { Axis, TextBaseline } from '../../painting/basic-types.js';
import type { Offset } from '../../painting/offset.js';
import { Rect } from '../../painting/rect.js';
import { Size } from '../../painting/size.js';
import type { PaintingContext } from '../painting-context.js';
import { BoxParentData } from '../parent-data.js';
import type { RenderBox } from '../render-box.js';
import type { RenderObject } from '../render-object.js';
import {
  type ChildLayouter,
  dryLayOutChild,
  layOutChild,
  placeChild,
  reuseConstraints,
  setSize,
} from './box-helpers.js';
import { RenderFlowContainer } from './clipping-container.js';
import { OVERFLOW_TOLERANCE, OverflowIndicator } from './overflow.js';

/** Where the free space along a row or a column goes. */
export type MainAxisAlignment = Distribution;

/** Where children lie across a row or a column. */
export type CrossAxisAlignment = 'start' | 'end' | 'center' | 'stretch' | 'baseline';

/** Whether a row or a column is as long as it may be, or only as long as its children. */
export type MainAxisSize = 'min' | 'max';

/** Whether a flexible child must fill its share (`'tight'`) or may be smaller (`'loose'`). */
export type FlexFit = 'tight' | 'loose';

/** What a row or a column keeps on each child. */
export class FlexParentData extends BoxParentData {
  /** The child's part of the free space; 0 if it is not flexible. */
  flex = 0;
  /** Whether it must fill that. */
  fit: FlexFit = 'tight';
  /** @internal Its extent, between being solved for and the child being laid out. */
  share = 0;

  override toString(): string {
    return this.flex > 0 ? `${super.toString()}; flex=${this.flex}; fit=${this.fit}` : super.toString();
  }
}

const OVERFLOW_HINT =
  'Wrap a child that can shrink in an Expanded or a Flexible, use a Wrap, or put the content in a ListView to scroll it.';

function dataOf(child: RenderBox): FlexParentData {
  return child.parentData as FlexParentData;
}

/** The render object of `Row`, `Column` and `Flex`. After writing to a field, call `markNeedsLayout`. */
export class RenderFlex extends RenderFlowContainer {
  /** Where the free space goes. */
  mainAxisAlignment: MainAxisAlignment = 'start';
  /** Whether it is as long as it may be. */
  mainAxisSize: MainAxisSize = 'max';
  /** Where children lie across it. */
  crossAxisAlignment: CrossAxisAlignment = 'center';
  /** The baseline that children are aligned on. */
  textBaseline: TextBaseline = 'alphabetic';
  /** The space between two children. */
  spacing = 0;

  // What `measure` found, by a real layout or a dry one.
  private contentMain = 0;
  private contentCross = 0;
  private rigidConstraints: BoxConstraints | null = null;

  private overflow = 0;
  private indicator: OverflowIndicator | null = null;

  override setupParentData(child: RenderObject): void {
    child.parentData = new FlexParentData();
  }

  override performLayout(): void {
    const { constraints } = this;
    if (!constraints.hasBoundedWidth || !constraints.hasBoundedHeight) this.checkBounds();
    this.measure(constraints, layOutChild);
    this.arrange(constraints);
  }

  // Apart from `performLayout`, so that its variables are not on the stack for each level of a deep tree.
  private arrange(constraints: BoxConstraints): void {
    const { children } = this;
    const isRow = this.direction === 'horizontal';
    const content = this.contentMain;
    const ascent = isRow && this.crossAxisAlignment === 'baseline' ? this.measureBaselines() : null;
    const width = this.widthUnder(constraints);
    const height = this.heightUnder(constraints);
    setSize(this, width, height);
    const main = isRow ? width : height;
    this.overflow = content - main;
    this.hasOverflow = this.overflow > OVERFLOW_TOLERANCE + main * 1e-6;
    if (children.length === 0) return;

    const { solver, flipsMain } = this;
    const across = this.lineAlignment;
    // What cannot affect the answer is left out of the question, so that more rows ask the same one.
    const crossScale = across === 'start' ? 0 : 1;
    solver.begin();
    for (let i = 0; i < children.length; i++) {
      const { size } = children[i];
      if (isRow) solver.add(size.width, size.height * crossScale);
      else solver.add(size.height, size.width * crossScale);
    }
    const line = Math.max(main, content);
    const cross = (isRow ? height : width) * crossScale;
    const positions = solver.line(line, cross, this.mainAxisAlignment, across, this.spacing);
    for (let i = 0; i < children.length; i++) {
      const child = children[i];
      const along = flipsMain
        ? line - positions[2 * i] - (isRow ? child.size.width : child.size.height)
        : positions[2 * i];
      if (isRow) placeChild(child, along, positions[2 * i + 1]);
      else placeChild(child, positions[2 * i + 1], along);
    }
    if (ascent !== null) this.alignBaselines(ascent);
  }

  override computeDryLayout(constraints: BoxConstraints): Size {
    this.measure(constraints, dryLayOutChild);
    return new Size(this.widthUnder(constraints), this.heightUnder(constraints));
  }

  override computeMinIntrinsicWidth(height: number): number {
    return this.intrinsicExtent('horizontal', height, (child, extent) => child.getMinIntrinsicWidth(extent));
  }

  override computeMaxIntrinsicWidth(height: number): number {
    return this.intrinsicExtent('horizontal', height, (child, extent) => child.getMaxIntrinsicWidth(extent));
  }

  override computeMinIntrinsicHeight(width: number): number {
    return this.intrinsicExtent('vertical', width, (child, extent) => child.getMinIntrinsicHeight(extent));
  }

  override computeMaxIntrinsicHeight(width: number): number {
    return this.intrinsicExtent('vertical', width, (child, extent) => child.getMaxIntrinsicHeight(extent));
  }

  override computeDistanceToActualBaseline(baseline: TextBaseline): number | null {
    return this.direction === 'horizontal'
      ? this.defaultComputeDistanceToHighestActualBaseline(baseline)
      : this.defaultComputeDistanceToFirstActualBaseline(baseline);
  }

  override paint(context: PaintingContext, offset: Offset): void {
    // A box that has been collapsed to nothing hides what no longer fits, without complaint.
    if (this.hasOverflow && this.size.isEmpty) return;
    super.paint(context, offset);
    if (!DEV || !this.hasOverflow) return;
    const { width, height } = this.size;
    const isRow = this.direction === 'horizontal';
    const content = Rect.fromLTWH(0, 0, isRow ? width + this.overflow : 0, isRow ? 0 : height + this.overflow);
    (this.indicator ??= new OverflowIndicator(this, OVERFLOW_HINT)).paint(context, offset, content);
  }

  private get lineAlignment(): LineAlignment {
    const alignment = this.crossAxisAlignment;
    if (alignment === 'center') return alignment;
    if (alignment !== 'start' && alignment !== 'end') return 'start';
    return (alignment === 'end') === this.flipsCross ? 'start' : 'end';
  }

  /** Sizes the children, the rigid ones first, and leaves their extents in `contentMain` and `contentCross`. */
  private measure(constraints: BoxConstraints, layOut: ChildLayouter): void {
    const { children } = this;
    const isRow = this.direction === 'horizontal';
    const maxMain = isRow ? constraints.maxWidth : constraints.maxHeight;
    const maxCross = isRow ? constraints.maxHeight : constraints.maxWidth;
    const minCross = this.crossAxisAlignment === 'stretch' && maxCross < Infinity ? maxCross : 0;
    const rigid = (this.rigidConstraints = isRow
      ? reuseConstraints(this.rigidConstraints, 0, Infinity, minCross, maxCross)
      : reuseConstraints(this.rigidConstraints, minCross, maxCross, 0, Infinity));
    let main = this.spacing * Math.max(0, children.length - 1);
    let cross = 0;
    let flexible = 0;
    for (let i = 0; i < children.length; i++) {
      if (dataOf(children[i]).flex > 0 && maxMain < Infinity) {
        flexible++;
        continue;
      }
      const { width, height } = layOut(children[i], rigid);
      main += isRow ? width : height;
      cross = Math.max(cross, isRow ? height : width);
    }

    const free = Math.max(0, maxMain - main);
    if (flexible > 1) this.shareOut(free);
    for (let i = 0, left = flexible; left > 0; i++) {
      const child = children[i];
      const data = dataOf(child);
      if (!(data.flex > 0)) continue;
      left--;
      // With one flexible child there is nothing to divide.
      const most = flexible > 1 ? data.share : free;
      const least = data.fit === 'tight' ? most : 0;
      const { width, height } = layOut(
        child,
        isRow
          ? reuseConstraints(child.constraints, least, most, minCross, maxCross)
          : reuseConstraints(child.constraints, minCross, maxCross, least, most),
      );
      main += isRow ? width : height;
      cross = Math.max(cross, isRow ? height : width);
    }
    this.contentMain = main;
    this.contentCross = cross;
  }

  private shareOut(free: number): void {
    const { children, solver } = this;
    solver.begin();
    for (const child of children) if (dataOf(child).flex > 0) solver.add(dataOf(child).flex, 0);
    const shares = solver.share(free);
    let next = 0;
    for (const child of children) if (dataOf(child).flex > 0) dataOf(child).share = shares[next++];
  }

  private widthUnder(constraints: BoxConstraints): number {
    if (this.direction === 'vertical') return constraints.constrainWidth(this.contentCross);
    const fills = this.mainAxisSize === 'max' && constraints.hasBoundedWidth;
    return fills ? constraints.maxWidth : constraints.constrainWidth(this.contentMain);
  }

  private heightUnder(constraints: BoxConstraints): number {
    if (this.direction === 'horizontal') return constraints.constrainHeight(this.contentCross);
    const fills = this.mainAxisSize === 'max' && constraints.hasBoundedHeight;
    return fills ? constraints.maxHeight : constraints.constrainHeight(this.contentMain);
  }

  /** Makes room for the children once their baselines meet, and returns how far down that is. */
  private measureBaselines(): number {
    let ascent = 0;
    let descent = 0;
    for (const child of this.children) {
      const baseline = child.getDistanceToActualBaseline(this.textBaseline);
      if (baseline === null) continue;
      ascent = Math.max(ascent, baseline);
      descent = Math.max(descent, child.size.height - baseline);
    }
    this.contentCross = Math.max(this.contentCross, ascent + descent);
    return ascent;
  }

  private alignBaselines(ascent: number): void {
    for (const child of this.children) {
      const baseline = child.getDistanceToActualBaseline(this.textBaseline);
      if (baseline !== null) placeChild(child, dataOf(child).offset.dx, ascent - baseline);
    }
  }

  private intrinsicExtent(axis: Axis, room: number, extentOf: (child: RenderBox, room: number) => number): number {
    if (axis === this.direction) {
      let rigid = this.spacing * Math.max(0, this.children.length - 1);
      let totalFlex = 0;
      let perFlex = 0;
      for (const child of this.children) {
        const { flex } = dataOf(child);
        totalFlex += flex;
        if (flex > 0) perFlex = Math.max(perFlex, extentOf(child, room) / flex);
        else rigid += extentOf(child, room);
      }
      return rigid + perFlex * totalFlex;
    }
    const isRow = this.direction === 'horizontal';
    this.measure(
      new BoxConstraints(isRow ? { maxWidth: room } : { maxHeight: room }),
      (child, { maxWidth, maxHeight }) => {
        let main = isRow ? maxWidth : maxHeight;
        if (main === Infinity)
          main = isRow ? child.getMaxIntrinsicWidth(Infinity) : child.getMaxIntrinsicHeight(Infinity);
        return isRow ? new Size(main, extentOf(child, main)) : new Size(extentOf(child, main), main);
      },
    );
    return this.contentCross;
  }

  /** Reports what cannot be done for want of a limit. Layout then goes on as if it had not been asked for. */
  private checkBounds(): void {
    const { hasBoundedWidth, hasBoundedHeight } = this.constraints;
    const isRow = this.direction === 'horizontal';
    const [name, main, cross] = isRow ? ['row', 'width', 'height'] : ['column', 'height', 'width'];
    const fills = (child: RenderBox): boolean =>
      dataOf(child).flex > 0 && (this.mainAxisSize === 'max' || dataOf(child).fit === 'tight');
    if (!(isRow ? hasBoundedWidth : hasBoundedHeight) && this.children.some(fills)) {
      this.reportProblem(
        new FrameworkError({
          summary: `A ${name} of unbounded ${main} has an Expanded or Flexible child.`,
          description: `There is no free space to share, as happens inside another ${name} or a scrollable. The child keeps its own size.`,
          hint: `Give the ${name} a ${main} with an Expanded or a SizedBox around it, or use Flexible with mainAxisSize: 'min'.`,
        }),
      );
    } else if (
      this.crossAxisAlignment === 'stretch' &&
      !(isRow ? hasBoundedHeight : hasBoundedWidth) &&
      this.firstChild
    ) {
      this.reportProblem(
        new FrameworkError({
          summary: `A ${name} of unbounded ${cross} is to stretch its children.`,
          description: 'There is nothing to stretch them to, so they keep their own sizes.',
          hint: `Give the ${name} a ${cross} with a SizedBox, or wrap it in an ${isRow ? 'IntrinsicHeight' : 'IntrinsicWidth'}.`,
        }),
      );
    }
  }
}
