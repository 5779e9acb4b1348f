export { ButtonStyle, type ButtonStyleProps, type IconAlignment } from './button-style.js';
export {
  type ColorRole,
  ColorScheme,
  type ColorSchemeProps,
  type ColorSchemeSeedProps,
  type ColorSchemeSwatchProps,
  type DynamicSchemeVariant,
} from './color-scheme.js';
export { Colors, MaterialAccentColor, MaterialColor } from './colors.js';
export { AppBarThemeData, AppBarThemeData as AppBarTheme } from './components/app-bar.js';
export { BadgeTheme, BadgeThemeData } from './components/badge.js';
export {
  ElevatedButtonTheme,
  ElevatedButtonThemeData,
  FilledButtonTheme,
  FilledButtonThemeData,
  IconButtonTheme,
  IconButtonThemeData,
  OutlinedButtonTheme,
  OutlinedButtonThemeData,
  TextButtonTheme,
  TextButtonThemeData,
} from './components/buttons.js';
export { CardTheme, CardThemeData } from './components/card.js';
export { ChipTheme, ChipThemeData } from './components/chip.js';
export { DataTableTheme, DataTableThemeData } from './components/data-table.js';
export { DialogTheme, DialogThemeData } from './components/dialog.js';
export { DividerTheme, DividerThemeData } from './components/divider.js';
export { DrawerTheme, DrawerThemeData } from './components/drawer.js';
export { ExpansionTileTheme, ExpansionTileThemeData } from './components/expansion-tile.js';
export { FloatingActionButtonTheme, FloatingActionButtonThemeData } from './components/floating-action-button.js';
export {
  type FloatingLabelBehavior,
  InputDecorationThemeData,
  InputDecorationThemeData as InputDecorationTheme,
} from './components/input-decoration.js';
export {
  type ListTileControlAffinity,
  ListTileTheme,
  ListTileThemeData,
  type ListTileTitleAlignment,
} from './components/list-tile.js';
export {
  NavigationBarTheme,
  NavigationBarThemeData,
  type NavigationDestinationLabelBehavior,
  type NavigationRailLabelType,
  NavigationRailTheme,
  NavigationRailThemeData,
} from './components/navigation.js';
export { type PopupMenuPosition, PopupMenuTheme, PopupMenuThemeData } from './components/popup-menu.js';
export { ProgressIndicatorTheme, ProgressIndicatorThemeData } from './components/progress.js';
export { type ShowValueIndicator, SliderTheme, SliderThemeData } from './components/slider.js';
export { type SnackBarBehavior, SnackBarThemeData } from './components/snack-bar.js';
export { type TabAlignment, type TabBarIndicatorSize, TabBarTheme, TabBarThemeData } from './components/tab-bar.js';
export { TextSelectionTheme, TextSelectionThemeData } from './components/text-selection.js';
export {
  CheckboxTheme,
  CheckboxThemeData,
  RadioTheme,
  RadioThemeData,
  SwitchTheme,
  SwitchThemeData,
} from './components/toggles.js';
export { TooltipTheme, TooltipThemeData, type TooltipTriggerMode } from './components/tooltip.js';
export { type TextRole, TextTheme, type TextThemeAdjustments, type TextThemeProps } from './text-theme.js';
export { ThemeData, type ThemeDataProps, ThemeExtension } from './theme-data.js';
export {
  AnimatedTheme,
  type AnimatedThemeProps,
  kThemeAnimationDuration,
  Theme,
  ThemeDataTween,
  type ThemeProps,
} from './theme.js';
export { kMinInteractiveDimension, type MaterialTapTargetSize, VisualDensity } from './visual-density.js';
