import type { BuildContext, ColorLike, EdgeInsetsGeometry, Maybe, ShapeBorder, TextStyle } from '../../../index.js';
import type { ByState } from '../button-style.js';
import { ComponentTheme, nearestData } from '../component-theme.js';
import { styleClass } from '../style-data.js';
import type { SurfaceSettings } from './shared-settings.js';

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

/** Defaults for popup menus. */
export class PopupMenuThemeData
  extends /* @__PURE__ */ styleClass<PopupMenuButtonSettings & { labelTextStyle?: ByState<TextStyle> }>() {}

/** Sets the defaults of the popup menus below it. */
export class PopupMenuTheme extends ComponentTheme<PopupMenuThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): PopupMenuThemeData {
    return nearestData(context, PopupMenuTheme, 'popupMenuTheme') ?? new PopupMenuThemeData();
  }
}
