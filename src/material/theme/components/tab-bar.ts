import type { BuildContext, ColorLike, Decoration, EdgeInsetsGeometry, Maybe, TextStyle } from '../../../index.js';
import type { ByState } from '../button-style.js';
import { ComponentTheme, nearestData } from '../component-theme.js';
import { styleClass } from '../style-data.js';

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

/** Defaults for tab bars. */
export class TabBarThemeData extends /* @__PURE__ */ styleClass<TabBarSettings>() {}

/** Sets the defaults of the tab bars below it. */
export class TabBarTheme extends ComponentTheme<TabBarThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): TabBarThemeData {
    return nearestData(context, TabBarTheme, 'tabBarTheme') ?? new TabBarThemeData();
  }
}
