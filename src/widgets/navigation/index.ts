export {
  type GeneralDialogOptions,
  PopupRoute,
  RawDialogRoute,
  type RawDialogRouteProps,
  showGeneralDialog,
} from './dialog-route.js';
export { HeroControllerScope } from './hero-controller-scope.js';
export { HeroController } from './hero-controller.js';
export {
  type CreateRectTween,
  Hero,
  type HeroFlightDirection,
  type HeroFlightShuttleBuilder,
  HeroMode,
  type HeroPlaceholderBuilder,
  type HeroProps,
} from './hero.js';
export {
  AnimatedModalBarrier,
  type AnimatedModalBarrierProps,
  ModalBarrier,
  type ModalBarrierProps,
} from './modal-barrier.js';
export { LocalHistoryEntry, ModalRoute, type PopEntry } from './modal-route.js';
export { NavigatorObserver, type RouteAware, RouteObserver } from './navigator-observer.js';
export { NavigatorState, type RouteArguments, type RouteResult } from './navigator-state.js';
export { Navigator, type NavigatorProps } from './navigator.js';
export {
  PageRoute,
  PageRouteBuilder,
  type PageRouteBuilderProps,
  type PageRouteProps,
  type RoutePageBuilder,
  type RouteTransitionsBuilder,
} from './page-route.js';
export { PopScope, type PopScopeProps } from './pop-scope.js';
export {
  OverlayRoute,
  Page,
  type PageProps,
  Route,
  type RouteFactory,
  type RoutePopDisposition,
  type RoutePredicate,
  type RouteProps,
  RouteSettings,
} from './route.js';
export { TransitionRoute } from './transition-route.js';
