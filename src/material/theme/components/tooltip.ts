import type {
  BoxConstraints,
  BuildContext,
  Decoration,
  EdgeInsetsGeometry,
  Maybe,
  TextAlign,
  TextStyle,
} from '../../../index.js';
import { ComponentTheme, nearestData } from '../component-theme.js';
import { styleClass } from '../style-data.js';

/** Which touch shows a tooltip. Hovering always does. */
export type TooltipTriggerMode = 'longPress' | 'tap' | 'manual';

/** The settings of a `Tooltip`. */
export interface TooltipSettings {
  /** Its least height, if there are no `constraints`; by default 24 under a mouse, and 32 otherwise. */
  height?: Maybe<number>;
  /** The limits of its size. */
  constraints?: Maybe<BoxConstraints>;
  /** The space round the message. */
  padding?: Maybe<EdgeInsetsGeometry>;
  /** The space round the tooltip. */
  margin?: Maybe<EdgeInsetsGeometry>;
  /** Its distance from the child's centre; 24 by default. */
  verticalOffset?: Maybe<number>;
  /** Whether it goes below the child if there is room; by default it does. */
  preferBelow?: Maybe<boolean>;
  /** Whether screen readers are not told of the message. */
  excludeFromSemantics?: Maybe<boolean>;
  /** What is painted behind the message. */
  decoration?: Maybe<Decoration>;
  /** The style of the message. */
  textStyle?: Maybe<TextStyle>;
  /** How the lines of the message are aligned. */
  textAlign?: Maybe<TextAlign>;
  /** How long the mouse must rest on the child; 0 by default. */
  waitDuration?: Maybe<number>;
  /** How long it stays after a touch ends; 1500 by default. */
  showDuration?: Maybe<number>;
  /** How long it stays after the mouse leaves; 100 by default. */
  exitDuration?: Maybe<number>;
  /** Which touch shows it; a long press by default. */
  triggerMode?: Maybe<TooltipTriggerMode>;
}

/** Defaults for tooltips. */
export class TooltipThemeData extends /* @__PURE__ */ styleClass<TooltipSettings>() {}

/** Sets the defaults of the tooltips below it. */
export class TooltipTheme extends ComponentTheme<TooltipThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): TooltipThemeData {
    return nearestData(context, TooltipTheme, 'tooltipTheme') ?? new TooltipThemeData();
  }
}
