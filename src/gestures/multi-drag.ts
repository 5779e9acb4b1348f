import type { VoidCallback } from '../foundation/types.js';
import type { Axis, Maybe } from '../painting/basic-types.js';
import { Offset } from '../painting/offset.js';
import type { GestureArenaEntry } from './arena.js';
import { computeHitSlop, kLongPressTimeout, kPrimaryButton } from './constants.js';
import { DragEndDetails, DragUpdateDetails } from './details.js';
import { type Drag, restrictToAxis, runsAlong } from './drag.js';
import { type PointerDownEvent, type PointerEvent, PointerMoveEvent, PointerUpEvent } from './events.js';
import { endsPress, GestureRecognizer, type GestureRecognizerOptions } from './recognizer.js';
import { VelocityTracker } from './velocity-tracker.js';

interface Contact {
  readonly down: PointerEvent;
  readonly entry: GestureArenaEntry;
  readonly velocity: VelocityTracker;
  /** The movement before the drag began. */
  pending: Offset;
  won: boolean;
  /** Set while the pointer has yet to rest for long enough. */
  stopTimer: VoidCallback | null;
  client: Drag | null;
}

/** Recognises a separate drag for each pointer. Its steps are in root coordinates. */
export abstract class MultiDragGestureRecognizer extends GestureRecognizer {
  /** A drag has begun at `position`. Returns the receiver of its steps, or `null` to ignore it. */
  onStart: Maybe<(position: Offset) => Maybe<Drag>>;

  /** @internal The axis along which a pointer has to set off, or `null` for any. */
  protected readonly axis: Axis | null = null;
  /** @internal How long a pointer has to rest first, or `null` if it need not. */
  protected delay: number | null = null;
  private readonly contacts = new Map<number, Contact>();

  acceptGesture(pointer: number): void {
    const contact = this.contacts.get(pointer);
    if (!contact) return;
    contact.won = true;
    if (!contact.stopTimer) this.begin(contact);
  }

  rejectGesture(pointer: number): void {
    this.forget(pointer);
  }

  override dispose(): void {
    super.dispose();
    for (const pointer of this.contacts.keys()) this.forget(pointer);
  }

  protected override isPointerAllowed(event: PointerDownEvent): boolean {
    return (Boolean(this.allowedButtonsFilter) || event.buttons === kPrimaryButton) && super.isPointerAllowed(event);
  }

  protected addAllowedPointer(down: PointerDownEvent): void {
    const { binding, delay } = this;
    const { pointer } = down;
    const contact: Contact = {
      down,
      entry: binding.gestureArena.add(pointer, this),
      velocity: new VelocityTracker(down.kind),
      pending: Offset.zero,
      won: false,
      stopTimer: null,
      client: null,
    };
    this.contacts.set(pointer, contact);
    binding.pointerRouter.addRoute(pointer, this.handleEvent);
    binding.claimMovement(pointer, (travel) => {
      return this.contacts.has(pointer) && !contact.stopTimer && runsAlong(travel, this.axis);
    });
    if (delay === null) return;
    binding.contextMenuClaimed = true;
    contact.stopTimer = binding.scheduler.startTimer(delay, () => {
      contact.stopTimer = null;
      if (contact.won) this.begin(contact);
      else contact.entry.resolve('accepted');
    });
  }

  private readonly handleEvent = (event: PointerEvent): void => {
    const { pointer, position: globalPosition, timeStamp, delta } = event;
    const contact = this.contacts.get(pointer);
    if (!contact) return;
    const { client, velocity } = contact;
    if (endsPress(event)) {
      this.forget(pointer);
      const details = new DragEndDetails({ globalPosition, velocity: velocity.getVelocity(timeStamp) });
      this.invoke(() => (event instanceof PointerUpEvent ? client?.end(details) : client?.cancel()));
    } else if (event instanceof PointerMoveEvent) {
      velocity.addPosition(timeStamp, globalPosition);
      if (client) {
        this.invoke(() => client.update(new DragUpdateDetails({ sourceTimeStamp: timeStamp, delta, globalPosition })));
        return;
      }
      contact.pending = contact.pending.add(delta);
      if (restrictToAxis(contact.pending, this.axis).distance <= computeHitSlop(event.kind)) return;
      if (contact.stopTimer) this.forget(pointer);
      else contact.entry.resolve('accepted');
    }
  };

  private begin(contact: Contact): void {
    const { position: globalPosition, pointer } = contact.down;
    const client = this.invoke(this.onStart, globalPosition);
    if (!client) {
      this.forget(pointer);
      return;
    }
    contact.client = client;
    this.invoke(() => client.update(new DragUpdateDetails({ delta: contact.pending, globalPosition })));
  }

  private forget(pointer: number): void {
    const contact = this.contacts.get(pointer);
    if (!contact) return;
    this.contacts.delete(pointer);
    this.binding.pointerRouter.removeRoute(pointer, this.handleEvent);
    contact.stopTimer?.();
    contact.entry.resolve('rejected');
  }
}

/** Recognises a drag for each pointer that moves. */
export class ImmediateMultiDragGestureRecognizer extends MultiDragGestureRecognizer {}

/** Recognises a drag for each pointer that sets off to the left or right. */
export class HorizontalMultiDragGestureRecognizer extends MultiDragGestureRecognizer {
  /** @internal */
  protected override readonly axis: Axis | null = 'horizontal';
}

/** Recognises a drag for each pointer that sets off up or down. */
export class VerticalMultiDragGestureRecognizer extends MultiDragGestureRecognizer {
  /** @internal */
  protected override readonly axis: Axis | null = 'vertical';
}

/** Recognises a drag for each pointer that first rests for half a second, or for `delay`. */
export class DelayedMultiDragGestureRecognizer extends MultiDragGestureRecognizer {
  constructor(options: GestureRecognizerOptions & { delay?: Maybe<number> } = {}) {
    super(options);
    this.delay = options.delay ?? kLongPressTimeout;
  }
}
