import {
  type BuildContext,
  Builder,
  type ChildProp,
  type ColorLike,
  type EdgeInsetsGeometry,
  type KeyProp,
  type Maybe,
  type MouseCursor,
  type PerState,
  type ShapeBorder,
  type TextStyle,
  type Widget,
} from '../../../index.js';
import { ComponentTheme, nearestData } from '../component-theme.js';
import { styleClass } from '../style-data.js';
import type { VisualDensity } from '../visual-density.js';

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

/** Defaults for list tiles. */
export class ListTileThemeData
  extends /* @__PURE__ */ styleClass<ListTileSettings & { controlAffinity?: Maybe<ListTileControlAffinity> }>() {}

/** The settings that a `ListTileThemeData` holds. */
type TileDefaults = NonNullable<ConstructorParameters<typeof ListTileThemeData>[0]> & ChildProp & KeyProp;

/** Sets the defaults of the list tiles below it, given as `data` or one by one. */
export class ListTileTheme extends ComponentTheme<ListTileThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): ListTileThemeData {
    return nearestData(context, ListTileTheme, 'listTileTheme') ?? new ListTileThemeData();
  }

  /** Changes the given defaults, and keeps the others that apply where it is put. */
  static merge({ key, child, ...settings }: TileDefaults): Widget {
    return new Builder({
      key,
      builder: (context) => new ListTileTheme({ data: ListTileTheme.of(context).copyWith(settings), child }),
    });
  }

  constructor({ key, child, data, ...settings }: TileDefaults & { data?: Maybe<ListTileThemeData> } = {}) {
    super({ key, child, data: data ?? new ListTileThemeData(settings) });
  }
}
