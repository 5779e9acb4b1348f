import { listEquals } from '../../foundation/value.js';
import { BoxConstraints } from '../../layout/box-constraints.js';
import { containerSheet, itemSheet, type ResolvedStyle, type StyleContext } from '../../layout/css-flex-properties.js';
import { type CssFlexItem, type CssFlexLayout, CssFlexSolver } from '../../layout/css-flex-solver.js';
import type { FlexBoxStyle, FlexItemStyle } from '../../layout/css-flex-style.js';
import type { TextBaseline, TextDirection } from '../../painting/basic-types.js';
import type { Offset } from '../../painting/offset.js';
import type { Size } from '../../painting/size.js';
import type { BoxHitTestResult } from '../box-hit-test.js';
import type { PaintingContext } from '../painting-context.js';
import { BoxParentData } from '../parent-data.js';
import type { PipelineOwner } from '../pipeline-owner.js';
import { offsetOf, type RenderBox } from '../render-box.js';
import type { RenderObject } from '../render-object.js';
import { largestOf, layOutChild, placeChild, sumOf } from './box-helpers.js';
import { RenderClippingContainer } from './clipping-container.js';
import { OVERFLOW_TOLERANCE } from './overflow.js';

/** What a `FlexBox` keeps on each child. */
export class FlexItemParentData extends BoxParentData {
  style: FlexItemStyle = {};
  /** `style` as Yoga takes it, and the context that this was worked out for. */
  resolved: ResolvedStyle = [];
  resolvedFor: StyleContext | null = null;
}

function dataOf(child: RenderObject): FlexItemParentData {
  return child.parentData as FlexItemParentData;
}

/** The render object of `FlexBox`. */
export class RenderFlexBox extends RenderClippingContainer {
  private style: FlexBoxStyle = {};
  private resolved: ResolvedStyle = [];
  private styleContext: StyleContext = { textDirection: 'ltr', wraps: false };
  private solver: CssFlexSolver | null = null;

  /** Sets the container's own style. What makes no sense in it goes to `onError`. */
  setStyle(style: FlexBoxStyle, textDirection: TextDirection, onError: (error: Error) => void): void {
    const wraps = style.flexWrap === 'wrap' || style.flexWrap === 'wrap-reverse';
    if (textDirection !== this.styleContext.textDirection || wraps !== this.styleContext.wraps) {
      this.styleContext = { textDirection, wraps };
      this.markNeedsLayout();
    }
    const resolved = containerSheet.resolve(style, this.styleContext, onError);
    this.style = style;
    if (listEquals(resolved, this.resolved)) return;
    this.resolved = resolved;
    this.markNeedsLayout();
  }

  /** Sets the style of `child`. What makes no sense in it goes to `onError`. */
  setItemStyle(child: RenderObject, style: FlexItemStyle, onError: (error: Error) => void): void {
    const data = dataOf(child);
    const resolved = itemSheet.resolve(style, this.styleContext, onError);
    data.style = style;
    data.resolvedFor = this.styleContext;
    if (listEquals(resolved, data.resolved)) return;
    data.resolved = resolved;
    this.markNeedsLayout();
  }

  override setupParentData(child: RenderObject): void {
    child.parentData = new FlexItemParentData();
  }

  override detach(): void {
    this.solver?.dispose();
    this.solver = null;
    super.detach();
  }

  override performLayout(): void {
    const { size, boxes } = this.solve(this.constraints, true);
    this.size = size;
    this.hasOverflow = false;
    this.children.forEach((child, i) => {
      const { left, top, right, bottom } = boxes[i];
      layOutChild(child, BoxConstraints.tight(boxes[i].size));
      placeChild(child, left, top);
      this.hasOverflow ||= Math.max(-left, -top, right - size.width, bottom - size.height) > OVERFLOW_TOLERANCE;
    });
  }

  override computeDryLayout(constraints: BoxConstraints): Size {
    return this.solve(constraints, false).size;
  }

  override computeMinIntrinsicWidth(height: number): number {
    // Content can give up what lies between its two widths: each item of one row at once, or else the widest alone.
    const widest = this.getMaxIntrinsicWidth(height);
    const flowing = this.children.filter(
      (child) => this.paintsChild(child) && dataOf(child).style.position !== 'absolute',
    );
    const narrowest = (child: RenderBox): number => {
      const { width } = dataOf(child).style;
      return typeof width === 'number' ? width : child.getMinIntrinsicWidth(Infinity);
    };
    const isOneRow = !this.styleContext.wraps && !this.style.flexDirection?.startsWith('column');
    return Math.min(widest, (isOneRow ? sumOf : largestOf)(flowing, narrowest));
  }

  override computeMaxIntrinsicWidth(height: number): number {
    return this.getDryLayout(new BoxConstraints({ maxHeight: height })).width;
  }

  override computeMinIntrinsicHeight(width: number): number {
    return this.computeMaxIntrinsicHeight(width);
  }

  override computeMaxIntrinsicHeight(width: number): number {
    return this.getDryLayout(new BoxConstraints({ maxWidth: width })).height;
  }

  override computeDistanceToActualBaseline(baseline: TextBaseline): number | null {
    return this.defaultComputeDistanceToFirstActualBaseline(baseline);
  }

  override paintsChild(child: RenderObject): boolean {
    return dataOf(child).style.display !== 'none';
  }

  override defaultPaint(context: PaintingContext, offset: Offset): void {
    for (const child of this.children)
      if (this.paintsChild(child)) context.paintChild(child, offset.add(offsetOf(child)));
  }

  override hitTestChildren(result: BoxHitTestResult, { position }: { position: Offset }): boolean {
    return this.children.some((_, i, all) => {
      const child = all[all.length - 1 - i];
      return this.paintsChild(child) && result.addChildAt(child, offsetOf(child), position);
    });
  }

  private solve(constraints: BoxConstraints, mayLayOut: boolean): CssFlexLayout {
    const items = this.children.map((child) => this.itemOf(child, mayLayOut));
    this.solver ??= new CssFlexSolver((this.owner as PipelineOwner).yoga);
    return this.solver.solve(this.resolved, items, constraints, this.styleContext.textDirection);
  }

  private itemOf(child: RenderBox, mayLayOut: boolean): CssFlexItem {
    const data = dataOf(child);
    if (data.resolvedFor !== this.styleContext) {
      // Its faults were reported when it was set.
      data.resolved = itemSheet.resolve(data.style, this.styleContext, () => {});
      data.resolvedFor = this.styleContext;
    }
    return {
      style: data.resolved,
      minContentWidth: () => child.getMinIntrinsicWidth(Infinity),
      maxContentWidth: () => child.getMaxIntrinsicWidth(Infinity),
      contentHeight: (width) => child.getMaxIntrinsicHeight(width),
      baseline(size) {
        if (!mayLayOut) return null;
        layOutChild(child, BoxConstraints.tight(size));
        return child.getDistanceToActualBaseline('alphabetic');
      },
    };
  }
}
