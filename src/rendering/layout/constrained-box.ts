import { FrameworkError } from '../../foundation/errors.js';
import { BoxConstraints } from '../../layout/box-constraints.js';
import { Size } from '../../painting/size.js';
import { RenderBox } from '../render-box.js';
import { PARENT_USES_SIZE } from '../render-object.js';
import { RenderProxyBox } from '../single-child-box.js';
import { setSize } from './box-helpers.js';

/** A box that narrows the constraints for its child, and takes the child's size. */
export abstract class RenderNarrowingBox extends RenderProxyBox {
  /** @internal What the child may be when this box may be `constraints`. The result must lie within them. */
  protected abstract constraintsForChild(constraints: BoxConstraints): BoxConstraints;

  override performLayout(): void {
    const { child } = this;
    const inner = this.constraintsForChild(this.constraints);
    if (child === null) {
      setSize(this, inner.minWidth, inner.minHeight);
    } else {
      child.layout(inner, PARENT_USES_SIZE);
      this.size = child.size;
    }
  }

  override computeDryLayout(constraints: BoxConstraints): Size {
    const inner = this.constraintsForChild(constraints);
    return this.child === null || inner.isTight ? inner.smallest : this.child.getDryLayout(inner);
  }
}

/** Adds constraints of its own to those of its parent, which win. */
export class RenderConstrainedBox extends RenderNarrowingBox {
  private additional: BoxConstraints;

  constructor({ additionalConstraints, child }: { additionalConstraints: BoxConstraints; child?: RenderBox | null }) {
    super(child);
    this.additional = additionalConstraints;
  }

  /** The constraints that it adds. */
  get additionalConstraints(): BoxConstraints {
    return this.additional;
  }

  set additionalConstraints(value: BoxConstraints) {
    if (value === this.additional || value.equals(this.additional)) return;
    this.additional = value;
    this.markNeedsLayout();
  }

  /** @internal */
  protected constraintsForChild(constraints: BoxConstraints): BoxConstraints {
    return this.additional.enforce(constraints);
  }

  override computeMinIntrinsicWidth(height: number): number {
    return limitExtent(this.additional.minWidth, this.additional.maxWidth, () =>
      super.computeMinIntrinsicWidth(height),
    );
  }

  override computeMaxIntrinsicWidth(height: number): number {
    return limitExtent(this.additional.minWidth, this.additional.maxWidth, () =>
      super.computeMaxIntrinsicWidth(height),
    );
  }

  override computeMinIntrinsicHeight(width: number): number {
    const { minHeight, maxHeight } = this.additional;
    return limitExtent(minHeight, maxHeight, () => super.computeMinIntrinsicHeight(width));
  }

  override computeMaxIntrinsicHeight(width: number): number {
    const { minHeight, maxHeight } = this.additional;
    return limitExtent(minHeight, maxHeight, () => super.computeMaxIntrinsicHeight(width));
  }
}

/** An intrinsic extent within limits. The child is not asked when they fix it, as it may have no answer. */
export function limitExtent(min: number, max: number, ofChild: () => number): number {
  if (min === Infinity) return ofChild();
  return min >= max ? min : Math.min(Math.max(ofChild(), min), max);
}

/** Limits its child along an axis only where its parent does not. */
export class RenderLimitedBox extends RenderNarrowingBox {
  maxWidth = Infinity;
  maxHeight = Infinity;

  /** @internal */
  protected constraintsForChild(constraints: BoxConstraints): BoxConstraints {
    if (constraints.hasBoundedWidth && constraints.hasBoundedHeight) return constraints;
    return BoxConstraints.of(
      constraints.minWidth,
      constraints.hasBoundedWidth ? constraints.maxWidth : constraints.constrainWidth(this.maxWidth),
      constraints.minHeight,
      constraints.hasBoundedHeight ? constraints.maxHeight : constraints.constrainHeight(this.maxHeight),
    );
  }
}

/** Takes the largest size of a given shape that it may. */
export class RenderAspectRatio extends RenderNarrowingBox {
  aspectRatio = 1;

  /** @internal */
  protected constraintsForChild(constraints: BoxConstraints): BoxConstraints {
    const { maxWidth, maxHeight } = constraints;
    const width = constraints.hasBoundedWidth ? maxWidth : maxHeight * this.aspectRatio;
    if (width === Infinity) {
      throw new FrameworkError({
        summary: 'An AspectRatio has no limit in either direction.',
        description: 'It works one extent out from the other, so it needs a greatest width or height.',
        hint: 'Give it a width or a height with a SizedBox.',
      });
    }
    const largest = new Size(width, width / this.aspectRatio);
    return BoxConstraints.tight(constraints.constrainSizeAndAttemptToPreserveAspectRatio(largest));
  }

  override computeMinIntrinsicWidth(height: number): number {
    return height < Infinity ? height * this.aspectRatio : super.computeMinIntrinsicWidth(height);
  }

  override computeMaxIntrinsicWidth(height: number): number {
    return height < Infinity ? height * this.aspectRatio : super.computeMaxIntrinsicWidth(height);
  }

  override computeMinIntrinsicHeight(width: number): number {
    return width < Infinity ? width / this.aspectRatio : super.computeMinIntrinsicHeight(width);
  }

  override computeMaxIntrinsicHeight(width: number): number {
    return width < Infinity ? width / this.aspectRatio : super.computeMaxIntrinsicHeight(width);
  }
}

/** An empty box that is as large as it may be, and as small as it may be along an axis with no limit. */
export class RenderFiller extends RenderBox {
  override get sizedByParent(): boolean {
    return true;
  }

  override computeDryLayout(constraints: BoxConstraints): Size {
    const { hasBoundedWidth, hasBoundedHeight } = constraints;
    return constraints.constrainDimensions(hasBoundedWidth ? Infinity : 0, hasBoundedHeight ? Infinity : 0);
  }
}
