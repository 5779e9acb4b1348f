import type { ClassOf } from '../../foundation/types.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { NavigatorState } from './navigator-state.js';
import { Route } from './route.js';

/** Is told what a `Navigator` does. Override the calls that you need, and list it in `observers`. */
export class NavigatorObserver {
  /** @internal */
  _navigator: NavigatorState | null = null;

  /** The navigator that it observes, if any. */
  get navigator(): NavigatorState | null {
    return this._navigator;
  }

  /** `route` was pushed onto `previousRoute`. */
  didPush(_route: Route, _previousRoute: Route | null): void {}
  /** `route` was popped off `previousRoute`. */
  didPop(_route: Route, _previousRoute: Route | null): void {}
  /** `route` was removed from above `previousRoute`. */
  didRemove(_route: Route, _previousRoute: Route | null): void {}
  /** `newRoute` took the place of `oldRoute`. */
  didReplace(_routes: { newRoute: Route | null; oldRoute: Route | null }): void {}
  /** Another route is at the top, for whatever reason. */
  didChangeTop(_topRoute: Route, _previousTopRoute: Route | null): void {}
  /** The user has begun to drag `route` away. */
  didStartUserGesture(_route: Route, _previousRoute: Route | null): void {}
  /** The user has let go. */
  didStopUserGesture(): void {}
}

/** What a subscriber to a `RouteObserver` can be told about its route. */
export interface RouteAware {
  /** Its route has been pushed. Called on subscribing. */
  didPush?(): void;
  /** Its route has been popped. */
  didPop?(): void;
  /** Another route has covered its route. */
  didPushNext?(): void;
  /** The route that covered its route has been popped. */
  didPopNext?(): void;
}

/** Tells subscribers, usually `State`s, when their route is covered, uncovered or popped. */
export class RouteObserver<R extends Route = Route> extends NavigatorObserver {
  private readonly subscribers = new Map<Route, Set<RouteAware>>();
  private readonly type: ClassOf<Route>;

  /** With a `type`, such as `PageRoute`, only moves between two routes of that class count. */
  constructor({ type }: { type?: Maybe<ClassOf<R>> } = {}) {
    super();
    this.type = type ?? Route;
  }

  /** Tells `routeAware` about `route` from now on. Subscribing again changes nothing. */
  subscribe(routeAware: RouteAware, route: R): void {
    const subscribers = this.subscribers.get(route) ?? new Set();
    if (subscribers.has(routeAware)) return;
    this.subscribers.set(route, subscribers.add(routeAware));
    routeAware.didPush?.();
  }

  /** Ends all of its subscriptions. */
  unsubscribe(routeAware: RouteAware): void {
    for (const [route, subscribers] of this.subscribers) {
      if (subscribers.delete(routeAware) && subscribers.size === 0) this.subscribers.delete(route);
    }
  }

  override didPush(route: Route, previousRoute: Route | null): void {
    if (route instanceof this.type && previousRoute instanceof this.type) this.tell(previousRoute, 'didPushNext');
  }

  override didPop(route: Route, previousRoute: Route | null): void {
    if (!(route instanceof this.type && previousRoute instanceof this.type)) return;
    this.tell(previousRoute, 'didPopNext');
    this.tell(route, 'didPop');
  }

  private tell(route: Route, event: keyof RouteAware): void {
    for (const subscriber of [...(this.subscribers.get(route) ?? [])]) subscriber[event]?.();
  }
}
