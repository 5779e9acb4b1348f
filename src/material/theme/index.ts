export { ButtonStyle, type ButtonStyleProps, type IconAlignment } from './button-style.js';
export {
  type ColorRole,
  ColorScheme,
  type ColorSchemeProps,
  type ColorSchemeSeedProps,
  type DynamicSchemeVariant,
} from './color-scheme.js';
export { Colors, MaterialAccentColor, MaterialColor } from './colors.js';
export type {
  ListTileControlAffinity,
  ListTileTitleAlignment,
  ShowValueIndicator,
  TooltipTriggerMode,
} from './component-settings.js';
export {
  BadgeThemeData,
  CardThemeData,
  CheckboxThemeData,
  ChipThemeData,
  DividerThemeData,
  ElevatedButtonThemeData,
  FilledButtonThemeData,
  FloatingActionButtonThemeData,
  IconButtonThemeData,
  ListTileThemeData,
  OutlinedButtonThemeData,
  ProgressIndicatorThemeData,
  RadioThemeData,
  SliderThemeData,
  SwitchThemeData,
  TextButtonThemeData,
  TooltipThemeData,
} from './component-theme-data.js';
export {
  BadgeTheme,
  CardTheme,
  CheckboxTheme,
  ChipTheme,
  DividerTheme,
  ElevatedButtonTheme,
  FilledButtonTheme,
  FloatingActionButtonTheme,
  IconButtonTheme,
  ListTileTheme,
  OutlinedButtonTheme,
  ProgressIndicatorTheme,
  RadioTheme,
  SliderTheme,
  SwitchTheme,
  TextButtonTheme,
  TooltipTheme,
} from './component-themes.js';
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
export {
  AppBarThemeData as AppBarTheme,
  AppBarThemeData,
  DataTableThemeData,
  DialogThemeData,
  DrawerThemeData,
  NavigationBarThemeData,
  type NavigationDestinationLabelBehavior,
  type NavigationRailLabelType,
  NavigationRailThemeData,
  type PopupMenuPosition,
  PopupMenuThemeData,
  type SnackBarBehavior,
  SnackBarThemeData,
  type TabAlignment,
  type TabBarIndicatorSize,
  TabBarThemeData,
} from './structure-themes.js';
export {
  DataTableTheme,
  DialogTheme,
  DrawerTheme,
  NavigationBarTheme,
  NavigationRailTheme,
  PopupMenuTheme,
  TabBarTheme,
  TextSelectionTheme,
} from './structure-theme-widgets.js';
