import { callHandler } from '../foundation/error-reporter.js';
import type { Offset } from '../painting/offset.js';
import type { Scheduler } from '../scheduler/scheduler.js';
import { GestureArenaManager } from './arena.js';
import {
  PointerCancelEvent,
  PointerDownEvent,
  type PointerEvent,
  PointerHoverEvent,
  PointerMoveEvent,
  PointerSignalEvent,
  PointerUpEvent,
} from './events.js';
import type { HitTestResult } from './hit-test.js';
import { MouseTracker } from './mouse-tracker.js';
import { PointerRouter } from './pointer-router.js';
import { PointerSignalResolver } from './pointer-signal-resolver.js';

/** Says whether a finger that has moved by `travel` since it went down, in root coordinates, is of use to the app. */
export type MovementClaim = (travel: Offset) => boolean;

interface Press {
  readonly down: PointerEvent;
  /** What was under the pointer when it went down; these get all its events. */
  readonly targets: HitTestResult;
  readonly claims: MovementClaim[];
  latest: PointerEvent;
}

/** One app's pointer input: it takes each event to the targets under it, and to the recognisers that follow it. */
export class GestureBinding {
  /** Sends a pointer's events to those that follow it. */
  readonly pointerRouter: PointerRouter = new PointerRouter();
  /** Decides which gesture each pointer is. */
  readonly gestureArena: GestureArenaManager;
  /** Decides who gets a wheel event. */
  readonly pointerSignalResolver: PointerSignalResolver = new PointerSignalResolver();
  /** Follows what the mouse is over. */
  readonly mouseTracker: MouseTracker;
  /** @internal Whether the latest press means something to the app where the browser would open its menu. */
  contextMenuClaimed = false;

  private readonly presses = new Map<number, Press>();
  private disposed = false;

  /** @internal */
  readonly scheduler: Scheduler;

  /** @internal */
  constructor(
    scheduler: Scheduler,
    /** Finds the targets under a point in root coordinates. */
    readonly hitTest: (position: Offset) => HitTestResult,
  ) {
    this.scheduler = scheduler;
    this.gestureArena = new GestureArenaManager((task) => scheduler.scheduleMicrotask(task));
    this.mouseTracker = new MouseTracker(hitTest);
  }

  /** Dispatches one event. What a handler throws is reported, and the other handlers still run. */
  handlePointerEvent(event: PointerEvent): void {
    if (this.disposed) return;
    event.binding = this;
    this.scheduler.errors.run(() => this.dispatch(event));
    if (this.scheduler.phase === 'idle') this.scheduler.flushMicrotasks();
  }

  /** Ends a press as if the system had cancelled it, once the running code is done. */
  cancelPointer(pointer: number): void {
    this.scheduler.scheduleMicrotask(() => {
      const press = this.presses.get(pointer);
      if (press) this.handlePointerEvent(new PointerCancelEvent({ ...press.latest, buttons: 0 }));
    });
  }

  /** @internal Cancels every press, as when a game takes the pointers over. */
  cancelActivePointers(): void {
    for (const pointer of this.presses.keys()) this.cancelPointer(pointer);
  }

  /** @internal Keeps the page from scrolling under a pressed finger if `claim` says that the app uses its movement. */
  claimMovement(pointer: number, claim: MovementClaim): void {
    this.presses.get(pointer)?.claims.push(claim);
  }

  /** @internal Whether anything in the app uses the way that a pressed pointer has moved. */
  usesMovement(pointer: number): boolean {
    const press = this.presses.get(pointer);
    if (!press) return false;
    const travel = press.latest.position.subtract(press.down.position);
    return press.claims.some((claim) => callHandler(() => claim(travel)));
  }

  /** @internal Lets hover follow content that a frame has moved under a still mouse. */
  afterFrame(): void {
    if (this.mouseTracker.mouseIsConnected) this.scheduler.errors.run(() => this.mouseTracker.updateAllDevices());
  }

  /** @internal */
  dispose(): void {
    this.disposed = true;
    this.presses.clear();
    this.mouseTracker.forgetDevices();
  }

  private dispatch(event: PointerEvent): void {
    const { pointer } = event;
    const ends = event instanceof PointerUpEvent || event instanceof PointerCancelEvent;
    let fresh: HitTestResult | null = null;
    let targets: HitTestResult | null = null;
    if (event instanceof PointerDownEvent) {
      targets = fresh = this.hitTest(event.position);
      this.presses.set(pointer, { down: event, latest: event, targets, claims: [] });
      this.contextMenuClaimed = false;
    } else if (event instanceof PointerHoverEvent || event instanceof PointerSignalEvent) {
      targets = fresh = this.hitTest(event.position);
    } else if (ends || event instanceof PointerMoveEvent) {
      const press = this.presses.get(pointer);
      if (press) {
        press.latest = event;
        targets = press.targets;
      }
      if (ends) this.presses.delete(pointer);
    }
    this.mouseTracker.updateWithEvent(event, fresh);

    for (const entry of targets?.path ?? []) {
      if (this.disposed) return;
      callHandler(
        () => entry.target.handleEvent(event.transformed(entry.transform), entry),
        () => entry.target.describeLocation?.(),
      );
    }
    if (this.disposed) return;
    this.pointerRouter.route(event);
    if (event instanceof PointerDownEvent) this.gestureArena.close(pointer);
    else if (event instanceof PointerUpEvent) this.gestureArena.sweep(pointer);
    else if (event instanceof PointerCancelEvent) this.gestureArena.abandon(pointer);
    else if (event instanceof PointerSignalEvent) this.pointerSignalResolver.resolve(event);
  }
}
