import {
  type Axis,
  BorderSide,
  BoxDecoration,
  type BuildContext,
  Center,
  type ColorLike,
  Container,
  EdgeInsetsDirectional,
  type Maybe,
  SizedBox,
  StatelessWidget,
  type Widget,
} from '../../index.js';
import { type DividerSettings, DividerTheme } from '../theme/components/divider.js';
import { overTheme } from '../theme/style-data.js';
import { Theme } from '../theme/theme.js';

/** The props of `Divider`. */
export interface DividerProps extends DividerSettings {
  /** The height that it takes, with the line in the middle; 16 by default. */
  height?: Maybe<number>;
}

/** The props of `VerticalDivider`. */
export interface VerticalDividerProps extends DividerSettings {
  /** The width that it takes, with the line in the middle; 16 by default. */
  width?: Maybe<number>;
}

function buildLine(context: BuildContext, axis: Axis, space: Maybe<number>, props: DividerSettings): Widget {
  const set = overTheme(props, DividerTheme.of(context));
  const { color, width } = Divider.createBorderSide(context, { color: set.color, width: set.thickness });
  // A thickness of 0 asks for the thinnest line there is.
  const thickness = width || 0.5;
  const decoration = new BoxDecoration({ color, borderRadius: set.radius });
  const extent = space ?? set.space ?? 16;
  const line =
    axis === 'horizontal'
      ? { height: thickness, margin: EdgeInsetsDirectional.only({ start: set.indent, end: set.endIndent }) }
      : { width: thickness, margin: EdgeInsetsDirectional.only({ top: set.indent, bottom: set.endIndent }) };
  const child = new Center({ child: new Container({ ...line, decoration }) });
  return new SizedBox(axis === 'horizontal' ? { height: extent, child } : { width: extent, child });
}

/** A thin horizontal line with space above and below. */
export class Divider extends StatelessWidget<DividerProps> {
  static override readonly constEqual = true;

  /** A border side that looks like a divider at `context`. */
  static createBorderSide(
    context: BuildContext,
    { color, width }: { color?: Maybe<ColorLike>; width?: Maybe<number> } = {},
  ): BorderSide {
    const theme = DividerTheme.of(context);
    return new BorderSide({
      color: color ?? theme.color ?? Theme.of(context).colorScheme.outlineVariant,
      width: width ?? theme.thickness ?? 1,
    });
  }

  build(context: BuildContext): Widget {
    return buildLine(context, 'horizontal', this.props.height, this.props);
  }
}

/** A thin vertical line with space on both sides. */
export class VerticalDivider extends StatelessWidget<VerticalDividerProps> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    return buildLine(context, 'vertical', this.props.width, this.props);
  }
}
