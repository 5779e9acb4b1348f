import type {
  AlignmentGeometry,
  BuildContext,
  ColorLike,
  EdgeInsetsGeometry,
  Maybe,
  Offset,
  TextStyle,
} from '../../../index.js';
import { ComponentTheme, nearestData } from '../component-theme.js';
import { styleClass } from '../style-data.js';

/** The settings of a `Badge`. */
export interface BadgeSettings {
  /** The fill. */
  backgroundColor?: Maybe<ColorLike>;
  /** The colour of the label. */
  textColor?: Maybe<ColorLike>;
  /** The diameter with no label; 6 by default. */
  smallSize?: Maybe<number>;
  /** The height with a label; 16 by default. */
  largeSize?: Maybe<number>;
  /** The style of the label. */
  textStyle?: Maybe<TextStyle>;
  /** The space round the label. */
  padding?: Maybe<EdgeInsetsGeometry>;
  /** The corner of the child that it sits on; by default the top end. */
  alignment?: Maybe<AlignmentGeometry>;
  /** Moves a badge with a label from there. */
  offset?: Maybe<Offset>;
}

/** Defaults for badges. */
export class BadgeThemeData extends /* @__PURE__ */ styleClass<BadgeSettings>() {}

/** Sets the defaults of the badges below it. */
export class BadgeTheme extends ComponentTheme<BadgeThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): BadgeThemeData {
    return nearestData(context, BadgeTheme, 'badgeTheme') ?? new BadgeThemeData();
  }
}
