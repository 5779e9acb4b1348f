import type {
  BorderSide,
  BuildContext,
  ColorLike,
  EdgeInsetsGeometry,
  IconThemeData,
  Maybe,
  OutlinedBorder,
  PerState,
  TextStyle,
} from '../../../index.js';
import type { ByState } from '../button-style.js';
import { ComponentTheme, nearestData } from '../component-theme.js';
import { styleClass } from '../style-data.js';
import type { SurfaceSettings } from './shared-settings.js';

/** The settings of all chips. */
export interface ChipSettings extends SurfaceSettings {
  /** The fill in each state. It wins over the other fills. */
  color?: ByState<ColorLike>;
  /** The fill. */
  backgroundColor?: Maybe<ColorLike>;
  /** The style of the label. */
  labelStyle?: Maybe<TextStyle>;
  /** The space round the label; by default 8 on each side. */
  labelPadding?: Maybe<EdgeInsetsGeometry>;
  /** The space inside the outline; 8 by default. */
  padding?: Maybe<EdgeInsetsGeometry>;
  /** The outline. */
  side?: Maybe<PerState<BorderSide>>;
  /** The shape; by default with corners of 8. */
  shape?: Maybe<PerState<OutlinedBorder>>;
  /** The colour and size of icons. */
  iconTheme?: Maybe<IconThemeData>;
}

/** The settings of chips that can be pressed. */
export interface PressableChipSettings {
  /** The fill when disabled. */
  disabledColor?: Maybe<ColorLike>;
  /** The elevation while pressed. */
  pressElevation?: Maybe<number>;
}

/** The settings of chips that can be selected. */
export interface SelectableChipSettings extends PressableChipSettings {
  /** The fill while selected. */
  selectedColor?: Maybe<ColorLike>;
  /** Whether a tick shows while selected; by default it does. */
  showCheckmark?: Maybe<boolean>;
  /** The colour of the tick. */
  checkmarkColor?: Maybe<ColorLike>;
}

/** Defaults for chips. */
export class ChipThemeData
  extends /* @__PURE__ */ styleClass<
    ChipSettings & SelectableChipSettings & { deleteIconColor?: Maybe<ColorLike> }
  >() {}

/** Sets the defaults of the chips below it. */
export class ChipTheme extends ComponentTheme<ChipThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): ChipThemeData {
    return nearestData(context, ChipTheme, 'chipTheme') ?? new ChipThemeData();
  }
}
