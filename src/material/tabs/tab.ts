import {
  Center,
  Column,
  EdgeInsets,
  type EdgeInsetsGeometry,
  FrameworkError,
  type KeyProp,
  type Maybe,
  Padding,
  type PreferredSizeWidget,
  Size,
  SizedBox,
  StatelessWidget,
  Text,
  type Widget,
  type WidgetChild,
} from '../../index.js';

/** The height of a tab with only a text, or only an icon. */
export const TAB_HEIGHT = 46;

/** The props of a `Tab`. */
export interface TabProps {
  /** The label. */
  text?: Maybe<string>;
  /** The label as a widget, in place of `text`. */
  child?: WidgetChild;
  /** An icon above the label. */
  icon?: WidgetChild;
  /** The space round the icon of a tab with a label; by default 2 below. */
  iconMargin?: Maybe<EdgeInsetsGeometry>;
  /** The height: by default 46, or 72 with both an icon and a label. */
  height?: Maybe<number>;
}

/** The label of one tab of a `TabBar`. */
export class Tab extends StatelessWidget<TabProps> implements PreferredSizeWidget {
  static override readonly constEqual = true;

  constructor(props: TabProps & KeyProp) {
    super(props);
    const { text, child, icon } = this.props;
    if (text == null ? child || icon : !child) return;
    throw new FrameworkError({
      summary: text == null ? 'A Tab has nothing to show.' : 'A Tab has both a text and a child.',
      hint: 'Give it a text or a child, an icon, or an icon with one of the two.',
    });
  }

  get preferredSize(): Size {
    const { text, child, icon, height } = this.props;
    return new Size(Infinity, height ?? (icon && (text != null || child) ? 72 : TAB_HEIGHT));
  }

  build(): Widget {
    const { text, child, icon, iconMargin } = this.props;
    const label = child || (text != null && new Text(text, { softWrap: false, overflow: 'ellipsis' }));
    const content =
      icon && label
        ? new Column({
            mainAxisAlignment: 'center',
            children: [new Padding({ padding: iconMargin ?? EdgeInsets.only({ bottom: 2 }), child: icon }), label],
          })
        : label || icon;
    return new SizedBox({ height: this.preferredSize.height, child: new Center({ widthFactor: 1, child: content }) });
  }
}
