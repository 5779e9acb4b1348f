import type {
  AlignmentGeometry,
  BuildContext,
  Clip,
  ColorLike,
  EdgeInsetsGeometry,
  Maybe,
  ShapeBorder,
} from '../../../index.js';
import { ComponentTheme, nearestData } from '../component-theme.js';
import { styleClass } from '../style-data.js';

/** The settings of an `ExpansionTile`. */
export interface ExpansionTileSettings {
  /** The fill while it is open. */
  backgroundColor?: Maybe<ColorLike>;
  /** The fill while it is closed. */
  collapsedBackgroundColor?: Maybe<ColorLike>;
  /** The colour of the titles while it is open. */
  textColor?: Maybe<ColorLike>;
  /** The colour of the titles while it is closed. */
  collapsedTextColor?: Maybe<ColorLike>;
  /** The colour of the heading's icons while it is open. */
  iconColor?: Maybe<ColorLike>;
  /** The colour of the heading's icons while it is closed. */
  collapsedIconColor?: Maybe<ColorLike>;
  /** The outline while it is open; by default a line above and below. */
  shape?: Maybe<ShapeBorder>;
  /** The outline while it is closed; by default none. */
  collapsedShape?: Maybe<ShapeBorder>;
  /** Whether the content is cut to a shape that is given; by default it is. */
  clipBehavior?: Maybe<Clip>;
  /** The space inside the heading's edges. */
  tilePadding?: Maybe<EdgeInsetsGeometry>;
  /** The space round the children. */
  childrenPadding?: Maybe<EdgeInsetsGeometry>;
  /** Where the column of children goes; in the centre by default. */
  expandedAlignment?: Maybe<AlignmentGeometry>;
}

/** Defaults for expansion tiles. */
export class ExpansionTileThemeData extends /* @__PURE__ */ styleClass<ExpansionTileSettings>() {}

/** Sets the defaults of the expansion tiles below it. */
export class ExpansionTileTheme extends ComponentTheme<ExpansionTileThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): ExpansionTileThemeData {
    return nearestData(context, ExpansionTileTheme, 'expansionTileTheme') ?? new ExpansionTileThemeData();
  }
}
