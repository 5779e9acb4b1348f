import { BoxConstraints } from '../../layout/box-constraints.js';
import type { TextBaseline } from '../../painting/basic-types.js';
import type { Size } from '../../painting/size.js';
import { RenderContainerBox } from '../multi-child-box.js';
import type { PipelineOwner } from '../pipeline-owner.js';
import { offsetOf, type RenderBox } from '../render-box.js';
import type { RenderObject, RenderObjectVisitor } from '../render-object.js';
import { layOutChild, placeChild } from './box-helpers.js';
import {
  type LayoutDelegate,
  type MultiChildLayoutDelegate,
  MultiChildLayoutParentData,
  type SingleChildLayoutDelegate,
} from './layout-delegates.js';

/** A box whose size, and the layout of whose children, a delegate decides. */
export abstract class RenderDelegatedBox<D extends LayoutDelegate> extends RenderContainerBox {
  private readonly relayout = (): void => this.markNeedsLayout();

  constructor(protected delegate: D) {
    super();
  }

  setDelegate(delegate: D): void {
    const old = this.delegate;
    if (delegate === old) return;
    this.delegate = delegate;
    if (this.attached) {
      old._relayout?.removeListener(this.relayout);
      delegate._relayout?.addListener(this.relayout);
    }
    if (delegate.constructor !== old.constructor || delegate.shouldRelayout(old)) this.markNeedsLayout();
  }

  override attach(owner: PipelineOwner): void {
    super.attach(owner);
    this.delegate._relayout?.addListener(this.relayout);
  }

  override detach(): void {
    this.delegate._relayout?.removeListener(this.relayout);
    super.detach();
  }

  override computeDryLayout(constraints: BoxConstraints): Size {
    return constraints.constrain(this.delegate.getSize(constraints));
  }

  override computeMinIntrinsicWidth(height: number): number {
    return this.computeMaxIntrinsicWidth(height);
  }

  override computeMaxIntrinsicWidth(height: number): number {
    const { width } = this.computeDryLayout(BoxConstraints.tightForFinite({ height }));
    return width < Infinity ? width : 0;
  }

  override computeMinIntrinsicHeight(width: number): number {
    return this.computeMaxIntrinsicHeight(width);
  }

  override computeMaxIntrinsicHeight(width: number): number {
    const { height } = this.computeDryLayout(BoxConstraints.tightForFinite({ width }));
    return height < Infinity ? height : 0;
  }
}

/** The render object of `CustomSingleChildLayout`. Its list holds one child at most. */
export class RenderCustomSingleChildLayoutBox extends RenderDelegatedBox<SingleChildLayoutDelegate> {
  override performLayout(): void {
    const { firstChild: child, delegate, constraints } = this;
    this.size = this.computeDryLayout(constraints);
    if (child === null) return;
    const childSize = layOutChild(child, delegate.getConstraintsForChild(constraints));
    const { dx, dy } = delegate.getPositionForChild(this.size, childSize);
    placeChild(child, dx, dy);
  }

  override computeDistanceToActualBaseline(baseline: TextBaseline): number | null {
    return this.defaultComputeDistanceToFirstActualBaseline(baseline);
  }
}

/** The render object of `CustomMultiChildLayout`. */
export class RenderCustomMultiChildLayoutBox extends RenderDelegatedBox<MultiChildLayoutDelegate> {
  override setupParentData(child: RenderObject): void {
    child.parentData = new MultiChildLayoutParentData();
  }

  override performLayout(): void {
    this.size = this.computeDryLayout(this.constraints);
    this.delegate._layOut(this.size, this.children);
  }

  // The order of its children is that of painting, as with a bar over the page that it heads. Reading goes from the top.
  override visitChildrenForSemantics(visitor: RenderObjectVisitor): void {
    const covers = (child: RenderBox): boolean => child.indexInParent > 0 && child.size.equals(this.size);
    const topOf = (child: RenderBox): number => (covers(child) ? Number.MAX_VALUE : offsetOf(child).dy);
    for (const child of this.children.toSorted((a, b) => topOf(a) - topOf(b))) visitor(child);
  }
}
