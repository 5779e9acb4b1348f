import type {
  BuildContext,
  ColorLike,
  EdgeInsetsGeometry,
  Maybe,
  MouseCursor,
  OutlinedBorder,
  PerState,
  TextStyle,
} from '../../../index.js';
import { ComponentTheme, nearestData } from '../component-theme.js';
import { styleClass } from '../style-data.js';
import type { InkSettings } from './shared-settings.js';

/** The settings of a `FloatingActionButton`. */
export interface FloatingActionButtonSettings extends InkSettings {
  /** The colour of the icon and label. */
  foregroundColor?: Maybe<ColorLike>;
  /** The fill. */
  backgroundColor?: Maybe<ColorLike>;
  /** The elevation at rest; 6 by default. */
  elevation?: Maybe<number>;
  /** The elevation while focused. */
  focusElevation?: Maybe<number>;
  /** The elevation while hovered; 8 by default. */
  hoverElevation?: Maybe<number>;
  /** The elevation while pressed. */
  highlightElevation?: Maybe<number>;
  /** The elevation while disabled. */
  disabledElevation?: Maybe<number>;
  /** The outline. */
  shape?: Maybe<OutlinedBorder>;
  /** The cursor over it. */
  mouseCursor?: Maybe<PerState<MouseCursor>>;
  /** The space between the icon and label of an extended button. */
  extendedIconLabelSpacing?: Maybe<number>;
  /** The space round the icon and label of an extended button. */
  extendedPadding?: Maybe<EdgeInsetsGeometry>;
  /** The style of an extended button's label. */
  extendedTextStyle?: Maybe<TextStyle>;
}

/** Defaults for floating action buttons. */
export class FloatingActionButtonThemeData
  extends /* @__PURE__ */ styleClass<FloatingActionButtonSettings & { iconSize?: Maybe<number> }>() {}

/** Sets the defaults of the floating action buttons below it. */
export class FloatingActionButtonTheme extends ComponentTheme<FloatingActionButtonThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): FloatingActionButtonThemeData {
    return (
      nearestData(context, FloatingActionButtonTheme, 'floatingActionButtonTheme') ??
      new FloatingActionButtonThemeData()
    );
  }
}
