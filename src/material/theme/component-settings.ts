// What a component and its theme can both set. The component's own prop wins.
import type {
  AlignmentGeometry,
  BorderRadiusGeometry,
  BorderSide,
  BoxConstraints,
  Clip,
  ColorLike,
  Decoration,
  EdgeInsetsGeometry,
  Icon,
  IconThemeData,
  Maybe,
  MouseCursor,
  Offset,
  OutlinedBorder,
  PerState,
  ShapeBorder,
  StrokeCap,
  TextAlign,
  TextStyle,
} from '../../index.js';
import type { ByState } from './button-style.js';
import type { MaterialTapTargetSize, VisualDensity } from './visual-density.js';

/** The settings of a raised surface. */
export interface SurfaceSettings {
  /** The height above the surface behind, which sets the shadow. */
  elevation?: Maybe<number>;
  /** The colour of the shadow. */
  shadowColor?: Maybe<ColorLike>;
  /** A tint that grows with the elevation. */
  surfaceTintColor?: Maybe<ColorLike>;
}

/** The settings of a `Card`. */
export interface CardSettings extends SurfaceSettings {
  /** The fill. */
  color?: Maybe<ColorLike>;
  /** The outline; by default with corners of 12. */
  shape?: Maybe<ShapeBorder>;
  /** The space round it; 4 by default. */
  margin?: Maybe<EdgeInsetsGeometry>;
  /** Whether the child is cut to the shape; by default it is not. */
  clipBehavior?: Maybe<Clip>;
}

/** The settings of a divider. */
export interface DividerSettings {
  /** The colour of the line. */
  color?: Maybe<ColorLike>;
  /** The thickness of the line; 1 by default. */
  thickness?: Maybe<number>;
  /** The space before the line. */
  indent?: Maybe<number>;
  /** The space after the line. */
  endIndent?: Maybe<number>;
  /** Rounds the line's ends. */
  radius?: Maybe<BorderRadiusGeometry>;
}

/** Where a `ListTile` puts its leading and trailing widgets. `'threeLine'` is the top with three lines, else the centre. */
export type ListTileTitleAlignment = 'threeLine' | 'titleHeight' | 'top' | 'center' | 'bottom';

/** On which side a list tile has its checkbox, radio or switch. `'platform'` is the usual side for that control. */
export type ListTileControlAffinity = 'leading' | 'trailing' | 'platform';

/** The settings of a `ListTile`. */
export interface ListTileSettings {
  /** Whether it is lower, with smaller text. */
  dense?: Maybe<boolean>;
  /** Whether the subtitle has room for two lines. */
  isThreeLine?: Maybe<boolean>;
  /** The outline of its fill and ink. */
  shape?: Maybe<ShapeBorder>;
  /** The colour of text and icons while it is selected. */
  selectedColor?: Maybe<ColorLike>;
  /** The colour of icons. */
  iconColor?: Maybe<ColorLike>;
  /** The colour of text. */
  textColor?: Maybe<ColorLike>;
  /** The style of the title. */
  titleTextStyle?: Maybe<TextStyle>;
  /** The style of the subtitle. */
  subtitleTextStyle?: Maybe<TextStyle>;
  /** The style of text in the leading and trailing widgets. */
  leadingAndTrailingTextStyle?: Maybe<TextStyle>;
  /** The space inside its edges; by default 16 at the start and 24 at the end. */
  contentPadding?: Maybe<EdgeInsetsGeometry>;
  /** The fill. */
  tileColor?: Maybe<ColorLike>;
  /** The fill while it is selected. */
  selectedTileColor?: Maybe<ColorLike>;
  /** The space on either side of the titles; 16 by default. */
  horizontalTitleGap?: Maybe<number>;
  /** The least space above and below the titles; 8 by default. */
  minVerticalPadding?: Maybe<number>;
  /** The least width kept for the leading widget; 24 by default. */
  minLeadingWidth?: Maybe<number>;
  /** The least height; by default 56, 72 or 88 for one, two or three lines. */
  minTileHeight?: Maybe<number>;
  /** Where the leading and trailing widgets go. */
  titleAlignment?: Maybe<ListTileTitleAlignment>;
  /** How compact it is. */
  visualDensity?: Maybe<VisualDensity>;
  /** The cursor over it. */
  mouseCursor?: Maybe<PerState<MouseCursor>>;
}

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

/** The colours of the ink on a control. */
export interface InkSettings {
  /** The colour laid over it while it has the focus. */
  focusColor?: Maybe<ColorLike>;
  /** The colour laid over it while it is hovered. */
  hoverColor?: Maybe<ColorLike>;
  /** The colour of the ripple. */
  splashColor?: Maybe<ColorLike>;
}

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

/** The settings of a `Checkbox`. */
export interface CheckboxSettings extends RadioSettings {
  /** The colour of the tick. */
  checkColor?: Maybe<PerState<ColorLike>>;
  /** The shape of the box. */
  shape?: Maybe<OutlinedBorder>;
  /** The outline. A plain `BorderSide` shows only while the box is empty. */
  side?: Maybe<PerState<BorderSide>>;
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
