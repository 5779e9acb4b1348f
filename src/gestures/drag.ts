import type { ValueChanged, VoidCallback } from '../foundation/types.js';
import type { Axis, Maybe } from '../painting/basic-types.js';
import { Matrix4, MatrixUtils } from '../painting/matrix4.js';
import { Offset } from '../painting/offset.js';
import { computeHitSlop, computePanSlop, kMaxFlingVelocity, kMinFlingVelocity, kPrimaryButton } from './constants.js';
import { DragDownDetails, DragEndDetails, DragStartDetails, DragUpdateDetails } from './details.js';
import { type PointerDownEvent, type PointerEvent, PointerMoveEvent, PointerUpEvent } from './events.js';
import { type DragStartBehavior, endsPress, OneSequenceGestureRecognizer, placeOf } from './recognizer.js';
import { Velocity, VelocityTracker } from './velocity-tracker.js';

/** Whether a drag with several fingers follows the latest to land, or adds up the moves of all. */
export type MultitouchDragStrategy = 'latestPointer' | 'sumAllPointers';

/** The receiver of one drag's steps. */
export interface Drag {
  /** The pointer has moved. */
  update(details: DragUpdateDetails): void;
  /** The pointer has been lifted. */
  end(details: DragEndDetails): void;
  /** The pointer has been taken away. */
  cancel(): void;
}

/** The part of `delta` that lies along `axis`; all of it if there is no axis. */
export function restrictToAxis(delta: Offset, axis: Maybe<Axis>): Offset {
  if (!axis) return delta;
  return axis === 'horizontal' ? new Offset(delta.dx, 0) : new Offset(0, delta.dy);
}

/** Whether `travel` runs more along `axis` than across it. Without an axis, any does. */
export function runsAlong(travel: Offset, axis: Maybe<Axis>): boolean {
  return 2 * restrictToAxis(travel, axis).distanceSquared >= travel.distanceSquared;
}

interface Sequence {
  readonly down: PointerEvent;
  /** The last move that counted. */
  latest: PointerEvent;
  /** The movement so far, in local coordinates, while the drag has not begun. */
  pending: Offset;
  /** How far that goes along the axis on screen, with its sign. */
  distance: number;
  pastSlop: boolean;
  begun: boolean;
  /** The velocity of the last pointer to be lifted. */
  release: Velocity;
}

/** Recognises a pointer that moves while pressed. With no rival in the arena, the drag starts at the press. */
export abstract class DragGestureRecognizer extends OneSequenceGestureRecognizer {
  /** A pointer that may start to drag is down. */
  onDown: Maybe<ValueChanged<DragDownDetails>>;
  /** The drag has begun. */
  onStart: Maybe<ValueChanged<DragStartDetails>>;
  /** The pointer has moved. */
  onUpdate: Maybe<ValueChanged<DragUpdateDetails>>;
  /** The last pointer of the drag is gone. */
  onEnd: Maybe<ValueChanged<DragEndDetails>>;
  /** What `onDown` reported will be no drag. */
  onCancel: Maybe<VoidCallback>;
  /** Whether the movement that it took to recognise the drag is reported (`down`) or not (`start`, the default). */
  dragStartBehavior: DragStartBehavior = 'start';
  /** What several fingers do; by default the latest to land is followed. */
  multitouchDragStrategy: MultitouchDragStrategy = 'latestPointer';
  /** Whether the drag waits for the pointer to move even with no rival. */
  onlyAcceptDragOnThreshold = false;
  /** The shortest fling, in pixels. */
  minFlingDistance: Maybe<number>;
  /** The slowest fling, in pixels a second. */
  minFlingVelocity: Maybe<number>;
  /** The fastest fling, in pixels a second. */
  maxFlingVelocity: Maybe<number>;
  /**
   * Says whether a finger that has set off by `travel` is of any use; a list at its end says no. If nothing in the app
   * uses a finger, the page scrolls instead. By default any movement along the axis is used.
   * @internal
   */
  usesMovement: Maybe<(travel: Offset) => boolean>;

  /** @internal The axis that the drag keeps to, or `null` for none. */
  protected abstract readonly axis: Axis | null;
  private sequence: Sequence | null = null;
  private readonly trackers = new Map<number, VelocityTracker>();
  private readonly won = new Set<number>();
  private activePointer: number | undefined;

  override acceptGesture(pointer: number): void {
    if (!this.sequence || !this.isTracking(pointer)) return;
    this.won.add(pointer);
    this.activePointer = pointer;
    if (!this.onlyAcceptDragOnThreshold || this.sequence.pastSlop) this.begin(this.sequence);
  }

  override rejectGesture(pointer: number): void {
    this.giveUp(pointer);
  }

  protected override isPointerAllowed(event: PointerDownEvent): boolean {
    if (!super.isPointerAllowed(event)) return false;
    if (this.sequence) return event.buttons === this.sequence.down.buttons;
    const hasHandler = Boolean(this.onDown ?? this.onStart ?? this.onUpdate ?? this.onEnd ?? this.onCancel);
    return hasHandler && (Boolean(this.allowedButtonsFilter) || event.buttons === kPrimaryButton);
  }

  protected override addAllowedPointer(event: PointerDownEvent): void {
    const { pointer } = event;
    super.addAllowedPointer(event);
    this.trackers.set(pointer, new VelocityTracker(event.kind));
    this.binding.claimMovement(pointer, (travel) => {
      const local = event.toLocalDelta(travel);
      return this.isTracking(pointer) && runsAlong(local, this.axis) && (this.usesMovement?.(local) ?? true);
    });
    if (this.sequence?.begun) this.resolve('accepted');
    if (this.sequence) return;
    this.sequence = {
      down: event,
      latest: event,
      pending: Offset.zero,
      distance: 0,
      pastSlop: false,
      begun: false,
      release: Velocity.zero,
    };
    this.invoke(this.onDown, new DragDownDetails(placeOf(event)));
  }

  protected handleEvent(event: PointerEvent): void {
    const { sequence } = this;
    const { pointer } = event;
    if (!sequence) return;
    if (endsPress(event) || event.buttons !== sequence.down.buttons) {
      sequence.release = event instanceof PointerUpEvent ? this.flingVelocity(event) : Velocity.zero;
      this.giveUp(pointer);
      return;
    }
    this.trackers.get(pointer)?.addPosition(event.timeStamp, event.localPosition);
    const followed = this.multitouchDragStrategy === 'sumAllPointers' || (this.activePointer ?? pointer) === pointer;
    if (!(event instanceof PointerMoveEvent) || !followed) return;
    sequence.latest = event;
    if (sequence.begun) {
      this.reportUpdate(event, event.localDelta);
      return;
    }
    sequence.pending = sequence.pending.add(event.localDelta);
    const step = restrictToAxis(event.localDelta, this.axis);
    sequence.distance += lengthOnScreen(step, event) * Math.sign(this.primary(step) ?? 1);
    if (Math.abs(sequence.distance) <= (this.axis ? computeHitSlop : computePanSlop)(event.kind)) return;
    sequence.pastSlop = true;
    if (this.won.has(pointer)) this.begin(sequence);
    else this.resolve('accepted');
  }

  protected didStopTrackingLastPointer(): void {
    const { sequence } = this;
    this.sequence = null;
    if (sequence?.begun) {
      const velocity = sequence.release;
      const primaryVelocity = this.primary(velocity.pixelsPerSecond);
      this.invoke(this.onEnd, new DragEndDetails({ ...placeOf(sequence.latest), velocity, primaryVelocity }));
    } else {
      this.resolve('rejected');
      this.invoke(this.onCancel);
    }
  }

  private begin(sequence: Sequence): void {
    if (sequence.begun) return;
    sequence.begun = true;
    const { down, latest, pending } = sequence;
    const fromDown = this.dragStartBehavior === 'down';
    const start = placeOf(fromDown ? down : latest);
    this.invoke(this.onStart, new DragStartDetails({ ...start, sourceTimeStamp: latest.timeStamp, kind: down.kind }));
    if (fromDown && restrictToAxis(pending, this.axis).distanceSquared > 0) this.reportUpdate(latest, pending);
    this.resolve('accepted');
  }

  private reportUpdate(event: PointerEvent, step: Offset): void {
    const delta = restrictToAxis(step, this.axis);
    const sourceTimeStamp = event.timeStamp;
    const details = new DragUpdateDetails({
      ...placeOf(event),
      sourceTimeStamp,
      delta,
      primaryDelta: this.primary(delta),
    });
    this.invoke(this.onUpdate, details);
  }

  private giveUp(pointer: number): void {
    const wasWon = this.won.delete(pointer);
    this.trackers.delete(pointer);
    if (this.activePointer === pointer) this.activePointer = [...this.won].at(0);
    this.stopTrackingPointer(pointer);
    if (!wasWon) this.resolvePointer(pointer, 'rejected');
  }

  private flingVelocity({ pointer, timeStamp, kind }: PointerEvent): Velocity {
    const estimate = this.trackers.get(pointer)?.getVelocityEstimate(timeStamp);
    if (!estimate) return Velocity.zero;
    const pixelsPerSecond = restrictToAxis(estimate.pixelsPerSecond, this.axis);
    const isFling =
      pixelsPerSecond.distance > (this.minFlingVelocity ?? kMinFlingVelocity) &&
      restrictToAxis(estimate.offset, this.axis).distance > (this.minFlingDistance ?? computeHitSlop(kind));
    if (!isFling) return Velocity.zero;
    return new Velocity({ pixelsPerSecond }).clampMagnitude(0, this.maxFlingVelocity ?? kMaxFlingVelocity);
  }

  private primary(offset: Offset): number | null {
    return this.axis && (this.axis === 'horizontal' ? offset.dx : offset.dy);
  }
}

/** Slop is about the hand, so it is measured on screen however the receiver is scaled. */
function lengthOnScreen(step: Offset, { transform, localPosition, position }: PointerEvent): number {
  const toScreen = transform && !MatrixUtils.getAsTranslation(transform) && Matrix4.tryInvert(transform);
  if (!toScreen) return step.distance;
  return position.subtract(MatrixUtils.transformPoint(toScreen, localPosition.subtract(step))).distance;
}

/** Recognises a drag up or down. */
export class VerticalDragGestureRecognizer extends DragGestureRecognizer {
  /** @internal */
  protected readonly axis: Axis | null = 'vertical';
}

/** Recognises a drag to the left or right. */
export class HorizontalDragGestureRecognizer extends DragGestureRecognizer {
  /** @internal */
  protected readonly axis: Axis | null = 'horizontal';
}

/** Recognises a drag in any direction. */
export class PanGestureRecognizer extends DragGestureRecognizer {
  /** @internal */
  protected readonly axis: Axis | null = null;
}
