import type { ValueChanged, VoidCallback } from '../foundation/types.js';
import type { Maybe } from '../painting/basic-types.js';
import type { GestureArenaEntry } from './arena.js';
import { kDoubleTapMinTime, kDoubleTapSlop, kDoubleTapTimeout, kPrimaryButton, kTouchSlop } from './constants.js';
import { TapDownDetails } from './details.js';
import { PointerCancelEvent, type PointerDownEvent, type PointerEvent, PointerUpEvent } from './events.js';
import { GestureRecognizer, placeOf } from './recognizer.js';

interface Tap {
  down: PointerEvent;
  downAt: number;
  entry: GestureArenaEntry;
}

/** Recognises two quick taps in one place. A single tap on the same spot waits 300 ms to see if a second follows. */
export class DoubleTapGestureRecognizer extends GestureRecognizer {
  /** The second press of what may be a double tap. */
  onDoubleTapDown: Maybe<ValueChanged<TapDownDetails>>;
  /** A double tap. */
  onDoubleTap: Maybe<VoidCallback>;
  /** What `onDoubleTapDown` reported will be no double tap. */
  onDoubleTapCancel: Maybe<VoidCallback>;

  /** The finished first tap, whose arena is being held. */
  private first: Tap | null = null;
  private readonly pressed = new Map<number, Tap>();
  private stopTimer: VoidCallback | undefined;

  acceptGesture(): void {}

  rejectGesture(pointer: number): void {
    if (pointer === this.first?.down.pointer) this.reset();
    else if (this.pressed.has(pointer)) {
      if (this.first && this.pressed.size === 1) this.reset();
      else this.drop(pointer);
    }
  }

  override dispose(): void {
    super.dispose();
    this.reset();
  }

  protected override isPointerAllowed(event: PointerDownEvent): boolean {
    const hasHandler = Boolean(this.onDoubleTapDown ?? this.onDoubleTap ?? this.onDoubleTapCancel);
    const heedsButton = Boolean(this.allowedButtonsFilter) || event.buttons === kPrimaryButton;
    return hasHandler && heedsButton && super.isPointerAllowed(event);
  }

  protected override handleNonAllowedPointer(): void {
    this.reset();
  }

  protected addAllowedPointer(event: PointerDownEvent): void {
    const { scheduler, gestureArena, pointerRouter } = this.binding;
    const { first } = this;
    const downAt = scheduler.clock.now();
    if (first) {
      if (event.position.subtract(first.down.position).distance > kDoubleTapSlop) return;
      // A busy page is handed events in a burst, so their own times count too.
      const gap = Math.max(downAt - first.downAt, event.timeStamp - first.down.timeStamp);
      if (gap < kDoubleTapMinTime || event.buttons !== first.down.buttons) this.reset();
    }
    this.stopTimer?.();
    this.pressed.set(event.pointer, { down: event, downAt, entry: gestureArena.add(event.pointer, this) });
    pointerRouter.addRoute(event.pointer, this.handleEvent);
    if (this.first) this.invoke(this.onDoubleTapDown, new TapDownDetails({ ...placeOf(event), kind: event.kind }));
  }

  private readonly handleEvent = (event: PointerEvent): void => {
    const tap = this.pressed.get(event.pointer);
    if (!tap) return;
    if (event instanceof PointerUpEvent) this.finishTap(tap);
    else if (event instanceof PointerCancelEvent || event.position.subtract(tap.down.position).distance > kTouchSlop) {
      this.rejectGesture(event.pointer);
    }
  };

  private finishTap(tap: Tap): void {
    const { first } = this;
    this.stopFollowing(tap.down.pointer);
    for (const other of this.pressed.keys()) this.drop(other);
    if (first) {
      this.first = null;
      first.entry.resolve('accepted');
      tap.entry.resolve('accepted');
      this.invoke(this.onDoubleTap);
    } else {
      this.first = tap;
      this.binding.gestureArena.hold(tap.down.pointer);
      this.stopTimer = this.binding.scheduler.startTimer(kDoubleTapTimeout, () => this.reset());
    }
  }

  private reset(): void {
    const { first } = this;
    this.first = null;
    this.stopTimer?.();
    if (first) {
      if (this.pressed.size > 0) this.invoke(this.onDoubleTapCancel);
      first.entry.resolve('rejected');
      this.binding.gestureArena.release(first.down.pointer);
    }
    for (const pointer of this.pressed.keys()) this.drop(pointer);
  }

  private drop(pointer: number): void {
    const tap = this.pressed.get(pointer);
    this.stopFollowing(pointer);
    tap?.entry.resolve('rejected');
  }

  private stopFollowing(pointer: number): void {
    this.pressed.delete(pointer);
    this.binding.pointerRouter.removeRoute(pointer, this.handleEvent);
  }
}
