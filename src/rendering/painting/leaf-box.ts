import { BoxConstraints } from '../../layout/box-constraints.js';
import type { Size } from '../../painting/size.js';
import { RenderBox } from '../render-box.js';

/** A box with no children that takes hits anywhere, and whose layout and intrinsic sizes follow from its dry layout. */
export abstract class RenderLeafBox extends RenderBox {
  abstract override computeDryLayout(constraints: BoxConstraints): Size;

  override performLayout(): void {
    this.size = this.computeDryLayout(this.constraints);
  }

  override computeMinIntrinsicWidth(height: number): number {
    return this.computeMaxIntrinsicWidth(height);
  }

  override computeMaxIntrinsicWidth(height: number): number {
    return this.computeDryLayout(BoxConstraints.tightForFinite({ height })).width;
  }

  override computeMinIntrinsicHeight(width: number): number {
    return this.computeMaxIntrinsicHeight(width);
  }

  override computeMaxIntrinsicHeight(width: number): number {
    return this.computeDryLayout(BoxConstraints.tightForFinite({ width })).height;
  }

  override hitTestSelf(): boolean {
    return true;
  }
}
