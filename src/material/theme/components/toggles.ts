import type {
  BorderSide,
  BuildContext,
  ColorLike,
  EdgeInsetsGeometry,
  Icon,
  Maybe,
  MouseCursor,
  OutlinedBorder,
  PerState,
} from '../../../index.js';
import type { ByState } from '../button-style.js';
import { ComponentTheme, nearestData } from '../component-theme.js';
import { styleClass } from '../style-data.js';
import type { MaterialTapTargetSize, VisualDensity } from '../visual-density.js';

/** The settings that checkboxes, radios and switches share. */
export interface ToggleSettings {
  /** The colour of the disc that shows hover, focus and press. */
  overlayColor?: ByState<ColorLike>;
  /** The radius of that disc; 20 by default. */
  splashRadius?: Maybe<number>;
  /** Whether it is padded to 48 by 48. */
  materialTapTargetSize?: Maybe<MaterialTapTargetSize>;
  /** The cursor over it. */
  mouseCursor?: Maybe<PerState<MouseCursor>>;
}

/** The settings of a `Radio`. */
export interface RadioSettings extends ToggleSettings {
  /** Its colour. */
  fillColor?: ByState<ColorLike>;
  /** How compact it is. */
  visualDensity?: Maybe<VisualDensity>;
}

/** Defaults for radios. */
export class RadioThemeData extends /* @__PURE__ */ styleClass<RadioSettings>() {}

/** Sets the defaults of the radios below it. */
export class RadioTheme extends ComponentTheme<RadioThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): RadioThemeData {
    return nearestData(context, RadioTheme, 'radioTheme') ?? new RadioThemeData();
  }
}

/** The settings of a `Checkbox`. */
export interface CheckboxSettings extends RadioSettings {
  /** The colour of the tick. */
  checkColor?: Maybe<PerState<ColorLike>>;
  /** The shape of the box. */
  shape?: Maybe<OutlinedBorder>;
  /** The outline. A plain `BorderSide` shows only while the box is empty. */
  side?: Maybe<PerState<BorderSide>>;
}

/** Defaults for checkboxes. */
export class CheckboxThemeData extends /* @__PURE__ */ styleClass<CheckboxSettings>() {}

/** Sets the defaults of the checkboxes below it. */
export class CheckboxTheme extends ComponentTheme<CheckboxThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): CheckboxThemeData {
    return nearestData(context, CheckboxTheme, 'checkboxTheme') ?? new CheckboxThemeData();
  }
}

/** The settings of a `Switch`. */
export interface SwitchSettings extends ToggleSettings {
  /** The colour of the thumb. */
  thumbColor?: ByState<ColorLike>;
  /** The colour of the track. */
  trackColor?: ByState<ColorLike>;
  /** The colour of the track's outline. */
  trackOutlineColor?: ByState<ColorLike>;
  /** The width of the track's outline; 2 by default. */
  trackOutlineWidth?: ByState<number>;
  /** An icon on the thumb. */
  thumbIcon?: ByState<Icon>;
  /** The space round the track; by default 4 on each side. */
  padding?: Maybe<EdgeInsetsGeometry>;
}

/** Defaults for switches. */
export class SwitchThemeData extends /* @__PURE__ */ styleClass<SwitchSettings>() {}

/** Sets the defaults of the switches below it. */
export class SwitchTheme extends ComponentTheme<SwitchThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): SwitchThemeData {
    return nearestData(context, SwitchTheme, 'switchTheme') ?? new SwitchThemeData();
  }
}
