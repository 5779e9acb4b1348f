import type { ValueChanged, VoidCallback } from '../foundation/types.js';
import type { Maybe } from '../painting/basic-types.js';
import type { GestureDisposition } from './arena.js';
import { kLongPressTimeout, kPrimaryButton, kSecondaryButton, kTertiaryButton } from './constants.js';
import {
  LongPressDownDetails,
  LongPressEndDetails,
  LongPressMoveUpdateDetails,
  LongPressStartDetails,
} from './details.js';
import { PointerCancelEvent, PointerDownEvent, type PointerEvent, PointerUpEvent } from './events.js';
import { placeOf, PrimaryPointerGestureRecognizer, type PrimaryPointerOptions } from './recognizer.js';
import { VelocityTracker } from './velocity-tracker.js';

type Prefix = `on${'' | 'Secondary' | 'Tertiary'}LongPress`;

const PREFIXES: Partial<Record<number, Prefix>> = {
  [kPrimaryButton]: 'onLongPress',
  [kSecondaryButton]: 'onSecondaryLongPress',
  [kTertiaryButton]: 'onTertiaryLongPress',
};

/** What follows the button's prefix in the name of each handler. */
export const LONG_PRESS_STAGES = ['Down', 'Cancel', 'Start', '', 'MoveUpdate', 'End', 'Up'] as const;

/** Recognises a pointer that stays down in one place for half a second, or for `duration`. */
export class LongPressGestureRecognizer extends PrimaryPointerGestureRecognizer {
  /** A pointer that may become a long press is down. */
  onLongPressDown: Maybe<ValueChanged<LongPressDownDetails>>;
  /** What `onLongPressDown` reported will be no long press. */
  onLongPressCancel: Maybe<VoidCallback>;
  /** A long press has begun; called just before `onLongPress`. */
  onLongPressStart: Maybe<ValueChanged<LongPressStartDetails>>;
  /** A long press. */
  onLongPress: Maybe<VoidCallback>;
  /** The pointer has moved after a long press. */
  onLongPressMoveUpdate: Maybe<ValueChanged<LongPressMoveUpdateDetails>>;
  /** The pointer has been lifted after a long press; called just before `onLongPressUp`. */
  onLongPressEnd: Maybe<ValueChanged<LongPressEndDetails>>;
  /** The pointer has been lifted after a long press. */
  onLongPressUp: Maybe<VoidCallback>;
  /** `onLongPressDown` for the right mouse button. */
  onSecondaryLongPressDown: Maybe<ValueChanged<LongPressDownDetails>>;
  /** `onLongPressCancel` for the right mouse button. */
  onSecondaryLongPressCancel: Maybe<VoidCallback>;
  /** `onLongPressStart` for the right mouse button. */
  onSecondaryLongPressStart: Maybe<ValueChanged<LongPressStartDetails>>;
  /** `onLongPress` for the right mouse button. */
  onSecondaryLongPress: Maybe<VoidCallback>;
  /** `onLongPressMoveUpdate` for the right mouse button. */
  onSecondaryLongPressMoveUpdate: Maybe<ValueChanged<LongPressMoveUpdateDetails>>;
  /** `onLongPressEnd` for the right mouse button. */
  onSecondaryLongPressEnd: Maybe<ValueChanged<LongPressEndDetails>>;
  /** `onLongPressUp` for the right mouse button. */
  onSecondaryLongPressUp: Maybe<VoidCallback>;
  /** `onLongPressDown` for the middle mouse button. */
  onTertiaryLongPressDown: Maybe<ValueChanged<LongPressDownDetails>>;
  /** `onLongPressCancel` for the middle mouse button. */
  onTertiaryLongPressCancel: Maybe<VoidCallback>;
  /** `onLongPressStart` for the middle mouse button. */
  onTertiaryLongPressStart: Maybe<ValueChanged<LongPressStartDetails>>;
  /** `onLongPress` for the middle mouse button. */
  onTertiaryLongPress: Maybe<VoidCallback>;
  /** `onLongPressMoveUpdate` for the middle mouse button. */
  onTertiaryLongPressMoveUpdate: Maybe<ValueChanged<LongPressMoveUpdateDetails>>;
  /** `onLongPressEnd` for the middle mouse button. */
  onTertiaryLongPressEnd: Maybe<ValueChanged<LongPressEndDetails>>;
  /** `onLongPressUp` for the middle mouse button. */
  onTertiaryLongPressUp: Maybe<VoidCallback>;

  private press: { down: PointerEvent; prefix: Prefix; velocity: VelocityTracker; begun: boolean } | null = null;

  constructor(options: PrimaryPointerOptions & { duration?: Maybe<number> } = {}) {
    const postAcceptSlopTolerance = options.postAcceptSlopTolerance ?? null;
    super({ ...options, postAcceptSlopTolerance, deadline: options.duration ?? kLongPressTimeout });
  }

  override resolve(disposition: GestureDisposition): void {
    if (disposition === 'rejected') this.cancel(!this.press?.begun);
    super.resolve(disposition);
  }

  // Being the last in the arena does not make a press long; only the deadline does.
  override acceptGesture(): void {}

  override rejectGesture(pointer: number): void {
    if (pointer === this.primaryPointer) this.cancel(true);
    super.rejectGesture(pointer);
  }

  protected override isPointerAllowed(event: PointerDownEvent): boolean {
    const prefix = PREFIXES[event.buttons];
    if (!prefix) return false;
    return LONG_PRESS_STAGES.some((stage) => this[`${prefix}${stage}`]) && super.isPointerAllowed(event);
  }

  protected override addAllowedPointer(event: PointerDownEvent): void {
    super.addAllowedPointer(event);
    this.binding.contextMenuClaimed = true;
    this.binding.claimMovement(event.pointer, () => this.press?.begun ?? false);
  }

  protected handlePrimaryPointer(event: PointerEvent): void {
    const prefix = PREFIXES[event.buttons];
    if (event instanceof PointerDownEvent && prefix) {
      this.press = { down: event, prefix, velocity: new VelocityTracker(event.kind), begun: false };
      this.invoke(this[`${prefix}Down`], new LongPressDownDetails({ ...placeOf(event), kind: event.kind }));
    }
    const { press } = this;
    if (!press) return;
    if (event.down) press.velocity.addPosition(event.timeStamp, event.localPosition);

    if (event instanceof PointerCancelEvent) this.cancel(true);
    else if (!press.begun) {
      if (!event.down || event.buttons !== press.down.buttons) this.abandonPrimaryPointer(event);
    } else if (event instanceof PointerUpEvent) {
      this.press = null;
      const velocity = press.velocity.getVelocity(event.timeStamp);
      this.invoke(this[`${press.prefix}End`], new LongPressEndDetails({ ...placeOf(event), velocity }));
      this.invoke(this[`${press.prefix}Up`]);
    } else {
      const details = new LongPressMoveUpdateDetails({
        ...placeOf(event),
        offsetFromOrigin: event.position.subtract(press.down.position),
        localOffsetFromOrigin: event.localPosition.subtract(press.down.localPosition),
      });
      this.invoke(this[`${press.prefix}MoveUpdate`], details);
    }
  }

  protected override didExceedDeadline(): void {
    const { press } = this;
    if (!press) return;
    this.resolve('accepted');
    press.begun = true;
    super.acceptGesture(press.down.pointer);
    this.invoke(this[`${press.prefix}Start`], new LongPressStartDetails(placeOf(press.down)));
    this.invoke(this[press.prefix]);
  }

  private cancel(report: boolean): void {
    const { press } = this;
    this.press = null;
    if (press && report) this.invoke(this[`${press.prefix}Cancel`]);
  }
}
