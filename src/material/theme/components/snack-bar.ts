import type { ColorLike, EdgeInsets, Maybe, TextStyle } from '../../../index.js';
import { styleClass } from '../style-data.js';
import type { PanelSettings } from './shared-settings.js';

/** Whether a snack bar spans the bottom edge, or floats above it. */
export type SnackBarBehavior = 'fixed' | 'floating';

/** The settings of a `SnackBar`. */
export interface SnackBarSettings extends Pick<PanelSettings, 'backgroundColor' | 'elevation' | 'shape'> {
  /** Where it goes; `'fixed'` by default. */
  behavior?: Maybe<SnackBarBehavior>;
  /** The width of a floating bar. */
  width?: Maybe<number>;
  /** Whether it has a button that closes it. */
  showCloseIcon?: Maybe<boolean>;
  /** The colour of that button. */
  closeIconColor?: Maybe<ColorLike>;
  /** The share of the width past which the action gets a line of its own; 0.25 by default. */
  actionOverflowThreshold?: Maybe<number>;
  /** Which way a swipe dismisses it; `'down'` by default. */
  dismissDirection?: Maybe<'vertical' | 'horizontal' | 'endToStart' | 'startToEnd' | 'up' | 'down' | 'none'>;
}

/** Defaults for snack bars. */
export class SnackBarThemeData
  extends /* @__PURE__ */ styleClass<
    SnackBarSettings & {
      actionTextColor?: Maybe<ColorLike>;
      contentTextStyle?: Maybe<TextStyle>;
      insetPadding?: Maybe<EdgeInsets>;
    }
  >() {}
