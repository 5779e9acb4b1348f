import {
  type BuildContext,
  type ChildProp,
  Color,
  type ColorLike,
  DefaultTextStyle,
  FontFeature,
  InheritedWidget,
  type KeyProp,
  listEquals,
  type Maybe,
  MediaQuery,
  TextPainter,
  type TextScaler,
  TextSpan,
  TextStyle,
  toColor,
} from '../../index.js';
import { Theme } from '../../material/index.js';
import type { ChartLabel } from '../data/series.js';

// Okabe and Ito's hues, which stay apart under the common kinds of colour blindness.
const LIGHT_PALETTE = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#4d4d4d', '#c9bb1e'];
const DARK_PALETTE = ['#56b4e9', '#e69f00', '#14b386', '#cc79a7', '#2f7fc4', '#e2701a', '#d0d0d0', '#f0e442'];

/** The props of `ChartTheme`. What is left out follows the Material theme, or with none the text style. */
export interface ChartThemeProps {
  /** The colours that series take in turn. */
  palette?: Maybe<readonly ColorLike[]>;
  /** The colour of grid lines. */
  gridColor?: Maybe<ColorLike>;
  /** Merged into the style of axis labels, legends and tooltips. */
  labelStyle?: Maybe<TextStyle>;
}

/** Sets the look of the charts below it. */
export class ChartTheme extends InheritedWidget<ChartThemeProps> {
  static override readonly constEqual = true;

  /** The colours that series take at `context`, to match other widgets to them. */
  static paletteOf(context: BuildContext): readonly Color[] {
    return new Look(context).palette;
  }

  constructor(props?: Maybe<ChartThemeProps & ChildProp & KeyProp>) {
    // With a copy, a palette that is changed in place differs from the one before.
    super({ ...props, palette: props?.palette && Object.freeze([...props.palette]) });
  }

  updateShouldNotify({ props: old }: ChartTheme): boolean {
    const { palette, gridColor, labelStyle } = this.props;
    return !listEquals(palette, old.palette) || !listEquals([gridColor, labelStyle], [old.gridColor, old.labelStyle]);
  }
}

/** The colours and the type that a chart draws with. */
export class Look {
  readonly palette: readonly Color[];
  /** The colour of text that matters most. */
  readonly ink: Color;
  /** The colour of a tooltip. */
  readonly paper: Color;
  readonly grid: Color;
  readonly accent: Color;
  readonly labelStyle: TextStyle;
  readonly pixelRatio: number;
  private readonly textScaler: TextScaler;

  constructor(context: BuildContext) {
    const given = context.dependOnInheritedWidgetOfExactType(ChartTheme)?.props;
    const theme = Theme.maybeOf(context);
    const text = theme?.textTheme.bodySmall ?? DefaultTextStyle.of(context).props.style;
    const ink = (this.ink = theme?.colorScheme.onSurface ?? text.color ?? new Color(0xff000000));
    const isDark = theme ? theme.brightness === 'dark' : ink.computeLuminance() > 0.4;
    this.palette = (given?.palette?.length ? given.palette : isDark ? DARK_PALETTE : LIGHT_PALETTE).map(toColor);
    this.paper = isDark ? (theme?.colorScheme.surfaceContainerHighest ?? toColor('#2e3138')) : toColor('#fff');
    this.grid = toColor(given?.gridColor ?? ink.withOpacity(0.09));
    this.accent = theme?.colorScheme.primary ?? this.palette[0];
    this.labelStyle = new TextStyle({
      inherit: false,
      color: theme?.colorScheme.onSurfaceVariant ?? ink.withOpacity(0.72),
      fontFamily: text.fontFamily,
      fontFamilyFallback: text.fontFamilyFallback,
      fontSize: 12,
      height: 4 / 3,
      fontFeatures: [FontFeature.tabularFigures()],
    }).merge(given?.labelStyle);
    this.pixelRatio = MediaQuery.devicePixelRatioOf(context);
    this.textScaler = MediaQuery.textScalerOf(context);
  }

  /** The height of a label. */
  get lineHeight(): number {
    return this.label('0').height;
  }

  colorOf({ color }: ChartLabel, index: number): Color {
    return toColor(color ?? this.palette[index % this.palette.length]);
  }

  /** One line of text, laid out. */
  label(text: string, maxWidth = Infinity): TextPainter {
    const span = new TextSpan({ text, style: this.labelStyle });
    const painter = new TextPainter({ text: span, textScaler: this.textScaler, maxLines: 1, ellipsis: '…' });
    painter.layout({ maxWidth: Math.max(0, maxWidth) });
    return painter;
  }
}
