import type { AnimationController } from '../../animation/animation-controller.js';
import type { Curve } from '../../animation/curve.js';
import { Curves } from '../../animation/curves.js';
import type { BoxConstraints } from '../../layout/box-constraints.js';
import { Alignment } from '../../painting/alignment.js';
import type { Offset } from '../../painting/offset.js';
import { Size } from '../../painting/size.js';
import { ClipShape } from '../../scene/clip-shape.js';
import { Effect } from '../../scene/effect.js';
import type { PaintingContext } from '../painting-context.js';
import type { BoxParentData } from '../parent-data.js';
import { PARENT_USES_SIZE } from '../render-object.js';
import { RenderShiftedBox } from '../single-child-box.js';

/**
 * `stable`: the child's size has held for a frame. `changed`: it has just changed once, which is animated. `unstable`:
 * it changes on every frame, so it is animating by itself, and is followed directly.
 */
type Steadiness = 'stable' | 'changed' | 'unstable';

/** The render object of `AnimatedSize`. */
export class RenderAnimatedSize extends RenderShiftedBox {
  curve: Curve = Curves.linear;
  private alignment = Alignment.center;
  private clips = true;
  private steadiness: Steadiness = 'stable';
  private from = Size.zero;
  private to: Size | null = null;
  private overflows = false;

  /** The controller's owner calls `markNeedsLayout` when it ticks. */
  constructor(private readonly controller: AnimationController) {
    super();
  }

  setPlacement(alignment: Alignment, clips: boolean): void {
    if (!alignment.equals(this.alignment)) this.markNeedsLayout();
    if (clips !== this.clips) this.markNeedsPaint();
    this.alignment = alignment;
    this.clips = clips;
  }

  override computeDryLayout(constraints: BoxConstraints): Size {
    if (!this.child || constraints.isTight) return constraints.smallest;
    const wanted = this.child.getDryLayout(constraints);
    if (!this.to || (this.steadiness !== 'stable' && !wanted.equals(this.to))) return wanted;
    return constraints.constrain(wanted.equals(this.to) ? this.sizeOnTheWayTo(wanted) : this.size);
  }

  override performLayout(): void {
    const { child, constraints, controller } = this;
    child?.layout(constraints, PARENT_USES_SIZE);
    const wanted = child?.size ?? constraints.smallest;
    if (!child || !this.to || constraints.isTight) {
      controller.stop();
      this.steadiness = 'stable';
      this.from = wanted;
    } else if (!wanted.equals(this.to)) {
      this.from = this.steadiness === 'stable' ? this.size : wanted;
      this.steadiness = this.steadiness === 'stable' ? 'changed' : 'unstable';
      void controller.forward({ from: 0 });
    } else {
      if (this.steadiness === 'unstable') controller.stop();
      this.steadiness = 'stable';
    }
    this.to = child && wanted;
    const size = (this.size = constraints.constrain(this.sizeOnTheWayTo(wanted)));
    this.overflows = size.width < wanted.width || size.height < wanted.height;
    if (child) (child.parentData as BoxParentData).offset = this.alignment.alongOffset(size.subtract(wanted));
  }

  override paint(context: PaintingContext, offset: Offset): void {
    const effect = this.clips && this.overflows ? Effect.clip(new ClipShape(this.paintBounds)) : Effect.none;
    context.pushEffect(offset, effect, false, (inner, at) => super.paint(inner, at));
  }

  private sizeOnTheWayTo(to: Size): Size {
    return Size.lerp(this.from, to, this.curve.transform(this.controller.value));
  }
}
