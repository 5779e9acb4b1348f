// The settings and themes of the components that give an app its structure.
import type {
  AlignmentGeometry,
  BoxConstraints,
  Clip,
  ColorLike,
  Decoration,
  EdgeInsets,
  EdgeInsetsGeometry,
  IconThemeData,
  Maybe,
  PerState,
  ShapeBorder,
  TextStyle,
} from '../../index.js';
import type { ByState } from './button-style.js';
import type { SurfaceSettings } from './component-settings.js';
import { styleClass, withoutNulls } from './style-data.js';

/** A component's props, with those that are left out taken from its theme. */
export function overTheme<P extends object, T extends object>(props: P, theme: T): P & Omit<T, keyof P> {
  return { ...theme, ...withoutNulls(props) } as unknown as P & Omit<T, keyof P>;
}

/** The settings of a bar, sheet or dialog. */
export interface PanelSettings extends SurfaceSettings {
  /** The fill. */
  backgroundColor?: Maybe<ColorLike>;
  /** The outline. */
  shape?: Maybe<ShapeBorder>;
}

/** The settings of an `AppBar`. */
export interface AppBarSettings extends PanelSettings {
  /** The colour of the title and icons. */
  foregroundColor?: Maybe<ColorLike>;
  /** The elevation while content is scrolled under it; 3 by default. */
  scrolledUnderElevation?: Maybe<number>;
  /** The colour and size of icons. */
  iconTheme?: Maybe<IconThemeData>;
  /** The colour and size of the actions' icons. */
  actionsIconTheme?: Maybe<IconThemeData>;
  /** The space round the actions. */
  actionsPadding?: Maybe<EdgeInsetsGeometry>;
  /** Whether the title is centred; by default it is at the start. */
  centerTitle?: Maybe<boolean>;
  /** The space on either side of the title; 16 by default. */
  titleSpacing?: Maybe<number>;
  /** The width of the leading widget; 56 by default. */
  leadingWidth?: Maybe<number>;
  /** The height without `bottom`; 56 by default. */
  toolbarHeight?: Maybe<number>;
  /** The style of the title. */
  titleTextStyle?: Maybe<TextStyle>;
  /** The style of other text. */
  toolbarTextStyle?: Maybe<TextStyle>;
}

/** The settings of a `Drawer`. */
export interface DrawerSettings extends PanelSettings {
  /** The width; 304 by default. */
  width?: Maybe<number>;
  /** Whether the child is cut to the shape; by default it is. */
  clipBehavior?: Maybe<Clip>;
}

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

/** Whether a tab bar's indicator is as wide as the tab or as its label. */
export type TabBarIndicatorSize = 'tab' | 'label';

/** Where tabs go in their bar. `'startOffset'` leaves 52 before the first. */
export type TabAlignment = 'start' | 'startOffset' | 'fill' | 'center';

/** The settings of a `TabBar`. */
export interface TabBarSettings {
  /** What marks the selected tab, in place of the line. It is as high as the tab. */
  indicator?: Maybe<Decoration>;
  /** The colour of the line under the selected tab. */
  indicatorColor?: Maybe<ColorLike>;
  /** How wide the indicator is; by default as the label, and in a secondary bar as the tab. */
  indicatorSize?: Maybe<TabBarIndicatorSize>;
  /** The colour of the line under the bar. */
  dividerColor?: Maybe<ColorLike>;
  /** The thickness of the line under the bar; 1 by default. */
  dividerHeight?: Maybe<number>;
  /** The colour of the selected label. */
  labelColor?: Maybe<ColorLike>;
  /** The colour of the other labels. */
  unselectedLabelColor?: Maybe<ColorLike>;
  /** The style of labels. */
  labelStyle?: Maybe<TextStyle>;
  /** The style of labels that are not selected. */
  unselectedLabelStyle?: Maybe<TextStyle>;
  /** The space round each label; by default 16 on each side. */
  labelPadding?: Maybe<EdgeInsetsGeometry>;
  /** The colour that shows hover, focus and press. */
  overlayColor?: ByState<ColorLike>;
  /** Where the tabs go: by default `'fill'`, or `'startOffset'` if the bar scrolls. */
  tabAlignment?: Maybe<TabAlignment>;
}

/** Whether a snack bar spans the bottom edge, or floats above it. */
export type SnackBarBehavior = 'fixed' | 'floating';

/** The settings of a `SnackBar`. */
export interface SnackBarSettings extends Pick<PanelSettings, 'backgroundColor' | 'elevation' | 'shape'> {
  /** Where it goes; `'fixed'` by default. */
  behavior?: Maybe<SnackBarBehavior>;
  /** The width of a floating bar. */
  width?: Maybe<number>;
  /** Whether it has a button that closes it. */
  showCloseIcon?: Maybe<boolean>;
  /** The colour of that button. */
  closeIconColor?: Maybe<ColorLike>;
  /** The share of the width past which the action gets a line of its own; 0.25 by default. */
  actionOverflowThreshold?: Maybe<number>;
  /** Which way a swipe dismisses it; `'down'` by default. */
  dismissDirection?: Maybe<'vertical' | 'horizontal' | 'endToStart' | 'startToEnd' | 'up' | 'down' | 'none'>;
}

/** The settings of a `Dialog`. */
export interface DialogSettings extends PanelSettings {
  /** Where it goes; in the centre by default. */
  alignment?: Maybe<AlignmentGeometry>;
  /** The least space round it; by default 40 at the sides, and 24 above and below. */
  insetPadding?: Maybe<EdgeInsets>;
  /** Whether the child is cut to the shape; by default it is not. */
  clipBehavior?: Maybe<Clip>;
  /** The limits of its size; by default at least 280 wide. */
  constraints?: Maybe<BoxConstraints>;
}

/** The settings of a dialog with a title. */
export interface TitledDialogSettings extends DialogSettings {
  /** The style of the title. */
  titleTextStyle?: Maybe<TextStyle>;
  /** The style of the content. */
  contentTextStyle?: Maybe<TextStyle>;
}

/** The settings of an `AlertDialog`. */
export interface AlertDialogSettings extends TitledDialogSettings {
  /** The colour of the icon. */
  iconColor?: Maybe<ColorLike>;
  /** The space round the actions. */
  actionsPadding?: Maybe<EdgeInsetsGeometry>;
}

/** The settings of a popup menu. */
export interface PopupMenuSettings extends SurfaceSettings {
  /** The fill. */
  color?: Maybe<ColorLike>;
  /** The outline; by default with corners of 4. */
  shape?: Maybe<ShapeBorder>;
  /** The space round the items; by default 8 above and below. */
  menuPadding?: Maybe<EdgeInsetsGeometry>;
}

/** Whether a popup menu opens over its button or under it. */
export type PopupMenuPosition = 'over' | 'under';

/** The settings of a `PopupMenuButton`. */
export interface PopupMenuButtonSettings extends PopupMenuSettings {
  /** Where the menu opens; over the button by default. */
  position?: Maybe<PopupMenuPosition>;
  /** The colour of the icon. */
  iconColor?: Maybe<ColorLike>;
  /** The size of the icon. */
  iconSize?: Maybe<number>;
}

/** The settings of a `DataTable`. */
export interface DataTableSettings {
  /** What is painted behind the table. */
  decoration?: Maybe<Decoration>;
  /** The fill of the data rows. */
  dataRowColor?: ByState<ColorLike>;
  /** The least height of a data row; 48 by default. */
  dataRowMinHeight?: Maybe<number>;
  /** The greatest height of a data row; by default the least. */
  dataRowMaxHeight?: Maybe<number>;
  /** The style of the cells. */
  dataTextStyle?: Maybe<TextStyle>;
  /** The fill of the heading row. */
  headingRowColor?: ByState<ColorLike>;
  /** The height of the heading row; 56 by default. */
  headingRowHeight?: Maybe<number>;
  /** The style of the headings. */
  headingTextStyle?: Maybe<TextStyle>;
  /** The space before the first column and after the last; 24 by default. */
  horizontalMargin?: Maybe<number>;
  /** The space between columns; 56 by default. */
  columnSpacing?: Maybe<number>;
  /** The thickness of the lines between rows; 1 by default. */
  dividerThickness?: Maybe<number>;
  /** The space on either side of the checkboxes. */
  checkboxHorizontalMargin?: Maybe<number>;
}

/** Defaults for app bars. */
export class AppBarThemeData extends /* @__PURE__ */ styleClass<AppBarSettings>() {}

/** Defaults for drawers. */
export class DrawerThemeData extends /* @__PURE__ */ styleClass<DrawerSettings & { scrimColor?: Maybe<ColorLike> }>() {}

/** Defaults for navigation bars. */
export class NavigationBarThemeData
  extends /* @__PURE__ */ styleClass<NavigationBarSettings & { iconTheme?: Maybe<PerState<IconThemeData>> }>() {}

/** Defaults for navigation rails. */
export class NavigationRailThemeData extends /* @__PURE__ */ styleClass<NavigationRailSettings>() {}

/** Defaults for tab bars. */
export class TabBarThemeData extends /* @__PURE__ */ styleClass<TabBarSettings>() {}

/** Defaults for snack bars. */
export class SnackBarThemeData
  extends /* @__PURE__ */ styleClass<
    SnackBarSettings & {
      actionTextColor?: Maybe<ColorLike>;
      contentTextStyle?: Maybe<TextStyle>;
      insetPadding?: Maybe<EdgeInsets>;
    }
  >() {}

/** Defaults for dialogs. */
export class DialogThemeData
  extends /* @__PURE__ */ styleClass<AlertDialogSettings & { barrierColor?: Maybe<ColorLike> }>() {}

/** Defaults for popup menus. */
export class PopupMenuThemeData
  extends /* @__PURE__ */ styleClass<PopupMenuButtonSettings & { labelTextStyle?: ByState<TextStyle> }>() {}

/** Defaults for data tables. */
export class DataTableThemeData extends /* @__PURE__ */ styleClass<DataTableSettings>() {}

/** The fields of `ThemeData` that hold these themes. */
export const STRUCTURE_THEMES = {
  appBarTheme: AppBarThemeData,
  dataTableTheme: DataTableThemeData,
  dialogTheme: DialogThemeData,
  drawerTheme: DrawerThemeData,
  navigationBarTheme: NavigationBarThemeData,
  navigationRailTheme: NavigationRailThemeData,
  popupMenuTheme: PopupMenuThemeData,
  snackBarTheme: SnackBarThemeData,
  tabBarTheme: TabBarThemeData,
};
