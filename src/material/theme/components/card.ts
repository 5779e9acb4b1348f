import type { BuildContext, Clip, ColorLike, EdgeInsetsGeometry, Maybe, ShapeBorder } from '../../../index.js';
import { ComponentTheme, nearestData } from '../component-theme.js';
import { styleClass } from '../style-data.js';
import type { SurfaceSettings } from './shared-settings.js';

/** The settings of a `Card`. */
export interface CardSettings extends SurfaceSettings {
  /** The fill. */
  color?: Maybe<ColorLike>;
  /** The outline; by default with corners of 12. */
  shape?: Maybe<ShapeBorder>;
  /** The space round it; 4 by default. */
  margin?: Maybe<EdgeInsetsGeometry>;
  /** Whether the child is cut to the shape; by default it is not. */
  clipBehavior?: Maybe<Clip>;
}

/** Defaults for cards. */
export class CardThemeData extends /* @__PURE__ */ styleClass<CardSettings>() {}

/** Sets the defaults of the cards below it. */
export class CardTheme extends ComponentTheme<CardThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): CardThemeData {
    return nearestData(context, CardTheme, 'cardTheme') ?? new CardThemeData();
  }
}
