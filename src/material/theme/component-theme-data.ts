import type { ColorLike, Maybe } from '../../index.js';
import { InputDecorationThemeData, TextSelectionThemeData } from '../text-field/input-decoration.js';
import type { ButtonStyle } from './button-style.js';
import type {
  BadgeSettings,
  CardSettings,
  CheckboxSettings,
  ChipSettings,
  DividerSettings,
  FloatingActionButtonSettings,
  ListTileControlAffinity,
  ListTileSettings,
  ProgressIndicatorSettings,
  RadioSettings,
  SelectableChipSettings,
  SliderSettings,
  SwitchSettings,
  TooltipSettings,
} from './component-settings.js';
import { STRUCTURE_THEMES } from './structure-themes.js';
import { styleClass } from './style-data.js';

/** The settings of a button theme. */
export interface ButtonSettings {
  /** What the buttons' own styles are laid over. */
  style?: Maybe<ButtonStyle>;
}

/** Defaults for badges. */
export class BadgeThemeData extends /* @__PURE__ */ styleClass<BadgeSettings>() {}

/** Defaults for cards. */
export class CardThemeData extends /* @__PURE__ */ styleClass<CardSettings>() {}

/** Defaults for checkboxes. */
export class CheckboxThemeData extends /* @__PURE__ */ styleClass<CheckboxSettings>() {}

/** Defaults for chips. */
export class ChipThemeData
  extends /* @__PURE__ */ styleClass<
    ChipSettings & SelectableChipSettings & { deleteIconColor?: Maybe<ColorLike> }
  >() {}

/** Defaults for dividers. */
export class DividerThemeData extends /* @__PURE__ */ styleClass<DividerSettings & { space?: Maybe<number> }>() {}

/** Defaults for elevated buttons. */
export class ElevatedButtonThemeData extends /* @__PURE__ */ styleClass<ButtonSettings>() {}

/** Defaults for filled buttons. */
export class FilledButtonThemeData extends /* @__PURE__ */ styleClass<ButtonSettings>() {}

/** Defaults for floating action buttons. */
export class FloatingActionButtonThemeData
  extends /* @__PURE__ */ styleClass<FloatingActionButtonSettings & { iconSize?: Maybe<number> }>() {}

/** Defaults for icon buttons. */
export class IconButtonThemeData extends /* @__PURE__ */ styleClass<ButtonSettings>() {}

/** Defaults for list tiles. */
export class ListTileThemeData
  extends /* @__PURE__ */ styleClass<ListTileSettings & { controlAffinity?: Maybe<ListTileControlAffinity> }>() {}

/** Defaults for outlined buttons. */
export class OutlinedButtonThemeData extends /* @__PURE__ */ styleClass<ButtonSettings>() {}

/** Defaults for progress indicators. */
export class ProgressIndicatorThemeData extends /* @__PURE__ */ styleClass<ProgressIndicatorSettings>() {}

/** Defaults for radios. */
export class RadioThemeData extends /* @__PURE__ */ styleClass<RadioSettings>() {}

/** Defaults for sliders. */
export class SliderThemeData extends /* @__PURE__ */ styleClass<SliderSettings>() {}

/** Defaults for switches. */
export class SwitchThemeData extends /* @__PURE__ */ styleClass<SwitchSettings>() {}

/** Defaults for text buttons. */
export class TextButtonThemeData extends /* @__PURE__ */ styleClass<ButtonSettings>() {}

/** Defaults for tooltips. */
export class TooltipThemeData extends /* @__PURE__ */ styleClass<TooltipSettings>() {}

/** The component themes of a `ThemeData`, by field. Each starts empty. */
export const COMPONENT_THEMES = {
  ...STRUCTURE_THEMES,
  badgeTheme: BadgeThemeData,
  cardTheme: CardThemeData,
  checkboxTheme: CheckboxThemeData,
  chipTheme: ChipThemeData,
  dividerTheme: DividerThemeData,
  elevatedButtonTheme: ElevatedButtonThemeData,
  filledButtonTheme: FilledButtonThemeData,
  floatingActionButtonTheme: FloatingActionButtonThemeData,
  iconButtonTheme: IconButtonThemeData,
  inputDecorationTheme: InputDecorationThemeData,
  listTileTheme: ListTileThemeData,
  outlinedButtonTheme: OutlinedButtonThemeData,
  progressIndicatorTheme: ProgressIndicatorThemeData,
  radioTheme: RadioThemeData,
  sliderTheme: SliderThemeData,
  switchTheme: SwitchThemeData,
  textButtonTheme: TextButtonThemeData,
  textSelectionTheme: TextSelectionThemeData,
  tooltipTheme: TooltipThemeData,
};
