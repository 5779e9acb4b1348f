import type { Axis, Clip, TextDirection, VerticalDirection } from '../../painting/basic-types.js';
import type { Offset } from '../../painting/offset.js';
import { RenderContainerBox } from '../multi-child-box.js';
import type { PaintingContext } from '../painting-context.js';
import type { PipelineOwner } from '../pipeline-owner.js';
import type { FlowSolver } from '../../layout/flow-solver.js';
import { beginOverflowClip } from './overflow.js';

/** A container that can cut off children that pass its edges. */
export abstract class RenderClippingContainer extends RenderContainerBox {
  /** @internal Set by layout: whether any child passes an edge. */
  protected hasOverflow = false;
  private clip: Clip = 'none';

  /** Whether overflowing children are cut off. */
  get clipBehavior(): Clip {
    return this.clip;
  }

  set clipBehavior(value: Clip) {
    if (value === this.clip) return;
    this.clip = value;
    this.markNeedsPaint();
  }

  override paint(context: PaintingContext, offset: Offset): void {
    const isClipped = this.hasOverflow && beginOverflowClip(context, this, offset, this.clip);
    this.defaultPaint(context, offset);
    if (isClipped) context.endGroup();
  }
}

/** A container whose children follow one another along an axis, placed by the app's shared Yoga solver. */
export abstract class RenderFlowContainer extends RenderClippingContainer {
  /** The main axis. */
  direction: Axis = 'horizontal';
  /** Which side is the horizontal start. */
  textDirection: TextDirection = 'ltr';
  /** Which side is the vertical start. */
  verticalDirection: VerticalDirection = 'down';

  /** @internal */
  protected get solver(): FlowSolver {
    return (this.owner as PipelineOwner).yoga.flow;
  }

  /** @internal Whether the main axis starts at the right or the bottom. */
  protected get flipsMain(): boolean {
    return this.direction === 'horizontal' ? this.textDirection === 'rtl' : this.verticalDirection === 'up';
  }

  /** @internal Whether the cross axis starts at the right or the bottom. */
  protected get flipsCross(): boolean {
    return this.direction === 'horizontal' ? this.verticalDirection === 'up' : this.textDirection === 'rtl';
  }

  override attach(owner: PipelineOwner): void {
    owner.yoga.flow.retain();
    super.attach(owner);
  }

  override detach(): void {
    this.solver.release();
    super.detach();
  }
}
