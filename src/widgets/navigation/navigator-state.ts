import { DEV } from '../../foundation/dev.js';
import { callHandler, reportError } from '../../foundation/error-reporter.js';
import { FrameworkError } from '../../foundation/errors.js';
import { ValueNotifier } from '../../foundation/listenable.js';
import type { VoidCallback } from '../../foundation/types.js';
import { listEquals } from '../../foundation/value.js';
import { WidgetsBinding } from '../../framework/binding.js';
import { GlobalKey } from '../../framework/global-key.js';
import { State } from '../../framework/state.js';
import type { Widget } from '../../framework/widget.js';
import type { PointerEvent } from '../../gestures/events.js';
import { FocusNode } from '../focus/focus-node.js';
import { Focus } from '../focus/focus.js';
import { Overlay, type OverlayState } from '../overlay/overlay.js';
import { Listener } from '../pointer/listener.js';
import { HeroControllerScope } from './hero-controller-scope.js';
import type { HeroController } from './hero-controller.js';
import type { NavigatorObserver } from './navigator-observer.js';
import type { Navigator } from './navigator.js';
import { syncPages } from './page-list.js';
import { RouteHistory, type RouteSlot } from './route-history.js';
import { Page, type Route, type RoutePredicate, RouteSettings } from './route.js';

/** Passed on to the route as `settings.arguments`. */
export interface RouteArguments {
  /** Anything that the route needs. */
  arguments?: unknown;
}

/** What the outgoing route's `push` resolves with. */
export interface RouteResult {
  /** Anything that its caller awaits. */
  result?: unknown;
}

/** The state of a `Navigator`: get it with `Navigator.of(context)` or a `GlobalKey`. */
export class NavigatorState extends State<Navigator> {
  /** The focus node round all the routes. */
  readonly focusNode: FocusNode = new FocusNode({ debugLabel: 'Navigator' });
  /** Whether the user is dragging a route. */
  readonly userGestureInProgressNotifier: ValueNotifier<boolean> = new ValueNotifier(false);
  private readonly overlayKey = new GlobalKey<OverlayState>();
  private readonly pointers = new Set<number>();
  /** Whether the routes have changed since the last frame, so that a press would land on the old ones. */
  private awaitsFrame = false;
  private history!: RouteHistory;
  private started = false;
  /** A copy, by which an array that was changed in place is told from one that was not. */
  private shownPages: readonly Page[] = [];
  private userGestures = 0;
  private scopeHeroes: HeroController | null = null;

  /** The overlay that shows the routes; `null` until the first build. */
  get overlay(): OverlayState | null {
    return this.overlayKey.currentState;
  }

  /** Whether the user is dragging a route. */
  get userGestureInProgress(): boolean {
    return this.userGestureInProgressNotifier.value;
  }

  /** Shows `route` on top. Resolves with what it is popped with. */
  push<T = unknown>(route: Route<T>): Promise<T | null> {
    return this.pushOver(route, (top) => this.history.observePush(route, top));
  }

  /** Pushes the route of that name. */
  pushNamed<T = unknown>(routeName: string, options: RouteArguments = {}): Promise<T | null> {
    return this.push(this.routeNamed<T>(routeName, options));
  }

  /** Pushes `newRoute`, and removes the route under it once it is in. */
  pushReplacement<T = unknown>(newRoute: Route<T>, { result }: RouteResult = {}): Promise<T | null> {
    const old = this.topSlot('replace');
    return this.pushOver(newRoute, (oldRoute) => {
      this.history.observe((observer) => observer.didReplace({ newRoute, oldRoute }));
      this.history.complete(old, result);
      this.reportRemovedPage(old.route);
    });
  }

  /** Replaces the top route with the route of that name. */
  pushReplacementNamed<T = unknown>(routeName: string, options: RouteArguments & RouteResult = {}): Promise<T | null> {
    return this.pushReplacement(this.routeNamed<T>(routeName, options), options);
  }

  /** Pushes `newRoute`, and removes the routes under it down to the first that `predicate` accepts. */
  pushAndRemoveUntil<T = unknown>(newRoute: Route<T>, predicate: RoutePredicate): Promise<T | null> {
    const { history } = this;
    const { routes } = history;
    const removed = routes.slice(routes.findLastIndex((route) => predicate(route)) + 1).reverse();
    return this.pushOver(newRoute, (top) => {
      history.observePush(newRoute, top);
      history.remove(
        removed.map((route) => history.slotOf(route)),
        null,
      );
      removed.forEach(this.reportRemovedPage);
    });
  }

  /** As `pushAndRemoveUntil`, with the route of that name. */
  pushNamedAndRemoveUntil<T = unknown>(
    newRouteName: string,
    predicate: RoutePredicate,
    options: RouteArguments = {},
  ): Promise<T | null> {
    return this.pushAndRemoveUntil(this.routeNamed<T>(newRouteName, options), predicate);
  }

  /** Pops the top route and pushes the route of that name, so that both transitions play. */
  popAndPushNamed<T = unknown>(routeName: string, options: RouteArguments & RouteResult = {}): Promise<T | null> {
    const route = this.routeNamed<T>(routeName, options);
    this.pop(options.result);
    return this.push(route);
  }

  /** Swaps a route anywhere in the stack for another, with no transition. */
  replace({ oldRoute, newRoute }: { oldRoute: Route; newRoute: Route }): void {
    this.navigate(() => {
      this.history.replace(oldRoute, newRoute);
      this.reportRemovedPage(oldRoute);
    });
  }

  /** Swaps the route under `anchorRoute` for another, with no transition. */
  replaceRouteBelow({ anchorRoute, newRoute }: { anchorRoute: Route; newRoute: Route }): void {
    this.replace({ oldRoute: this.routeBelow(anchorRoute), newRoute });
  }

  /** Whether a pop would leave a route to show. */
  canPop(): boolean {
    const { routes } = this.history;
    return routes.length > 1 || (routes[0]?.willHandlePopInternally ?? false);
  }

  /** Pops the top route unless it is the only one or a `PopScope` objects. Resolves false if there was nothing to pop. */
  maybePop(result?: unknown): Promise<boolean> {
    const route = this.history.top;
    const disposition = route?.popDisposition ?? 'bubble';
    if (disposition === 'pop') this.pop(result);
    if (disposition === 'doNotPop') route?.onPopInvokedWithResult(false, result ?? null);
    return Promise.resolve(disposition !== 'bubble');
  }

  /** Pops the top route, whatever a `PopScope` says. Its `push` resolves with `result`. */
  pop(result?: unknown): void {
    const slot = this.topSlot('pop');
    this.navigate(() => {
      if (this.history.pop(slot, result)) this.reportRemovedPage(slot.route);
    });
  }

  /** Pops until `predicate` accepts the top route: `popUntil(ModalRoute.withName('/'))`. */
  popUntil(predicate: RoutePredicate): void {
    for (let top = this.history.top; top && !predicate(top); top = this.history.top) this.pop();
  }

  /** Takes `route` out at once, with no transition. Its `push` resolves with `result`. */
  removeRoute(route: Route, result?: unknown): void {
    const slot = this.history.slotOf(route);
    if (!slot.isActive) return;
    this.navigate(() => {
      this.history.remove([slot], result);
      this.reportRemovedPage(route);
    });
  }

  /** Takes out the route under `anchorRoute` at once. */
  removeRouteBelow(anchorRoute: Route, result?: unknown): void {
    this.removeRoute(this.routeBelow(anchorRoute), result);
  }

  /** Called by a popped route when its exit is over, to be disposed. */
  finalizeRoute(route: Route): void {
    const slot = this.history.slots.find((candidate) => candidate.route === route);
    if (slot) this.history.advance(slot, 'gone');
  }

  /** Call it when the user begins to drag the top route. Routes take no other input until `didStopUserGesture`. */
  didStartUserGesture(): void {
    const { top, observers } = this.history;
    if (++this.userGestures > 1 || !top) return;
    this.userGestureInProgressNotifier.value = true;
    for (const observer of observers) observer.didStartUserGesture(top, this.history.below(top));
  }

  /** Ends one `didStartUserGesture`. */
  didStopUserGesture(): void {
    if (this.userGestures === 0 || --this.userGestures > 0) return;
    this.userGestureInProgressNotifier.value = false;
    for (const observer of this.history.observers) observer.didStopUserGesture();
  }

  override initState(): void {
    super.initState();
    this.history = new RouteHistory(this, WidgetsBinding.of(this.context).scheduler);
  }

  override didChangeDependencies(): void {
    super.didChangeDependencies();
    this.scopeHeroes = HeroControllerScope.maybeOf(this.context);
    this.refresh();
  }

  override didUpdateWidget(oldWidget: Navigator): void {
    super.didUpdateWidget(oldWidget);
    const { pages } = this.widget.props;
    this.refresh();
    if (!this.started || !pages) return;
    if (pages !== oldWidget.props.pages || !listEquals(pages, this.shownPages)) this.showPages(pages);
  }

  override deactivate(): void {
    this.setObservers([]);
    super.deactivate();
  }

  override activate(): void {
    super.activate();
    this.attachObservers();
  }

  override dispose(): void {
    this.history.dispose();
    this.focusNode.dispose();
    this.userGestureInProgressNotifier.dispose();
    super.dispose();
  }

  build(): Widget {
    if (!this.started) this.start();
    const overlay = new Overlay({
      key: this.overlayKey,
      clipBehavior: this.widget.props.clipBehavior,
      initialEntries: this.overlay ? [] : this.history.overlayEntries,
    });
    return HeroControllerScope.none({
      child: new Listener({
        onPointerDown: this.notePointer,
        onPointerUp: this.forgetPointer,
        onPointerCancel: this.forgetPointer,
        child: new Focus({ focusNode: this.focusNode, autofocus: true, skipTraversal: true, child: overlay }),
      }),
    });
  }

  /** @internal The route of that name, if `onGenerateRoute` knows it. */
  generateRoute(name: string, { arguments: args }: RouteArguments = {}): Route | null {
    const { onGenerateRoute } = this.widget.props;
    if (onGenerateRoute) return onGenerateRoute(new RouteSettings({ name, arguments: args })) ?? null;
    throw new FrameworkError({
      summary: `The route "${name}" was asked of a Navigator that has no onGenerateRoute.`,
      hint: 'Give the Navigator an onGenerateRoute that turns names into routes, or give it pages.',
    });
  }

  /** @internal */
  routeNamed<T>(name: string, options: RouteArguments = {}): Route<T> {
    const route =
      this.generateRoute(name, options) ??
      this.widget.props.onUnknownRoute?.(new RouteSettings({ name, arguments: options.arguments }));
    if (route) return route as Route<T>;
    throw new FrameworkError({
      summary: `There is no route named "${name}".`,
      description: 'A name is looked for in home (for "/"), routes, onGenerateRoute and onUnknownRoute, in that order.',
      hint: 'Check the spelling, add the name to routes, or return a "not found" page from onUnknownRoute.',
    });
  }

  private start(): void {
    const { history } = this;
    const { pages, initialRoute, onGenerateInitialRoutes } = this.widget.props;
    if (pages) this.showPages(pages);
    else {
      const routes = (onGenerateInitialRoutes ?? initialRoutes)(this, initialRoute ?? ROOT_ROUTE_NAME);
      history.edit(() => {
        for (const route of routes) history.observePush(route, history.below(history.insert(route).route));
      });
    }
    this.started = true;
  }

  private showPages(pages: readonly Page[]): void {
    if (pages.length === 0) {
      throw new FrameworkError({
        summary: 'A Navigator was given an empty list of pages.',
        hint: 'Keep at least one page.',
      });
    }
    this.shownPages = [...pages];
    this.history.edit(() => syncPages(this.history, pages, this.context));
  }

  private refresh(): void {
    this.attachObservers();
    for (const { route } of this.history.slots) route.changedExternalState();
  }

  private attachObservers(): void {
    const observers = this.widget.props.observers ?? [];
    this.setObservers(this.scopeHeroes ? [...observers, this.scopeHeroes] : [...observers]);
  }

  private setObservers(observers: readonly NavigatorObserver[]): void {
    for (const observer of this.history.observers) if (observer._navigator === this) observer._navigator = null;
    for (const observer of observers) observer._navigator = this;
    this.history.observers = observers;
  }

  private pushOver<T>(route: Route<T>, afterwards: (oldTop: Route | null) => void): Promise<T | null> {
    const { history } = this;
    this.navigate(() => {
      const { top } = history;
      history.enter(history.insert(route));
      afterwards(top);
    });
    return route.popped;
  }

  private navigate(change: VoidCallback): void {
    if (!this.mounted) {
      throw new FrameworkError({
        summary: 'A Navigator was used after it was removed from the tree.',
        hint: 'After an await, check navigator.mounted before navigating.',
      });
    }
    this.history.edit(change);
    // A finger that is still down belongs to a page that is no longer in front.
    const binding = WidgetsBinding.of(this.context);
    for (const pointer of this.pointers) binding.pipeline.gestures.cancelPointer(pointer);
    this.awaitsFrame = true;
    binding.addPostFrameCallback(() => (this.awaitsFrame = false));
    binding.scheduler.ensureVisualUpdate();
  }

  private topSlot(verb: string): RouteSlot {
    const { top } = this.history;
    if (top) return this.history.slotOf(top);
    throw new FrameworkError({
      summary: `This Navigator has no route to ${verb}.`,
      hint: 'Check canPop() before popping, or use maybePop(), which leaves the last route alone.',
    });
  }

  private routeBelow(anchor: Route): Route {
    const below = this.history.below(this.history.slotOf(anchor).route);
    if (below) return below;
    throw new FrameworkError({
      summary: `There is no route below this ${anchor.constructor.name}.`,
      hint: 'Check route.hasActiveRouteBelow first.',
    });
  }

  private readonly reportRemovedPage = ({ settings }: Route): void => {
    if (settings instanceof Page) callHandler(() => this.widget.props.onDidRemovePage?.(settings));
  };

  private readonly notePointer = ({ pointer }: PointerEvent): void => {
    this.pointers.add(pointer);
    if (this.awaitsFrame) WidgetsBinding.of(this.context).pipeline.gestures.cancelPointer(pointer);
  };

  private readonly forgetPointer = (event: PointerEvent): void => void this.pointers.delete(event.pointer);
}

export const ROOT_ROUTE_NAME = '/';

/** The routes on the way to `name`: for `'/a/b'`, those of `'/'`, `'/a'` and `'/a/b'` that exist. */
export function initialRoutes(navigator: NavigatorState, name: string): Route[] {
  if (name !== ROOT_ROUTE_NAME) {
    const parts = name.startsWith('/') ? name.slice(1).split('/') : null;
    const names = parts ? [ROOT_ROUTE_NAME, ...parts.map((_, i) => `/${parts.slice(0, i + 1).join('/')}`)] : [name];
    const routes = names.map((each) => navigator.generateRoute(each));
    if (routes.at(-1)) return routes.filter((route) => route !== null);
    const summary = `There is no route named "${name}", so the app starts at "${ROOT_ROUTE_NAME}".`;
    if (DEV)
      reportError(new FrameworkError({ summary, hint: 'Check initialRoute against routes and onGenerateRoute.' }));
  }
  return [navigator.routeNamed(ROOT_ROUTE_NAME)];
}
