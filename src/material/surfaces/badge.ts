import {
  Align,
  AlignmentDirectional,
  type AlignmentGeometry,
  BoxConstraints,
  type BuildContext,
  type ChildProp,
  Container,
  DefaultTextStyle,
  EdgeInsets,
  type KeyProp,
  type Maybe,
  Offset,
  type RenderBox,
  ShapeDecoration,
  type Size,
  SizedBox,
  StadiumBorder,
  StatelessWidget,
  Text,
  type Widget,
  type WidgetChild,
} from '../../index.js';
import { Arranged, Arrangement, type LayoutPass } from '../support/arranged.js';
import { type BadgeSettings, BadgeTheme } from '../theme/components/badge.js';
import { overTheme } from '../theme/style-data.js';
import { Theme } from '../theme/theme.js';

/** The props of `Badge`. */
export interface BadgeProps extends BadgeSettings, ChildProp {
  /** A few characters. Without it, the badge is a dot. */
  label?: WidgetChild;
  /** `false` shows the child alone. */
  isLabelVisible?: Maybe<boolean>;
}

class OnCorner extends Arrangement {
  constructor(
    private readonly alignment: AlignmentGeometry,
    private readonly diameter: number,
    /** `null` for a dot. */
    private readonly labelOffset: Maybe<Offset> | 'usual',
  ) {
    super();
  }

  arrange([child, badge]: readonly RenderBox[], constraints: BoxConstraints, pass: LayoutPass): Size {
    const size = pass.measure(child, constraints);
    pass.place(child, 0, 0);
    if (!badge) return size;
    const { height } = pass.measure(badge, new BoxConstraints());
    const { x, y } = this.alignment.resolve(pass.isRtl ? 'rtl' : 'ltr');
    const toStart = pass.isRtl ? -1 : 1;
    const offset = this.labelOffset === 'usual' ? new Offset(4 * toStart, -4) : this.labelOffset;
    const start = ((x * toStart + 1) / 2) * (size.width - this.diameter) + (offset?.dx ?? 0) * toStart;
    const top = ((y + 1) / 2) * size.height + (offset ? offset.dy + 8 - height / 2 : 0);
    pass.place(badge, start, top);
    return size;
  }
}

/** A dot or a short label on the corner of an icon. */
export class Badge extends StatelessWidget<BadgeProps> {
  static override readonly constEqual = true;

  /** A badge that shows `count`, or `999+` when that is over `maxCount`. */
  static count(props: Omit<BadgeProps, 'label'> & KeyProp & { count: number; maxCount?: Maybe<number> }): Badge {
    const { count, maxCount, ...rest } = props;
    const most = maxCount ?? 999;
    return new Badge({ ...rest, label: new Text(count > most ? `${most}+` : `${count}`) });
  }

  build(context: BuildContext): Widget {
    const { colorScheme, textTheme } = Theme.of(context);
    const set = overTheme(this.props, BadgeTheme.of(context));
    const { label, child } = set;
    const diameter = label ? (set.largeSize ?? 16) : (set.smallSize ?? 6);
    const style = textTheme.labelSmall.merge(set.textStyle).copyWith({ color: set.textColor ?? colorScheme.onError });
    const badge =
      set.isLabelVisible !== false &&
      new Container({
        constraints: label
          ? new BoxConstraints({ minWidth: diameter, minHeight: diameter })
          : BoxConstraints.tightFor({ width: diameter, height: diameter }),
        padding: label ? (set.padding ?? EdgeInsets.symmetric({ horizontal: 4 })) : null,
        decoration: new ShapeDecoration({
          shape: new StadiumBorder(),
          color: set.backgroundColor ?? colorScheme.error,
        }),
        child:
          label && new Align({ widthFactor: 1, heightFactor: 1, child: new DefaultTextStyle({ style, child: label }) }),
      });
    if (!child) return badge || new SizedBox();
    const by = new OnCorner(
      set.alignment ?? AlignmentDirectional.topEnd,
      diameter,
      label ? (set.offset ?? 'usual') : null,
    );
    return new Arranged({ by, children: [child, badge] });
  }
}
