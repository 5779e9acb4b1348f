import type {
  BuildContext,
  ColorLike,
  EdgeInsetsGeometry,
  IconThemeData,
  Maybe,
  PerState,
  ShapeBorder,
  TextStyle,
} from '../../../index.js';
import type { ByState } from '../button-style.js';
import { ComponentTheme, nearestData } from '../component-theme.js';
import { styleClass } from '../style-data.js';
import type { PanelSettings } from './shared-settings.js';

/** The settings of the pill behind a selected destination's icon. */
export interface IndicatorSettings {
  /** The fill of the pill. */
  indicatorColor?: Maybe<ColorLike>;
  /** The shape of the pill. */
  indicatorShape?: Maybe<ShapeBorder>;
}

/** Which destinations of a `NavigationBar` show their labels. */
export type NavigationDestinationLabelBehavior = 'alwaysShow' | 'alwaysHide' | 'onlyShowSelected';

/** The settings of a `NavigationBar`. */
export interface NavigationBarSettings extends Omit<PanelSettings, 'shape'>, IndicatorSettings {
  /** The height; 80 by default. */
  height?: Maybe<number>;
  /** Which labels show; all by default. */
  labelBehavior?: Maybe<NavigationDestinationLabelBehavior>;
  /** The style of the labels. */
  labelTextStyle?: ByState<TextStyle>;
  /** The space round each label; by default 4 above. */
  labelPadding?: Maybe<EdgeInsetsGeometry>;
  /** The colour that shows hover, focus and press. */
  overlayColor?: ByState<ColorLike>;
}

/** Defaults for navigation bars. */
export class NavigationBarThemeData
  extends /* @__PURE__ */ styleClass<NavigationBarSettings & { iconTheme?: Maybe<PerState<IconThemeData>> }>() {}

/** Sets the defaults of the navigation bars below it. */
export class NavigationBarTheme extends ComponentTheme<NavigationBarThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): NavigationBarThemeData {
    return nearestData(context, NavigationBarTheme, 'navigationBarTheme') ?? new NavigationBarThemeData();
  }
}

/** Which destinations of a `NavigationRail` show their labels. */
export type NavigationRailLabelType = 'none' | 'selected' | 'all';

/** The settings of a `NavigationRail`. */
export interface NavigationRailSettings
  extends IndicatorSettings, Pick<PanelSettings, 'backgroundColor' | 'elevation'> {
  /** Where the destinations go, from -1 (the top, and the default) to 1. */
  groupAlignment?: Maybe<number>;
  /** Which labels show under the icons; none by default. */
  labelType?: Maybe<NavigationRailLabelType>;
  /** The style of the selected label. */
  selectedLabelTextStyle?: Maybe<TextStyle>;
  /** The style of the other labels. */
  unselectedLabelTextStyle?: Maybe<TextStyle>;
  /** The colour and size of the selected icon. */
  selectedIconTheme?: Maybe<IconThemeData>;
  /** The colour and size of the other icons. */
  unselectedIconTheme?: Maybe<IconThemeData>;
  /** The least width; 80 by default. */
  minWidth?: Maybe<number>;
  /** The least width while extended; 256 by default. */
  minExtendedWidth?: Maybe<number>;
  /** Whether the selected icon has a pill behind it; by default it has. */
  useIndicator?: Maybe<boolean>;
}

/** Defaults for navigation rails. */
export class NavigationRailThemeData extends /* @__PURE__ */ styleClass<NavigationRailSettings>() {}

/** Sets the defaults of the navigation rails below it. */
export class NavigationRailTheme extends ComponentTheme<NavigationRailThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): NavigationRailThemeData {
    return nearestData(context, NavigationRailTheme, 'navigationRailTheme') ?? new NavigationRailThemeData();
  }
}
