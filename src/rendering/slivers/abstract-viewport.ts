import {
  type Axis,
  type AxisDirection,
  axisDirectionIsReversed,
  axisDirectionToAxis,
  type Clip,
  type Maybe,
} from '../../painting/basic-types.js';
import { clampDouble } from '../../painting/lerp.js';
import { MatrixUtils } from '../../painting/matrix4.js';
import type { Rect } from '../../painting/rect.js';
import type { Size } from '../../painting/size.js';
import { ClipShape } from '../../scene/clip-shape.js';
import { Effect } from '../../scene/effect.js';
import type { PaintingContext } from '../painting-context.js';
import type { PipelineOwner } from '../pipeline-owner.js';
import { RenderBox } from '../render-box.js';
import type { RenderObject } from '../render-object.js';
import type { ShowOnScreenOptions } from '../show-on-screen.js';
import type { ViewportOffset } from './viewport-offset.js';

/** A scroll offset, and where something is in the viewport at that offset. */
export interface RevealedOffset {
  /** The scroll offset, which may lie outside the range. */
  readonly offset: number;
  /** The place, in the viewport's coordinates. */
  readonly rect: Rect;
}

/** A box that shows a part of something larger. */
export abstract class RenderAbstractViewport extends RenderBox {
  /** The nearest viewport at or above `object`. */
  static maybeOf(object: Maybe<RenderObject>): RenderAbstractViewport | null {
    let node = object ?? null;
    while (node !== null && !(node instanceof RenderAbstractViewport)) node = node.parent;
    return node;
  }

  /** The way in which the scroll offset grows. */
  axisDirection: AxisDirection = 'down';
  /** Whether what lies outside it is cut off. */
  clipBehavior: Clip = 'hardEdge';
  private _offset: ViewportOffset;
  private clip: { size: Size; effect: Effect } | null = null;
  private readonly onScroll = (): void => this.didScroll();

  /** @internal */
  constructor(offset: ViewportOffset) {
    super();
    this._offset = offset;
  }

  /** How far it has scrolled. */
  get offset(): ViewportOffset {
    return this._offset;
  }

  set offset(value: ViewportOffset) {
    if (value === this._offset) return;
    this._offset.removeListener(this.onScroll);
    this._offset = value;
    if (this.attached) value.addListener(this.onScroll);
    this.markNeedsLayout();
  }

  /** The axis that scrolls. */
  get axis(): Axis {
    return axisDirectionToAxis(this.axisDirection);
  }

  override attach(owner: PipelineOwner): void {
    super.attach(owner);
    this._offset.addListener(this.onScroll);
  }

  override detach(): void {
    this._offset.removeListener(this.onScroll);
    super.detach();
  }

  /** The offset that shows `target`, or `rect` of it, at the leading edge (`alignment` 0), the trailing (1), or between. */
  getOffsetToReveal(target: RenderObject, alignment: number, options?: { rect?: Maybe<Rect> }): RevealedOffset {
    const rect = MatrixUtils.transformRect(target.getTransformTo(this), options?.rect ?? target.paintBounds);
    const [from, to] = this.axis === 'vertical' ? [rect.top, rect.bottom] : [rect.left, rect.right];
    const extent = this.mainExtentOf(this.size);
    const covered = this.obstructionBefore(target);
    const leading = axisDirectionIsReversed(this.axisDirection) ? extent - to : from;
    const offset = this.placedPixels + leading - covered - (extent - covered - (to - from)) * alignment;
    return { offset, rect: this.rectAtOffset(rect, offset) };
  }

  override showOnScreen(options: ShowOnScreenOptions = {}): void {
    const { descendant } = options;
    const { offset } = this;
    if (!descendant || descendant === this || !offset.allowImplicitScrolling || !this.hasSize) {
      super.showOnScreen(options);
      return;
    }
    const atStart = this.getOffsetToReveal(descendant, 0, options);
    const atEnd = this.getOffsetToReveal(descendant, 1, options).offset;
    const wanted = clampDouble(offset.pixels, Math.min(atStart.offset, atEnd), Math.max(atStart.offset, atEnd));
    const rect = this.rectAtOffset(atStart.rect, this.placedPixels + wanted - atStart.offset);
    if (wanted !== offset.pixels) void offset.moveTo(wanted, options);
    super.showOnScreen({ ...options, descendant: this, rect });
  }

  /** @internal The scroll offset that the children's transforms stand for. */
  protected abstract get placedPixels(): number;

  /** @internal */
  protected abstract didScroll(): void;

  /** @internal How much of the leading edge pinned headers can hide of `target`. */
  protected obstructionBefore(_target: RenderObject): number {
    return 0;
  }

  /** @internal */
  protected mainExtentOf(size: Size): number {
    return this.axis === 'vertical' ? size.height : size.width;
  }

  /** @internal Clips the rest of the running `paint`. */
  protected beginClip(context: PaintingContext): void {
    if (this.clipBehavior === 'none') return;
    const { size } = this;
    if (this.clip?.size !== size) this.clip = { size, effect: Effect.clip(new ClipShape(this.paintBounds)) };
    context.beginGroup(0, 0, this.clip.effect, false);
  }

  /** @internal Begins the layer that scrolling moves, at `main` on the main axis. */
  protected beginContent(context: PaintingContext, main: number): void {
    if (this.axis === 'vertical') context.beginGroup(0, main, Effect.snap, true);
    else context.beginGroup(main, 0, Effect.snap, true);
  }

  private rectAtOffset(rect: Rect, pixels: number): Rect {
    const shift = (this.placedPixels - pixels) * (axisDirectionIsReversed(this.axisDirection) ? -1 : 1);
    return this.axis === 'vertical' ? rect.translate(0, shift) : rect.translate(shift, 0);
  }
}
