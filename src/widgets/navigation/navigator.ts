import { FrameworkError } from '../../foundation/errors.js';
import type { BuildContext } from '../../framework/build-context.js';
import { StatefulElement, StatefulWidget } from '../../framework/stateful.js';
import type { Clip, Maybe } from '../../painting/basic-types.js';
import type { NavigatorObserver } from './navigator-observer.js';
import {
  initialRoutes,
  NavigatorState,
  ROOT_ROUTE_NAME,
  type RouteArguments,
  type RouteResult,
} from './navigator-state.js';
import type { Page, Route, RouteFactory, RoutePredicate } from './route.js';

/** The props of a `Navigator`. */
export interface NavigatorProps {
  /** Turns a name into a route. It makes the first route too, unless there are `pages`. */
  onGenerateRoute?: Maybe<RouteFactory>;
  /** Asked for a name that `onGenerateRoute` does not know. */
  onUnknownRoute?: Maybe<RouteFactory>;
  /** The name to start at; `'/'` by default. `'/a/b'` opens on top of `'/'` and `'/a'`. */
  initialRoute?: Maybe<string>;
  /** Makes the first routes from `initialRoute`, bottom first. */
  onGenerateInitialRoutes?: Maybe<(navigator: NavigatorState, initialRoute: string) => readonly Route[]>;
  /** The stack as data, bottom first. Give a new array to change it. */
  pages?: Maybe<readonly Page[]>;
  /** Called when one of `pages` is popped, removed or replaced. Leave it out of the next `pages`, or it comes back. */
  onDidRemovePage?: Maybe<(page: Page) => void>;
  /** Told of every change. */
  observers?: Maybe<readonly NavigatorObserver[]>;
  /** Whether a route takes the focus when it comes to the top; true by default. */
  requestFocus?: Maybe<boolean>;
  /** Whether routes are cut off at the navigator's edge; `'hardEdge'` by default. */
  clipBehavior?: Maybe<Clip>;
}

/** A stack of routes, of which the top one shows. Covered routes keep their state, and cost nothing per frame. */
export class Navigator extends StatefulWidget<NavigatorProps> {
  static override readonly constEqual = true;

  /** The name of the first route. */
  static readonly defaultRouteName: string = ROOT_ROUTE_NAME;

  /** The nearest navigator at or above `context`, or with `rootNavigator` the outermost; `null` if there is none. */
  static maybeOf(
    context: BuildContext,
    { rootNavigator }: { rootNavigator?: Maybe<boolean> } = {},
  ): NavigatorState | null {
    const own = context instanceof StatefulElement && context.state instanceof NavigatorState ? context.state : null;
    if (rootNavigator) return context.findRootAncestorStateOfType(NavigatorState) ?? own;
    return own ?? context.findAncestorStateOfType(NavigatorState);
  }

  /** As `maybeOf`, but throws if there is none. */
  static of(context: BuildContext, options?: { rootNavigator?: Maybe<boolean> }): NavigatorState {
    const navigator = Navigator.maybeOf(context, options);
    if (navigator) return navigator;
    throw new FrameworkError({
      summary: `There is no Navigator above this ${context.widget.constructor.name}.`,
      hint: 'Use a context from inside the app widget or Navigator, not that of the widget that builds it: a Builder gives one.',
    });
  }

  /** What `onGenerateInitialRoutes` does by default. */
  static defaultGenerateInitialRoutes(navigator: NavigatorState, initialRouteName: string): Route[] {
    return initialRoutes(navigator, initialRouteName);
  }

  /** Whether there is a navigator, and a pop would leave it a route to show. */
  static canPop(context: BuildContext): boolean {
    return Navigator.maybeOf(context)?.canPop() ?? false;
  }

  /** Calls `NavigatorState.push` on the nearest navigator. */
  static push<T = unknown>(context: BuildContext, route: Route<T>): Promise<T | null> {
    return Navigator.of(context).push(route);
  }

  /** Calls `NavigatorState.pushNamed` on the nearest navigator. */
  static pushNamed<T = unknown>(context: BuildContext, routeName: string, options?: RouteArguments): Promise<T | null> {
    return Navigator.of(context).pushNamed(routeName, options);
  }

  /** Calls `NavigatorState.pushReplacement` on the nearest navigator. */
  static pushReplacement<T = unknown>(
    context: BuildContext,
    newRoute: Route<T>,
    options?: RouteResult,
  ): Promise<T | null> {
    return Navigator.of(context).pushReplacement(newRoute, options);
  }

  /** Calls `NavigatorState.pushReplacementNamed` on the nearest navigator. */
  static pushReplacementNamed<T = unknown>(
    context: BuildContext,
    routeName: string,
    options?: RouteArguments & RouteResult,
  ): Promise<T | null> {
    return Navigator.of(context).pushReplacementNamed(routeName, options);
  }

  /** Calls `NavigatorState.pushAndRemoveUntil` on the nearest navigator. */
  static pushAndRemoveUntil<T = unknown>(
    context: BuildContext,
    newRoute: Route<T>,
    predicate: RoutePredicate,
  ): Promise<T | null> {
    return Navigator.of(context).pushAndRemoveUntil(newRoute, predicate);
  }

  /** Calls `NavigatorState.pushNamedAndRemoveUntil` on the nearest navigator. */
  static pushNamedAndRemoveUntil<T = unknown>(
    context: BuildContext,
    newRouteName: string,
    predicate: RoutePredicate,
    options?: RouteArguments,
  ): Promise<T | null> {
    return Navigator.of(context).pushNamedAndRemoveUntil(newRouteName, predicate, options);
  }

  /** Calls `NavigatorState.popAndPushNamed` on the nearest navigator. */
  static popAndPushNamed<T = unknown>(
    context: BuildContext,
    routeName: string,
    options?: RouteArguments & RouteResult,
  ): Promise<T | null> {
    return Navigator.of(context).popAndPushNamed(routeName, options);
  }

  /** Calls `NavigatorState.replace` on the nearest navigator. */
  static replace(context: BuildContext, routes: { oldRoute: Route; newRoute: Route }): void {
    Navigator.of(context).replace(routes);
  }

  /** Calls `NavigatorState.replaceRouteBelow` on the nearest navigator. */
  static replaceRouteBelow(context: BuildContext, routes: { anchorRoute: Route; newRoute: Route }): void {
    Navigator.of(context).replaceRouteBelow(routes);
  }

  /** Calls `NavigatorState.maybePop` on the nearest navigator. */
  static maybePop(context: BuildContext, result?: unknown): Promise<boolean> {
    return Navigator.of(context).maybePop(result);
  }

  /** Calls `NavigatorState.pop` on the nearest navigator. */
  static pop(context: BuildContext, result?: unknown): void {
    Navigator.of(context).pop(result);
  }

  /** Calls `NavigatorState.popUntil` on the nearest navigator. */
  static popUntil(context: BuildContext, predicate: RoutePredicate): void {
    Navigator.of(context).popUntil(predicate);
  }

  /** Calls `NavigatorState.removeRoute` on the nearest navigator. */
  static removeRoute(context: BuildContext, route: Route, result?: unknown): void {
    Navigator.of(context).removeRoute(route, result);
  }

  /** Calls `NavigatorState.removeRouteBelow` on the nearest navigator. */
  static removeRouteBelow(context: BuildContext, anchorRoute: Route, result?: unknown): void {
    Navigator.of(context).removeRouteBelow(anchorRoute, result);
  }

  createState(): NavigatorState {
    return new NavigatorState();
  }
}
