import {
  Border,
  BoxDecoration,
  type BuildContext,
  type ColorLike,
  type ControlFocusProps,
  DecoratedBox,
  DefaultTextStyle,
  EdgeInsetsDirectional,
  IconTheme,
  IconThemeData,
  type Key,
  type Maybe,
  Padding,
  RawButton,
  RoundedRectangleBorder,
  ShapeDecoration,
  SizedBox,
  StatelessWidget,
  type TextStyle,
  UniqueKey,
  type VoidCallback,
  type Widget,
  type WidgetChild,
  type WidgetState,
  WidgetStateColor,
  type WidgetStatesController,
} from '../../index.js';
import { InkSurface } from '../ink/ink-surface.js';
import { inkColors } from '../ink/ink-well.js';
import { Arranged } from '../support/arranged.js';
import { resolveColor } from '../support/states.js';
import { Divider } from '../surfaces/divider.js';
import { type ListTileSettings, ListTileTheme } from '../theme/components/list-tile.js';
import type { InkSettings } from '../theme/components/shared-settings.js';
import { overTheme } from '../theme/style-data.js';
import type { ThemeData } from '../theme/theme-data.js';
import { Theme } from '../theme/theme.js';
import { TileLayout } from './list-tile-layout.js';

/** The props of `ListTile`. */
export interface ListTileProps extends ListTileSettings, InkSettings, ControlFocusProps {
  /** What goes before the titles, such as an icon or an avatar. */
  leading?: WidgetChild;
  /** The main line. */
  title?: WidgetChild;
  /** What goes below the title. */
  subtitle?: WidgetChild;
  /** What goes after the titles. */
  trailing?: WidgetChild;
  /** `false` greys it out and turns its handlers off. */
  enabled?: Maybe<boolean>;
  /** Whether its text and icons are in the selected colour. */
  selected?: Maybe<boolean>;
  /** Called on a tap, and on Enter or Space. */
  onTap?: Maybe<VoidCallback>;
  /** Called on a long press. */
  onLongPress?: Maybe<VoidCallback>;
  /** Where it keeps its states. */
  statesController?: Maybe<WidgetStatesController>;
}

// They let each part keep its state as the others come and go.
const LEADING = /* @__PURE__ */ new UniqueKey();
const TITLE = /* @__PURE__ */ new UniqueKey();
const SUBTITLE = /* @__PURE__ */ new UniqueKey();
const TRAILING = /* @__PURE__ */ new UniqueKey();
const PADDING = /* @__PURE__ */ EdgeInsetsDirectional.only({ start: 16, end: 24 });
const BOX = /* @__PURE__ */ new RoundedRectangleBorder();

/** A row of a list: one to three lines of text, with room for a widget on each side. */
export class ListTile extends StatelessWidget<ListTileProps> {
  static override readonly constEqual = true;

  /** `tiles` with a line under each but the last. */
  static divideTiles(props: {
    context?: Maybe<BuildContext>;
    tiles: Iterable<Widget>;
    color?: Maybe<ColorLike>;
  }): Widget[] {
    const { context, color } = props;
    const bottom = context ? Divider.createBorderSide(context, { color }) : Border.all({ color }).bottom;
    const decoration = new BoxDecoration({ border: new Border({ bottom }) });
    return [...props.tiles].map((child, i, all) =>
      i === all.length - 1 ? child : new DecoratedBox({ position: 'foreground', decoration, child }),
    );
  }

  build(context: BuildContext): Widget {
    const theme = Theme.of(context);
    const set: ListTileProps = overTheme(this.props, ListTileTheme.of(context));
    const { selected, shape } = set;
    const enabled = set.enabled ?? true;
    const color = selected ? set.selectedTileColor : set.tileColor;
    const ink = new InkSurface({
      colors: [inkColors(set, theme)],
      shape,
      child: new Padding({ padding: set.contentPadding ?? PADDING, child: buildParts(set, theme) }),
    });
    return new RawButton({
      onPressed: enabled ? set.onTap : null,
      onLongPress: enabled ? set.onLongPress : null,
      focusNode: set.focusNode,
      autofocus: set.autofocus,
      onFocusChange: set.onFocusChange,
      mouseCursor: set.mouseCursor,
      statesController: set.statesController,
      selected,
      semantics: Object.freeze({ button: null, enabled: enabled ? null : false, selected: selected || null }),
      child: new DecoratedBox({ decoration: new ShapeDecoration({ shape: shape ?? BOX, color }), child: ink }),
    });
  }
}

function buildParts(set: ListTileProps, theme: ThemeData): Widget {
  const { colorScheme: colors, textTheme } = theme;
  const { leading, title, subtitle, trailing, dense } = set;
  const states = new Set<WidgetState>(set.enabled === false ? ['disabled'] : []);
  if (set.selected) states.add('selected');
  const colorFor = (own: Maybe<ColorLike>): Maybe<ColorLike> => {
    if (own instanceof WidgetStateColor) return resolveColor(states, own);
    return states.has('disabled') ? theme.disabledColor : set.selected ? (set.selectedColor ?? colors.primary) : own;
  };
  const textColor = colorFor(set.textColor);
  const part = (
    key: Key,
    child: WidgetChild,
    usual: TextStyle,
    own: Maybe<TextStyle>,
    denseSize?: number,
  ): WidgetChild =>
    child &&
    new DefaultTextStyle({
      key,
      style: usual.merge(own).copyWith({ color: textColor, fontSize: dense ? denseSize : null }),
      child,
    });
  const muted = { color: colors.onSurfaceVariant };
  const sideStyle = textTheme.labelSmall.copyWith(muted);
  const by = new TileLayout({
    hasLeading: !!leading,
    hasSubtitle: !!subtitle,
    hasTrailing: !!trailing,
    isThreeLine: set.isThreeLine ?? false,
    isDense: dense ?? false,
    density: set.visualDensity ?? theme.visualDensity,
    gap: set.horizontalTitleGap ?? 16,
    minVerticalPadding: set.minVerticalPadding ?? 8,
    minLeadingWidth: set.minLeadingWidth ?? 24,
    minHeight: set.minTileHeight ?? null,
    alignment: set.titleAlignment ?? 'threeLine',
  });
  const children = [
    part(LEADING, leading, sideStyle, set.leadingAndTrailingTextStyle),
    part(TITLE, title || new SizedBox(), textTheme.bodyLarge, set.titleTextStyle, 13),
    subtitle && part(SUBTITLE, subtitle, textTheme.bodyMedium.copyWith(muted), set.subtitleTextStyle, 12),
    part(TRAILING, trailing, sideStyle, set.leadingAndTrailingTextStyle),
  ];
  return IconTheme.merge({
    data: new IconThemeData({ color: colorFor(set.iconColor) ?? colors.onSurfaceVariant }),
    child: new Arranged({ by, children }),
  });
}
