import type {
  BorderRadiusGeometry,
  BoxConstraints,
  BuildContext,
  ColorLike,
  Maybe,
  StrokeCap,
} from '../../../index.js';
import { ComponentTheme, nearestData } from '../component-theme.js';
import { styleClass } from '../style-data.js';

/** The settings of a `CircularProgressIndicator`. */
export interface CircularProgressSettings {
  /** The width of the arc; 4 by default. */
  strokeWidth?: Maybe<number>;
  /** Whether the arc lies inside (-1), on (0, the default) or outside (1) the edge of the box. */
  strokeAlign?: Maybe<number>;
  /** The ends of the arc. */
  strokeCap?: Maybe<StrokeCap>;
  /** The limits of its size; by default at least 36 by 36. */
  constraints?: Maybe<BoxConstraints>;
}

/** The settings of a `ProgressIndicatorTheme`. */
export interface ProgressIndicatorSettings extends CircularProgressSettings {
  /** The colour of the bar or arc. */
  color?: Maybe<ColorLike>;
  /** The colour behind the bar. */
  linearTrackColor?: Maybe<ColorLike>;
  /** The least height of the bar. */
  linearMinHeight?: Maybe<number>;
  /** Rounds the ends of the bar. */
  borderRadius?: Maybe<BorderRadiusGeometry>;
  /** The colour of the ring behind the arc. */
  circularTrackColor?: Maybe<ColorLike>;
}

/** Defaults for progress indicators. */
export class ProgressIndicatorThemeData extends /* @__PURE__ */ styleClass<ProgressIndicatorSettings>() {}

/** Sets the defaults of the progress indicators below it. */
export class ProgressIndicatorTheme extends ComponentTheme<ProgressIndicatorThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): ProgressIndicatorThemeData {
    return nearestData(context, ProgressIndicatorTheme, 'progressIndicatorTheme') ?? new ProgressIndicatorThemeData();
  }
}
