import { AppBarThemeData } from './app-bar.js';
import { BadgeThemeData } from './badge.js';
import {
  ElevatedButtonThemeData,
  FilledButtonThemeData,
  IconButtonThemeData,
  OutlinedButtonThemeData,
  TextButtonThemeData,
} from './buttons.js';
import { CardThemeData } from './card.js';
import { ChipThemeData } from './chip.js';
import { DataTableThemeData } from './data-table.js';
import { DialogThemeData } from './dialog.js';
import { DividerThemeData } from './divider.js';
import { DrawerThemeData } from './drawer.js';
import { ExpansionTileThemeData } from './expansion-tile.js';
import { FloatingActionButtonThemeData } from './floating-action-button.js';
import { InputDecorationThemeData } from './input-decoration.js';
import { ListTileThemeData } from './list-tile.js';
import { NavigationBarThemeData, NavigationRailThemeData } from './navigation.js';
import { PopupMenuThemeData } from './popup-menu.js';
import { ProgressIndicatorThemeData } from './progress.js';
import { SliderThemeData } from './slider.js';
import { SnackBarThemeData } from './snack-bar.js';
import { TabBarThemeData } from './tab-bar.js';
import { TextSelectionThemeData } from './text-selection.js';
import { CheckboxThemeData, RadioThemeData, SwitchThemeData } from './toggles.js';
import { TooltipThemeData } from './tooltip.js';

/** The component themes of a `ThemeData`, by field. Each starts empty. A new one needs a line here and no more. */
export const COMPONENT_THEMES = {
  appBarTheme: AppBarThemeData,
  badgeTheme: BadgeThemeData,
  cardTheme: CardThemeData,
  checkboxTheme: CheckboxThemeData,
  chipTheme: ChipThemeData,
  dataTableTheme: DataTableThemeData,
  dialogTheme: DialogThemeData,
  dividerTheme: DividerThemeData,
  drawerTheme: DrawerThemeData,
  elevatedButtonTheme: ElevatedButtonThemeData,
  expansionTileTheme: ExpansionTileThemeData,
  filledButtonTheme: FilledButtonThemeData,
  floatingActionButtonTheme: FloatingActionButtonThemeData,
  iconButtonTheme: IconButtonThemeData,
  inputDecorationTheme: InputDecorationThemeData,
  listTileTheme: ListTileThemeData,
  navigationBarTheme: NavigationBarThemeData,
  navigationRailTheme: NavigationRailThemeData,
  outlinedButtonTheme: OutlinedButtonThemeData,
  popupMenuTheme: PopupMenuThemeData,
  progressIndicatorTheme: ProgressIndicatorThemeData,
  radioTheme: RadioThemeData,
  sliderTheme: SliderThemeData,
  snackBarTheme: SnackBarThemeData,
  switchTheme: SwitchThemeData,
  tabBarTheme: TabBarThemeData,
  textButtonTheme: TextButtonThemeData,
  textSelectionTheme: TextSelectionThemeData,
  tooltipTheme: TooltipThemeData,
};
