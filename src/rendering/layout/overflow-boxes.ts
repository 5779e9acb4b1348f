import { DEV } from '../../foundation/dev.js';
import { BoxConstraints } from '../../layout/box-constraints.js';
import type { Clip } from '../../painting/basic-types.js';
import type { Offset } from '../../painting/offset.js';
import { Size } from '../../painting/size.js';
import type { PaintingContext } from '../painting-context.js';
import { offsetOf } from '../render-box.js';
import { RenderAligningBox } from './aligning-box.js';
import type { ChildLayouter } from './box-helpers.js';
import { beginOverflowClip, OVERFLOW_TOLERANCE, OverflowIndicator } from './overflow.js';

/** Whether an `OverflowBox` is as large as it may be (`'max'`), or as near to its child's size as it may be. */
export type OverflowBoxFit = 'max' | 'deferToChild';

/** Makes a child's constraints from its parent's. */
export type BoxConstraintsTransform = (constraints: BoxConstraints) => BoxConstraints;

/** Replaces some of the limits that it passes on, so that its child may be larger than itself. */
export class RenderConstrainedOverflowBox extends RenderAligningBox {
  minWidth: number | null = null;
  maxWidth: number | null = null;
  minHeight: number | null = null;
  maxHeight: number | null = null;
  fit: OverflowBoxFit = 'max';

  protected measure(constraints: BoxConstraints, layOut: ChildLayouter): Size {
    const { child, minWidth, maxWidth, minHeight, maxHeight } = this;
    // A maximum that is given wins over a minimum that is inherited.
    const inner = constraints.copyWith({
      minWidth: minWidth ?? Math.min(constraints.minWidth, maxWidth ?? Infinity),
      minHeight: minHeight ?? Math.min(constraints.minHeight, maxHeight ?? Infinity),
      maxWidth,
      maxHeight,
    });
    const size = child === null ? Size.zero : layOut(child, inner.normalize());
    return this.fit === 'max' ? constraints.biggest : constraints.constrain(size);
  }
}

/** Has a size of its own, and passes its parent's constraints on unchanged. */
export class RenderSizedOverflowBox extends RenderAligningBox {
  requestedSize: Size = Size.zero;

  protected measure(constraints: BoxConstraints, layOut: ChildLayouter): Size {
    if (this.child !== null) layOut(this.child, constraints);
    return constraints.constrain(this.requestedSize);
  }

  override computeMinIntrinsicWidth(): number {
    return this.requestedSize.width;
  }

  override computeMaxIntrinsicWidth(): number {
    return this.requestedSize.width;
  }

  override computeMinIntrinsicHeight(): number {
    return this.requestedSize.height;
  }

  override computeMaxIntrinsicHeight(): number {
    return this.requestedSize.height;
  }
}

/** Gives its child a fraction of the room that it has. */
export class RenderFractionallySizedOverflowBox extends RenderAligningBox {
  widthFactor: number | null = null;
  heightFactor: number | null = null;

  protected measure(constraints: BoxConstraints, layOut: ChildLayouter): Size {
    const width = this.widthFactor && constraints.maxWidth * this.widthFactor;
    const height = this.heightFactor && constraints.maxHeight * this.heightFactor;
    const inner = constraints.copyWith({ minWidth: width, maxWidth: width, minHeight: height, maxHeight: height });
    return constraints.constrain(this.child === null ? inner.smallest : layOut(this.child, inner));
  }

  override computeMinIntrinsicWidth(height: number): number {
    return super.computeMinIntrinsicWidth(scaled(height, this.heightFactor)) / (this.widthFactor || 1);
  }

  override computeMaxIntrinsicWidth(height: number): number {
    return super.computeMaxIntrinsicWidth(scaled(height, this.heightFactor)) / (this.widthFactor || 1);
  }

  override computeMinIntrinsicHeight(width: number): number {
    return super.computeMinIntrinsicHeight(scaled(width, this.widthFactor)) / (this.heightFactor || 1);
  }

  override computeMaxIntrinsicHeight(width: number): number {
    return super.computeMaxIntrinsicHeight(scaled(width, this.widthFactor)) / (this.heightFactor || 1);
  }
}

function scaled(extent: number, factor: number | null): number {
  return factor === 0 ? 0 : extent * (factor ?? 1);
}

const OVERFLOW_HINT = 'Set a clipBehavior to cut the child off, or use an OverflowBox if it is meant to spill out.';

/** Passes its constraints through a function, and is as near to its child's size as it may be. */
export class RenderConstraintsTransformBox extends RenderAligningBox {
  constraintsTransform: BoxConstraintsTransform = (constraints) => constraints;
  clipBehavior: Clip = 'none';
  private indicator: OverflowIndicator | null = null;

  protected measure(constraints: BoxConstraints, layOut: ChildLayouter): Size {
    const { child } = this;
    return child === null
      ? constraints.smallest
      : constraints.constrain(layOut(child, this.constraintsTransform(constraints)));
  }

  override computeMinIntrinsicWidth(height: number): number {
    return super.computeMinIntrinsicWidth(this.innerHeight(height));
  }

  override computeMaxIntrinsicWidth(height: number): number {
    return super.computeMaxIntrinsicWidth(this.innerHeight(height));
  }

  override computeMinIntrinsicHeight(width: number): number {
    return super.computeMinIntrinsicHeight(this.innerWidth(width));
  }

  override computeMaxIntrinsicHeight(width: number): number {
    return super.computeMaxIntrinsicHeight(this.innerWidth(width));
  }

  override paint(context: PaintingContext, offset: Offset): void {
    const { child, size } = this;
    if (child === null) return;
    const overflows = Math.max(child.size.width - size.width, child.size.height - size.height) > OVERFLOW_TOLERANCE;
    const isClipped = overflows && beginOverflowClip(context, this, offset, this.clipBehavior);
    super.paint(context, offset);
    if (isClipped) {
      context.endGroup();
    } else if (DEV && overflows && !size.isEmpty) {
      this.indicator ??= new OverflowIndicator(this, OVERFLOW_HINT);
      this.indicator.paint(context, offset, child.paintBounds.shift(offsetOf(child)));
    }
  }

  private innerWidth(maxWidth: number): number {
    return this.constraintsTransform(new BoxConstraints({ maxWidth })).maxWidth;
  }

  private innerHeight(maxHeight: number): number {
    return this.constraintsTransform(new BoxConstraints({ maxHeight })).maxHeight;
  }
}
