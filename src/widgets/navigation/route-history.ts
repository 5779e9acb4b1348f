import { callHandler } from '../../foundation/error-reporter.js';
import { FrameworkError } from '../../foundation/errors.js';
import type { VoidCallback } from '../../foundation/types.js';
import type { Scheduler } from '../../scheduler/scheduler.js';
import type { OverlayEntry } from '../overlay/overlay-entry.js';
import type { NavigatorObserver } from './navigator-observer.js';
import type { NavigatorState } from './navigator-state.js';
import { Route } from './route.js';

/**
 * A route is `waiting` to appear under one that is `entering`, and ends `settled`. It leaves by `popping`, while its
 * exit plays, or by `leaving`, while it stays visible under a route that is entering. Then it is `gone`.
 */
type Phase = 'waiting' | 'entering' | 'settled' | 'popping' | 'leaving' | 'gone';

/** A route's place in the stack, and the neighbours that it was last told of. */
export class RouteSlot {
  phase: Phase = 'waiting';
  next: Route | null | undefined;
  previous: Route | null | undefined;

  constructor(readonly route: Route) {}

  get isActive(): boolean {
    return this.phase === 'waiting' || this.phase === 'entering' || this.phase === 'settled';
  }
}

type Observation = (observer: NavigatorObserver) => void;

/** A navigator's stack. Each change is made inside `edit`, which then informs the routes, observers and overlay. */
export class RouteHistory {
  slots: RouteSlot[] = [];
  observers: readonly NavigatorObserver[] = [];
  isEditing = false;
  private unsettled = false;
  private lastTop: Route | null = null;
  private observations: Observation[] = [];
  /** Routes that are gone, and wait for their entries to leave the tree. */
  private readonly retiring = new Set<Route>();

  constructor(
    readonly navigator: NavigatorState,
    readonly scheduler: Scheduler,
  ) {}

  /** The active routes, bottom first. */
  get routes(): Route[] {
    return this.slots.filter((slot) => slot.isActive).map((slot) => slot.route);
  }

  get top(): Route | null {
    return this.slots.findLast((slot) => slot.isActive)?.route ?? null;
  }

  get overlayEntries(): OverlayEntry[] {
    return this.slots.flatMap((slot) => slot.route.overlayEntries);
  }

  /** The nearest active route under `route`. */
  below(route: Route): Route | null {
    const index = this.slots.findIndex((slot) => slot.route === route);
    return this.slots.findLast((slot, i) => i < index && slot.isActive)?.route ?? null;
  }

  slotOf(route: Route): RouteSlot {
    const slot = this.slots.find((candidate) => candidate.route === route);
    if (slot) return slot;
    throw new FrameworkError({
      summary: `This ${route.constructor.name} is not in the Navigator.`,
      hint: 'Check route.isActive first, and use the navigator that it was pushed on: route.navigator.',
    });
  }

  edit(change: VoidCallback): void {
    if (this.isEditing) {
      throw new FrameworkError({
        summary: 'A Navigator was asked to change its routes while it was changing them.',
        description: 'That happens when an observer, a route or an onPopInvokedWithResult handler navigates.',
        hint: 'Check didPop before popping again, or navigate later: in queueMicrotask or a post-frame callback.',
      });
    }
    this.isEditing = true;
    try {
      change();
    } finally {
      try {
        do this.settle();
        while (this.unsettled);
      } finally {
        this.isEditing = false;
      }
    }
  }

  /** Puts `route` into the stack at `index`. It shows once `enter` or `replace` is called, or else without transition. */
  insert(route: Route, index = this.slots.length): RouteSlot {
    if (!(route instanceof Route) || route._used) {
      throw new FrameworkError({
        summary:
          route instanceof Route ? `A ${route.constructor.name} was pushed twice.` : 'A Navigator takes only routes.',
        hint: 'Make a new route each time, such as new PageRouteBuilder({ pageBuilder: () => page }).',
      });
    }
    const slot = new RouteSlot(route);
    route._used = true;
    route._history = this;
    route.install();
    this.slots.splice(index, 0, slot);
    return slot;
  }

  /** Plays the entrance of a route that has been inserted. */
  enter(slot: RouteSlot): void {
    slot.phase = 'entering';
    slot.route.didPush().whenCompleteOrCancel(() => {
      if (slot.phase === 'entering') this.advance(slot, 'settled');
    });
  }

  observe(observation: Observation): void {
    this.observations.push(observation);
  }

  observePush(route: Route, previous: Route | null): void {
    this.observe((observer) => observer.didPush(route, previous));
  }

  /** Swaps `oldRoute` for `newRoute` with no transition. */
  replace(oldRoute: Route, newRoute: Route): void {
    const old = this.slotOf(oldRoute);
    this.insert(newRoute, this.slots.indexOf(old) + 1).phase = 'settled';
    newRoute.didReplace(oldRoute);
    this.observe((observer) => observer.didReplace({ newRoute, oldRoute }));
    this.complete(old, null);
  }

  /** Returns false if the route used the pop for something inside it. */
  pop(slot: RouteSlot, result: unknown): boolean {
    const { route, phase } = slot;
    slot.phase = 'popping';
    if (!route.didPop(result)) {
      slot.phase = phase;
      return false;
    }
    route.onPopInvokedWithResult(true, result ?? null);
    const below = this.below(route);
    this.observe((observer) => observer.didPop(route, below));
    if (below) {
      this.slotOf(below).next = null;
      below.didPopNext(route);
    }
    return true;
  }

  /** Takes a route out with no exit, and without telling the observers. */
  complete(slot: RouteSlot, result: unknown): void {
    slot.phase = 'leaving';
    slot.route.didComplete(result);
  }

  /** Takes routes out with no exit. */
  remove(slots: readonly RouteSlot[], result: unknown): void {
    for (const slot of slots) this.complete(slot, result);
    for (const { route } of slots) {
      const below = this.below(route);
      this.observe((observer) => observer.didRemove(route, below));
    }
  }

  /** Moves a route on when its transition ends, which can be in the middle of an edit. */
  advance(slot: RouteSlot, phase: Phase): void {
    slot.phase = phase;
    if (this.isEditing) this.unsettled = true;
    else this.edit(() => {});
  }

  dispose(): void {
    for (const slot of this.slots.splice(0).reverse()) {
      slot.phase = 'gone';
      for (const entry of slot.route.overlayEntries) entry.detach();
      this.retiring.add(slot.route);
    }
    for (const route of this.retiring) this.disposeRoute(route);
  }

  private settle(): void {
    this.unsettled = false;
    let covered = true;
    let atTop = true;
    for (const slot of this.slots.toReversed()) {
      if (slot.phase === 'waiting' && covered) {
        slot.phase = 'settled';
        slot.route.didAdd();
      }
      if (slot.phase === 'leaving' && covered) slot.phase = 'gone';
      if (slot.phase === 'entering' && atTop) covered = false;
      if (slot.phase === 'settled' || slot.phase === 'popping') [covered, atTop] = [true, false];
    }
    const gone = this.slots.filter((slot) => slot.phase === 'gone');
    this.slots = this.slots.filter((slot) => slot.phase !== 'gone');
    this.tellObservers();
    this.tellNeighbours();
    for (const { route } of gone) this.retire(route);
    this.navigator.overlay?.rearrange(this.overlayEntries);
  }

  private tellObservers(): void {
    const { top, lastTop } = this;
    if (top && top !== lastTop) this.observe((observer) => observer.didChangeTop(top, lastTop));
    this.lastTop = top;
    for (const observation of this.observations.splice(0)) {
      for (const observer of this.observers) callHandler(() => observation(observer));
    }
  }

  private tellNeighbours(): void {
    const slots = this.slots.filter((slot) => slot.phase !== 'waiting');
    let next: Route | null = null;
    for (let i = slots.length - 1; i >= 0; i--) {
      const slot = slots[i];
      if (slot.next !== next) slot.route.didChangeNext((slot.next = next));
      const previous = this.below(slot.route);
      if (slot.previous !== previous) slot.route.didChangePrevious((slot.previous = previous));
      if (slot.isActive) next = slot.route;
    }
  }

  /** The route's widgets use its animations until they are unmounted, so it is disposed only after that. */
  private retire(route: Route): void {
    const entries = route.overlayEntries;
    const disposeIfUnmounted = (): void => {
      if (!entries.some((entry) => entry.mounted)) this.disposeRoute(route);
    };
    this.retiring.add(route);
    for (const entry of entries) {
      entry.detach();
      entry.addListener(() => this.scheduler.addPostFrameCallback(disposeIfUnmounted));
    }
    disposeIfUnmounted();
  }

  private disposeRoute(route: Route): void {
    if (this.retiring.delete(route)) callHandler(() => route.dispose());
  }
}
