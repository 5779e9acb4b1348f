import type { BoxConstraints } from '../../layout/box-constraints.js';
import type { Matrix4 } from '../../painting/matrix4.js';
import type { Size } from '../../painting/size.js';
import { PARENT_USES_SIZE } from '../render-object.js';
import { PlaneTransform } from './plane-transform.js';
import { RenderMatrixBox } from './transform.js';

/** The render object of `RotatedBox`. */
export class RenderRotatedBox extends RenderMatrixBox {
  private quarterTurns = 0;

  setQuarterTurns(count: number): void {
    const quarterTurns = count & 3;
    if (quarterTurns === this.quarterTurns) return;
    const wasSideways = this.isSideways;
    this.quarterTurns = quarterTurns;
    if (wasSideways === this.isSideways) this.markNeedsPaint();
    else this.markNeedsLayout();
  }

  override computeMinIntrinsicWidth(height: number): number {
    return this.isSideways ? super.computeMinIntrinsicHeight(height) : super.computeMinIntrinsicWidth(height);
  }

  override computeMaxIntrinsicWidth(height: number): number {
    return this.isSideways ? super.computeMaxIntrinsicHeight(height) : super.computeMaxIntrinsicWidth(height);
  }

  override computeMinIntrinsicHeight(width: number): number {
    return this.isSideways ? super.computeMinIntrinsicWidth(width) : super.computeMinIntrinsicHeight(width);
  }

  override computeMaxIntrinsicHeight(width: number): number {
    return this.isSideways ? super.computeMaxIntrinsicWidth(width) : super.computeMaxIntrinsicHeight(width);
  }

  override computeDistanceToActualBaseline(): null {
    return null;
  }

  override computeDryLayout(constraints: BoxConstraints): Size {
    return this.turned(super.computeDryLayout(this.turned(constraints)));
  }

  override performLayout(): void {
    const { child, constraints } = this;
    child?.layout(this.turned(constraints), PARENT_USES_SIZE);
    this.size = child ? this.turned(child.size) : constraints.smallest;
  }

  protected get effectiveTransform(): Matrix4 {
    const { quarterTurns, size } = this;
    // The child's top left goes clockwise round the corners of this box.
    const x = quarterTurns === 1 || quarterTurns === 2 ? size.width : 0;
    const y = quarterTurns >= 2 ? size.height : 0;
    return PlaneTransform.rotation((quarterTurns * Math.PI) / 2)
      .toMatrix4()
      .leftTranslate(x, y);
  }

  private get isSideways(): boolean {
    return this.quarterTurns % 2 === 1;
  }

  private turned<T extends { flipped: T }>(value: T): T {
    return this.isSideways ? value.flipped : value;
  }
}
