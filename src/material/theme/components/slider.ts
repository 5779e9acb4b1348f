import type { BuildContext, ColorLike, EdgeInsetsGeometry, Maybe, PerState, TextStyle } from '../../../index.js';
import { ComponentTheme, nearestData } from '../component-theme.js';
import { styleClass } from '../style-data.js';

/** When a slider shows its label above the thumb. */
export type ShowValueIndicator = 'onlyForDiscrete' | 'onlyForContinuous' | 'onDrag' | 'always' | 'never';

/** The settings of a `SliderTheme`. */
export interface SliderSettings {
  /** The thickness of the track; 4 by default. */
  trackHeight?: Maybe<number>;
  /** The colour of the track up to the thumb. */
  activeTrackColor?: Maybe<ColorLike>;
  /** The colour of the rest of the track. */
  inactiveTrackColor?: Maybe<ColorLike>;
  /** The colour of the track from the thumb to the secondary value. */
  secondaryActiveTrackColor?: Maybe<ColorLike>;
  /** The colour of the track up to the thumb, when disabled. */
  disabledActiveTrackColor?: Maybe<ColorLike>;
  /** The colour of the rest of the track, when disabled. */
  disabledInactiveTrackColor?: Maybe<ColorLike>;
  /** The colour of the divisions' marks up to the thumb. */
  activeTickMarkColor?: Maybe<ColorLike>;
  /** The colour of the other marks. */
  inactiveTickMarkColor?: Maybe<ColorLike>;
  /** The colour of the thumb. */
  thumbColor?: Maybe<ColorLike>;
  /** The colour of the thumb, when disabled. */
  disabledThumbColor?: Maybe<ColorLike>;
  /** The colour of the disc that shows hover, focus and drag. */
  overlayColor?: Maybe<PerState<ColorLike>>;
  /** The fill behind the label. */
  valueIndicatorColor?: Maybe<ColorLike>;
  /** The style of the label. */
  valueIndicatorTextStyle?: Maybe<TextStyle>;
  /** When the label shows; by default only with divisions. */
  showValueIndicator?: Maybe<ShowValueIndicator>;
  /** The space round the track, in place of the room that is kept for the thumb's disc. */
  padding?: Maybe<EdgeInsetsGeometry>;
}

/** Defaults for sliders. */
export class SliderThemeData extends /* @__PURE__ */ styleClass<SliderSettings>() {}

/** Sets the defaults of the sliders below it. */
export class SliderTheme extends ComponentTheme<SliderThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): SliderThemeData {
    return nearestData(context, SliderTheme, 'sliderTheme') ?? new SliderThemeData();
  }
}
