import type { BuildContext } from '../../index.js';
import type { TextSelectionThemeData } from '../text-field/input-decoration.js';
import { ComponentTheme, nearestData } from './component-themes.js';
import type {
  DataTableThemeData,
  DialogThemeData,
  DrawerThemeData,
  NavigationBarThemeData,
  NavigationRailThemeData,
  PopupMenuThemeData,
  TabBarThemeData,
} from './structure-themes.js';
import { Theme } from './theme.js';

/** Sets the defaults of the data tables below it. */
export class DataTableTheme extends ComponentTheme<DataTableThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): DataTableThemeData {
    return nearestData(context, DataTableTheme) ?? Theme.of(context).dataTableTheme;
  }
}

/** Sets the defaults of the dialogs below it. */
export class DialogTheme extends ComponentTheme<DialogThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): DialogThemeData {
    return nearestData(context, DialogTheme) ?? Theme.of(context).dialogTheme;
  }
}

/** Sets the defaults of the drawers below it. */
export class DrawerTheme extends ComponentTheme<DrawerThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): DrawerThemeData {
    return nearestData(context, DrawerTheme) ?? Theme.of(context).drawerTheme;
  }
}

/** Sets the defaults of the navigation bars below it. */
export class NavigationBarTheme extends ComponentTheme<NavigationBarThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): NavigationBarThemeData {
    return nearestData(context, NavigationBarTheme) ?? Theme.of(context).navigationBarTheme;
  }
}

/** Sets the defaults of the navigation rails below it. */
export class NavigationRailTheme extends ComponentTheme<NavigationRailThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): NavigationRailThemeData {
    return nearestData(context, NavigationRailTheme) ?? Theme.of(context).navigationRailTheme;
  }
}

/** Sets the defaults of the popup menus below it. */
export class PopupMenuTheme extends ComponentTheme<PopupMenuThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): PopupMenuThemeData {
    return nearestData(context, PopupMenuTheme) ?? Theme.of(context).popupMenuTheme;
  }
}

/** Sets the defaults of the tab bars below it. */
export class TabBarTheme extends ComponentTheme<TabBarThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): TabBarThemeData {
    return nearestData(context, TabBarTheme) ?? Theme.of(context).tabBarTheme;
  }
}

/** Sets the defaults of the carets and selections below it. */
export class TextSelectionTheme extends ComponentTheme<TextSelectionThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): TextSelectionThemeData {
    return nearestData(context, TextSelectionTheme) ?? Theme.of(context).textSelectionTheme;
  }
}
