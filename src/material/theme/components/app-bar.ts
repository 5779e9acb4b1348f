import type { ColorLike, EdgeInsetsGeometry, IconThemeData, Maybe, TextStyle } from '../../../index.js';
import { styleClass } from '../style-data.js';
import type { PanelSettings } from './shared-settings.js';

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

/** Defaults for app bars. */
export class AppBarThemeData extends /* @__PURE__ */ styleClass<AppBarSettings>() {}
