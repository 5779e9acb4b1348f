import { Alignment } from '../../painting/alignment.js';
import { Matrix4 } from '../../painting/matrix4.js';
import { Offset } from '../../painting/offset.js';
import type { BoxHitTestResult } from '../box-hit-test.js';
import type { PaintingContext } from '../painting-context.js';
import type { RenderObject } from '../render-object.js';
import { RenderFollowingBox } from './following-box.js';

/** A box that shows its child under a matrix, after layout. A new matrix paints nothing beneath it. */
export abstract class RenderMatrixBox extends RenderFollowingBox {
  /** Whether the child is hit where it is seen, rather than where it was laid out. */
  transformHitTests = true;

  /** From the child's coordinates to this box's. */
  protected abstract get effectiveTransform(): Matrix4;

  override paint(context: PaintingContext, offset: Offset): void {
    const { child } = this;
    if (child)
      context.pushTransform(false, offset, this.effectiveTransform, (inner, at) => inner.paintChild(child, at));
  }

  // The child may be seen outside this box, so its own bounds do not count.
  override hitTest(result: BoxHitTestResult, options: { position: Offset }): boolean {
    return this.hitTestChildren(result, options);
  }

  override hitTestChildren(result: BoxHitTestResult, { position }: { position: Offset }): boolean {
    return result.addWithPaintTransform({
      transform: this.transformHitTests ? this.effectiveTransform : null,
      position,
      hitTest: (inner, at) => super.hitTestChildren(inner, { position: at }),
    });
  }

  override applyPaintTransform(_child: RenderObject, transform: Matrix4): void {
    transform.multiply(this.effectiveTransform);
  }
}

/** The render object of `Transform`. */
export class RenderTransform extends RenderMatrixBox {
  private readonly matrix = Matrix4.identity();
  private origin = Offset.zero;
  private alignment = Alignment.topLeft;

  /** Takes a copy, as the matrix may be changed later. */
  setTransform(matrix: Matrix4): void {
    if (this.matrix.equals(matrix)) return;
    this.matrix.setFrom(matrix);
    this.markNeedsPaint();
  }

  /** The matrix works about the point that is `origin` away from `alignment`. */
  setPivot(alignment: Alignment, origin: Offset): void {
    if (alignment.equals(this.alignment) && origin.equals(this.origin)) return;
    this.alignment = alignment;
    this.origin = origin;
    this.markNeedsPaint();
  }

  protected get effectiveTransform(): Matrix4 {
    const { dx, dy } = this.alignment.alongSize(this.size).add(this.origin);
    return this.matrix.clone().translate(-dx, -dy).leftTranslate(dx, dy);
  }
}

/** The render object of `FractionalTranslation`. */
export class RenderFractionalTranslation extends RenderMatrixBox {
  private translation = Offset.zero;

  setTranslation(translation: Offset): void {
    if (translation.equals(this.translation)) return;
    this.translation = translation;
    this.markNeedsPaint();
  }

  protected get effectiveTransform(): Matrix4 {
    const { translation, size } = this;
    return Matrix4.translationValues(translation.dx * size.width, translation.dy * size.height, 0);
  }
}
