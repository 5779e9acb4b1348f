import type { BoxConstraints } from '../../layout/box-constraints.js';
import type { TextBaseline } from '../../painting/basic-types.js';
import { Offset } from '../../painting/offset.js';
import type { Size } from '../../painting/size.js';
import type { BoxHitTestResult } from '../box-hit-test.js';
import type { PaintingContext } from '../painting-context.js';
import { RenderProxyBox } from '../single-child-box.js';

/** Keeps its child's room while it may hide the child. */
export class RenderVisibility extends RenderProxyBox {
  hidden = false;
  /** Whether the child is hit even while it is hidden. */
  staysInteractive = false;
  /** Whether screen readers know of the child even while it is hidden. */
  staysDescribed = false;

  override unpaintedPlaceOf(): Offset | null {
    return this.staysDescribed ? Offset.zero : null;
  }

  override paintsChild(): boolean {
    return !this.hidden;
  }

  override paint(context: PaintingContext, offset: Offset): void {
    if (!this.hidden) super.paint(context, offset);
  }

  override hitTest(result: BoxHitTestResult, options: { position: Offset }): boolean {
    return (!this.hidden || this.staysInteractive) && super.hitTest(result, options);
  }
}

/** Takes no room while it hides its child, which is still laid out. */
export class RenderOffstage extends RenderVisibility {
  override performLayout(): void {
    if (this.hidden) {
      this.child?.layout(this.constraints);
      this.size = this.constraints.smallest;
    } else {
      super.performLayout();
    }
  }

  override computeDryLayout(constraints: BoxConstraints): Size {
    return this.hidden ? constraints.smallest : super.computeDryLayout(constraints);
  }

  override computeMinIntrinsicWidth(height: number): number {
    return this.hidden ? 0 : super.computeMinIntrinsicWidth(height);
  }

  override computeMaxIntrinsicWidth(height: number): number {
    return this.hidden ? 0 : super.computeMaxIntrinsicWidth(height);
  }

  override computeMinIntrinsicHeight(width: number): number {
    return this.hidden ? 0 : super.computeMinIntrinsicHeight(width);
  }

  override computeMaxIntrinsicHeight(width: number): number {
    return this.hidden ? 0 : super.computeMaxIntrinsicHeight(width);
  }

  override computeDistanceToActualBaseline(baseline: TextBaseline): number | null {
    return this.hidden ? null : super.computeDistanceToActualBaseline(baseline);
  }
}
