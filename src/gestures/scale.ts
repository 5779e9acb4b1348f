import type { ValueChanged } from '../foundation/types.js';
import type { Maybe } from '../painting/basic-types.js';
import { Offset } from '../painting/offset.js';
import { computePanSlop, computeScaleSlop, kMaxFlingVelocity, kMinFlingVelocity } from './constants.js';
import { FocalDetails, ScaleEndDetails, ScaleStartDetails, ScaleUpdateDetails } from './details.js';
import { type PointerDownEvent, type PointerEvent, PointerMoveEvent } from './events.js';
import { type DragStartBehavior, OneSequenceGestureRecognizer } from './recognizer.js';
import { Velocity, VelocityTracker } from './velocity-tracker.js';

/** The shape that the pointers make. Spans are mean distances from the centre. */
interface Hand {
  centre: Offset;
  span: number;
  horizontalSpan: number;
  verticalSpan: number;
  /** The direction from the first pointer to the second. */
  angle: number;
}

function measureHand(points: Offset[]): Hand {
  const mean = (of: (point: Offset) => number): number =>
    points.reduce((sum, point) => sum + of(point), 0) / Math.max(points.length, 1);
  const centre = new Offset(
    mean((point) => point.dx),
    mean((point) => point.dy),
  );
  return {
    centre,
    span: mean((point) => point.subtract(centre).distance),
    horizontalSpan: mean((point) => Math.abs(point.dx - centre.dx)),
    verticalSpan: mean((point) => Math.abs(point.dy - centre.dy)),
    angle: points.length > 1 ? points[0].subtract(points[1]).direction : 0,
  };
}

/**
 * Recognises pinching, turning and panning with any number of pointers. Whenever one lands or lifts the gesture ends,
 * and it starts afresh with the next move.
 */
export class ScaleGestureRecognizer extends OneSequenceGestureRecognizer {
  /** The gesture has begun. */
  onStart: Maybe<ValueChanged<ScaleStartDetails>>;
  /** A pointer has moved. */
  onUpdate: Maybe<ValueChanged<ScaleUpdateDetails>>;
  /** A pointer has landed or lifted. */
  onEnd: Maybe<ValueChanged<ScaleEndDetails>>;
  /** Whether scale and rotation count from the press (`down`, the default), or from when the gesture was recognised. */
  dragStartBehavior: DragStartBehavior = 'down';

  private phase: 'possible' | 'accepted' | 'started' = 'possible';
  private readonly contacts = new Map<number, { position: Offset; velocity: VelocityTracker }>();
  private initial = measureHand([]);
  private current = this.initial;
  /** The turn so far. It is added up step by step, so that it does not jump where the angle wraps round. */
  private rotation = 0;
  private scaleVelocity = new VelocityTracker();
  private latest!: PointerEvent;

  override acceptGesture(): void {
    if (this.phase !== 'possible' || this.contacts.size === 0) return;
    if (this.dragStartBehavior === 'start') this.rebase();
    this.start();
  }

  override rejectGesture(pointer: number): void {
    if (this.contacts.delete(pointer)) {
      this.measure();
      this.rebase();
    }
    this.stopTrackingPointer(pointer);
  }

  protected override addAllowedPointer(event: PointerDownEvent): void {
    super.addAllowedPointer(event);
    this.binding.claimMovement(event.pointer, () => this.isTracking(event.pointer));
  }

  protected handleEvent(event: PointerEvent): void {
    const { pointer, position } = event;
    const before = this.current;
    const velocity = this.contacts.get(pointer)?.velocity ?? new VelocityTracker(event.kind);
    this.latest = event;
    if (event.down) this.contacts.set(pointer, { position, velocity });
    else this.contacts.delete(pointer);
    this.measure();

    if (event instanceof PointerMoveEvent) {
      velocity.addPosition(event.timeStamp, position);
      const turn = this.current.angle - before.angle;
      this.rotation += turn - 2 * Math.PI * Math.round(turn / (2 * Math.PI));
      this.advance(event, before);
    } else {
      this.rebase();
      if (this.phase === 'started') this.end(velocity);
      else if (event.down) this.advance(event, this.current);
      // A finger that lifts before the gesture is recognised may have been a tap.
      else if (this.phase === 'possible') this.resolvePointer(pointer, 'rejected');
      if (event.down && this.phase === 'accepted') this.resolve('accepted');
    }
    this.stopTrackingIfPointerNoLongerDown(event);
  }

  protected didStopTrackingLastPointer(): void {
    if (this.phase === 'possible') this.resolve('rejected');
    this.phase = 'possible';
  }

  private measure(): void {
    this.current = measureHand([...this.contacts.values()].map(({ position }) => position));
  }

  private rebase(): void {
    this.initial = this.current;
    this.rotation = 0;
  }

  private advance(event: PointerEvent, before: Hand): void {
    const { initial, current } = this;
    const pastSlop =
      Math.abs(current.span - initial.span) > computeScaleSlop(event.kind) ||
      current.centre.subtract(initial.centre).distance > computePanSlop(event.kind);
    if (pastSlop || this.phase !== 'possible') this.resolve('accepted');
    if (this.phase === 'accepted') this.start();
    if (this.phase !== 'started') return;

    const ratio = (of: Exclude<keyof Hand, 'centre'>): number =>
      this.initial[of] > 0 ? current[of] / this.initial[of] : 1;
    this.scaleVelocity.addPosition(event.timeStamp, new Offset(ratio('span'), 0));
    const details = new ScaleUpdateDetails({
      ...this.focus(),
      focalPointDelta: event.toLocal(current.centre).subtract(event.toLocal(before.centre)),
      scale: ratio('span'),
      horizontalScale: ratio('horizontalSpan'),
      verticalScale: ratio('verticalSpan'),
      rotation: this.rotation,
    });
    this.invoke(this.onUpdate, details);
  }

  private start(): void {
    this.phase = 'started';
    this.scaleVelocity = new VelocityTracker();
    this.invoke(this.onStart, new ScaleStartDetails(this.focus()));
  }

  private end(tracker: VelocityTracker): void {
    this.phase = 'accepted';
    const { timeStamp } = this.latest;
    const velocity = tracker.getVelocity(timeStamp);
    const isFling = velocity.pixelsPerSecond.distance > kMinFlingVelocity;
    const details = new ScaleEndDetails({
      velocity: isFling ? velocity.clampMagnitude(0, kMaxFlingVelocity) : Velocity.zero,
      scaleVelocity: this.scaleVelocity.getVelocity(timeStamp).pixelsPerSecond.dx,
      pointerCount: this.contacts.size,
    });
    this.invoke(this.onEnd, details);
  }

  private focus(): FocalDetails {
    const focalPoint = this.current.centre;
    return new FocalDetails({
      focalPoint,
      localFocalPoint: this.latest.toLocal(focalPoint),
      pointerCount: this.contacts.size,
      sourceTimeStamp: this.latest.timeStamp,
    });
  }
}
