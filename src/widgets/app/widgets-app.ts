import { DEV } from '../../foundation/dev.js';
import { FrameworkError } from '../../foundation/errors.js';
import type { BuildContext } from '../../framework/build-context.js';
import { GlobalKey } from '../../framework/global-key.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget, WidgetChild } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { ColorLike } from '../../painting/color.js';
import type { TextStyle } from '../../painting/text/text-style.js';
import { FadeTransition } from '../animation/transitions.js';
import { Builder } from '../basic/builders.js';
import { type ActionMap, Actions } from '../focus/actions.js';
import { defaultActions, defaultShortcuts } from '../focus/defaults.js';
import { type ShortcutMap, Shortcuts } from '../focus/shortcuts.js';
import { scrollActions, scrollShortcuts } from '../scrolling/scroll-keys.js';
import type { NavigatorObserver } from '../navigation/navigator-observer.js';
import type { NavigatorState } from '../navigation/navigator-state.js';
import { Navigator } from '../navigation/navigator.js';
import { type PageRoute, PageRouteBuilder } from '../navigation/page-route.js';
import type { Route, RouteFactory, RouteSettings } from '../navigation/route.js';
import { Banner } from '../painting/banner.js';
import { DefaultTextStyle } from '../text/default-text-style.js';
import { Title } from './title.js';

/** Makes the route for a page of `routes`, or for `home`. */
export type PageRouteFactory = (settings: RouteSettings, builder: (context: BuildContext) => Widget) => PageRoute;

/** The props of a `WidgetsApp`. */
export interface WidgetsAppProps {
  /** The colour that the browser may tint its own interface with. */
  color: ColorLike;
  /** The page's title. */
  title?: Maybe<string>;
  /** Makes the title, in place of `title`. */
  onGenerateTitle?: Maybe<(context: BuildContext) => string>;
  /** The page named `'/'`. */
  home?: WidgetChild;
  /** Pages by name. */
  routes?: Maybe<Readonly<Record<string, (context: BuildContext) => Widget>>>;
  /** The name to start at; `'/'` by default. */
  initialRoute?: Maybe<string>;
  /** Asked for a name that is not in `routes`. */
  onGenerateRoute?: Maybe<RouteFactory>;
  /** Asked for a name that `onGenerateRoute` does not know either. */
  onUnknownRoute?: Maybe<RouteFactory>;
  /** Makes the first routes from `initialRoute`, bottom first. */
  onGenerateInitialRoutes?: Maybe<(initialRoute: string) => readonly Route[]>;
  /** Makes the routes for `home` and `routes`; by default, with a fade. */
  pageRouteBuilder?: Maybe<PageRouteFactory>;
  /** Gives access to the navigator from outside the tree. */
  navigatorKey?: Maybe<GlobalKey<NavigatorState>>;
  /** Told of every change of route. Add a `HeroController` to make heroes fly. */
  navigatorObservers?: Maybe<readonly NavigatorObserver[]>;
  /** Wraps the navigator, which is `child`. With no routes at all, `child` is `null` and this builds the whole app. */
  builder?: Maybe<(context: BuildContext, child: Widget | null) => Widget>;
  /** The default style of text. */
  textStyle?: Maybe<TextStyle>;
  /** What keys mean, in place of `WidgetsApp.defaultShortcuts`. */
  shortcuts?: Maybe<ShortcutMap>;
  /** What intents do, in place of `WidgetsApp.defaultActions`. */
  actions?: Maybe<ActionMap>;
  /** Whether development builds show a banner in the corner; false by default. */
  debugShowCheckedModeBanner?: Maybe<boolean>;
}

/** The root of an app with no design system: a navigator, keyboard traversal and a title. */
export class WidgetsApp extends StatefulWidget<WidgetsAppProps> {
  static override readonly constEqual = true;

  /** What keys mean unless `shortcuts` says otherwise. Spread it to add to it. */
  static readonly defaultShortcuts: ShortcutMap = [...defaultShortcuts, ...scrollShortcuts];
  /** What intents do unless `actions` says otherwise. Spread it to add to it. */
  static readonly defaultActions: ActionMap = [...defaultActions, ...scrollActions];

  createState(): State<WidgetsApp> {
    return new WidgetsAppState();
  }
}

const fadingRoute: PageRouteFactory = (settings, builder) =>
  new PageRouteBuilder({
    settings,
    pageBuilder: (context) => builder(context),
    transitionsBuilder: (_context, opacity, _secondary, child) => new FadeTransition({ opacity, child }),
  });

class WidgetsAppState extends State<WidgetsApp> {
  private readonly navigatorKey = new GlobalKey<NavigatorState>();

  build(): Widget {
    const { color, title, onGenerateTitle, builder, textStyle, shortcuts, actions, debugShowCheckedModeBanner } =
      this.widget.props;
    const navigator = this.buildNavigator();
    let app = builder ? new Builder({ builder: (context) => builder(context, navigator) }) : navigator;
    if (!app) {
      throw new FrameworkError({
        summary: 'This app has nothing to show.',
        hint: 'Give it home, routes, onGenerateRoute or builder.',
      });
    }
    if (textStyle) app = new DefaultTextStyle({ style: textStyle, child: app });
    if (DEV && debugShowCheckedModeBanner) app = new Banner({ message: 'DEBUG', location: 'topEnd', child: app });
    const child = app;
    return new Shortcuts({
      shortcuts: shortcuts ?? WidgetsApp.defaultShortcuts,
      child: new Actions({
        actions: actions ?? WidgetsApp.defaultActions,
        child: new Builder({
          builder: (context) => new Title({ title: onGenerateTitle?.(context) ?? title, color, child }),
        }),
      }),
    });
  }

  private buildNavigator(): Widget | null {
    const { props } = this.widget;
    const { home, routes, onGenerateRoute, onUnknownRoute, onGenerateInitialRoutes } = props;
    if (!home && !onGenerateRoute && !onUnknownRoute && Object.keys(routes ?? {}).length === 0) return null;
    return new Navigator({
      key: props.navigatorKey ?? this.navigatorKey,
      initialRoute: props.initialRoute,
      onGenerateRoute: this.generateRoute,
      onGenerateInitialRoutes: onGenerateInitialRoutes && ((_navigator, name) => onGenerateInitialRoutes(name)),
      onUnknownRoute,
      observers: props.navigatorObservers,
      clipBehavior: 'none',
    });
  }

  private pageNamed(name: string | null): ((context: BuildContext) => Widget) | null {
    const { home, routes } = this.widget.props;
    if (name === Navigator.defaultRouteName && home) return () => home;
    return name !== null && routes && Object.hasOwn(routes, name) ? routes[name] : null;
  }

  private readonly generateRoute: RouteFactory = (settings) => {
    const { pageRouteBuilder, onGenerateRoute } = this.widget.props;
    const first = this.pageNamed(settings.name);
    if (!first) return onGenerateRoute?.(settings);
    // Looking the page up on each build lets a route show what the app was rebuilt with.
    return (pageRouteBuilder ?? fadingRoute)(settings, (context) => (this.pageNamed(settings.name) ?? first)(context));
  };
}
