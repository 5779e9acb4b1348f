import { BoxConstraints } from '../../layout/box-constraints.js';
import { Alignment } from '../../painting/alignment.js';
import type { Clip } from '../../painting/basic-types.js';
import { applyBoxFit, type BoxFit } from '../../painting/box-fit.js';
import { Matrix4, MatrixUtils } from '../../painting/matrix4.js';
import type { Offset } from '../../painting/offset.js';
import type { Size } from '../../painting/size.js';
import type { BoxHitTestResult } from '../box-hit-test.js';
import type { PaintingContext } from '../painting-context.js';
import type { RenderObject } from '../render-object.js';
import { RenderProxyBox } from '../single-child-box.js';
import { type ChildLayouter, dryLayOutChild, layOutChild } from './box-helpers.js';
import { beginOverflowClip, OVERFLOW_TOLERANCE } from './overflow.js';

/** Lays its child out with no limits, and paints it scaled to fit. */
export class RenderFittedBox extends RenderProxyBox {
  fit: BoxFit = 'contain';
  alignment: Alignment = Alignment.center;
  clipBehavior: Clip = 'none';

  override performLayout(): void {
    this.size = this.measure(this.constraints, layOutChild);
  }

  override computeDryLayout(constraints: BoxConstraints): Size {
    return this.measure(constraints, dryLayOutChild);
  }

  override paintsChild(): boolean {
    return this.childTransform !== null;
  }

  override paint(context: PaintingContext, offset: Offset): void {
    const { child, childTransform: transform, size } = this;
    if (child === null || transform === null) return;
    const { width, height } = MatrixUtils.transformRect(transform, child.paintBounds);
    const overflows = Math.max(width - size.width, height - size.height) > OVERFLOW_TOLERANCE;
    const isClipped = overflows && beginOverflowClip(context, this, offset, this.clipBehavior);
    context.pushTransform(false, offset, transform, (inner, origin) => inner.paintChild(child, origin));
    if (isClipped) context.endGroup();
  }

  override hitTestChildren(result: BoxHitTestResult, { position }: { position: Offset }): boolean {
    const { child, childTransform: transform } = this;
    if (child === null || transform === null) return false;
    return result.addWithPaintTransform({
      transform,
      position,
      hitTest: (inner, at) => child.hitTest(inner, { position: at }),
    });
  }

  override applyPaintTransform(_child: RenderObject, transform: Matrix4): void {
    transform.multiply(this.childTransform ?? Matrix4.diagonal3Values(0, 0, 1));
  }

  private measure(constraints: BoxConstraints, layOut: ChildLayouter): Size {
    if (this.child === null) return constraints.smallest;
    const natural = layOut(this.child, new BoxConstraints());
    const room = this.fit === 'scaleDown' ? constraints.loosen() : constraints;
    return constraints.constrain(room.constrainSizeAndAttemptToPreserveAspectRatio(natural));
  }

  /** The way from the child's coordinates to its own, or `null` if nothing shows. */
  private get childTransform(): Matrix4 | null {
    const { child, size, alignment } = this;
    if (child === null || size.isEmpty || child.size.isEmpty) return null;
    const { source, destination } = applyBoxFit(this.fit, child.size, size);
    const from = alignment.inscribe(source, child.paintBounds);
    const to = alignment.inscribe(destination, this.paintBounds);
    return Matrix4.translationValues(to.left, to.top, 0)
      .scale(destination.width / source.width, destination.height / source.height, 1)
      .translate(-from.left, -from.top);
  }
}
