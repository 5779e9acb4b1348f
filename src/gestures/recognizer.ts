import { callHandler } from '../foundation/error-reporter.js';
import { FrameworkError } from '../foundation/errors.js';
import type { VoidCallback } from '../foundation/types.js';
import type { Maybe } from '../painting/basic-types.js';
import type { Matrix4 } from '../painting/matrix4.js';
import type { GestureArenaEntry, GestureArenaMember, GestureDisposition } from './arena.js';
import type { GestureBinding } from './binding.js';
import { kTouchSlop } from './constants.js';
import { PositionedGestureDetails } from './details.js';
import {
  PointerCancelEvent,
  type PointerDeviceKind,
  type PointerDownEvent,
  type PointerEvent,
  PointerMoveEvent,
  PointerUpEvent,
} from './events.js';
import type { GestureArenaTeam } from './team.js';

/** Whether a drag counts from where the pointer went `down`, or from where it was at the `start` of the drag. */
export type DragStartBehavior = 'down' | 'start';

/** Some kinds of pointer. */
export type PointerDeviceKinds = ReadonlySet<PointerDeviceKind> | readonly PointerDeviceKind[];

/** What every recogniser takes. */
export interface GestureRecognizerOptions {
  /** Who made the recogniser. If it has a `describeLocation` method, errors in handlers say where they happened. */
  debugOwner?: Maybe<object>;
  /** The kinds of pointer to heed; by default all. */
  supportedDevices?: Maybe<PointerDeviceKinds>;
  /** Says whether to heed a press of these buttons. */
  allowedButtonsFilter?: Maybe<(buttons: number) => boolean>;
}

/** Turns the events of the pointers that it is given into a gesture. Dispose it when done. */
export abstract class GestureRecognizer implements GestureArenaMember {
  /** Who made the recogniser. */
  debugOwner: Maybe<object>;
  /** The kinds of pointer to heed; by default all. */
  supportedDevices: Maybe<PointerDeviceKinds>;
  /** Says whether to heed a press of these buttons. */
  allowedButtonsFilter: Maybe<(buttons: number) => boolean>;
  /** The app that the latest pointer came from. */
  protected binding!: GestureBinding;
  private disposed = false;

  constructor({ debugOwner, supportedDevices, allowedButtonsFilter }: GestureRecognizerOptions = {}) {
    this.debugOwner = debugOwner;
    this.supportedDevices = supportedDevices;
    this.allowedButtonsFilter = allowedButtonsFilter;
  }

  /** Offers a pointer that has just gone down. The recogniser follows its later events by itself. */
  addPointer(event: PointerDownEvent): void {
    if (!event.binding) {
      throw new FrameworkError({
        summary: `A ${this.constructor.name} was given an event that no app is dispatching.`,
        hint: 'Pass addPointer() the event that a Listener gave to onPointerDown.',
      });
    }
    if (this.disposed) return;
    this.binding = event.binding;
    if (this.isPointerAllowed(event)) this.addAllowedPointer(event);
    else this.handleNonAllowedPointer(event);
  }

  /** Called when the recogniser has won a pointer. */
  abstract acceptGesture(pointer: number): void;
  /** Called when the recogniser has lost a pointer. */
  abstract rejectGesture(pointer: number): void;

  /** Gives up any gesture under way. No handler is called from then on, as its widget is going away. */
  dispose(): void {
    this.disposed = true;
  }

  /** Whether to follow this pointer. */
  protected isPointerAllowed({ kind, buttons }: PointerDownEvent): boolean {
    const { supportedDevices } = this;
    return (
      (!supportedDevices || [...supportedDevices].includes(kind)) && (this.allowedButtonsFilter?.(buttons) ?? true)
    );
  }

  /** Starts to follow a pointer. */
  protected abstract addAllowedPointer(event: PointerDownEvent): void;

  /** Called for a pointer that is not to be followed. */
  protected handleNonAllowedPointer(_event: PointerDownEvent): void {}

  /** Calls a handler, if there is one. What it throws is reported, and leaves the recogniser in order. */
  protected invoke<Args extends unknown[], R>(handler: Maybe<(...args: Args) => R>, ...args: Args): R | undefined {
    if (!handler || this.disposed) return undefined;
    const owner = this.debugOwner as Maybe<{ describeLocation?(): string }>;
    return callHandler(
      () => handler(...args),
      () => owner?.describeLocation?.(),
    );
  }
}

/** A recogniser of one gesture at a time, however many pointers take part. */
export abstract class OneSequenceGestureRecognizer extends GestureRecognizer {
  /** The team to enter arenas with. Set it before the first pointer. */
  team: Maybe<GestureArenaTeam>;
  private readonly entries = new Map<number, GestureArenaEntry>();
  private readonly tracked = new Set<number>();
  private readonly route = (event: PointerEvent): void => this.handleEvent(event);

  acceptGesture(_pointer: number): void {}

  rejectGesture(_pointer: number): void {}

  /** Claims, or gives up, all the pointers being followed. */
  resolve(disposition: GestureDisposition): void {
    const entries = [...this.entries.values()];
    this.entries.clear();
    for (const entry of entries) entry.resolve(disposition);
  }

  override dispose(): void {
    super.dispose();
    this.resolve('rejected');
    for (const pointer of this.tracked) this.binding.pointerRouter.removeRoute(pointer, this.route);
    this.tracked.clear();
  }

  /** Takes each event of the pointers being followed. */
  protected abstract handleEvent(event: PointerEvent): void;
  /** Called when no pointer is being followed any more. */
  protected abstract didStopTrackingLastPointer(pointer: number): void;

  protected addAllowedPointer(event: PointerDownEvent): void {
    this.startTrackingPointer(event.pointer, event.transform);
  }

  protected override handleNonAllowedPointer(_event: PointerDownEvent): void {
    this.resolve('rejected');
  }

  /** Claims, or gives up, one pointer. */
  protected resolvePointer(pointer: number, disposition: GestureDisposition): void {
    const entry = this.entries.get(pointer);
    this.entries.delete(pointer);
    entry?.resolve(disposition);
  }

  /** Enters the pointer's arena, and has its events sent to `handleEvent`. */
  protected startTrackingPointer(pointer: number, transform: Matrix4 | null = null): void {
    const { pointerRouter, gestureArena } = this.binding;
    if (this.tracked.size === 0) this.entries.clear();
    pointerRouter.addRoute(pointer, this.route, transform);
    this.tracked.add(pointer);
    this.entries.set(pointer, this.team?.add(gestureArena, pointer, this) ?? gestureArena.add(pointer, this));
  }

  /** Stops the pointer's events. It does not leave the arena. */
  protected stopTrackingPointer(pointer: number): void {
    if (!this.tracked.delete(pointer)) return;
    this.binding.pointerRouter.removeRoute(pointer, this.route);
    if (this.tracked.size === 0) this.didStopTrackingLastPointer(pointer);
  }

  /** Stops the pointer's events if this is its last. */
  protected stopTrackingIfPointerNoLongerDown(event: PointerEvent): void {
    if (endsPress(event)) this.stopTrackingPointer(event.pointer);
  }

  /** @internal Whether the pointer is being followed. */
  protected isTracking(pointer: number): boolean {
    return this.tracked.has(pointer);
  }
}

/** Whether a recogniser waits for a pointer, follows one, or has lost one that is still down. */
export type GestureRecognizerState = 'ready' | 'possible' | 'defunct';

/** What recognisers of a pointer that stays in place take. */
export interface PrimaryPointerOptions extends GestureRecognizerOptions {
  /** How far the pointer may move before the gesture is won: 18 pixels by default, `null` for any distance. */
  preAcceptSlopTolerance?: number | null;
  /** The same, once it is won. */
  postAcceptSlopTolerance?: number | null;
}

/** A recogniser that follows the first pointer only, and gives up if it strays. */
export abstract class PrimaryPointerGestureRecognizer extends OneSequenceGestureRecognizer {
  /** Where the recogniser has got to. */
  state: GestureRecognizerState = 'ready';
  /** The pointer being followed, or else the last one. */
  primaryPointer: number | null = null;
  /** The time after the press at which `didExceedDeadline` is called. */
  readonly deadline: number | null;
  private readonly preAcceptSlop: number;
  private readonly postAcceptSlop: number;
  private firstEvent: PointerEvent | null = null;
  private accepted = false;
  private stopTimer: VoidCallback | undefined;

  constructor(options: PrimaryPointerOptions & { deadline?: Maybe<number> } = {}) {
    super(options);
    const { preAcceptSlopTolerance = kTouchSlop, postAcceptSlopTolerance = kTouchSlop } = options;
    this.deadline = options.deadline ?? null;
    this.preAcceptSlop = preAcceptSlopTolerance ?? Infinity;
    this.postAcceptSlop = postAcceptSlopTolerance ?? Infinity;
  }

  override acceptGesture(pointer: number): void {
    if (pointer !== this.primaryPointer) return;
    this.stopTimer?.();
    this.accepted = true;
  }

  override rejectGesture(pointer: number): void {
    if (pointer !== this.primaryPointer || this.state !== 'possible') return;
    this.stopTimer?.();
    this.state = 'defunct';
  }

  override dispose(): void {
    this.stopTimer?.();
    super.dispose();
  }

  /** Takes each event of the first pointer while the gesture is possible. */
  protected abstract handlePrimaryPointer(event: PointerEvent): void;

  /** Called when the pointer has stayed down until the `deadline`. */
  protected didExceedDeadline(): void {}

  protected override addAllowedPointer(event: PointerDownEvent): void {
    super.addAllowedPointer(event);
    if (this.state !== 'ready') return;
    this.state = 'possible';
    this.primaryPointer = event.pointer;
    this.firstEvent = event;
    this.accepted = false;
    if (this.deadline === null) return;
    this.stopTimer = this.binding.scheduler.startTimer(this.deadline, () => this.didExceedDeadline());
  }

  protected override handleNonAllowedPointer(event: PointerDownEvent): void {
    if (!this.accepted) super.handleNonAllowedPointer(event);
  }

  protected handleEvent(event: PointerEvent): void {
    if (this.state === 'possible' && event.pointer === this.primaryPointer && this.firstEvent) {
      const slop = this.accepted ? this.postAcceptSlop : this.preAcceptSlop;
      if (event instanceof PointerMoveEvent && event.position.subtract(this.firstEvent.position).distance > slop) {
        this.abandonPrimaryPointer(event);
      } else this.handlePrimaryPointer(event);
    }
    this.stopTrackingIfPointerNoLongerDown(event);
  }

  /** @internal Gives up the gesture, and stops following the event's pointer. */
  protected abandonPrimaryPointer({ pointer }: PointerEvent): void {
    this.resolve('rejected');
    this.stopTrackingPointer(pointer);
  }

  protected didStopTrackingLastPointer(): void {
    this.stopTimer?.();
    this.state = 'ready';
    this.accepted = false;
  }
}

/** A recogniser that claims every pointer at once, which keeps the gestures round it from seeing any. */
export class EagerGestureRecognizer extends OneSequenceGestureRecognizer {
  protected override addAllowedPointer(event: PointerDownEvent): void {
    super.addAllowedPointer(event);
    this.binding.claimMovement(event.pointer, () => true);
    this.resolve('accepted');
  }

  protected handleEvent(event: PointerEvent): void {
    this.stopTrackingIfPointerNoLongerDown(event);
  }

  protected didStopTrackingLastPointer(): void {}
}

/** Whether this is the last event of its pointer. */
export function endsPress(event: PointerEvent): boolean {
  return event instanceof PointerUpEvent || event instanceof PointerCancelEvent;
}

/** Where an event is, as gesture details have it. */
export function placeOf(event: PointerEvent): PositionedGestureDetails {
  return new PositionedGestureDetails({ globalPosition: event.position, localPosition: event.localPosition });
}
