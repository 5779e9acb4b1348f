import {
  type BuildContext,
  type ChildProp,
  type ColorLike,
  Column,
  Container,
  DefaultTextStyle,
  EdgeInsetsDirectional,
  Expanded,
  IconTheme,
  IconThemeData,
  type Maybe,
  Positioned,
  Row,
  SizedBox,
  Stack,
  StatelessWidget,
  type TextStyle,
  UniqueKey,
  type Widget,
  type WidgetChild,
} from '../../index.js';
import { Theme } from '../theme/theme.js';

const HEADER = /* @__PURE__ */ new UniqueKey();
const FOOTER = /* @__PURE__ */ new UniqueKey();
const TITLES = /* @__PURE__ */ new UniqueKey();

/** The props of `GridTile`. */
export interface GridTileProps extends ChildProp {
  /** What lies over the top of the child, usually a `GridTileBar`. */
  header?: WidgetChild;
  /** What lies over the bottom of the child. */
  footer?: WidgetChild;
}

/** A cell of a grid, with a bar over its top or bottom. */
export class GridTile extends StatelessWidget<GridTileProps> {
  static override readonly constEqual = true;

  build(): Widget {
    const { header, footer, child } = this.props;
    if (!header && !footer) return child || new SizedBox();
    return new Stack({
      children: [
        child && Positioned.fill({ child }),
        header && new Positioned({ key: HEADER, top: 0, left: 0, right: 0, child: header }),
        footer && new Positioned({ key: FOOTER, bottom: 0, left: 0, right: 0, child: footer }),
      ],
    });
  }
}

/** The props of `GridTileBar`. */
export interface GridTileBarProps {
  /** The fill; by default none. */
  backgroundColor?: Maybe<ColorLike>;
  /** What goes before the titles. */
  leading?: WidgetChild;
  /** The main line. */
  title?: WidgetChild;
  /** The second line. */
  subtitle?: WidgetChild;
  /** What goes after the titles. */
  trailing?: WidgetChild;
}

/** The header or footer of a `GridTile`, with white text and icons. */
export class GridTileBar extends StatelessWidget<GridTileBarProps> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    const { backgroundColor, leading, title, subtitle, trailing } = this.props;
    const { titleMedium, bodySmall } = Theme.of(context).textTheme;
    const line = (child: WidgetChild, style: TextStyle): WidgetChild =>
      child &&
      new DefaultTextStyle({ style: style.copyWith({ color: 'white' }), softWrap: false, overflow: 'ellipsis', child });
    const titles = new Column({
      mainAxisAlignment: 'center',
      crossAxisAlignment: 'start',
      children: [line(title, titleMedium), line(subtitle, title ? bodySmall : titleMedium)],
    });
    return new Container({
      height: title && subtitle ? 68 : 48,
      color: backgroundColor,
      padding: EdgeInsetsDirectional.only({ start: leading ? 8 : 16, end: trailing ? 8 : 16 }),
      child: IconTheme.merge({
        data: new IconThemeData({ color: 'white' }),
        child: new Row({ spacing: 8, children: [leading, new Expanded({ key: TITLES, child: titles }), trailing] }),
      }),
    });
  }
}
