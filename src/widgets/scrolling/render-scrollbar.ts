import { type DragGestureRecognizer, PanGestureRecognizer } from '../../gestures/drag.js';
import { PointerDownEvent, type PointerEvent, PointerHoverEvent, PointerScrollEvent } from '../../gestures/events.js';
import type { HitTestEntry } from '../../gestures/hit-test.js';
import { SystemMouseCursors } from '../../gestures/mouse-cursor.js';
import type { MouseTrackerAnnotation } from '../../gestures/mouse-tracker.js';
import { axisDirectionIsReversed } from '../../painting/basic-types.js';
import type { Color } from '../../painting/color.js';
import type { EdgeInsets } from '../../painting/edge-insets.js';
import { clampDouble } from '../../painting/lerp.js';
import type { Offset } from '../../painting/offset.js';
import { Radius } from '../../painting/radius.js';
import { Rect } from '../../painting/rect.js';
import { RRect } from '../../painting/rrect.js';
import { BoxHitTestEntry, type BoxHitTestResult } from '../../rendering/box-hit-test.js';
import type { PaintingContext } from '../../rendering/painting-context.js';
import type { PipelineOwner } from '../../rendering/pipeline-owner.js';
import { RenderProxyBox } from '../../rendering/single-child-box.js';
import { RectOp } from '../../scene/draw-op.js';
import { Effect } from '../../scene/effect.js';
import { RoundedOp } from '../../scene/shapes/rounded-op.js';
import { offerWheel, scrollByStep } from './scroll-input.js';
import type { ScrollPosition } from './scroll-position.js';
import type { Listenable } from '../../foundation/listenable.js';

/** The edge that a scrollbar runs along. */
export type ScrollbarOrientation = 'left' | 'right' | 'top' | 'bottom';

/** A scrollbar's props, with their defaults filled in. */
export interface ScrollbarLook {
  thickness: number;
  radius: Radius | null;
  thumbColor: Color;
  activeThumbColor: Color;
  trackColor: Color | null;
  minThumbLength: number;
  mainAxisMargin: number;
  crossAxisMargin: number;
  padding: EdgeInsets;
  /** The edge for a vertical scroll view, and that for a horizontal one. */
  sides: readonly [ScrollbarOrientation, ScrollbarOrientation];
  interactive: boolean;
}

/** What the render object needs of the scrollbar's state. */
export interface ScrollbarHost {
  readonly position: ScrollPosition | null;
  readonly opacity: Listenable & { readonly value: number };
  /** The mouse is over it or it is being dragged, or that is over. */
  setActive(isActive: boolean): void;
}

/** The least width of the strip that takes the mouse, and of the thumb for a finger. */
const MOUSE_REACH = 14;
const TOUCH_REACH = 32;

interface Thumb {
  position: ScrollPosition;
  isVertical: boolean;
  start: number;
  length: number;
  /** How far it can move. */
  travel: number;
}

/** Paints a thumb over its child, from the live position, and lets it be dragged. */
export class RenderScrollbar extends RenderProxyBox {
  private _look: ScrollbarLook = null as never;
  /** The position that it listens to. */
  followed: ScrollPosition | null = null;
  private recognizer: DragGestureRecognizer | null = null;
  /** Where on the thumb the pointer holds it. */
  private grip: number | null = null;
  private isHovered = false;
  private readonly repaint = (): void => this.markNeedsPaint();
  /** The strip along the edge. As a target of its own, it hides the content from the mouse and is told when that leaves. */
  private readonly strip: MouseTrackerAnnotation = {
    validForMouseTracker: true,
    cursor: SystemMouseCursors.basic,
    onExit: () => this.setHovered(false),
    handleEvent: (event) => this.handleStripEvent(event),
  };

  constructor(private readonly host: ScrollbarHost) {
    super();
  }

  set look(value: ScrollbarLook) {
    this._look = value;
    this.markNeedsPaint();
  }

  override attach(owner: PipelineOwner): void {
    super.attach(owner);
    this.host.opacity.addListener(this.repaint);
    this.markNeedsPaint();
  }

  override detach(): void {
    this.host.opacity.removeListener(this.repaint);
    this.follow(null);
    super.detach();
  }

  override dispose(): void {
    this.recognizer?.dispose();
    if (this.grip !== null && this.host.position) this.host.position.isScrubbing = false;
    super.dispose();
  }

  override paint(context: PaintingContext, offset: Offset): void {
    super.paint(context, offset);
    this.follow(this.host.position);
    const thumb = this.findThumb();
    const { value: opacity } = this.host.opacity;
    if (thumb === null || opacity === 0) return;
    const { thickness, radius, trackColor, crossAxisMargin, thumbColor, activeThumbColor } = this._look;
    const isActive = this.isHovered || this.grip !== null;
    // A layer of its own keeps the thumb's every move from rewriting what lies around the scroll view.
    context.beginGroup(0, 0, Effect.opacity(opacity), true);
    if (trackColor) {
      const { left, top, right, bottom } = this.rectAt(
        thumb,
        0,
        this.lengthOf(thumb),
        0,
        thickness + 2 * crossAxisMargin,
      );
      context.add(new RectOp(left, top, right, bottom, trackColor.value));
    }
    const rect = this.rectAt(thumb, thumb.start, thumb.length, crossAxisMargin, thickness);
    const shape = RRect.fromRectAndRadius(rect, radius ?? Radius.circular(thickness / 2));
    context.add(new RoundedOp(shape, (isActive ? activeThumbColor : thumbColor).value, false));
  }

  override hitTest(result: BoxHitTestResult, options: { position: Offset }): boolean {
    const { position } = options;
    const thumb = this._look.interactive && this.size.contains(position) ? this.findThumb() : null;
    if (thumb === null) return super.hitTest(result, options);
    // It goes first, so that its drag beats the content's. The content stays in the path, for a finger that misses the thumb.
    if (this.reachOf(thumb, 0, this.lengthOf(thumb), MOUSE_REACH).contains(position)) {
      result.add({ target: this.strip, transform: null } satisfies HitTestEntry);
    }
    result.add(new BoxHitTestEntry(this, position));
    this.hitTestChildren(result, options);
    return true;
  }

  override handleEvent(event: PointerEvent): void {
    const thumb = event instanceof PointerDownEvent && this.host.opacity.value > 0 ? this.findThumb() : null;
    if (thumb === null || this.grip !== null) return;
    const isMouse = event.kind === 'mouse';
    const onThumb = this.reachOf(thumb, thumb.start, thumb.length, isMouse ? MOUSE_REACH : TOUCH_REACH);
    const isOnThumb = onThumb.contains(event.localPosition);
    const isOnTrack =
      isMouse && this.reachOf(thumb, 0, this.lengthOf(thumb), MOUSE_REACH).contains(event.localPosition);
    if (!isOnThumb && !isOnTrack) return;
    const along = thumb.isVertical ? event.localPosition.dy : event.localPosition.dx;
    const recognizer = (this.recognizer ??= new PanGestureRecognizer({ debugOwner: this }));
    recognizer.onStart = () => (isOnThumb ? this.setGrip(along - thumb.start) : this.turnPage(thumb, along));
    recognizer.onUpdate = ({ localPosition }) => this.dragTo(thumb.isVertical ? localPosition.dy : localPosition.dx);
    recognizer.onEnd = recognizer.onCancel = () => this.setGrip(null);
    recognizer.addPointer(event as PointerDownEvent);
    recognizer.resolve('accepted');
  }

  private handleStripEvent(event: PointerEvent): void {
    const { position } = this.host;
    if (event instanceof PointerHoverEvent) this.setHovered(true);
    else if (event instanceof PointerScrollEvent && position) offerWheel(position, event);
  }

  private setHovered(isHovered: boolean): void {
    if (isHovered === this.isHovered || !this.attached) return;
    this.isHovered = isHovered;
    this.didChangeActivity();
  }

  private setGrip(grip: number | null): void {
    const { position } = this.host;
    this.grip = grip;
    if (grip !== null) position?.goIdle();
    if (position) position.isScrubbing = grip !== null;
    this.didChangeActivity();
  }

  private didChangeActivity(): void {
    this.host.setActive(this.isHovered || this.grip !== null);
    this.markNeedsPaint();
  }

  private turnPage({ position, start }: Thumb, along: number): void {
    const sign = along > start !== axisDirectionIsReversed(position.axisDirection) ? 1 : -1;
    scrollByStep(position, sign, 'page');
  }

  private dragTo(along: number): void {
    const thumb = this.findThumb();
    if (thumb === null || this.grip === null || thumb.travel <= 0) return;
    const { position } = thumb;
    const moved = clampDouble((along - this.grip - this.trackStart(thumb.isVertical)) / thumb.travel, 0, 1);
    const share = axisDirectionIsReversed(position.axisDirection) ? 1 - moved : moved;
    const { minScrollExtent: min, maxScrollExtent: max } = position;
    if (share === 0 || share === 1) position.jumpToEdge(share === 0 ? -1 : 1);
    else position.jumpTo(min + share * (max - min));
  }

  private follow(position: ScrollPosition | null): void {
    if (position === this.followed) return;
    for (const source of [this.followed, this.followed?.layoutChanges]) source?.removeListener(this.repaint);
    for (const source of [position, position?.layoutChanges]) source?.addListener(this.repaint);
    this.followed = position;
  }

  private findThumb(): Thumb | null {
    const { position } = this.host;
    if (!position?.haveDimensions) return null;
    const metrics = position.copyWith();
    const range = metrics.maxScrollExtent - metrics.minScrollExtent;
    if (!(range > 0 && range < Infinity)) return null;
    const { padding, mainAxisMargin, minThumbLength } = this._look;
    const isVertical = metrics.axis === 'vertical';
    const track = this.lengthOf({ isVertical }) - padding.along(metrics.axis) - 2 * mainAxisMargin;
    if (track <= 0) return null;
    const length = Math.min(track, Math.max(minThumbLength, (track * metrics.extentInside) / metrics.extentTotal));
    const share = Math.min(1, metrics.extentBefore / range);
    const travel = track - length;
    const start =
      this.trackStart(isVertical) + travel * (axisDirectionIsReversed(metrics.axisDirection) ? 1 - share : share);
    return { position, isVertical, start, length, travel };
  }

  private trackStart(isVertical: boolean): number {
    const { padding, mainAxisMargin } = this._look;
    return mainAxisMargin + (isVertical ? padding.top : padding.left);
  }

  private lengthOf({ isVertical }: { isVertical: boolean }): number {
    return isVertical ? this.size.height : this.size.width;
  }

  private reachOf(thumb: Thumb, start: number, length: number, least: number): Rect {
    return this.rectAt(thumb, start, length, 0, Math.max(least, this._look.thickness + 2 * this._look.crossAxisMargin));
  }

  /** A rectangle along the bar's edge, `inset` away from it. */
  private rectAt({ isVertical }: Thumb, start: number, length: number, inset: number, width: number): Rect {
    const side = this._look.sides[isVertical ? 0 : 1];
    const near = inset + this._look.padding[side];
    const across = side === 'left' || side === 'top' ? near : this.lengthOf({ isVertical: !isVertical }) - near - width;
    return isVertical ? Rect.fromLTWH(across, start, width, length) : Rect.fromLTWH(start, across, length, width);
  }
}
