import {
  Border,
  BorderRadius,
  BoxDecoration,
  type Brightness,
  type BuildContext,
  Column,
  Container,
  EdgeInsets,
  Expanded,
  FontFeature,
  FontWeight,
  Row,
  Semantics,
  StatelessWidget,
  Text,
  TextStyle,
  type Widget,
} from 'stillframe';
import { ColorScheme, Theme, ThemeData, VisualDensity } from 'stillframe/material';

export const GAP = 12;
export const figures = new TextStyle({ fontWeight: FontWeight.w500, fontFeatures: [FontFeature.tabularFigures()] });

export function themeFor(brightness: Brightness): ThemeData {
  const isDark = brightness === 'dark';
  const colorScheme = ColorScheme.fromSeed({ seedColor: '#0072b2', brightness }).copyWith({
    surface: isDark ? '#161b22' : '#ffffff',
    outline: isDark ? '#4a5563' : '#b9c2ce',
    outlineVariant: isDark ? '#343d49' : '#d3d9e2',
  });
  return new ThemeData({
    colorScheme,
    fontFamily: 'Roboto',
    visualDensity: VisualDensity.compact,
    scaffoldBackgroundColor: isDark ? '#0d1117' : '#f3f5f8',
  });
}

const twoPlaces = new Intl.NumberFormat('en', { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const short = new Intl.NumberFormat('en', {
  notation: 'compact',
  minimumSignificantDigits: 3,
  maximumSignificantDigits: 3,
});
export const money = (value: number): string => twoPlaces.format(value);
export const compact = (value: number): string => short.format(value);

/** Teal and vermilion, which people who confuse green and red can tell apart. */
export function trendColor(context: BuildContext, change: number): string {
  const [rising, falling] = Theme.brightnessOf(context) === 'dark' ? ['#3ccfae', '#ff8a65'] : ['#007f6b', '#c8431a'];
  return change >= 0 ? rising : falling;
}

/** A change as a signed percentage. */
export class Change extends StatelessWidget<{ change: number }> {
  build(context: BuildContext): Widget {
    const { change } = this.props;
    const text = `${change >= 0 ? '+' : '−'}${Math.abs(100 * change).toFixed(2)}%`;
    return new Text(text, { style: figures.copyWith({ color: trendColor(context, change) }) });
  }
}

/** A card. With a `title`, its child fills the room below that. */
export class Panel extends StatelessWidget<{ title?: string; padding?: number; child: Widget }> {
  build(context: BuildContext): Widget {
    const { title, padding = 16, child } = this.props;
    const { colorScheme, textTheme } = Theme.of(context);
    const heading = title && new Semantics({ header: true, child: new Text(title, { style: textTheme.titleSmall }) });
    return new Container({
      padding: EdgeInsets.all(padding),
      decoration: new BoxDecoration({
        color: colorScheme.surface,
        borderRadius: BorderRadius.circular(12),
        border: Border.all({ color: colorScheme.outlineVariant.withOpacity(0.6) }),
      }),
      child: heading
        ? new Column({ crossAxisAlignment: 'start', spacing: GAP, children: [heading, new Expanded({ child })] })
        : child,
    });
  }
}

/** Widgets side by side, as tall as the row, sharing its width by `flexes`. */
export function sideBySide(children: Widget[], flexes: number[] = []): Widget {
  return new Row({
    crossAxisAlignment: 'stretch',
    spacing: GAP,
    children: children.map((child, i) => new Expanded({ flex: flexes[i], child })),
  });
}
