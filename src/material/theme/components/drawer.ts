import type { BuildContext, Clip, ColorLike, Maybe } from '../../../index.js';
import { ComponentTheme, nearestData } from '../component-theme.js';
import { styleClass } from '../style-data.js';
import type { PanelSettings } from './shared-settings.js';

/** The settings of a `Drawer`. */
export interface DrawerSettings extends PanelSettings {
  /** The width; 304 by default. */
  width?: Maybe<number>;
  /** Whether the child is cut to the shape; by default it is. */
  clipBehavior?: Maybe<Clip>;
}

/** Defaults for drawers. */
export class DrawerThemeData extends /* @__PURE__ */ styleClass<DrawerSettings & { scrimColor?: Maybe<ColorLike> }>() {}

/** Sets the defaults of the drawers below it. */
export class DrawerTheme extends ComponentTheme<DrawerThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): DrawerThemeData {
    return nearestData(context, DrawerTheme, 'drawerTheme') ?? new DrawerThemeData();
  }
}
