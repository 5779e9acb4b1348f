import {
  type BuildContext,
  Builder,
  type ColorLike,
  type Curve,
  DefaultTextStyle,
  GridPaper,
  HeroController,
  HeroControllerScope,
  type Maybe,
  MediaQuery,
  type PageRouteFactory,
  State,
  StatefulWidget,
  type Widget,
  WidgetsApp,
  type WidgetsAppProps,
  type GlobalKey,
} from '../../index.js';
import { ScaffoldMessenger, type ScaffoldMessengerState } from '../snack-bar/scaffold-messenger.js';
import { ThemeData } from '../theme/theme-data.js';
import { AnimatedTheme, Theme } from '../theme/theme.js';
import { MaterialPageRoute } from './page-route.js';

/** Which of an app's themes is used. `'system'` follows the user's setting. */
export type ThemeMode = 'system' | 'light' | 'dark';

/** The props of a `MaterialApp`. */
export interface MaterialAppProps extends Omit<WidgetsAppProps, 'color' | 'pageRouteBuilder' | 'textStyle'> {
  /** The colour that the browser may tint its own interface with; by default the theme's primary colour. */
  color?: Maybe<ColorLike>;
  /** The theme. */
  theme?: Maybe<ThemeData>;
  /** The theme for dark mode. Without one, `theme` serves for both. */
  darkTheme?: Maybe<ThemeData>;
  /** The light theme for users who ask for more contrast. */
  highContrastTheme?: Maybe<ThemeData>;
  /** The dark theme for users who ask for more contrast. */
  highContrastDarkTheme?: Maybe<ThemeData>;
  /** Which theme is used; `'system'` by default. */
  themeMode?: Maybe<ThemeMode>;
  /** How long a change of theme takes; 200 by default. */
  themeAnimationDuration?: Maybe<number>;
  /** The pace of a change of theme. */
  themeAnimationCurve?: Maybe<Curve>;
  /** Gives access to the app's `ScaffoldMessenger` from outside the tree. */
  scaffoldMessengerKey?: Maybe<GlobalKey<ScaffoldMessengerState>>;
  /** Whether a grid of 8 pixels is drawn over the app. */
  debugShowMaterialGrid?: Maybe<boolean>;
}

/** The root of a Material app: a theme, a navigator with flying heroes, and a `ScaffoldMessenger`. */
export class MaterialApp extends StatefulWidget<MaterialAppProps> {
  static override readonly constEqual = true;

  createState(): State<MaterialApp> {
    return new MaterialAppState();
  }
}

const pageRouteBuilder: PageRouteFactory = (settings, builder) => new MaterialPageRoute({ settings, builder });

class MaterialAppState extends State<MaterialApp> {
  private readonly heroes = new HeroController();
  private fallbackTheme: ThemeData | null = null;

  override dispose(): void {
    this.heroes.dispose();
  }

  build(context: BuildContext): Widget {
    const { props } = this.widget;
    const data = this.themeAt(context);
    const app = new WidgetsApp({ ...props, key: null, color: props.color ?? data.primaryColor, pageRouteBuilder });
    const messenger = new ScaffoldMessenger({
      key: props.scaffoldMessengerKey,
      child: new HeroControllerScope({ controller: this.heroes, child: app }),
    });
    const child = new AnimatedTheme({
      data,
      duration: props.themeAnimationDuration,
      curve: props.themeAnimationCurve,
      child: new Builder({
        builder: (inner) => new DefaultTextStyle({ style: Theme.of(inner).textTheme.bodyMedium, child: messenger }),
      }),
    });
    return props.debugShowMaterialGrid
      ? new GridPaper({ color: '#f9bbe0e0', interval: 8, divisions: 2, subdivisions: 1, child })
      : child;
  }

  private themeAt(context: BuildContext): ThemeData {
    const { theme, darkTheme, highContrastTheme, highContrastDarkTheme, themeMode } = this.widget.props;
    const mode = themeMode ?? 'system';
    const isDark = (mode === 'system' ? MediaQuery.platformBrightnessOf(context) : mode) === 'dark';
    const contrasts = MediaQuery.highContrastOf(context);
    const choices = [
      isDark && contrasts && highContrastDarkTheme,
      isDark && darkTheme,
      contrasts && highContrastTheme,
      theme,
    ];
    return choices.find((choice) => choice instanceof ThemeData) ?? (this.fallbackTheme ??= new ThemeData());
  }
}
