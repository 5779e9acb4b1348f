import type { BoxConstraints } from '../../layout/box-constraints.js';
import { RenderNarrowingBox } from './constrained-box.js';

function roundUp(extent: number, step: number | null): number {
  return step ? Math.ceil(extent / step) * step : extent;
}

/** Makes its child as wide as the child would like to be. */
export class RenderIntrinsicWidth extends RenderNarrowingBox {
  stepWidth: number | null = null;
  stepHeight: number | null = null;

  protected constraintsForChild(constraints: BoxConstraints): BoxConstraints {
    const { child, stepHeight } = this;
    if (child === null) return constraints;
    return constraints.tighten({
      width: constraints.hasTightWidth ? null : this.computeMaxIntrinsicWidth(constraints.maxHeight),
      height: stepHeight ? roundUp(child.getMaxIntrinsicHeight(constraints.maxWidth), stepHeight) : null,
    });
  }

  override computeMinIntrinsicWidth(height: number): number {
    return this.computeMaxIntrinsicWidth(height);
  }

  override computeMaxIntrinsicWidth(height: number): number {
    return roundUp(super.computeMaxIntrinsicWidth(height), this.stepWidth);
  }

  override computeMinIntrinsicHeight(width: number): number {
    return roundUp(super.computeMinIntrinsicHeight(this.finiteWidth(width)), this.stepHeight);
  }

  override computeMaxIntrinsicHeight(width: number): number {
    return roundUp(super.computeMaxIntrinsicHeight(this.finiteWidth(width)), this.stepHeight);
  }

  private finiteWidth(width: number): number {
    return width < Infinity ? width : this.computeMaxIntrinsicWidth(Infinity);
  }
}

/** Makes its child as tall as the child would like to be. */
export class RenderIntrinsicHeight extends RenderNarrowingBox {
  protected constraintsForChild(constraints: BoxConstraints): BoxConstraints {
    if (constraints.hasTightHeight) return constraints;
    return constraints.tighten({ height: this.computeMaxIntrinsicHeight(constraints.maxWidth) });
  }

  override computeMinIntrinsicWidth(height: number): number {
    return super.computeMinIntrinsicWidth(this.finiteHeight(height));
  }

  override computeMaxIntrinsicWidth(height: number): number {
    return super.computeMaxIntrinsicWidth(this.finiteHeight(height));
  }

  override computeMinIntrinsicHeight(width: number): number {
    return this.computeMaxIntrinsicHeight(width);
  }

  private finiteHeight(height: number): number {
    return height < Infinity ? height : this.computeMaxIntrinsicHeight(Infinity);
  }
}
